#include "document/sw-bridge-segments.h"

/* A girder beyond any bridge's, which the segments that name none always serve. It keeps them a run
 * even while every real girder is named. */
#define SPARE (SW_HIGHEST_LISTED - 1)
G_STATIC_ASSERT(SPARE >= SW_MOST_GIRDERS);

static const char *const plate_fields[] = {
    "top-width",    "top-thickness",    "web-depth", "web-thickness",
    "bottom-width", "bottom-thickness", NULL};

/* The segments as they were when it was read. */
typedef struct {
    SwNode *bridge;
    guint girders;
    GPtrArray *rows;
    SwNumberSet *served;
} Runs;

static void clear_runs(Runs *runs)
{
    g_ptr_array_unref(runs->rows);
    g_free(runs->served);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Runs, clear_runs)

static gboolean names_girders(SwNode *segment)
{
    return sw_node_get(segment, "girders") != NULL;
}

static Runs read_runs(SwNode *bridge)
{
    Runs runs = {.bridge = bridge,
                 .girders = sw_bridge_count_girders(bridge),
                 .rows = sw_node_list(bridge, "segment")};
    SwNumberSet named = 0;
    runs.served = g_new0(SwNumberSet, runs.rows->len + 1);
    for (guint i = 0; i < runs.rows->len; i++) {
        runs.served[i] = sw_row_get_numbers(runs.rows->pdata[i], "girders", runs.girders);
        named |= runs.served[i];
    }
    for (guint i = 0; i < runs.rows->len; i++)
        if (!names_girders(runs.rows->pdata[i]))
            runs.served[i] = (sw_first_few(runs.girders) & ~named) | sw_only(SPARE);
    return runs;
}

static guint find_index(const Runs *runs, SwNode *segment)
{
    guint index = 0;
    g_ptr_array_find(runs->rows, segment, &index);
    return index;
}

static SwNumberSet real_girders(const Runs *runs, guint index)
{
    return runs->served[index] & sw_first_few(runs->girders);
}

/* The girders whose runs end with a segment. */
static SwNumberSet find_ending(const Runs *runs, guint index)
{
    SwNumberSet ending = runs->served[index];
    for (guint i = index + 1; i < runs->rows->len; i++)
        ending &= ~runs->served[i];
    return ending;
}

/* On girder 0: the furthest that any of its girders has come before it. */
static double find_start(const Runs *runs, guint index, SwNumberSet girders, const SwPlan *plan)
{
    double start = 0;
    for (guint i = index; girders != 0 && i-- > 0;) {
        if (runs->served[i] & girders)
            start = sw_max(start, sw_row_get_position(runs->rows->pdata[i], "to", plan, 0));
        girders &= ~runs->served[i];
    }
    return start;
}

GPtrArray *sw_bridge_list_run(SwNode *bridge, guint girder)
{
    g_auto(Runs) runs = read_runs(bridge);
    GPtrArray *run = g_ptr_array_new();
    for (guint i = 0; i < runs.rows->len; i++)
        if (sw_number_set_has(runs.served[i], MIN(girder, runs.girders - 1)) ||
            real_girders(&runs, i) == 0)
            g_ptr_array_add(run, runs.rows->pdata[i]);
    return run;
}

SwNumberSet sw_bridge_find_sharers(SwNode *bridge, guint girder)
{
    g_auto(Runs) runs = read_runs(bridge);
    SwNumberSet sharers = sw_first_few(runs.girders);
    for (guint i = 0; i < runs.rows->len; i++)
        sharers &= sw_number_set_has(runs.served[i], girder) ? runs.served[i] : ~runs.served[i];
    return sharers;
}

SwNumberSet sw_segment_node_get_girders(SwNode *segment)
{
    g_auto(Runs) runs = read_runs(sw_node_get_parent(segment));
    return real_girders(&runs, find_index(&runs, segment));
}

/* A segment that names no girder loses one only when another segment names it. */
static void take_off(const Runs *runs, guint index, SwNumberSet girders)
{
    SwNode *segment = runs->rows->pdata[index];
    SwNumberSet had = real_girders(runs, index);
    if ((had & girders) == 0)
        return;
    if ((had & ~girders) == 0)
        sw_node_remove(runs->bridge, segment);
    else if (names_girders(segment))
        sw_row_set_numbers(segment, "girders", had & ~girders, runs->girders);
}

static SwNode *add_copy(const Runs *runs, SwNode *original, SwNumberSet girders, SwNode *next)
{
    SwNode *copy = sw_node_new(sw_node_get_element(original));
    sw_node_assign_fields(copy, original);
    sw_row_set_numbers(copy, "girders", girders, runs->girders);
    sw_node_insert(runs->bridge, copy, next);
    return copy;
}

