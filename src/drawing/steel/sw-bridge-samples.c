#include "drawing/steel/sw-bridge-samples.h"

#include "core/sw-words.h"
#include "items/steel-bridge/results/sw-moved-frame.h"
#include "items/steel-bridge/results/sw-service-diagram.h"
#include "items/steel-bridge/results/sw-twist-diagram.h"

#define SAGGING "*.in-service.positive-flexure *.in-service.noncompact-*"
#define HOGGING "*.in-service.negative-*"
#define FLEXURE SAGGING " " HOGGING

static gboolean is_of_role(const SwCheck *check, SwRole role)
{
    return g_str_has_prefix(check->id, sw_role_choices[role].name);
}

guint sw_check_get_girder(const SwCheck *check)
{
    if (check->where.girder > 0)
        return check->where.girder;
    if (is_of_role(check, SW_INTERIOR))
        return check->applies ? 2 : 0;
    return is_of_role(check, SW_EXTERIOR) ? 1 : 0;
}

/* From 0. */
static guint find_girder_of(const SwCheck *check)
{
    return check ? sw_girder_named((int)sw_check_get_girder(check)) : 0;
}

static guint choose_girder(const SwView *view, const SwBridgeAnalysis *analysis,
                           const SwCheck *governing)
{
    if (view->girder > 0)
        return sw_view_get_girder(view, analysis->framing->girders.n);
    return find_girder_of(governing);
}

typedef struct {
    const char *patterns, *but; /* between spaces; `but` may be NULL */
    SwRole role;                /* or SW_N_ROLES for any check */
    gboolean in_a_pour;
} Query;

/* NULL if none applies. */
static const SwCheck *find_worst(const SwResults *results, Query query)
{
    g_autoptr(GPtrArray) ranked = sw_results_rank_checks(results);
    for (guint i = 0; i < ranked->len; i++) {
        const SwCheck *check = ranked->pdata[i];
        if ((query.in_a_pour ? check->where.pour > 0 : check->applies) &&
            (query.role == SW_N_ROLES || is_of_role(check, query.role)) &&
            sw_patterns_match(query.patterns, check->id) &&
            !(query.but && sw_patterns_match(query.but, check->id)))
            return check;
    }
    return NULL;
}

static const SwCheck *find_worst_in_pours(const SwResults *results, const char *patterns)
{
    return find_worst(results,
                      (Query){.patterns = patterns, .role = SW_N_ROLES, .in_a_pour = TRUE});
}

/* Takes as much of a state and a combination as `where` gives. */
static void follow(SwGirderCase *shown, const SwBridgeAnalysis *analysis, const SwWhere *where)
{
    sw_bridge_state_from_where(analysis->layout, where, &shown->state);
    const SwPour *pour = &analysis->layout->pours.at[shown->state.pour];
    shown->state.machine = sw_clamp(shown->state.machine, sw_pour_low(pour), sw_pour_high(pour));
    for (guint i = 0; i < sw_rules_count_combinations(analysis->rules); i++)
        if (g_strcmp0(analysis->rules->combinations[i].name, where->combination) == 0)
            shown->combination = i;
}

/* With no check, it is at the end of the first pour. */
static SwGirderCase find_case_of(const SwBridgeAnalysis *analysis, const SwCheck *check)
{
    SwGirderCase shown = {
        .girder = find_girder_of(check),
        .state = {.family = SW_FAMILY_COMPLETE, .machine = analysis->layout->pours.at[0].to}};
    if (check)
        follow(&shown, analysis, &check->where);
    return shown;
}

/* For a girder on which no check governs: the worst of its flanges and its web. */
static void take_own_worst(SwGirderCase *shown, const SwCheckedGirder *girder)
{
    double rank = SW_NOT_FOUND;
    for (int check = 0; check <= SW_CHECK_SHEAR; check++) {
        const SwWorst *worst = sw_worst_list_find(&girder->worst[check]);
        if (worst && sw_rank_exceeds(worst->rank, rank)) {
            rank = worst->rank;
            shown->state = worst->state;
            shown->combination = worst->combination;
        }
    }
}

