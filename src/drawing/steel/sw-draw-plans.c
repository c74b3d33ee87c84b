/* The bridge in plan: its framing, and its deck pours. */
#include "drawing/steel/sw-draw-bridge.h"
#include "drawing/sw-dimension.h"

/* A plan is stretched across so that a long bridge can be read; the skew keeps its true offset. */
typedef struct {
    SwCanvas *canvas;
    const SwGirderLayout *layout;
    double top, height; /* of the first and last girders */
    double shift;       /* along the canvas, from the first girder to the last */
    double square;      /* how far back a square diaphragm meets the last girder; otherwise 0 */
} Plan;

static Plan make_plan(SwCanvas *canvas, const SwScene *scene, const SwGirderLayout *layout,
                      double top, double height, double left)
{
    const SwFramingInput *framing = &layout->input->framing;
    double offset = (framing->girders - 1) * framing->spacing * tan(framing->skew),
           room = canvas->width - left - 30;
    double share = sw_min(fabs(offset) / (layout->length + fabs(offset)), 0.4),
           shift = room * share;
    sw_view_set_axis(scene->view, canvas, layout->length, left + (offset < 0 ? shift : 0),
                     canvas->width - 30 - (offset > 0 ? shift : 0));
    return (Plan){
        canvas, layout, top, height, copysign(shift * sw_max(1, scene->view->zoom), offset), 0};
}

/* `across` runs from 0 at the first girder to 1 at the last. */
static double plan_x(const Plan *plan, double position, double across)
{
    return sw_axis_place(&plan->canvas->axis, position) + across * plan->shift;
}

static double plan_y(const Plan *plan, double across)
{
    return plan->top + across * plan->height;
}

static void add_cross_line(const Plan *plan, double position, double from, double to)
{
    cairo_move_to(plan->canvas->cr, plan_x(plan, position, from), plan_y(plan, from));
    cairo_line_to(plan->canvas->cr, plan_x(plan, position, to), plan_y(plan, to));
}

static void add_area(const Plan *plan, double start, double end, double from, double to)
{
    add_cross_line(plan, start, from, to);
    cairo_line_to(plan->canvas->cr, plan_x(plan, end, to), plan_y(plan, to));
    cairo_line_to(plan->canvas->cr, plan_x(plan, end, from), plan_y(plan, from));
    cairo_close_path(plan->canvas->cr);
}

/* Where a diaphragm meets the girder at `across`. Those at the supports always follow the skew. */
static double brace_position(const Plan *plan, double position, double across)
{
    const SwGirderLayout *layout = plan->layout;
    const SwStretch *span =
        &layout->spans.at[layout->cells.at[sw_girder_layout_find_cell(layout, position)].span];
    gboolean support = fabs(position - span->from) <= SW_SAME_POSITION ||
                       fabs(position - span->to) <= SW_SAME_POSITION;
    return support ? position : position - across * plan->square;
}

static void add_brace_point(const Plan *plan, double position, double across)
{
    cairo_line_to(plan->canvas->cr,
                  plan_x(plan,
                         sw_clamp(brace_position(plan, position, across), 0, plan->layout->length),
                         across),
                  plan_y(plan, across));
}

static void add_panel(const Plan *plan, const SwStretch *panel, double from, double to)
{
    cairo_new_sub_path(plan->canvas->cr);
    for (int corner = 0; corner < 4; corner++)
        add_brace_point(plan, corner < 2 ? panel->from : panel->to, corner % 3 ? to : from);
    cairo_close_path(plan->canvas->cr);
}

/* A slanting line is offered to the pointer as a stack of boxes. */
static void add_drag_spots(const Plan *plan, SwSpot spot)
{
    int boxes = CLAMP((int)(fabs(plan->shift) / 1.5), 1, 40);
    spot.kind = SW_SPOT_DRAG;
    for (int i = 0; i < boxes; i++) {
        spot.area = (SwRect){
            plan_x(plan, brace_position(plan, spot.value, (i + 0.5) / boxes), (i + 0.5) / boxes) -
                6,
            plan_y(plan, (double)i / boxes), 12, plan->height / boxes};
        sw_canvas_add_spot(plan->canvas, spot);
    }
}

