#include "items/construction-section/sw-construction-section.h"

#include "lrfd/sw-rules.h"

static const SwField panel_fields[] = {
    {SW_QUANTITY(SwPanelInput, length, "length", N_("Unbraced length"), "ft", 0.5, 1000),
     .help = N_("Between the panel’s two diaphragms")},
    {SW_QUANTITY(SwPanelInput, span, "span", N_("Span"), "ft", 5, 1000),
     .help = N_("That the panel lies in")},
    {SW_QUANTITY(SwPanelInput, at, "at", N_("Place in the span"), "ft", 0, 1000),
     .help = N_("Of the panel’s point nearest midspan, for the wind moment")},
    {SW_FLAG(SwPanelInput, continuous, "continuous", N_("Continuous girder")), .fallback = "true",
     .help = N_("Whether the unit has more than one span")},
    {0},
};

#define MOMENT(member, xml, words)                                              \
    SW_QUANTITY(SwMomentsInput, member, xml, words, "kip-ft", -200000, 200000), \
        .help = N_("Factored; sagging is positive")

static const SwField moments_fields[] = {
    {SW_CHOICE(SwMomentsInput, combination, "combination", N_("Combination"), sw_strength_choices),
     .help = N_("That the moments are factored for")},
    {MOMENT(largest, "largest", N_("Largest"))},
    {MOMENT(ends[0], "left", N_("Left brace")), .absent = N_("for INDOT")},
    {MOMENT(quarters[0], "quarter", N_("Quarter point")), .absent = N_("for 10th edition")},
    {MOMENT(middle, "middle", N_("Middle"))},
    {MOMENT(quarters[1], "three-quarter", N_("Three-quarter point")),
     .absent = N_("for 10th edition")},
    {MOMENT(ends[1], "right", N_("Right brace")), .absent = N_("for INDOT")},
    {0},
};

static const SwElement panel_element = {"panel", N_("Panel"), sizeof(SwPanelInput), panel_fields,
                                        NULL};
static const SwElement moments_element = {"moments", N_("Moments"), sizeof(SwMomentsInput),
                                          moments_fields, NULL};

static const SwField fields[] = {
    SW_ITEM_FIELDS,
    SW_RULES_FIELD(SwConstructionSectionInput),
    {0},
};

#define CHILD(...) SW_CHILD(SwConstructionSectionInput, __VA_ARGS__)

static const SwChild children[] = {
    CHILD(sw_framing_element, framing, 1, 1),
    CHILD(sw_lone_segment_element, segment, 1, 1),
    CHILD(sw_deck_element, deck, 1, 1),
    CHILD(sw_construction_loads_element, loads, 0, 1),
    CHILD(sw_wind_element, wind, 0, 1),
    CHILD(panel_element, panel, 1, 1),
    CHILD(moments_element, moments, 1, SW_MOST_COMBINATIONS),
    SW_ITEM_CHILDREN,
    {0},
};

static const SwElement element = {"construction-section", N_("Construction section"),
                                  sizeof(SwConstructionSectionInput), fields, children};

SwCrossSection sw_construction_section_get_cross(const SwConstructionSectionInput *input)
{
    return sw_cross_section_from_inputs(
        &input->framing, &input->deck, &input->loads, &input->wind,
        sw_segment_get_section(&input->segment).geometry.flange[SW_TOP]);
}

double sw_moments_at(const SwMomentsInput *moments, int rules, double u)
{
    gboolean quarters = sw_rules_get(rules)->quarter_points;
    const SwOptional *pair = quarters ? moments->quarters : moments->ends;
    double s = (u - 0.5) * (quarters ? 4 : 2);
    return moments->middle + s * (pair[1].value - pair[0].value) / 2 +
           s * s * ((pair[0].value + pair[1].value) / 2 - moments->middle);
}

static void validate_moments(const SwMomentsInput *moments, const SwRules *rules, GArray *conflicts)
{
    const SwOptional *pair = rules->quarter_points ? moments->quarters : moments->ends;
    if ((guint)moments->combination >= rules->n_strength)
        sw_conflicts_add(
            conflicts, &moments->combination,
            _("this rule set has no such combination; choose another, or the rules lrfd-10"));
    for (int i = 0; i < 2; i++)
        if (!pair[i].given)
            sw_conflicts_add(conflicts, &pair[i],
                             _("this rule set finds Cb from this moment; give it"));
}

static void validate(gconstpointer data, GArray *conflicts)
{
    const SwConstructionSectionInput *input = data;
    const SwPanelInput *panel = &input->panel;
    SwText span = sw_format_quantity(panel->span, "ft");

    sw_segment_validate(&input->segment, conflicts);
    sw_deck_validate(&input->deck, input->framing.spacing, conflicts);
    sw_wind_validate(&input->wind, input->rules, conflicts);
    if (panel->length > panel->span + 1e-6)
        sw_conflicts_add(conflicts, &panel->length,
                         _("the panel is longer than its span; write at most %s"), span.text);
    if (panel->at > panel->span + 1e-6)
        sw_conflicts_add(conflicts, &panel->at,
                         _("this is beyond the end of the span; write at most %s"), span.text);

    guint seen = 0;
    for (guint i = 0; i < input->moments.n; i++) {
        const int *combination = &input->moments.at[i].combination;
        if (seen & (1U << *combination))
            sw_conflicts_add(conflicts, combination,
                             _("this combination already has moments; give each combination once"));
        seen |= 1U << *combination;
        validate_moments(&input->moments.at[i], sw_rules_get(input->rules), conflicts);
    }
}

static const SwChapter chapters[] = {
    {"general",
     N_("General Information"),
     {{SW_PART_INPUTS, NULL},
      {SW_PART_FIGURE, "cross-section"},
      {SW_PART_FIGURE, "panel"},
      {SW_PART_WORKINGS, "section.*"},
      {SW_PART_FIGURE, "bracket"},
      {SW_PART_WORKINGS, "torques.*"}},
     NULL},
    {"checks",
     N_("Construction Load Checks"),
     {{SW_PART_TABLES, "combinations"}, {SW_PART_CHECKS, "*"}},
     NULL},
    {0},
};

const SwItemKind sw_construction_section_kind = {.element = &element,
                                                 .validate = validate,
                                                 .calculate = sw_construction_section_calculate,
                                                 .complete = sw_construction_section_complete,
                                                 .coverage = sw_construction_section_coverage,
                                                 .chapters = chapters,
                                                 .separate_sheets = TRUE};
