/* An overhang bracket as a free body. The girder's face is at x = 0, and the top member at y = 0.
 */
#include "drawing/sw-figure.h"
#include "drawing/sw-sketch.h"
#include "items/overhang-bracket/sw-overhang-bracket.h"

#define FORM_DEPTH 4.0
#define FLANGE 7.0

typedef struct {
    const char *mark, *label, *load, *arm;
    gboolean by_rule; /* its key has the rule's name in front */
    gconstpointer member;
} Load;

static double rule_number(const SwScene *scene, const char *name)
{
    const SwOverhangBracketInput *input = scene->input;
    return sw_scene_number(
        scene, sw_format_printf("%s.%s", sw_live_rule_choices[input->live.rule].name, name).text);
}

static double find_load(const SwScene *scene, const Load *load)
{
    return load->by_rule ? rule_number(scene, load->load) : sw_scene_number(scene, load->load);
}

static double concrete_depth(const SwOverhangBracketInput *input)
{
    const SwBracketLoad *concrete = &input->concrete;
    return sw_clamp(
        sw_optional_or(concrete->thickness,
                       concrete->weight.value / (concrete->unit_weight * input->geometry.overhang *
                                                 input->geometry.spacing)),
        2, 36);
}

static void draw_structure(const SwSketch *sketch, const SwBracketGeometry *size, double reach,
                           double slab)
{
    SwCanvas *canvas = sketch->canvas;
    double top = FORM_DEPTH, bottom = -size->depth - 4,
           hanger = (top + 1) * tan(size->hanger_angle);
    const SwPoint girder[] = {{0, top - 1},          {-FLANGE / 2, top - 1},    {-FLANGE / 2, top},
                              {FLANGE, top},         {FLANGE, top - 1},         {1, top - 1},
                              {1, bottom + 1},       {FLANGE, bottom + 1},      {FLANGE, bottom},
                              {-FLANGE / 2, bottom}, {-FLANGE / 2, bottom + 1}, {0, bottom + 1}};
    sw_sketch_box(sketch, -size->overhang, top, FLANGE + 3, top + slab);
    sw_canvas_concrete(canvas, SW_INK_WET);
    sw_sketch_box(sketch, -reach, 0, -FLANGE / 2, top);
    sw_sketch_box(sketch, -size->overhang - 1.5, top, -size->overhang, top + slab);
    sw_canvas_shape(canvas, SW_INK_TIMBER, SW_INK_LINE, SW_PEN_THIN);
    sw_sketch_outline(sketch, girder, G_N_ELEMENTS(girder));
    sw_canvas_shape(canvas, SW_INK_STEEL, SW_INK_LINE, SW_PEN_THIN);
    sw_sketch_line(sketch, -reach, -0.4, -0.5, -0.4, SW_INK_LINE, SW_PEN_HEAVY);
    sw_sketch_line(sketch, -0.5, -0.4, -0.5, -size->depth, SW_INK_LINE, SW_PEN_HEAVY);
    sw_sketch_line(sketch, -0.5, -size->depth, -sw_min(size->depth / tan(size->strut_angle), reach),
                   -0.4, SW_INK_LINE, SW_PEN_HEAVY);
    sw_sketch_line(sketch, -FLANGE / 2 - sw_min(hanger, reach / 2), -1, -FLANGE / 2, top,
                   SW_INK_LINE, SW_PEN_HEAVY);
}

static void draw_reactions(const SwSketch *sketch, const SwBracketGeometry *size)
{
    SwCanvas *canvas = sketch->canvas;
    double x = sw_sketch_x(sketch, -FLANGE / 2), y = sw_sketch_y(sketch, FORM_DEPTH),
           dx = 62 * sin(size->hanger_angle), dy = -62 * cos(size->hanger_angle);
    sw_canvas_arrow(canvas, x, y, x + dx, y + dy, SW_INK_FAIL, SW_PEN_HEAVY);
    sw_canvas_label(canvas, x + dx + 3, y + dy,
                    SW_LABEL_LEFT | SW_LABEL_BOTTOM | SW_LABEL_BOLD | SW_LABEL_OPTIONAL,
                    SW_INK_FAIL, "T");
    sw_sketch_force(sketch, 1, -size->depth, 44, 0, SW_INK_FAIL);
    sw_canvas_label(canvas, sw_sketch_x(sketch, 1) + 34, sw_sketch_y(sketch, -size->depth) - 3,
                    SW_LABEL_BOTTOM | SW_LABEL_BOLD | SW_LABEL_OPTIONAL, SW_INK_FAIL, "F");
}

