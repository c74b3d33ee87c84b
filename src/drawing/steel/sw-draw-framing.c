/* The framing plan. Each girder is a ribbon of its own panels, colored by their ratios. */
#include "drawing/steel/sw-draw-plan.h"
#include "items/steel-bridge/results/sw-panel-ratios.h"

/* Heights on the canvas. */
#define CHAIN_ROW 38 /* of each string of dimensions */
#define SKEW_ROW 14  /* of the supports' own skews */
#define TITLE_AND_KEY 90
#define WIDEST_RIBBON 18
#define LETTERED_RIBBON 12 /* the least that takes a ratio's text */
#define SHORTEST_LETTERED 26
#define BAY_ON_SCREEN 68
#define BAY_ON_PAPER 27
#define TALLEST_PRINT 760

/* Where the supports' skews differ, a line through one fraction of a span turns along the span. So
 * a place to add a frame is offered in this many parts of it, each with its own slant. */
#define PARTS_OF_A_SPAN 6

typedef struct {
    SwPlanView view;
    guint girder;  /* whose braces the upper chain gives */
    double ribbon; /* its width */
} Framing;

/* The rows of dimensions that a plain bridge does without. */
typedef struct {
    gboolean far_braces; /* the last girder's braces are not as the first one's */
    gboolean own_skews;  /* and so each girder has its own spans */
} Extras;

static gboolean have_like_braces(const SwFraming *framing, guint a, guint b)
{
    const SwBraces *ours = &framing->bracing.braces[a], *theirs = &framing->bracing.braces[b];
    for (guint i = 0; ours->n == theirs->n && i < ours->n; i++)
        if (fabs(ours->at[i].x - theirs->at[i].x) > SW_SAME_POSITION)
            return FALSE;
    return ours->n == theirs->n;
}

static Extras find_extras(const SwFraming *framing)
{
    return (Extras){.far_braces = !have_like_braces(framing, 0, framing->girders.n - 1),
                    .own_skews = !sw_plan_has_one_skew(&framing->plan)};
}

static double measure_above(Extras extras)
{
    return 18 + CHAIN_ROW + (extras.own_skews ? CHAIN_ROW : 0);
}

static double measure_below(Extras extras)
{
    return CHAIN_ROW + (extras.far_braces ? CHAIN_ROW : 0) + (extras.own_skews ? SKEW_ROW : 0) +
           TITLE_AND_KEY;
}

/* The deck's width, counted in its narrowest bays. */
static double count_widths(const SwPlan *plan)
{
    return sw_plan_get_widths(plan, 0).deck / sw_plan_narrowest_bay(plan);
}

void sw_list_framing_prints(gconstpointer input, double paper_height, GArray *prints)
{
    g_autoptr(SwFraming) framing = sw_framing_new(input);
    Extras extras = find_extras(framing);
    double margins = measure_above(extras) + measure_below(extras),
           usual = paper_height - measure_above((Extras){0}) - measure_below((Extras){0});
    SwPrint print = {
        .height = sw_min(margins + sw_max(usual, BAY_ON_PAPER * count_widths(&framing->plan)),
                         TALLEST_PRINT)};
    g_array_append_val(prints, print);
}

/* On whole pixels, which is both crisp and quick. */
static SwRect find_ribbon(const Framing *self, guint girder, double from, double to)
{
    const SwPlanView *view = &self->view;
    double left = sw_max(sw_plan_view_x(view, girder, from), -2),
           right = sw_min(sw_plan_view_x(view, girder, to), view->canvas->width + 2);
    return (SwRect){.x = round(left),
                    .y = round(sw_plan_view_girder_y(view, girder) - self->ribbon / 2),
                    .width = round(right) - round(left),
                    .height = self->ribbon};
}

static void add_rect(cairo_t *cr, SwRect area)
{
    if (area.width > 0)
        cairo_rectangle(cr, area.x, area.y, area.width, area.height);
}

static gboolean fails(double ratio)
{
    return !isnan(ratio) && sw_status_of_ratio(ratio) == SW_STATUS_FAIL;
}

