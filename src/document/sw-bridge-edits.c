#include "document/sw-bridge-edits.h"

#include "document/sw-bridge-framing.h"
#include "items/steel-bridge/input/sw-bridge-input.h"

#define USUAL_PANEL (15 * SW_FOOT)

/* The inputs that are positions along the bridge. */
static const struct {
    const char *element, *fields[2];
} positions[] = {{"segment", {"to"}},
                 {"diaphragm", {"at"}},
                 {"splice", {"at"}},
                 {"pour", {"from", "to"}},
                 {"deck-steel", {"from", "to"}}};

static const char *const plate_fields[] = {
    "top-width",    "top-thickness",    "web-depth", "web-thickness",
    "bottom-width", "bottom-thickness", NULL};

static gboolean same(double a, double b)
{
    return fabs(a - b) <= SW_SAME_POSITION;
}

static double number_of(const GPtrArray *rows, guint index, const char *field)
{
    return sw_node_get_number(rows->pdata[index], field);
}

/* Where a span starts; with NULL, where the last ends. */
static double find_start(SwNode *bridge, SwNode *span)
{
    g_autoptr(GPtrArray) spans = sw_node_list(bridge, "span");
    double x = 0;
    for (guint i = 0; i < spans->len && spans->pdata[i] != span; i++)
        x += number_of(spans, i, "length");
    return x;
}

static SwNode *find_previous(SwNode *row)
{
    g_autoptr(GPtrArray) rows =
        sw_node_list(sw_node_get_parent(row), sw_node_get_element(row)->name);
    guint index = 0;
    return g_ptr_array_find(rows, row, &index) && index > 0 ? rows->pdata[index - 1] : NULL;
}

static double stretch_position(double x, double start, double before, double after)
{
    if (x >= start + before - SW_SAME_POSITION)
        return x + after - before;
    return x > start + SW_SAME_POSITION ? start + round((x - start) * after / before) : x;
}

/* Positions within a span keep their share of it, to the inch, and those beyond move with its end.
 */
static void stretch(SwNode *bridge, double start, double before, double after)
{
    for (size_t kind = 0;
         kind < G_N_ELEMENTS(positions) && isfinite(start + before + after) && before != after;
         kind++) {
        g_autoptr(GPtrArray) rows = sw_node_list(bridge, positions[kind].element);
        for (guint i = 0; i < 2 * rows->len; i++) {
            const char *field = positions[kind].fields[i % 2];
            double x = field ? number_of(rows, i / 2, field) : NAN;
            if (isfinite(x))
                sw_node_set_number(rows->pdata[i / 2], field,
                                   stretch_position(x, start, before, after));
        }
    }
}

static void set_span(SwNode *span, const char *field, const char *text)
{
    SwNode *bridge = sw_node_get_parent(span);
    double before = sw_node_get_number(span, field);
    sw_node_set(span, field, text);
    stretch(bridge, find_start(bridge, span), before, sw_node_get_number(span, field));
}

static void remove_between(SwNode *bridge, const char *element, double from, double to)
{
    g_autoptr(GPtrArray) rows = sw_node_list(bridge, element);
    for (guint i = 0; i < rows->len; i++)
        if (number_of(rows, i, "at") > from - SW_SAME_POSITION &&
            number_of(rows, i, "at") < to + SW_SAME_POSITION)
            sw_node_remove(bridge, rows->pdata[i]);
}

static void remove_emptied(SwNode *bridge, const char *element)
{
    g_autoptr(GPtrArray) rows = sw_node_list(bridge, element);
    double end = 0;
    for (guint i = 0; i < rows->len; i++) {
        double start = g_str_equal(element, "segment") ? end : number_of(rows, i, "from");
        end = number_of(rows, i, "to");
        if (same(start, end))
            sw_node_remove(bridge, rows->pdata[i]);
    }
}

static void vacate_span(SwNode *span)
{
    SwNode *bridge = sw_node_get_parent(span);
    double start = find_start(bridge, span), length = sw_node_get_number(span, "length");
    remove_between(bridge, "diaphragm", start, start + length);
    remove_between(bridge, "splice", start, start + length);
    stretch(bridge, start, length, 0);
    remove_emptied(bridge, "segment");
    remove_emptied(bridge, "pour");
    remove_emptied(bridge, "deck-steel");
}

