/* The splices, the bearings and the deck's tension, with the girder system's forces. They apply
 * where the cross-frames move load, since a girder may then draw much more than its line girder
 * does. */
#pragma once

#include "items/steel-bridge/checks/frame/sw-system-checks.h"

void sw_system_examine_details(const SwSystemTrace *trace, SwSystemFindings *found);
void sw_system_report_details(SwSystemTrace *trace, SwResults *results);

/* Adds the checks with no analysis behind them. Those that would have run get the gap. */
void sw_system_leave_details_open(const SwFraming *framing, SwResults *results, const SwGap *gap);

/* One of those checks. */
typedef struct {
    const SwCheckType *type;

    /* Whether the bridge has anything to check. If not, it gives the check the reason or the gap.
     */
    gboolean (*is_wanted)(const SwFraming *framing, SwCheck *check);

    /* In the trace's known elements, and its state's strength cases. */
    void (*examine)(const SwSystemTrace *trace, const SwSystemCase *cases, guint n_cases,
                    SwSystemFindings *found);
    void (*work)(SwSystemTrace *trace, SwCheck *check);
} SwSystemDetail;

extern const SwSystemDetail sw_system_splice_slip, sw_system_flange_holes, sw_system_bearing,
    sw_system_deck_tension;

static inline gboolean sw_system_trace_knows_element(const SwSystemTrace *trace, guint element)
{
    const SwElements *known =
        &trace->known[sw_system_element(trace->system->mesh, element)->girder];
    return element >= known->first && element < known->end;
}

/* The case in which the effects add up to the most. There must be one. */
static inline const SwSystemCase *sw_system_find_largest_case(const SwSystemCase *cases,
                                                              guint n_cases,
                                                              const SwSystemEffects *effects)
{
    const SwSystemCase *largest = cases;
    for (const SwSystemCase *each = cases + 1; each < cases + n_cases; each++)
        if (sw_system_combine(each, effects) > sw_system_combine(largest, effects))
            largest = each;
    return largest;
}

/* Offers a ratio in the trace's state to be the worst of its place. */
static inline void sw_system_note_ratio(const SwSystemTrace *trace, const SwSystemCase *each,
                                        guint element, double x, double ratio, SwSystemPeak *peak)
{
    if (sw_system_peak_yields(peak, ratio))
        sw_system_peak_note(
            peak, (SwSystemPeak){.size = ratio,
                                 .state = trace->state,
                                 .combination = each->combination,
                                 .wind = each->wind,
                                 .girder = sw_system_element(trace->system->mesh, element)->girder,
                                 .element = element,
                                 .x = x});
}
