/* Changing the inputs that a drawing's spots stand for. Each change is one undo step. */
#pragma once

#include "app/sw-item-model.h"

/* A spot with its members traced back to nodes, so that it outlives the snapshot that was drawn. */
typedef struct {
    SwSpot spot;
    struct {
        guint node; /* its serial, or 0 */
        const SwField *field;
    } inputs[2];
} SwTarget;

/* "Diaphragm 3: At", or NULL if the spot is no input. */
char *sw_target_dup_name(const SwTarget *target, SwItemModel *model);

/* Tells the item's other views of the row or the girder that was clicked. */
void sw_target_pick(const SwTarget *target, SwItemModel *model);

/* The nearest magnet within reach of the pointer, or else a round figure for the scale. */
double sw_snap_position(double position, const SwAxis *axis, const GArray *magnets);

void sw_target_move(const SwTarget *target, SwItemModel *model, double position);

/* If the target is one cross-frame of several, splits it from its line and stands for it alone. */
void sw_target_single_out(SwTarget *target, SwItemModel *model);

/* With `alone`, in the spot's bay and not across the bridge. A support only ever loses one frame.
 */
void sw_target_add(const SwTarget *target, SwItemModel *model, double position, gboolean alone);
void sw_target_remove(const SwTarget *target, SwItemModel *model, gboolean alone);

/* A link of a chain shows a length from this position, while its input is its far end. */
double sw_target_get_origin(const SwTarget *target);

/* The value as the drawing shows it, to be typed over; or NULL. */
char *sw_target_dup_text(const SwTarget *target, SwItemModel *model);

/* A value goes to what the spot names, or else to more or less than that: to every bay, or to one
 * frame of a line. This is the label of that other choice; NULL if there is none. */
char *sw_target_dup_other_scope(const SwTarget *target, SwItemModel *model);

/* It refuses a value as sw_edit_set() does. */
gboolean sw_target_type(const SwTarget *target, SwItemModel *model, const char *typed,
                        gboolean other_scope, GError **error);
