#include "items/steel-bridge/results/sw-bridge-analysis.h"

#include "core/sw-parallel.h"
#include "items/steel-bridge/analysis/frame/sw-system.h"
#include "items/steel-bridge/checks/line/sw-line-survey.h"

static gboolean is_first_alike(const SwBridgeAnalysis *analysis, guint girder)
{
    return analysis->framing->girders.at[girder].first_alike == girder;
}

SwBridgeAnalysis *sw_bridge_analysis_new(const SwBridgeInput *input)
{
    g_autoptr(SwBridgeAnalysis) analysis = g_new0(SwBridgeAnalysis, 1);
    analysis->framing = sw_framing_new(input);
    analysis->layout = analysis->framing->girders.at;
    analysis->rules = sw_rules_get(input->rules);
    for (guint i = 0; i < analysis->framing->girders.n; i++) {
        const SwGirderLayout *layout = &analysis->framing->girders.at[i];
        analysis->checked[i] = is_first_alike(analysis, i) ? sw_checked_girder_new(layout)
                                                           : analysis->checked[layout->first_alike];
        if (!analysis->checked[i])
            return NULL;
        if (!analysis->governing[layout->role])
            analysis->governing[layout->role] = analysis->checked[i];
    }
    return g_steal_pointer(&analysis);
}

void sw_bridge_analysis_free(SwBridgeAnalysis *analysis)
{
    if (!analysis)
        return;
    sw_system_free(analysis->system);
    for (guint i = 0; i < analysis->framing->girders.n; i++)
        if (is_first_alike(analysis, i))
            sw_checked_girder_free(analysis->checked[i]);
    sw_framing_free(analysis->framing);
    g_free(analysis);
}

typedef struct {
    SwCheckedGirder *girders[SW_MOST_GIRDERS];
    int n, taken;
    void (*job)(SwCheckedGirder *girder, gpointer data);
    gpointer data;
} Queue;

static void work_through(gpointer data, guint worker)
{
    Queue *queue = data;
    for (int i = g_atomic_int_add(&queue->taken, 1); i < queue->n;
         i = g_atomic_int_add(&queue->taken, 1))
        queue->job(queue->girders[i], queue->data);
}

/* Exterior girders take the longer, so they go first. */
void sw_bridge_analysis_for_each(const SwBridgeAnalysis *analysis,
                                 void (*job)(SwCheckedGirder *girder, gpointer data), gpointer data)
{
    Queue queue = {.job = job, .data = data};
    for (SwRole role = SW_N_ROLES; role-- > 0;)
        for (guint i = 0; i < analysis->framing->girders.n; i++)
            if (is_first_alike(analysis, i) && analysis->checked[i]->layout->role == role)
                queue.girders[queue.n++] = analysis->checked[i];
    sw_run_workers(work_through, &queue);
}

typedef struct {
    double step;
    GCancellable *cancellable;
} Searching;

static void search_girder(SwCheckedGirder *girder, gpointer data)
{
    const Searching *searching = data;
    g_autoptr(SwSurvey) survey = sw_survey_new(girder);
    sw_survey_search(survey, searching->step, searching->cancellable);
}

static double find_worst_rank(const SwCheckedGirder *girder)
{
    double rank = SW_NOT_FOUND;
    for (guint panel = 0; panel < girder->layout->panels.n; panel++)
        rank = sw_max(rank, sw_checked_girder_get_panel_rank(girder, panel, SW_NO_POUR));
    return rank;
}

gboolean sw_bridge_analysis_search(SwBridgeAnalysis *analysis, double step,
                                   GCancellable *cancellable)
{
    sw_bridge_analysis_for_each(analysis, search_girder,
                                &(Searching){.step = step, .cancellable = cancellable});
    for (guint i = 0; i < analysis->framing->girders.n; i++) {
        SwCheckedGirder **governing = &analysis->governing[analysis->checked[i]->layout->role];
        if (sw_rank_exceeds(find_worst_rank(analysis->checked[i]), find_worst_rank(*governing)))
            *governing = analysis->checked[i];
    }
    return !g_cancellable_is_cancelled(cancellable);
}

static void serve_girder(SwCheckedGirder *girder, gpointer cancellable)
{
    girder->service = sw_service_new(girder->layout, cancellable);
}

static gboolean take_lateral_stresses(const SwBridgeAnalysis *analysis)
{
    g_autoptr(SwDeadFrame) dead = sw_dead_frame_new(analysis->framing);
    if (!dead)
        return FALSE;
    for (guint i = 0; i < analysis->framing->girders.n; i++)
        if (is_first_alike(analysis, i))
            sw_service_take_lateral(analysis->checked[i]->service, dead);
    return TRUE;
}

gboolean sw_bridge_analysis_put_in_service(SwBridgeAnalysis *analysis, GCancellable *cancellable)
{
    gboolean all = TRUE;
    sw_bridge_analysis_for_each(analysis, serve_girder, cancellable);
    for (guint i = 0; i < analysis->framing->girders.n; i++)
        all &= analysis->checked[i]->service != NULL;
    for (guint i = 0; !all && i < analysis->framing->girders.n; i++)
        g_clear_pointer(&analysis->checked[i]->service, sw_service_free);
    if (all && sw_service_needs_frame(analysis->framing))
        analysis->lateral_unknown = !take_lateral_stresses(analysis);
    return all;
}