static void fill_panels(const Framing *self, guint girder, const GArray *panels)
{
    SwCanvas *canvas = self->view.canvas;
    const SwRatedPanel *first = (const SwRatedPanel *)panels->data, *end = first + panels->len;
    gboolean any_fails = FALSE;
    for (const SwRatedPanel *panel = first; panel < end; panel++) {
        add_rect(canvas->cr, find_ribbon(self, girder, panel->extent.from, panel->extent.to));
        sw_canvas_fill(canvas, sw_ratio_ink(panel->ratio));
        any_fails |= fails(panel->ratio);
    }
    for (const SwRatedPanel *panel = first; any_fails && panel < end; panel++)
        if (fails(panel->ratio))
            add_rect(canvas->cr, find_ribbon(self, girder, panel->extent.from, panel->extent.to));
    if (any_fails)
        sw_canvas_hatch(canvas, SW_INK_FAIL);
}

static void letter_panels(const Framing *self, guint girder, const GArray *panels)
{
    SwCanvas *canvas = self->view.canvas;
    double least = sw_canvas_measure(canvas, SW_LABEL_SMALL, sw_format_ratio(0, 2).text) + 5;
    for (guint i = 0; i < panels->len; i++) {
        const SwRatedPanel *panel = &g_array_index(panels, SwRatedPanel, i);
        SwRect area = find_ribbon(self, girder, panel->extent.from, panel->extent.to);
        if (area.width < least || isnan(panel->ratio))
            continue;
        SwText text = sw_format_ratio(panel->ratio, 2);
        int flags = SW_LABEL_SMALL | SW_LABEL_OPTIONAL;
        if (fails(panel->ratio))
            flags |= SW_LABEL_BOLD | SW_LABEL_BACKED;
        if (sw_canvas_measure(canvas, flags, text.text) + 5 <= area.width)
            sw_canvas_label(canvas, area.x + area.width / 2, area.y + area.height / 2, flags,
                            fails(panel->ratio) ? SW_INK_FAIL : SW_INK_LINE, text.text);
    }
}

/* While an edit is being calculated the results are of the bridge before it. They still serve if
 * its girders are where they were. */
static const SwBridgeAnalysis *find_ratings(const SwScene *scene, const SwPlan *plan)
{
    const SwBridgeAnalysis *analysis = sw_scene_get_analysis(scene);
    if (!analysis || analysis->framing->girders.n != plan->girders)
        return NULL;
    for (guint girder = 0; girder < plan->girders; girder++)
        if (fabs(analysis->framing->girders.at[girder].length - sw_plan_length(plan, girder)) > 1)
            return NULL;
    return analysis;
}

static void draw_girder(const Framing *self, const SwBridgeAnalysis *analysis, guint girder,
                        gboolean chosen)
{
    SwCanvas *canvas = self->view.canvas;
    SwRect whole = find_ribbon(self, girder, 0, sw_plan_length(self->view.plan, girder));
    g_autoptr(GArray) panels = analysis ? sw_rate_panels(analysis, girder, SW_NO_POUR) : NULL;
    SwRect name = sw_canvas_label(canvas, sw_max(whole.x - 8, 30), whole.y + whole.height / 2,
                                  SW_LABEL_RIGHT | SW_LABEL_SMALL | SW_LABEL_OPTIONAL |
                                      SW_LABEL_BACKED | (chosen ? SW_LABEL_BOLD : 0),
                                  chosen ? SW_INK_ACCENT : SW_INK_SOFT,
                                  sw_format_printf(_("G%u"), girder + 1).text);

    /* Paper has no colors to tell a girder from a bay. */
    gboolean heavy = chosen || (canvas->theme == SW_THEME_PAPER && self->ribbon >= LETTERED_RIBBON);

    /* In a close view the girder runs off to the left, and stops short of its name. */
    cairo_save(canvas->cr);
    cairo_rectangle(canvas->cr, name.width > 0 ? ceil(name.x + name.width) + 4 : 0, 0,
                    canvas->width, canvas->height);
    cairo_clip(canvas->cr);
    add_rect(canvas->cr, whole);
    sw_canvas_fill(canvas, SW_INK_BAND);
    if (panels)
        fill_panels(self, girder, panels);
    if (panels && self->ribbon >= LETTERED_RIBBON)
        letter_panels(self, girder, panels);
    add_rect(canvas->cr, (SwRect){whole.x - 0.5, whole.y - 0.5, whole.width + 1, whole.height + 1});
    sw_canvas_stroke(canvas, chosen ? SW_INK_ACCENT : SW_INK_LINE,
                     heavy ? SW_PEN_HEAVY : SW_PEN_MEDIUM);
    cairo_restore(canvas->cr);
    sw_canvas_add_spot(canvas,
                       (SwSpot){.kind = SW_SPOT_GIRDER,
                                .area = {whole.x - 32, whole.y, whole.width + 32, whole.height},
                                .girder = girder + 1});
}

