#include "items/steel-bridge/input/sw-cross-frames.h"

#include "lrfd/sw-steel.h"

const SwGap sw_cross_frames_gap = {
    .name = "cross-frames",
    .title = N_("Cross-frames and diaphragms"),
    .article = "LRFD 6.7.4.1",
    .reason =
        N_("The cross-frames are not described. The girders are analyzed with very stiff ones, "
           "so real ones will twist more and buckle sooner. Give their type and members."),
    .input = "cross-frames.type",
};

static const SwCrossFramesInput assumed = {.type = SW_FRAME_X,
                                           .chord_area = {10, TRUE},
                                           .diagonal_area = {10, TRUE},
                                           .layout = SW_LAYOUT_SKEWED,
                                           .assumed = TRUE};

const SwCrossFramesInput *sw_cross_frames_or_assumed(const SwCrossFramesInput *frames)
{
    return sw_cross_frames_are_described(frames) ? frames : &assumed;
}

gboolean sw_accept_angle(const char *text, GError **error)
{
    return sw_angle_find(text, error) != NULL;
}

gboolean sw_accept_beam(const char *text, GError **error)
{
    return sw_beam_shape_find(text, error) != NULL;
}

const char *sw_suggest_angle(guint index)
{
    return sw_angles[index].name;
}

const char *sw_suggest_beam(guint index)
{
    guint channels = 0;
    while (sw_channels[channels].name)
        channels++;
    return index < channels ? sw_channels[index].name : sw_shapes[index - channels].name;
}

const SwChoice sw_frame_type_choices[] = {
    {"x", N_("X frame")}, {"k", N_("K frame")}, {"beam", N_("Beam")}, {0}};
static const SwChoice layout_choices[] = {{"skewed", N_("Skewed")}, {"square", N_("Square")}, {0}};

