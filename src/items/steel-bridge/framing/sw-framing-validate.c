/* The ways in which the inputs can fail to make a framing. */
#include "items/steel-bridge/framing/sw-framing.h"

/* No girder has a span shorter than can be typed for girder 1. */
#define SHORTEST_SPAN (5 * SW_FOOT)

/* Over the bolt's diameter. Larger holes that leave no flange fail the check of its net section. */
#define TIGHTEST_HOLE (1.0 / 16)

typedef struct {
    const SwBridgeInput *input;
    SwPlan plan;
    GArray *conflicts;
} Validation;

static void need_girder(const Validation *bridge, gconstpointer member, guint number)
{
    if (number > bridge->plan.girders)
        sw_conflicts_add(bridge->conflicts, member,
                         _("there is no girder %u; write a number from 1 to %u"), number,
                         bridge->plan.girders);
}

static void need_bay(const Validation *bridge, gconstpointer member, guint number)
{
    if (number >= bridge->plan.girders)
        sw_conflicts_add(bridge->conflicts, member,
                         _("there is no bay %u between %u girders; write at most %u"), number,
                         bridge->plan.girders, bridge->plan.girders - 1);
}

static void need_line_bays(const Validation *bridge, const SwFrameLineInput *line)
{
    need_bay(bridge, &line->bays, sw_number_list_highest(line->bays));
    need_bay(bridge, &line->struts, sw_number_list_highest(line->struts));
}

/* The plan has the last of several elements for one bay, support or edge. */
static void validate_bays_and_edges(const Validation *bridge)
{
    const SwBridgeInput *input = bridge->input;
    for (guint i = 0; i < input->bays.n; i++) {
        const SwBayInput *bay = &input->bays.at[i];
        need_bay(bridge, &bay->number, (guint)bay->number);
        if ((guint)bay->number < bridge->plan.girders &&
            bridge->plan.bays[bay->number - 1].input != bay)
            sw_conflicts_add(bridge->conflicts, &bay->number,
                             _("bay %d is given again later; give each bay once"), bay->number);
    }
    for (guint i = 0; i < input->edges.n; i++)
        if (bridge->plan.edges[input->edges.at[i].side].input != &input->edges.at[i])
            sw_conflicts_add(
                bridge->conflicts, &input->edges.at[i].side,
                _("both edges are on this side; make one the left and the other the right"));
}

static void validate_support_numbers(const Validation *bridge)
{
    const SwSupportInput *fixed = NULL;
    guint count = bridge->plan.spans + 1;
    for (guint i = 0; i < bridge->input->supports.n; i++) {
        const SwSupportInput *support = &bridge->input->supports.at[i];
        if ((guint)support->number > count)
            sw_conflicts_add(bridge->conflicts, &support->number,
                             _("there is no support %d; write a number from 1 to %u"),
                             support->number, count);
        else if (bridge->plan.supports[support->number - 1].input != support)
            sw_conflicts_add(bridge->conflicts, &support->number,
                             _("support %d is given again later; give each support once"),
                             support->number);
        if (support->fixed && fixed)
            sw_conflicts_add(bridge->conflicts, &support->fixed,
                             _("support %d is fixed already; fix only one"), fixed->number);
        else if (support->fixed)
            fixed = support;
        need_line_bays(bridge, &support->frames);
    }
}

/* Spans change steadily across the bridge, so the last girder has the shortest that are not typed.
 */
static void validate_crossings(const Validation *bridge)
{
    const SwPlan *plan = &bridge->plan;
    guint last = plan->girders - 1;
    for (guint span = 0; span < plan->spans; span++) {
        double length = sw_plan_support(plan, last, span + 1) - sw_plan_support(plan, last, span);
        if (length > SHORTEST_SPAN - SW_SAME_POSITION)
            continue;
        const SwSupportInput *blamed = plan->supports[span + 1].input;
        if (!blamed || !blamed->skew.given)
            blamed = plan->supports[span].input;
        sw_conflicts_add(bridge->conflicts, &blamed->skew,
                         length <= 0 ? _("supports %u and %u cross before they reach girder %u; "
                                         "make their skews more alike, or the span longer")
                                     : _("supports %u and %u are under 5 ft apart at girder %u; "
                                         "make their skews more alike, or the span longer"),
                         span + 1, span + 2, last + 1);
    }
}