/* Carries the last segment on over a new last span, and gives the span diaphragms and a pour. */
static void furnish_span(SwNode *span)
{
    SwNode *bridge = sw_node_get_parent(span);
    g_autoptr(GPtrArray) spans = sw_node_list(bridge, "span");
    g_autoptr(GPtrArray) segments = sw_node_list(bridge, "segment");
    double start = find_start(bridge, span), end = find_start(bridge, NULL);
    if (!isfinite(end))
        return;
    if (segments->len > 0)
        sw_node_set_number(segments->pdata[segments->len - 1], "to", end);
    sw_bridge_space_evenly(bridge, spans->len - 1, sw_bridge_suggest_panels(end - start));
    if (sw_node_get_child(bridge, "pour")) {
        SwNode *pour = sw_node_add_new(bridge, "pour");
        sw_node_set_number(pour, "from", start);
        sw_node_set_number(pour, "to", end);
    }
}

static void fill_span(SwNode *span)
{
    SwNode *previous = find_previous(span);
    sw_node_set(span, "length", previous ? sw_node_get(previous, "length") : "60 ft");
    furnish_span(span);
}

static void replace_spans(SwNode *bridge, GPtrArray *rows)
{
    g_autoptr(GPtrArray) spans = sw_node_list(bridge, "span");
    for (guint i = spans->len; i-- > rows->len;) {
        vacate_span(spans->pdata[i]);
        sw_node_remove(bridge, spans->pdata[i]);
    }
    for (guint i = 0; i < rows->len; i++) {
        const char *length = sw_node_get(rows->pdata[i], "length");
        if (i < spans->len) {
            set_span(spans->pdata[i], "length", length);
        } else {
            SwNode *span = sw_node_add_new(bridge, "span");
            sw_node_set(span, "length", length);
            furnish_span(span);
        }
    }
}

/* A section is a shape or six plates, so typing one kind takes the place of the other. */
static void set_segment(SwNode *segment, const char *field, const char *text)
{
    const char *name = sw_node_get(segment, "shape");
    const SwShape *shape = name ? sw_shape_find(name, NULL) : NULL;
    gboolean is_shape = g_str_equal(field, "shape");
    if (shape && (is_shape ? !text : text && g_strv_contains(plate_fields, field))) {
        const double sizes[] = {shape->flange_width,
                                shape->flange_thickness,
                                shape->depth - 2 * shape->flange_thickness,
                                shape->web_thickness,
                                shape->flange_width,
                                shape->flange_thickness};
        for (size_t i = 0; i < G_N_ELEMENTS(sizes); i++)
            sw_node_set_number(segment, plate_fields[i], sizes[i]);
        sw_node_set(segment, "shape", NULL);
    }
    for (const char *const *plate = plate_fields; is_shape && text && *plate; plate++)
        sw_node_set(segment, *plate, NULL);
    sw_node_set(segment, field, text);
}

/* A new segment takes the second half of the last. */
static void fill_segment(SwNode *segment)
{
    SwNode *last = find_previous(segment), *before = last ? find_previous(last) : NULL;
    if (!last)
        return;
    double middle =
        ((before ? sw_node_get_number(before, "to") : 0) + sw_node_get_number(last, "to")) / 2;
    sw_node_assign(segment, last);
    if (isfinite(middle))
        sw_node_set_number(last, "to", round(middle));
}

static void vacate_segment(SwNode *segment)
{
    g_autoptr(GPtrArray) segments = sw_node_list(sw_node_get_parent(segment), "segment");
    if (segments->len > 1 && segments->pdata[segments->len - 1] == segment)
        sw_node_set(find_previous(segment), "to", sw_node_get(segment, "to"));
}

