#include "items/steel-bridge/checks/frame/sw-system-details.h"

#include "items/steel-bridge/checks/sw-common-checks.h"

static const SwSystemDetail *const details[] = {&sw_system_splice_slip, &sw_system_flange_holes,
                                                &sw_system_bearing, &sw_system_deck_tension};

void sw_system_examine_details(const SwSystemTrace *trace, SwSystemFindings *found)
{
    SwSystemCase cases[SW_MOST_SYSTEM_CASES];
    guint n_cases = sw_system_list_cases(trace->system, trace->state.family, cases);
    for (size_t i = 0; i < G_N_ELEMENTS(details); i++)
        details[i]->examine(trace, cases, n_cases, found);
}

/* NULL if the check is settled without the analysis. */
static SwCheck *add_check(const SwSystemDetail *detail, const SwFraming *framing,
                          SwResults *results)
{
    SwCheck *check = sw_system_add_check(results, detail->type);
    if (!sw_framing_moves_load(framing)) {
        check->reason =
            N_("The framing is regular, so the line girders’ check stands for this one.");
        return NULL;
    }
    return detail->is_wanted(framing, check) ? check : NULL;
}

void sw_system_report_details(SwSystemTrace *trace, SwResults *results)
{
    for (size_t i = 0; i < G_N_ELEMENTS(details); i++) {
        SwCheck *check = add_check(details[i], trace->system->framing, results);
        if (!check)
            continue;
        /* What makes uplift unknown makes each girder's share of the load unknown. */
        if (sw_system_knows_uplift(trace->system))
            details[i]->work(trace, check);
        else
            sw_check_leave_open(check, &sw_cross_frames_gap);
    }
}

void sw_system_leave_details_open(const SwFraming *framing, SwResults *results, const SwGap *gap)
{
    for (size_t i = 0; i < G_N_ELEMENTS(details); i++) {
        SwCheck *check = add_check(details[i], framing, results);
        if (check)
            sw_check_leave_open(check, gap);
    }
}
