/* What keeps a steel bridge whole while it is edited. */
#pragma once

#include "document/sw-edit.h"

/* Ends with a blank rule. */
extern const SwEditRule sw_bridge_edit_rules[];