typedef enum {
    AT_A_SUPPORT,
    CROSS_FRAME,
    STRUTS,
    TEMPORARY_BRACE,
    TEMPORARY_STRUTS,
    N_STYLES
} FrameStyle;

static const struct {
    SwInk ink;
    SwPen pen;
    const char *name; /* in the key */
} styles[N_STYLES] = {
    [AT_A_SUPPORT] = {SW_INK_LINE, SW_PEN_HEAVY, NULL},
    [CROSS_FRAME] = {SW_INK_LINE, SW_PEN_MEDIUM, N_("diaphragm")},
    [STRUTS] = {SW_INK_LINE, SW_PEN_DOTTED, N_("struts")},
    [TEMPORARY_BRACE] = {SW_INK_SECOND, SW_PEN_HEAVY_DASHED, N_("temporary brace")},
    [TEMPORARY_STRUTS] = {SW_INK_SECOND, SW_PEN_DOTTED, N_("temporary struts")},
};

static FrameStyle find_style(const SwFraming *framing, const SwCrossFrame *frame)
{
    if (frame->type == SW_FRAME_STRUTS)
        return frame->temporary ? TEMPORARY_STRUTS : STRUTS;
    if (frame->temporary)
        return TEMPORARY_BRACE;
    return framing->bracing.lines.at[frame->line].diaphragm ? CROSS_FRAME : AT_A_SUPPORT;
}

/* Returns a bit for each style that the bridge has. */
static guint draw_frames(const Framing *self)
{
    const SwPlanView *view = &self->view;
    const SwBracingPlan *bracing = &view->framing->bracing;
    guint found = 0;
    for (FrameStyle style = 0; style < N_STYLES; style++) {
        for (guint i = 0; i < bracing->frames.n; i++) {
            const SwCrossFrame *frame = &bracing->frames.at[i];
            if (find_style(view->framing, frame) != style)
                continue;
            found |= 1U << style;
            cairo_new_sub_path(view->canvas->cr);
            for (SwSide side = 0; side < SW_N_SIDES; side++)
                cairo_line_to(view->canvas->cr,
                              sw_plan_view_x(view, frame->bay + side, frame->x[side]),
                              sw_plan_view_girder_y(view, frame->bay + side));
        }
        /* Beside narrow girders they are lighter, or the plan would be a mere grid. */
        gboolean light = style == CROSS_FRAME && self->ribbon < LETTERED_RIBBON;
        sw_canvas_stroke(view->canvas, styles[style].ink, light ? SW_PEN_THIN : styles[style].pen);
    }
    return found;
}

/* A line across the ribbon at each brace that holds, which is where panels end. */
static void divide_ribbons(const Framing *self)
{
    const SwPlanView *view = &self->view;
    for (guint girder = 0; girder < view->plan->girders; girder++) {
        const SwBraces *braces = &view->framing->bracing.braces[girder];
        for (guint i = 0; i < braces->n; i++) {
            SwRect place = find_ribbon(self, girder, braces->at[i].x, braces->at[i].x);
            if (braces->at[i].holds && place.width == 0)
                cairo_rectangle(view->canvas->cr, place.x - 0.5, place.y, 1, place.height);
        }
    }
    sw_canvas_fill(view->canvas, SW_INK_LINE);
}

