/* The chapters of a steel bridge in the calculation package. */
#pragma once

#include "items/sw-item.h"

extern const SwChapter sw_bridge_chapters[];
