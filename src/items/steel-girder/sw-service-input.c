#include "items/steel-girder/sw-service-input.h"

#include "items/sw-item.h"

#define DETAIL_FIELDS                                                                           \
    {SW_TEXT(SwFatigueDetail, name, "name", N_("Name")), .accept = sw_item_accept_id,           \
     .start = "detail", .help = N_("Names its check")},                                         \
        {SW_CHOICE(SwFatigueDetail, category, "category", N_("Category"), sw_category_choices), \
         .start = "C'", .help = N_("Of LRFD Table 6.6.1.2.3-1")},                               \
        {SW_CHOICE(SwFatigueDetail, face, "face", N_("Face"), sw_face_choices),                 \
         .fallback = "bottom", .help = N_("Where on the section the detail is")},               \
    {                                                                                           \
        SW_QUANTITY(SwFatigueDetail, offset, "offset", N_("Offset"), "in", 0, 120),             \
            .fallback = "0 in", .help = N_("From that face towards mid-depth")                  \
    }

static const SwField bridge_detail_fields[] = {
    DETAIL_FIELDS,
    {SW_POSITION(SwFatigueDetail, at, N_("At")), .absent = N_("everywhere"),
     .help = N_("From the first support")},
    {0},
};

static const SwField section_detail_fields[] = {
    DETAIL_FIELDS,
    {SW_QUANTITY(SwFatigueDetail, inertia, "inertia", N_("Moment of inertia"), "in4", 1, 1e8),
     .absent = N_("computed"), .help = N_("With the distance, it replaces every section")},
    {SW_QUANTITY(SwFatigueDetail, distance, "distance", N_("Distance below the axis"), "in", -300,
                 300),
     .absent = N_("computed"), .help = N_("Negative above it")},
    {0},
};

#define FACTOR(which, xml, words)                                    \
    SW_QUANTITY(SwTypedFactors, of[which], xml, words, "", 0.01, 5), \
        .absent = N_("computed"), .help = N_("Lanes a girder, before skew")

static const SwField typed_fields[] = {
    {SW_CHOICE(SwTypedFactors, girder, "girder", N_("Girder"), sw_role_choices),
     .absent = N_("both"), .help = N_("Whose computed factors are replaced")},
    {FACTOR(SW_FACTOR_MOMENT, "moment", N_("Moment"))},
    {FACTOR(SW_FACTOR_SHEAR, "shear", N_("Shear"))},
    {FACTOR(SW_FACTOR_FATIGUE_MOMENT, "fatigue-moment", N_("Fatigue moment"))},
    {FACTOR(SW_FACTOR_FATIGUE_SHEAR, "fatigue-shear", N_("Fatigue shear"))},
    {0},
};

#define QUANTITY(...) SW_QUANTITY(SwInServiceInput, __VA_ARGS__)
#define SERVICE_FIELDS                                                                             \
    {QUANTITY(roadway, "roadway-width", N_("Roadway width"), "ft", 8, 800),                        \
     .absent = N_("deck less 3 ft"), .help = N_("Between the barriers, centered on the deck")},    \
        {QUANTITY(barrier, "barrier", N_("Barrier"), "plf", 0, 5000), .fallback = "570 plf",       \
         .help = N_("Each of two; shared by all the girders")},                                    \
        {QUANTITY(other_load, "other-load", N_("Other dead load"), "plf", 0, 20000),               \
         .fallback = "0 plf", .help = N_("On the whole bridge, after the deck has set")},          \
        {QUANTITY(wearing_surface, "wearing-surface", N_("Wearing surface"), "psf", 0, 300),       \
         .fallback = "35 psf", .help = N_("Over the roadway")},                                    \
        {QUANTITY(impact, "impact", N_("Impact"), "%", 0, 100), .fallback = "33 %",                \
         .help = N_("On the truck and the tandem; typed effects already include it")},             \
        {SW_FLAG(SwInServiceInput, pedestrians, "pedestrians", N_("Pedestrians")),                 \
         .fallback = "false",                                                                      \
         .help = N_("Tightens the deflection limit to span/1000; their weight is not checked")},   \
        {QUANTITY(traffic.trucks, "adtt", N_("Trucks a day"), "", 1, 100000),                      \
         .absent = N_("infinite life"), .help = N_("In one direction (ADTT)")},                    \
        {SW_COUNT(SwInServiceInput, traffic.lanes, "truck-lanes", N_("Truck lanes"), 1, 12),       \
         .fallback = "1", .help = N_("Open to those trucks")},                                     \
        {QUANTITY(traffic.factors[SW_FATIGUE_I], "fatigue-i", N_("Fatigue I factor"), "", 0.5, 3), \
         .fallback = "1.75", .help = N_("1.5 before the 8th edition")},                            \
        {QUANTITY(traffic.factors[SW_FATIGUE_II], "fatigue-ii", N_("Fatigue II factor"), "", 0.5,  \
                  3),                                                                              \
         .fallback = "0.8", .help = N_("0.75 before the 8th edition")},                            \
        {QUANTITY(studs.diameter, "stud-diameter", N_("Stud diameter"), "in", 0.5, 1.25),          \
         .fallback = "7/8 in", .help = N_("Of the shank")},                                        \
        {SW_COUNT(SwInServiceInput, studs.per_row, "studs-per-row", N_("Studs in a row"), 1, 8),   \
         .fallback = "3", .help = N_("Across the top flange")},                                    \
        {QUANTITY(stud_pitch, "stud-pitch", N_("Stud pitch"), "in", 2, 48),                        \
         .absent = N_("not checked"), .help = N_("One pitch for the whole girder, between rows")}, \
        {QUANTITY(stiffener_width, "stiffener-width", N_("Stiffener width"), "in", 2, 30),         \
         .absent = N_("not checked"), .help = N_("Of the transverse stiffeners")},                 \
        {QUANTITY(stiffener_thickness, "stiffener-thickness", N_("Stiffener thickness"), "in",     \
                  0.25, 4),                                                                        \
         .absent = N_("not checked"), .help = N_("The plates are of the web’s grade")},            \
    {                                                                                              \
        SW_FLAG(SwInServiceInput, stiffener_pairs, "stiffener-pairs", N_("Stiffeners in pairs")),  \
            .fallback = "false", .help = N_("On both sides of the web")                            \
    }

