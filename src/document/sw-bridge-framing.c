#include "document/sw-bridge-framing.h"

#include "items/steel-bridge/input/sw-bridge-input.h"

#define MOST_SLENDERNESS 140 /* of a secondary member, LRFD 6.9.3 */
#define RADIUS_PER_LEG 0.195 /* an equal-leg angle's least radius of gyration */

/* A frame either meets a bearing or keeps this far from it, to leave room for both stiffeners. */
#define BEARING_CLEARANCE (1.5 * SW_FOOT)
#define MOST_NUDGE 36 /* inches */

static const struct {
    const char *name;
    double leg;
} angles[] = {{"L4x4x3/8", 4}, {"L5x5x3/8", 5}, {"L6x6x3/8", 6}, {"L8x8x1/2", 8}};

typedef struct {
    double deepest, least_web;
    double diaphragm; /* the least depth of one, LRFD 6.7.4.2 */
} Depths;

static double framing_number(SwNode *bridge, const char *field)
{
    return sw_node_get_number(sw_node_get_child(bridge, "framing"), field);
}

gboolean sw_bridge_is_sharply_skewed(SwNode *bridge)
{
    return sw_skew_is_sharp(framing_number(bridge, "skew"));
}

static Depths measure_girder(SwNode *bridge)
{
    g_autoptr(GPtrArray) segments = sw_node_list(bridge, "segment");
    Depths depths = {.least_web = INFINITY};
    for (guint i = 0; i < segments->len; i++) {
        SwNode *segment = segments->pdata[i];
        const char *name = sw_node_get(segment, "shape");
        const SwShape *shape = name ? sw_shape_find(name, NULL) : NULL;
        double web = shape ? shape->depth - 2 * shape->flange_thickness
                           : sw_node_get_number(segment, "web-depth");
        double depth = shape ? shape->depth
                             : web + sw_node_get_number(segment, "top-thickness") +
                                   sw_node_get_number(segment, "bottom-thickness");
        if (!isfinite(depth))
            continue;
        depths.deepest = sw_max(depths.deepest, depth);
        depths.least_web = sw_min(depths.least_web, web);
        depths.diaphragm = sw_max(depths.diaphragm, (shape ? 0.5 : 0.75) * depth);
    }
    return depths;
}

static const SwShape *find_lightest(const SwShape *shapes, double least_depth, double most_depth)
{
    const SwShape *best = NULL;
    for (const SwShape *shape = shapes; shape->name; shape++)
        if (shape->depth >= least_depth && shape->depth <= most_depth &&
            (!best || shape->area < best->area))
            best = shape;
    return best;
}

const char *sw_bridge_suggest_beam(SwNode *bridge)
{
    Depths depths = measure_girder(bridge);
    const SwShape *best = find_lightest(sw_channels, depths.diaphragm, depths.least_web);
    if (!best)
        best = find_lightest(sw_shapes, depths.diaphragm, depths.least_web);
    return best ? best->name : "C15x33.9";
}

/* The frames at the supports follow the skew in either layout, so they are the longest. */
static double find_least_leg(SwNode *bridge, const char *type, gboolean diagonal)
{
    double length = framing_number(bridge, "spacing") / cos(framing_number(bridge, "skew"));
    if (diagonal)
        length =
            hypot(g_str_equal(type, "k") ? length / 2 : length, measure_girder(bridge).deepest);
    return length / MOST_SLENDERNESS / RADIUS_PER_LEG;
}

const char *sw_bridge_suggest_angle(SwNode *bridge, const char *type, gboolean diagonal)
{
    double leg = find_least_leg(bridge, type, diagonal);
    size_t i = 0;
    while (i + 1 < G_N_ELEMENTS(angles) && angles[i].leg < leg)
        i++;
    return angles[i].name;
}

const char *sw_bridge_suggest_truss(SwNode *bridge)
{
    return find_least_leg(bridge, "x", TRUE) > angles[G_N_ELEMENTS(angles) - 1].leg ? "k" : "x";
}

/* The bridge, seen from the end at which each girder starts further on than the one before. */
typedef struct {
    GArray *supports; /* double, on any girder */
    double length, stagger;
    int girders;
} Plan;

static Plan make_plan(SwNode *bridge, gboolean mirrored)
{
    g_autoptr(GPtrArray) spans = sw_node_list(bridge, "span");
    Plan plan = {.supports = g_array_new(FALSE, FALSE, sizeof(double)),
                 .stagger =
                     framing_number(bridge, "spacing") * fabs(tan(framing_number(bridge, "skew"))),
                 .girders = (int)framing_number(bridge, "girders")};
    g_array_append_val(plan.supports, plan.length);
    for (guint i = 0; i < spans->len; i++) {
        plan.length +=
            sw_node_get_number(spans->pdata[mirrored ? spans->len - 1 - i : i], "length");
        g_array_append_val(plan.supports, plan.length);
    }
    return plan;
}

static gboolean clears_bearings(const Plan *plan, double x)
{
    for (int girder = 0; girder < plan->girders; girder++)
        for (guint i = 0; i < plan->supports->len; i++)
            if (fabs(x - girder * plan->stagger - g_array_index(plan->supports, double, i)) <
                BEARING_CLEARANCE)
                return FALSE;
    return TRUE;
}

/* To the nearest inch that is clear of every bearing, if one is near. */
static double nudge(const Plan *plan, double x)
{
    for (int inches = 0; inches <= MOST_NUDGE; inches++) {
        if (x + inches < plan->length && clears_bearings(plan, x + inches))
            return x + inches;
        if (x - inches > plan->stagger && clears_bearings(plan, x - inches))
            return x - inches;
    }
    return x;
}

/* A line at x on girder 1 meets girder n at x - (n - 1) stagger. So lines that are evenly spaced
 * along the whole of girder 1, through its piers, give every girder that spacing, but for the ends.
 * A line before one stagger has no second girder to join. And the last girder has no line in its
 * last (girders - 1) staggers, so the last line goes as near to the end of girder 1 as that needs:
 * on its bearing at most. */
GArray *sw_bridge_place_square_frames(SwNode *bridge, double panel)
{
    gboolean mirrored = framing_number(bridge, "skew") < 0;
    Plan plan = make_plan(bridge, mirrored);
    GArray *places = g_array_new(FALSE, FALSE, sizeof(double));
    double spare = panel - (plan.girders - 1) * plan.stagger;
    gboolean on_bearing = spare < BEARING_CLEARANCE;
    double first = sw_max(panel, plan.stagger + BEARING_CLEARANCE),
           last = on_bearing ? plan.length : plan.length - spare;
    if (last - first < panel / 2)
        first = last;
    int panels = (int)ceil((last - first) / panel);
    for (int i = 0; i <= panels && last > plan.stagger; i++) {
        double x = i == panels ? last : first + (last - first) * i / panels;
        if (i < panels || !on_bearing)
            x = nudge(&plan, round(x));
        x = mirrored ? plan.length - x : x;
        g_array_append_val(places, x);
    }
    g_array_unref(plan.supports);
    g_array_sort(places, sw_compare_doubles);
    return places;
}
