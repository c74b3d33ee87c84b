#include "document/sw-bridge-framing.h"

#include "document/sw-bridge-positions.h"

#define MOST_SLENDERNESS 140 /* of a secondary member, LRFD 6.9.3 */
#define RADIUS_PER_LEG 0.195 /* an equal-leg angle's least radius of gyration */

static const struct {
    const char *name;
    double leg;
} angles[] = {{"L4x4x3/8", 4}, {"L5x5x3/8", 5}, {"L6x6x3/8", 6}, {"L8x8x1/2", 8}};

typedef struct {
    double deepest, least_web;
    double diaphragm; /* the least depth of one, LRFD 6.7.4.2 */
} Depths;

gboolean sw_bridge_is_sharply_skewed(SwNode *bridge)
{
    SwPlan plan;
    return sw_bridge_read_plan(bridge, &plan) && sw_skew_is_sharp(sw_plan_sharpest_skew(&plan));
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
static double find_longest_frame(SwNode *bridge)
{
    SwPlan plan;
    double longest = 0;
    if (!sw_bridge_read_plan(bridge, &plan))
        return 0;
    for (guint bay = 0; bay + 1 < plan.girders; bay++)
        longest = sw_max(longest, plan.offsets[bay + 1] - plan.offsets[bay]);
    return longest / cos(sw_plan_sharpest_skew(&plan));
}

static double find_least_leg(SwNode *bridge, const char *type, gboolean diagonal)
{
    double length = find_longest_frame(bridge);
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

/* A member is given by either of its fields. */
typedef enum { CHORD, DIAGONAL, BEAM, N_MEMBERS } Member;
static const char *const member_fields[N_MEMBERS][2] = {
    {"chord", "chord-area"}, {"diagonal", "diagonal-area"}, {"shape", "shape"}};

static gboolean has_member(SwNode *node, Member member)
{
    return sw_node_get(node, member_fields[member][0]) ||
           sw_node_get(node, member_fields[member][1]);
}

/* With no source, it is taken away. */
static void copy_member(SwNode *node, SwNode *source, Member member)
{
    for (int i = 0; i < 2; i++)
        sw_node_set(node, member_fields[member][i],
                    source ? sw_node_get(source, member_fields[member][i]) : NULL);
}

static int get_type(SwNode *node)
{
    const char *text = sw_node_get(node, "type");
    const SwField *field = sw_element_find_field(sw_node_get_element(node), "type");
    return text ? sw_field_find_choice(field, text) : SW_NO_CHOICE;
}

static gboolean type_needs(int type, Member member)
{
    return type != SW_NO_CHOICE && (type == SW_FRAME_BEAM) == (member == BEAM);
}

static void suggest_member(SwNode *node, int type, Member member)
{
    SwNode *bridge = sw_node_get_parent(node);
    const char *name = NULL;
    if (member == BEAM)
        name = sw_bridge_suggest_beam(bridge);
    else
        name = sw_bridge_suggest_angle(bridge, type == SW_FRAME_K ? "k" : "x", member == DIAGONAL);
    sw_node_set(node, member_fields[member][0], name);
}

/* An angle and an area take each other's place. */
static void set_member_field(SwNode *node, const char *field, const char *text)
{
    for (Member member = 0; text && member < BEAM; member++)
        for (int i = 0; i < 2; i++)
            if (g_str_equal(field, member_fields[member][i]))
                sw_node_set(node, member_fields[member][1 - i], NULL);
    sw_node_set(node, field, text);
}

/* What the line lacks comes from `former`, if that has it. */
static void fit_line(SwNode *line, SwNode *former)
{
    SwNode *frames = sw_node_get_child(sw_node_get_parent(line), "cross-frames");
    int type = get_type(sw_node_get(line, "type") ? line : frames);
    if (type == SW_NO_CHOICE || get_type(frames) == SW_NO_CHOICE)
        return;
    guint bays = sw_bridge_count_girders(sw_node_get_parent(line)) - 1;
    SwNumberSet struts = sw_row_get_numbers(line, "struts", bays);
    gboolean framed = (sw_row_get_numbers(line, "bays", bays) & ~struts) != 0;
    for (Member member = 0; member < N_MEMBERS; member++) {
        if (!(framed && type_needs(type, member)) && !(member == CHORD && struts != 0))
            copy_member(line, NULL, member);
        else if (has_member(line, member) || has_member(frames, member))
            continue;
        else if (former && has_member(former, member))
            copy_member(line, former, member);
        else
            suggest_member(line, type, member);
    }
}

void sw_frame_line_fit_members(SwNode *line)
{
    fit_line(line, NULL);
}

void sw_frame_line_rule_set(SwNode *line, const char *field, const char *text)
{
    set_member_field(line, field, text);
    if (g_str_equal(field, "type") || g_str_equal(field, "bays") || g_str_equal(field, "struts"))
        fit_line(line, NULL);
}

/* A line with members of its own keeps them when the bridge's type changes, and so keeps the type
 * that they are for. */
static void keep_lines(SwNode *bridge, const char *element, SwNode *former)
{
    g_autoptr(GPtrArray) lines = sw_node_list(bridge, element);
    int type = get_type(sw_node_get_child(bridge, "cross-frames"));
    for (guint i = 0; i < lines->len; i++) {
        SwNode *line = lines->pdata[i];
        for (Member member = 0; member < N_MEMBERS; member++)
            if (!sw_node_get(line, "type") && has_member(line, member) &&
                type_needs(get_type(former), member) && !type_needs(type, member))
                sw_node_set(line, "type", sw_node_get(former, "type"));
        fit_line(line, former);
    }
}

/* A type brings usual members and a layout with it. */
static void set_type(SwNode *frames, const char *text)
{
    SwNode *bridge = sw_node_get_parent(frames);
    g_autoptr(SwNode) former = sw_node_copy(frames);
    sw_node_set(frames, "type", text);
    for (Member member = 0; member < N_MEMBERS; member++) {
        if (!type_needs(get_type(frames), member))
            copy_member(frames, NULL, member);
        else if (!has_member(frames, member))
            suggest_member(frames, get_type(frames), member);
    }
    if (!text)
        sw_node_set(frames, "layout", NULL);
    else if (!sw_node_get(former, "type") && sw_bridge_is_sharply_skewed(bridge))
        sw_node_set(frames, "layout", "square");
    keep_lines(bridge, "support", former);
    keep_lines(bridge, "diaphragm", former);
}

void sw_cross_frames_rule_set(SwNode *frames, const char *field, const char *text)
{
    if (g_str_equal(field, "type"))
        set_type(frames, text);
    else
        set_member_field(frames, field, text);
}