/* Returns whether there is a plan, with every girder, bay and support that the inputs name. */
static gboolean validate_plan(const Validation *bridge)
{
    const SwBridgeInput *input = bridge->input;
    guint before = bridge->conflicts->len;
    validate_bays_and_edges(bridge);
    validate_support_numbers(bridge);
    validate_crossings(bridge);
    for (guint i = 0; i < input->segments.n; i++) {
        const SwSegmentInput *segment = &input->segments.at[i];
        guint highest = sw_number_list_highest(segment->girders);
        need_girder(bridge, &segment->on, (guint)segment->on);
        need_girder(bridge, &segment->girders, highest);
        if (segment->girders && highest == 0 &&
            sw_number_list_read(segment->girders, bridge->plan.girders) == 0)
            sw_conflicts_add(
                bridge->conflicts, &segment->girders,
                _("the segment is part of no girder; name one, or remove the segment"));
    }
    for (guint i = 0; i < input->diaphragms.n; i++) {
        need_girder(bridge, &input->diaphragms.at[i].on, (guint)input->diaphragms.at[i].on);
        need_line_bays(bridge, &input->diaphragms.at[i].frames);
    }
    return bridge->conflicts->len == before;
}

static gboolean validate_position(const Validation *bridge, const double *position, int on)
{
    double length = sw_plan_length(&bridge->plan, sw_girder_named(on));
    if (*position <= length + SW_SAME_POSITION)
        return TRUE;
    if (sw_plan_has_one_skew(&bridge->plan))
        sw_conflicts_add(bridge->conflicts, position,
                         _("this is beyond the end of the bridge; write at most %s"),
                         sw_describe_position(length).text);
    else
        sw_conflicts_add(bridge->conflicts, position,
                         _("this is beyond the end of girder %u; write at most %s, or measure it "
                           "on another girder"),
                         sw_girder_named(on) + 1, sw_describe_position(length).text);
    return FALSE;
}

static gboolean is_blamed(const Validation *bridge, gconstpointer member)
{
    for (guint i = 0; i < bridge->conflicts->len; i++)
        if (g_array_index(bridge->conflicts, SwConflict, i).member == member)
            return TRUE;
    return FALSE;
}

/* A girder's segments must follow one another to its end. Each is judged along its own `on`. */
static void validate_run(const Validation *bridge, SwNumberSet named, guint girder)
{
    const SwBridgeInput *input = bridge->input;
    const SwSegmentInput *last = NULL;
    double reached = 0; /* on girder 1 */
    for (const SwSegmentInput *segment = input->segments.at;
         segment < input->segments.at + input->segments.n; segment++) {
        if (!sw_segment_serves(input, segment, named, girder))
            continue;
        last = segment;
        guint on = sw_girder_named(segment->on);
        double start = sw_plan_carry(&bridge->plan, reached, 0, on);
        if (is_blamed(bridge, &segment->to))
            continue;
        if (segment->to <= start + SW_SAME_POSITION)
            sw_conflicts_add(bridge->conflicts, &segment->to,
                             _("the segment ends before it has started; list segments in order, "
                               "and write more than %s"),
                             sw_describe_position(start).text);
        else
            reached = sw_plan_carry(&bridge->plan, segment->to, on, 0);
    }
    if (!last || is_blamed(bridge, &last->to))
        return;
    double length = sw_plan_length(&bridge->plan, sw_girder_named(last->on));
    if (last->to >= length - SW_SAME_POSITION)
        return;
    if (named != 0)
        sw_conflicts_add(bridge->conflicts, &last->to,
                         _("the segments of girder %u stop short of the last support; write %s, or "
                           "add a segment"),
                         girder + 1, sw_describe_position(length).text);
    else
        sw_conflicts_add(
            bridge->conflicts, &last->to,
            _("the segments stop short of the last support; write %s, or add a segment"),
            sw_describe_position(length).text);
}

/* Returns whether every girder has a section from end to end. */
static gboolean validate_segments(const Validation *bridge)
{
    const SwBridgeInput *input = bridge->input;
    guint before = bridge->conflicts->len;
    SwNumberSet named = sw_segments_named_girders(input),
                bare = sw_number_list_read("all", bridge->plan.girders) & ~named;
    for (guint i = 0; i < input->segments.n; i++) {
        sw_segment_validate(&input->segments.at[i], bridge->conflicts);
        validate_position(bridge, &input->segments.at[i].to, input->segments.at[i].on);
        if (!input->segments.at[i].girders)
            bare = 0;
    }
    for (guint girder = 0; girder < bridge->plan.girders; girder++)
        validate_run(bridge, named, girder);
    if (bare != 0) {
        g_autofree char *numbers = sw_number_set_describe(bare);
        sw_conflicts_add(bridge->conflicts, &input->segments.at[input->segments.n - 1].girders,
                         _("this leaves a girder without a section (%s); name it in a segment, or "
                           "add a segment that names no girders"),
                         numbers);
    }
    return bridge->conflicts->len == before;
}