/* The positions on a bay's left girder from which a frame reaches the right one. */
static SwInterval find_room(const SwFraming *framing, guint bay)
{
    const SwPlan *plan = &framing->plan;
    SwInterval room = {.to = sw_plan_length(plan, bay)};
    if (framing->input->cross_frames.layout == SW_LAYOUT_SQUARE) {
        room.from = sw_max(room.from, sw_plan_square(plan, 0, bay + 1, bay));
        room.to =
            sw_min(room.to, sw_plan_square(plan, sw_plan_length(plan, bay + 1), bay + 1, bay));
    }
    return room;
}

static SwSpot name_skew(guint support)
{
    return (SwSpot){.kind = SW_SPOT_EDIT, .element = "support", .field = "skew", .index = support};
}

static SwSpot name_frame(const SwFraming *framing, const SwCrossFrame *frame)
{
    const SwDiaphragmInput *diaphragm = framing->bracing.lines.at[frame->line].diaphragm;
    SwSpot spot = name_skew(frame->line);
    if (diaphragm) {
        SwInterval room = find_room(framing, frame->bay);
        double x = frame->x[SW_LEFT], length = sw_plan_length(&framing->plan, frame->bay);
        spot = (SwSpot){.kind = SW_SPOT_DRAG,
                        .members = {&diaphragm->at},
                        .girder = frame->bay + 1,
                        .value = x,
                        .least = sw_min(x, sw_max(room.from, SW_FOOT)),
                        .most = sw_max(x, sw_min(room.to, length - SW_FOOT))};
    }
    spot.bay = frame->bay + 1;
    spot.removable = TRUE;
    return spot;
}

static void add_frame_spots(const SwPlanView *view)
{
    const SwBracingPlan *bracing = &view->framing->bracing;
    for (guint i = 0; i < bracing->frames.n; i++) {
        const SwCrossFrame *frame = &bracing->frames.at[i];
        sw_plan_view_add_spots(view, name_frame(view->framing, frame),
                               sw_plan_view_x(view, frame->bay, frame->x[SW_LEFT]),
                               sw_plan_view_girder_y(view, frame->bay),
                               sw_plan_view_x(view, frame->bay + 1, frame->x[SW_RIGHT]),
                               sw_plan_view_girder_y(view, frame->bay + 1));
    }
}

static void add_places_for_frames(const SwPlanView *view, guint bay)
{
    const SwPlan *plan = view->plan;
    SwInterval room = find_room(view->framing, bay);
    gboolean square = view->framing->input->cross_frames.layout == SW_LAYOUT_SQUARE;
    guint parts = square || sw_plan_has_one_skew(plan) ? 1 : plan->spans * PARTS_OF_A_SPAN;
    double top = sw_plan_view_girder_y(view, bay), step = sw_plan_length(plan, bay) / parts;
    for (guint i = 0; i < parts; i++) {
        double middle = (i + 0.5) * step;
        double left = i > 0 ? sw_plan_view_x(view, bay, i * step) : 0,
               right =
                   i + 1 < parts ? sw_plan_view_x(view, bay, (i + 1) * step) : view->canvas->width;
        double slant = sw_plan_view_x(view, bay + 1, sw_plan_carry(plan, middle, bay, bay + 1)) -
                       sw_plan_view_x(view, bay, middle);
        sw_canvas_add_spot(
            view->canvas,
            (SwSpot){.kind = SW_SPOT_ADD,
                     .area = {left, top, right - left, sw_plan_view_girder_y(view, bay + 1) - top},
                     .element = "diaphragm",
                     .field = "at",
                     .girder = bay + 1,
                     .bay = bay + 1,
                     .start = sw_plan_station(plan, bay, 0),
                     .least = room.from,
                     .most = room.to,
                     .value = square ? 0 : slant});
    }
}

/* A frame snaps to the middle of a panel, and a square one to a bearing of the next girder. */
static void add_magnets(const SwPlanView *view, guint bay)
{
    const SwGirderLayout *layout = &view->framing->girders.at[bay];
    gboolean square = layout->input->cross_frames.layout == SW_LAYOUT_SQUARE;
    sw_add_magnets(view->canvas, layout);
    for (guint i = 0; i < layout->panels.n; i++)
        sw_canvas_add_magnet(view->canvas, bay + 1,
                             (layout->panels.at[i].from + layout->panels.at[i].to) / 2);
    for (guint i = 1; square && i < view->plan->spans; i++)
        sw_canvas_add_magnet(
            view->canvas, bay + 1,
            sw_plan_square(view->plan, sw_plan_support(view->plan, bay + 1, i), bay + 1, bay));
}

