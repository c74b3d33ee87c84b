#include "items/steel-girder/sw-girder-input.h"

#include "items/sw-unused-input.h"

const SwChoice sw_role_choices[] = {
    {"interior", N_("Interior girder")}, {"exterior", N_("Exterior girder")}, {0}};

static const SwField framing_fields[] = {
    {SW_COUNT(SwFramingInput, girders, "girders", N_("Number of girders"), 2, SW_MOST_GIRDERS),
     .start = "5", .help = N_("Girders across the bridge")},
    {SW_QUANTITY(SwFramingInput, spacing, "spacing", N_("Girder spacing"), "ft", 2, 25),
     .start = "9 ft", .help = N_("Between girder centers")},
    {SW_QUANTITY(SwFramingInput, skew, "skew", N_("Skew"), "deg", -75, 75), .fallback = "0 deg",
     .help = N_("Of the supports, from square")},
    {SW_QUANTITY(SwFramingInput, steel_allowance, "steel-allowance", N_("Steel allowance"), "%", 0,
                 100),
     .fallback = "0 %", .help = N_("Added to the girder’s weight for diaphragms and details")},
    {SW_QUANTITY(SwFramingInput, skew_lateral_stress, "skew-lateral-stress",
                 N_("Lateral stress from skew"), "ksi", 0, 50),
     .fallback = "0 ksi", .help = N_("Unfactored DC stress added to every flange (LRFD C6.10.1)")},
    {0},
};

#define PLATE(member, xml, words, least, most)                          \
    SW_QUANTITY(SwSegmentInput, member, xml, words, "in", least, most), \
        .absent = N_("from the shape"),                                 \
        .help = N_("Of a plate girder; give all six sizes, or a shape")
#define PART_GRADE(member, xml, words)                               \
    SW_CHOICE(SwSegmentInput, member, xml, words, sw_grade_choices), \
        .absent = N_("the grade"), .help = N_("For a hybrid girder")

static gboolean accept_shape(const char *text, GError **error)
{
    return sw_shape_find(text, error) != NULL;
}

static const char *suggest_shape(guint index)
{
    return sw_shapes[index].name;
}

#define SECTION_FIELDS                                                                         \
    {SW_TEXT(SwSegmentInput, shape, "shape", N_("Rolled shape")), .absent = N_("plates"),      \
     .accept = accept_shape, .suggest = suggest_shape,                                         \
     .help = N_("A W shape from W18 to W44, such as W36x135")},                                \
        {PLATE(top_width, "top-width", N_("Top flange width"), 4, 60)},                        \
        {PLATE(top_thickness, "top-thickness", N_("Top flange thickness"), 0.25, 6)},          \
        {PLATE(web_depth, "web-depth", N_("Web depth"), 10, 240)},                             \
        {PLATE(web_thickness, "web-thickness", N_("Web thickness"), 0.1875, 3)},               \
        {PLATE(bottom_width, "bottom-width", N_("Bottom flange width"), 4, 60)},               \
        {PLATE(bottom_thickness, "bottom-thickness", N_("Bottom flange thickness"), 0.25, 6)}, \
        {SW_CHOICE(SwSegmentInput, grade, "grade", N_("Grade"), sw_grade_choices),             \
         .fallback = "50W", .help = N_("AASHTO M 270 grade of the steel")},                    \
        {PART_GRADE(top_grade, "top-grade", N_("Top flange grade"))},                          \
        {PART_GRADE(web_grade, "web-grade", N_("Web grade"))},                                 \
        {PART_GRADE(bottom_grade, "bottom-grade", N_("Bottom flange grade"))},                 \
    {                                                                                          \
        SW_QUANTITY(SwSegmentInput, stiffener_spacing, "stiffener-spacing",                    \
                    N_("Stiffener spacing"), "ft", 0.5, 100),                                  \
            .absent = N_("none"), .help = N_("Between transverse web stiffeners")              \
    }

static const SwField section_fields[] = {SECTION_FIELDS, {0}};

static const SwField segment_fields[] = {
    {SW_POSITION(SwSegmentInput, to, N_("Ends at")),
     .help = N_("From the first support; it starts where the girder’s last segment ends")},
    SECTION_FIELDS,
    {SW_NUMBER_LIST(SwSegmentInput, girders, "girders", N_("Girders")), .absent = N_("the rest"),
     .help = N_("Such as 1 5, or outer. The segments that name a girder are its whole run")},
    {SW_MEASURED_ON(SwSegmentInput), .help = N_("The girder that its end is measured along; the "
                                                "others take the same fraction of the span")},
    {0},
};

