#include "document/sw-bridge-positions.h"

/* The elements that the plan's girders and supports come from. */
static const char *const plan_elements[] = {"span", "framing", "bay", "support"};

gboolean sw_node_is_bridge(SwNode *node)
{
    return node && sw_node_get_element(node) == &sw_bridge_element;
}

guint sw_bridge_count_girders(SwNode *bridge)
{
    double girders = sw_node_get_number(sw_node_get_child(bridge, "framing"), "girders");
    return isfinite(girders) ? (guint)girders : SW_MOST_GIRDERS;
}

gboolean sw_bridge_is_square(SwNode *bridge)
{
    SwNode *frames = sw_node_get_child(bridge, "cross-frames");
    const SwField *field = sw_element_find_field(sw_node_get_element(frames), "layout");
    const char *layout = sw_node_get(frames, "layout");
    return layout && sw_field_find_choice(field, layout) == SW_LAYOUT_SQUARE;
}

/* A field that cannot be read stays zero. Returns whether there was none. */
static gboolean read_record(SwNode *node, gpointer record)
{
    gboolean whole = TRUE;
    for (const SwField *field = sw_node_get_element(node)->fields; field->name; field++)
        whole &= sw_field_read(field, sw_node_get(node, field->name), record, NULL);
    return whole;
}

/* Rows that cannot be read are left out. Returns how many there were in all. */
static guint read_children(SwNode *bridge, const SwChild *kind, SwBridgeInput *input)
{
    g_autoptr(GPtrArray) rows = sw_node_list(bridge, kind->element->name);
    size_t size = kind->element->size;
    if (!kind->listed) {
        read_record(rows->pdata[0], (char *)input + kind->offset);
        return 1;
    }
    SwList list = {g_malloc0_n(rows->len, size), 0};
    for (guint i = 0; i < rows->len; i++) {
        char *record = (char *)list.at + list.n * size;
        if (read_record(rows->pdata[i], record)) {
            list.n++;
        } else {
            sw_element_clear(kind->element, record);
            memset(record, 0, size);
        }
    }
    memcpy((char *)input + kind->offset, &list, sizeof list);
    return rows->len;
}

gboolean sw_bridge_read_plan(SwNode *bridge, SwPlan *plan)
{
    SwBridgeInput input = {0};
    guint counts[G_N_ELEMENTS(plan_elements)];
    for (size_t i = 0; i < G_N_ELEMENTS(plan_elements); i++)
        counts[i] = read_children(
            bridge, sw_element_find_child(&sw_bridge_element, plan_elements[i]), &input);
    input.framing.girders = (int)sw_bridge_count_girders(bridge);

    gboolean read = input.spans.n == counts[0] && counts[0] > 0 && counts[0] <= SW_MOST_SPANS;
    if (read)
        sw_plan_init(plan, &input);
    for (size_t i = 0; i < G_N_ELEMENTS(plan->bays); i++)
        plan->bays[i].input = NULL;
    for (size_t i = 0; i < G_N_ELEMENTS(plan->supports); i++)
        plan->supports[i].input = NULL;
    sw_element_clear(&sw_bridge_element, &input);
    return read;
}

SwNumberSet sw_row_get_numbers(SwNode *row, const char *field, guint count)
{
    const char *text = sw_node_get(row, field);
    if (!text)
        text = sw_element_find_field(sw_node_get_element(row), field)->fallback;
    return sw_number_list_read(text, count);
}

/* Ranges are written out, since a spreadsheet takes 2-4 for a date. */
static char *format_numbers(SwNumberSet set, guint count)
{
    if (set == 0 || set == sw_first_few(count))
        return g_strdup(set == 0 ? "none" : "all");
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < count; i++)
        if (sw_number_set_has(set, i))
            g_string_append_printf(text, "%s%u", text->len > 0 ? " " : "", i + 1);
    return g_string_free(text, FALSE);
}

void sw_row_set_numbers(SwNode *row, const char *field, SwNumberSet set, guint count)
{
    const char *fallback = sw_element_find_field(sw_node_get_element(row), field)->fallback;
    set &= sw_first_few(count);
    if (sw_row_get_numbers(row, field, count) == set &&
        sw_number_list_highest(sw_node_get(row, field)) <= count)
        return;
    g_autofree char *text = format_numbers(set, count);
    sw_node_set(row, field, g_strcmp0(text, fallback) == 0 ? NULL : text);
}

guint sw_row_get_girder(SwNode *row)
{
    if (!sw_element_find_field(sw_node_get_element(row), "on") || !sw_node_get(row, "on"))
        return 0;
    double on = sw_node_get_number(row, "on");
    return isfinite(on) ? sw_girder_named((int)on) : 0;
}

void sw_row_set_girder(SwNode *row, guint girder)
{
    if (girder != sw_row_get_girder(row))
        sw_node_set(row, "on", girder > 0 ? sw_format_printf("%u", girder + 1).text : NULL);
}

/* A girder that does not exist is an error of its own; until it is mended the last one stands in.
 */
static guint find_own_girder(SwNode *row, const SwPlan *plan)
{
    return MIN(sw_row_get_girder(row), plan->girders - 1);
}

