#include "core/sw-search.h"

static double key_at(gconstpointer records, size_t size, guint index)
{
    return G_STRUCT_MEMBER(const double, records, index *size);
}

guint sw_count_below(gconstpointer records, guint n, size_t size, double x)
{
    guint low = 0, high = n;
    while (low < high) {
        guint middle = low + (high - low) / 2;
        if (key_at(records, size, middle) < x)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

guint sw_find_nearest(gconstpointer records, guint n, size_t size, double x)
{
    g_return_val_if_fail(n > 0, 0);
    guint after = sw_count_below(records, n, size, x);
    if (after == 0)
        return 0;
    if (after == n || x - key_at(records, size, after - 1) <= key_at(records, size, after) - x)
        return after - 1;
    return after;
}
