/* The ways in which a steel bridge's inputs can contradict one another, but for its framing. */
#include "items/steel-bridge/input/sw-bridge-input.h"

#define SHORTEST_POUR SW_FOOT

SwText sw_describe_position(double x)
{
    return sw_format_printf("%s ft", sw_format_digits(x / SW_FOOT, 6).text);
}

static gboolean validate_position(const double *position, double length, GArray *conflicts)
{
    if (*position <= length + SW_SAME_POSITION)
        return TRUE;
    sw_conflicts_add(conflicts, position,
                     _("this is beyond the end of the bridge; write at most %s"),
                     sw_describe_position(length).text);
    return FALSE;
}

static void validate_pour(const SwBridgeInput *input, guint index, GArray *conflicts)
{
    const SwPourInput *pour = &input->pours.at[index];
    double low = sw_min(pour->from, pour->to), high = sw_max(pour->from, pour->to);
    if (high - low < SHORTEST_POUR - SW_ROUNDING_LENGTH) {
        sw_conflicts_add(conflicts, &pour->to,
                         _("the pour is shorter than 1 ft; move its end away from %s"),
                         sw_describe_position(pour->from).text);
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
                index + 1, i + 1, sw_describe_position(from).text, sw_describe_position(to).text);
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
                         sw_describe_position(steel->from).text);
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

static void validate_splice(const SwBridgeInput *input, const SwSpliceInput *splice,
                            GArray *conflicts)
{
    double length = sw_bridge_input_get_length(input);
    if (splice->at <= SW_SAME_POSITION || splice->at >= length - SW_SAME_POSITION)
        sw_conflicts_add(
            conflicts, &splice->at,
            _("the splice is not within the bridge; write more than 0 ft and less than %s"),
            sw_describe_position(length).text);
    if (!sw_bolts_are_standard(&splice->bolts))
        sw_conflicts_add(
            conflicts, &splice->bolts.diameter,
            _("this is not a bolt size; write one from 5/8 in to 1 1/2 in, in eighths"));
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

void sw_bridge_input_validate(const SwBridgeInput *input, GArray *conflicts)
{
    double length = sw_bridge_input_get_length(input);
    sw_wind_validate(&input->wind, input->rules, conflicts);
    if (input->bearings.n > 0)
        validate_bearing(input->bearings.at, conflicts);
    for (guint i = 0; input->in_service.n > 0 && i < input->in_service.at->details.n; i++)
        if (input->in_service.at->details.at[i].at.given)
            validate_position(&input->in_service.at->details.at[i].at.value, length, conflicts);
    for (guint i = 0; i < input->deck_steel.n; i++)
        validate_deck_steel(&input->deck_steel.at[i], &input->deck, length, conflicts);
    for (guint i = 0; i < input->pours.n; i++)
        if (validate_position(&input->pours.at[i].from, length, conflicts) &&
            validate_position(&input->pours.at[i].to, length, conflicts))
            validate_pour(input, i, conflicts);
    for (guint i = 0; i < input->line_loads.n; i++)
        validate_line_loads(input, i, conflicts);
    for (guint i = 0; i < input->splices.n; i++)
        validate_splice(input, &input->splices.at[i], conflicts);
}
