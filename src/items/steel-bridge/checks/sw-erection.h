/* The least temporary bracing of steel girders that report JTRP-2012/18 recommends (Appendix D). */
#pragma once

#include "items/steel-bridge/framing/sw-framing.h"

/* After the other checks and the plan note, to both of which it refers. */
void sw_erection_report(const SwFraming *framing, SwResults *results);
