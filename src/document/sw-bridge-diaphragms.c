#include "document/sw-bridge-diaphragms.h"

#include "items/steel-bridge/design/sw-brace-sites.h"

#include "document/sw-bridge-framing.h"

#define USUAL_PANEL (15 * SW_FOOT)

/* A frame either meets a bearing or keeps this far from it, to leave room for both stiffeners. */
#define BEARING_CLEARANCE (1.5 * SW_FOOT)
#define MOST_NUDGE 36 /* inches */

static const char *const bay_lists[] = {"bays", "struts"};

static guint count_bays(SwNode *line)
{
    return sw_bridge_count_girders(sw_node_get_parent(line)) - 1;
}

static SwNumberSet get_bays(SwNode *line, guint n_bays)
{
    return sw_row_get_numbers(line, "bays", n_bays) | sw_row_get_numbers(line, "struts", n_bays);
}

SwNumberSet sw_line_get_bays(SwNode *line)
{
    return get_bays(line, count_bays(line));
}

static gboolean is_diaphragm(SwNode *row)
{
    return g_str_equal(sw_node_get_element(row)->name, "diaphragm");
}

static gboolean lies_on(const SwPlan *plan, guint girder, double x)
{
    return x >= -SW_SAME_POSITION && x <= sw_plan_length(plan, girder) + SW_SAME_POSITION;
}

/* The diaphragms, with each one's position on girder 0's line, kept in step as more are added. */
typedef struct {
    SwNode *bridge;
    SwPlan plan;
    gboolean square;
    GPtrArray *rows;
    GArray *places; /* double */
} Layout;

static void clear_layout(Layout *layout)
{
    g_ptr_array_unref(layout->rows);
    g_array_unref(layout->places);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Layout, clear_layout)

static double cross_over(const Layout *layout, double x, guint from, guint to)
{
    if (layout->square)
        return sw_plan_square(&layout->plan, x, from, to);
    return sw_plan_carry(&layout->plan, x, from, to);
}

/* With no plan, it has no spans and its places are as they are typed. */
static Layout read_layout(SwNode *bridge, const char *element)
{
    Layout layout = {.bridge = bridge,
                     .square = g_str_equal(element, "diaphragm") && sw_bridge_is_square(bridge),
                     .rows = sw_node_list(bridge, element),
                     .places = g_array_new(FALSE, FALSE, sizeof(double))};
    if (!sw_bridge_read_plan(bridge, &layout.plan))
        layout.plan = (SwPlan){.girders = sw_bridge_count_girders(bridge)};
    for (guint i = 0; i < layout.rows->len; i++) {
        guint girder = MIN(sw_row_get_girder(layout.rows->pdata[i]), layout.plan.girders - 1);
        double x = sw_node_get_number(layout.rows->pdata[i], "at");
        if (girder > 0 && layout.plan.spans > 0)
            x = cross_over(&layout, x, girder, 0);
        g_array_append_val(layout.places, x);
    }
    return layout;
}

static double place_of(const Layout *layout, guint index)
{
    return g_array_index(layout->places, double, index);
}

static SwNode *add(Layout *layout, guint girder, double x, SwNumberSet bays)
{
    SwNode *row = sw_node_new(sw_element_find_child(&sw_bridge_element, "diaphragm")->element);
    double place = layout->plan.spans > 0 ? cross_over(layout, x, girder, 0) : x;
    guint index = layout->rows->len;
    while (index > 0 && place_of(layout, index - 1) > place)
        index--;
    sw_node_set_number(row, "at", x);
    sw_row_set_girder(row, girder);
    if (bays != 0)
        sw_row_set_numbers(row, "bays", bays, layout->plan.girders - 1);
    sw_node_insert(layout->bridge, row,
                   index < layout->rows->len ? layout->rows->pdata[index] : NULL);
    g_ptr_array_insert(layout->rows, (int)index, row);
    g_array_insert_val(layout->places, index, place);
    return row;
}

/* It is measured along girder 0 if that comes to the same. */
SwNode *sw_bridge_add_diaphragm(SwNode *bridge, guint girder, double x, SwNumberSet bays)
{
    g_auto(Layout) layout = read_layout(bridge, "diaphragm");
    if (layout.plan.spans > 0 && fabs(cross_over(&layout, x, girder, 0) - x) < SW_ROUNDING_LENGTH)
        girder = 0;
    return add(&layout, girder, x, bays);
}

