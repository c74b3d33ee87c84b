/* The whole width of a bridge in section, over a detail of one overhang. */
#include "drawing/steel/sw-draw-section.h"
#include "drawing/sw-dimension.h"

/* Sizes in inches, for the picture only. */
#define WALKWAY_DEPTH 2.5
#define GUARD_RAIL 20.0
#define RAIL_HEIGHT 3.0

typedef struct {
    SwCanvas *canvas;
    const SwPlan *plan;
    const SwSteelSection *const *sections;
    const SwEdgeView *edge;
    gboolean of_bridge; /* its bays, edges and girders can be picked one by one */
    SwFrame frame;
    double seat, soffit, underside; /* below the top of the slab */
} Width;

static double find_between(const SwPlan *plan)
{
    return plan->offsets[plan->girders - 1];
}

/* The offset of a point `beyond` the exterior girder of one side. */
static double find_outside(const SwPlan *plan, SwSide side, double beyond)
{
    return side == SW_LEFT ? -beyond : find_between(plan) + beyond;
}

static double place_outside(const Width *view, SwSide side, double beyond)
{
    return sw_frame_x(&view->frame, find_outside(view->plan, side, beyond));
}

static gboolean has_like_girders(const Width *view)
{
    for (guint girder = 1; girder < view->plan->girders; girder++)
        if (view->sections[girder] != view->sections[0])
            return FALSE;
    return TRUE;
}

/* Where the edges are alike, the bracket's detail says all that there is to say of both. */
static gboolean shows_falsework(const Width *view)
{
    return view->plan->edges[SW_LEFT].input || view->plan->edges[SW_RIGHT].input;
}

static void draw_deck(const Width *view)
{
    const SwPlan *plan = view->plan;
    const SwFrame *frame = &view->frame;
    cairo_t *cr = view->canvas->cr;
    double t = view->edge->cross->deck->thickness;
    double left = find_outside(plan, SW_LEFT, plan->edges[SW_LEFT].overhang),
           right = find_outside(plan, SW_RIGHT, plan->edges[SW_RIGHT].overhang);

    sw_frame_line_to(cr, frame, left, 0);
    sw_frame_line_to(cr, frame, left, view->soffit);
    for (guint i = 0; i < plan->girders; i++) {
        double half = view->sections[i]->geometry.flange[SW_TOP].width / 2;
        double from = sw_max(plan->offsets[i] - half, left),
               to = sw_min(plan->offsets[i] + half, right);
        sw_frame_line_to(cr, frame, from, i == 0 ? view->soffit : t);
        sw_frame_line_to(cr, frame, from, view->seat);
        sw_frame_line_to(cr, frame, to, view->seat);
        sw_frame_line_to(cr, frame, to, i + 1 == plan->girders ? view->soffit : t);
    }
    sw_frame_line_to(cr, frame, right, view->soffit);
    sw_frame_line_to(cr, frame, right, 0);
    cairo_close_path(cr);
    sw_canvas_concrete(view->canvas, SW_INK_CONCRETE);
}

static void draw_girders(const Width *view)
{
    SwCanvas *canvas = view->canvas;
    const SwFrame *frame = &view->frame;
    double top = sw_frame_y(frame, view->seat), bottom = sw_frame_y(frame, view->underside);
    for (guint i = 0; i < view->plan->girders; i++) {
        const SwSection *section = &view->sections[i]->geometry;
        double x = sw_frame_x(frame, view->plan->offsets[i]),
               half = sw_max(section->flange[SW_BOTTOM].width * frame->scale / 2, 5);
        sw_canvas_line(canvas, x, frame->y - 6, x, bottom + 10, SW_INK_SOFT, SW_PEN_CENTER);
        sw_path_section(canvas->cr, section, x, top, frame->scale);
        sw_canvas_shape(canvas, SW_INK_STEEL, SW_INK_LINE, SW_PEN_MEDIUM);
        if (view->of_bridge)
            sw_canvas_add_spot(canvas, (SwSpot){.kind = SW_SPOT_GIRDER,
                                                .area = {x - half, top, 2 * half, bottom - top},
                                                .girder = i + 1});
    }
}

