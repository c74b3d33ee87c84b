/* The one binary search. */
#pragma once

#include "core/sw-base.h"

/* How many of `n` records start with a double under `x`. They are `size` bytes apart, and in the
 * order of that double. */
guint sw_count_below(gconstpointer records, guint n, size_t size, double x);

/* The index of the record whose double is nearest `x`; of two, the earlier. There is at least one.
 */
guint sw_find_nearest(gconstpointer records, guint n, size_t size, double x);