/* Arrows are of different lengths, so that loads at one arm can be told apart. */
static void draw_loads(const SwSketch *sketch, const SwScene *scene, double top, SwLegend *legend)
{
    const SwOverhangBracketInput *input = scene->input;
    const Load loads[] = {
        {"1", N_("Concrete"), "dead.concrete", "arm.concrete", FALSE,
         input->concrete.weight.given ? &input->concrete.weight : NULL},
        {"2", N_("Forms"), "dead.forms", "arm.forms", FALSE, &input->forms.weight},
        {"3", N_("Bracket"), "dead.bracket", "arm.bracket", FALSE, &input->bracket.own_weight},
        {"4", N_("Screed"), "screed", "arm.screed", FALSE, &input->screed.weight},
        {"5", N_("Live, deck"), "live.deck", "arm.live-deck", TRUE, NULL},
        {"6", N_("Live, walkway"), "live.walkway", "arm.live-walkway", TRUE, NULL},
    };
    sw_legend_heading(legend, _("Loads on one bracket"));
    for (size_t i = 0; i < G_N_ELEMENTS(loads); i++) {
        double load = find_load(scene, &loads[i]), arm = sw_scene_number(scene, loads[i].arm),
               length = 22 + 17.0 * (double)i;
        sw_legend_quantity(legend,
                           sw_format_printf("%s  %s", loads[i].mark, _(loads[i].label)).text, load,
                           "lb", loads[i].member);
        if (!(load > 0) || sw_sketch_x(sketch, -arm) < 10)
            continue;
        sw_canvas_arrow(sketch->canvas, sw_sketch_x(sketch, -arm),
                        sw_sketch_y(sketch, top) - length, sw_sketch_x(sketch, -arm),
                        sw_sketch_y(sketch, top), SW_INK_SECOND, SW_PEN_MEDIUM);
        sw_canvas_label(sketch->canvas, sw_sketch_x(sketch, -arm) - 4,
                        sw_sketch_y(sketch, top) - length, SW_LABEL_RIGHT | SW_LABEL_OPTIONAL,
                        SW_INK_SECOND, loads[i].mark);
    }
    if (rule_number(scene, "top-up") > 0)
        sw_legend_quantity(legend, _("To reach 100 psf"), rule_number(scene, "top-up"), "lb", NULL);
}

static gboolean draw_free_body(SwCanvas *canvas, const SwScene *scene)
{
    const SwOverhangBracketInput *input = scene->input;
    const SwBracketGeometry *size = &input->geometry;
    double reach = size->overhang + sw_max(size->walkway, 6), slab = concrete_depth(input),
           bottom = -size->depth - 4;
    SwSketch sketch = sw_sketch_fit(
        canvas, (SwRect){84, 124, canvas->width - SW_LEGEND_WIDTH - 140, canvas->height - 214},
        (SwPoint){-reach, bottom}, (SwPoint){FLANGE + 3, FORM_DEPTH + slab});
    SwLegend legend = sw_legend_new(canvas, 180);
    double below = sw_sketch_y(&sketch, bottom) + 28 - sw_sketch_y(&sketch, 0);

    draw_structure(&sketch, size, reach, slab);
    sw_sketch_width(&sketch, -size->overhang, 0, 0, below, &size->overhang);
    if (size->walkway > 0)
        sw_sketch_width(&sketch, -size->overhang, -size->overhang - size->walkway, 0, below,
                        &size->walkway);
    sw_draw_vertical_dimension(canvas, (SwDimension){sw_sketch_y(&sketch, 0),
                                                     sw_sketch_y(&sketch, -size->depth),
                                                     sw_sketch_x(&sketch, -reach) - 12,
                                                     {sw_sketch_x(&sketch, -reach), sketch.x - 20},
                                                     sw_format_feet_inches(size->depth).text,
                                                     &size->depth});
    sw_draw_title(canvas, sw_sketch_x(&sketch, -reach / 2), sw_sketch_y(&sketch, bottom) + 44,
                  _("Overhang bracket"), _("The girder is schematic"));
    draw_loads(&sketch, scene, FORM_DEPTH + slab, &legend);
    draw_reactions(&sketch, size);
    sw_legend_heading(&legend, _("Geometry"));
    sw_legend_text(&legend, _("Spacing"), sw_format_feet_inches(size->spacing).text,
                   &size->spacing);
    sw_legend_quantity(&legend, _("Strut angle"), size->strut_angle, "deg", &size->strut_angle);
    sw_legend_quantity(&legend, _("Hanger angle"), size->hanger_angle, "deg", &size->hanger_angle);
    sw_legend_quantity(&legend, _("Hanger arm"), input->hanger.arm, "in", &input->hanger.arm);
    sw_legend_heading(&legend, _("Forces"));
    sw_legend_quantity(&legend, _("Vertical"), rule_number(scene, "vertical"), "lb", NULL);
    sw_legend_quantity(&legend, _("T  Hanger, load"), rule_number(scene, "hanger"), "lb", NULL);
    sw_legend_quantity(&legend, _("T  Hanger, moment"), rule_number(scene, "hanger-moment"), "lb",
                       NULL);
    sw_legend_quantity(&legend, _("F  Foot"), rule_number(scene, "horizontal"), "lb", NULL);
    sw_legend_quantity(&legend, _("Strut"), rule_number(scene, "strut"), "lb", NULL);
    return TRUE;
}

const SwFigure sw_overhang_bracket_figures[] = {
    {"free-body", N_("The bracket as a free body"), 460, draw_free_body, .use = SW_FIGURE_FIXED},
    {0}};
