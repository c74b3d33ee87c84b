/* The flanges and the web of every panel of every girder, with the frame's stresses. These have the
 * lateral bending from skew in them, so no typed stress is added. */
#include "items/steel-bridge/checks/frame/sw-system-checks.h"
#include "items/steel-bridge/checks/sw-flange-check.h"
#include "items/steel-bridge/checks/sw-shear-check.h"
#include "mechanics/sw-widened.h"

/* A point this share of an element's length beyond it is still on it. */
#define HAIR 1e-6

typedef struct {
    SwElements elements; /* none, if its braces share a node */
    SwFlangeResistance resistance[SW_N_FLANGES];
} Panel;

/* Shear falls all along an element, so it is worst at an end of a length of one resistance. */
typedef struct {
    double x, share, resistance;
    guint cell;
} WebPoint;

struct SwSystemStrength {
    const SwSystem *system;
    Panel *panels; /* as the findings number them */
    GArray *web_points;
    guint *first_web_point; /* of each element, and one more */
};

/* One element's stresses under each group of loads. */
typedef struct {
    SwMemberStresses dc, cdl, cll, wind[SW_N_SIDES];
} Groups;

/* A flange's demands, and the elements that its extremes are in. */
typedef struct {
    SwFlangeDemands demands;
    guint least, most, lateral;
    double lateral_at;
} Profile;

const SwCheckType *sw_system_panel_check_type(int check)
{
    return check == SW_SYSTEM_SHEAR ? &sw_shear_check : &sw_flange_checks[check];
}

static void add_web_point(GArray *points, const SwWebResistances *web,
                          const SwSystemElement *element, guint cell, double x)
{
    const WebPoint point = {.x = x,
                            .share = sw_system_element_share(element, x),
                            .resistance = sw_web_resistance_at(web, cell, x),
                            .cell = cell};
    g_array_append_val(points, point);
}

static void list_web_points(GArray *points, const SwWebResistances *web,
                            const SwSystemElement *element)
{
    const SwGirderLayout *layout = web->layout;
    guint last = sw_girder_layout_find_cell(layout, element->to);
    for (guint cell = sw_girder_layout_find_cell(layout, element->from + SW_SAME_POSITION / 2);
         cell <= last; cell++) {
        double from = sw_max(element->from, layout->cells.at[cell].from),
               to = sw_min(element->to, layout->cells.at[cell].to);
        const double stiffeners[] = {web->ends.first, web->ends.last};
        add_web_point(points, web, element, cell, from);
        add_web_point(points, web, element, cell, to);
        for (size_t i = 0; i < G_N_ELEMENTS(stiffeners); i++)
            if (stiffeners[i] > from && stiffeners[i] < to)
                add_web_point(points, web, element, cell, stiffeners[i]);
    }
}

/* Where no cross-frame holds the end of a girder, the panel there is a cantilever from its one
 * brace. It buckles like half of a panel that is twice as long. */
static SwStretch find_unbraced_length(const SwGirderLayout *layout, guint index)
{
    SwStretch panel = layout->system_panels.at[index];
    if ((index == 0 && !sw_girder_layout_is_braced_at_support(layout, 0)) ||
        (index + 1 == layout->system_panels.n &&
         !sw_girder_layout_is_braced_at_support(layout, layout->spans.n)))
        panel.to += sw_stretch_length(&panel);
    return panel;
}

static void prepare_girder(SwSystemStrength *strength, guint girder)
{
    const SwSystemMesh *mesh = strength->system->mesh;
    const SwGirderLayout *layout = sw_system_layout(mesh, girder);
    Panel *panels = strength->panels + strength->system->found.first_panel[girder];
    for (guint i = 0; i < layout->system_panels.n; i++) {
        const SwStretch unbraced = find_unbraced_length(layout, i);
        for (SwFlange flange = 0; flange < SW_N_FLANGES; flange++)
            panels[i].resistance[flange] =
                sw_panel_find_resistance(layout, &unbraced, flange, NULL);
    }

    const SwWebResistances web = sw_web_resistances_new(layout);
    for (guint i = mesh->first_element[girder]; i < mesh->first_element[girder + 1]; i++) {
        SwElements *elements = &panels[sw_system_element_cell(mesh, i)->system_panel].elements;
        if (elements->end == 0)
            elements->first = i;
        elements->end = i + 1;
        list_web_points(strength->web_points, &web, sw_system_element(mesh, i));
        strength->first_web_point[i + 1] = strength->web_points->len;
    }
    g_free(web.of_cells);
}

