/* Changing the inputs that a drawing's spots stand for: by typing in a popover, or by dragging. */
#pragma once

#include "app/sw-widgets.h"
#include "document/sw-edit.h"

/* A spot with its members traced back to nodes, so that it outlives the snapshot that was drawn. */
typedef struct {
    SwSpot spot;
    struct {
        guint node; /* its serial, or 0 */
        const SwField *field;
    } inputs[2];
} SwTarget;

/* NULL if it has gone. */
SwNode *sw_target_find_node(const SwTarget *target, SwDocument *document, guint index);

/* "Diaphragm 3: At", or NULL if the spot is no input. */
char *sw_target_dup_name(const SwTarget *target, SwDocument *document);

/* The nearest magnet within reach of the pointer, or else a round figure for the scale. */
double sw_snap_position(double position, const SwAxis *axis, const GArray *magnets);

void sw_target_move(const SwTarget *target, SwDocument *document, double position);

#define SW_TYPE_SPOT_POPOVER (sw_spot_popover_get_type())
G_DECLARE_FINAL_TYPE(SwSpotPopover, sw_spot_popover, SW, SPOT_POPOVER, GtkPopover)

void sw_spot_popover_open(SwSpotPopover *popover, SwDocument *document, const SwTarget *target);
