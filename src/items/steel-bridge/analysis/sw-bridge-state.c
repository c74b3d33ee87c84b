#include "items/steel-bridge/analysis/sw-bridge-state.h"

const SwChoice sw_family_choices[] = {
    {"advancing", N_("concrete at the machine")},
    {"leading", N_("concrete ahead")},
    {"complete", N_("whole pour wet")},
    {0},
};

SwPlacement sw_bridge_state_place(const SwGirderLayout *layout, const SwBridgeState *state)
{
    const SwConstructionLoadsInput *loads = &layout->input->loads;
    const SwPour *pour = &layout->pours.at[state->pour];
    double x = sw_framing_carry(layout->framing, state->machine, 0, layout->girder), front = x;
    if (state->family == SW_FAMILY_LEADING)
        front += copysign(loads->lead, pour->to - pour->from);
    else if (state->family == SW_FAMILY_COMPLETE)
        front = pour->to;
    front = sw_clamp(front, sw_pour_low(pour), sw_pour_high(pour));
    return (SwPlacement){
        .concrete = {sw_min(pour->from, front), sw_max(pour->from, front)},
        .live = {x - loads->live_length / 2, x + loads->live_length / 2},
        .machine = {x - loads->machine_length / 2, x + loads->machine_length / 2},
    };
}

gboolean sw_bridge_state_from_where(const SwGirderLayout *layout, const SwWhere *where,
                                    SwBridgeState *state)
{
    if (where->pour == 0 || where->pour > layout->pours.n)
        return FALSE;
    *state = (SwBridgeState){
        .pour = where->pour - 1,
        .family = SW_FAMILY_COMPLETE,
        .machine = sw_optional_or(where->machine,
                                  layout->framing->girders.at[0].pours.at[where->pour - 1].to)};
    for (SwFamily family = 0; family < SW_N_FAMILIES; family++)
        if (g_strcmp0(where->family, sw_family_choices[family].name) == 0)
            state->family = family;
    return TRUE;
}

SwCover sw_bridge_state_cover(const SwGirderLayout *layout, const SwBridgeState *state,
                              const SwPlacement *place, guint cell, double x)
{
    gboolean earlier = layout->cells.at[cell].pour < state->pour,
             fresh = sw_interval_holds(place->concrete, x),
             machine = sw_interval_holds(place->machine, x);
    return (SwCover){.concrete = earlier || fresh,
                     .live = sw_interval_holds(place->live, x),
                     .machine = machine,
                     .wet = fresh || machine ||
                            (earlier && !sw_girder_layout_is_hardened(layout, cell, state->pour))};
}