void sw_bridge_add_braces(SwNode *bridge, const GArray *braces)
{
    g_auto(Layout) layout = read_layout(bridge, "diaphragm");
    for (guint i = 0; i < braces->len; i++) {
        const SwTemporaryBrace *brace = &g_array_index(braces, SwTemporaryBrace, i);
        SwNode *row = add(&layout, brace->girder, brace->at, 0);
        sw_node_set(row, "temporary", "true");
        if (!g_str_equal(brace->list, "all"))
            sw_node_set(row, "bays", brace->list);
    }
}

static void keep_bays(SwNode *line, SwNumberSet kept, guint n_bays)
{
    for (size_t i = 0; i < G_N_ELEMENTS(bay_lists); i++)
        sw_row_set_numbers(line, bay_lists[i],
                           sw_row_get_numbers(line, bay_lists[i], n_bays) & kept, n_bays);
    sw_frame_line_fit_members(line);
}

/* Measures a diaphragm along another girder, if it meets that one. */
static gboolean measure_along(SwNode *diaphragm, const SwPlan *plan, guint girder)
{
    double x = sw_row_get_position(diaphragm, "at", plan, girder);
    if (!lies_on(plan, girder, x))
        return FALSE;
    sw_row_set_girder(diaphragm, girder);
    sw_node_set_number(diaphragm, "at", sw_max(x, 0));
    return TRUE;
}

SwNode *sw_diaphragm_single_out(SwNode *diaphragm, guint bay)
{
    SwNode *bridge = sw_node_get_parent(diaphragm);
    guint n_bays = count_bays(diaphragm);
    SwPlan plan;
    g_return_val_if_fail(sw_number_set_has(get_bays(diaphragm, n_bays), bay), diaphragm);
    if (get_bays(diaphragm, n_bays) == sw_only(bay))
        return diaphragm;

    SwNode *single = sw_node_new(sw_node_get_element(diaphragm));
    sw_node_assign_fields(single, diaphragm);
    sw_node_insert(bridge, single, sw_node_get_next(diaphragm));
    keep_bays(single, sw_only(bay), n_bays);
    keep_bays(diaphragm, ~sw_only(bay), n_bays);
    if (sw_bridge_read_plan(bridge, &plan))
        measure_along(single, &plan, bay);
    return single;
}

void sw_line_remove_frame(SwNode *line, guint bay)
{
    keep_bays(line, ~sw_only(bay), count_bays(line));
    if (is_diaphragm(line) && sw_line_get_bays(line) == 0)
        sw_node_remove(sw_node_get_parent(line), line);
}

/* How far up-station of a support a square line through its bearing on girder 0 meets the last
 * girder. It is negative for a positive skew. */
static double find_lead(const SwPlan *plan, guint support)
{
    guint last = plan->girders - 1;
    return sw_plan_square(plan, sw_plan_support(plan, 0, support), 0, last) -
           sw_plan_support(plan, last, support);
}

gboolean sw_bridge_can_stagger(SwNode *bridge)
{
    SwPlan plan;
    return sw_bridge_is_square(bridge) && sw_bridge_read_plan(bridge, &plan) && plan.girders > 2 &&
           sw_plan_sharpest_skew(&plan) != 0;
}

gboolean sw_bridge_is_staggered(SwNode *bridge)
{
    if (!sw_bridge_can_stagger(bridge))
        return FALSE;
    g_autoptr(GPtrArray) rows = sw_node_list(bridge, "diaphragm");
    guint single = 0, n_bays = sw_bridge_count_girders(bridge) - 1;
    for (guint i = 0; i < rows->len; i++) {
        SwNumberSet bays = get_bays(rows->pdata[i], n_bays);
        single += (bays & (bays - 1)) == 0 ? 1 : 0;
    }
    return 2 * single > rows->len;
}

/* The span in which a diaphragm starts, from the left. One that starts on a bearing belongs to the
 * span that it runs into. */