static void draw_edges_and_supports(const SwPlanView *view)
{
    const double beyond = 10;
    const SwPlan *plan = view->plan;
    const double heights[] = {view->top, view->bottom};
    for (SwSide side = 0; side < SW_N_SIDES; side++)
        sw_canvas_line(view->canvas, sw_plan_view_cross(view, 0, heights[side]), heights[side],
                       sw_plan_view_cross(view, sw_plan_length(plan, 0), heights[side]),
                       heights[side], SW_INK_SOFT, SW_PEN_THIN);
    for (guint i = 0; i <= plan->spans; i++) {
        double x = plan->supports[i].station, top = view->top - beyond,
               bottom = view->bottom + beyond;
        sw_plan_view_add_line(view, x, top, bottom);
        sw_plan_view_add_spots(view, name_skew(i), sw_plan_view_cross(view, x, top), top,
                               sw_plan_view_cross(view, x, bottom), bottom);
    }
    sw_canvas_stroke(view->canvas, SW_INK_SOFT, SW_PEN_CENTER);
}

static SwText describe_bay(const SwPlan *plan, guint bay)
{
    return sw_format_printf(_("Bay %u: %s"), bay + 1,
                            sw_format_feet_inches(plan->bays[bay].spacing).text);
}

static double measure_bay_labels(SwCanvas *canvas, const SwPlan *plan)
{
    double widest = 0;
    for (guint bay = 0; bay + 1 < plan->girders; bay++)
        widest =
            sw_max(widest, sw_canvas_measure(canvas, SW_LABEL_SMALL, describe_bay(plan, bay).text));
    return widest;
}

static void label_bays(const SwPlanView *view)
{
    const SwPlan *plan = view->plan;
    for (guint bay = 0; bay + 1 < plan->girders; bay++) {
        double y = (sw_plan_view_girder_y(view, bay) + sw_plan_view_girder_y(view, bay + 1)) / 2;
        double x = sw_max(sw_plan_view_cross(view, sw_plan_length(plan, 0), y - 7),
                          sw_plan_view_cross(view, sw_plan_length(plan, 0), y + 7));
        if (x <= view->canvas->axis.right + 1)
            sw_canvas_edit(view->canvas, x + 8, y,
                           SW_LABEL_LEFT | SW_LABEL_SMALL | SW_LABEL_OPTIONAL,
                           describe_bay(plan, bay).text,
                           (SwSpot){.element = "bay", .field = "spacing", .index = bay});
    }
}

static void name_chain(const SwPlanView *view, guint girder, double y)
{
    sw_canvas_label(view->canvas, sw_plan_view_x(view, girder, 0) - 8, y,
                    SW_LABEL_RIGHT | SW_LABEL_SMALL | SW_LABEL_OPTIONAL, SW_INK_SOFT,
                    sw_format_printf(_("G%u"), girder + 1).text);
}

/* The input behind a brace: a diaphragm, in the bay to the girder's right if it is in both. */
static SwSpot find_brace_input(const SwFraming *framing, guint girder, double x)
{
    SwSpot input = {0};
    for (guint i = 0; i < framing->bracing.frames.n; i++) {
        const SwCrossFrame *frame = &framing->bracing.frames.at[i];
        const SwDiaphragmInput *diaphragm = framing->bracing.lines.at[frame->line].diaphragm;
        if (diaphragm && (girder == frame->bay || girder == frame->bay + 1) &&
            fabs(frame->x[girder - frame->bay] - x) <= SW_SAME_POSITION &&
            (!input.members[0] || girder == frame->bay))
            input =
                (SwSpot){.members = {&diaphragm->at}, .girder = girder + 1, .bay = frame->bay + 1};
    }
    return input;
}

