/* The figures of a construction section. */
#include "drawing/steel/sw-draw-section.h"
#include "drawing/sw-dimension.h"
#include "drawing/sw-figure.h"
#include "items/construction-section/sw-construction-section.h"
#include "lrfd/sw-rules.h"

#define PANEL_HEIGHT 226

static gboolean draw_cross_section(SwCanvas *canvas, const SwScene *scene)
{
    const SwConstructionSectionInput *input = scene->input;
    SwCrossSection cross = sw_construction_section_get_cross(input);
    SwSteelSection section = sw_segment_get_section(&input->segment);
    sw_draw_cross_section(canvas, &cross, &section);
    return TRUE;
}

static gboolean draw_bracket(SwCanvas *canvas, const SwScene *scene)
{
    const SwConstructionSectionInput *input = scene->input;
    SwCrossSection cross = sw_construction_section_get_cross(input);
    SwSteelSection section = sw_segment_get_section(&input->segment);
    sw_draw_bracket(canvas, &(SwEdgeView){.cross = &cross, .steel = &section}, (SwOptional){0});
    return TRUE;
}

/* The parabola through the three moments of the combination with the largest. */
static void draw_moments(SwCanvas *canvas, const SwConstructionSectionInput *input, double left,
                         double right, double top)
{
    const SwMomentsInput *M = input->moments.at;
    for (guint i = 1; i < input->moments.n; i++)
        M = fabs(input->moments.at[i].largest) > fabs(M->largest) ? &input->moments.at[i] : M;
    const SwOptional *pair = sw_rules_get(input->rules)->quarter_points ? M->quarters : M->ends;
    const double *values[] = {&pair[0].value, &M->middle, &pair[1].value};
    double high = 0, low = 0, reach = pair == M->ends ? 0.5 : 0.25;
    for (int i = 0; i <= 2; i++) {
        high = sw_max(high, sw_moments_at(M, input->rules, i / 2.0));
        low = sw_min(low, sw_moments_at(M, input->rules, i / 2.0));
    }
    double scale = 54 / sw_max(high - low, 1), base = top + 24 + high * scale;

    cairo_move_to(canvas->cr, left, base);
    for (int i = 0; i <= 20; i++)
        cairo_line_to(canvas->cr, left + i * (right - left) / 20,
                      base - sw_moments_at(M, input->rules, i / 20.0) * scale);
    cairo_line_to(canvas->cr, right, base);
    cairo_close_path(canvas->cr);
    sw_canvas_shape(canvas, SW_INK_BAND, SW_INK_ACCENT, SW_PEN_MEDIUM);
    for (int i = 0; i < 3; i++)
        sw_canvas_input(canvas, left + (0.5 + (i - 1) * reach) * (right - left),
                        base - sw_max(*values[i], 0) * scale - 3, SW_LABEL_BOTTOM,
                        sw_format_quantity(*values[i], "kip-ft").text, values[i]);
    sw_canvas_label(canvas, left - 10, base - 8,
                    SW_LABEL_RIGHT | SW_LABEL_SMALL | SW_LABEL_OPTIONAL, SW_INK_SOFT,
                    _(sw_strength_choices[M->combination].label));
}

static gboolean draw_panel(SwCanvas *canvas, const SwScene *scene)
{
    const SwConstructionSectionInput *input = scene->input;
    double detail = sw_min(canvas->height - PANEL_HEIGHT, 340),
           margin = (canvas->height - PANEL_HEIGHT - detail) / 3;
    double left = 100, right = canvas->width - 100, top = margin + 96, bottom = top + 44;

    draw_moments(canvas, input, left, right, margin + 4);
    cairo_rectangle(canvas->cr, left - 30, top, right - left + 60, bottom - top);
    sw_canvas_shape(canvas, SW_INK_BAND, SW_INK_LINE, SW_PEN_THIN);
    cairo_rectangle(canvas->cr, left - 30, top, right - left + 60, 3);
    cairo_rectangle(canvas->cr, left - 30, bottom - 3, right - left + 60, 3);
    cairo_rectangle(canvas->cr, left - 2, top, 4, bottom - top);
    cairo_rectangle(canvas->cr, right - 2, top, 4, bottom - top);
    sw_canvas_shape(canvas, SW_INK_STEEL, SW_INK_LINE, SW_PEN_THIN);
    sw_draw_horizontal_dimension(
        canvas, (SwDimension){left,
                              right,
                              bottom + 30,
                              {bottom, bottom},
                              sw_format_printf(_("%s between diaphragms"),
                                               sw_format_feet_inches(input->panel.length).text)
                                  .text,
                              &input->panel.length});
    sw_draw_title(canvas, canvas->width / 2, bottom + 42, _("Panel"), _("Depth is not to scale"));
    sw_draw_section_detail(canvas, (SwRect){0, PANEL_HEIGHT + 2 * margin, canvas->width, detail},
                           &input->segment, _("Section"));
    return TRUE;
}

const SwFigure sw_construction_section_figures[] = {
    {"cross-section", N_("Cross-section"), 470, draw_cross_section, .use = SW_FIGURE_FIXED},
    {"panel", N_("The panel, its moments and its section"), 460, draw_panel,
     .use = SW_FIGURE_FIXED},
    {"bracket", N_("Loads on the overhang bracket"), 440, draw_bracket, .use = SW_FIGURE_FIXED},
    {0},
};
