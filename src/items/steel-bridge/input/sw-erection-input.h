/* The element <erection>: how the girders are held while they are set. */
#pragma once

#include "core/sw-field.h"

typedef struct {
    gboolean curved, ground_assembled, square_anchors;
    int anchored_girders, braced_splices;
    SwOptional timber_size;
    double removal_strength;
} SwErectionInput;

extern const SwElement sw_erection_element;