SwSystemStrength *sw_system_strength_new(const SwSystem *system)
{
    const SwSystemMesh *mesh = system->mesh;
    SwSystemStrength *strength = g_new(SwSystemStrength, 1);
    *strength =
        (SwSystemStrength){.system = system,
                           .panels = g_new0(Panel, system->found.first_panel[mesh->girders]),
                           .web_points = g_array_new(FALSE, FALSE, sizeof(WebPoint)),
                           .first_web_point = g_new0(guint, mesh->elements->len + 1)};
    for (guint girder = 0; girder < mesh->girders; girder++)
        prepare_girder(strength, girder);
    return strength;
}

void sw_system_strength_free(SwSystemStrength *strength)
{
    if (!strength)
        return;
    g_free(strength->panels);
    g_array_unref(strength->web_points);
    g_free(strength->first_web_point);
    g_free(strength);
}

static inline void add_stresses(SwMemberStresses *sum, double factor, const SwMemberStresses *part)
{
    for (SwFlange flange = 0; flange < SW_N_FLANGES; flange++) {
        for (int i = 0; i < 3; i++) {
            sum->major[flange][i] += factor * part->major[flange][i];
            sum->lateral[flange][i] += factor * part->lateral[flange][i];
        }
    }
    for (int end = 0; end < 2; end++)
        sum->shear[end] += factor * part->shear[end];
}

static void find_groups(const SwSystemTrace *trace, guint element, Groups *groups)
{
    const SwSystem *system = trace->system;
    const SwSystemMesh *mesh = system->mesh;
    const SwSection *section = &sw_system_element_cell(mesh, element)->section->geometry;
    const double *const concrete[] = {system->placed->pdata[trace->state.pour],
                                      trace->concrete[trace->state.family]};
    groups->dc = sw_member_stresses(section, sw_system_member(mesh, system->erected, element));
    for (size_t i = 0; i < G_N_ELEMENTS(concrete); i++) {
        const SwMemberStresses part =
            sw_member_stresses(section, sw_system_member(mesh, concrete[i], element));
        add_stresses(&groups->dc, 1, &part);
    }
    groups->cdl = sw_member_stresses(section, sw_system_member(mesh, system->cdl, element));
    groups->cll = sw_member_stresses(section, sw_system_member(mesh, trace->live, element));
    for (SwSide side = 0; side < SW_N_SIDES; side++)
        groups->wind[side] =
            sw_member_stresses(section, sw_system_member(mesh, trace->wind[side], element));
}

static inline SwMemberStresses combine(const Groups *groups, const SwSystemCase *each)
{
    SwMemberStresses sum = {.shear = {0}};
    add_stresses(&sum, each->dc, &groups->dc);
    add_stresses(&sum, each->cdl, &groups->cdl);
    add_stresses(&sum, each->cll, &groups->cll);
    add_stresses(&sum, each->ws, &groups->wind[each->wind]);
    return sum;
}

/* One element of a panel, and how far along it Cb's three points would be. */
typedef struct {
    const SwSystemElement *about;
    guint index;
    double samples[3];
} Piece;

static Piece make_piece(const SwSystem *system, SwElements panel, guint index)
{
    double from = sw_system_element(system->mesh, panel.first)->from,
           to = sw_system_element(system->mesh, panel.end - 1)->to,
           reach = (to - from) / (system->rules->quarter_points ? 4 : 2);
    Piece piece = {.about = sw_system_element(system->mesh, index), .index = index};
    for (int i = 0; i < 3; i++)
        piece.samples[i] = sw_system_element_share(piece.about, (from + to) / 2 + (i - 1) * reach);
    return piece;
}

static inline double find_position(const Piece *piece, double share)
{
    return piece->about->from + share * (piece->about->to - piece->about->from);
}

static Profile start_profile(gboolean braced)
{
    return (Profile){.demands = {.least.value = INFINITY,
                                 .most.value = -INFINITY,
                                 .start = INFINITY,
                                 .middle = INFINITY,
                                 .end = INFINITY,
                                 .lateral = -1,
                                 .braced = braced}};
}