/* From support to support, by way of every brace. */
static void draw_brace_chain(const SwPlanView *view, guint girder, double y)
{
    const SwGirderLayout *layout = &view->framing->girders.at[girder];
    const SwBraces *braces = &layout->braces;
    g_autofree SwLink *links = g_new0(SwLink, braces->n + layout->spans.n);
    guint n = 0;
    for (guint span = 0, i = 0; span < layout->spans.n; span++) {
        const SwStretch *extent = &layout->spans.at[span];
        for (; i < braces->n && braces->at[i].x < extent->to - SW_SAME_POSITION; i++)
            if (braces->at[i].x > extent->from + SW_SAME_POSITION)
                links[n++] =
                    (SwLink){.to = braces->at[i].x,
                             .input = find_brace_input(view->framing, girder, braces->at[i].x),
                             .position = TRUE};
        links[n++].to = extent->to;
    }
    sw_draw_chain(view->canvas, (SwChain){.links = links,
                                          .n = n,
                                          .start = sw_plan_station(view->plan, girder, 0),
                                          .y = y,
                                          .origin = sw_plan_view_girder_y(
                                              view, y < view->top ? 0 : view->plan->girders - 1)});
}

static SwText describe_skew(double skew)
{
    return sw_format_printf(_("Skew %s°"), sw_format_digits(skew / SW_DEGREE, 4).text);
}

/* Returns the height at which they end. */
static double draw_dimensions(const Framing *self, Extras extras)
{
    const SwPlanView *view = &self->view;
    const SwPlan *plan = view->plan;
    guint last = plan->girders - 1;
    double y = view->top - 22;

    draw_brace_chain(view, self->girder, y);
    if (extras.far_braces || extras.own_skews || self->girder > 0)
        name_chain(view, self->girder, y);
    if (extras.own_skews) {
        sw_plan_view_draw_spans(view, 0, y - CHAIN_ROW);
        name_chain(view, 0, y - CHAIN_ROW);
    }
    y = view->bottom + CHAIN_ROW;
    if (extras.far_braces) {
        draw_brace_chain(view, last, y);
        name_chain(view, last, y);
        y += CHAIN_ROW;
    }
    sw_plan_view_draw_spans(view, last, y);
    if (!extras.own_skews)
        return y;
    name_chain(view, last, y);
    for (guint i = 0; i <= plan->spans; i++)
        sw_canvas_edit(view->canvas, sw_plan_view_x(view, last, sw_plan_support(plan, last, i)),
                       y + 5, SW_LABEL_TOP | SW_LABEL_SMALL | SW_LABEL_OPTIONAL,
                       describe_skew(plan->supports[i].skew).text, name_skew(i));
    return y + SKEW_ROW;
}

static void draw_title(const SwPlanView *view, Extras extras, double y)
{
    SwCanvas *canvas = view->canvas;
    const SwPlan *plan = view->plan;
    const int flags = SW_LABEL_TOP | SW_LABEL_SMALL;
    SwSpot skew = {.element = "framing", .field = "skew"};
    sw_draw_title(canvas, canvas->width / 2, y, _("Framing plan"), NULL);
    if (extras.own_skews) {
        sw_canvas_label(canvas, canvas->width / 2, y + 22, flags, SW_INK_SOFT,
                        _("Width is not to scale"));
        return;
    }
    for (guint i = 0; i <= plan->spans; i++)
        if (plan->supports[i].input && plan->supports[i].input->skew.given)
            skew = name_skew(i);
    sw_canvas_edit(canvas, canvas->width / 2 - 6, y + 22, flags | SW_LABEL_RIGHT,
                   describe_skew(plan->supports[0].skew).text, skew);
    sw_canvas_label(canvas, canvas->width / 2 + 6, y + 22, flags | SW_LABEL_LEFT, SW_INK_SOFT,
                    _("Width is not to scale"));
}

static void draw_swatch(SwCanvas *canvas, SwInk ink, double x, double y)
{
    cairo_rectangle(canvas->cr, x, y - 6, 16, 12);
    sw_canvas_shape(canvas, ink, SW_INK_SOFT, SW_PEN_THIN);
    if (ink == SW_INK_FAIL_FILL) {
        cairo_rectangle(canvas->cr, x, y - 6, 16, 12);
        sw_canvas_hatch(canvas, SW_INK_FAIL);
    }
}

