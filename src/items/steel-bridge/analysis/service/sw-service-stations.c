/* Where the girder in service is examined: at every change along it, at the twentieth points, at
 * the points of each panel that Cb needs, at the end panels' stiffeners, and at each fatigue
 * detail. */
#include "items/steel-bridge/analysis/service/sw-service.h"
#include "items/steel-bridge/framing/sw-web-panels.h"

static guint find_nearest(const double *sorted, guint n, double x)
{
    guint low = 0, high = n - 1;
    while (high - low > 1) {
        guint middle = (low + high) / 2;
        *(sorted[middle] <= x ? &low : &high) = middle;
    }
    return x - sorted[low] <= sorted[high] - x ? low : high;
}

static void add_cut(GArray *cuts, double x)
{
    guint nearest = find_nearest((double *)cuts->data, cuts->len, x);
    double gap = x - g_array_index(cuts, double, nearest);
    if (fabs(gap) > SW_SAME_POSITION)
        g_array_insert_val(cuts, nearest + (gap > 0), x);
}

/* The supports, and the diaphragms that stay and cross every bay. */
static GArray *find_braces(const SwGirderLayout *layout)
{
    const SwBridgeInput *input = layout->input;
    GArray *braces = g_array_new(FALSE, FALSE, sizeof(double));
    for (guint support = 0; support <= layout->spans.n; support++)
        g_array_append_vals(braces, &(double){sw_girder_layout_support(layout, support)}, 1);
    for (guint i = 0; i < input->diaphragms.n; i++) {
        const SwDiaphragmInput *diaphragm = &input->diaphragms.at[i];
        guint boundary = sw_girder_layout_find_boundary(layout, diaphragm->at);
        if (!diaphragm->temporary && diaphragm->bays == SW_BAYS_ALL && boundary < layout->cells.n)
            add_cut(braces, layout->cells.at[boundary].from);
    }
    return braces;
}

void sw_service_place_stations(SwService *service)
{
    const SwGirderLayout *layout = service->layout;
    g_autoptr(GArray) braces = find_braces(layout);
    const double *brace = (double *)braces->data;
    GArray *cuts = g_array_new(FALSE, FALSE, sizeof(double));
    const SwEndStiffeners ends = sw_find_end_stiffeners(layout);
    int parts = service->rules->quarter_points ? 4 : 2;

    for (guint i = 0; i < layout->cells.n; i++)
        g_array_append_val(cuts, layout->cells.at[i].from);
    g_array_append_val(cuts, layout->length);
    for (guint i = 0; i < layout->spans.n; i++)
        for (int point = 1; point < 20; point++)
            add_cut(cuts, layout->spans.at[i].from +
                              sw_stretch_length(&layout->spans.at[i]) * point / 20);
    for (guint i = 1; i < braces->len; i++)
        for (int point = 1; point < parts; point++)
            add_cut(cuts, brace[i - 1] + (brace[i] - brace[i - 1]) * point / parts);
    add_cut(cuts, ends.first);
    add_cut(cuts, ends.last);
    for (guint i = 0; i < service->input->details.n; i++)
        add_cut(cuts, sw_min(sw_optional_or(service->input->details.at[i].at, 0), layout->length));
    service->n_pieces = cuts->len - 1;
    service->cuts = (double *)g_array_free(cuts, FALSE);

    service->panels.n = braces->len - 1;
    service->panels.at = g_new(SwStretch, service->panels.n);
    for (guint i = 0; i < service->panels.n; i++)
        service->panels.at[i] =
            (SwStretch){brace[i], brace[i + 1], sw_service_find_cut(service, brace[i]),
                        sw_service_find_cut(service, brace[i + 1])};
}

guint sw_service_find_cut(const SwService *service, double x)
{
    return find_nearest(service->cuts, service->n_pieces + 1, x);
}

const SwStation *sw_service_find_station(const SwService *service, SwRole girder, double x,
                                         gboolean before)
{
    guint cut = sw_service_find_cut(service, x);
    gboolean earlier = cut == service->n_pieces || (before && cut > 0);
    return &service->girders[girder]->stations[2 * cut - (earlier ? 1 : 0)];
}