static const SwField section_fields[] = {SERVICE_FIELDS, {0}};

static const SwField bridge_fields[] = {
    SERVICE_FIELDS,
    {QUANTITY(condition_factor, "condition-factor", N_("Condition factor"), "", 0.85, 1),
     .fallback = "1", .help = N_("For the rating: 1 good, 0.95 fair, 0.85 poor")},
    {QUANTITY(system_factor, "system-factor", N_("System factor"), "", 0.85, 1),
     .absent = N_("from the girders"),
     .help = N_("For the rating in flexure, MBE Table 6A.4.2.4-1")},
    {0},
};

static const SwElement bridge_detail = {"fatigue-detail", N_("Fatigue detail"),
                                        sizeof(SwFatigueDetail), bridge_detail_fields, NULL};
static const SwElement section_detail = {"fatigue-detail", N_("Fatigue detail"),
                                         sizeof(SwFatigueDetail), section_detail_fields, NULL};
static const SwElement typed_element = {"distribution", N_("Distribution"), sizeof(SwTypedFactors),
                                        typed_fields, NULL};

static const SwChild bridge_children[] = {
    SW_CHILD(SwInServiceInput, bridge_detail, details, 0, 100),
    SW_CHILD(SwInServiceInput, typed_element, typed, 0, 8),
    {0}};
static const SwChild section_children[] = {
    SW_CHILD(SwInServiceInput, section_detail, details, 0, 100),
    SW_CHILD(SwInServiceInput, typed_element, typed, 0, 8),
    {0}};

const SwElement sw_bridge_in_service_element = {
    "in-service", N_("In service"), sizeof(SwInServiceInput), bridge_fields, bridge_children};
const SwElement sw_section_in_service_element = {
    "in-service", N_("In service"), sizeof(SwInServiceInput), section_fields, section_children};

static void validate_pair(const SwOptional *one, const SwOptional *other, GArray *conflicts)
{
    if (one->given != other->given)
        sw_conflicts_add(conflicts, one->given ? other : one,
                         _("this is one of a pair, and the other is given; give both, or neither"));
}

static void validate_roadway(const SwInServiceInput *service, double width, GArray *conflicts)
{
    if (service->roadway.given && service->roadway.value > width + 1e-6)
        sw_conflicts_add(conflicts, &service->roadway,
                         _("the roadway is wider than the deck; write at most %s"),
                         sw_format_quantity(width, "ft").text);
    else if (!service->roadway.given && width < 11 * SW_FOOT)
        sw_conflicts_add(conflicts, &service->roadway,
                         _("the deck is too narrow for barriers and a lane; give the roadway’s "
                           "width, or widen the deck"));
}

void sw_in_service_validate(const SwInServiceInput *service, SwOptional deck_width,
                            double web_depth, GArray *conflicts)
{
    if (deck_width.given)
        validate_roadway(service, deck_width.value, conflicts);
    if (service->stud_pitch.given)
        sw_conflicts_need_least(conflicts, &service->stud_pitch.value,
                                SW_CLOSEST_STUDS * service->studs.diameter, "in",
                                _("studs cannot be closer than six diameters"));
    validate_pair(&service->stiffener_width, &service->stiffener_thickness, conflicts);
    for (guint i = 0; i < service->details.n; i++) {
        const SwFatigueDetail *detail = &service->details.at[i];
        guint first = 0;
        while (!g_str_equal(service->details.at[first].name, detail->name))
            first++;
        if (first < i)
            sw_conflicts_add(conflicts, &detail->name,
                             _("another detail has this name; give each its own"));
        if (detail->offset > web_depth)
            sw_conflicts_add(conflicts, &detail->offset,
                             _("this is beyond the web; write at most %s"),
                             sw_format_quantity(web_depth, "in").text);
        validate_pair(&detail->inertia, &detail->distance, conflicts);
    }
}