/* The ratios' fills, and then the styles of frame, if there is more than one to tell apart. */
static void draw_key(SwCanvas *canvas, guint found, double y)
{
    enum { N_FILLS = SW_INK_FAIL_FILL - SW_INK_LOW_FILL + 1 };
    const char *words[N_FILLS + N_STYLES] = {_("to 0.50"), _("to 0.85"), _("to 1.00"), _("fails")};
    const double sign = 21;
    double width = 0, entries = 0;
    for (FrameStyle style = CROSS_FRAME; found >= 1U << STRUTS && style < N_STYLES; style++)
        if (found >> style & 1U)
            words[N_FILLS + style] = _(styles[style].name);
    for (size_t i = 0; i < G_N_ELEMENTS(words); i++) {
        width += words[i] ? sign + sw_canvas_measure(canvas, SW_LABEL_SMALL, words[i]) : 0;
        entries += words[i] != NULL;
    }
    double gap = sw_clamp((canvas->width - width) / (entries + 1), 2, 17),
           x = sw_max((canvas->width - width - gap * (entries - 1)) / 2, 2);
    for (guint i = 0; i < G_N_ELEMENTS(words); i++) {
        if (!words[i])
            continue;
        if (i < N_FILLS)
            draw_swatch(canvas, (SwInk)(SW_INK_LOW_FILL + i), x, y);
        else
            sw_canvas_line(canvas, x, y, x + 16, y, styles[i - N_FILLS].ink,
                           styles[i - N_FILLS].pen);
        x += sign + gap +
             sw_canvas_label(canvas, x + sign, y, SW_LABEL_LEFT | SW_LABEL_SMALL, SW_INK_SOFT,
                             words[i])
                 .width;
    }
}

/* Where the panels are too short for their ratios, it is narrow, and reads more as a girder. */
static double choose_ribbon(const SwPlanView *view)
{
    const SwGirderLayout *first = &view->framing->girders.at[0];
    double bay = sw_plan_narrowest_bay(view->plan) * sw_plan_view_scale_across(view),
           panel = first->length / first->panels.n * sw_axis_scale(&view->canvas->axis);
    if (panel < SHORTEST_LETTERED || bay < 1.8 * LETTERED_RIBBON)
        return round(sw_clamp(0.3 * bay, 2, LETTERED_RIBBON - 3));
    return round(sw_clamp(0.36 * bay, LETTERED_RIBBON, WIDEST_RIBBON));
}

gboolean sw_draw_framing(SwCanvas *canvas, const SwScene *scene)
{
    const double left = 46;
    g_autoptr(SwFraming) framing = sw_framing_new(scene->input);
    const SwPlan *plan = &framing->plan;
    const SwBridgeAnalysis *analysis = find_ratings(scene, plan);
    Extras extras = find_extras(framing);
    double above = measure_above(extras), room = canvas->height - above - measure_below(extras);
    double height = sw_clamp(room, 40, sw_max(BAY_ON_SCREEN * count_widths(plan), 150));
    SwRect area = {.x = left,
                   .y = above + (room - height) / 2,
                   .width = canvas->width - left - measure_bay_labels(canvas, plan) - 18,
                   .height = height};
    Framing self = {.view = sw_plan_view_new(canvas, scene->view, framing, area),
                    .girder = sw_view_get_girder(scene->view, plan->girders)};
    const SwPlanView *view = &self.view;
    self.ribbon = choose_ribbon(view);

    for (guint bay = 0; bay + 1 < plan->girders; bay++) {
        add_places_for_frames(view, bay);
        add_magnets(view, bay);
    }
    draw_edges_and_supports(view);
    double end = draw_dimensions(&self, extras);
    guint found = draw_frames(&self);
    for (guint girder = 0; girder < plan->girders; girder++)
        draw_girder(&self, analysis, girder, scene->view->girder > 0 && girder == self.girder);
    divide_ribbons(&self);
    add_frame_spots(view);
    label_bays(view);
    draw_title(view, extras, end + 16);
    draw_key(canvas, found, end + 74);
    return TRUE;
}