SwGirderCase sw_view_get_strength_case(const SwView *view, const SwResults *results)
{
    const SwBridgeAnalysis *analysis = results->analysis;
    Query query = {
        .patterns = "*terior.*", .but = "*.coping-drop", .role = SW_N_ROLES, .in_a_pour = TRUE};
    guint girder = choose_girder(view, analysis, find_worst(results, query));
    query.role = analysis->framing->girders.at[girder].role;
    SwGirderCase shown = find_case_of(analysis, find_worst(results, query));
    if (analysis->checked[shown.girder] != analysis->checked[girder])
        take_own_worst(&shown, analysis->checked[girder]);
    shown.girder = girder;
    follow(&shown, analysis, &view->state);
    return shown;
}

/* Of the larger of the drops that the two methods find on one exterior girder. */
static SwBridgeState find_own_drop(const SwBridgeAnalysis *analysis, guint girder,
                                   SwBridgeState otherwise)
{
    const SwGirderLayout *layout = &analysis->framing->girders.at[girder];
    const SwWorst *line =
        sw_worst_list_find(&analysis->checked[girder]->worst[SW_CHECK_COPING_DROP]);
    if (analysis->system) {
        const SwSystemPeak *system = sw_system_find_worst(
            analysis->system->found.drops[girder == 0 ? SW_LEFT : SW_RIGHT], layout->subpanels.n);
        if (system->size > (line ? line->rank * layout->input->limits.coping_drop : 0))
            return system->state;
    }
    return line ? line->state : otherwise;
}

static SwGirderCase find_twist_case(const SwView *view, const SwResults *results,
                                    const char *patterns)
{
    const SwBridgeAnalysis *analysis = results->analysis;
    const SwCheck *governing = find_worst_in_pours(results, patterns);
    SwGirderCase shown = find_case_of(analysis, governing);
    guint girder = choose_girder(view, analysis, governing);
    if (girder != shown.girder && analysis->checked[girder]->flanges)
        shown.state = find_own_drop(analysis, girder, shown.state);
    follow(&shown, analysis, &view->state);
    shown.girder = girder;
    shown.combination = SW_DIAGRAM_TWIST;
    return shown;
}

SwGirderCase sw_view_get_twist_case(const SwView *view, const SwResults *results)
{
    return find_twist_case(view, results, "*.coping-drop");
}

guint sw_view_get_service_girder(const SwView *view, const SwResults *results)
{
    return choose_girder(view, results->analysis,
                         find_worst(results, (Query){.patterns = FLEXURE, .role = SW_N_ROLES}));
}

/* What is slow to make, and stays the same while the machine or the pointer moves. */
typedef struct {
    SwBridgeDiagram *diagram;
    SwServiceDiagram *service;
    SwSystemTrace trace; /* with the frame of the last pour that was shown */
} Kept;

static void free_kept(gpointer data)
{
    Kept *kept = data;
    g_clear_pointer(&kept->diagram, sw_bridge_diagram_unref);
    g_clear_pointer(&kept->service, sw_service_diagram_unref);
    sw_system_trace_clear(&kept->trace);
    g_free(kept);
}

static Kept *get_kept(SwSamples *cache)
{
    if (!cache->data)
        *cache = (SwSamples){.data = g_new0(Kept, 1), .free_data = free_kept};
    return cache->data;
}

static SwGirderCurves *make_curves(const SwBridgeAnalysis *analysis, SwGirderCase shown,
                                   SwSamples *cache)
{
    Kept *kept = get_kept(cache);
    const SwCheckedGirder *girder = analysis->checked[shown.girder];
    if (kept->diagram &&
        (kept->diagram->girder != girder || kept->diagram->combination != shown.combination))
        g_clear_pointer(&kept->diagram, sw_bridge_diagram_unref);
    if (!kept->diagram)
        kept->diagram = sw_bridge_diagram_new(analysis, girder, shown.combination);
    return sw_girder_curves_new(kept->diagram, shown);
}

static SwSystemTrace *trace_system(const SwSystem *system, const SwBridgeState *state,
                                   SwSamples *cache)
{
    Kept *kept = get_kept(cache);
    if (!kept->trace.system)
        sw_system_trace_init(&kept->trace, system, NULL);
    sw_system_trace_set_state(&kept->trace, state);
    return &kept->trace;
}

static SwSamples start_list(GDestroyNotify free_each)
{
    return (SwSamples){.data = g_ptr_array_new_with_free_func(free_each),
                       .free_data = (GDestroyNotify)g_ptr_array_unref};
}

SwSamples sw_sample_diagrams(const SwResults *results, const SwView *view, SwSamples *cache)
{
    if (!results->analysis)
        return (SwSamples){0};
    SwSamples list = start_list((GDestroyNotify)sw_girder_curves_free);
    g_ptr_array_add(
        list.data, make_curves(results->analysis, sw_view_get_strength_case(view, results), cache));
    return list;
}