static const void *find_own_member(const SwCrossFramesInput *own)
{
    if (own->type != SW_NO_CHOICE)
        return &own->type;
    if (own->chord || own->chord_area.given)
        return own->chord ? (const void *)&own->chord : &own->chord_area;
    if (own->diagonal || own->diagonal_area.given)
        return own->diagonal ? (const void *)&own->diagonal : &own->diagonal_area;
    return own->shape ? &own->shape : NULL;
}

static void validate_own_member(char *const *angle, const SwOptional *area, gboolean used,
                                gboolean known, GArray *conflicts)
{
    if (*angle && area->given)
        sw_conflicts_add(conflicts, area,
                         _("the member also has an angle; give an angle or an area, not both"));
    else if (!used && (*angle || area->given))
        sw_conflicts_add(conflicts, *angle ? (gconstpointer)angle : area,
                         _("no frame in this line has such a member; leave this out"));
    else if (used && !known)
        sw_conflicts_add(
            conflicts, angle,
            _("the frame lacks this member; give an angle such as L4x4x3/8, or its area"));
}

static void validate_line(const Validation *bridge, const SwFrameLineInput *line)
{
    const SwCrossFramesInput *own = &line->own,
                             all = sw_frame_line_get_members(bridge->input, line);
    SwNumberSet struts = sw_number_list_read(line->struts, bridge->plan.girders - 1);
    gboolean frames = (sw_number_list_read(line->bays, bridge->plan.girders - 1) & ~struts) != 0;
    gboolean beams = frames && all.type == SW_FRAME_BEAM, trusses = frames && !beams;
    if (!find_own_member(own) && struts == 0)
        return;
    if (find_own_member(own) && !sw_cross_frames_are_described(&bridge->input->cross_frames)) {
        sw_conflicts_add(bridge->conflicts, find_own_member(own),
                         _("the cross-frames are not described; give their usual type and members, "
                           "or leave this out"));
        return;
    }
    validate_own_member(&own->chord, &own->chord_area, trusses || struts != 0,
                        all.chord || all.chord_area.given, bridge->conflicts);
    validate_own_member(&own->diagonal, &own->diagonal_area, trusses,
                        all.diagonal || all.diagonal_area.given, bridge->conflicts);
    if (beams && !all.shape)
        sw_conflicts_add(bridge->conflicts, &own->shape,
                         _("the diaphragm has no shape; give one such as C15x33.9"));
    else if (!beams && own->shape)
        sw_conflicts_add(bridge->conflicts, &own->shape,
                         _("only the type beam has a shape; give that type, or leave this out"));
}

static void validate_lines(const Validation *bridge)
{
    const SwBridgeInput *input = bridge->input;
    for (guint i = 0; i < input->supports.n; i++)
        validate_line(bridge, &input->supports.at[i].frames);
    for (guint i = 0; i < input->diaphragms.n; i++) {
        validate_position(bridge, &input->diaphragms.at[i].at, input->diaphragms.at[i].on);
        validate_line(bridge, &input->diaphragms.at[i].frames);
    }
}

/* The extremes of the sections. */
typedef struct {
    double least_web, thickest_top;
} Plates;

static Plates measure_plates(const SwBridgeInput *input)
{
    Plates plates = {.least_web = INFINITY};
    for (guint i = 0; i < input->segments.n; i++) {
        SwSection section = sw_segment_get_section(&input->segments.at[i]).geometry;
        plates.least_web = sw_min(plates.least_web, section.web_depth);
        plates.thickest_top = sw_max(plates.thickest_top, section.flange[SW_TOP].thickness);
    }
    return plates;
}

static void validate_own_beam(const Validation *bridge, const SwFrameLineInput *line,
                              double least_web)
{
    if (line->own.shape && sw_beam_shape_find(line->own.shape, NULL)->depth > least_web)
        sw_conflicts_add(bridge->conflicts, &line->own.shape,
                         _("this is deeper than the girder’s web; give a shallower shape"));
}

