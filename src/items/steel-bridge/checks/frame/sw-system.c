#include "items/steel-bridge/analysis/frame/sw-system.h"

#include "mechanics/sw-buckling.h"

/* Of the band matrix: 64 MB. Each worker has a copy. */
#define MOST_ENTRIES 8000000

void sw_system_free(SwSystem *system)
{
    if (!system)
        return;
    sw_system_mesh_free(system->mesh);
    sw_system_findings_clear(&system->found);
    g_ptr_array_unref(system->placed);
    g_free(system->erected);
    g_free(system->cdl);
    g_free(system->map);
    g_free(system->buckling.mode);
    g_free(system);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwSystem, sw_system_free)

static void lock_in_pour(SwSystem *system, const SwSpaceFrame *frame, guint pour)
{
    const SwGirderLayout *layout = system->mesh->layout;
    g_auto(SwSystemTrace) trace = {0};
    sw_system_trace_init(&trace, system, frame);
    sw_system_trace_set_state(
        &trace, &(SwBridgeState){pour, SW_FAMILY_COMPLETE, layout->pours.at[pour].to});
    g_ptr_array_add(system->placed,
                    g_memdup2(sw_system_trace_add_up(&trace, (SwSystemFactors){0, 0, 1, 1, 0}),
                              system->response_size * sizeof(double)));
    if (pour + 1 == layout->pours.n)
        system->unfactored_buckling = sw_frame_find_buckling(
            frame, sw_system_trace_add_up(&trace, (SwSystemFactors){1, 1, 1, 1, 0}), NULL);
}

void sw_system_analyze(SwBridgeAnalysis *analysis, SwResults *results, SwProgress *progress,
                       GCancellable *cancellable)
{
    const SwGirderLayout *layout = analysis->layout;
    g_autoptr(SwSystem) system = g_new0(SwSystem, 1);
    system->analysis = analysis;
    system->mesh = sw_system_mesh_new(layout);
    system->loads = sw_system_loads(layout->input, NULL);
    system->placed = g_ptr_array_new_with_free_func(g_free);
    system->found = sw_system_findings_new(system);
    system->map = g_new0(double, (size_t)layout->pours.n * layout->panels.n);
    system->buckling.factor = INFINITY;
    if ((double)system->mesh->nodes->len * (system->mesh->reach + 1) * SW_FREEDOMS * SW_FREEDOMS >
        MOST_ENTRIES) {
        sw_system_report_too_large(layout->input, results);
        return;
    }
    for (guint pour = 0; pour < layout->pours.n; pour++) {
        g_autoptr(SwSpaceFrame) frame = sw_system_mesh_factor(system->mesh, pour);
        if (!frame) {
            sw_system_report_failure(results,
                                     N_("The girders and diaphragms do not make a stable frame."));
            return;
        }
        if (pour == 0)
            sw_system_lock_in_erection(system, frame);
        sw_system_search_pour(system, frame, pour, cancellable);
        sw_progress_set(progress, (pour + 0.2) / layout->pours.n);
        sw_system_search_buckling(system, frame, pour, cancellable);
        sw_progress_set(progress, (pour + 1.0) / layout->pours.n);
        if (g_cancellable_is_cancelled(cancellable))
            return;
        lock_in_pour(system, frame, pour);
    }
    sw_system_report(system, results);
    analysis->system = g_steal_pointer(&system);
}
