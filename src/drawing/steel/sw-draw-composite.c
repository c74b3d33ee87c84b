#include "drawing/steel/sw-draw-composite.h"

#include "drawing/steel/sw-draw-section.h"
#include "drawing/sw-figure.h"
#include "drawing/sw-sketch.h"
#include "items/composite-section/sw-composite-section.h"

/* A stress diagram beside a section: zero is at `x` on the canvas, and tension is to the right. */
typedef struct {
    const SwSketch *sketch;
    double x, per_ksi;
} Diagram;

static void add_block(const Diagram *diagram, double y0, double f0, double y1, double f1)
{
    cairo_t *cr = diagram->sketch->canvas->cr;
    cairo_move_to(cr, diagram->x, sw_sketch_y(diagram->sketch, y0));
    cairo_rel_line_to(cr, f0 * diagram->per_ksi, 0);
    cairo_line_to(cr, diagram->x + f1 * diagram->per_ksi, sw_sketch_y(diagram->sketch, y1));
    cairo_rel_line_to(cr, -f1 * diagram->per_ksi, 0);
    cairo_close_path(cr);
}

/* On the side that the diagram leaves free. */
static void label_stress(const Diagram *diagram, double y, double f, int flags)
{
    sw_canvas_label(diagram->sketch->canvas, diagram->x + (f < 0 ? 5 : -5),
                    sw_sketch_y(diagram->sketch, y),
                    flags | SW_LABEL_OPTIONAL | (f < 0 ? SW_LABEL_LEFT : SW_LABEL_RIGHT),
                    SW_INK_LINE, sw_format_fixed(f, fabs(f) < 10 ? 2 : 1).text);
}

static void draw_elastic(const Diagram *diagram, const SwCompositeSection *section,
                         const SwFactored *moment, double soffit)
{
    double d = section->steel->geometry.depth, bottom = sw_composite_stress_at(section, moment, 0),
           top = sw_composite_stress_at(section, moment, d);
    double deck = section->decked ? sw_composite_deck_stress(section, moment, NULL) : 0,
           slab_top = soffit + section->slab.thickness, axis = section->on[SW_ON_SHORT].centroid;
    add_block(diagram, 0, bottom, d, top);
    if (deck < 0)
        add_block(diagram, soffit, sw_min(0, deck * (soffit - axis) / (slab_top - axis)), slab_top,
                  deck);
    sw_canvas_shape(diagram->sketch->canvas, SW_INK_BAND, SW_INK_ACCENT, SW_PEN_MEDIUM);
    label_stress(diagram, 0, bottom, SW_LABEL_BOTTOM);
    label_stress(diagram, d, top, SW_LABEL_TOP);
    if (deck < 0)
        label_stress(diagram, slab_top, deck, 0);
}

static void draw_plastic(const Diagram *diagram, const SwCompositeSection *section, double soffit,
                         double left)
{
    SwCanvas *canvas = diagram->sketch->canvas;
    const SwSteelSection *steel = section->steel;
    const SwSection *s = &steel->geometry;
    const double edges[] = {0, s->flange[SW_BOTTOM].thickness,
                            s->depth - s->flange[SW_TOP].thickness, s->depth},
                 yields[] = {steel->flange_grade[SW_BOTTOM]->yield, steel->web_grade->yield,
                             steel->flange_grade[SW_TOP]->yield};
    SwPlastic plastic = sw_plastic_moment(section, NULL);
    double slab_top = soffit + section->slab.thickness, axis = slab_top - plastic.depth,
           y = sw_sketch_y(diagram->sketch, axis), crushing = -0.85 * section->strength;
    for (int i = 0; i < 3; i++) {
        double cut = sw_clamp(axis, edges[i], edges[i + 1]);
        if (cut > edges[i])
            add_block(diagram, edges[i], yields[i], cut, yields[i]);
        if (cut < edges[i + 1])
            add_block(diagram, cut, -yields[i], edges[i + 1], -yields[i]);
    }
    add_block(diagram, sw_max(axis, soffit), crushing, slab_top, crushing);
    sw_canvas_shape(canvas, SW_INK_BAND, SW_INK_ACCENT, SW_PEN_MEDIUM);
    sw_canvas_line(canvas, left, y, diagram->x + 50 * diagram->per_ksi + 8, y, SW_INK_SECOND,
                   SW_PEN_CENTER);
    sw_canvas_label(
        canvas, diagram->x + 50 * diagram->per_ksi + 12, y, SW_LABEL_LEFT, SW_INK_SECOND,
        sw_format_printf(_("Plastic axis,\n%s down"), sw_format_quantity(plastic.depth, "in").text)
            .text);
    label_stress(diagram, 0, yields[0], SW_LABEL_BOTTOM);
    label_stress(diagram, slab_top, crushing, 0);
    sw_canvas_label(
        canvas, diagram->x, sw_sketch_y(diagram->sketch, 0) + 6, SW_LABEL_TOP | SW_LABEL_SMALL,
        SW_INK_SOFT,
        sw_format_printf(_("Plastic: Mp = %s"), sw_format_quantity(plastic.moment, "kip-ft").text)
            .text);
}

