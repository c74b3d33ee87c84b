/* A twisted girder over its ghost, and its twist or the drop of its coping along the bridge. */
#include "drawing/steel/sw-draw-bridge.h"
#include "drawing/steel/sw-draw-section.h"
#include "drawing/sw-plot.h"

/* The worst twist, or that of the limit, is drawn at about this angle. */
#define DRAWN_TWIST (11 * SW_DEGREE)

/* A shorter overhang than this, in inches, would make the twist behind its drop seem huge. */
#define LEAST_OVERHANG 6

/* A twist under this is none to speak of, and is not magnified further. */
#define LEAST_TWIST (0.01 * SW_DEGREE)

#define HEADING 26

typedef struct {
    SwCanvas *canvas;
    const SwScene *scene;
    const SwTwistDiagram *samples;
    const SwBridgeDiagram *diagram;
    const SwGirderLayout *layout;
    const SwSection *section; /* at the cut */
    double magnification;
    SwOptional pointer;
} Rotation;

/* It goes by the worst of all states, so that it holds while the machine moves. */
static double find_magnification(const Rotation *self)
{
    const SwWorst *worst = sw_worst_list_find(&self->diagram->girder->worst[SW_CHECK_COPING_DROP]);
    double greatest = sw_max(worst ? worst->rank : 0, 1) * self->layout->input->limits.coping_drop /
                      sw_max(self->layout->cross.widths.overhang, LEAST_OVERHANG);
    if (self->layout->role == SW_INTERIOR)
        greatest = sw_max(fabs(self->samples->cut.twist.twist), LEAST_TWIST);
    return sw_round_step(DRAWN_TWIST / greatest / 2);
}

static gboolean is_over_limit(const Rotation *self, double drop)
{
    return sw_status_of_ratio(sw_ratio(drop, self->layout->input->limits.coping_drop)) ==
           SW_STATUS_FAIL;
}

static SwText format_movement(double inches)
{
    return sw_format_printf("%s in", sw_format_fixed(inches, 3).text);
}

/* A table that is centered on `y`. */
static void draw_readings(const Rotation *self, double x, double y)
{
    SwCanvas *canvas = self->canvas;
    const SwTwistCut *cut = &self->samples->cut;
    gboolean exterior = self->layout->role == SW_EXTERIOR;
    const struct {
        const char *name;
        SwText value;
    } rows[] = {
        {_("Section at"), sw_format_printf("%s ft", sw_format_fixed(cut->x / SW_FOOT, 1).text)},
        {exterior ? _("Top flange, outward") : _("Top flange, to the left"),
         format_movement(cut->twist.movement[SW_TOP])},
        {exterior ? _("Bottom flange, inward") : _("Bottom, to the right"),
         format_movement(cut->twist.movement[SW_BOTTOM])},
        {_("Twist"),
         sw_format_printf("%s°", sw_format_fixed(cut->twist.twist / SW_DEGREE, 2).text)},
        {_("Drawn at"),
         sw_format_printf(_("%s × true"), sw_format_digits(self->magnification, 3).text)},
    };
    double names = 0;
    for (size_t i = 0; i < G_N_ELEMENTS(rows); i++)
        names = sw_max(names, sw_canvas_measure(canvas, 0, rows[i].name));
    for (int i = 0; i < (int)G_N_ELEMENTS(rows); i++) {
        sw_canvas_label(canvas, x, y + 19 * (i - 2), SW_LABEL_LEFT, SW_INK_SOFT, rows[i].name);
        sw_canvas_label(canvas, x + names + 72, y + 19 * (i - 2), SW_LABEL_RIGHT, SW_INK_LINE,
                        rows[i].value.text);
    }
}

static void draw_verdict(const Rotation *self, double x, double y)
{
    gboolean fails = is_over_limit(self, self->samples->cut.twist.drop);
    g_autofree char *name =
        sw_describe_line_girder(self->canvas, self->layout->framing, self->layout->girder);
    sw_canvas_label(self->canvas, x, y - 19, SW_LABEL_LEFT, SW_INK_LINE, name);
    sw_canvas_label(
        self->canvas, x, y, SW_LABEL_LEFT | SW_LABEL_BOLD, fails ? SW_INK_FAIL : SW_INK_LINE,
        fails ? _("Over the limit in this state") : _("Within the limit in this state"));
}