static void draw_bearing_lines(const Plan *plan, double beyond)
{
    for (guint i = 0; i <= plan->layout->spans.n; i++)
        add_cross_line(plan, sw_girder_layout_support(plan->layout, i), -beyond / plan->height,
                       1 + beyond / plan->height);
    sw_canvas_stroke(plan->canvas, SW_INK_SOFT, SW_PEN_CENTER);
}

/* The chain of spans hangs from the last girder, so the axis moves there for it. */
static void draw_spans_below(const Plan *plan, double origin)
{
    SwAxis axis = plan->canvas->axis;
    double across = (origin - plan->top) / plan->height;
    plan->canvas->axis.left += plan->shift * across;
    plan->canvas->axis.right += plan->shift * across;
    sw_draw_span_chain(plan->canvas, plan->layout, origin + 26, origin);
    plan->canvas->axis = axis;
}

static void draw_panel_ratios(const Plan *plan, const SwBridgeAnalysis *analysis, SwRole girder,
                              double from, double to, gboolean labelled)
{
    SwCanvas *canvas = plan->canvas;
    for (guint i = 0; i < analysis->layout->panels.n; i++) {
        const SwStretch *panel = &analysis->layout->panels.at[i];
        double ratio = sw_find_panel_ratio(analysis, girder, i, SW_NO_POUR);
        if (plan->square != 0)
            ratio = fmax(ratio, sw_find_panel_ratio(analysis, SW_INTERIOR, i, SW_NO_POUR));
        SwText text = sw_format_ratio(ratio, 2);
        gboolean fails = sw_status_of_ratio(ratio) == SW_STATUS_FAIL;
        int flags =
            SW_LABEL_SMALL | SW_LABEL_OPTIONAL | (fails ? SW_LABEL_BOLD | SW_LABEL_BACKED : 0);
        add_panel(plan, panel, from, to);
        sw_canvas_fill(canvas, sw_ratio_ink(ratio));
        if (fails) {
            add_panel(plan, panel, from, to);
            sw_canvas_hatch(canvas, SW_INK_FAIL);
        }
        double width = sw_stretch_length(panel) * sw_axis_scale(&canvas->axis),
               middle = (from + to) / 2;
        if (labelled && width > 24 && (to - from) * plan->height > 14 &&
            sw_canvas_measure(canvas, flags, text.text) + 5 < width)
            sw_canvas_label(canvas,
                            plan_x(plan,
                                   (brace_position(plan, panel->from, middle) +
                                    brace_position(plan, panel->to, middle)) /
                                       2,
                                   middle),
                            plan_y(plan, middle), flags, fails ? SW_INK_FAIL : SW_INK_LINE,
                            text.text);
    }
}

/* The outer bays show the exterior girder's ratios, and the others the interior girder's. In a
 * square layout the panels are those of girder 1, so its bay shows the worse of the two. */
static void draw_ratios(const Plan *plan, const SwBridgeAnalysis *analysis)
{
    int bays = plan->layout->input->framing.girders - 1;
    double edge = bays > 2 ? 1.0 / bays : 1.0 / 3;
    if (!analysis->governing[SW_INTERIOR] || plan->square != 0) {
        draw_panel_ratios(plan, analysis, SW_EXTERIOR, 0, 1.0 / bays, TRUE);
        return;
    }
    draw_panel_ratios(plan, analysis, SW_INTERIOR, edge, 1 - edge, FALSE);
    int middle_bay = bays / 2;
    draw_panel_ratios(plan, analysis, SW_INTERIOR,
                      bays > 2 ? (double)(middle_bay - (middle_bay + 1 == bays)) / bays : edge,
                      bays > 2 ? (double)(middle_bay + 1) / bays : 0.5, TRUE);
    draw_panel_ratios(plan, analysis, SW_EXTERIOR, 0, edge, TRUE);
    draw_panel_ratios(plan, analysis, SW_EXTERIOR, 1 - edge, 1, FALSE);
}

static void add_diaphragm(const Plan *plan, const SwDiaphragmInput *diaphragm)
{
    int bays = plan->layout->input->framing.girders - 1;
    for (int bay = 0; bay < bays; bay++) {
        double near = (double)bay / bays, far = (bay + 1.0) / bays,
               end = brace_position(plan, diaphragm->at, far);
        if ((sw_number_list_is_outer(diaphragm->frames.bays) && bay > 0 && bay < bays - 1) ||
            end < -1 || end > plan->layout->length + 1) {
            cairo_new_sub_path(plan->canvas->cr);
        } else {
            add_brace_point(plan, diaphragm->at, near);
            add_brace_point(plan, diaphragm->at, far);
        }
    }
}