double sw_in_service_get_roadway(const SwInServiceInput *service, const SwCrossSection *cross)
{
    return sw_optional_or(service->roadway, cross->widths.deck - 3 * SW_FOOT);
}

void sw_in_service_get_loads(const SwInServiceInput *service, const SwCrossSection *cross,
                             double loads[2], SwSheet *sheet)
{
    double Nb = sw_given(sheet, cross->girders, "N_b", "", N_("Number of girders"));
    double W =
        sw_given(sheet, sw_in_service_get_roadway(service, cross), "W", "ft", N_("Roadway width"));
    double barrier = sw_given(sheet, service->barrier, "w_b", "lb/ft", N_("One barrier"));
    double other = sw_given(sheet, service->other_load, "w_o", "lb/ft", N_("Other dead load"));
    double surface =
        sw_given(sheet, service->wearing_surface, "q_ws", "lb/ft2", N_("Wearing surface"));
    loads[0] = sw_step(sheet, (2 * barrier + other) / Nb, "w_DC2", "(2*w_b+w_o)/N_b", "lb/ft",
                       "LRFD 4.6.2.2.1", N_("Components on the composite girder"));
    loads[1] = sw_step(sheet, surface * W / Nb, "w_DW", "q_ws*W/N_b", "lb/ft", "LRFD 4.6.2.2.1",
                       N_("Wearing surface on each girder"));
}

SwDistributionCase sw_in_service_get_case(const SwInServiceInput *service,
                                          const SwCrossSection *cross, SwRole girder,
                                          const SwSection *section, double span)
{
    return (SwDistributionCase){.girders = cross->girders,
                                .spacing = cross->widths.spacing,
                                .roadway = sw_in_service_get_roadway(service, cross),
                                .skew = cross->skew,
                                .span = span,
                                .section = section,
                                .slab = sw_cross_section_slab(cross, girder),
                                .exterior = girder == SW_EXTERIOR};
}

void sw_in_service_override(const SwInServiceInput *service, SwRole girder, SwDistribution *factors,
                            SwSheet *sheet)
{
    static const char *const symbols[SW_N_USED_FACTORS] = {"g_M", "g_V", "g_fM", "g_fV"};
    for (guint i = 0; i < service->typed.n; i++) {
        const SwTypedFactors *typed = &service->typed.at[i];
        for (int which = 0; which < SW_N_USED_FACTORS; which++)
            if (typed->of[which].given &&
                (typed->girder == SW_NO_CHOICE || typed->girder == (int)girder))
                factors->of[which] = sw_given(sheet, typed->of[which].value, symbols[which], "",
                                              N_("Lanes a girder, as typed"));
    }
}

SwStudCase sw_in_service_get_studs(const SwInServiceInput *service, double skew, int rules)
{
    return (SwStudCase){.studs = service->studs,
                        .tenth_edition = rules == SW_RULES_LRFD_10,
                        .skewed = sw_skew_is_sharp(skew)};
}

SwStiffener sw_in_service_get_stiffener(const SwInServiceInput *service)
{
    return (SwStiffener){.width = sw_optional_or(service->stiffener_width, 0),
                         .thickness = sw_optional_or(service->stiffener_thickness, 0),
                         .paired = service->stiffener_pairs};
}

/* A listed detail of the same name stands for the usual one, unless it is somewhere else. */
static void add_usual_detail(GArray *details, const SwInServiceInput *service,
                             SwFatigueDetail usual, const char *second_name)
{
    for (guint i = 0; i < service->details.n; i++) {
        const SwFatigueDetail *listed = &service->details.at[i];
        if (!g_str_equal(listed->name, usual.name))
            continue;
        if (!listed->at.given && listed->face == usual.face)
            return;
        usual.name = (char *)second_name;
    }
    g_array_append_val(details, usual);
}

GArray *sw_in_service_list_details(const SwInServiceInput *service, gboolean decked)
{
    static const SwFatigueDetail plate = {
        .name = "connection-plate", .category = SW_CATEGORY_C_PRIME, .face = SW_FACE_WEB_BOTTOM};
    static const SwFatigueDetail plate_top = {
        .name = "connection-plate-top", .category = SW_CATEGORY_C_PRIME, .face = SW_FACE_WEB_TOP};
    static const SwFatigueDetail studs = {
        .name = "studs", .category = SW_CATEGORY_C, .face = SW_FACE_TOP};
    GArray *details = g_array_new(FALSE, FALSE, sizeof(SwFatigueDetail));
    /* Studs are always worse than the top of a connection plate. */
    add_usual_detail(details, service, plate, "connection-plate.elsewhere");
    if (decked)
        add_usual_detail(details, service, studs, "studs.elsewhere");
    else
        add_usual_detail(details, service, plate_top, "connection-plate-top.elsewhere");
    return g_array_append_vals(details, service->details.at, service->details.n);
}
