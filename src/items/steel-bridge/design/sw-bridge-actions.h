/* Items made from a bridge, so that nothing is typed twice. */
#pragma once

#include "items/sw-item.h"

extern const SwAction sw_bridge_actions[];