/* For each of a run of roles that the bridge has, the case in which one of its checks governs. */
static SwSamples sample_roles(const SwResults *results, SwRole first, SwRole last, const char *name,
                              SwSamples *cache)
{
    const SwBridgeAnalysis *analysis = results->analysis;
    if (!analysis || !analysis->governing[last])
        return (SwSamples){0};
    SwSamples list = start_list((GDestroyNotify)sw_girder_curves_free);
    for (SwRole role = MAX(first, sw_bridge_analysis_first_role(analysis)); role <= last; role++) {
        const SwCheck *check = find_worst_in_pours(
            results, sw_format_printf("%s.%s", sw_role_choices[role].name, name).text);
        SwGirderCase shown = find_case_of(analysis, check);
        if (!check)
            shown.girder = analysis->governing[role]->layout->girder;
        g_ptr_array_add(list.data, make_curves(analysis, shown, cache));
    }
    return list;
}

SwSamples sw_sample_interior(const SwResults *results, const SwView *view, SwSamples *cache)
{
    return sample_roles(results, SW_INTERIOR, SW_INTERIOR, "compression-buckling", cache);
}

SwSamples sw_sample_exterior(const SwResults *results, const SwView *view, SwSamples *cache)
{
    return sample_roles(results, SW_EXTERIOR, SW_EXTERIOR, "compression-buckling", cache);
}

SwSamples sw_sample_deck_stress(const SwResults *results, const SwView *view, SwSamples *cache)
{
    const SwBridgeAnalysis *analysis = results->analysis;
    if (!analysis || !sw_girder_layout_is_staged(analysis->layout))
        return (SwSamples){0};
    return sample_roles(results, SW_INTERIOR, SW_EXTERIOR, "deck-tension", cache);
}

SwSamples sw_sample_deflections(const SwResults *results, const SwView *view, SwSamples *cache)
{
    const SwBridgeAnalysis *analysis = results->analysis;
    if (!analysis)
        return (SwSamples){0};
    SwSamples list = start_list((GDestroyNotify)sw_pour_deflections_free);
    for (SwRole role = sw_bridge_analysis_first_role(analysis); role < SW_N_ROLES; role++) {
        const SwCheck *check =
            find_worst(results, (Query){.patterns = "*terior.deflection", .role = role});
        g_ptr_array_add(list.data,
                        sw_pour_deflections_new(check ? analysis->checked[find_girder_of(check)]
                                                      : analysis->governing[role]));
    }
    return list;
}

static const SwSystem *get_system(const SwResults *results)
{
    const SwBridgeAnalysis *analysis = results->analysis;
    return analysis ? analysis->system : NULL;
}

/* `system` may be NULL. */
static SwSamples sample_twist(const SwResults *results, const SwView *view, const char *patterns,
                              const SwSystem *system, SwSamples *cache)
{
    if (!results->analysis)
        return (SwSamples){0};
    SwGirderCase shown = find_twist_case(view, results, patterns);
    return (SwSamples){
        .data = sw_twist_diagram_new(make_curves(results->analysis, shown, cache),
                                     system ? trace_system(system, &shown.state, cache) : NULL),
        .free_data = (GDestroyNotify)sw_twist_diagram_free};
}

SwSamples sw_sample_twist(const SwResults *results, const SwView *view, SwSamples *cache)
{
    return sample_twist(results, view, "*.coping-drop", get_system(results), cache);
}

SwSamples sw_sample_flange_twist(const SwResults *results, const SwView *view, SwSamples *cache)
{
    return sample_twist(results, view, "exterior.coping-drop", NULL, cache);
}

SwSamples sw_sample_system_twist(const SwResults *results, const SwView *view, SwSamples *cache)
{
    if (!get_system(results))
        return (SwSamples){0};
    return sample_twist(results, view, "system.coping-drop", get_system(results), cache);
}

static SwSamples sample_frame(const SwResults *results, const SwView *view, const char *patterns,
                              SwSamples *cache)
{
    if (!get_system(results))
        return (SwSamples){0};
    SwGirderCase shown = find_twist_case(view, results, patterns);
    return (SwSamples){.data = sw_moved_frame_new_for_state(
                           trace_system(get_system(results), &shown.state, cache)),
                       .free_data = (GDestroyNotify)sw_moved_frame_free};
}