static void validate_depths(const Validation *bridge, Plates plates)
{
    const SwBridgeInput *input = bridge->input;
    sw_cross_frames_validate(&input->cross_frames, plates.least_web, bridge->conflicts);
    for (guint i = 0; i < input->supports.n; i++)
        validate_own_beam(bridge, &input->supports.at[i].frames, plates.least_web);
    for (guint i = 0; i < input->diaphragms.n; i++)
        validate_own_beam(bridge, &input->diaphragms.at[i].frames, plates.least_web);
    if (input->bracket.depth.given &&
        input->bracket.depth.value < plates.thickest_top + input->bracket.foot / 2)
        sw_conflicts_add(bridge->conflicts, &input->bracket.depth,
                         _("the foot would be in the top flange; write a greater depth"));
    if (input->in_service.n > 0)
        sw_in_service_validate(input->in_service.at,
                               sw_some(sw_plan_get_widths(&bridge->plan, 0).deck), plates.least_web,
                               bridge->conflicts);
}

/* The top flange of a girder's first segment. */
static double find_top_width(const SwBridgeInput *input, SwNumberSet named, guint girder)
{
    const SwSegmentInput *segment = input->segments.at;
    while (!sw_segment_serves(input, segment, named, girder))
        segment++;
    return sw_segment_get_section(segment).geometry.flange[SW_TOP].width;
}

static void validate_clearances(const Validation *bridge)
{
    const SwBridgeInput *input = bridge->input;
    SwNumberSet named = sw_segments_named_girders(input);
    for (guint i = 0; i + 1 < bridge->plan.girders; i++) {
        const SwGirderBay *bay = &bridge->plan.bays[i];
        const double *typed = bay->input ? &bay->input->spacing : &input->framing.spacing;
        if ((find_top_width(input, named, i) + find_top_width(input, named, i + 1)) / 2 >=
                bay->spacing &&
            !is_blamed(bridge, typed))
            sw_conflicts_add(bridge->conflicts, typed,
                             _("the girders’ flanges touch; write a wider spacing"));
    }
}

/* Of one girder, on either side of a position that is typed along girder 1. */
static double find_narrowest_flange(const Validation *bridge, SwNumberSet named, guint girder,
                                    double x)
{
    const SwBridgeInput *input = bridge->input;
    double narrowest = INFINITY, start = 0;
    for (const SwSegmentInput *segment = input->segments.at;
         segment < input->segments.at + input->segments.n; segment++) {
        if (!sw_segment_serves(input, segment, named, girder))
            continue;
        double end = sw_plan_carry(&bridge->plan, segment->to, sw_girder_named(segment->on), 0);
        if (x >= start - SW_SAME_POSITION && x <= end + SW_SAME_POSITION) {
            SwSection section = sw_segment_get_section(segment).geometry;
            narrowest = sw_min(
                narrowest, sw_min(section.flange[SW_TOP].width, section.flange[SW_BOTTOM].width));
        }
        start = end;
    }
    return narrowest;
}

static void validate_holes(const Validation *bridge, const SwSpliceInput *splice)
{
    SwNumberSet named = sw_segments_named_girders(bridge->input);
    double narrowest = INFINITY;
    for (guint girder = 0; girder < (named != 0 ? bridge->plan.girders : 1); girder++)
        narrowest = sw_min(narrowest, find_narrowest_flange(bridge, named, girder, splice->at));
    if (sw_bolts_are_standard(&splice->bolts) &&
        splice->holes_across * (sw_bolts_nominal_diameter(&splice->bolts) + TIGHTEST_HOLE) >=
            narrowest)
        sw_conflicts_add(bridge->conflicts, &splice->holes_across,
                         _("the holes are as wide as the flange; write fewer"));
}

void sw_framing_validate(const SwBridgeInput *input, GArray *conflicts)
{
    Validation bridge = {.input = input, .conflicts = conflicts};
    sw_plan_init(&bridge.plan, input);
    if (!validate_plan(&bridge))
        return;
    gboolean sections = validate_segments(&bridge);
    sw_deck_validate(&input->deck, sw_plan_narrowest_bay(&bridge.plan), conflicts);
    validate_depths(&bridge, sections ? measure_plates(input) : (Plates){.least_web = INFINITY});
    validate_lines(&bridge);
    if (!sections)
        return;
    validate_clearances(&bridge);
    for (guint i = 0; i < input->splices.n; i++)
        validate_holes(&bridge, &input->splices.at[i]);
}
