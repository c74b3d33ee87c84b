/* Falsework in elevation, between its wind zones and the traffic. Only heights are to scale. */
#include "drawing/sw-figure.h"
#include "drawing/sw-sketch.h"
#include "items/falsework/sw-falsework.h"

#define ZONES_RIGHT 190
#define TOWER_LEFT 300

typedef struct {
    SwCanvas *canvas;
    double ground, scale, left, right;
} Site;

static double level(const Site *site, double height)
{
    return site->ground - height * site->scale;
}

static void draw_zones(const Site *site, const SwTable *zones, double top)
{
    SwCanvas *canvas = site->canvas;
    double most = sw_table_get(zones, sw_table_count_rows(zones) - 1, 1), bottom = 0;
    sw_canvas_label(canvas, ZONES_RIGHT, level(site, top) - 6,
                    SW_LABEL_RIGHT | SW_LABEL_BOTTOM | SW_LABEL_BOLD, SW_INK_LINE, _("Wind zones"));
    for (guint i = 0; i < sw_table_count_rows(zones) && bottom < top; i++) {
        double limit = sw_table_get(zones, i, 0) * SW_FOOT, y0 = level(site, sw_min(limit, top)),
               y1 = level(site, bottom), width = 120 * sw_table_get(zones, i, 1) / most;
        cairo_rectangle(canvas->cr, ZONES_RIGHT - width, y0, width, y1 - y0);
        sw_canvas_shape(canvas, SW_INK_BAND, SW_INK_ACCENT, SW_PEN_THIN);
        sw_canvas_arrow(canvas, ZONES_RIGHT, (y0 + y1) / 2, ZONES_RIGHT + 18, (y0 + y1) / 2,
                        SW_INK_ACCENT, SW_PEN_MEDIUM);
        if (y1 - y0 > 13)
            sw_canvas_label(
                canvas, ZONES_RIGHT - 6, (y0 + y1) / 2,
                SW_LABEL_RIGHT | SW_LABEL_SMALL | SW_LABEL_OPTIONAL, SW_INK_LINE,
                sw_format_printf("%s psf", sw_format_digits(sw_table_get(zones, i, 1), 3).text)
                    .text);
        if (limit <= top)
            sw_canvas_label(canvas, ZONES_RIGHT - 126, y0,
                            SW_LABEL_RIGHT | SW_LABEL_SMALL | SW_LABEL_OPTIONAL, SW_INK_SOFT,
                            sw_format_quantity(limit, "ft").text);
        bottom = limit;
    }
}

static void draw_tower(const Site *site, const SwFalseworkInput *input)
{
    SwCanvas *canvas = site->canvas;
    double top = level(site, input->site.height);
    int lifts =
        (int)sw_clamp(round((site->ground - top) / (site->right - site->left) * 1.3), 1, 12);
    for (guint i = 0; i < input->faces.n; i++) {
        const SwWindFaceInput *face = &input->faces.at[i];
        cairo_rectangle(canvas->cr, site->left - 5, level(site, face->top),
                        face->enclosed ? site->right - site->left + 10 : 4,
                        (face->top - face->bottom) * site->scale);
        sw_canvas_shape(canvas, SW_INK_BAND, SW_INK_ACCENT, SW_PEN_THIN);
    }
    for (int i = 0; i < lifts; i++) {
        double y0 = top + (site->ground - top) * i / lifts,
               y1 = top + (site->ground - top) * (i + 1) / lifts;
        sw_canvas_line(canvas, site->left, y0, site->right, y1, SW_INK_SOFT, SW_PEN_THIN);
        sw_canvas_line(canvas, site->right, y0, site->left, y1, SW_INK_SOFT, SW_PEN_THIN);
        sw_canvas_line(canvas, site->left, y0, site->right, y0, SW_INK_LINE, SW_PEN_MEDIUM);
    }
    for (int side = 0; side < 2; side++)
        sw_canvas_line(canvas, side ? site->right : site->left, top,
                       side ? site->right : site->left, site->ground, SW_INK_LINE, SW_PEN_HEAVY);
    cairo_rectangle(canvas->cr, site->left - 16, top - 5, site->right - site->left + 32, 5);
    sw_canvas_shape(canvas, SW_INK_TIMBER, SW_INK_LINE, SW_PEN_THIN);
    cairo_rectangle(canvas->cr, site->left - 10, top - 19, site->right - site->left + 20, 14);
    sw_canvas_concrete(canvas, SW_INK_WET);
    sw_canvas_arrow(canvas, (site->left + site->right) / 2, top - 58,
                    (site->left + site->right) / 2, top - 20, SW_INK_SECOND, SW_PEN_HEAVY);
    sw_draw_vertical_dimension(canvas, (SwDimension){top,
                                                     site->ground,
                                                     site->left - 24,
                                                     {site->left - 16, site->left - 16},
                                                     sw_format_feet_inches(input->site.height).text,
                                                     &input->site.height});
}