/* Where the stress steps at one of Cb's points, the side with more compression counts. */
static inline void extend_profile(Profile *profile, const Piece *piece, const double major[3],
                                  const double lateral[3])
{
    SwFlangeDemands *demands = &profile->demands;
    SwParabola along = sw_member_parabola(major);
    SwExtreme least, most;
    sw_parabola_range(&along, 0, 1, &least, &most);
    if (least.value < demands->least.value) {
        demands->least = (SwPeak){.value = least.value, .x = find_position(piece, least.at)};
        profile->least = piece->index;
    }
    if (most.value > demands->most.value) {
        demands->most = (SwPeak){.value = most.value, .x = find_position(piece, most.at)};
        profile->most = piece->index;
    }
    double *const sampled[] = {&demands->start, &demands->middle, &demands->end};
    for (int i = 0; i < 3; i++)
        if (piece->samples[i] >= -HAIR && piece->samples[i] <= 1 + HAIR)
            *sampled[i] = sw_min(*sampled[i], sw_parabola_at(&along, piece->samples[i]));

    along = sw_member_parabola(lateral);
    sw_parabola_range(&along, 0, 1, &least, &most);
    if (-least.value > most.value)
        most = (SwExtreme){.value = -least.value, .at = least.at};
    if (!(most.value <= demands->lateral)) {
        demands->lateral = most.value;
        profile->lateral = piece->index;
        profile->lateral_at = find_position(piece, most.at);
    }
}

/* What one state asks of one panel. */
typedef struct {
    const SwSystemStrength *strength;
    const SwSystemTrace *trace;
    const SwSystemCase *cases;
    guint n_cases, girder, panel; /* the panel among its girder's */
    Profile profiles[SW_MOST_SYSTEM_CASES][SW_N_FLANGES];
    SwSystemPeak shear;
} Survey;

static guint number_panel(const Survey *survey)
{
    return survey->trace->system->found.first_panel[survey->girder] + survey->panel;
}

static SwSystemPeak make_peak(const Survey *survey, const SwSystemCase *each, guint element)
{
    return (SwSystemPeak){.state = survey->trace->state,
                          .combination = each->combination,
                          .wind = each->wind,
                          .girder = survey->girder,
                          .element = element};
}

static inline void examine_web(Survey *survey, const SwSystemCase *each, guint element,
                               const double shear[2])
{
    const SwSystemStrength *strength = survey->strength;
    for (guint i = strength->first_web_point[element]; i < strength->first_web_point[element + 1];
         i++) {
        const WebPoint *point = &g_array_index(strength->web_points, WebPoint, i);
        double size = fabs(shear[0] + point->share * (shear[1] - shear[0]));
        if (size <= survey->shear.size * point->resistance)
            continue;
        SwSystemPeak peak = make_peak(survey, each, element);
        peak.size = sw_ratio(size, point->resistance);
        peak.x = point->x;
        sw_system_peak_note(&survey->shear, peak);
    }
}

SW_WIDENED static void survey_panel(Survey *survey)
{
    const SwSystem *system = survey->trace->system;
    const SwGirderLayout *layout = sw_system_layout(system->mesh, survey->girder);
    const SwElements elements = survey->strength->panels[number_panel(survey)].elements;
    gboolean decked = sw_girder_layout_is_decked(layout, &layout->system_panels.at[survey->panel],
                                                 survey->trace->state.pour);
    for (guint k = 0; k < survey->n_cases; k++) {
        survey->profiles[k][SW_TOP] = start_profile(decked);
        survey->profiles[k][SW_BOTTOM] = start_profile(FALSE);
    }
    for (guint i = elements.first; i < elements.end; i++) {
        const Piece piece = make_piece(system, elements, i);
        Groups groups;
        find_groups(survey->trace, i, &groups);
        for (guint k = 0; k < survey->n_cases; k++) {
            const SwMemberStresses sum = combine(&groups, &survey->cases[k]);
            for (SwFlange flange = 0; flange < SW_N_FLANGES; flange++)
                extend_profile(&survey->profiles[k][flange], &piece, sum.major[flange],
                               sum.lateral[flange]);
            examine_web(survey, &survey->cases[k], i, sum.shear);
        }
    }
}