static const SwField deck_fields[] = {
    {SW_QUANTITY(SwDeckInput, thickness, "thickness", N_("Slab thickness"), "in", 4, 24),
     .start = "8 in", .help = N_("As placed, with the sacrificial depth")},
    {SW_QUANTITY(SwDeckInput, overhang, "overhang", N_("Overhang"), "ft", 0, 12), .start = "3 ft",
     .help = N_("From the exterior girder’s center to the coping")},
    {SW_QUANTITY(SwDeckInput, sacrificial, "sacrificial", N_("Sacrificial depth"), "in", 0, 3),
     .fallback = "0.5 in", .help = N_("Counts as weight, but not in the composite section")},
    {SW_QUANTITY(SwDeckInput, haunch, "haunch", N_("Haunch"), "in", 0, 12), .fallback = "0 in",
     .help = N_("From the top of the steel to the underside of the slab")},
    {SW_QUANTITY(SwDeckInput, fillet_thickness, "fillet-thickness", N_("Fillet thickness"), "in", 0,
                 12),
     .absent = N_("the haunch"),
     .help = N_("Mean depth of the concrete over the flange, for its weight")},
    {SW_QUANTITY(SwDeckInput, fillet_width, "fillet-width", N_("Fillet width"), "in", 0, 72),
     .absent = N_("top flange"),
     .help = N_("Left out, it is the first segment’s top flange width")},
    {SW_QUANTITY(SwDeckInput, overhang_extra, "overhang-extra", N_("Added overhang depth"), "in", 0,
                 24),
     .absent = N_("haunch + flange"),
     .help = N_("How much deeper than the slab the overhang is; left out, the haunch and the first "
                "segment’s top flange")},
    {SW_QUANTITY(SwDeckInput, density, "density", N_("Unit weight"), "pcf", 80, 200),
     .fallback = "150 pcf", .help = N_("Of the wet concrete with its reinforcement")},
    {SW_QUANTITY(SwDeckInput, strength, "strength", N_("Concrete strength"), "ksi", 2, 15),
     .fallback = "4 ksi", .help = N_("Specified compressive strength")},
    {SW_QUANTITY(SwDeckInput, early_strength, "early-strength", N_("Strength before next pour"),
                 "ksi", 0.5, 15),
     .absent = N_("the strength"), .help = N_("What a pour reaches before the next one starts")},
    {SW_QUANTITY(SwDeckInput, modular_ratio, "modular-ratio", N_("Modular ratio"), "", 4, 40),
     .absent = N_("8 if normal weight"),
     .help =
         N_("Steel over hardened deck; under 135 pcf it is found from the weight and strength")},
    {0},
};

#define LOAD(member, xml, words, unit, least, most, value)                        \
    SW_QUANTITY(SwConstructionLoadsInput, member, xml, words, unit, least, most), \
        .fallback = (value)

static const SwField load_fields[] = {
    {LOAD(forms, "forms", N_("Deck forms"), "psf", 0, 100, "15 psf"),
     .help = N_("Stay-in-place forms between the girders")},
    {LOAD(coping_forms, "coping-forms", N_("Coping forms"), "psf", 0, 100, "15 psf"),
     .help = N_("Removable forms under the overhang")},
    {LOAD(walkway, "walkway", N_("Walkway"), "psf", 0, 100, "15 psf"),
     .help = N_("Weight of the walkway outside the coping")},
    {LOAD(walkway_width, "walkway-width", N_("Walkway width"), "ft", 0, 8, "2 ft"),
     .help = N_("Outward from the coping")},
    {LOAD(live, "live", N_("Live load"), "psf", 0, 200, "20 psf"),
     .help = N_("Workers and tools, on the deck and the walkways")},
    {LOAD(live_length, "live-length", N_("Live load length"), "ft", 1, 1000, "30 ft"),
     .help = N_("Of the live and rail loads, centered on the machine")},
    {LOAD(machine, "machine", N_("Finishing machine"), "lb", 0, 50000, "4500 lb"),
     .help = N_("Weight on each side of the bridge")},
    {LOAD(machine_length, "machine-length", N_("Machine length"), "ft", 1, 60, "10 ft"),
     .help = N_("Over which its weight is spread")},
    {LOAD(rail, "rail", N_("Rail load"), "plf", 0, 1000, "75 plf"),
     .help = N_("Line load along the screed rail")},
    {LOAD(machine_offset, "machine-offset", N_("Machine offset"), "in", 0, 60, "6 in"),
     .help = N_("From the coping out to the screed rail")},
    {LOAD(lead, "lead", N_("Concrete lead"), "ft", 0, 500, "10 ft"),
     .help = N_("Concrete placed ahead of the machine")},
    {SW_FLAG(SwConstructionLoadsInput, walkway_torque, "walkway-torque",
             N_("Walkway twists the girder")),
     .fallback = "true",
     .help = N_("Whether the walkway and the live load on it add to the bracket’s torque")},
    {0},
};