/* The share of the depth, from the top, at which the section moves least. */
static double find_pivot(const Rotation *self)
{
    const double *movement = self->samples->cut.twist.movement;
    double sum = movement[SW_TOP] + movement[SW_BOTTOM];
    return sum != 0 ? sw_clamp(movement[SW_TOP] / sum, 0, 1) : 0.5;
}

/* A shear, the small-angle form of a turn about a point, keeps the drawn drop in proportion to the
 * true one. The top goes to the left. */
static cairo_matrix_t make_turn(const Rotation *self, double x, double y)
{
    double angle = sw_clamp(self->samples->cut.twist.twist * self->magnification, -2 * DRAWN_TWIST,
                            2 * DRAWN_TWIST);
    return (cairo_matrix_t){1, -angle, angle, 1, -angle * y, angle * x};
}

static void dimension_drop(const Rotation *self, const SwFrame *frame, const cairo_matrix_t *turn,
                           double line)
{
    SwCanvas *canvas = self->canvas;
    const double *allowed = &self->layout->input->limits.coping_drop;
    double drop = self->samples->cut.twist.drop;
    double ghost = sw_frame_x(frame, -self->layout->cross.widths.overhang), x = ghost, y = frame->y,
           limit = frame->y + *allowed * self->magnification * frame->scale;
    if (self->layout->girder > 0)
        sw_canvas_label(canvas, line - 12, sw_max(limit, frame->y + 14) + 12,
                        SW_LABEL_RIGHT | SW_LABEL_TOP | SW_LABEL_SMALL | SW_LABEL_OPTIONAL,
                        SW_INK_SOFT, _("Looking\ndown-station"));
    cairo_matrix_transform_point(turn, &x, &y);
    sw_draw_vertical_dimension(
        canvas, (SwDimension){.from = frame->y, .to = y, .at = line, .origin = {ghost, x}});
    sw_canvas_line(canvas, line - 6, limit, ghost, limit, SW_INK_FAIL, SW_PEN_DASHED);
    sw_canvas_label(canvas, line - 12, frame->y - 4, SW_LABEL_RIGHT | SW_LABEL_BOLD,
                    is_over_limit(self, drop) ? SW_INK_FAIL : SW_INK_LINE,
                    sw_format_printf(_("Drop %s in"), sw_format_fixed(drop, 3).text).text);
    sw_canvas_input(canvas, line - 12, sw_max(limit, frame->y + 14), SW_LABEL_RIGHT,
                    sw_format_printf(_("Limit %s"), sw_format_quantity(*allowed, "in").text).text,
                    allowed);
}

/* With its coping on the left, whichever edge it is. Returns where it ends on the right. */
static double draw_exterior_girder(const Rotation *self, SwRect area)
{
    const double labels = 130;
    const SwSection *section = self->section;
    SwCrossSection cross = self->layout->cross;
    cairo_t *cr = self->canvas->cr;
    cross.top_flange = section->flange[SW_TOP];
    double o = cross.widths.overhang, seat = sw_steel_top(&cross), depth = seat + section->depth,
           inner = section->flange[SW_TOP].width / 2 + 10;
    double sway = 0.16 * depth, scale = sw_min((area.height - 26) / (depth + 0.2 * inner),
                                               (area.width - labels - 40) / (o + inner + sway));
    double width = (o + inner + sway) * scale;
    SwFrame frame = {.x = area.x + (area.width + labels - width) / 2 + (o + sway) * scale,
                     .y = area.y + 14 + 0.2 * inner * scale,
                     .scale = scale};
    cairo_matrix_t turn =
        make_turn(self, frame.x, sw_frame_y(&frame, seat + find_pivot(self) * section->depth));

    sw_path_overhang(cr, &frame, &cross, section, inner);
    sw_path_section(cr, section, frame.x, sw_frame_y(&frame, seat), scale);
    sw_canvas_stroke(self->canvas, SW_INK_SOFT, SW_PEN_DASHED);
    cairo_save(cr);
    cairo_transform(cr, &turn);
    sw_draw_exterior(self->canvas, &frame, &cross, section, inner, SW_INK_WET);
    cairo_restore(cr);
    dimension_drop(self, &frame, &turn, sw_frame_x(&frame, -o - sway) - 14);
    return sw_frame_x(&frame, inner);
}

