#include "items/steel-bridge/results/sw-roles.h"

#include "core/sw-words.h"

/* Ratios this close are a tie, which the girder to the left wins. */
#define TIE 1e-9

/* Steps and cells this close would be printed alike. */
#define SAME_FIGURE 1e-5

/* Values that stand for the whole role are the least or the largest of its girders'. */
#define LEAST_VALUES "*.studs.pitch *.rating.*"
#define LARGEST_VALUES "*.flange-weld.size"

/* A check that ran on an assumed input, and was then left open, still tells the girders apart. */
static double find_rank(const SwCheck *check)
{
    if (check->gap && check->capacity > 0)
        return sw_ratio(check->demand, check->capacity);
    return sw_check_get_ratio(check);
}

static gboolean is_worse(const SwCheck *check, const SwCheck *than)
{
    SwOutcome outcome = sw_check_get_outcome(check), other = sw_check_get_outcome(than);
    if (outcome != other)
        return outcome > other;
    return find_rank(check) > find_rank(than) * (1 + TIE);
}

static guint find_leader(const SwMerge *merge)
{
    guint leader = merge->leader;
    const SwCheck *worst = NULL;
    double least = INFINITY;
    for (guint i = 0; i < merge->n; i++) {
        const SwResults *own = merge->girders[i].results;
        for (guint k = 0; merge->decider && k < own->checks->len; k++) {
            const SwCheck *check = own->checks->pdata[k];
            if (!check->is_rule && sw_patterns_match(merge->decider, check->id) &&
                (!worst || is_worse(check, worst))) {
                worst = check;
                leader = i;
            }
        }
        for (guint k = 0; merge->lowest && k < own->values->len; k++) {
            const SwValue *value = own->values->pdata[k];
            if (sw_patterns_match(merge->lowest, value->name) && value->number < least - TIE) {
                least = value->number;
                leader = i;
            }
        }
    }
    return leader;
}

/* Whether the words for a place need the girder's number: its role has girders that differ. */
static gboolean has_unlike_peers(const SwGirderLayout *layout)
{
    const SwFraming *framing = layout->framing;
    for (guint i = 0; i < framing->girders.n; i++)
        if (framing->girders.at[i].role == layout->role &&
            !sw_number_set_has(layout->stands_for, i))
            return TRUE;
    return FALSE;
}

static void locate(SwCheck *check, const SwGirderLayout *layout)
{
    if (!check->applies)
        return;
    check->where.girder = layout->girder + 1;
    if (!has_unlike_peers(layout))
        return;
    g_autofree char *name = sw_describe_girders(layout->stands_for),
                    *place = g_steal_pointer(&check->place);
    check->place =
        place && *place ? g_strdup_printf(_("%s: %s"), name, place) : g_steal_pointer(&name);
}

/* Every girder has the same checks, in the same order. */
static void merge_checks(const SwMerge *merge, SwResults *results)
{
    while (merge->girders[0].results->checks->len > 0) {
        guint worst = 0;
        for (guint i = 1; i < merge->n; i++) {
            const GPtrArray *checks = merge->girders[i].results->checks;
            const SwCheck *held = merge->girders[worst].results->checks->pdata[0];
            g_assert(checks->len > 0 && g_str_equal(((SwCheck *)checks->pdata[0])->id, held->id));
            if (is_worse(checks->pdata[0], held))
                worst = i;
        }
        SwCheck *check = g_ptr_array_steal_index(merge->girders[worst].results->checks, 0);
        locate(check, merge->girders[worst].layout);
        g_ptr_array_add(results->checks, check);
        for (guint i = 0; i < merge->n; i++)
            if (i != worst)
                g_ptr_array_remove_index(merge->girders[i].results->checks, 0);
    }
}

static void merge_values(const SwMerge *merge, guint leader, SwResults *results)
{
    GPtrArray *values = merge->girders[leader].results->values;
    while (values->len > 0) {
        SwValue *value = g_ptr_array_steal_index(values, 0);
        gboolean least = sw_patterns_match(LEAST_VALUES, value->name),
                 largest = sw_patterns_match(LARGEST_VALUES, value->name);
        for (guint i = 0; i < merge->n; i++) {
            const SwValue *other = sw_results_find_value(merge->girders[i].results, value->name);
            if (other && (least || value->flag))
                value->number = sw_min(value->number, other->number);
            else if (other && largest)
                value->number = sw_max(value->number, other->number);
        }
        g_ptr_array_add(results->values, value);
    }
}