static void draw_diaphragms(const Plan *plan)
{
    const SwBridgeInput *input = plan->layout->input;

    for (guint i = 0; i <= plan->layout->spans.n; i++)
        add_cross_line(plan, sw_girder_layout_support(plan->layout, i), 0, 1);
    sw_canvas_stroke(plan->canvas, SW_INK_LINE, SW_PEN_HEAVY);
    for (const SwDiaphragmInput *each = input->diaphragms.at;
         each < input->diaphragms.at + input->diaphragms.n; each++) {
        add_diaphragm(plan, each);
        sw_canvas_stroke(plan->canvas, each->temporary ? SW_INK_SECOND : SW_INK_LINE,
                         each->temporary ? SW_PEN_HEAVY_DASHED : SW_PEN_MEDIUM);
        add_drag_spots(plan, (SwSpot){.members = {&each->at},
                                      .value = each->at,
                                      .least = SW_FOOT,
                                      .most = plan->layout->length - SW_FOOT,
                                      .removable = TRUE});
    }
}

static void draw_diaphragm_chain(const Plan *plan)
{
    const SwGirderLayout *layout = plan->layout;
    g_autofree SwLink *links = g_new0(SwLink, layout->subpanels.n);
    for (guint i = 0; i < layout->subpanels.n; i++)
        links[i].to = layout->subpanels.at[i].to;
    for (guint i = 0; i < layout->input->diaphragms.n; i++) {
        const SwDiaphragmInput *diaphragm = &layout->input->diaphragms.at[i];
        guint boundary = sw_girder_layout_find_boundary(layout, diaphragm->at);
        if (boundary > 0)
            links[layout->cells.at[boundary - 1].subpanel].member = &diaphragm->at;
    }
    sw_draw_chain(plan->canvas, links, layout->subpanels.n, plan->top - 26, plan->top - 2);
}

static void draw_key(SwCanvas *canvas, double y)
{
    const char *const words[] = {_("to 0.50"), _("to 0.85"), _("to 1.00"), _("fails"),
                                 _("temporary brace")};
    double width = 0;
    for (size_t i = 0; i < G_N_ELEMENTS(words); i++)
        width += sw_canvas_measure(canvas, SW_LABEL_SMALL, words[i]) + 38;
    double x = (canvas->width - width) / 2 + 8;
    for (int i = 0; i < (int)G_N_ELEMENTS(words); i++) {
        SwInk ink = (SwInk)(SW_INK_LOW_FILL + i);
        if (ink > SW_INK_FAIL_FILL) {
            sw_canvas_line(canvas, x, y, x + 16, y, SW_INK_SECOND, SW_PEN_HEAVY_DASHED);
        } else {
            cairo_rectangle(canvas->cr, x, y - 6, 16, 12);
            sw_canvas_shape(canvas, ink, SW_INK_SOFT, SW_PEN_THIN);
        }
        if (ink == SW_INK_FAIL_FILL) {
            cairo_rectangle(canvas->cr, x, y - 6, 16, 12);
            sw_canvas_hatch(canvas, SW_INK_FAIL);
        }
        x += sw_canvas_label(canvas, x + 21, y, SW_LABEL_LEFT | SW_LABEL_SMALL, SW_INK_SOFT,
                             words[i])
                 .width +
             38;
    }
}