static const SwField wind_fields[] = {
    {SW_QUANTITY(SwWind, speed, "speed", N_("Wind speed"), "mph", 0, 200), .fallback = "70 mph",
     .help = N_("At 30 ft above the ground")},
    {SW_QUANTITY(SwWind, pressure, "pressure", N_("Base pressure"), "psf", 0, 200),
     .fallback = "25 psf", .help = N_("At 100 mph")},
    {SW_QUANTITY(SwWind, clearance, "clearance", N_("Clearance"), "ft", 0, 1000),
     .fallback = "23 ft", .help = N_("From the ground or water to the underside of the girders")},
    {SW_QUANTITY(SwWind, friction_speed, "friction-speed", N_("Friction speed"), "mph", 1, 30),
     .fallback = "8.2 mph", .help = N_("Of the terrain upwind, LRFD Table 3.8.1.1-1")},
    {SW_QUANTITY(SwWind, friction_length, "friction-length", N_("Friction length"), "ft", 0.01, 15),
     .fallback = "0.23 ft", .help = N_("Of the terrain upwind, LRFD Table 3.8.1.1-1")},
    {SW_QUANTITY(SwWind, gust, "gust", N_("3 s gust"), "mph", 40, 250), .absent = N_("none"),
     .help =
         N_("For the 10th edition, in open terrain; it replaces the speed and the base pressure")},
    {SW_QUANTITY(SwWind, reduction, "reduction", N_("Gust reduction"), "", 0.65, 1),
     .fallback = "0.73",
     .help = N_("For the time exposed: 0.65 up to 6 weeks, 0.73 up to a year, 0.84 up to 7 years")},
    {0},
};

const SwElement sw_framing_element = {"framing", N_("Framing"), sizeof(SwFramingInput),
                                      framing_fields, NULL};
const SwElement sw_segment_element = {"segment", N_("Segment"), sizeof(SwSegmentInput),
                                      segment_fields, NULL};
const SwElement sw_lone_segment_element = {"segment", N_("Section"), sizeof(SwSegmentInput),
                                           section_fields, NULL};
const SwElement sw_left_section_element = {"left", N_("Left section"), sizeof(SwSegmentInput),
                                           section_fields, NULL};
const SwElement sw_right_section_element = {"right", N_("Right section"), sizeof(SwSegmentInput),
                                            section_fields, NULL};
const SwElement sw_deck_element = {"deck", N_("Deck"), sizeof(SwDeckInput), deck_fields, NULL};
const SwElement sw_construction_loads_element = {"construction-loads", N_("Construction loads"),
                                                 sizeof(SwConstructionLoadsInput), load_fields,
                                                 NULL};
const SwElement sw_wind_element = {"wind", N_("Wind"), sizeof(SwWind), wind_fields, NULL};

gboolean sw_segment_validate(const SwSegmentInput *segment, GArray *conflicts)
{
    const SwOptional *plates[] = {&segment->top_width,    &segment->top_thickness,
                                  &segment->web_depth,    &segment->web_thickness,
                                  &segment->bottom_width, &segment->bottom_thickness};
    guint before = conflicts->len, given = 0;
    for (size_t i = 0; i < G_N_ELEMENTS(plates); i++)
        given += plates[i]->given ? 1 : 0;

    if (segment->shape && given > 0)
        sw_conflicts_add(conflicts, &segment->shape,
                         _("there are plate sizes as well as a shape; give one or the other"));
    else if (!segment->shape && given == 0)
        sw_conflicts_add(conflicts, &segment->shape,
                         _("the segment has no section; give a shape, or all six plate sizes"));
    for (size_t i = 0; i < G_N_ELEMENTS(plates) && !segment->shape && given > 0; i++)
        if (!plates[i]->given)
            sw_conflicts_add(conflicts, plates[i],
                             _("a plate girder needs all six sizes; give this one too"));
    if (conflicts->len > before || segment->shape)
        return conflicts->len == before;

    if (segment->top_thickness.value >= segment->top_width.value)
        sw_conflicts_add(conflicts, &segment->top_thickness,
                         _("the flange is as thick as it is wide; write a smaller thickness"));
    if (segment->bottom_thickness.value >= segment->bottom_width.value)
        sw_conflicts_add(conflicts, &segment->bottom_thickness,
                         _("the flange is as thick as it is wide; write a smaller thickness"));
    return conflicts->len == before;
}

static const SwGrade *part_grade(const SwSegmentInput *segment, int choice)
{
    return sw_grade_get(choice == SW_NO_CHOICE ? segment->grade : choice);
}

