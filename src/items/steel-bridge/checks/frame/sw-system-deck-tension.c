/* Tension in deck that has set and lacks 1 % of steel, with the girder system's strains. */
#include "items/steel-bridge/checks/frame/sw-system-details.h"
#include "items/steel-bridge/checks/line/sw-check-deck-tension.h"
#include "items/steel-bridge/checks/line/sw-line-survey.h"

/* One state, on one girder. */
typedef struct {
    const SwSystemTrace *trace;
    const SwSystemCase *cases;
    guint n_cases;
    const SwGirderLayout *layout;
    SwSlab slab;
    double limit;
    SwSystemPeak *panels;
} Survey;

static SwSlab get_slab(const SwGirderLayout *layout)
{
    return sw_cross_section_slab(&layout->cross, layout->role);
}

/* The part of a cell that is on an element. */
static void examine_cell(const Survey *survey, guint element, const SwCell *cell)
{
    const SwSystemMesh *mesh = survey->trace->system->mesh;
    const SwSystemElement *about = sw_system_element(mesh, element);
    const SwSystemGauge gauge = sw_system_gauge_deck(mesh, element, &survey->slab);
    double from = sw_max(about->from, cell->from), length = sw_min(about->to, cell->to) - from;
    SwSystemEffects effects[3];
    for (int i = 0; i < 3; i++)
        effects[i] = sw_system_trace_read(survey->trace, &gauge, from + i * length / 2);
    for (const SwSystemCase *each = survey->cases; each < survey->cases + survey->n_cases; each++) {
        double stress[3];
        for (int i = 0; i < 3; i++)
            stress[i] = sw_system_combine(each, &effects[i]);
        const SwParabola along = sw_member_parabola(stress);
        SwExtreme least, most;
        sw_parabola_range(&along, 0, 1, &least, &most);
        sw_system_note_ratio(survey->trace, each, element, from + most.at * length,
                             sw_ratio(most.value, survey->limit),
                             &survey->panels[cell->system_panel]);
    }
}

/* Bars may start or stop within an element. */
static void examine_element(const Survey *survey, guint element)
{
    const SwGirderLayout *layout = survey->layout;
    const SwSystemElement *about = sw_system_element(survey->trace->system->mesh, element);
    guint pour = survey->trace->state.pour;
    if (!sw_girder_layout_is_hardened(layout, about->cell, pour))
        return;
    guint last = sw_girder_layout_find_cell(layout, about->to);
    for (guint cell = sw_girder_layout_find_cell(layout, about->from + SW_SAME_POSITION / 2);
         cell <= last; cell++)
        if (sw_girder_layout_is_hardened(layout, cell, pour) &&
            !sw_deck_is_reinforced(&layout->cells.at[cell], &survey->slab))
            examine_cell(survey, element, &layout->cells.at[cell]);
}

static void examine(const SwSystemTrace *trace, const SwSystemCase *cases, guint n_cases,
                    SwSystemFindings *found)
{
    const SwFraming *framing = trace->system->framing;
    if (framing->girders.at[0].pours.at[trace->state.pour].n_hardened == 0)
        return;
    double limit = sw_deck_tension_find_limit(&framing->input->deck, NULL);
    for (guint girder = 0; girder < framing->girders.n; girder++) {
        const Survey survey = {.trace = trace,
                               .cases = cases,
                               .n_cases = n_cases,
                               .layout = &framing->girders.at[girder],
                               .slab = get_slab(&framing->girders.at[girder]),
                               .limit = limit,
                               .panels = found->deck_tension + found->first_panel[girder]};
        for (guint i = trace->known[girder].first; i < trace->known[girder].end; i++)
            examine_element(&survey, i);
    }
}

static gboolean has_plain_deck(const SwFraming *framing, SwCheck *check)
{
    for (guint girder = 0; girder < framing->girders.n; girder++) {
        const SwGirderLayout *layout = &framing->girders.at[girder];
        const SwSlab slab = get_slab(layout);
        for (guint cell = 0; cell < layout->cells.n; cell++)
            if (sw_girder_layout_is_hardened(layout, cell, layout->pours.n - 1) &&
                !sw_deck_is_reinforced(&layout->cells.at[cell], &slab))
                return TRUE;
    }
    check->reason = sw_deck_tension_explain_absence(framing->girders.at);
    return FALSE;
}

static void work(SwSystemTrace *trace, SwCheck *check)
{
    const SwSystem *system = trace->system;
    const SwSystemPeak *peak = sw_system_find_worst(
        system->found.deck_tension, system->found.first_panel[system->mesh->girders]);
    if (peak->size < 0) {
        check->reason =
            N_("The deck that has set without 1 % of steel is too short to act with the girders.");
        return;
    }
    sw_system_trace_set_state(trace, &peak->state);
    const SwSlab slab = get_slab(sw_system_layout(system->mesh, peak->girder));
    const SwSystemGauge gauge = sw_system_gauge_deck(system->mesh, peak->element, &slab);
    const SwSystemEffects effects = sw_system_trace_read(trace, &gauge, peak->x);
    const SwSystemSum sum = {.prefix = "f_",
                             .symbol = "f_x",
                             .unit = "ksi",
                             .words = N_("Factored stress, tension positive")};
    sw_sheet_heading(check->sheet,
                     N_("Stress at the top of the slab, from the loads since it set"));
    sw_deck_tension_conclude(check, &system->framing->input->deck,
                             sw_system_cite_effects(system, peak, &effects, sum, check->sheet));
    sw_system_describe(system, peak, check);
}

const SwSystemDetail sw_system_deck_tension = {
    .type = &sw_deck_tension_check, .is_wanted = has_plain_deck, .examine = examine, .work = work};
