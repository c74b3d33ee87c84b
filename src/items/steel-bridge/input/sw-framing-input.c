#include "items/steel-bridge/input/sw-framing-input.h"

static const SwField bay_fields[] = {
    {SW_COUNT(SwBayInput, number, "number", N_("Bay"), 1, SW_MOST_GIRDERS - 1), .start = "1",
     .help = N_("Bay 1 lies between girders 1 and 2, on the left looking up-station")},
    {SW_QUANTITY(SwBayInput, spacing, "spacing", N_("Spacing"), "ft", 2, 25), .start = "9 ft",
     .help = N_("In place of the framing’s, in this bay")},
    {0},
};

/* These are the last fields of a support and of a diaphragm. */
#define OWN_ANGLE(Type, member, words)                                                         \
    {                                                                                          \
        SW_TEXT(Type, frames.own.member, #member, words),                                      \
            .absent = N_("the usual"), .accept = sw_accept_angle, .suggest = sw_suggest_angle, \
            .help = N_("An angle, in place of that of the cross-frames")                       \
    }
#define OWN_AREA(Type, member, xml, words)                                              \
    {                                                                                   \
        SW_QUANTITY(Type, frames.own.member, xml, words, "in2", 0.05, 1000),            \
            .absent = N_("the usual"),                                                  \
            .help = N_("An effective area, in place of the member of the cross-frames") \
    }
#define OWN_FRAMES(Type)                                                                     \
    {SW_NUMBER_LIST(Type, frames.struts, "struts", N_("Struts")), .fallback = "none",        \
     .help = N_("Bays with the two chords alone, which lean on a frame in the same line")},  \
        {SW_CHOICE(Type, frames.own.type, "type", N_("Type"), sw_frame_type_choices),        \
         .absent = N_("the usual"), .help = N_("In place of that of the cross-frames")},     \
        OWN_ANGLE(Type, chord, N_("Chord")), OWN_ANGLE(Type, diagonal, N_("Diagonal")),      \
        OWN_AREA(Type, chord_area, "chord-area", N_("Chord area")),                          \
        OWN_AREA(Type, diagonal_area, "diagonal-area", N_("Diagonal area")),                 \
    {                                                                                        \
        SW_TEXT(Type, frames.own.shape, "shape", N_("Beam")),                                \
            .absent = N_("the usual"), .accept = sw_accept_beam, .suggest = sw_suggest_beam, \
            .help = N_("A channel or W shape, in place of that of the cross-frames")         \
    }

static const SwField support_fields[] = {
    {SW_COUNT(SwSupportInput, number, "number", N_("Support"), 1, SW_MOST_SPANS + 1), .start = "1",
     .help = N_("Support 1 is at the start of the first span")},
    {SW_QUANTITY(SwSupportInput, skew, "skew", N_("Skew"), "deg", -75, 75),
     .absent = N_("the framing’s"),
     .help = N_("From square; if it is positive, the right end lies up-station")},
    {SW_FLAG(SwSupportInput, fixed, "fixed", N_("Fixed")), .fallback = "false",
     .help = N_("Its bearings hold the girders lengthwise; if no support is fixed, the first is")},
    {SW_NUMBER_LIST(SwSupportInput, frames.bays, "bays", N_("Bays")), .fallback = "all",
     .help = N_("That have a frame along the support")},
    OWN_FRAMES(SwSupportInput),
    {0},
};

static const SwField diaphragm_fields[] = {
    {SW_POSITION(SwDiaphragmInput, at, N_("At")),
     .help = N_("From the first support; every support has one without being listed")},
    {SW_FLAG(SwDiaphragmInput, temporary, "temporary", N_("Temporary")), .fallback = "false",
     .help = N_("Removed after construction")},
    {SW_NUMBER_LIST(SwDiaphragmInput, frames.bays, "bays", N_("Bays")), .fallback = "all",
     .help = N_(
         "Such as 2, or 1 3. With outer it limits twist and lateral bending, but the line girders "
         "count no brace against buckling")},
    {SW_MEASURED_ON(SwDiaphragmInput),
     .help = N_("The girder that its position is measured along")},
    OWN_FRAMES(SwDiaphragmInput),
    {0},
};

static const SwChoice side_choices[] = {{"left", N_("Left")}, {"right", N_("Right")}, {0}};
static const SwChoice screed_choices[] = {
    {"bracket", N_("On the brackets")}, {"girder", N_("On the girder")}, {0}};

static const SwField edge_fields[] = {
    {SW_CHOICE(SwEdgeInput, side, "side", N_("Side"), side_choices), .start = "right",
     .help = N_("Left is girder 1’s side, looking up-station")},
    {SW_QUANTITY(SwEdgeInput, overhang, "overhang", N_("Overhang"), "ft", 0, 12),
     .absent = N_("the deck’s"),
     .help = N_("From this side’s exterior girder to the edge of the concrete")},
    {SW_QUANTITY(SwEdgeInput, walkway_width, "walkway-width", N_("Walkway width"), "ft", 0, 8),
     .absent = N_("the usual"), .help = N_("In place of that of the construction loads")},
    {SW_CHOICE(SwEdgeInput, screed, "screed", N_("Screed rail"), screed_choices),
     .fallback = "bracket",
     .help = N_(
         "On the girder, as at the closure of a phase, the machine and its rail do not twist it")},
    {0},
};

const SwElement sw_bay_element = {
    .name = "bay", .label = N_("Bay"), .size = sizeof(SwBayInput), .fields = bay_fields};
const SwElement sw_support_element = {.name = "support",
                                      .label = N_("Support"),
                                      .size = sizeof(SwSupportInput),
                                      .fields = support_fields};
const SwElement sw_diaphragm_element = {.name = "diaphragm",
                                        .label = N_("Diaphragm"),
                                        .size = sizeof(SwDiaphragmInput),
                                        .fields = diaphragm_fields};
const SwElement sw_edge_element = {
    .name = "edge", .label = N_("Edge"), .size = sizeof(SwEdgeInput), .fields = edge_fields};