/* Beside each web, where there is room: the girder's number and its depth. */
static void name_girders(const Width *view)
{
    const SwPlan *plan = view->plan;
    for (guint i = 0; i < plan->girders; i++) {
        const SwSection *section = &view->sections[i]->geometry;
        gboolean last = i + 1 == plan->girders;
        int flags = SW_LABEL_SMALL | SW_LABEL_OPTIONAL | (last ? SW_LABEL_RIGHT : SW_LABEL_LEFT);
        double room = plan->bays[last ? i - 1 : i].spacing * view->frame.scale - 12;
        SwText text = sw_format_printf(_("G%u"), i + 1);
        SwText longer = sw_format_printf("%s\n%s", text.text,
                                         section->shape ? section->shape->name
                                                        : sw_format_inches(section->depth).text);
        if (section->depth * view->frame.scale > 34 &&
            sw_canvas_measure(view->canvas, flags, longer.text) <
                (i + 2 >= plan->girders ? room / 2 : room))
            text = longer;
        sw_canvas_label(view->canvas, sw_frame_x(&view->frame, plan->offsets[i]) + (last ? -5 : 5),
                        sw_frame_y(&view->frame, view->seat + section->depth / 2), flags,
                        SW_INK_SOFT, text.text);
    }
}

static double find_rail(const Width *view, SwSide side)
{
    const SwEdge *edge = &view->plan->edges[side];
    return edge->rail_on_girder ? 0 : edge->overhang + view->edge->cross->loads->machine_offset;
}

static double find_reach(const Width *view, SwSide side)
{
    const SwEdge *edge = &view->plan->edges[side];
    if (!shows_falsework(view))
        return edge->overhang;
    return sw_max(edge->overhang + edge->walkway, find_rail(view, side));
}

/* The walkway, its bracket and the screed's rail. */
static void draw_falsework(const Width *view, SwSide side)
{
    SwCanvas *canvas = view->canvas;
    const SwFrame *frame = &view->frame;
    const SwEdge *edge = &view->plan->edges[side];
    const SwSection *section = &view->sections[edge->girder]->geometry;
    double web = place_outside(view, side, section->web_thickness / 2),
           tip = place_outside(view, side, find_reach(view, side)),
           rail = place_outside(view, side, find_rail(view, side));
    double beam = sw_frame_y(frame, view->soffit + WALKWAY_DEPTH),
           foot = sw_frame_y(frame,
                             view->seat + section->depth - section->flange[SW_BOTTOM].thickness);
    double words = place_outside(view, side, sw_min(find_rail(view, side), edge->overhang));
    double wheel = frame->y - sw_max(RAIL_HEIGHT * frame->scale, 4);

    cairo_move_to(canvas->cr, web, beam);
    cairo_line_to(canvas->cr, tip, beam);
    if (edge->walkway > 0)
        cairo_rel_line_to(canvas->cr, 0, -GUARD_RAIL * frame->scale);
    cairo_move_to(canvas->cr, web, foot);
    cairo_line_to(canvas->cr,
                  place_outside(view, side, sw_max(edge->overhang, find_rail(view, side))), beam);
    cairo_move_to(canvas->cr, rail, edge->rail_on_girder ? sw_frame_y(frame, view->seat) : beam);
    cairo_line_to(canvas->cr, rail, wheel);
    sw_canvas_stroke(canvas, SW_INK_SECOND, SW_PEN_MEDIUM);
    cairo_arc(canvas->cr, rail, wheel, 2.5, 0, 2 * G_PI);
    sw_canvas_shape(canvas, SW_INK_GROUND, SW_INK_SECOND, SW_PEN_MEDIUM);
    sw_canvas_label(
        canvas, words + (side == SW_LEFT ? 7 : -7), frame->y - 12,
        SW_LABEL_SMALL | SW_LABEL_OPTIONAL | (side == SW_LEFT ? SW_LABEL_LEFT : SW_LABEL_RIGHT),
        SW_INK_SECOND, edge->rail_on_girder ? _("rail on girder") : _("rail on brackets"));
}

