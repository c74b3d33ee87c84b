#include "items/steel-bridge/sw-own-panels.h"

#include "core/sw-words.h"
#include "items/steel-bridge/analysis/frame/sw-system-mesh.h"
#include "lrfd/sw-constructibility.h"

/* The values and workings that go with a check. */
static const struct {
    const char *check, *names;
} companions[] = {{"exterior.coping-drop", "exterior.twist rotation.*"},
                  {"stability-bracing", "stability-bracing.* torques.brace"}};

gboolean sw_girders_have_own_panels(const SwBridgeInput *input)
{
    return input->cross_frames.layout == SW_LAYOUT_SQUARE && input->framing.skew != 0;
}

/* Values, tables and workings each start with their name. */
static void exchange(GPtrArray *ours, GPtrArray *theirs, const char *patterns)
{
    for (guint i = ours->len; i-- > 0;)
        if (sw_patterns_match(patterns, *(char **)ours->pdata[i]))
            g_ptr_array_remove_index(ours, i);
    for (guint i = 0; i < theirs->len;) {
        if (sw_patterns_match(patterns, *(char **)theirs->pdata[i]))
            g_ptr_array_add(ours, g_ptr_array_steal_index(theirs, i));
        else
            i++;
    }
}

static void adopt_named(SwResults *results, SwResults *own, const char *patterns)
{
    exchange(results->values, own->values, patterns);
    exchange(results->tables, own->tables, patterns);
    exchange(results->workings, own->workings, patterns);
}

static gboolean is_worse(const SwCheck *check, const SwCheck *than)
{
    SwOutcome outcome = sw_check_get_outcome(check), other = sw_check_get_outcome(than);
    if (outcome != other)
        return outcome > other;
    return sw_check_get_ratio(check) > sw_check_get_ratio(than) * (1 + 1e-9);
}

static void name_girder(SwCheck *check, int girder)
{
    g_autofree char *place = g_steal_pointer(&check->place);
    check->where.girder = (guint)girder + 1;
    if (place && *place)
        check->place = g_strdup_printf(_("Girder %d: %s"), girder + 1, place);
    else
        check->place = g_strdup_printf(_("Girder %d"), girder + 1);
}

/* The first girder of a role replaces the checks on the typed positions, whatever they gave. */
static void adopt_checks(SwResults *results, SwResults *own, const char *role, int girder)
{
    g_autofree char *patterns = g_strdup_printf("%s.* stability-bracing bracing.diaphragm", role);
    for (guint i = 0; i < results->checks->len; i++) {
        SwCheck *held = results->checks->pdata[i],
                *offered = (SwCheck *)sw_results_find_check(own, held->id);
        gboolean first = girder == 0 || (girder == 1 && g_str_has_prefix(held->id, "interior."));
        if (!offered || !sw_patterns_match(patterns, held->id) ||
            !(first || is_worse(offered, held)))
            continue;
        SwCheck replaced = *held;
        *held = *offered;
        *offered = replaced;
        if (held->applies)
            name_girder(held, girder);
        for (size_t k = 0; k < G_N_ELEMENTS(companions); k++)
            if (g_str_equal(held->id, companions[k].check))
                adopt_named(results, own, companions[k].names);
    }
}

static void adopt_rating(SwResults *results, SwResults *own, const char *role)
{
    SwText factor = sw_format_printf("%s.in-service.rating.inventory", role);
    if (sw_results_get_number(own, factor.text) < sw_results_get_number(results, factor.text))
        adopt_named(results, own, sw_format_printf("%s.in-service.rating*", role).text);
}

static SwTable *add_table(SwResults *results)
{
    SwColumn columns[1 + SW_N_FLANGE_CHECKS] = {{"girder", N_("Girder"), "", 0, SW_COLUMN_NUMBER}};
    for (int i = 0; i < SW_N_FLANGE_CHECKS; i++)
        columns[1 + i] =
            (SwColumn){sw_flange_checks[i].name, sw_flange_checks[i].title, "", 3, SW_COLUMN_RATIO};
    return sw_results_add_table(results, NULL, "girders",
                                _("Worst ratios of each girder, on its own panels"), columns,
                                G_N_ELEMENTS(columns));
}

static void add_row(SwTable *table, const SwResults *own, const char *role, int girder)
{
    double row[1 + SW_N_FLANGE_CHECKS] = {girder + 1};
    for (int i = 0; i < SW_N_FLANGE_CHECKS; i++) {
        const SwCheck *check = sw_results_find_check(
            own, sw_format_printf("%s.%s", role, sw_flange_checks[i].name).text);
        row[1 + i] = check->applies ? sw_check_get_ratio(check) : NAN;
    }
    sw_table_add_row(table, row);
}

static void warn_of_loose_ends(const SwBridgeInput *input, SwResults *results)
{
    double stagger = input->framing.spacing * tan(input->framing.skew);
    for (guint i = 0; i < input->diaphragms.n; i++) {
        double x = input->diaphragms.at[i].at;
        if (!sw_system_frame_fits(x, x - stagger, sw_bridge_input_get_length(input)))
            sw_results_warn(results,
                            _("The diaphragm at %s is not used: square to girder 1, it misses the "
                              "end of girder 2."),
                            sw_format_quantity(x, "ft").text);
    }
}

void sw_check_own_panels(const SwBridgeInput *input,
                         SwResults *(*calculate)(const SwBridgeInput *input, guint girder,
                                                 GCancellable *cancellable),
                         SwResults *results, GCancellable *cancellable)
{
    SwTable *table = add_table(results);
    warn_of_loose_ends(input, results);
    for (int girder = 0; girder < input->framing.girders; girder++) {
        gboolean exterior = girder == 0 || girder + 1 == input->framing.girders;
        const char *role = sw_role_choices[exterior ? SW_EXTERIOR : SW_INTERIOR].name;
        g_autoptr(SwResults) own = calculate(input, (guint)girder, cancellable);
        if (!own)
            return;
        guint failure = 0;
        if (g_ptr_array_find(own->checks, sw_results_find_check(own, "analysis"), &failure)) {
            if (!sw_results_find_check(results, "analysis"))
                g_ptr_array_add(results->checks, g_ptr_array_steal_index(own->checks, failure));
            return;
        }
        add_row(table, own, role, girder);
        adopt_checks(results, own, role, girder);
        adopt_rating(results, own, role);
    }
}
