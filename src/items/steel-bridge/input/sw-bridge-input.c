#include "items/steel-bridge/input/sw-bridge-input.h"

static const SwField span_fields[] = {
    {SW_QUANTITY(SwSpanInput, length, "length", N_("Length"), "ft", 5, 500),
     .help = N_("Between bearing centers")},
    {0},
};

static const SwField deck_steel_fields[] = {
    {SW_POSITION(SwDeckSteelInput, from, N_("From")),
     .help = N_("Where the bars become effective")},
    {SW_POSITION(SwDeckSteelInput, to, N_("To")),
     .help = N_("Where the bars stop being effective")},
    {SW_QUANTITY(SwDeckSteelInput, area, "area", N_("Area"), "in2", 0, 200),
     .help = N_("Of longitudinal bars, per girder")},
    {SW_QUANTITY(SwDeckSteelInput, depth, "depth", N_("Depth"), "in", 0, 24),
     .help = N_("Of their centroid, below the top of the structural slab")},
    {0},
};

static const SwChoice earlier_choices[] = {{"hardened", N_("Hardened")}, {"wet", N_("Wet")}, {0}};

static const SwField pour_fields[] = {
    {SW_POSITION(SwPourInput, from, N_("From")), .help = N_("Where placing starts")},
    {SW_POSITION(SwPourInput, to, N_("To")), .help = N_("Where placing ends, in either direction")},
    {SW_CHOICE(SwPourInput, earlier, "earlier", N_("Earlier pours"), earlier_choices),
     .fallback = "hardened",
     .help = N_("Hardened: all earlier pours have set. Wet: nothing more has set since the pour "
                "before began")},
    {0},
};

static const SwField line_loads_fields[] = {
    {SW_CHOICE(SwLineLoadsInput, girder, "girder", N_("Girder"), sw_role_choices),
     .help = N_("Whose computed vertical load is replaced")},
    {SW_QUANTITY(SwLineLoadsInput, typed.concrete, "concrete", N_("Concrete"), "klf", 0, 10),
     .absent = N_("computed"), .help = N_("Replaces the slab, fillet and overhang")},
    {SW_QUANTITY(SwLineLoadsInput, typed.forms, "forms", N_("Forms"), "klf", 0, 5),
     .absent = N_("computed"), .help = N_("Replaces the deck forms")},
    {0},
};

#define BOLTS(member, xml, words) \
    SW_COUNT(SwSpliceInput, member, xml, words, 1, 1000), .help = N_("On one side of the joint")

static const SwField splice_fields[] = {
    {SW_POSITION(SwSpliceInput, at, N_("At")), .help = N_("From the first support")},
    {BOLTS(flange_bolts[SW_TOP], "top-bolts", N_("Top flange bolts"))},
    {BOLTS(flange_bolts[SW_BOTTOM], "bottom-bolts", N_("Bottom flange bolts"))},
    {BOLTS(web_bolts, "web-bolts", N_("Web bolts"))},
    {SW_COUNT(SwSpliceInput, holes_across, "holes-across", N_("Holes across a flange"), 1, 16),
     .fallback = "4", .help = N_("In one row, for the net area")},
    {SW_QUANTITY(SwSpliceInput, bolts.diameter, "diameter", N_("Bolt diameter"), "in", 0.62, 1.505),
     .fallback = "7/8 in", .help = N_("From 5/8 in to 1 1/2 in, in eighths")},
    {SW_CHOICE(SwSpliceInput, bolts.grade, "bolt-grade", N_("Bolt grade"), sw_bolt_grade_choices),
     .fallback = "A325", .help = N_("ASTM designation")},
    {SW_CHOICE(SwSpliceInput, bolts.surface, "surface", N_("Faying surface"), sw_surface_choices),
     .fallback = "B", .help = N_("Class of LRFD 6.13.2.8")},
    {SW_CHOICE(SwSpliceInput, bolts.holes, "holes", N_("Holes"), sw_hole_choices),
     .fallback = "standard", .help = N_("Size of the bolt holes")},
    {SW_COUNT(SwSpliceInput, bolts.planes, "planes", N_("Slip planes"), 1, 2), .fallback = "2",
     .help = N_("Through each bolt")},
    SW_THREAD_FIELDS(SwSpliceInput),
    {0},
};