/* Looking up-station. */
static void draw_interior_girder(const Rotation *self, SwRect area)
{
    const double readings = 230;
    const SwSection *section = self->section;
    cairo_t *cr = self->canvas->cr;
    double width = sw_max(section->flange[SW_TOP].width, section->flange[SW_BOTTOM].width) +
                   2 * DRAWN_TWIST * section->depth;
    double scale =
        sw_min((area.height - 30) / section->depth, sw_max(area.width - readings - 30, 20) / width);
    double x = area.x + (area.width - readings) / 2, middle = area.y + area.height / 2,
           top = middle - section->depth * scale / 2;
    cairo_matrix_t turn = make_turn(self, x, top + find_pivot(self) * section->depth * scale);

    sw_path_section(cr, section, x, top, scale);
    sw_canvas_stroke(self->canvas, SW_INK_SOFT, SW_PEN_DASHED);
    cairo_save(cr);
    cairo_transform(cr, &turn);
    sw_path_section(cr, section, x, top, scale);
    cairo_restore(cr);
    sw_canvas_shape(self->canvas, SW_INK_STEEL, SW_INK_LINE, SW_PEN_MEDIUM);
    draw_readings(self, x + width * scale / 2 + 12, middle);
}

static SwPlot start_plot(const Rotation *self, const char *unit, double top, double bottom)
{
    return (SwPlot){.canvas = self->canvas,
                    .x = self->diagram->x,
                    .n = self->diagram->n,
                    .unit = unit,
                    .top = top,
                    .bottom = bottom};
}

static void add_system_drops(const Rotation *self, SwPlot *plot)
{
    double *const *drops = self->samples->system->drops;
    for (SwSide side = SW_N_SIDES; side-- > 0;) {
        SwPen pen = side == SW_RIGHT ? SW_PEN_HEAVY_DASHED : SW_PEN_HEAVY;
        guint girder = self->layout->framing->plan.edges[side].girder;
        sw_plot_legend(plot, sw_format_printf(_("system, G%u"), girder + 1).text, SW_INK_SECOND,
                       pen);
        sw_plot_line(plot, drops[side], 1, SW_INK_SECOND, pen);
    }
    if (self->pointer.given)
        sw_plot_read_out(plot, drops[self->layout->girder == 0 ? SW_LEFT : SW_RIGHT],
                         self->pointer.value, SW_INK_SECOND, TRUE);
}

static void draw_drop(const Rotation *self, double top, double bottom)
{
    const SwSystemTwist *system = self->samples->system;
    const double *now = self->samples->curves->of[SW_CURVE_DROP],
                 *envelope = self->diagram->most[SW_CURVE_WET_DROP];
    double limit = self->layout->input->limits.coping_drop;
    g_autofree double *zero = g_new0(double, self->diagram->n);
    SwPlot plot = start_plot(self, "in", top, bottom);

    plot.downward = TRUE;
    plot.high = sw_max(limit, system ? system->largest_drop : 0);
    sw_plot_include(&plot, envelope);
    plot.low = -0.4 * plot.high;
    for (SwSide side = 0; system && side < SW_N_SIDES; side++)
        sw_plot_include(&plot, system->drops[side]);
    sw_plot_include(&plot, now);
    sw_plot_frame(&plot, _("Coping drop"));
    sw_plot_legend(&plot, _("limit"), SW_INK_FAIL, SW_PEN_DASHED);
    sw_plot_legend(&plot, system ? _("its envelope") : _("all states, while wet"), SW_INK_BAND,
                   SW_PEN_THIN);
    sw_plot_legend(&plot, system ? _("flange model") : _("this state"), SW_INK_ACCENT,
                   SW_PEN_HEAVY);
    sw_plot_band(&plot, zero, envelope);
    sw_plot_level(&plot, limit, SW_INK_FAIL);
    sw_plot_line(&plot, now, 1, SW_INK_ACCENT, SW_PEN_HEAVY);
    if (system)
        add_system_drops(self, &plot);
    if (self->pointer.given)
        sw_plot_read_out(&plot, now, self->pointer.value, SW_INK_ACCENT, FALSE);
}

