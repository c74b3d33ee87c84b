#include "items/steel-bridge/input/sw-erection-input.h"

static const SwField fields[] = {
    {SW_FLAG(SwErectionInput, curved, "curved", N_("Curved girders")), .fallback = "false",
     .help = N_("The analysis takes them as straight, and leaves the curve not checked")},
    {SW_FLAG(SwErectionInput, ground_assembled, "ground-assembled", N_("Assembled on the ground")),
     .fallback = "false", .help = N_("Curved girders are braced in pairs before they are lifted")},
    {SW_COUNT(SwErectionInput, anchored_girders, "anchored-girders", N_("Anchored girders"), 0, 30),
     .fallback = "1", .help = N_("In each span, at both ends")},
    {SW_FLAG(SwErectionInput, square_anchors, "square-anchors", N_("Anchors square to the girder")),
     .fallback = "false", .help = N_("Needed at a skew over 30°")},
    {SW_COUNT(SwErectionInput, braced_splices, "braced-splices", N_("Braced splices"), 0, 200),
     .fallback = "0", .help = N_("Field splices with a cross brace beside them")},
    {SW_QUANTITY(SwErectionInput, timber_size, "timber-size", N_("Timber size"), "in", 1, 24),
     .absent = N_("no timber"), .help = N_("The least nominal side of a timber brace")},
    {SW_QUANTITY(SwErectionInput, removal_strength, "removal-strength", N_("Strength at removal"),
                 "psi", 0, 15000),
     .fallback = "3000 psi", .help = N_("Of the slab, when the bracing comes out")},
    {0},
};

const SwElement sw_erection_element = {"erection", N_("Erection"), sizeof(SwErectionInput), fields,
                                       NULL};