static void dimension_edge(const Width *view, SwSide side, double y)
{
    const SwEdge *edge = &view->plan->edges[side];
    const SwEdgeView inputs = {.cross = view->edge->cross, .side = side, .alone = view->of_bridge};
    double coping = place_outside(view, side, edge->overhang),
           soffit = sw_frame_y(&view->frame, view->soffit);
    sw_draw_horizontal_dimension_of(
        view->canvas,
        (SwDimension){.from = place_outside(view, side, 0),
                      .to = coping + (side == SW_LEFT ? -1 : 1) * SW_HAIR,
                      .at = y,
                      .origin = {sw_frame_y(&view->frame, view->underside) + 8, soffit},
                      .text = sw_format_feet_inches(edge->overhang).text},
        sw_edge_view_get_overhang(&inputs));
    if (!shows_falsework(view))
        return;

    double post = place_outside(view, side, edge->overhang + edge->walkway),
           above = view->frame.y - 22;
    SwText text = sw_format_printf(_("%s walkway"), sw_format_feet_inches(edge->walkway).text);
    if (edge->walkway > 0)
        sw_draw_horizontal_dimension(
            view->canvas,
            (SwDimension){.from = coping,
                          .to = post,
                          .at = above,
                          .origin = {view->frame.y, soffit - GUARD_RAIL * view->frame.scale}});
    sw_canvas_edit(view->canvas, (coping + post) / 2, above - 4, SW_LABEL_BOTTOM | SW_LABEL_SMALL,
                   edge->walkway > 0 ? text.text : _("no walkway"),
                   sw_edge_view_get_walkway(&inputs));
}

static SwSpot name_bay(guint bay)
{
    return (SwSpot){.kind = SW_SPOT_EDIT, .element = "bay", .field = "spacing", .index = bay};
}

/* The space between two girders edits that bay alone. */
static void add_bay_spots(const Width *view)
{
    const SwFrame *frame = &view->frame;
    for (guint bay = 0; bay + 1 < view->plan->girders; bay++) {
        SwSpot spot = name_bay(bay);
        spot.area =
            (SwRect){sw_frame_x(frame, view->plan->offsets[bay]), sw_frame_y(frame, view->seat),
                     view->plan->bays[bay].spacing * frame->scale,
                     (view->underside - view->seat) * frame->scale};
        sw_canvas_add_spot(view->canvas, spot);
    }
}

static gboolean has_typed_bay(const SwPlan *plan)
{
    for (guint bay = 0; bay + 1 < plan->girders; bay++)
        if (plan->bays[bay].input)
            return TRUE;
    return FALSE;
}

/* Two inputs share this line, so it is set as several labels. */
static void dimension_equal_bays(const Width *view, double y, double origin)
{
    SwCanvas *canvas = view->canvas;
    const SwPlan *plan = view->plan;
    const SwFramingInput *inputs = view->edge->cross->framing;
    double first = view->frame.x, last = place_outside(view, SW_RIGHT, 0), width = 0;
    const struct {
        SwText text;
        gconstpointer member;
    } parts[] = {
        {sw_format_printf(_("%u girders"), plan->girders), &inputs->girders},
        {sw_format_printf(_("@ %s"), sw_format_feet_inches(plan->bays[0].spacing).text),
         &inputs->spacing},
        {sw_format_printf("= %s", sw_format_feet_inches(find_between(plan)).text), NULL},
    };
    size_t n = G_N_ELEMENTS(parts) - (plan->girders == 2);

    sw_draw_horizontal_dimension(
        canvas, (SwDimension){.from = first, .to = last, .at = y, .origin = {origin, origin}});
    for (size_t i = 0; i < n; i++)
        width += sw_canvas_measure(canvas, 0, parts[i].text.text) + 6;
    double x = (first + last - width) / 2 + 3;
    for (size_t i = 0; i < n; i++)
        x += sw_canvas_input(canvas, x, y - 1, SW_LABEL_LEFT | SW_LABEL_BOTTOM, parts[i].text.text,
                             parts[i].member)
                 .width +
             6;
}

