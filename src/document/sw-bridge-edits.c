#include "document/sw-bridge-edits.h"

#include "document/sw-bridge-diaphragms.h"
#include "document/sw-bridge-framing.h"
#include "document/sw-bridge-parts.h"
#include "document/sw-bridge-segments.h"

static double number_of(const GPtrArray *rows, guint index, const char *field)
{
    return sw_node_get_number(rows->pdata[index], field);
}

/* Removes what stands at one point of a span, its ends included. A diaphragm on the support that
 * stays is left, since a square one reaches into the next span. */
static void remove_points(SwNode *bridge, const SwPlan *plan, guint span, guint staying)
{
    g_autoptr(GPtrArray) rows = sw_bridge_list_placed_rows(bridge);
    for (guint i = 0; i < rows->len; i++) {
        SwNode *row = rows->pdata[i];
        const SwElement *element = sw_node_get_element(row);
        guint girder = MIN(sw_row_get_girder(row), plan->girders - 1);
        double x = sw_element_find_field(element, "at") ? sw_node_get_number(row, "at") : NAN;
        gboolean spared = g_str_equal(element->name, "diaphragm") &&
                          sw_same_position(x, sw_plan_support(plan, girder, staying));
        if (!spared && x >= sw_plan_support(plan, girder, span) - SW_SAME_POSITION &&
            x <= sw_plan_support(plan, girder, span + 1) + SW_SAME_POSITION)
            sw_node_remove(sw_node_get_parent(row), row);
    }
}

/* Removes what runs from one position to the same. */
static void remove_emptied(SwNode *bridge)
{
    g_autoptr(GPtrArray) rows = sw_bridge_list_placed_rows(bridge);
    for (guint i = 0; i < rows->len; i++)
        if (sw_element_find_field(sw_node_get_element(rows->pdata[i]), "from") &&
            sw_same_position(number_of(rows, i, "from"), number_of(rows, i, "to")))
            sw_node_remove(sw_node_get_parent(rows->pdata[i]), rows->pdata[i]);
}

/* A span takes its far support with it, but the first span takes the first support. So removing an
 * end span leaves the others as they are on every girder. */
static void remove_span(SwNode *span)
{
    SwNode *bridge = sw_node_get_parent(span);
    guint index = sw_node_get_index(span), going = index == 0 ? 0 : index + 1,
          staying = index == 0 ? 1 : index;
    SwPlan before, after;
    gboolean known = sw_bridge_read_plan(bridge, &before);
    if (known)
        remove_points(bridge, &before, index, staying);
    sw_bridge_drop_support(bridge, going, staying);
    sw_node_remove(bridge, span);
    if (!known || !sw_bridge_read_plan(bridge, &after))
        return;
    sw_bridge_follow_plan(bridge, &before, index);
    sw_bridge_remove_empty_segments(bridge, &after);
    remove_emptied(bridge);
}

/* Carries every girder's last segment on over a new last span, and gives the span a support like
 * the one before, diaphragms and a pour. */
static void furnish_span(SwNode *span)
{
    SwNode *bridge = sw_node_get_parent(span);
    guint index = sw_node_get_index(span);
    SwPlan plan;
    sw_bridge_repeat_support(bridge, index + 1);
    if (!sw_bridge_read_plan(bridge, &plan))
        return;
    sw_bridge_extend_runs(bridge, &plan);
    sw_bridge_brace_new_span(bridge, index);
    if (sw_node_get_child(bridge, "pour")) {
        SwNode *pour = sw_node_add_new(bridge, "pour");
        sw_node_set_number(pour, "from", sw_plan_support(&plan, 0, index));
        sw_node_set_number(pour, "to", sw_plan_length(&plan, 0));
    }
}

static void fill_span(SwNode *span, SwNode *last)
{
    sw_node_set(span, "length", last ? sw_node_get(last, "length") : "60 ft");
    furnish_span(span);
}

static void replace_spans(SwNode *bridge, GPtrArray *rows, guint girder)
{
    g_autoptr(GPtrArray) spans = sw_node_list(bridge, "span");
    for (guint i = spans->len; i-- > rows->len;)
        remove_span(spans->pdata[i]);
    for (guint i = 0; i < rows->len; i++) {
        const char *length = sw_node_get(rows->pdata[i], "length");
        if (i < spans->len) {
            sw_bridge_set_geometry(spans->pdata[i], "length", length);
        } else {
            SwNode *span = sw_node_add_new(bridge, "span");
            sw_node_set(span, "length", length);
            furnish_span(span);
        }
    }
}

/* Segments that were measured along a girder that is going are measured along the last that stays.
 */
static void remeasure_segments(SwNode *bridge, guint girders)
{
    g_autoptr(GPtrArray) rows = sw_node_list(bridge, "segment");
    SwPlan plan;
    gboolean known = sw_bridge_read_plan(bridge, &plan);
    for (guint i = 0; known && i < rows->len; i++) {
        double x = sw_row_get_position(rows->pdata[i], "to", &plan, girders - 1);
        if (sw_row_get_girder(rows->pdata[i]) < girders || !isfinite(x))
            continue;
        sw_row_set_girder(rows->pdata[i], girders - 1);
        sw_node_set_number(rows->pdata[i], "to", x);
    }
}