gboolean sw_draw_framing(SwCanvas *canvas, const SwScene *scene)
{
    const double above = 56, below = 136;
    const SwBridgeInput *input = scene->input;
    const SwBridgeAnalysis *analysis = sw_scene_get_analysis(scene);
    g_autoptr(SwFraming) framing = sw_framing_new(input);
    const SwGirderLayout *layout = framing->girders.at;
    int girders = input->framing.girders;
    double height =
        sw_min(canvas->height - above - below, sw_clamp(62.0 * (girders - 1), 110, 380));
    Plan plan =
        make_plan(canvas, scene, layout, (canvas->height + above - below - height) / 2, height, 46);

    if (input->cross_frames.layout == SW_LAYOUT_SQUARE)
        plan.square = (girders - 1) * input->framing.spacing * tan(input->framing.skew);
    sw_canvas_add_spot(canvas,
                       (SwSpot){.kind = SW_SPOT_ADD,
                                .area = {0, plan.top, canvas->width, height},
                                .element = "diaphragm",
                                .field = "at",
                                .most = layout->length,
                                .value = plan.shift - plan.square * sw_axis_scale(&canvas->axis)});
    if (analysis && fabs(analysis->layout->length - layout->length) < 1)
        draw_ratios(&plan, analysis);
    draw_bearing_lines(&plan, 14);
    for (int i = 0; i < girders; i++) {
        double across = (double)i / (girders - 1), y = plan_y(&plan, across);
        sw_canvas_line(canvas, plan_x(&plan, 0, across), y, plan_x(&plan, layout->length, across),
                       y, SW_INK_LINE, girders > 12 ? SW_PEN_MEDIUM : SW_PEN_HEAVY);
        sw_canvas_label(canvas, plan_x(&plan, 0, across) - 8, y,
                        SW_LABEL_RIGHT | SW_LABEL_SMALL | SW_LABEL_OPTIONAL, SW_INK_SOFT,
                        sw_format_printf(_("G%d"), i + 1).text);
    }
    draw_diaphragms(&plan);
    draw_diaphragm_chain(&plan);
    draw_spans_below(&plan, plan.top + height + 14);
    sw_add_magnets(canvas, layout);
    for (guint i = 0; i < layout->panels.n; i++) {
        double middle = (layout->panels.at[i].from + layout->panels.at[i].to) / 2;
        g_array_append_val(canvas->magnets, middle);
    }

    double y = plan.top + height + 56;
    sw_draw_title(canvas, canvas->width / 2, y, _("Framing plan"), NULL);
    sw_canvas_input(
        canvas, canvas->width / 2 - 6, y + 22, SW_LABEL_TOP | SW_LABEL_RIGHT | SW_LABEL_SMALL,
        sw_format_printf(_("Skew %s°"), sw_format_digits(input->framing.skew / SW_DEGREE, 4).text)
            .text,
        &input->framing.skew);
    sw_canvas_label(canvas, canvas->width / 2 + 6, y + 22,
                    SW_LABEL_TOP | SW_LABEL_LEFT | SW_LABEL_SMALL, SW_INK_SOFT,
                    _("Width is not to scale"));
    draw_key(canvas, y + 58);
    return TRUE;
}

static void draw_pour(const Plan *plan, guint index)
{
    SwCanvas *canvas = plan->canvas;
    const SwPour *pour = &plan->layout->pours.at[index];
    double low = sw_max(sw_pour_low(pour), canvas->axis.from),
           high = sw_min(sw_pour_high(pour), canvas->axis.to);
    double half = (high - low) * sw_axis_scale(&canvas->axis) / 2,
           reach = copysign(sw_min(half - 4, 46), pour->to - pour->from);

    add_area(plan, pour->from, pour->to, 0, 1);
    sw_canvas_shape(canvas, index % 2 ? SW_INK_CONCRETE : SW_INK_BAND, SW_INK_LINE, SW_PEN_MEDIUM);
    if (half < 7)
        return;
    sw_canvas_arrow(canvas, plan_x(plan, (low + high) / 2, 0.72) - reach, plan_y(plan, 0.72),
                    plan_x(plan, (low + high) / 2, 0.72) + reach, plan_y(plan, 0.72), SW_INK_SECOND,
                    half > 16 ? SW_PEN_HEAVY : SW_PEN_THIN);
    double x = plan_x(plan, (low + high) / 2, 0.36), y = plan_y(plan, 0.36);
    if (half > 13) {
        cairo_new_sub_path(canvas->cr);
        cairo_arc(canvas->cr, x, y, 12, 0, 2 * G_PI);
        sw_canvas_shape(canvas, SW_INK_GROUND, SW_INK_LINE, SW_PEN_MEDIUM);
    }
    sw_canvas_label(canvas, x, y, SW_LABEL_BOLD | SW_LABEL_OPTIONAL, SW_INK_LINE,
                    sw_format_printf("%u", index + 1).text);
}

