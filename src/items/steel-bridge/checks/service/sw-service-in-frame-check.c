/* Cross-frames carry dead load to a stiff girder and to an obtuse corner, and away from an acute
 * one. Where they may, each girder's checks in service are made again with the DC1 of the girder
 * system, and the worst of them all is one check. */
#include "core/sw-parallel.h"
#include "core/sw-words.h"
#include "items/steel-bridge/checks/line/sw-check-bearings.h"
#include "items/steel-bridge/checks/service/sw-service-checks.h"
#include "items/steel-bridge/checks/sw-bridge-checks.h"

static const SwCheckType in_frame_check = {
    "in-service", N_("In service, with the system’s dead load"), "LRFD 4.6.3.3", ""};

static const SwGap unsolved_gap = {
    .name = "permanent-frames",
    .title = N_("The dead load on the permanent cross-frames"),
    .article = "LRFD 4.6.3.3",
    .reason = N_("The girders and their permanent cross-frames alone could not be analyzed as one "
                 "system: it is "
                 "too large, or needs the temporary braces to stand."),
    .input = "diaphragm",
};

/* Mirrored girders differ by this much in the frame, and the first of them stands. */
#define TIE 1e-6

/* The checks that the girder system does not change. */
#define UNMOVED                                                                        \
    "*.fatigue.* *.stud-* *.deck-tension *.ductility *.in-service.stiffener-* *.wind " \
    "*.lateral-bending"

static void add_bearing_checks(const SwService *service, guint support, guint cell,
                               SwResults *results)
{
    const SwGirderLayout *layout = service->layout;
    const SwBearing *bearing = layout->input->bearings.at;
    for (SwBearingCheck which = 0; which < SW_N_BEARING_CHECKS; which++) {
        if (which == SW_BEARING_STIFFENER_WIDTH || !sw_bearing_check_applies(bearing, which))
            continue;
        SwCheck *check = sw_results_add_check(results, NULL, &sw_bearing_checks[which]);
        double reaction = sw_service_find_reaction(service, support, check->sheet);
        check->where = (SwWhere){
            .x = sw_some(sw_girder_layout_support(layout, support)),
            .support = support + 1,
            .combination = sw_limit_state_get_name(sw_service_reaction_state(service, support))};
        check->place = g_strdup_printf(_("Support %u"), support + 1);
        sw_check_conclude(check,
                          sw_bearing_compare(layout, which, support, cell, reaction, check->sheet));
    }
}

static SwResults *check_girder(const SwService *line, const SwDeadFrame *dead, guint girder)
{
    const SwGirderLayout *layout = line->layout;
    SwService *service = sw_service_new_in_frame(line, dead, girder);
    SwResults *results = sw_results_new();
    sw_service_add_checks(service, results);
    sw_service_add_uplift_check(service, results);
    for (guint span = 0; layout->input->bearings.n > 0 && span < layout->spans.n; span++) {
        add_bearing_checks(service, span, layout->spans.at[span].first, results);
        add_bearing_checks(service, span + 1, layout->spans.at[span].end - 1, results);
    }
    sw_service_free_in_frame(service);
    return results;
}

typedef struct {
    SwCheckedGirder *const *girders;
    const SwDeadFrame *dead;
    GCancellable *cancellable;
    SwResults *found[SW_MOST_GIRDERS];
} Job;

static void check_share(gpointer data, guint worker)
{
    Job *job = data;
    for (guint i = worker;
         i < job->dead->system->mesh->girders && !g_cancellable_is_cancelled(job->cancellable);
         i += sw_count_workers())
        job->found[i] = check_girder(job->girders[i]->service, job->dead, i);
}

static void adopt(SwCheck *check, const SwCheck *worst, guint girder)
{
    sw_sheet_copy(check->sheet, worst->sheet);
    check->applies = TRUE;
    check->unstable = worst->unstable;
    check->reason = worst->reason;
    check->article = worst->article;
    check->unit = worst->unit;
    check->demand = worst->demand;
    check->capacity = worst->capacity;
    check->where = worst->where;
    check->where.girder = girder + 1;
    check->place =
        g_strdup_printf(_("%s, girder %u: %s"), _(worst->title), girder + 1, worst->place);
}

static void conclude(SwCheck *check, const Job *job)
{
    const SwCheck *worst = NULL;
    guint girder = 0;
    for (guint i = 0; i < SW_MOST_GIRDERS; i++) {
        for (guint k = 0; job->found[i] && k < job->found[i]->checks->len; k++) {
            const SwCheck *each = job->found[i]->checks->pdata[k];
            if (each->applies && !each->is_rule && !sw_patterns_match(UNMOVED, each->id) &&
                (!worst || sw_check_get_ratio(each) > sw_check_get_ratio(worst) * (1 + TIE))) {
                worst = each;
                girder = i;
            }
        }
    }
    if (worst)
        adopt(check, worst, girder);
}

void sw_service_in_frame_report(SwCheckedGirder *const *girders, SwResults *results,
                                GCancellable *cancellable)
{
    const SwFraming *framing = girders[0]->layout->framing;
    SwCheck *check = sw_results_add_check(results, "system", &in_frame_check);
    check->subject = N_("Girder system");
    if (!sw_framing_moves_load(framing)) {
        check->reason = N_("The framing is regular, so the line girders’ dead load holds.");
        return;
    }
    if (!sw_cross_frames_are_described(&framing->input->cross_frames)) {
        sw_check_leave_open(check, &sw_cross_frames_gap);
        return;
    }
    g_autoptr(SwDeadFrame) dead = sw_dead_frame_new(framing);
    if (!dead) {
        sw_check_leave_open(check, &unsolved_gap);
        return;
    }
    Job job = {.girders = girders, .dead = dead, .cancellable = cancellable};
    sw_run_workers(check_share, &job);
    conclude(check, &job);
    for (guint i = 0; i < framing->girders.n; i++)
        sw_results_free(job.found[i]);
}