/* The post that is nearest its traffic stands for them all. */
static void draw_traffic(const Site *site, const SwFalseworkInput *input)
{
    SwCanvas *canvas = site->canvas;
    const SwPostInput *nearest = input->posts.at;
    double edge = site->right + 66;
    if (input->posts.n == 0)
        return;
    for (guint i = 1; i < input->posts.n; i++)
        nearest = input->posts.at[i].distance < nearest->distance ? &input->posts.at[i] : nearest;
    cairo_rectangle(canvas->cr, edge, site->ground - 3, 56, 3);
    sw_canvas_fill(canvas, SW_INK_LINE);
    cairo_rectangle(canvas->cr, edge + 12, site->ground - 44, 34, 33);
    cairo_rectangle(canvas->cr, edge + 14, site->ground - 11, 7, 8);
    cairo_rectangle(canvas->cr, edge + 37, site->ground - 11, 7, 8);
    if (nearest->barrier)
        cairo_rectangle(canvas->cr, edge - 8, site->ground - 14, 6, 14);
    sw_canvas_shape(canvas, SW_INK_CONCRETE, SW_INK_LINE, SW_PEN_THIN);
    sw_canvas_label(canvas, edge + 29, site->ground - 48, SW_LABEL_BOTTOM | SW_LABEL_SMALL,
                    SW_INK_SOFT, nearest->beside == SW_BESIDE_ROAD ? _("Road") : _("Railroad"));
    sw_draw_horizontal_dimension(canvas,
                                 (SwDimension){site->right,
                                               edge,
                                               site->ground + 32,
                                               {site->ground + 8, site->ground + 8},
                                               sw_format_feet_inches(nearest->distance).text,
                                               &nearest->distance});
}

static void list_loads(SwLegend *legend, const SwScene *scene)
{
    static const char *const lines[][3] = {
        {N_("Dead"), "dead.total", "kip"},
        {N_("Live"), "live.total", "kip"},
        {N_("Impact"), "vertical.impact", "kip"},
        {N_("Vertical design"), "vertical.design", "kip"},
        {N_("By the 50 psf rule"), "vertical.uniform-rule", "kip"},
        {N_("Wind"), "wind.force", "kip"},
        {N_("Horizontal design"), "horizontal.with-wind", "kip"},
        {N_("Wind reduction"), "wind.reduction", ""}};
    const SwFalseworkInput *input = scene->input;
    sw_legend_heading(legend, _("Deck carried"));
    sw_legend_quantity(legend, _("Width"), input->deck.width, "ft", &input->deck.width);
    sw_legend_quantity(legend, _("Length"), input->deck.length, "ft", &input->deck.length);
    sw_legend_quantity(legend, _("Thickness"), input->deck.thickness, "in", &input->deck.thickness);
    sw_legend_heading(legend, _("Loads"));
    for (size_t i = 0; i < G_N_ELEMENTS(lines); i++)
        sw_legend_quantity(legend, _(lines[i][0]), sw_scene_number(scene, lines[i][1]), lines[i][2],
                           NULL);
}

static gboolean draw_elevation(SwCanvas *canvas, const SwScene *scene)
{
    const SwFalseworkInput *input = scene->input;
    const SwTable *zones =
        scene->results ? sw_results_find_table(scene->results, "wind.zones") : NULL;
    double top = sw_falsework_height(input);
    Site site = {canvas, canvas->height - 84, (canvas->height - 170) / top, TOWER_LEFT,
                 TOWER_LEFT +
                     sw_clamp(canvas->width - SW_LEGEND_WIDTH - TOWER_LEFT - 130, 56, 170)};
    SwLegend legend = sw_legend_new(canvas, 150);

    if (zones)
        draw_zones(&site, zones, top);
    draw_tower(&site, input);
    cairo_rectangle(canvas->cr, 50, site.ground, site.right + 80, 8);
    sw_canvas_hatch(canvas, SW_INK_SOFT);
    sw_canvas_line(canvas, 50, site.ground, site.right + 130, site.ground, SW_INK_LINE,
                   SW_PEN_MEDIUM);
    draw_traffic(&site, input);
    sw_draw_title(canvas, site.left - 20, site.ground + 40, _("Elevation"),
                  _("Only heights are to scale; pressures are before the reduction"));
    list_loads(&legend, scene);
    return TRUE;
}

const SwFigure sw_falsework_figures[] = {{"elevation", N_("The falsework and its wind zones"), 460,
                                          draw_elevation, .use = SW_FIGURE_FIXED},
                                         {0}};
