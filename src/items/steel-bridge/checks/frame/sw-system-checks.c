#include "items/steel-bridge/checks/frame/sw-system-checks.h"

#include "mechanics/sw-buckling.h"

/* Of the band matrix: 64 MB. Each worker has a copy. */
#define MOST_ENTRIES 8000000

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

SwCheck *sw_system_add_check(SwResults *results, const SwCheckType *type)
{
    SwCheck *check = sw_results_add_check(results, "system", type);
    check->subject = N_("Girder system");
    return check;
}

SwSystemOutcome sw_system_search(SwSystem *system, SwProgress *progress, GCancellable *cancellable)
{
    guint pours = system->framing->pours;
    if ((double)system->mesh->nodes->len * (system->mesh->reach + 1) * SW_FREEDOMS * SW_FREEDOMS >
        MOST_ENTRIES)
        return SW_SYSTEM_TOO_LARGE;
    for (guint pour = 0; pour < pours; pour++) {
        g_autoptr(SwSpaceFrame) frame = sw_system_mesh_factor(system->mesh, pour);
        if (!frame)
            return SW_SYSTEM_MECHANISM;
        if (pour == 0)
            sw_system_lock_in_erection(system, frame);
        sw_system_search_pour(system, frame, pour, cancellable);
        sw_progress_set(progress, (pour + 0.2) / pours);
        sw_system_search_buckling(system, frame, pour, cancellable);
        sw_progress_set(progress, (pour + 1.0) / pours);
        if (g_cancellable_is_cancelled(cancellable))
            return SW_SYSTEM_CANCELLED;
        lock_in_pour(system, frame, pour);
    }
    return SW_SYSTEM_SEARCHED;
}