static void draw_flanges(const Rotation *self, SwPlot *plot, const char *title, const double *top,
                         const double *bottom)
{
    sw_plot_include(plot, top);
    sw_plot_include(plot, bottom);
    sw_plot_frame(plot, title);
    sw_plot_legend(plot, _("bottom"), SW_INK_SECOND, SW_PEN_HEAVY_DASHED);
    sw_plot_legend(plot, _("top"), SW_INK_ACCENT, SW_PEN_HEAVY);
    sw_plot_line(plot, bottom, 1, SW_INK_SECOND, SW_PEN_HEAVY_DASHED);
    sw_plot_line(plot, top, 1, SW_INK_ACCENT, SW_PEN_HEAVY);
    if (self->pointer.given) {
        sw_plot_read_out(plot, top, self->pointer.value, SW_INK_ACCENT, FALSE);
        sw_plot_read_out(plot, bottom, self->pointer.value, SW_INK_SECOND, TRUE);
    }
}

static void draw_exterior_flanges(const Rotation *self, double top, double bottom)
{
    double *const *now = self->samples->curves->of;
    g_autofree double *outward = g_new(double, self->diagram->n);
    SwPlot plot = start_plot(self, "in", top, bottom);
    for (guint i = 0; i < plot.n; i++)
        outward[i] = -now[SW_CURVE_BOTTOM_MOVEMENT][i];
    sw_plot_include(&plot, self->diagram->most[SW_CURVE_TOP_MOVEMENT]);
    sw_plot_include(&plot, self->diagram->most[SW_CURVE_BOTTOM_MOVEMENT]);
    plot.low = -plot.high;
    draw_flanges(self, &plot, _("Flanges in plan, outward up"), now[SW_CURVE_TOP_MOVEMENT],
                 outward);
}

static void draw_interior_curves(const Rotation *self, double top, double middle, double bottom)
{
    const SwSystemTwist *system = self->samples->system;
    g_return_if_fail(system != NULL);
    SwPlot plot = start_plot(self, "deg", top, middle);
    plot.high = sw_max(fabs(self->samples->cut.twist.twist), LEAST_TWIST);
    plot.low = -plot.high;
    sw_plot_frame(&plot, _("Twist, top to the left"));
    sw_plot_legend(&plot, _("girder system"), SW_INK_ACCENT, SW_PEN_HEAVY);
    sw_plot_line(&plot, system->twist, 1, SW_INK_ACCENT, SW_PEN_HEAVY);
    if (self->pointer.given)
        sw_plot_read_out(&plot, system->twist, self->pointer.value, SW_INK_ACCENT, FALSE);
    else
        sw_plot_mark_extremes(&plot, system->twist, SW_INK_ACCENT);

    plot = start_plot(self, "in", middle, bottom);
    plot.high = LEAST_TWIST * self->section->depth;
    plot.low = -plot.high;
    draw_flanges(self, &plot, _("Flanges in plan, left up"), system->sway[SW_TOP],
                 system->sway[SW_BOTTOM]);
}

/* The girder in its state and its curves, from a height down. */
static void draw_along(Rotation *self, double strip)
{
    SwCanvas *canvas = self->canvas;
    const SwView *view = self->scene->view;
    double top = strip + SW_STATE_STRIP_HEIGHT, bottom = canvas->height - 26,
           middle = top + 0.6 * (bottom - top);
    sw_view_set_axis(view, canvas, self->layout->length, 58, canvas->width - 28);
    sw_draw_state_strip(canvas, self->layout, &self->samples->curves->shown.state, strip);
    sw_draw_support_lines(canvas, self->layout, top + 20, middle);
    sw_draw_support_lines(canvas, self->layout, middle + 20, bottom);
    self->pointer = (SwOptional){.value = view->pointer.value,
                                 .given = sw_draw_pointer(canvas, view, top, bottom)};
    if (self->layout->role == SW_INTERIOR) {
        draw_interior_curves(self, top, middle, bottom);
    } else {
        draw_drop(self, top, middle);
        draw_exterior_flanges(self, middle, bottom);
    }
    sw_draw_station_axis(canvas, bottom);
}