/* Moves the ends of the other pours that meet this one at x. Returns whether there were any. */
static gboolean move_joint(SwNode *pour, double x, const char *text)
{
    g_autoptr(GPtrArray) pours = sw_node_list(sw_node_get_parent(pour), "pour");
    gboolean moved = FALSE;
    for (guint i = 0; i < 2 * pours->len; i++) {
        const char *end = i % 2 ? "to" : "from";
        if (pours->pdata[i / 2] != pour && same(number_of(pours, i / 2, end), x)) {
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
static void fill_pour(SwNode *pour)
{
    g_autoptr(GPtrArray) pours = sw_node_list(sw_node_get_parent(pour), "pour");
    double from = 0, to = find_start(sw_node_get_parent(pour), NULL);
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
static void vacate_pour(SwNode *pour)
{
    if (!move_joint(pour, sw_node_get_number(pour, "from"), sw_node_get(pour, "to")))
        move_joint(pour, sw_node_get_number(pour, "to"), sw_node_get(pour, "from"));
}

static void reverse_pour(SwNode *pour)
{
    g_autofree char *from = g_strdup(sw_node_get(pour, "from"));
    sw_node_set(pour, "from", sw_node_get(pour, "to"));
    sw_node_set(pour, "to", from);
}

/* A new diaphragm or splice goes in the middle of the longest length that has none. */
static void place_in_longest_gap(SwNode *row)
{
    SwNode *bridge = sw_node_get_parent(row);
    g_autoptr(GPtrArray) rows = sw_node_list(bridge, sw_node_get_element(row)->name);
    g_autoptr(GPtrArray) spans = sw_node_list(bridge, "span");
    g_autoptr(GArray) marks = g_array_new(FALSE, FALSE, sizeof(double));
    for (guint i = 0; i <= rows->len + spans->len; i++) {
        guint span = i - rows->len;
        double x = i < rows->len
                       ? number_of(rows, i, "at")
                       : find_start(bridge, span < spans->len ? spans->pdata[span] : NULL);
        if (isfinite(x))
            g_array_append_val(marks, x);
    }
    g_array_sort(marks, sw_compare_doubles);
    double longest = 0;
    for (guint i = 1; i < marks->len; i++) {
        double from = g_array_index(marks, double, i - 1), to = g_array_index(marks, double, i);
        if (to - from > longest)
            sw_node_set_number(row, "at", round((from + to) / 2));
        longest = sw_max(longest, to - from);
    }
}

static void choose_frame_type(SwNode *frames, const char *type)
{
    SwNode *bridge = sw_node_get_parent(frames);
    gboolean beam = type && g_str_equal(type, "beam"), truss = type && !beam;
    for (int i = 0; i < 2; i++) {
        const char *angle = i ? "diagonal" : "chord", *area = i ? "diagonal-area" : "chord-area";
        if (!truss)
            sw_node_set(frames, area, NULL);
        if (!truss || !(sw_node_get(frames, angle) || sw_node_get(frames, area)))
            sw_node_set(frames, angle,
                        truss ? sw_bridge_suggest_angle(bridge, type, i == 1) : NULL);
    }
    if (!beam || !sw_node_get(frames, "shape"))
        sw_node_set(frames, "shape", beam ? sw_bridge_suggest_beam(bridge) : NULL);
    if (!type)
        sw_node_set(frames, "layout", NULL);
    else if (!sw_node_get(frames, "type") && sw_bridge_is_sharply_skewed(bridge))
        sw_node_set(frames, "layout", "square");
}

/* A type brings usual members and a layout with it, and an angle and an area take each other's
 * place. */
static void set_frames(SwNode *frames, const char *field, const char *text)
{
    static const char *const alternatives[] = {"chord", "chord-area", "diagonal", "diagonal-area"};
    for (size_t i = 0; text && i < G_N_ELEMENTS(alternatives); i++)
        if (g_str_equal(field, alternatives[i]))
            sw_node_set(frames, alternatives[i ^ 1U], NULL);
    if (g_str_equal(field, "type"))
        choose_frame_type(frames, text);
    sw_node_set(frames, field, text);
}

const SwEditRule sw_bridge_edit_rules[] = {
    {.element = "cross-frames", .set = set_frames},
    {"span", set_span, fill_span, vacate_span, replace_spans, NULL},
    {"segment", set_segment, fill_segment, vacate_segment, NULL, NULL},
    {"pour", set_pour, fill_pour, vacate_pour, NULL, reverse_pour},
    {.element = "diaphragm", .fill = place_in_longest_gap},
    {.element = "splice", .fill = place_in_longest_gap},
    {0},
};

SwNode *sw_insert_in_order(SwNode *parent, const char *element, const char *field, double position)
{
    g_autoptr(GPtrArray) rows = sw_node_list(parent, element);
    SwNode *row = sw_node_new(sw_element_find_child(sw_node_get_element(parent), element)->element);
    guint index = rows->len;
    while (index > 0 && number_of(rows, index - 1, field) > position)
        index--;
    sw_node_set_number(row, field, position);
    sw_node_insert(parent, row, index < rows->len ? rows->pdata[index] : NULL);
    return row;
}

void sw_bridge_space_evenly(SwNode *bridge, guint span, guint panels)
{
    g_autoptr(GPtrArray) spans = sw_node_list(bridge, "span");
    g_return_if_fail(span < spans->len);
    double start = find_start(bridge, spans->pdata[span]),
           length = number_of(spans, span, "length");
    remove_between(bridge, "diaphragm", start, start + length);
    for (guint i = 1; i < panels && isfinite(start + length); i++)
        sw_insert_in_order(bridge, "diaphragm", "at", start + round(8 * length * i / panels) / 8);
}

guint sw_bridge_suggest_panels(double length)
{
    return (guint)sw_max(length < 2 * USUAL_PANEL ? 2 : 4, ceil(length / USUAL_PANEL));
}

void sw_bridge_add_braces(SwNode *bridge, const GArray *places)
{
    for (guint i = 0; i < places->len; i++)
        sw_node_set(sw_insert_in_order(bridge, "diaphragm", "at", g_array_index(places, double, i)),
                    "temporary", "true");
}