static gboolean are_same_figure(double a, double b)
{
    return a == b || (isnan(a) && isnan(b)) || fabs(a - b) <= SAME_FIGURE * sw_max(1, fabs(a));
}

static gboolean are_same_tables(gconstpointer first, gconstpointer second)
{
    const SwTable *a = first, *b = second;
    if (a->cells->len != b->cells->len)
        return FALSE;
    for (guint i = 0; i < a->cells->len; i++)
        if (!are_same_figure(g_array_index(a->cells, double, i),
                             g_array_index(b->cells, double, i)))
            return FALSE;
    return TRUE;
}

static gboolean are_same_workings(gconstpointer first, gconstpointer second)
{
    const SwWorking *a = first, *b = second;
    if (sw_sheet_count(a->sheet) != sw_sheet_count(b->sheet))
        return FALSE;
    for (guint i = 0; i < sw_sheet_count(a->sheet); i++) {
        double one = sw_sheet_get(a->sheet, i)->value, other = sw_sheet_get(b->sheet, i)->value;
        if (one != other && !(isnan(one) && isnan(other)) &&
            !(fabs(one - other) <= SAME_FIGURE * fabs(one)))
            return FALSE;
    }
    return TRUE;
}

/* Puts `with` in place of a word, or returns FALSE if the text does not have it. */
static gboolean replace(char **text, const char *word, const char *with)
{
    GString *changed = g_string_new(*text);
    gboolean found = g_string_replace(changed, word, with, 1) > 0;
    g_free(*text);
    *text = g_string_free(changed, FALSE);
    return found;
}

static void retitle(char **title, SwRole role, SwNumberSet girders)
{
    g_autofree char *name = sw_describe_girders(girders);
    if (!replace(title, _(sw_role_choices[role].label), name)) {
        g_autofree char *plain = *title;
        *title = g_strdup_printf(_("%s: %s"), name, plain);
    }
}

static void rename_for_girder(char **name, const SwGirderLayout *layout)
{
    SwText own = sw_format_printf("girder.%u", layout->girder + 1);
    if (!replace(name, sw_role_choices[layout->role].name, own.text)) {
        g_autofree char *plain = *name;
        *name = g_strconcat(plain, ".", own.text, NULL);
    }
}

/* Tables and workings are merged alike, through these. Both start with their name and title. */
typedef struct {
    char *name, *title;
} Titled;

typedef struct {
    size_t list; /* its offset in SwResults */
    gboolean (*are_same)(gconstpointer a, gconstpointer b);
    gpointer (*add_repeat)(SwResults *results, gconstpointer original);
} Kind;

static GPtrArray *list_of(const SwResults *results, const Kind *kind)
{
    return G_STRUCT_MEMBER(GPtrArray *, results, kind->list);
}

static Titled *find_titled(const GPtrArray *list, const char *name)
{
    for (guint i = 0; i < list->len; i++)
        if (g_str_equal(((Titled *)list->pdata[i])->name, name))
            return list->pdata[i];
    return NULL;
}

static void move(Titled *item, GPtrArray *from, GPtrArray *to)
{
    guint index = 0;
    if (g_ptr_array_find(from, item, &index))
        g_ptr_array_add(to, g_ptr_array_steal_index(from, index));
}