SwSamples sw_sample_frame(const SwResults *results, const SwView *view, SwSamples *cache)
{
    return sample_frame(results, view, "*.coping-drop", cache);
}

SwSamples sw_sample_system_frame(const SwResults *results, const SwView *view, SwSamples *cache)
{
    return sample_frame(results, view, "system.coping-drop", cache);
}

SwSamples sw_sample_mode(const SwResults *results, const SwView *view, SwSamples *cache)
{
    if (!get_system(results))
        return (SwSamples){0};
    return (SwSamples){.data = sw_moved_frame_new_for_mode(get_system(results)),
                       .free_data = (GDestroyNotify)sw_moved_frame_free};
}

static gboolean is_in_service(const SwResults *results)
{
    const SwBridgeAnalysis *analysis = results->analysis;
    return analysis && analysis->checked[0]->service;
}

/* Where a check governs, at the same fraction of the span on a girder. */
static double carry_check(const SwBridgeAnalysis *analysis, const SwCheck *check, guint girder)
{
    return sw_framing_carry(analysis->framing, check->where.x.value, find_girder_of(check), girder);
}

static SwSamples sample_traffic(const SwResults *results, const SwView *view, guint girder,
                                SwSamples *cache)
{
    const SwBridgeAnalysis *analysis = results->analysis;
    const SwService *service = analysis->checked[girder]->service;
    const SwCheck *worst =
        find_worst(results, (Query){.patterns = FLEXURE, .role = service->layout->role});
    const SwStation *station = sw_service_find_station(
        service, sw_optional_or(view->pointer, worst ? carry_check(analysis, worst, girder) : 0),
        FALSE);
    gboolean hogging = view->pointer.given || !worst ? station->hogging_zone
                                                     : sw_patterns_match(HOGGING, worst->id);
    Kept *kept = get_kept(cache);
    if (kept->service && kept->service->service != service)
        g_clear_pointer(&kept->service, sw_service_diagram_unref);
    if (!kept->service)
        kept->service = sw_service_diagram_new(service);
    return (SwSamples){.data = sw_placed_traffic_new(kept->service, girder, station,
                                                     hogging ? SW_NEGATIVE : SW_POSITIVE),
                       .free_data = (GDestroyNotify)sw_placed_traffic_free};
}

SwSamples sw_sample_traffic(const SwResults *results, const SwView *view, SwSamples *cache)
{
    if (!is_in_service(results))
        return (SwSamples){0};
    return sample_traffic(results, view, sw_view_get_service_girder(view, results), cache);
}

static SwSamples sample_role_in_service(const SwResults *results, const SwView *view, SwRole role,
                                        SwSamples *cache)
{
    const SwCheck *worst = find_worst(results, (Query){.patterns = FLEXURE, .role = role});
    if (!is_in_service(results) || !worst)
        return (SwSamples){0};
    return sample_traffic(results, view, find_girder_of(worst), cache);
}

SwSamples sw_sample_interior_traffic(const SwResults *results, const SwView *view, SwSamples *cache)
{
    return sample_role_in_service(results, view, SW_INTERIOR, cache);
}

SwSamples sw_sample_exterior_traffic(const SwResults *results, const SwView *view, SwSamples *cache)
{
    return sample_role_in_service(results, view, SW_EXTERIOR, cache);
}

SwSamples sw_sample_service_cuts(const SwResults *results, const SwView *view, SwSamples *cache)
{
    const SwBridgeAnalysis *analysis = results->analysis;
    if (!is_in_service(results))
        return (SwSamples){0};
    GArray *cuts = g_array_new(FALSE, FALSE, sizeof(SwServiceCut));
    for (SwSense sense = 0; sense < SW_N_SENSES; sense++) {
        Query query = {.patterns = sense == SW_POSITIVE ? SAGGING : HOGGING, .role = SW_N_ROLES};
        guint girder = choose_girder(view, analysis, find_worst(results, query));
        query.role = analysis->framing->girders.at[girder].role;
        const SwCheck *worst = find_worst(results, query);
        if (!worst)
            continue;
        SwServiceCut cut = sw_service_cut(analysis->checked[girder]->service,
                                          carry_check(analysis, worst, girder), sense);
        cut.girder = girder;
        g_array_append_val(cuts, cut);
    }
    return (SwSamples){.data = cuts, .free_data = (GDestroyNotify)g_array_unref};
}
