#include "items/composite-section/sw-composite-section.h"

#include "lrfd/sw-service-flexure.h"

static const SwField bars_fields[] = {
    {SW_QUANTITY(SwBarsInput, area, "area", N_("Area"), "in2", 0, 200), .start = "8 in2",
     .help = N_("Of longitudinal bars, per girder")},
    {SW_QUANTITY(SwBarsInput, depth, "depth", N_("Depth"), "in", 0, 24), .start = "3.5 in",
     .help = N_("Of their centroid, below the top of the structural slab")},
    {0},
};

static const SwField location_fields[] = {
    {SW_QUANTITY(SwLocationInput, span, "span", N_("Span"), "ft", 5, 1000),
     .help = N_("For the distribution factors, the cycles and the deflection limit")},
    {SW_CHOICE(SwLocationInput, girder, "girder", N_("Girder"), sw_role_choices),
     .fallback = "interior", .help = N_("Sets the slab’s width and the distribution factors")},
    {SW_FLAG(SwLocationInput, continuous, "continuous", N_("Continuous girder")),
     .fallback = "true", .help = N_("Limits the resistance in positive flexure to 1.3 Rh My")},
    {SW_FLAG(SwLocationInput, near_support, "near-support", N_("Near an interior support")),
     .fallback = "false",
     .help = N_("Within a tenth of the span, where a truck counts for 1.5 cycles")},
    {SW_FLAG(SwLocationInput, end_panel, "end-panel", N_("In an end panel")), .fallback = "false",
     .help = N_("Between an end bearing and the first stiffener, where there is no tension field")},
    {SW_QUANTITY(SwLocationInput, unbraced_length, "unbraced-length", N_("Unbraced length"), "ft",
                 0.5, 1000),
     .absent = N_("none"),
     .help =
         N_("Of the bottom flange; needed if Strength I hogs, and for wind on an exterior girder")},
    {SW_QUANTITY(SwLocationInput, gradient, "cb", N_("Moment gradient modifier"), "", 1, 5),
     .fallback = "1", .help = N_("Cb of that length")},
    {0},
};

#define MOMENT(member, xml, words, least, most)                                     \
    SW_QUANTITY(SwEffectsInput, moments.member, xml, words, "kip-ft", least, most), \
        .fallback = "0 kip-ft"

static const SwField effects_fields[] = {
    {MOMENT(dc1, "dc1", N_("DC1, on the steel"), -200000, 200000),
     .help = N_("Unfactored, for one girder; sagging is positive")},
    {MOMENT(dc2, "dc2", N_("DC2, composite"), -200000, 200000),
     .help = N_("Unfactored, for one girder; sagging is positive")},
    {MOMENT(dw, "dw", N_("DW"), -200000, 200000),
     .help = N_("Unfactored, for one girder; sagging is positive")},
    {MOMENT(live[SW_POSITIVE], "live-positive", N_("Live, sagging"), 0, 200000),
     .help = N_("Unfactored, for one lane, with impact")},
    {MOMENT(live[SW_NEGATIVE], "live-negative", N_("Live, hogging"), -200000, 0),
     .help = N_("Unfactored, for one lane, with impact; negative")},
    {MOMENT(fatigue[SW_POSITIVE], "fatigue-positive", N_("Fatigue, sagging"), 0, 200000),
     .help = N_("Unfactored, for one lane, with impact")},
    {MOMENT(fatigue[SW_NEGATIVE], "fatigue-negative", N_("Fatigue, hogging"), -200000, 0),
     .help = N_("Unfactored, for one lane, with impact; negative")},
    {SW_QUANTITY(SwEffectsInput, deflection, "live-deflection", N_("Live-load deflection"), "in", 0,
                 100),
     .absent = N_("none"), .help = N_("The largest in the span")},
    {SW_QUANTITY(SwEffectsInput, wind_pressure, "wind-pressure", N_("Wind pressure"), "psf", 0,
                 300),
     .fallback = "50 psf",
     .help = N_("On an exterior girder, at its height; at least 300 plf on the girder and deck")},
    {0},
};

#define SHEAR(member, xml, words, least, most) \
    SW_QUANTITY(SwLoadEffects, member, xml, words, "kip", least, most), .fallback = "0 kip"

static const SwField shear_fields[] = {
    {SHEAR(dc1, "dc1", N_("DC1, on the steel"), -20000, 20000),
     .help = N_("Unfactored, for one girder")},
    {SHEAR(dc2, "dc2", N_("DC2, composite"), -20000, 20000),
     .help = N_("Unfactored, for one girder")},
    {SHEAR(dw, "dw", N_("DW"), -20000, 20000), .help = N_("Unfactored, for one girder")},
    {SHEAR(live[SW_POSITIVE], "live-positive", N_("Live, largest"), 0, 20000),
     .help = N_("Unfactored, for one lane, with impact")},
    {SHEAR(live[SW_NEGATIVE], "live-negative", N_("Live, least"), -20000, 0),
     .help = N_("Unfactored, for one lane, with impact; negative")},
    {SHEAR(fatigue[SW_POSITIVE], "fatigue-positive", N_("Fatigue, largest"), 0, 20000),
     .help = N_("Unfactored, for one lane, with impact")},
    {SHEAR(fatigue[SW_NEGATIVE], "fatigue-negative", N_("Fatigue, least"), -20000, 0),
     .help = N_("Unfactored, for one lane, with impact; negative")},
    {0},
};