/* The leader's first table or working, with those of the same name from the others. */
static void merge_titled(const SwMerge *merge, guint leader, const Kind *kind, SwResults *results)
{
    GPtrArray *leaders = list_of(merge->girders[leader].results, kind);
    Titled *lead = leaders->pdata[0], *items[SW_MOST_GIRDERS] = {NULL};
    SwNumberSet sharing[SW_MOST_GIRDERS] = {0}; /* by the first that has it */
    guint different = 0, leaders_first = 0;
    for (guint i = 0; i < merge->n; i++) {
        items[i] = find_titled(list_of(merge->girders[i].results, kind), lead->name);
        if (!items[i])
            continue;
        guint first = 0;
        while (first < i && !(sharing[first] && kind->are_same(items[first], items[i])))
            first++;
        different += first == i;
        sharing[first] |= merge->girders[i].layout->stands_for;
        leaders_first = i == leader ? first : leaders_first;
    }
    SwNumberSet with_leader = sharing[leaders_first];
    SwRole role = merge->girders[leader].layout->role;
    if (different == 1 || merge->leader_only) {
        if (different > 1 && has_unlike_peers(merge->girders[leader].layout))
            retitle(&lead->title, role, with_leader);
        move(lead, leaders, list_of(results, kind));
        return;
    }
    retitle(&((Titled *)kind->add_repeat(results, lead))->title, role, with_leader);
    for (guint i = 0; i < merge->n; i++) {
        if (!sharing[i])
            continue;
        rename_for_girder(&items[i]->name, merge->girders[i].layout);
        retitle(&items[i]->title, role, sharing[i]);
        move(items[i], list_of(merge->girders[i].results, kind), list_of(results, kind));
    }
    if (leader != leaders_first)
        g_ptr_array_remove_index(leaders, 0);
}

static gpointer repeat_table(SwResults *results, gconstpointer original)
{
    return sw_results_repeat_table(results, original);
}

static gpointer repeat_working(SwResults *results, gconstpointer original)
{
    return sw_results_repeat_working(results, original);
}

static gboolean has_sentence(GPtrArray *sentences, const char *sentence)
{
    return g_ptr_array_find_with_equal_func(sentences, sentence, g_str_equal, NULL);
}

/* A sentence that not all the girders have names those that do. */
static void merge_sentences(const SwMerge *merge, size_t list, SwResults *results)
{
    GPtrArray *merged = G_STRUCT_MEMBER(GPtrArray *, results, list);
    for (guint i = 0; i < merge->n; i++) {
        const GPtrArray *own = G_STRUCT_MEMBER(GPtrArray *, merge->girders[i].results, list);
        for (guint k = 0; k < own->len; k++) {
            SwNumberSet having = 0, all = 0;
            for (guint other = 0; other < merge->n; other++) {
                all |= merge->girders[other].layout->stands_for;
                if (has_sentence(G_STRUCT_MEMBER(GPtrArray *, merge->girders[other].results, list),
                                 own->pdata[k]))
                    having |= merge->girders[other].layout->stands_for;
            }
            g_autofree char *sentence = g_strdup(own->pdata[k]);
            if (having != all)
                retitle(&sentence, merge->girders[i].layout->role, having);
            if (!has_sentence(merged, sentence))
                g_ptr_array_add(merged, g_steal_pointer(&sentence));
        }
    }
}

void sw_merge_girders(const SwMerge *merge, SwResults *results)
{
    static const Kind kinds[] = {
        {.list = offsetof(SwResults, tables),
         .are_same = are_same_tables,
         .add_repeat = repeat_table},
        {.list = offsetof(SwResults, workings),
         .are_same = are_same_workings,
         .add_repeat = repeat_working},
    };
    g_return_if_fail(merge->leader < merge->n);
    guint leader = find_leader(merge);
    merge_checks(merge, results);
    merge_values(merge, leader, results);
    for (const Kind *kind = kinds; kind < kinds + G_N_ELEMENTS(kinds); kind++)
        while (list_of(merge->girders[leader].results, kind)->len > 0)
            merge_titled(merge, leader, kind, results);
    merge_sentences(merge, offsetof(SwResults, warnings), results);
    merge_sentences(merge, offsetof(SwResults, assumptions), results);
}

void sw_add_absent_interior(const SwResults *exterior, SwResults *results)
{
    const SwChoice *role = &sw_role_choices[SW_INTERIOR];
    for (guint i = 0; i < exterior->checks->len; i++) {
        const SwCheck *like = exterior->checks->pdata[i];
        const SwCheckType type = {.name = strchr(like->id, '.') + 1,
                                  .title = like->title,
                                  .article = like->article,
                                  .unit = like->unit};
        SwCheck *check = sw_results_add_check(results, role->name, &type);
        check->subject = role->label;
        check->reason = N_("A bridge of two girders has no interior girder.");
        check->place = g_strdup("");
    }
}