/* A chain goes by the canvas's axis, which this figure has only for the while. */
static void dimension_each_bay(const Width *view, double y, double origin)
{
    const SwPlan *plan = view->plan;
    SwLink links[SW_MOST_GIRDERS - 1];
    for (guint bay = 0; bay + 1 < plan->girders; bay++)
        links[bay] = (SwLink){.to = plan->offsets[bay + 1], .input = name_bay(bay)};
    view->canvas->axis = (SwAxis){
        .left = view->frame.x, .right = place_outside(view, SW_RIGHT, 0), .to = find_between(plan)};
    sw_draw_chain(view->canvas,
                  (SwChain){.links = links, .n = plan->girders - 1, .y = y, .origin = origin});
    view->canvas->axis = (SwAxis){0};
}

static void draw_whole_width(const Width *view)
{
    SwCanvas *canvas = view->canvas;
    const SwPlan *plan = view->plan;
    double left = plan->edges[SW_LEFT].overhang, right = plan->edges[SW_RIGHT].overhang;
    double underside = sw_frame_y(&view->frame, view->underside), y = underside + 34;
    gboolean plain = has_like_girders(view) && !has_typed_bay(plan) && !shows_falsework(view);
    SwText total = sw_format_printf(_("%s out to out"),
                                    sw_format_feet_inches(left + find_between(plan) + right).text);

    if (view->of_bridge)
        add_bay_spots(view);
    draw_deck(view);
    draw_girders(view);
    sw_draw_horizontal_dimension(canvas, (SwDimension){.from = place_outside(view, SW_LEFT, left),
                                                       .to = place_outside(view, SW_RIGHT, right),
                                                       .at = view->frame.y - 22,
                                                       .origin = {view->frame.y, view->frame.y},
                                                       .text = total.text});
    for (SwSide side = 0; side < SW_N_SIDES; side++) {
        dimension_edge(view, side, y);
        if (shows_falsework(view))
            draw_falsework(view, side);
    }
    if (has_typed_bay(plan))
        dimension_each_bay(view, y, underside + 8);
    else
        dimension_equal_bays(view, y, underside + 8);
    if (!plain)
        name_girders(view);
    sw_draw_title(canvas, canvas->width / 2, y + 14,
                  plain ? _("Typical section") : _("Section, looking up-station"), NULL);
}

static void draw_coping_detail(SwCanvas *canvas, const SwEdgeView *view, SwRect area)
{
    const SwCrossSection *cross = view->cross;
    const SwSteelSection *steel = view->steel;
    const char *remark = sw_edge_view_get_name(view);
    const SwDeckInput *deck = cross->deck;
    const SwSection *section = &steel->geometry;
    double o = cross->widths.overhang, t = deck->thickness, seat = sw_steel_top(cross),
           half = section->flange[SW_TOP].width / 2;
    double cut = half + 16, soffit = t + sw_cross_section_overhang_extra(cross),
           depth = seat + section->depth;
    double scale =
        sw_min((area.height - (remark ? 82 : 66)) / depth, (area.width - 330) / (o + cut));
    SwFrame frame = {area.x + area.width / 2 + (o - cut) * scale / 2, area.y + 34, scale};
    double coping = sw_frame_x(&frame, -o), edge = sw_frame_x(&frame, cut),
           underside = sw_frame_y(&frame, depth);
    g_autofree char *name = sw_steel_section_dup_name(steel);

    sw_canvas_line(canvas, frame.x, frame.y - 6, frame.x, underside + 8, SW_INK_SOFT,
                   SW_PEN_CENTER);
    sw_draw_exterior(canvas, &frame, cross, section, cut, SW_INK_CONCRETE);
    sw_draw_horizontal_dimension_of(
        canvas,
        (SwDimension){
            frame.x, coping, frame.y - 16, {frame.y, frame.y}, sw_format_feet_inches(o).text, NULL},
        sw_edge_view_get_overhang(view));
    sw_draw_vertical_dimension(
        canvas,
        (SwDimension){frame.y,
                      sw_frame_y(&frame, soffit),
                      coping - 18,
                      {coping, coping},
                      sw_format_printf(_("%s at coping"), sw_format_inches(soffit).text).text,
                      NULL});
    sw_draw_vertical_dimension(
        canvas, (SwDimension){frame.y,
                              sw_frame_y(&frame, t),
                              edge + 22,
                              {edge + 3, edge + 3},
                              sw_format_printf(_("%s slab"), sw_format_inches(t).text).text,
                              &deck->thickness});

    double haunch_x = sw_frame_x(&frame, half), haunch_y = sw_frame_y(&frame, (t + seat) / 2),
           note_y = sw_max(haunch_y + 26, frame.y + t * scale / 2 + 24);
    sw_canvas_arrow(canvas, haunch_x + 24, note_y, haunch_x, haunch_y, SW_INK_SOFT, SW_PEN_THIN);
    sw_canvas_input(canvas, haunch_x + 28, note_y, SW_LABEL_LEFT,
                    sw_format_printf(_("%s haunch"), sw_format_inches(deck->haunch).text).text,
                    &deck->haunch);
    double web_y = sw_max(sw_frame_y(&frame, seat + 0.62 * section->depth), note_y + 20);
    sw_canvas_arrow(canvas, frame.x + 34, web_y, frame.x + section->web_thickness * scale / 2,
                    web_y, SW_INK_SOFT, SW_PEN_THIN);
    sw_canvas_label(canvas, frame.x + 38, web_y, SW_LABEL_LEFT, SW_INK_LINE, name);
    double tip = sw_frame_x(&frame, -sw_max(half, section->flange[SW_BOTTOM].width / 2));
    sw_draw_vertical_dimension(canvas, (SwDimension){sw_frame_y(&frame, seat),
                                                     underside,
                                                     sw_min(tip - 18, (tip + coping) / 2),
                                                     {sw_frame_x(&frame, -half), tip},
                                                     sw_format_inches(section->depth).text,
                                                     NULL});
    sw_draw_title(canvas, area.x + area.width / 2, underside + 12, _("Overhang"), remark);
}