static void fit_members(SwNode *bridge, const char *element)
{
    g_autoptr(GPtrArray) lines = sw_node_list(bridge, element);
    for (guint i = 0; i < lines->len; i++)
        sw_frame_line_fit_members(lines->pdata[i]);
}

/* Bays come and go at the right, so the girders that stay do not move. */
static void set_girder_count(SwNode *framing, const char *text)
{
    SwNode *bridge = sw_node_get_parent(framing);
    const SwField *field = sw_element_find_field(sw_node_get_element(framing), "girders");
    SwFramingInput typed = {0};
    double before = sw_node_get_number(framing, "girders");
    if (sw_field_read(field, text, &typed, NULL) && isfinite(before) && before != typed.girders) {
        remeasure_segments(bridge, (guint)typed.girders);
        sw_bridge_renumber_runs(bridge, (guint)typed.girders);
        sw_bridge_renumber_lines(bridge, (guint)typed.girders);
        sw_bridge_drop_bays(bridge, (guint)typed.girders - 1);
    }
    sw_node_set(framing, "girders", text);
    fit_members(bridge, "support");
    fit_members(bridge, "diaphragm");
}

static void set_framing(SwNode *framing, const char *field, const char *text)
{
    if (!sw_node_is_bridge(sw_node_get_parent(framing)))
        sw_node_set(framing, field, text);
    else if (g_str_equal(field, "girders"))
        set_girder_count(framing, text);
    else
        sw_bridge_set_geometry(framing, field, text);
}

/* Moves the ends of the other pours that meet this one at x. Returns whether there were any. */
static gboolean move_joint(SwNode *pour, double x, const char *text)
{
    g_autoptr(GPtrArray) pours = sw_node_list(sw_node_get_parent(pour), "pour");
    gboolean moved = FALSE;
    for (guint i = 0; i < 2 * pours->len; i++) {
        const char *end = i % 2 ? "to" : "from";
        if (pours->pdata[i / 2] != pour && sw_same_position(number_of(pours, i / 2, end), x)) {
            sw_node_set(pours->pdata[i / 2], end, text);
            moved = TRUE;
        }
    }
    return moved;
}

static void set_pour(SwNode *pour, const char *field, const char *text)
{
    if (g_str_equal(field, "from") || g_str_equal(field, "to"))
        move_joint(pour, sw_node_get_number(pour, field), text);
    sw_node_set(pour, field, text);
}

/* A new pour takes the second half of the longest. */
static void fill_pour(SwNode *pour, SwNode *last)
{
    SwPlan plan;
    if (!sw_bridge_read_plan(sw_node_get_parent(pour), &plan))
        return;
    g_autoptr(GPtrArray) pours = sw_node_list(sw_node_get_parent(pour), "pour");
    double from = 0, to = sw_plan_length(&plan, 0);
    SwNode *longest = NULL;
    for (guint i = 0; i + 1 < pours->len; i++) {
        if (!longest ||
            fabs(number_of(pours, i, "to") - number_of(pours, i, "from")) > fabs(to - from)) {
            longest = pours->pdata[i];
            from = number_of(pours, i, "from");
            to = number_of(pours, i, "to");
        }
    }
    if (!isfinite(from + to))
        return;
    sw_node_set_number(pour, "from", longest ? round((from + to) / 2) : from);
    sw_node_set_number(pour, "to", to);
    if (longest)
        sw_node_set(longest, "to", sw_node_get(pour, "from"));
}

/* A neighbor takes over its deck. */
static void remove_pour(SwNode *pour)
{
    if (!move_joint(pour, sw_node_get_number(pour, "from"), sw_node_get(pour, "to")))
        move_joint(pour, sw_node_get_number(pour, "to"), sw_node_get(pour, "from"));
    sw_node_remove(sw_node_get_parent(pour), pour);
}

static void reverse_pour(SwNode *pour)
{
    g_autofree char *from = g_strdup(sw_node_get(pour, "from"));
    sw_node_set(pour, "from", sw_node_get(pour, "to"));
    sw_node_set(pour, "to", from);
}

const SwEditRule sw_bridge_edit_rules[] = {
    {.element = "span",
     .set = sw_bridge_set_geometry,
     .fill = fill_span,
     .remove = remove_span,
     .replace = replace_spans},
    {.element = "framing", .set = set_framing},
    {.element = "bay",
     .set = sw_bridge_set_geometry,
     .fill = sw_part_rule_fill,
     .remove = sw_part_rule_remove,
     .replace = sw_part_rule_replace},
    {.element = "support",
     .set = sw_support_rule_set,
     .fill = sw_part_rule_fill,
     .remove = sw_part_rule_remove,
     .replace = sw_part_rule_replace},
    {.element = "edge", .fill = sw_part_rule_fill},
    {.element = "segment",
     .set = sw_segment_rule_set,
     .fill = sw_segment_rule_fill,
     .remove = sw_segment_rule_remove,
     .replace = sw_segment_rule_replace,
     .list = sw_bridge_list_run},
    {.element = "diaphragm", .set = sw_frame_line_rule_set, .fill = sw_rule_fill_longest_gap},
    {.element = "cross-frames", .set = sw_cross_frames_rule_set},
    {.element = "pour",
     .set = set_pour,
     .fill = fill_pour,
     .remove = remove_pour,
     .reverse = reverse_pour},
    {.element = "splice", .fill = sw_rule_fill_longest_gap},
    {0},
};
