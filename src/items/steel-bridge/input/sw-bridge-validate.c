/* The ways in which a steel bridge's inputs can contradict one another. */
#include "items/steel-bridge/input/sw-bridge-input.h"

#define SHORTEST_POUR SW_FOOT

/* Over the bolt's diameter. Larger holes that leave no flange fail the check of its net section. */
#define TIGHTEST_HOLE (1.0 / 16)

static SwText feet(double x)
{
    return sw_format_printf("%s ft", sw_format_digits(x / SW_FOOT, 6).text);
}

static gboolean validate_position(const double *position, double length, GArray *conflicts)
{
    if (*position <= length + SW_SAME_POSITION)
        return TRUE;
    sw_conflicts_add(conflicts, position,
                     _("this is beyond the end of the bridge; write at most %s"),
                     feet(length).text);
    return FALSE;
}

/* Returns whether every segment makes a section. */
static gboolean validate_segments(const SwBridgeInput *input, double length, GArray *conflicts)
{
    gboolean sections = TRUE;
    double start = 0;
    for (guint i = 0; i < input->segments.n; i++) {
        const SwSegmentInput *segment = &input->segments.at[i];
        sections &= sw_segment_validate(segment, conflicts);
        if (!validate_position(&segment->to, length, conflicts))
            continue;
        if (segment->to <= start + SW_SAME_POSITION)
            sw_conflicts_add(conflicts, &segment->to,
                             _("the segment ends before it has started; list segments in order, "
                               "and write more than %s"),
                             feet(start).text);
        else if (i + 1 == input->segments.n && segment->to < length - SW_SAME_POSITION)
            sw_conflicts_add(
                conflicts, &segment->to,
                _("the segments stop short of the last support; write %s, or add a segment"),
                feet(length).text);
        start = sw_max(start, segment->to);
    }
    return sections;
}

static void validate_pour(const SwBridgeInput *input, guint index, GArray *conflicts)
{
    const SwPourInput *pour = &input->pours.at[index];
    double low = sw_min(pour->from, pour->to), high = sw_max(pour->from, pour->to);
    if (high - low < SHORTEST_POUR - 1e-9) {
        sw_conflicts_add(conflicts, &pour->to,
                         _("the pour is shorter than 1 ft; move its end away from %s"),
                         feet(pour->from).text);
        return;
    }
    for (guint i = 0; i < index; i++) {
        const SwPourInput *other = &input->pours.at[i];
        double from = sw_max(low, sw_min(other->from, other->to)),
               to = sw_min(high, sw_max(other->from, other->to));
        if (to - from > SW_SAME_POSITION) {
            sw_conflicts_add(
                conflicts, pour->from >= from && pour->from <= to ? &pour->from : &pour->to,
                _("pour %u overlaps pour %u between %s and %s; make them meet at a joint"),
                index + 1, i + 1, feet(from).text, feet(to).text);
            return;
        }
    }
}

static void validate_deck_steel(const SwDeckSteelInput *steel, const SwDeckInput *deck,
                                double length, GArray *conflicts)
{
    double slab = deck->thickness - deck->sacrificial;
    if (validate_position(&steel->to, length, conflicts) &&
        steel->to <= steel->from + SW_SAME_POSITION)
        sw_conflicts_add(conflicts, &steel->to,
                         _("the bars end before they start; write more than %s"),
                         feet(steel->from).text);
    if (steel->depth > slab)
        sw_conflicts_add(conflicts, &steel->depth,
                         _("the bars are below the slab; write at most %s"),
                         sw_format_quantity(slab, "in").text);
}

static void validate_line_loads(const SwBridgeInput *input, guint index, GArray *conflicts)
{
    const SwLineLoadsInput *line = &input->line_loads.at[index];
    for (const SwLineLoadsInput *other = input->line_loads.at; other < line; other++) {
        if (other->girder == line->girder &&
            ((other->typed.concrete.given && line->typed.concrete.given) ||
             (other->typed.forms.given && line->typed.forms.given))) {
            sw_conflicts_add(conflicts, &line->girder,
                             _("this girder’s load is already replaced; give each load once"));
            return;
        }
    }
}

static double narrowest_flange_at(const SwBridgeInput *input, double x)
{
    double narrowest = INFINITY;
    for (guint i = 0; i < input->segments.n; i++) {
        double start = i > 0 ? input->segments.at[i - 1].to : 0;
        if (x >= start - SW_SAME_POSITION && x <= input->segments.at[i].to + SW_SAME_POSITION) {
            SwSection section = sw_segment_get_section(&input->segments.at[i]).geometry;
            narrowest = sw_min(
                narrowest, sw_min(section.flange[SW_TOP].width, section.flange[SW_BOTTOM].width));
        }
    }
    return narrowest;
}

