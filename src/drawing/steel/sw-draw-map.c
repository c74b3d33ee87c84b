/* The worst ratio of any girder, beside each of girder 1's panels, in every pour. */
#include "drawing/steel/sw-draw-bridge.h"
#include "drawing/sw-plot.h"
#include "items/steel-bridge/results/sw-panel-ratios.h"

static void draw_entry(SwCanvas *canvas, const SwStretch *extent, guint pour, SwRatioAcross entry,
                       SwRect area)
{
    double ratio = entry.ratio;
    gboolean fails = sw_status_of_ratio(ratio) == SW_STATUS_FAIL;
    cairo_rectangle(canvas->cr, area.x, area.y, area.width, area.height);
    sw_canvas_fill(canvas, sw_ratio_ink(ratio));
    sw_canvas_add_spot(canvas, (SwSpot){.kind = SW_SPOT_STATE,
                                        .area = area,
                                        .index = pour + 1,
                                        .girder = entry.girder + 1,
                                        .value = (extent->from + extent->to) / 2});
    if (area.width > 29 && area.height > 13) {
        sw_canvas_label(canvas, area.x + area.width / 2, area.y + area.height / 2,
                        SW_LABEL_SMALL | SW_LABEL_OPTIONAL | (fails ? SW_LABEL_BOLD : 0),
                        SW_INK_LINE, sw_format_ratio(ratio, 2).text);
    } else if (fails) {
        cairo_rectangle(canvas->cr, area.x, area.y, area.width, area.height);
        sw_canvas_hatch(canvas, SW_INK_FAIL);
    }
    if (fails) {
        cairo_rectangle(canvas->cr, area.x + 0.5, area.y + 0.5, area.width - 1, area.height - 1);
        sw_canvas_stroke(canvas, SW_INK_FAIL, SW_PEN_MEDIUM);
    }
}

gboolean sw_draw_ratio_map(SwCanvas *canvas, const SwScene *scene)
{
    const SwBridgeAnalysis *analysis = sw_scene_get_analysis(scene);
    if (!analysis)
        return FALSE;
    const SwGirderLayout *layout = analysis->layout;
    const double top = 30;
    double pitch = (canvas->height - top - 40) / layout->pours.n,
           bottom = top + pitch * layout->pours.n;

    sw_view_set_axis(scene->view, canvas, layout->length, 62, canvas->width - 20);
    sw_canvas_label(canvas, canvas->axis.left, top - 5,
                    SW_LABEL_LEFT | SW_LABEL_BOTTOM | SW_LABEL_BOLD, SW_INK_LINE,
                    _("Worst ratio of any girder, by panel and pour"));
    for (guint pour = 0; pour < layout->pours.n; pour++) {
        g_autofree SwRatioAcross *entries = sw_rate_across(analysis, pour);
        double y = round(top + pour * pitch),
               height = round(top + (pour + 1) * pitch) - y - (pitch > 4);
        sw_canvas_label(canvas, canvas->axis.left - 6, y + pitch / 2,
                        SW_LABEL_RIGHT | SW_LABEL_SMALL | SW_LABEL_OPTIONAL, SW_INK_SOFT,
                        sw_format_printf(_("Pour %u"), pour + 1).text);
        for (guint panel = 0; panel < layout->panels.n; panel++) {
            double x0 = round(sw_axis_place(
                &canvas->axis, sw_max(layout->panels.at[panel].from, canvas->axis.from)));
            double x1 = round(
                sw_axis_place(&canvas->axis, sw_min(layout->panels.at[panel].to, canvas->axis.to)));
            if (x1 > x0)
                draw_entry(canvas, &layout->panels.at[panel], pour, entries[panel],
                           (SwRect){x0, y, x1 - x0 - (x1 - x0 > 3), height});
        }
    }
    cairo_save(canvas->cr);
    cairo_rectangle(canvas->cr, canvas->axis.left - 8, bottom,
                    canvas->axis.right - canvas->axis.left + 16, 14);
    cairo_clip(canvas->cr);
    sw_draw_supports(canvas, layout, bottom + 1);
    cairo_restore(canvas->cr);
    sw_draw_station_axis(canvas, bottom + 15);
    return TRUE;
}
