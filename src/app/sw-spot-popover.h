/* Where a value is typed on a drawing. */
#pragma once

#include "app/sw-spot-edit.h"
#include "app/sw-widgets.h"

#define SW_TYPE_SPOT_POPOVER (sw_spot_popover_get_type())
G_DECLARE_FINAL_TYPE(SwSpotPopover, sw_spot_popover, SW, SPOT_POPOVER, GtkPopover)

/* The model must outlive it. */
void sw_spot_popover_open(SwSpotPopover *popover, SwItemModel *model, const SwTarget *target);
