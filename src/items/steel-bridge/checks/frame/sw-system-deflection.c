/* The deflection of each girder from the concrete, after each pour. */
#include "items/steel-bridge/checks/frame/sw-system-checks.h"
#include "items/steel-bridge/checks/sw-common-checks.h"

static SwComparison compare(const SwSystem *system, const SwSystemPeak *at, SwSheet *sheet)
{
    const SwSystemMesh *mesh = system->mesh;
    const SwQuartic curve =
        sw_system_mesh_curve(mesh, system->placed->pdata[at->state.pour + 1], at->element, SW_UP);
    double deflection =
        sw_quartic_at(&curve, sw_system_element_share(sw_system_element(mesh, at->element), at->x));
    return sw_deflection_compare(sw_system_layout(mesh, at->girder),
                                 sw_system_element_cell(mesh, at->element), deflection, sheet);
}

static void examine_element(const SwSystem *system, guint pour, guint index, SwSystemPeak *worst)
{
    const SwSystemElement *element = sw_system_element(system->mesh, index);
    const SwQuartic curve =
        sw_system_mesh_curve(system->mesh, system->placed->pdata[pour + 1], index, SW_UP);
    for (int sense = -1; sense <= 1; sense += 2) {
        SwQuartic away = {{0}};
        sw_quartic_add(&away, sense, &curve);
        SwSystemPeak peak = {.state.pour = pour,
                             .girder = element->girder,
                             .element = index,
                             .x = element->from +
                                  sw_quartic_peak(&away, 0, 1).at * (element->to - element->from)};
        SwComparison sizes = compare(system, &peak, NULL);
        peak.size = sw_ratio(sizes.demand, sizes.capacity);
        sw_system_peak_note(worst, peak);
    }
}

SwSystemPeak sw_system_find_deflection(const SwSystem *system, guint girder)
{
    const SwSystemMesh *mesh = system->mesh;
    SwSystemPeak worst = {.size = -1};
    for (guint pour = 0; pour < system->framing->pours; pour++)
        for (guint i = mesh->first_element[girder]; i < mesh->first_element[girder + 1]; i++)
            examine_element(system, pour, i, &worst);
    return worst;
}

void sw_system_report_deflection(const SwSystem *system, SwResults *results)
{
    SwSystemPeak peaks[SW_MOST_GIRDERS];
    for (guint girder = 0; girder < system->mesh->girders; girder++)
        peaks[girder] = sw_system_find_deflection(system, girder);
    const SwSystemPeak *worst = sw_system_find_worst(peaks, system->mesh->girders);
    SwCheck *check = sw_system_add_check(results, &sw_deflection_check);
    check->where = (SwWhere){.x = sw_some(worst->x),
                             .girder = worst->girder + 1,
                             .span = sw_system_element_cell(system->mesh, worst->element)->span + 1,
                             .pour = worst->state.pour + 1};
    sw_system_put_in_words(system, NULL, check);
    sw_check_conclude(check, compare(system, worst, check->sheet));
}