static guint find_span(const Layout *layout, guint index)
{
    const SwPlan *plan = &layout->plan;
    int first = g_bit_nth_lsf(get_bays(layout->rows->pdata[index], plan->girders - 1), -1);
    guint girder = (guint)MAX(first, 0), span = 0;
    double x = cross_over(layout, place_of(layout, index), 0, girder);
    for (; span + 1 < plan->spans; span++) {
        double pier = sw_plan_support(plan, girder, span + 1);
        if (sw_same_position(x, pier) ? find_lead(plan, span + 1) <= 0 : x < pier)
            break;
    }
    return span;
}

static guint clear_span(Layout *layout, guint span)
{
    guint removed = 0;
    for (guint i = layout->rows->len; i-- > 0;) {
        if (!isfinite(place_of(layout, i)) || find_span(layout, i) != span)
            continue;
        sw_node_remove(layout->bridge, g_ptr_array_remove_index(layout->rows, i));
        g_array_remove_index(layout->places, i);
        removed++;
    }
    return removed;
}

/* Of a square line through x on girder 0's line. */
static gboolean clears_bearings(const SwPlan *plan, double x, SwNumberSet girders)
{
    for (guint girder = 0; girder < plan->girders; girder++) {
        for (guint i = 0; sw_number_set_has(girders, girder) && i <= plan->spans; i++) {
            double gap =
                fabs(sw_plan_square(plan, x, 0, girder) - sw_plan_support(plan, girder, i));
            if (gap > SW_SAME_POSITION && gap < BEARING_CLEARANCE)
                return FALSE;
        }
    }
    return TRUE;
}

/* By the fewest whole inches that clear the girders' bearings, if a few will. */
static double nudge(const SwPlan *plan, double x, SwNumberSet girders)
{
    for (int inches = 0; inches <= MOST_NUDGE; inches++) {
        if (clears_bearings(plan, x + inches, girders))
            return x + inches;
        if (clears_bearings(plan, x - inches, girders))
            return x - inches;
    }
    return x;
}

static gboolean spans_bay(const SwPlan *plan, double x, guint bay)
{
    return lies_on(plan, bay, sw_plan_square(plan, x, 0, bay)) &&
           lies_on(plan, bay + 1, sw_plan_square(plan, x, 0, bay + 1));
}

/* Whether a diaphragm in any of some bays is already within `reach` of a place. */
static gboolean is_taken(const Layout *layout, double x, SwNumberSet bays, double reach)
{
    for (guint i = 0; reach > 0 && i < layout->rows->len; i++)
        if (fabs(place_of(layout, i) - x) < reach &&
            (get_bays(layout->rows->pdata[i], layout->plan.girders - 1) & bays) != 0)
            return TRUE;
    return FALSE;
}

/* It is measured along girder 0, or else along the first girder that it meets, to the inch. One
 * that would join no two girders is left out. */
static void add_square_line(Layout *layout, double x, double reach)
{
    const SwPlan *plan = &layout->plan;
    guint bay = 0;
    x = nudge(plan, x, sw_first_few(plan->girders));
    while (bay + 1 < plan->girders && !spans_bay(plan, x, bay))
        bay++;
    if (bay + 1 == plan->girders || is_taken(layout, x, G_MAXUINT32, reach))
        return;
    if (lies_on(plan, 0, x))
        add(layout, 0, sw_max(x, 0), 0);
    else
        add(layout, bay, sw_max(round(8 * sw_plan_square(plan, x, 0, bay)) / 8, 0), 0);
}

/* A square line through a bearing of girder 0 is no twin of a skewed support, and beyond the ends
 * of girder 0 the other girders go on. */
static void add_square_ends(Layout *layout, guint span, double pitch, double reach)
{
    const SwPlan *plan = &layout->plan;
    for (guint support = span; support <= span + 1; support++) {
        double outward = support == span ? -1 : 1, beyond = -outward * find_lead(plan, support);
        gboolean abutment = support == 0 || support == plan->spans;
        for (guint i = 0; i * pitch < beyond - BEARING_CLEARANCE && (i == 0 || abutment); i++)
            add_square_line(layout, sw_plan_support(plan, 0, support) + outward * round(i * pitch),
                            reach);
    }
}

/* At an abutment one outer girder reaches beyond its neighbor, where no square line can brace it.
 * If that leaves it a long panel, a frame goes to the neighbor's bearing. */