void sw_bridge_copy_run(SwNode *bridge, SwNumberSet girders, guint like)
{
    g_auto(Runs) runs = read_runs(bridge);
    for (guint i = 0; i < runs.rows->len; i++) {
        if (sw_number_set_has(runs.served[i], like))
            add_copy(&runs, runs.rows->pdata[i], girders, NULL);
        take_off(&runs, i, girders);
    }
}

void sw_bridge_share_run(SwNode *bridge, SwNumberSet girders, guint like)
{
    g_auto(Runs) runs = read_runs(bridge);
    gboolean by_name = FALSE;
    for (guint i = 0; i < runs.rows->len; i++) {
        SwNode *segment = runs.rows->pdata[i];
        SwNumberSet joined = runs.served[i] | girders;
        if (!sw_number_set_has(runs.served[i], like))
            take_off(&runs, i, girders);
        else if (names_girders(segment))
            sw_row_set_numbers(segment, "girders", joined, runs.girders);
        by_name |= sw_number_set_has(runs.served[i], like) && names_girders(segment);
    }
    g_autoptr(GPtrArray) run = sw_bridge_list_run(bridge, like);
    if (by_name && sw_bridge_find_sharers(bridge, like) == sw_first_few(runs.girders))
        for (guint i = 0; i < run->len; i++)
            if (sw_row_get_numbers(run->pdata[i], "girders", runs.girders) != 0)
                sw_node_set(run->pdata[i], "girders", NULL);
}

SwNode *sw_segment_single_out(SwNode *segment, guint girder)
{
    SwNode *bridge = sw_node_get_parent(segment);
    g_auto(Runs) runs = read_runs(bridge);
    guint index = find_index(&runs, segment), later = 0;
    g_return_val_if_fail(sw_number_set_has(runs.served[index], girder), segment);
    if (real_girders(&runs, index) == sw_only(girder))
        return segment;
    for (guint i = index + 1; i < runs.rows->len; i++)
        later += sw_number_set_has(runs.served[i], girder) ? 1 : 0;
    sw_bridge_copy_run(bridge, sw_only(girder), girder);
    g_autoptr(GPtrArray) rows = sw_node_list(bridge, "segment");
    return rows->pdata[rows->len - 1 - later];
}

void sw_bridge_extend_runs(SwNode *bridge, const SwPlan *plan)
{
    g_auto(Runs) runs = read_runs(bridge);
    for (guint i = 0; i < runs.rows->len; i++)
        if (find_ending(&runs, i) != 0)
            sw_row_set_position(runs.rows->pdata[i], "to", plan, 0, sw_plan_length(plan, 0));
}

void sw_bridge_remove_empty_segments(SwNode *bridge, const SwPlan *plan)
{
    g_auto(Runs) runs = read_runs(bridge);
    double reached[SW_HIGHEST_LISTED] = {0};
    for (guint i = 0; i < runs.rows->len; i++) {
        double end = sw_row_get_position(runs.rows->pdata[i], "to", plan, 0);
        SwNumberSet empty = 0;
        for (guint girder = 0; girder < SW_HIGHEST_LISTED; girder++) {
            if (!sw_number_set_has(runs.served[i], girder))
                continue;
            if (sw_same_position(reached[girder], end))
                empty |= sw_only(girder);
            reached[girder] = end;
        }
        if (empty == sw_only(SPARE))
            sw_node_remove(bridge, runs.rows->pdata[i]);
        else
            take_off(&runs, i, empty);
    }
}

/* The last girder stays the last. Girders come and go just inside it, and a new one is like its
 * neighbor on the left. */
static SwNumberSet renumber(SwNumberSet set, guint before, guint after)
{
    SwNumberSet kept = set & sw_first_few(MIN(before, after) - 1);
    if (sw_number_set_has(set, before - 2))
        kept |= sw_first_few(after - 1) & ~sw_first_few(before - 1);
    if (sw_number_set_has(set, before - 1))
        kept |= sw_only(after - 1);
    return kept;
}

void sw_bridge_renumber_runs(SwNode *bridge, guint girders)
{
    g_auto(Runs) runs = read_runs(bridge);
    for (guint i = 0; i < runs.rows->len; i++) {
        SwNode *segment = runs.rows->pdata[i];
        SwNumberSet had = real_girders(&runs, i), has = renumber(had, runs.girders, girders);
        if (had != 0 && has == 0)
            sw_node_remove(bridge, segment);
        else if (had != 0 && names_girders(segment))
            sw_row_set_numbers(segment, "girders", has, girders);
    }
}

