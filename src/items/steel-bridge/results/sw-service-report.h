/* The values, tables and notes of a bridge in service. */
#pragma once

#include "items/steel-bridge/checks/service/sw-service-checks.h"

/* What every girder has alike. */
void sw_service_report_loads(const SwService *service, SwResults *results);

/* With the girder's checks. */
void sw_service_report_girder(const SwService *service, SwResults *results);

/* `girders` has an entry for each. The first returns FALSE if the bridge cannot be analyzed. */
gboolean sw_service_report_deflection(const SwService *const *girders, SwResults *results);
void sw_service_report_conditions(const SwService *const *girders, SwResults *results);