SwSteelSection sw_segment_get_section(const SwSegmentInput *segment)
{
    SwSteelSection section = {
        .geometry =
            {
                .shape = segment->shape ? sw_shape_find(segment->shape, NULL) : NULL,
                .flange = {{segment->top_width.value, segment->top_thickness.value},
                           {segment->bottom_width.value, segment->bottom_thickness.value}},
                .web_depth = segment->web_depth.value,
                .web_thickness = segment->web_thickness.value,
            },
        .flange_grade = {part_grade(segment, segment->top_grade),
                         part_grade(segment, segment->bottom_grade)},
    };
    section.web_grade =
        sw_web_grade_beside(part_grade(segment, segment->web_grade), section.flange_grade[SW_TOP],
                            section.flange_grade[SW_BOTTOM]);
    sw_section_compute(&section.geometry, NULL);
    return section;
}

void sw_deck_validate(const SwDeckInput *deck, double narrowest_bay, GArray *conflicts)
{
    if (deck->early_strength.given && deck->early_strength.value > deck->strength * (1 + 1e-9))
        sw_conflicts_add(conflicts, &deck->early_strength,
                         _("this is above the deck’s strength; write at most %s"),
                         sw_format_quantity(deck->strength, "ksi").text);
    if (deck->fillet_width.given && deck->fillet_width.value >= narrowest_bay)
        sw_conflicts_add(conflicts, &deck->fillet_width,
                         _("the fillet is as wide as the girder spacing; write less than %s"),
                         sw_format_quantity(narrowest_bay, "in").text);
}

void sw_wind_validate(const SwWind *wind, int rules, GArray *conflicts)
{
    if (wind->gust.given && !sw_rules_get(rules)->gust_wind)
        sw_conflicts_add(
            conflicts, &wind->gust,
            _("this rule set has no gust; choose the rules lrfd-10, or leave this out"));
}

void sw_wind_warn_of_unused(const SwWind *wind, SwResults *results)
{
    if (wind->gust.given)
        sw_warn_of_unused(results, &sw_wind_element, wind, "speed pressure friction-*",
                          _("The gust takes the place of the steady wind."));
    else
        sw_warn_of_unused(results, &sw_wind_element, wind, "reduction", _("No gust is given."));
}

const SwGap sw_skew_stress_gap = {
    .name = "skew-stress",
    .title = N_("Flange lateral bending from skew"),
    .article = "LRFD C6.10.1",
    .reason = N_("Over 20° of skew, the diaphragms bend the flanges sideways. Give the lateral "
                 "stress from skew: 10 ksi, unless an analysis shows less."),
    .input = "framing.skew-lateral-stress",
};

void sw_report_skew_stress(double skew, double typed_stress, SwResults *results)
{
    const char *waiver = NULL;
    if (typed_stress > 0)
        waiver = N_("The lateral stress that is typed is part of the flange checks.");
    else if (!sw_skew_is_sharp(skew))
        waiver = N_("The skew is 20° or less.");
    sw_results_add_gap(results, &sw_skew_stress_gap, waiver);
}

SwWidths sw_widths_from_inputs(const SwFramingInput *framing, const SwDeckInput *deck,
                               const SwConstructionLoadsInput *loads)
{
    double between = (framing->girders - 1) * framing->spacing;
    return (SwWidths){.spacing = framing->spacing,
                      .overhang = deck->overhang,
                      .walkway = loads ? loads->walkway_width : 0,
                      .between_exteriors = between,
                      .deck = between + 2 * deck->overhang};
}

SwCrossSection sw_cross_section_from_inputs(const SwFramingInput *framing, const SwDeckInput *deck,
                                            const SwConstructionLoadsInput *loads,
                                            const SwWind *wind, SwPlate top_flange)
{
    return (SwCrossSection){.girders = framing->girders,
                            .skew = framing->skew,
                            .widths = sw_widths_from_inputs(framing, deck, loads),
                            .framing = framing,
                            .deck = deck,
                            .loads = loads,
                            .wind = wind,
                            .top_flange = top_flange};
}

/* Lightweight concrete is the softer: Ec = 33,000 wc^1.5 √f′c, in kips and feet (LRFD 5.4.2.4). */
static double find_modular_ratio(const SwDeckInput *deck)
{
    const double usual = 8, lightest_normal = 0.135;
    double weight = sw_to_unit(deck->density, "kcf");
    if (deck->modular_ratio.given)
        return deck->modular_ratio.value;
    if (weight > lightest_normal - 1e-9)
        return usual;
    return sw_max(usual, SW_STEEL_MODULUS / (33000 * pow(weight, 1.5) * sqrt(deck->strength)));
}

SwSlab sw_cross_section_slab(const SwCrossSection *cross, SwRole girder)
{
    const SwDeckInput *deck = cross->deck;
    double s = cross->widths.spacing;
    return (SwSlab){girder == SW_INTERIOR ? s : s / 2 + cross->widths.overhang,
                    deck->thickness - deck->sacrificial, deck->haunch, find_modular_ratio(deck)};
}