static void draw_one_girder(const Rotation *self, SwRect area)
{
    guint number = self->layout->girder + 1;
    gboolean exterior = self->layout->role == SW_EXTERIOR;
    g_autofree char *heading =
        exterior ? g_strdup_printf(_("Flange model: G%u at %s ft, %s × true"), number,
                                   sw_format_fixed(self->samples->cut.x / SW_FOOT, 1).text,
                                   sw_format_digits(self->magnification, 3).text)
                 : g_strdup_printf(_("G%u where it twists most"), number);
    sw_canvas_label(self->canvas, area.x + area.width / 2, 5, SW_LABEL_TOP | SW_LABEL_BOLD,
                    SW_INK_LINE, heading);
    if (exterior)
        draw_exterior_girder(self, area);
    else
        draw_interior_girder(self, area);
}

static void draw_system(const Rotation *self, SwRect area)
{
    SwCanvas *canvas = self->canvas;
    const SwSystemPeak *peak = &self->samples->system->peak;
    gboolean fails = peak->size > 0 && is_over_limit(self, peak->size);
    g_autofree char *heading =
        g_strdup_printf(fails ? _("Girder system: drop %s in on G%u at %s ft, over the limit")
                              : _("Girder system: drop %s in on G%u at %s ft"),
                        sw_format_fixed(sw_max(peak->size, 0), 3).text, peak->girder + 1,
                        sw_format_fixed(peak->x / SW_FOOT, 1).text);
    sw_canvas_label(canvas, area.x + area.width / 2, 5, SW_LABEL_TOP | SW_LABEL_BOLD,
                    fails ? SW_INK_FAIL : SW_INK_LINE, heading);
    sw_draw_system_section(canvas, self->layout->framing, self->samples->system, area);
    if (!sw_cross_frames_are_described(&self->layout->input->cross_frames))
        sw_canvas_label(canvas, area.x + area.width / 2, HEADING - 4, SW_LABEL_TOP | SW_LABEL_SMALL,
                        SW_INK_SOFT, _("on assumed cross-frames, stiffer than real ones"));
}

static Rotation start_rotation(SwCanvas *canvas, const SwScene *scene)
{
    const SwTwistDiagram *samples = scene->samples;
    const SwBridgeDiagram *diagram = samples->curves->diagram;
    Rotation self = {
        .canvas = canvas,
        .scene = scene,
        .samples = samples,
        .diagram = diagram,
        .layout = &diagram->analysis->framing->girders.at[samples->curves->shown.girder],
        .section = &diagram->girder->layout->cells.at[samples->cut.cell].section->geometry};
    self.magnification = find_magnification(&self);
    return self;
}

static double measure_sections(const SwCanvas *canvas)
{
    return sw_max(canvas->height * 0.42, 150);
}

gboolean sw_draw_flange_twist(SwCanvas *canvas, const SwScene *scene)
{
    const double readings = 250;
    if (!scene->samples)
        return FALSE;
    Rotation self = start_rotation(canvas, scene);
    if (self.layout->role == SW_INTERIOR)
        return FALSE;
    double height = measure_sections(canvas);
    double x = draw_exterior_girder(&self, (SwRect){0, 0, canvas->width - readings, height}) + 44;
    draw_verdict(&self, x, height / 2 - 42);
    draw_readings(&self, x, height / 2 + 20);
    draw_along(&self, height);
    return TRUE;
}

gboolean sw_draw_twist(SwCanvas *canvas, const SwScene *scene)
{
    if (!scene->samples)
        return FALSE;
    Rotation self = start_rotation(canvas, scene);
    double height = measure_sections(canvas), split = 0.36 * canvas->width;
    SwRect right = {split, HEADING, canvas->width - split, height - HEADING};
    if (self.layout->role == SW_INTERIOR && !self.samples->system) {
        sw_draw_no_system(canvas, scene, (SwRect){0, 0, canvas->width, canvas->height});
        return TRUE;
    }
    draw_one_girder(&self, (SwRect){0, HEADING, split, height - HEADING});
    sw_canvas_line(canvas, split, 8, split, height - 8, SW_INK_GRID, SW_PEN_THIN);
    if (self.samples->system)
        draw_system(&self, right);
    else
        sw_draw_no_system(canvas, scene, right);
    draw_along(&self, height);
    return TRUE;
}
