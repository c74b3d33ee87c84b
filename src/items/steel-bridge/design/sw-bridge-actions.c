#include "items/steel-bridge/design/sw-bridge-actions.h"

#include "items/steel-bridge/analysis/service/sw-service.h"
#include "items/steel-bridge/results/sw-bridge-diagram.h"

/* The exterior girder whose brackets have the more torque. */
static const SwGirderLayout *find_bracketed_girder(const SwFraming *framing)
{
    double torques[SW_N_SIDES] = {0};
    for (SwSide side = 0; side < SW_N_SIDES; side++) {
        SwTorques parts =
            sw_bracket_torques(&framing->girders.at[framing->plan.edges[side].girder].cross, NULL);
        for (int i = 0; i < SW_N_TORQUES; i++)
            torques[side] += parts.of[i];
    }
    return &framing->girders.at[framing->plan.edges[torques[SW_RIGHT] > torques[SW_LEFT]].girder];
}

/* The strut is taken to run from the foot to the screed rail. */
static SwProposal *make_bracket(gconstpointer data, const SwResults *results)
{
    const SwBridgeInput *input = data;
    const SwConstructionLoadsInput *loads = &input->loads;
    g_autoptr(SwFraming) framing = sw_framing_new(input);
    const SwGirderLayout *girder = find_bracketed_girder(framing);
    const SwCrossSection cross = girder->cross;
    SwProposal *bracket = sw_proposal_new("overhang-bracket");
    double s = input->bracket.spacing, b = cross.widths.overhang, c = cross.widths.walkway,
           rail = b + loads->machine_offset;
    double forms = loads->coping_forms * b + loads->walkway * c, depth = INFINITY;
    for (guint i = 0; i < girder->sections.n; i++)
        depth = sw_min(depth, girder->sections.at[i]->geometry.web_depth);
    depth = sw_min(depth, sw_optional_or(input->bracket.depth, depth));
    if (b < 3)
        return sw_proposal_say(bracket, _("The deck has no overhang for a bracket to carry."));

    sw_proposal_set(bracket, "id", "bracket");
    sw_proposal_set(bracket, "name", _("Overhang bracket"));
    sw_proposal_set_number(bracket, "geometry.spacing", s, "ft");
    sw_proposal_set_number(bracket, "geometry.overhang", b, "ft");
    sw_proposal_set_number(bracket, "geometry.walkway", c, "ft");
    sw_proposal_set_number(bracket, "geometry.depth", depth, "in");
    sw_proposal_set_number(bracket, "geometry.strut-angle",
                           ceil(sw_clamp(atan2(depth, rail) / SW_DEGREE, 5, 80)) * SW_DEGREE,
                           "deg");
    sw_proposal_set_number(bracket, "concrete.thickness",
                           input->deck.thickness + sw_cross_section_overhang_extra(&cross), "in");
    sw_proposal_set_number(bracket, "concrete.unit-weight", input->deck.density, "pcf");
    sw_proposal_set_number(bracket, "forms.weight", forms * s, "lb");
    if (forms > 0)
        sw_proposal_set_number(
            bracket, "forms.arm",
            (loads->coping_forms * b * b / 2 + loads->walkway * c * (b + c / 2)) / forms, "ft");
    sw_proposal_set_number(
        bracket, "screed.load",
        cross.widths.rail_on_girder ? 0 : loads->machine * sw_min(s / loads->machine_length, 1),
        "lb");
    sw_proposal_set_number(bracket, "screed.arm", rail, "ft");
    return sw_proposal_say(bracket, _("Bracket added. Give its maker’s ratings and strut angle"));
}

static void copy_section(SwProposal *splice, const char *side, const SwSteelSection *section,
                         SwOptional stiffener_spacing)
{
    static const char *const plates[] = {"top-width",     "top-thickness", "web-depth",
                                         "web-thickness", "bottom-width",  "bottom-thickness"},
                             *const grades[] = {"top-grade", "grade", "bottom-grade"};
    const SwSection *s = &section->geometry;
    const double sizes[] = {
        s->flange[SW_TOP].width, s->flange[SW_TOP].thickness, s->web_depth,
        s->web_thickness,        s->flange[SW_BOTTOM].width,  s->flange[SW_BOTTOM].thickness};
    const SwGrade *steels[] = {section->flange_grade[SW_TOP], section->web_grade,
                               section->flange_grade[SW_BOTTOM]};
    if (s->shape)
        sw_proposal_set(splice, sw_format_printf("%s.shape", side).text, s->shape->name);
    for (size_t i = 0; !s->shape && i < G_N_ELEMENTS(plates); i++)
        sw_proposal_set_number(splice, sw_format_printf("%s.%s", side, plates[i]).text, sizes[i],
                               "in");
    for (size_t i = 0; i < G_N_ELEMENTS(grades); i++)
        if (i == 1 || steels[i] != steels[1])
            sw_proposal_set(splice, sw_format_printf("%s.%s", side, grades[i]).text,
                            steels[i]->name);
    if (stiffener_spacing.given)
        sw_proposal_set_number(splice, sw_format_printf("%s.stiffener-spacing", side).text,
                               stiffener_spacing.value, "ft");
}