static const SwField limits_fields[] = {
    {SW_QUANTITY(SwLimitsInput, coping_drop, "coping-drop", N_("Coping drop limit"), "in", 0.01, 6),
     .fallback = "0.2 in", .help = N_("The designer’s own limit; INDOT sets none")},
    {SW_QUANTITY(SwLimitsInput, deflection_ratio, "deflection-ratio", N_("Span over deflection"),
                 "", 50, 10000),
     .fallback = "240", .help = N_("Limits the deflection from concrete alone")},
    {0},
};

static const SwField bearings_fields[] = {
    {SW_QUANTITY(SwBearing, length, "length", N_("Bearing length"), "in", 2, 60), .start = "12 in",
     .help = N_("Of the sole plate, along the girder")},
    {SW_QUANTITY(SwBearing, width, "stiffener-width", N_("Stiffener width"), "in", 2, 30),
     .absent = N_("no stiffener"), .help = N_("Of each of a pair of plates at every support")},
    {SW_QUANTITY(SwBearing, thickness, "stiffener-thickness", N_("Stiffener thickness"), "in", 0.25,
                 4),
     .absent = N_("no stiffener"), .help = N_("The plates are of the web’s grade")},
    {SW_QUANTITY(SwBearing, clip, "clip", N_("Corner clip"), "in", 0, 4), .fallback = "1 in",
     .help = N_("Of the stiffener’s width, which does not bear on the flange")},
    {0},
};

static const SwElement bearings_element = {"bearings", N_("Bearings"), sizeof(SwBearing),
                                           bearings_fields, NULL};
static const SwElement span_element = {"span", N_("Span"), sizeof(SwSpanInput), span_fields, NULL};
static const SwElement deck_steel_element = {"deck-steel", N_("Deck steel"),
                                             sizeof(SwDeckSteelInput), deck_steel_fields, NULL};
static const SwElement pour_element = {"pour", N_("Pour"), sizeof(SwPourInput), pour_fields, NULL};
static const SwElement line_loads_element = {"line-loads", N_("Line loads"),
                                             sizeof(SwLineLoadsInput), line_loads_fields, NULL};
static const SwElement splice_element = {"splice", N_("Splice"), sizeof(SwSpliceInput),
                                         splice_fields, NULL};
static const SwElement limits_element = {"limits", N_("Limits"), sizeof(SwLimitsInput),
                                         limits_fields, NULL};

static const SwField fields[] = {
    SW_ITEM_FIELDS,
    SW_RULES_FIELD(SwBridgeInput),
    {0},
};

#define CHILD(...) SW_CHILD(SwBridgeInput, __VA_ARGS__)

static const SwChild children[] = {
    CHILD(span_element, spans, 1, SW_MOST_SPANS),
    CHILD(sw_framing_element, framing, 1, 1),
    CHILD(sw_bay_element, bays, 0, SW_MOST_GIRDERS - 1),
    CHILD(sw_support_element, supports, 0, SW_MOST_SPANS + 1),
    CHILD(sw_segment_element, segments, 1, 400),
    CHILD(sw_deck_element, deck, 1, 1),
    CHILD(sw_edge_element, edges, 0, SW_N_SIDES),
    CHILD(deck_steel_element, deck_steel, 0, 200),
    CHILD(sw_diaphragm_element, diaphragms, 0, 2000),
    CHILD(sw_cross_frames_element, cross_frames, 0, 1),
    CHILD(pour_element, pours, 0, 200),
    CHILD(sw_construction_loads_element, loads, 0, 1),
    CHILD(sw_bracket_element, bracket, 0, 1),
    CHILD(line_loads_element, line_loads, 0, 4),
    CHILD(sw_wind_element, wind, 0, 1),
    CHILD(splice_element, splices, 0, 200),
    CHILD(limits_element, limits, 0, 1),
    SW_OPTIONAL_CHILD(SwBridgeInput, bearings_element, bearings),
    SW_OPTIONAL_CHILD(SwBridgeInput, sw_erection_element, erection),
    SW_OPTIONAL_CHILD(SwBridgeInput, sw_bridge_in_service_element, in_service),
    SW_ITEM_CHILDREN,
    {0},
};

const SwElement sw_bridge_element = {"steel-bridge", N_("Steel bridge"), sizeof(SwBridgeInput),
                                     fields, children};

double sw_bridge_input_get_length(const SwBridgeInput *input)
{
    double length = 0;
    for (guint i = 0; i < input->spans.n; i++)
        length += input->spans.at[i].length;
    return length;
}
