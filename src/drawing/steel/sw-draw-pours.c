/* The deck's pours in plan, and the stages that they make. Their ends are measured along girder 1.
 */
#include "drawing/steel/sw-draw-plan.h"

static void draw_pour(const SwPlanView *view, guint index)
{
    SwCanvas *canvas = view->canvas;
    const SwPour *pour = &view->framing->girders.at[0].pours.at[index];
    sw_plan_view_add_line(view, pour->from, view->top, view->bottom);
    cairo_line_to(canvas->cr, sw_plan_view_cross(view, pour->to, view->bottom), view->bottom);
    cairo_line_to(canvas->cr, sw_plan_view_cross(view, pour->to, view->top), view->top);
    cairo_close_path(canvas->cr);
    sw_canvas_shape(canvas, index % 2 ? SW_INK_CONCRETE : SW_INK_BAND, SW_INK_LINE, SW_PEN_MEDIUM);
}

/* The part of a pour that is in view, at a height. */
static SwInterval find_extent(const SwPlanView *view, const SwPour *pour, double y)
{
    const SwAxis *axis = &view->canvas->axis;
    return (SwInterval){.from = sw_max(sw_plan_view_cross(view, sw_pour_low(pour), y), axis->left),
                        .to = sw_min(sw_plan_view_cross(view, sw_pour_high(pour), y), axis->right)};
}

static void number_pour(const SwPlanView *view, guint index)
{
    SwCanvas *canvas = view->canvas;
    const SwPour *pour = &view->framing->girders.at[0].pours.at[index];
    double y = view->top + 0.7 * (view->bottom - view->top);
    SwInterval extent = find_extent(view, pour, y);
    double half = (extent.to - extent.from) / 2, x = extent.from + half,
           reach = copysign(sw_min(half - 4, 46), pour->to - pour->from);
    if (half < 7)
        return;
    sw_canvas_arrow(canvas, x - reach, y, x + reach, y, SW_INK_SECOND,
                    half > 16 ? SW_PEN_HEAVY : SW_PEN_THIN);

    y = view->top + 0.38 * (view->bottom - view->top);
    extent = find_extent(view, pour, y);
    x = (extent.from + extent.to) / 2;
    if (half > 13) {
        cairo_new_sub_path(canvas->cr);
        cairo_arc(canvas->cr, x, y, 12, 0, 2 * G_PI);
        sw_canvas_shape(canvas, SW_INK_GROUND, SW_INK_LINE, SW_PEN_MEDIUM);
    }
    sw_canvas_label(canvas, x, y, SW_LABEL_BOLD | SW_LABEL_OPTIONAL, SW_INK_LINE,
                    sw_format_printf("%u", index + 1).text);
}

/* The two that the dimensions are along. */
static void draw_exterior_girders(const SwPlanView *view)
{
    for (SwSide side = 0; side < SW_N_SIDES; side++) {
        guint girder = view->plan->edges[side].girder;
        double y = sw_plan_view_girder_y(view, girder), x = sw_plan_view_x(view, girder, 0);
        sw_canvas_line(view->canvas, x, y,
                       sw_plan_view_x(view, girder, sw_plan_length(view->plan, girder)), y,
                       SW_INK_SOFT, SW_PEN_CENTER);
        double end = sw_min(sw_plan_view_cross(view, 0, y - 6), sw_plan_view_cross(view, 0, y + 6));
        sw_canvas_label(view->canvas, end - 5, y,
                        SW_LABEL_RIGHT | SW_LABEL_SMALL | SW_LABEL_OPTIONAL, SW_INK_SOFT,
                        sw_format_printf(_("G%u"), girder + 1).text);
    }
}

/* The ends of the pours that meet at x, and how far the joint can move. */
static SwSpot find_joint(const SwGirderLayout *layout, double x)
{
    SwSpot joint = {.kind = SW_SPOT_DRAG, .value = x, .most = layout->length};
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

static void draw_joints(const SwPlanView *view)
{
    const SwGirderLayout *layout = &view->framing->girders.at[0];
    g_autofree SwLink *links = g_new0(SwLink, layout->cells.n);
    guint n = 0;
    for (guint i = 1; i < layout->cells.n; i++) {
        if (layout->cells.at[i].pour == layout->cells.at[i - 1].pour)
            continue;
        SwSpot joint = find_joint(layout, layout->cells.at[i].from);
        joint.girder = 1;
        sw_plan_view_add_spots(view, joint, sw_plan_view_cross(view, joint.value, view->top),
                               view->top, sw_plan_view_cross(view, joint.value, view->bottom),
                               view->bottom);
        links[n++] =
            (SwLink){.to = joint.value, .input = {.members = {joint.members[0]}}, .position = TRUE};
    }
    links[n++].to = layout->length;
    sw_draw_chain(view->canvas, (SwChain){.links = links,
                                          .n = n,
                                          .y = view->top - 22,
                                          .origin = sw_plan_view_girder_y(view, 0)});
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
    const double above = 56, below = 92, fixed = above + below + 50;
    g_autoptr(SwFraming) framing = sw_framing_new(scene->input);
    const SwGirderLayout *layout = &framing->girders.at[0];
    double height = sw_clamp((canvas->height - fixed) * 0.42, 70, 150);
    double stages = sw_min(canvas->height - fixed - height, 26.0 * layout->pours.n),
           margin = (canvas->height - fixed - height - stages) / 3;
    SwPlanView view = sw_plan_view_new(canvas, scene->view, framing,
                                       (SwRect){46, margin + above, canvas->width - 76, height});

    for (guint i = 0; i < layout->pours.n; i++)
        draw_pour(&view, i);
    draw_exterior_girders(&view);
    for (guint i = 0; i < layout->pours.n; i++)
        number_pour(&view, i);
    for (guint i = 0; i <= layout->spans.n; i++)
        sw_plan_view_add_line(&view, sw_girder_layout_support(layout, i), view.top - 8,
                              view.bottom + 12);
    sw_canvas_stroke(canvas, SW_INK_SOFT, SW_PEN_CENTER);
    draw_joints(&view);
    sw_plan_view_draw_spans(&view, framing->girders.n - 1, view.bottom + 40);
    sw_add_magnets(canvas, layout);
    sw_draw_title(canvas, canvas->width / 2, view.bottom + 54, _("Pour sequence"), NULL);
    draw_stages(canvas, layout, view.bottom + below + margin, stages);
    return TRUE;
}