static void copy_effects(SwProposal *splice, const char *element, const SwLoadEffects *effects,
                         double casting, const char *unit)
{
    static const char *const names[] = {"dc1",           "dc2",           "dw",
                                        "live-positive", "live-negative", "casting"};
    const double values[] = {effects->dc1,
                             effects->dc2,
                             effects->dw,
                             effects->lanes[SW_POSITIVE] * effects->live[SW_POSITIVE],
                             effects->lanes[SW_NEGATIVE] * effects->live[SW_NEGATIVE],
                             casting};
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++)
        sw_proposal_set_number(splice, sw_format_printf("%s.%s", element, names[i]).text,
                               sw_from_unit(round(10 * sw_to_unit(values[i], unit)) / 10, unit),
                               unit);
}

/* The unfactored value of the larger size, over every state of the pours. */
static double find_casting(const SwBridgeDiagram *diagram, SwCurve curve, double x)
{
    double worst = 0;
    for (guint i = 0; i < diagram->n; i++) {
        double larger = diagram->most[curve][i] >= -diagram->least[curve][i]
                            ? diagram->most[curve][i]
                            : diagram->least[curve][i];
        if (fabs(diagram->x[i] - x) <= SW_SAME_POSITION && fabs(larger) > fabs(worst))
            worst = larger;
    }
    return worst;
}

static double find_demand(const SwStation *station)
{
    return sw_max(
        sw_factor_effects(&station->moment, SW_OF_MOMENT, SW_STRENGTH_I, SW_POSITIVE, NULL).total,
        -sw_factor_effects(&station->moment, SW_OF_MOMENT, SW_STRENGTH_I, SW_NEGATIVE, NULL).total);
}

/* The splice, as its index, and the girder with the largest Strength I moment. */
static guint find_worst_splice(const SwBridgeAnalysis *analysis, const SwCheckedGirder **girder)
{
    guint worst = 0;
    double largest = -1;
    for (guint i = 0; i < analysis->layout->splices.n; i++) {
        for (guint each = 0; each < analysis->framing->girders.n; each++) {
            const SwCheckedGirder *checked = analysis->checked[each];
            double demand = find_demand(
                sw_service_find_station(checked->service, checked->layout->splices.at[i], FALSE));
            if (demand > largest) {
                largest = demand;
                worst = i;
                *girder = checked;
            }
        }
    }
    return worst;
}

static SwProposal *make_splice(gconstpointer data, const SwResults *results)
{
    const SwBridgeInput *input = data;
    const SwBridgeAnalysis *analysis = results->analysis;
    SwProposal *splice = sw_proposal_new("field-splice");
    if (input->splices.n == 0 || !analysis || !analysis->checked[0]->service)
        return sw_proposal_say(splice,
                               _("A splice is designed for the loads in service. List the field "
                                 "splices on the Girder page, and switch on the In Service page."));
    const SwCheckedGirder *girder = analysis->checked[0];
    guint index = find_worst_splice(analysis, &girder);
    const SwSpliceInput *joint = &input->splices.at[index];
    const SwGirderLayout *layout = girder->layout;
    const SwStation *sides[] = {
        sw_service_find_station(girder->service, layout->splices.at[index], TRUE),
        sw_service_find_station(girder->service, layout->splices.at[index], FALSE)};
    SwBridgeDiagram *pours =
        sw_bridge_diagram_new(analysis, girder, sw_rules_service_i(analysis->rules));
    g_autofree char *name =
        g_strdup_printf(_("%s, splice at %s"), _(sw_role_choices[layout->role].label),
                        sw_format_feet_inches(layout->splices.at[index]).text);

    sw_proposal_set(splice, "id", "splice");
    sw_proposal_set(splice, "name", name);
    for (int side = 0; side < 2; side++) {
        const SwCell *cell = &layout->cells.at[sides[side]->cell];
        copy_section(splice, side ? "right" : "left", cell->section,
                     input->segments.at[cell->segment].stiffener_spacing);
    }
    sw_proposal_set_number(splice, "slab.thickness",
                           input->deck.thickness - input->deck.sacrificial, "in");
    sw_proposal_set_number(splice, "slab.haunch", input->deck.haunch, "in");
    sw_proposal_set_number(splice, "slab.width",
                           sw_cross_section_slab(&layout->cross, layout->role).width, "ft");
    sw_proposal_set_number(splice, "slab.strength", input->deck.strength, "ksi");
    copy_effects(splice, "moments", &sides[1]->moment,
                 find_casting(pours, SW_CURVE_MOMENT, sides[1]->x), "kip-ft");
    copy_effects(splice, "shears", &sides[1]->shear,
                 find_casting(pours, SW_CURVE_SHEAR, sides[1]->x), "kip");
    sw_bridge_diagram_unref(pours);
    sw_proposal_set_number(splice, "bolts.diameter", joint->bolts.diameter, "in");
    sw_proposal_set(splice, "bolts.grade", sw_bolt_grade_choices[joint->bolts.grade].name);
    sw_proposal_set(splice, "bolts.surface", sw_surface_choices[joint->bolts.surface].name);
    sw_proposal_set_number(splice, "bolts.flange-lines", CLAMP(joint->holes_across / 2 * 2, 2, 8),
                           "");
    sw_proposal_set(splice, "bolts.flange-threads", joint->flange_threads ? "true" : "false");
    sw_proposal_set(splice, "bolts.web-threads", joint->web_threads ? "true" : "false");
    return sw_proposal_say(splice, _("Splice added, where the moment is largest"));
}

const SwAction sw_bridge_actions[] = {
    {"make-bracket", make_bracket}, {"make-splice", make_splice}, {0}};
