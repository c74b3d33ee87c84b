/* Says which girders share the segments on view. Its menu goes to the other girders' segments,
 * gives girders a copy of their own, or makes them share again. */
#pragma once

#include "app/sw-bindable.h"

#define SW_TYPE_RUN_MENU (sw_run_menu_get_type())
G_DECLARE_FINAL_TYPE(SwRunMenu, sw_run_menu, SW, RUN_MENU, AdwBin)