#define ANGLE(member, words)                                                                      \
    {                                                                                             \
        SW_TEXT(SwCrossFramesInput, member, #member, words),                                      \
            .absent = N_("none"), .accept = sw_accept_angle, .suggest = sw_suggest_angle,         \
            .help = N_("An angle, which counts at 0.65 of its area for the eccentric connection") \
    }
#define AREA(member, xml, words)                                                              \
    {                                                                                         \
        SW_QUANTITY(SwCrossFramesInput, member, xml, words, "in2", 0.05, 1000),               \
            .absent = N_("from the angle"), .help = N_("Effective axial area, used as given") \
    }

static const SwField frame_fields[] = {
    {SW_CHOICE(SwCrossFramesInput, type, "type", N_("Type"), sw_frame_type_choices),
     .absent = N_("Not described"),
     .help =
         N_("Of every diaphragm; with none, very stiff X frames are assumed and are not checked")},
    ANGLE(chord, N_("Chord")),
    ANGLE(diagonal, N_("Diagonal")),
    AREA(chord_area, "chord-area", N_("Chord area")),
    AREA(diagonal_area, "diagonal-area", N_("Diagonal area")),
    {SW_TEXT(SwCrossFramesInput, shape, "shape", N_("Beam")), .absent = N_("none"),
     .accept = sw_accept_beam, .suggest = sw_suggest_beam,
     .help = N_("A channel or W shape at mid-depth, fixed to both girders")},
    {SW_CHOICE(SwCrossFramesInput, layout, "layout", N_("Layout"), layout_choices),
     .fallback = "skewed",
     .help = N_("Skewed: at the same fraction of the span on every girder. Square: normal to the "
                "girders")},
    {SW_CHOICE(SwCrossFramesInput, grade, "grade", N_("Grade"), sw_grade_choices), .fallback = "36",
     .help = N_("AASHTO M 270 grade of the members")},
    {SW_QUANTITY(SwCrossFramesInput, connection_width, "connection-width",
                 N_("Connection plate width"), "in", 2, 30),
     .absent = N_("not checked"),
     .help = N_("Of the plate that joins a shallow beam to the web, for the 10th edition’s "
                "stability bracing")},
    {SW_QUANTITY(SwCrossFramesInput, connection_thickness, "connection-thickness",
                 N_("Connection plate thickness"), "in", 0.25, 4),
     .absent = N_("not checked"), .help = N_("The plate runs from flange to flange")},
    {0},
};

static const SwField bracket_fields[] = {
    {SW_QUANTITY(SwBracketInput, depth, "depth", N_("Bracket depth"), "in", 10, 300),
     .absent = N_("to the flange"),
     .help = N_("From the top of the steel to the foot, where that bears on the web")},
    {SW_QUANTITY(SwBracketInput, spacing, "spacing", N_("Bracket spacing"), "ft", 1, 10),
     .fallback = "4 ft", .help = N_("Along the girder; it matters only with a depth")},
    {SW_QUANTITY(SwBracketInput, foot, "foot", N_("Foot size"), "in", 1, 12), .fallback = "4 in",
     .help = N_("Side of the square on which a foot bears")},
    {0},
};

const SwElement sw_cross_frames_element = {"cross-frames", N_("Cross-frames"),
                                           sizeof(SwCrossFramesInput), frame_fields, NULL};
const SwElement sw_bracket_element = {"bracket", N_("Bracket"), sizeof(SwBracketInput),
                                      bracket_fields, NULL};

static void validate_member(char *const *angle, const SwOptional *area, gboolean wanted,
                            GArray *conflicts)
{
    if (!wanted && (*angle || area->given))
        sw_conflicts_add(
            conflicts, *angle ? (gconstpointer)angle : area,
            _("only the types x and k have this member; give one of them, or leave it out"));
    else if (wanted && *angle && area->given)
        sw_conflicts_add(conflicts, area,
                         _("the member also has an angle; give an angle or an area, not both"));
    else if (wanted && !*angle && !area->given)
        sw_conflicts_add(
            conflicts, angle,
            _("the frame lacks this member; give an angle such as L4x4x3/8, or its area"));
}

void sw_cross_frames_validate(const SwCrossFramesInput *frames, double least_web_depth,
                              GArray *conflicts)
{
    gboolean truss = frames->type == SW_FRAME_X || frames->type == SW_FRAME_K,
             beam = frames->type == SW_FRAME_BEAM;
    validate_member(&frames->chord, &frames->chord_area, truss, conflicts);
    validate_member(&frames->diagonal, &frames->diagonal_area, truss, conflicts);
    if (beam && !frames->shape)
        sw_conflicts_add(conflicts, &frames->shape,
                         _("the diaphragm has no shape; give one such as C15x33.9"));
    else if (!beam && frames->shape)
        sw_conflicts_add(conflicts, &frames->shape,
                         _("only the type beam has a shape; give that type, or leave this out"));
    else if (beam && sw_beam_shape_find(frames->shape, NULL)->depth > least_web_depth)
        sw_conflicts_add(conflicts, &frames->shape,
                         _("this is deeper than the girder’s web; give a shallower shape"));
    if (frames->connection_width.given != frames->connection_thickness.given)
        sw_conflicts_add(conflicts,
                         frames->connection_width.given ? &frames->connection_thickness
                                                        : &frames->connection_width,
                         _("a connection plate needs a width and a thickness; give this one too"));
    if (frames->type == SW_NO_CHOICE && frames->layout != SW_LAYOUT_SKEWED)
        sw_conflicts_add(conflicts, &frames->layout,
                         _("the cross-frames have no type; give one, or leave this out"));
}

double sw_cross_frames_find_area(const SwCrossFramesInput *frames, gboolean chord, SwSheet *sheet)
{
    const char *angle = chord ? frames->chord : frames->diagonal, *symbol = chord ? "A_ch" : "A_di";
    const char *words =
        chord ? N_("Effective area of a chord") : N_("Effective area of a diagonal");
    if (frames->assumed)
        words = chord ? N_("Area of a chord, assumed: the cross-frames are not described")
                      : N_("Area of a diagonal, assumed: the cross-frames are not described");
    if (!angle)
        return sw_given(sheet, chord ? frames->chord_area.value : frames->diagonal_area.value,
                        symbol, "in2", words);
    double area = sw_given(sheet, sw_angle_find(angle, NULL)->area, "A_L", "in2",
                           N_("Area of the angle, AISC table"));
    return sw_step(sheet, 0.65 * area, symbol, "0.65*A_L", "in2", "LRFD 4.6.3.3.4", words);
}

SwBeamSection sw_cross_frames_find_beam(const SwCrossFramesInput *frames, SwSheet *sheet)
{
    const SwShape *shape = sw_beam_shape_find(frames->shape, NULL);
    SwBeamSection beam = {.shear_area = shape->depth * shape->web_thickness};
    beam.area = sw_given(sheet, shape->area, "A_d", "in2", N_("Area of the diaphragm, AISC table"));
    beam.inertia =
        sw_given(sheet, shape->inertia, "I_d", "in4", N_("Its moment of inertia, AISC table"));
    return beam;
}