static void add_corner_frame(Layout *layout, guint support, double pitch)
{
    const double longest = 1.25 * pitch;
    const SwPlan *plan = &layout->plan;
    gboolean left = (find_lead(plan, support) < 0) == (support == 0);
    guint outer = left ? 0 : plan->girders - 1, inner = left ? 1 : outer - 1,
          bay = MIN(outer, inner);
    double x = sw_plan_square(plan, sw_plan_support(plan, inner, support), inner, outer),
           beyond = fabs(x - sw_plan_support(plan, outer, support));
    if (beyond >= BEARING_CLEARANCE && spans_bay(plan, sw_plan_square(plan, x, outer, 0), bay) &&
        !is_taken(layout, sw_plan_square(plan, x, outer, 0), sw_only(bay),
                  sw_max(longest - beyond, 2 * BEARING_CLEARANCE)))
        add(layout, inner, sw_plan_support(plan, inner, support), sw_only(bay));
}

/* Nothing is added within the share `berth` of a panel from a diaphragm that is there. */
static void lay_lines(Layout *layout, guint span, guint panels, double berth)
{
    const SwPlan *plan = &layout->plan;
    double start = sw_plan_support(plan, 0, span),
           pitch = (sw_plan_support(plan, 0, span + 1) - start) / panels;
    gboolean askew = layout->square && sw_plan_sharpest_skew(plan) != 0;
    for (guint i = 1; i < panels; i++) {
        double x = start + round(8 * pitch * i) / 8;
        if (askew)
            add_square_line(layout, x, berth * pitch);
        else
            add(layout, 0, x, 0);
    }
    if (!askew || panels == 1)
        return;
    add_square_ends(layout, span, pitch, berth * pitch);
    if (span == 0)
        add_corner_frame(layout, 0, pitch);
    if (span + 1 == plan->spans)
        add_corner_frame(layout, plan->spans, pitch);
}

/* Where a support crosses the middle of a bay, measured along the bay's left girder. */
static double find_middle(const SwPlan *plan, guint bay, guint support)
{
    return (sw_plan_support(plan, bay, support) +
            sw_plan_square(plan, sw_plan_support(plan, bay + 1, support), bay + 1, bay)) /
           2;
}

static void lay_staggered(Layout *layout, guint span, guint panels, double berth)
{
    const SwPlan *plan = &layout->plan;
    for (guint bay = 0; bay + 1 < plan->girders; bay++) {
        double start = find_middle(plan, bay, span),
               pitch = (find_middle(plan, bay, span + 1) - start) / panels;
        for (guint i = 1; i < panels; i++) {
            double x = nudge(plan, sw_plan_square(plan, round(start + i * pitch), bay, 0),
                             sw_only(bay) | sw_only(bay + 1));
            if (spans_bay(plan, x, bay) && !is_taken(layout, x, sw_only(bay), berth * pitch))
                add(layout, bay, sw_max(sw_plan_square(plan, x, 0, bay), 0), sw_only(bay));
        }
    }
}

guint sw_bridge_space_evenly(SwNode *bridge, guint span, guint panels)
{
    g_auto(Layout) layout = read_layout(bridge, "diaphragm");
    if (span >= layout.plan.spans)
        return 0;
    guint removed = clear_span(&layout, span);
    lay_lines(&layout, span, panels, 0);
    return removed;
}

guint sw_bridge_stagger_evenly(SwNode *bridge, guint span, guint panels)
{
    g_auto(Layout) layout = read_layout(bridge, "diaphragm");
    g_return_val_if_fail(layout.square, 0);
    if (span >= layout.plan.spans)
        return 0;
    guint removed = clear_span(&layout, span);
    lay_staggered(&layout, span, panels, 0);
    return removed;
}

guint sw_bridge_suggest_panels(double length)
{
    return (guint)sw_max(length < 2 * USUAL_PANEL ? 2 : 4, ceil(length / USUAL_PANEL));
}

void sw_bridge_brace_new_span(SwNode *bridge, guint span)
{
    const double berth = 0.5;
    g_auto(Layout) layout = read_layout(bridge, "diaphragm");
    g_return_if_fail(span < layout.plan.spans);
    guint panels = sw_bridge_suggest_panels(sw_plan_support(&layout.plan, 0, span + 1) -
                                            sw_plan_support(&layout.plan, 0, span));
    if (sw_bridge_is_staggered(bridge))
        lay_staggered(&layout, span, panels, berth);
    else
        lay_lines(&layout, span, panels, berth);
}

