#include "drawing/sw-figure.h"

#define FIGURES(name) sw_##name##_figures,

const SwFigure *sw_figures_of(const SwItemKind *kind)
{
    static const SwFigure *const lists[] = {SW_ITEM_LIST(FIGURES)};
    for (size_t i = 0; i < G_N_ELEMENTS(lists); i++)
        if (sw_item_kinds[i] == kind)
            return lists[i];
    g_return_val_if_reached(NULL);
}

const SwFigure *sw_figure_find(const SwItemKind *kind, const char *name)
{
    for (const SwFigure *figure = sw_figures_of(kind); figure && figure->name; figure++)
        if (g_str_equal(figure->name, name))
            return figure;
    return NULL;
}

void sw_samples_clear(SwSamples *samples)
{
    if (samples->data)
        samples->free_data(samples->data);
    *samples = (SwSamples){0};
}

SwSamples sw_figure_sample(const SwFigure *figure, const SwResults *results, const SwView *view)
{
    g_auto(SwSamples) cache = {0};
    if (!figure->sample || !results)
        return (SwSamples){0};
    return figure->sample(results, view, &cache);
}

static gboolean is_same_number(SwOptional a, SwOptional b)
{
    return a.given == b.given && (!a.given || a.value == b.value);
}

gboolean sw_figure_samples_alike(const SwFigure *figure, const SwView *a, const SwView *b)
{
    if (figure->samples_pointer && !is_same_number(a->pointer, b->pointer))
        return FALSE;
    return a->girder == b->girder && a->state.pour == b->state.pour &&
           is_same_number(a->state.machine, b->state.machine) &&
           g_strcmp0(a->state.family, b->state.family) == 0 &&
           g_strcmp0(a->state.combination, b->state.combination) == 0;
}

GArray *sw_figure_list_prints(const SwFigure *figure, gconstpointer input)
{
    GArray *prints = g_array_new(FALSE, FALSE, sizeof(SwPrint));
    SwPrint usual = {.height = figure->paper_height};
    if (figure->list_prints)
        figure->list_prints(input, figure->paper_height, prints);
    else
        g_array_append_val(prints, usual);
    return prints;
}

void sw_view_set_axis(const SwView *view, SwCanvas *canvas, double length, double left,
                      double right)
{
    double share = 1 / sw_max(view->zoom, 1), start = sw_clamp(view->start, 0, 1 - share);
    canvas->axis = (SwAxis){left, right, start * length, (start + share) * length};
}