static void draw_both(Width view)
{
    const double above = 50, below = 74;
    SwCanvas *canvas = view.canvas;
    const SwCrossSection *cross = view.edge->cross;
    double left = find_reach(&view, SW_LEFT),
           width = left + find_between(view.plan) + find_reach(&view, SW_RIGHT);
    view.seat = sw_steel_top(cross);
    view.soffit = cross->deck->thickness + sw_cross_section_overhang_extra(cross);
    for (guint i = 0; i < view.plan->girders; i++)
        view.underside = sw_max(view.underside, view.seat + view.sections[i]->geometry.depth);

    double scale = sw_min((canvas->width - 160) / width,
                          (canvas->height * 0.52 - above - below) / view.underside);
    double first = above + view.underside * scale + below,
           second = sw_min(canvas->height - first - 4, 400),
           margin = (canvas->height - first - second) / 3;
    view.frame = (SwFrame){.x = (canvas->width - width * scale) / 2 + left * scale,
                           .y = margin + above,
                           .scale = scale};
    draw_whole_width(&view);
    draw_coping_detail(canvas, view.edge, (SwRect){0, first + 2 * margin, canvas->width, second});
}

void sw_draw_bridge_section(SwCanvas *canvas, const SwPlan *plan,
                            const SwSteelSection *const *sections, const SwEdgeView *edge)
{
    draw_both((Width){
        .canvas = canvas, .plan = plan, .sections = sections, .edge = edge, .of_bridge = TRUE});
}

void sw_draw_cross_section(SwCanvas *canvas, const SwCrossSection *cross,
                           const SwSteelSection *section)
{
    g_return_if_fail(cross->girders >= 2 && cross->girders <= SW_MOST_GIRDERS);
    const SwEdgeView edge = {.cross = cross, .steel = section};
    const SwSteelSection *sections[SW_MOST_GIRDERS] = {NULL};
    SwPlan plan = {.girders = (guint)cross->girders};
    for (guint i = 0; i < plan.girders; i++) {
        sections[i] = section;
        plan.offsets[i] = i * cross->widths.spacing;
        if (i > 0)
            plan.bays[i - 1].spacing = cross->widths.spacing;
    }
    plan.edges[SW_LEFT] = (SwEdge){.overhang = cross->widths.overhang};
    plan.edges[SW_RIGHT] = (SwEdge){.girder = plan.girders - 1, .overhang = cross->widths.overhang};
    draw_both((Width){.canvas = canvas, .plan = &plan, .sections = sections, .edge = &edge});
}
