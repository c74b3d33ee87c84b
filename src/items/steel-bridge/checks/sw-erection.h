/* The least temporary bracing of steel girders that report JTRP-2012/18 recommends (Appendix D). */
#pragma once

#include "core/sw-field.h"
#include "core/sw-results.h"

typedef struct {
    gboolean curved, ground_assembled, square_anchors;
    int anchored_girders, braced_splices;
    SwOptional timber_size;
    double removal_strength;
} SwErectionInput;

extern const SwElement sw_erection_element;

struct SwGirderLayout;

/* After the other checks and the plan note, to both of which it refers. */
void sw_erection_report(const struct SwGirderLayout *layout, SwResults *results);