void sw_draw_composite_stresses(SwCanvas *canvas, SwRect area, const SwCompositeSection *section,
                                const SwFactored *moment, const char *title)
{
    const SwSection *s = &section->steel->geometry;
    double soffit = s->depth + section->slab.haunch, height = soffit + section->slab.thickness,
           flange = s->flange[SW_TOP].width / 2;
    double half = sw_max(sw_max(flange, s->flange[SW_BOTTOM].width / 2),
                         sw_min(section->slab.width / 2, 0.4 * height));
    SwSketch sketch = sw_sketch_fit(
        canvas, (SwRect){area.x + 104, area.y + 44, 0.3 * area.width - 76, area.height - 76},
        (SwPoint){-half, 0}, (SwPoint){half, height});
    double largest = sw_max(70, sw_max(fabs(sw_composite_stress_at(section, moment, 0)),
                                       fabs(sw_composite_stress_at(section, moment, s->depth))));
    Diagram diagram = {&sketch, area.x + 0.48 * area.width, 0.11 * area.width / largest};
    g_autofree char *heading =
        g_strdup_printf(_("%s: %s"), title, sw_format_quantity(moment->total, "kip-ft").text);

    sw_canvas_label(canvas, area.x + 16, sw_sketch_y(&sketch, height) - 16,
                    SW_LABEL_LEFT | SW_LABEL_BOTTOM | SW_LABEL_BOLD, SW_INK_LINE, heading);
    if (section->decked) {
        const SwPoint deck[] = {{-half, height},   {half, height},     {half, soffit},
                                {flange, soffit},  {flange, s->depth}, {-flange, s->depth},
                                {-flange, soffit}, {-half, soffit}};
        sw_sketch_outline(&sketch, deck, G_N_ELEMENTS(deck));
        sw_canvas_concrete(canvas, SW_INK_CONCRETE);
    }
    for (int i = -3; section->bars > 0 && i <= 3; i++)
        sw_sketch_dot(&sketch, i * half / 3.5, height - section->bar_depth, 2);
    sw_canvas_fill(canvas, SW_INK_LINE);
    sw_path_section(canvas->cr, s, sketch.x, sw_sketch_y(&sketch, s->depth), sketch.scale);
    sw_canvas_shape(canvas, SW_INK_STEEL, SW_INK_LINE, SW_PEN_THIN);
    sw_sketch_height(&sketch, 0, height, -half, -10, NULL);
    if (section->decked)
        sw_canvas_label(
            canvas, sketch.x, sw_sketch_y(&sketch, 0) + 6, SW_LABEL_TOP | SW_LABEL_SMALL,
            SW_INK_SOFT,
            sw_format_printf(_("Slab %s wide"), sw_format_feet_inches(section->slab.width).text)
                .text);

    draw_elastic(&diagram, section, moment, soffit);
    sw_canvas_label(canvas, diagram.x, sw_sketch_y(&sketch, 0) + 6, SW_LABEL_TOP | SW_LABEL_SMALL,
                    SW_INK_SOFT, _("Elastic, ksi; tension +"));
    diagram.x = area.x + 0.72 * area.width;
    if (section->decked && moment->total > 0)
        draw_plastic(&diagram, section, soffit, diagram.x - 0.1 * area.width);
}

static gboolean draw_section(SwCanvas *canvas, const SwScene *scene)
{
    const SwCompositeSectionInput *input = scene->input;
    SwLoadedSection loaded;
    sw_loaded_section_init(&loaded, input);
    if (loaded.section.decked)
        sw_draw_cross_section(canvas, &loaded.cross, &loaded.steel);
    else
        sw_draw_section_detail(canvas, (SwRect){0, 20, canvas->width, canvas->height - 40},
                               &input->segment, _("Section"));
    return TRUE;
}

static gboolean draw_stresses(SwCanvas *canvas, const SwScene *scene)
{
    SwLoadedSection loaded;
    sw_loaded_section_init(&loaded, scene->input);
    for (SwSense sense = 0; sense < SW_N_SENSES; sense++) {
        SwFactored moment =
            sw_factor_effects(&loaded.moments, SW_OF_MOMENT, SW_STRENGTH_I, sense, NULL);
        sw_draw_composite_stresses(
            canvas, (SwRect){0, (int)sense * canvas->height / 2, canvas->width, canvas->height / 2},
            &loaded.section, &moment,
            sense == SW_POSITIVE ? _("Strength I, largest") : _("Strength I, least"));
    }
    return TRUE;
}

const SwFigure sw_composite_section_figures[] = {
    {"section", N_("Cross-section"), 470, draw_section, .use = SW_FIGURE_FIXED},
    {"stresses", N_("Stresses under Strength I"), 500, draw_stresses, .use = SW_FIGURE_FIXED},
    {0},
};