/* A word, such as "outer", means the same with any number of bays. */
static void renumber_line(SwNode *line, guint before, guint after)
{
    for (size_t i = 0; i < G_N_ELEMENTS(bay_lists); i++) {
        SwNumberSet set = sw_row_get_numbers(line, bay_lists[i], before);
        if (sw_number_set_has(set, before - 1))
            set |= ~sw_first_few(before);
        if (sw_number_list_highest(sw_node_get(line, bay_lists[i])) > 0)
            sw_row_set_numbers(line, bay_lists[i], set, after);
    }
}

/* FALSE if a diaphragm meets none of the girders that stay. */
static gboolean measure_along_first_few(SwNode *diaphragm, const SwPlan *plan, guint girders)
{
    if (sw_row_get_girder(diaphragm) < girders || !isfinite(sw_node_get_number(diaphragm, "at")))
        return TRUE;
    for (guint girder = girders; girder-- > 0;)
        if (measure_along(diaphragm, plan, girder))
            return TRUE;
    return FALSE;
}

void sw_bridge_renumber_lines(SwNode *bridge, guint girders)
{
    g_autoptr(GPtrArray) supports = sw_node_list(bridge, "support");
    g_auto(Layout) layout = read_layout(bridge, "diaphragm");
    guint before = layout.plan.girders - 1, after = girders - 1;
    for (guint i = 0; i < supports->len; i++)
        renumber_line(supports->pdata[i], before, after);
    for (guint i = 0; i < layout.rows->len; i++) {
        SwNode *row = layout.rows->pdata[i];
        gboolean had_frames = get_bays(row, before) != 0;
        renumber_line(row, before, after);
        if ((had_frames && get_bays(row, after) == 0) ||
            (layout.plan.spans > 0 && !measure_along_first_few(row, &layout.plan, girders)))
            sw_node_remove(bridge, row);
    }
}

/* The supports of a girder and the rows that reach it, in order. */
static GArray *list_marks(const Layout *layout, const SwNumberSet *bays, guint girder)
{
    GArray *marks = g_array_new(FALSE, FALSE, sizeof(double));
    SwNumberSet beside = sw_only(girder) | sw_only(girder) >> 1;
    for (guint i = 0; i <= layout->plan.spans; i++) {
        double x = sw_plan_support(&layout->plan, girder, i);
        g_array_append_val(marks, x);
    }
    for (guint i = 0; i < layout->rows->len; i++) {
        double x = cross_over(layout, place_of(layout, i), 0, girder);
        if ((bays[i] & beside) != 0 && lies_on(&layout->plan, girder, x))
            g_array_append_val(marks, x);
    }
    g_array_sort(marks, sw_compare_doubles);
    return marks;
}

void sw_rule_fill_longest_gap(SwNode *row, SwNode *last)
{
    g_auto(Layout) layout = read_layout(sw_node_get_parent(row), sw_node_get_element(row)->name);
    guint girders = is_diaphragm(row) ? layout.plan.girders : 1, worst = 0;
    g_autofree SwNumberSet *bays = g_new0(SwNumberSet, layout.rows->len);
    double longest = 0, middle = NAN;
    for (guint i = 0; i < layout.rows->len; i++)
        bays[i] = is_diaphragm(row) ? get_bays(layout.rows->pdata[i], girders - 1) : G_MAXUINT32;
    for (guint girder = 0; layout.plan.spans > 0 && girder < girders; girder++) {
        g_autoptr(GArray) marks = list_marks(&layout, bays, girder);
        for (guint i = 1; i < marks->len; i++) {
            double from = g_array_index(marks, double, i - 1), to = g_array_index(marks, double, i);
            if (to - from <= longest + SW_ROUNDING_LENGTH)
                continue;
            longest = to - from;
            middle = round((from + to) / 2);
            worst = girder;
        }
    }
    if (!isfinite(middle))
        return;
    sw_node_set_number(row, "at", middle);
    if (worst > 0 && fabs(cross_over(&layout, middle, worst, 0) - middle) > SW_ROUNDING_LENGTH)
        sw_row_set_girder(row, worst);
}