static const SwElement bars_element = {"deck-steel", N_("Deck steel"), sizeof(SwBarsInput),
                                       bars_fields, NULL};
static const SwElement location_element = {"location", N_("Location"), sizeof(SwLocationInput),
                                           location_fields, NULL};
const SwElement sw_section_effects_element = {"load-effects", N_("Load effects"),
                                              sizeof(SwEffectsInput), effects_fields, NULL};
static const SwElement shears_element = {"shears", N_("Shears"), sizeof(SwLoadEffects),
                                         shear_fields, NULL};

static const SwField fields[] = {SW_ITEM_FIELDS, SW_RULES_FIELD(SwCompositeSectionInput), {0}};

#define CHILD(...) SW_CHILD(SwCompositeSectionInput, __VA_ARGS__)

static const SwChild children[] = {
    SW_OPTIONAL_CHILD(SwCompositeSectionInput, sw_framing_element, framing),
    CHILD(sw_lone_segment_element, segment, 1, 1),
    SW_OPTIONAL_CHILD(SwCompositeSectionInput, sw_deck_element, deck),
    CHILD(bars_element, bars, 0, 20),
    CHILD(location_element, location, 1, 1),
    CHILD(sw_section_effects_element, effects, 0, 1),
    CHILD(shears_element, shears, 0, 1),
    CHILD(sw_section_in_service_element, service, 0, 1),
    SW_ITEM_CHILDREN,
    {0},
};

static const SwElement element = {"composite-section", N_("Composite section"),
                                  sizeof(SwCompositeSectionInput), fields, children};

static void validate_deck(const SwCompositeSectionInput *input, GArray *conflicts)
{
    const SwDeckInput *deck = input->deck.at;
    if (input->deck.n > input->framing.n)
        sw_conflicts_add(conflicts, &deck->thickness,
                         _("a deck needs its girders’ number and spacing; add <framing>, or leave "
                           "out the deck"));
    else if (input->deck.n < input->framing.n)
        sw_conflicts_add(conflicts, &input->framing.at->girders,
                         _("the girders have no deck; add <deck>, or leave out the framing"));
    else if (input->deck.n > 0)
        sw_deck_validate(deck, input->framing.at->spacing, conflicts);
    for (guint i = 0; i < input->bars.n; i++)
        if (input->deck.n == 0 || input->bars.at[i].depth >= deck->thickness - deck->sacrificial)
            sw_conflicts_add(
                conflicts, &input->bars.at[i].depth,
                _("the bars are not within a slab; write a smaller depth, or leave them out"));
}

static void validate(gconstpointer data, GArray *conflicts)
{
    const SwCompositeSectionInput *input = data;
    SwLoadedSection loaded;
    gboolean whole = sw_segment_validate(&input->segment, conflicts);
    SwOptional deck_width = {.given = FALSE};
    validate_deck(input, conflicts);
    if (input->framing.n > 0 && input->deck.n > 0)
        deck_width = sw_some(sw_widths_from_inputs(input->framing.at, input->deck.at, NULL).deck);
    sw_in_service_validate(
        &input->service, deck_width,
        whole ? sw_segment_get_section(&input->segment).geometry.web_depth : INFINITY, conflicts);
    if (conflicts->len > 0 || input->location.unbraced_length.given)
        return;
    sw_loaded_section_init(&loaded, input);
    if (sw_factor_effects(&loaded.moments, SW_OF_MOMENT, SW_STRENGTH_I, SW_NEGATIVE, NULL).total <
        -SW_NO_MOMENT)
        sw_conflicts_add(conflicts, &input->location.unbraced_length,
                         _("Strength I compresses the bottom flange; give its unbraced length"));
}

static const SwChapter chapters[] = {
    {"general",
     N_("General Information"),
     {{SW_PART_INPUTS, NULL}, {SW_PART_FIGURE, "section"}, {SW_PART_WORKINGS, "*"}},
     NULL},
    {"checks",
     N_("Checks in Service"),
     {{SW_PART_FIGURE, "stresses"}, {SW_PART_CHECKS, "*"}},
     NULL},
    {0},
};

static const SwCoveragePart *const coverage[] = {&sw_composite_section_coverage, NULL};

const SwItemKind sw_composite_section_kind = {.element = &element,
                                              .validate = validate,
                                              .calculate = sw_composite_section_calculate,
                                              .complete = sw_composite_section_complete,
                                              .coverage = coverage,
                                              .chapters = chapters,
                                              .separate_sheets = TRUE};