static void check_flange(const Survey *survey, guint k, SwFlange flange, SwSystemFindings *found)
{
    guint number = number_panel(survey);
    const Profile *profile = &survey->profiles[k][flange];
    const SwFlangeStresses stresses = sw_flange_demands_get_stresses(&profile->demands);
    SwFlangeOutcome outcome;
    sw_check_flange(&survey->strength->panels[number].resistance[flange], &stresses, &outcome,
                    NULL);
    for (SwFlangeCheck check = 0; check < SW_N_FLANGE_CHECKS; check++) {
        if (!sw_flange_check_applies(&outcome, check))
            continue;
        double rank = sw_flange_rank(&outcome, check);
        if (!sw_system_peak_yields(&found->panels[check][number], rank))
            continue;
        const SwPeak *stress = sw_flange_check_peak(&profile->demands, &outcome, check);
        SwSystemPeak peak =
            make_peak(survey, &survey->cases[k],
                      stress == &profile->demands.least ? profile->least : profile->most);
        peak.size = rank;
        peak.flange = flange;
        peak.x = stress->x;
        sw_system_peak_note(&found->panels[check][number], peak);
    }
}

void sw_system_examine_strength(const SwSystemStrength *strength, const SwSystemTrace *trace,
                                SwSystemFindings *found)
{
    const SwSystemMesh *mesh = trace->system->mesh;
    SwSystemCase cases[SW_MOST_SYSTEM_CASES];
    Survey survey = {.strength = strength, .trace = trace, .cases = cases};
    survey.n_cases = sw_system_list_cases(trace->system, trace->state.family, cases);
    for (survey.girder = 0; survey.girder < mesh->girders; survey.girder++) {
        const SwElements *known = &trace->known[survey.girder];
        for (guint i = known->first; i < known->end;
             i = strength->panels[number_panel(&survey)].elements.end) {
            survey.panel = sw_system_element_cell(mesh, i)->system_panel;
            survey.shear = found->panels[SW_SYSTEM_SHEAR][number_panel(&survey)];
            survey_panel(&survey);
            found->panels[SW_SYSTEM_SHEAR][number_panel(&survey)] = survey.shear;
            for (guint k = 0; k < survey.n_cases; k++)
                for (SwFlange flange = 0; flange < SW_N_FLANGES; flange++)
                    check_flange(&survey, k, flange, found);
        }
    }
}

typedef enum { MAJOR, LATERAL, SHEAR } Quantity;

static double read_quantity(const SwMemberStresses *stresses, Quantity quantity, SwFlange flange,
                            double share)
{
    if (quantity == SHEAR)
        return stresses->shear[0] + share * (stresses->shear[1] - stresses->shear[0]);
    const SwParabola along =
        sw_member_parabola(quantity == MAJOR ? stresses->major[flange] : stresses->lateral[flange]);
    return sw_parabola_at(&along, share);
}

/* At the peak's own element and position. */
static double cite(const SwSystemTrace *trace, const SwSystemPeak *at, Quantity quantity,
                   SwSystemSum sum, SwSheet *sheet)
{
    double share =
        sw_system_element_share(sw_system_element(trace->system->mesh, at->element), at->x);
    Groups groups;
    find_groups(trace, at->element, &groups);
    SwSystemEffects effects = {.dc = read_quantity(&groups.dc, quantity, at->flange, share),
                               .cdl = read_quantity(&groups.cdl, quantity, at->flange, share),
                               .cll = read_quantity(&groups.cll, quantity, at->flange, share)};
    for (SwSide side = 0; side < SW_N_SIDES; side++)
        effects.wind[side] = read_quantity(&groups.wind[side], quantity, at->flange, share);
    return sw_system_cite_effects(trace->system, at, &effects, sum, sheet);
}

static void cite_lateral(const SwSystemTrace *trace, const SwSystemPeak *peak,
                         const Profile *profile, SwSheet *sheet)
{
    SwSystemPeak at = *peak;
    at.element = profile->lateral;
    at.x = profile->lateral_at;
    sw_sheet_heading(sheet, N_("Lateral bending stress at the flange’s left tip, where it is the "
                               "largest in the panel"));
    const SwSystemSum sum = {.prefix = "f_l",
                             .symbol = "f_lx",
                             .unit = "ksi",
                             .words = N_("Factored stress, tension positive")};
    sw_step(sheet, fabs(cite(trace, &at, LATERAL, sum, sheet)), "f_l1", "abs(f_lx)", "ksi",
            "LRFD 6.10.1.6", N_("First-order lateral bending stress"));
}

