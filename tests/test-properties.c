/* What must hold of any bridge's line girders, on seeded random ones. With "-m thorough" there are
 * many more. */
#include "items/steel-bridge/results/sw-bridge-analysis.h"
#include "items/steel-bridge/search/sw-search-states.h"
#include "items/steel-bridge/sw-steel-bridge.h"
#include "support/sw-test.h"

static guint32 count_bridges(void)
{
    return g_test_thorough() ? 600 : 25;
}

static SwCalculation *calculate(SwRandomBridge recipe)
{
    g_autofree char *project = sw_test_random_bridge(recipe);
    return sw_test_calculate_quickly(project);
}

static void compare_ratios(const SwResults *a, const SwResults *b, double share, guint32 seed)
{
    g_assert_cmpuint(a->checks->len, ==, b->checks->len);
    for (guint i = 0; i < a->checks->len; i++) {
        const SwCheck *check = a->checks->pdata[i];
        double one = sw_check_get_ratio(check), other = sw_check_get_ratio(b->checks->pdata[i]);
        if (one != other && !(fabs(one - other) <= share * fmin(one, other) + 1e-9)) {
            g_test_message("Bridge %u, %s: %.6g against %.6g", seed, check->id, one, other);
            g_test_fail();
        }
    }
}

static double sum_reactions(const SwLineGirder *girder, guint row)
{
    double sum = 0;
    for (guint support = 0; support <= girder->layout->spans.n; support++)
        sum += sw_line_girder_reactions(girder, row)[support];
    return sum;
}

static void balance_pour(const SwLineGirder *girder, guint pour)
{
    const SwGirderLayout *layout = girder->layout;
    const SwPour *extent = &layout->pours.at[pour];
    double weight = girder->loads.concrete * fabs(extent->to - extent->from), moment = 0;
    for (guint support = 0; support <= layout->spans.n; support++)
        moment += sw_line_girder_reactions(girder, SW_REACTION_POURS + pour)[support] *
                  sw_girder_layout_support(layout, support);
    sw_assert_within(sum_reactions(girder, SW_REACTION_POURS + pour), weight, 1e-9);
    sw_assert_within(moment, weight * (extent->from + extent->to) / 2, 1e-9);
}

static void test_reactions_balance(void)
{
    for (guint32 seed = 1; seed <= count_bridges(); seed++) {
        g_autoptr(SwCalculation) found = calculate((SwRandomBridge){.seed = seed});
        const SwLineGirder *girder =
            ((SwBridgeAnalysis *)found->results[0]->analysis)->checked[0]->line;
        const SwGirderLayout *layout = girder->layout;
        double steel = 0;
        for (const SwCell *cell = layout->cells.at; cell < layout->cells.at + layout->cells.n;
             cell++)
            steel += cell->section->geometry.area * (cell->to - cell->from) * 0.490 / 1728;
        sw_assert_within(sum_reactions(girder, SW_REACTION_STEEL), steel, 1e-9);
        sw_assert_within(sum_reactions(girder, SW_REACTION_CDL),
                         girder->loads.dead * layout->length, 1e-9);
        for (guint pour = 0; pour < layout->pours.n; pour++)
            balance_pour(girder, pour);
    }
}

static void compare_with(SwRandomBridge other, double share)
{
    for (other.seed = 1; other.seed <= count_bridges(); other.seed++) {
        g_autoptr(SwCalculation) a = calculate((SwRandomBridge){.seed = other.seed}),
                                 b = calculate(other);
        compare_ratios(a->results[0], b->results[0], share, other.seed);
    }
}

static void test_mirror(void)
{
    compare_with((SwRandomBridge){.mirrored = TRUE}, 1e-4);
}

/* A new end of a segment adds stops to the search, which alone may move a ratio this much. */
static void test_split_segment(void)
{
    compare_with((SwRandomBridge){.split = TRUE}, 1e-4);
}

static void compare_with_half_step(const SwCalculation *found, guint32 seed)
{
    g_autoptr(SwResults) finer = sw_steel_bridge_calculate_in_steps(
        found->snapshot->items.at[0].input, SW_SEARCH_STEP / 2, NULL);
    compare_ratios(found->results[0], finer, 0.003, seed);
}

static void test_half_step(void)
{
    g_autofree char *text = sw_test_read("cases/three-span.spanwise");
    g_autoptr(SwCalculation) three_span = sw_test_calculate_quickly(text);
    compare_with_half_step(three_span, 0);
    for (guint32 seed = 1; seed <= count_bridges(); seed++) {
        g_autoptr(SwCalculation) found = calculate((SwRandomBridge){.seed = seed});
        compare_with_half_step(found, seed);
    }
}

/* The governing case is worked again for its sheet, and must give what the search found. */
static void test_working_matches_search(void)
{
    for (guint32 seed = 1; seed <= count_bridges(); seed++) {
        g_autoptr(SwCalculation) found = calculate((SwRandomBridge){.seed = seed});
        static const char *const ids[SW_N_STATE_CHECKS] = {
            [SW_CHECK_SHEAR] = "exterior.shear",
            [SW_CHECK_DECK_TENSION] = "exterior.deck-tension",
            [SW_CHECK_COPING_DROP] = "exterior.coping-drop",
            [SW_CHECK_CRACKED_FLANGE] = "exterior.cracked-flange",
            [SW_CHECK_UPLIFT] = "exterior.uplift",
            [SW_CHECK_SPLICE_SLIP] = "exterior.splice-slip",
            [SW_CHECK_FLANGE_HOLES] = "exterior.flange-holes"};
        for (int i = 0; i < SW_N_STATE_CHECKS; i++) {
            const SwWorst *worst = sw_worst_list_find(
                &((SwBridgeAnalysis *)found->results[0]->analysis)->checked[0]->worst[i]);
            if (!worst || (i >= SW_N_FLANGE_CHECKS && !ids[i]))
                continue;
            const SwCheck *check = sw_test_check(
                found,
                ids[i] ? ids[i] : sw_format_printf("exterior.%s", sw_flange_checks[i].name).text);
            double searched = sw_rank_to_ratio(worst->rank), worked = sw_check_get_ratio(check);
            /* One that is left open, as for want of a second splice, has no ratio. */
            if (!check->gap && searched != worked)
                sw_assert_within(worked, searched, 1e-6);
        }
    }
}

static void test_cancel(void)
{
    g_autoptr(SwCalculation) found = sw_test_calculate_case("three-span");
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_cancellable_cancel(cancellable);
    g_assert_null(sw_calculate(found->snapshot, NULL, cancellable));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/properties/reactions-balance", test_reactions_balance);
    g_test_add_func("/properties/mirror", test_mirror);
    g_test_add_func("/properties/split-segment", test_split_segment);
    g_test_add_func("/properties/half-step", test_half_step);
    g_test_add_func("/properties/working-matches-search", test_working_matches_search);
    g_test_add_func("/properties/cancel", test_cancel);
    return g_test_run();
}
