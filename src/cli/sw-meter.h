/* A line on standard error that shows how far a job has come. It appears only on a terminal, only
 * once the job has taken a second, and is erased when the meter is freed. */
#pragma once

#include "core/sw-parallel.h"

typedef struct SwMeter SwMeter;

/* `doing` is translated already, and outlives the meter. Print nothing until the meter is freed. */
SwMeter *sw_meter_new(const char *doing);
void sw_meter_free(SwMeter *meter);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwMeter, sw_meter_free)

/* For the job to set. */
SwProgress *sw_meter_get_progress(SwMeter *meter);