static void work_flange(const SwSystemStrength *strength, const SwSystemTrace *trace,
                        SwFlangeCheck which, const SwSystemPeak *peak, SwCheck *check)
{
    const SwSystem *system = trace->system;
    const SwSystemCase governing = sw_system_case(system, peak->combination, peak->wind);
    Survey survey = {.strength = strength,
                     .trace = trace,
                     .cases = &governing,
                     .n_cases = 1,
                     .girder = peak->girder,
                     .panel = sw_system_element_cell(system->mesh, peak->element)->system_panel};
    survey_panel(&survey);
    const Profile *profile = &survey.profiles[0][peak->flange];

    sw_sheet_heading(check->sheet, N_("Stress from vertical bending, at the flange’s outer face"));
    const SwSystemSum sum = {.prefix = "f_",
                             .symbol = "f_x",
                             .unit = "ksi",
                             .words = N_("Factored stress, tension positive")};
    sw_flange_check_name_stress(which, cite(trace, peak, MAJOR, sum, check->sheet), check->sheet);
    cite_lateral(trace, peak, profile, check->sheet);
    const SwGirderLayout *layout = sw_system_layout(system->mesh, peak->girder);
    const SwStretch unbraced = find_unbraced_length(layout, survey.panel);
    const SwFlangeCase flange = {
        .layout = layout, .panel = &unbraced, .flange = peak->flange, .demands = profile->demands};
    sw_flange_check_conclude(check, which, &flange);
}

static void work_web(const SwSystemStrength *strength, const SwSystemTrace *trace,
                     const SwSystemPeak *peak, SwCheck *check)
{
    const WebPoint *weakest = NULL;
    for (guint i = strength->first_web_point[peak->element];
         i < strength->first_web_point[peak->element + 1]; i++) {
        const WebPoint *point = &g_array_index(strength->web_points, WebPoint, i);
        if (point->x == peak->x && (!weakest || point->resistance < weakest->resistance))
            weakest = point;
    }
    g_return_if_fail(weakest != NULL);

    sw_sheet_heading(check->sheet, N_("Shear"));
    const SwSystemSum sum = {
        .prefix = "V_", .symbol = "V_x", .unit = "kip", .words = N_("Factored shear")};
    double Vu = sw_step(check->sheet, fabs(cite(trace, peak, SHEAR, sum, check->sheet)), "V_u",
                        "abs(V_x)", "kip", NULL, N_("Size of the factored shear"));
    const SwWebResistances web =
        sw_web_resistances_new(sw_system_layout(trace->system->mesh, peak->girder));
    sw_shear_check_conclude(check, &web, weakest->cell, peak->x, Vu);
    g_free(web.of_cells);
}

static void describe(const SwSystem *system, const SwSystemPeak *peak, gboolean of_flange,
                     SwCheck *check)
{
    const SwGirderLayout *layout = sw_system_layout(system->mesh, peak->girder);
    guint panel = sw_system_element_cell(system->mesh, peak->element)->system_panel;
    check->where.panel = panel + 1;
    sw_system_describe(system, peak, check);
    if (of_flange && find_unbraced_length(layout, panel).to > layout->system_panels.at[panel].to) {
        g_autofree char *place = check->place;
        check->place = g_strdup_printf(
            _("%s; nothing holds this end of the girder, so its panel counts twice"), place);
    }
}

void sw_system_report_strength(SwSystemTrace *trace, SwResults *results)
{
    const SwSystem *system = trace->system;
    g_autoptr(SwSystemStrength) strength = sw_system_strength_new(system);
    for (int which = 0; which < SW_N_SYSTEM_PANEL_CHECKS; which++) {
        SwCheck *check = sw_system_add_check(results, sw_system_panel_check_type(which));
        const SwSystemPeak *peak = sw_system_find_worst(
            system->found.panels[which], system->found.first_panel[system->mesh->girders]);
        if (peak->size < 0) {
            check->reason = N_("No flange has a stress of this kind.");
            continue;
        }
        sw_system_trace_set_state(trace, &peak->state);
        if (which == SW_SYSTEM_SHEAR)
            work_web(strength, trace, peak, check);
        else
            work_flange(strength, trace, (SwFlangeCheck)which, peak, check);
        describe(system, peak, which != SW_SYSTEM_SHEAR, check);
    }
}