static void validate_splice(const SwBridgeInput *input, const SwSpliceInput *splice,
                            gboolean sections, GArray *conflicts)
{
    double length = sw_bridge_input_get_length(input);
    if (splice->at <= SW_SAME_POSITION || splice->at >= length - SW_SAME_POSITION)
        sw_conflicts_add(
            conflicts, &splice->at,
            _("the splice is not within the bridge; write more than 0 ft and less than %s"),
            feet(length).text);
    if (!sw_bolts_are_standard(&splice->bolts))
        sw_conflicts_add(
            conflicts, &splice->bolts.diameter,
            _("this is not a bolt size; write one from 5/8 in to 1 1/2 in, in eighths"));
    else if (sections &&
             splice->holes_across * (sw_bolts_nominal_diameter(&splice->bolts) + TIGHTEST_HOLE) >=
                 narrowest_flange_at(input, splice->at))
        sw_conflicts_add(conflicts, &splice->holes_across,
                         _("the holes are as wide as the flange; write fewer"));
}

static void validate_bracing(const SwBridgeInput *input, gboolean sections, GArray *conflicts)
{
    double least_web = INFINITY, thickest_top = 0;
    for (guint i = 0; sections && i < input->segments.n; i++) {
        SwSection section = sw_segment_get_section(&input->segments.at[i]).geometry;
        least_web = sw_min(least_web, section.web_depth);
        thickest_top = sw_max(thickest_top, section.flange[SW_TOP].thickness);
    }
    sw_cross_frames_validate(&input->cross_frames, least_web, conflicts);
    if (input->bracket.depth.given &&
        input->bracket.depth.value < thickest_top + input->bracket.foot / 2)
        sw_conflicts_add(conflicts, &input->bracket.depth,
                         _("the foot would be in the top flange; write a greater depth"));
}

static void validate_bearing(const SwBearing *bearing, GArray *conflicts)
{
    if (bearing->width.given != bearing->thickness.given)
        sw_conflicts_add(conflicts, bearing->width.given ? &bearing->thickness : &bearing->width,
                         _("a stiffener needs a width and a thickness; give this one too"));
    else if (bearing->width.given && bearing->clip >= bearing->width.value)
        sw_conflicts_add(conflicts, &bearing->clip,
                         _("the clip is as wide as the stiffener; write less"));
}

static void validate_in_service(const SwBridgeInput *input, double length, gboolean sections,
                                GArray *conflicts)
{
    const SwInServiceInput *service = input->in_service.at;
    double least_depth = INFINITY;
    for (guint i = 0; sections && i < input->segments.n; i++)
        least_depth =
            sw_min(least_depth, sw_segment_get_section(&input->segments.at[i]).geometry.web_depth);
    sw_in_service_validate(service,
                           sw_some(sw_widths_from_inputs(&input->framing, &input->deck, NULL).deck),
                           least_depth, conflicts);
    for (guint i = 0; i < service->details.n; i++)
        if (service->details.at[i].at.given)
            validate_position(&service->details.at[i].at.value, length, conflicts);
}

void sw_bridge_validate(gconstpointer data, GArray *conflicts)
{
    const SwBridgeInput *input = data;
    double length = sw_bridge_input_get_length(input);
    gboolean sections = validate_segments(input, length, conflicts);

    sw_deck_validate(&input->deck, input->framing.spacing, conflicts);
    sw_wind_validate(&input->wind, input->rules, conflicts);
    validate_bracing(input, sections, conflicts);
    if (sections && sw_bridge_input_get_cross(input).top_flange.width >= input->framing.spacing)
        sw_conflicts_add(conflicts, &input->framing.spacing,
                         _("the girders’ flanges touch; write a wider spacing"));
    if (input->bearings.n > 0)
        validate_bearing(input->bearings.at, conflicts);
    if (input->in_service.n > 0)
        validate_in_service(input, length, sections, conflicts);
    for (guint i = 0; i < input->deck_steel.n; i++)
        validate_deck_steel(&input->deck_steel.at[i], &input->deck, length, conflicts);
    for (guint i = 0; i < input->diaphragms.n; i++)
        validate_position(&input->diaphragms.at[i].at, length, conflicts);
    for (guint i = 0; i < input->pours.n; i++)
        if (validate_position(&input->pours.at[i].from, length, conflicts) &&
            validate_position(&input->pours.at[i].to, length, conflicts))
            validate_pour(input, i, conflicts);
    for (guint i = 0; i < input->line_loads.n; i++)
        validate_line_loads(input, i, conflicts);
    for (guint i = 0; i < input->splices.n; i++)
        validate_splice(input, &input->splices.at[i], sections, conflicts);
}
