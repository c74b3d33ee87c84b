#include "items/steel-bridge/framing/sw-web-panels.h"

/* It is one spacing long, unless a pier or a change of spacing, which both have a stiffener, comes
 * sooner. A change of plates alone does not end it. */
static double measure_end_panel(const SwGirderLayout *layout, gboolean far_end)
{
    const SwStretch *span = &layout->spans.at[far_end ? layout->spans.n - 1 : 0];
    SwOptional spacing = sw_cell_stiffener_spacing(layout, far_end ? span->end - 1 : span->first);
    double length = 0;
    if (!spacing.given)
        return 0;
    for (guint i = 0; i < span->end - span->first && length < spacing.value; i++) {
        guint cell = far_end ? span->end - 1 - i : span->first + i;
        SwOptional own = sw_cell_stiffener_spacing(layout, cell);
        if (!own.given || fabs(own.value - spacing.value) > SW_SAME_POSITION)
            break;
        length += layout->cells.at[cell].to - layout->cells.at[cell].from;
    }
    return sw_min(length, spacing.value);
}

SwEndStiffeners sw_find_end_stiffeners(const SwGirderLayout *layout)
{
    return (SwEndStiffeners){.first = measure_end_panel(layout, FALSE),
                             .last = layout->length - measure_end_panel(layout, TRUE)};
}