static gboolean runs_square(SwNode *row)
{
    return g_str_equal(sw_node_get_element(row)->name, "diaphragm") &&
           sw_bridge_is_square(sw_node_get_parent(row));
}

static double cross_over(SwNode *row, const SwPlan *plan, double x, guint from, guint to)
{
    if (from == to)
        return x;
    return runs_square(row) ? sw_plan_square(plan, x, from, to) : sw_plan_carry(plan, x, from, to);
}

double sw_row_get_position(SwNode *row, const char *field, const SwPlan *plan, guint girder)
{
    return cross_over(row, plan, sw_node_get_number(row, field), find_own_girder(row, plan),
                      girder);
}

double sw_row_measure(SwNode *row, const SwPlan *plan, guint girder, double x)
{
    guint own = find_own_girder(row, plan);
    double position = cross_over(row, plan, x, girder, own);
    if (!runs_square(row) || (position >= 0 && position <= sw_plan_length(plan, own)))
        return position;
    sw_row_set_girder(row, girder);
    return x;
}

void sw_row_set_position(SwNode *row, const char *field, const SwPlan *plan, guint girder, double x)
{
    sw_node_set_number(row, field, sw_row_measure(row, plan, girder, x));
}

static void list_placed_rows(SwNode *node, GPtrArray *rows)
{
    const GPtrArray *children = sw_node_get_children(node);
    const SwField *field = sw_node_get_element(node)->fields;
    while (field->name && !field->position)
        field++;
    if (field->name)
        g_ptr_array_add(rows, node);
    for (guint i = 0; i < children->len; i++)
        list_placed_rows(children->pdata[i], rows);
}

GPtrArray *sw_bridge_list_placed_rows(SwNode *bridge)
{
    GPtrArray *rows = g_ptr_array_new();
    list_placed_rows(bridge, rows);
    return rows;
}

/* Where one girder's supports were, and where each has gone. */
typedef struct {
    guint spans;
    double before[SW_MOST_SPANS + 1], after[SW_MOST_SPANS + 1];
} Move;

/* FALSE if no support has moved; or if some cross, which leaves no share of a span to keep. */
static gboolean find_move(Move *move, const SwPlan *before, const SwPlan *after, guint girder,
                          guint gone)
{
    gboolean moved = FALSE;
    move->spans = before->spans;
    for (guint i = 0; i <= before->spans; i++) {
        move->before[i] = sw_plan_support(before, girder, i);
        move->after[i] = sw_plan_support(after, girder, i > gone ? i - 1 : i);
        moved |= fabs(move->after[i] - move->before[i]) > SW_ROUNDING_LENGTH;
        if (i > 0 && (move->before[i] <= move->before[i - 1] ||
                      (i - 1 != gone && move->after[i] <= move->after[i - 1])))
            return FALSE;
    }
    return moved;
}

static double move_position(const Move *move, double x)
{
    guint i = 0;
    while (i < move->spans && x >= move->before[i + 1] - SW_SAME_POSITION)
        i++;
    double shift = move->after[i] - move->before[i];
    if (sw_same_position(x, move->before[i]))
        return fabs(shift) > SW_ROUNDING_LENGTH ? move->after[i] : x;
    if (i == move->spans)
        return x + shift;
    double before = move->before[i + 1] - move->before[i],
           after = move->after[i + 1] - move->after[i];
    if (fabs(after - before) <= SW_ROUNDING_LENGTH)
        return x + shift;
    return move->after[i] + round((x - move->before[i]) * after / before);
}

static void move_row(SwNode *row, const Move *move)
{
    for (const SwField *field = sw_node_get_element(row)->fields; field->name; field++) {
        double x = field->position ? sw_node_get_number(row, field->name) : NAN;
        if (isfinite(x))
            sw_node_set_number(row, field->name, move_position(move, x));
    }
}

void sw_bridge_follow_plan(SwNode *bridge, const SwPlan *before, guint gone)
{
    SwPlan after;
    if (!sw_bridge_read_plan(bridge, &after))
        return;
    g_return_if_fail(after.spans + (gone == SW_NO_SPAN ? 0 : 1) == before->spans);
    g_return_if_fail(after.girders == before->girders);

    g_autofree Move *moves = g_new0(Move, after.girders);
    SwNumberSet moved = 0;
    for (guint girder = 0; girder < after.girders; girder++)
        if (find_move(&moves[girder], before, &after, girder, gone))
            moved |= sw_only(girder);
    g_autoptr(GPtrArray) rows = sw_bridge_list_placed_rows(bridge);
    for (guint i = 0; moved != 0 && i < rows->len; i++) {
        guint girder = find_own_girder(rows->pdata[i], &after);
        if (sw_number_set_has(moved, girder))
            move_row(rows->pdata[i], &moves[girder]);
    }
}

void sw_bridge_set_geometry(SwNode *node, const char *field, const char *text)
{
    SwNode *bridge = sw_node_get_parent(node);
    SwPlan before;
    gboolean known = sw_bridge_read_plan(bridge, &before);
    sw_node_set(node, field, text);
    if (known)
        sw_bridge_follow_plan(bridge, &before, SW_NO_SPAN);
}