/* The ends of the pours that meet at x, and how far the joint can move. */
static SwSpot find_joint(const SwGirderLayout *layout, double x)
{
    SwSpot joint = {.value = x, .most = layout->length};
    guint found = 0;
    for (guint i = 0; i < 2 * layout->input->pours.n; i++) {
        const SwPourInput *pour = &layout->input->pours.at[i / 2];
        const double *end = i % 2 ? &pour->to : &pour->from;
        double other = i % 2 ? pour->from : pour->to;
        gboolean here = fabs(*end - x) <= SW_SAME_POSITION;
        if (here && found < G_N_ELEMENTS(joint.members))
            joint.members[found++] = end;
        double bound = here ? other + copysign(SW_FOOT, x - other) : *end;
        if ((here ? other : *end) < x)
            joint.least = sw_max(joint.least, bound);
        else
            joint.most = sw_min(joint.most, bound);
    }
    return joint;
}

static void draw_joints(const Plan *plan)
{
    const SwGirderLayout *layout = plan->layout;
    g_autofree SwLink *links = g_new0(SwLink, layout->cells.n);
    guint n = 0;
    for (guint i = 1; i < layout->cells.n; i++) {
        if (layout->cells.at[i].pour != layout->cells.at[i - 1].pour) {
            SwSpot joint = find_joint(layout, layout->cells.at[i].from);
            add_drag_spots(plan, joint);
            links[n++] = (SwLink){joint.value, joint.members[0]};
        }
    }
    links[n++].to = layout->length;
    sw_draw_chain(plan->canvas, links, n, plan->top - 26, plan->top - 2);
}

/* A row for each pour: what has set, and what is wet, when it is complete. */
static void draw_stages(SwCanvas *canvas, const SwGirderLayout *layout, double top, double height)
{
    double pitch = sw_min(height / layout->pours.n, 26), bar = sw_clamp(pitch - 3, 1, 12);
    sw_draw_support_lines(canvas, layout, top - 4, top + pitch * layout->pours.n);
    for (guint stage = 0; stage < layout->pours.n; stage++) {
        double y = top + stage * pitch;
        for (guint i = 0; i <= stage; i++) {
            const SwPour *pour = &layout->pours.at[i];
            double x0 = sw_axis_place(&canvas->axis, sw_max(sw_pour_low(pour), canvas->axis.from)),
                   x1 = sw_axis_place(&canvas->axis, sw_min(sw_pour_high(pour), canvas->axis.to));
            gboolean hardened = i < layout->pours.at[stage].n_hardened;
            if (x1 > x0)
                cairo_rectangle(canvas->cr, x0, y, x1 - x0, bar);
            sw_canvas_shape(canvas, hardened ? SW_INK_CONCRETE : SW_INK_WET,
                            hardened ? SW_INK_SOFT : SW_INK_ACCENT,
                            hardened ? SW_PEN_THIN : SW_PEN_MEDIUM);
        }
        sw_canvas_label(canvas, canvas->axis.left - 8, y + bar / 2,
                        SW_LABEL_RIGHT | SW_LABEL_SMALL | SW_LABEL_OPTIONAL, SW_INK_SOFT,
                        sw_format_printf("%u", stage + 1).text);
    }
    sw_draw_title(canvas, canvas->width / 2, top + pitch * layout->pours.n + 2, _("Stages"),
                  _("Wet concrete has a heavy outline; the rest has hardened"));
}

gboolean sw_draw_pours(SwCanvas *canvas, const SwScene *scene)
{
    const double fixed = 56 + 92 + 50;
    g_autoptr(SwFraming) framing = sw_framing_new(scene->input);
    const SwGirderLayout *layout = framing->girders.at;
    double height = sw_clamp((canvas->height - fixed) * 0.38, 60, 140);
    double stages = sw_min(canvas->height - fixed - height, 26.0 * layout->pours.n),
           margin = (canvas->height - fixed - height - stages) / 3;
    Plan plan = make_plan(canvas, scene, layout, margin + 56, height, 46);

    for (guint i = 0; i < layout->pours.n; i++)
        draw_pour(&plan, i);
    for (guint i = 0; i <= layout->spans.n; i++)
        add_cross_line(&plan, sw_girder_layout_support(layout, i), 1, 1 + 14 / height);
    sw_canvas_stroke(canvas, SW_INK_LINE, SW_PEN_HEAVY);
    draw_joints(&plan);
    draw_spans_below(&plan, plan.top + height + 14);
    sw_add_magnets(canvas, layout);
    sw_draw_title(canvas, canvas->width / 2, plan.top + height + 54, _("Pour sequence"), NULL);
    draw_stages(canvas, layout, plan.top + height + 92 + margin, stages);
    return TRUE;
}
