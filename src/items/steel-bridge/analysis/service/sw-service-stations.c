/* Where the girder in service is examined: at every change along it, at the twentieth points, at
 * the points of each panel that Cb needs, at the end panels' stiffeners, and at each fatigue
 * detail. */
#include "core/sw-search.h"
#include "items/steel-bridge/analysis/service/sw-service.h"
#include "items/steel-bridge/framing/sw-web-panels.h"

static void add_cut(GArray *cuts, double x)
{
    guint nearest = sw_find_nearest(cuts->data, cuts->len, sizeof(double), x);
    double gap = x - g_array_index(cuts, double, nearest);
    if (fabs(gap) > SW_SAME_POSITION)
        g_array_insert_val(cuts, nearest + (gap > 0), x);
}

void sw_service_place_stations(SwService *service)
{
    const SwGirderLayout *layout = service->layout;
    const SwStretch *panels = layout->lasting_panels.at;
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
    for (guint i = 0; i < layout->lasting_panels.n; i++)
        for (int point = 1; point < parts; point++)
            add_cut(cuts, panels[i].from + sw_stretch_length(&panels[i]) * point / parts);
    add_cut(cuts, ends.first);
    add_cut(cuts, ends.last);
    for (guint i = 0; i < service->input->details.n; i++)
        if (service->input->details.at[i].at.given)
            add_cut(cuts, sw_service_detail_position(service, &service->input->details.at[i]));
    service->n_pieces = cuts->len - 1;
    service->cuts = (double *)g_array_free(cuts, FALSE);

    service->panels.n = layout->lasting_panels.n;
    service->panels.at = g_new(SwStretch, service->panels.n);
    for (guint i = 0; i < service->panels.n; i++)
        service->panels.at[i] = (SwStretch){.from = panels[i].from,
                                            .to = panels[i].to,
                                            .first = sw_service_find_cut(service, panels[i].from),
                                            .end = sw_service_find_cut(service, panels[i].to)};
}

guint sw_service_find_cut(const SwService *service, double x)
{
    return sw_find_nearest(service->cuts, service->n_pieces + 1, sizeof(double), x);
}

const SwStation *sw_service_find_station(const SwService *service, double x, gboolean before)
{
    guint cut = sw_service_find_cut(service, x);
    gboolean earlier = cut == service->n_pieces || (before && cut > 0);
    return &service->stations[2 * cut - (earlier ? 1 : 0)];
}