/* A section is a shape or six plates, so typing one kind takes the place of the other. */
static void set_section(SwNode *segment, const char *field, const char *text)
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

/* One segment alone cannot change its girders without leaving a hole, so its fellows do too. */
static void set_girders(SwNode *segment, const char *text)
{
    g_auto(Runs) runs = read_runs(sw_node_get_parent(segment));
    SwNumberSet served = runs.served[find_index(&runs, segment)];
    for (guint i = 0; served != 0 && i < runs.rows->len; i++)
        if (runs.served[i] == served)
            sw_node_set(runs.rows->pdata[i], "girders", text);
    sw_node_set(segment, "girders", text);
}

/* One that ended at the last support still does. */
static void set_on(SwNode *segment, const char *text)
{
    SwPlan plan;
    gboolean at_end =
        sw_bridge_read_plan(sw_node_get_parent(segment), &plan) &&
        sw_same_position(sw_row_get_position(segment, "to", &plan, 0), sw_plan_length(&plan, 0));
    sw_node_set(segment, "on", text);
    if (at_end)
        sw_row_set_position(segment, "to", &plan, 0, sw_plan_length(&plan, 0));
}

void sw_segment_rule_set(SwNode *segment, const char *field, const char *text)
{
    if (g_str_equal(field, "girders"))
        set_girders(segment, text);
    else if (g_str_equal(field, "on"))
        set_on(segment, text);
    else
        set_section(segment, field, text);
}

/* A new segment takes the second half of the last. */
void sw_segment_rule_fill(SwNode *segment, SwNode *last)
{
    SwPlan plan;
    if (!last)
        return;
    sw_node_assign_fields(segment, last);
    if (!sw_bridge_read_plan(sw_node_get_parent(segment), &plan))
        return;
    g_auto(Runs) runs = read_runs(sw_node_get_parent(segment));
    guint index = find_index(&runs, last), girder = MIN(sw_row_get_girder(last), plan.girders - 1);
    double start =
        sw_plan_carry(&plan, find_start(&runs, index, runs.served[index], &plan), 0, girder);
    double middle = (start + sw_node_get_number(last, "to")) / 2;
    if (isfinite(middle))
        sw_node_set_number(last, "to", round(middle));
}

/* Where it was the last of a run, the one before it takes over: as a copy, if that one also serves
 * girders that go on from it otherwise. */
void sw_segment_rule_remove(SwNode *segment)
{
    g_auto(Runs) runs = read_runs(sw_node_get_parent(segment));
    guint index = find_index(&runs, segment);
    SwNumberSet ending = find_ending(&runs, index);
    for (guint i = index; ending != 0 && i-- > 0;) {
        SwNode *heir = runs.rows->pdata[i];
        SwNumberSet shared = runs.served[i] & ending;
        if (shared == 0)
            continue;
        if (shared != runs.served[i]) {
            take_off(&runs, i, shared);
            heir = add_copy(&runs, heir, shared, segment);
        }
        sw_node_set(heir, "to", sw_node_get(segment, "to"));
        sw_node_set(heir, "on", sw_node_get(segment, "on"));
        ending &= ~shared;
    }
    sw_node_remove(runs.bridge, segment);
}

/* Rows that name no girder are a new run for the girder on view and those that share it. Rows that
 * all name girders replace those girders' runs. A mixture is the whole list. */
void sw_segment_rule_replace(SwNode *bridge, GPtrArray *rows, guint girder)
{
    g_auto(Runs) runs = read_runs(bridge);
    SwNumberSet named = 0, sharers = sw_bridge_find_sharers(bridge, MIN(girder, runs.girders - 1));
    guint unnamed = 0;
    gboolean by_name = FALSE;
    for (guint i = 0; i < rows->len; i++) {
        named |= sw_row_get_numbers(rows->pdata[i], "girders", runs.girders);
        unnamed += names_girders(rows->pdata[i]) ? 0 : 1;
    }
    gboolean for_view = unnamed == rows->len, whole = unnamed > 0 && !for_view;
    for (guint i = 0; i < runs.rows->len; i++) {
        by_name |= (runs.served[i] & sharers) != 0 && names_girders(runs.rows->pdata[i]);
        if (whole || real_girders(&runs, i) == 0)
            sw_node_remove(bridge, runs.rows->pdata[i]);
        else
            take_off(&runs, i, for_view ? sharers : named);
    }
    for (guint i = 0; i < rows->len; i++) {
        if (for_view && by_name)
            add_copy(&runs, rows->pdata[i], sharers, NULL);
        else
            sw_node_insert(bridge, sw_node_copy(rows->pdata[i]), NULL);
    }
}
