/* The girder system as a whole: statics by hand, closed forms, its limit in the flange model, and
 * its searches. */
#include "items/steel-bridge/analysis/frame/sw-dead-frame.h"
#include "items/steel-bridge/analysis/frame/sw-system-size.h"
#include "items/steel-bridge/checks/sw-flange-check.h"
#include "items/steel-bridge/checks/sw-shear-check.h"
#include "items/steel-bridge/results/sw-system-report.h"
#include "mechanics/sw-buckling.h"
#include "support/sw-test.h"

#define PLATES                                                                         \
    "top-width='16 in' top-thickness='1 in' web-depth='48 in' web-thickness='0.5 in' " \
    "bottom-width='16 in' bottom-thickness='1 in'"
#define NO_CDL "coping-forms='0 psf' walkway='0 psf' live='0 psf' rail='0 plf'"
#define TWINS                                                                         \
    "<span length='40 ft'/><segment to='40 ft' " PLATES                               \
    "/><framing girders='2' spacing='10 ft'/><deck thickness='8 in' overhang='3 ft' " \
    "overhang-extra='0 in'/>"
#define RIGID "<cross-frames type='x' chord-area='1000 in2' diagonal-area='1000 in2'/>"

/* The torque of the overhang's concrete. */
static const double T = 0.150 / 1728 * 8 * 36 * 18;

/* Of PLATES: one flange's lateral inertia and modulus, and the torsion constant. */
static const double If = 4096.0 / 12, Sf = 256.0 / 6,
                    GJ = 11200 * (48 * 0.125 / 3 + 2 * 16.0 / 3 * (1 - 0.63 / 16));

/* The least wind of LRFD 3.8.1.2.1, 0.30 klf, at 70 mph. */
static const double WIND = 0.30 / 12 * 0.7 * 0.7;

static const SwSystem *system_of(const SwCalculation *calculation)
{
    return ((SwBridgeAnalysis *)calculation->results[0]->analysis)->system;
}

static guint32 count_bridges(void)
{
    return g_test_thorough() ? 60 : 3;
}

/* With two girders the frames carry no shear. A machine offset of 0 and concrete spread to the tip
 * give both models the same torque, but for the arm: the flange model's is D, and the system's h.
 */
static void test_returns_to_the_flange_model(void)
{
    g_autoptr(SwCalculation) found =
        sw_test_calculate_bridge(TWINS RIGID "<diaphragm at='17 ft'/><construction-loads "
                                             "machine-offset='0 in' walkway-torque='false'/>");
    g_autoptr(SwBridgeAnalysis) analysis =
        sw_bridge_analysis_new(found->snapshot->items.at[0].input);
    g_autoptr(SwResults) results = sw_results_new();
    analysis->layout->framing->sections.at[0].geometry.torsion = 0;
    sw_system_analyze(analysis, results, NULL, NULL);
    double flange_model = sw_test_check(found, "exterior.coping-drop")->demand;
    sw_assert_within(sw_results_find_check(results, "system.coping-drop")->demand,
                     flange_model * 48 / 49, 0.002);
    g_assert_cmpfloat(sw_test_check(found, "system.coping-drop")->demand, <,
                      flange_model * 48 / 49);
}

/* Each end frame holds half of the torque. About the bearings, that is a K frame's top chord, or a
 * beam's moment and its tension at mid-depth. */
static void test_frame_forces(void)
{
    g_autoptr(SwCalculation) truss = sw_test_calculate_bridge(
        TWINS "<cross-frames type='k' chord='L4x4x3/8' diagonal='L4x4x3/8'/><construction-loads "
              "machine='0 lb' " NO_CDL "/>");
    g_autoptr(SwCalculation) beam = sw_test_calculate_bridge(
        TWINS
        "<cross-frames type='beam' shape='C15x33.9'/><construction-loads machine='0 lb' " NO_CDL
        "/>");
    sw_assert_within(system_of(beam)->found.forces[0][SW_END_MOMENT] +
                         24.5 * system_of(beam)->found.forces[0][SW_CHORD_TENSION],
                     1.5 * T * 240, 1e-4);
    sw_assert_within(system_of(truss)->found.forces[0][SW_CHORD_TENSION], 1.5 * T * 240 / 49, 1e-4);
    g_assert_cmpfloat(system_of(truss)->found.forces[0][SW_DIAGONAL_TENSION], <, 1e-4);
    sw_assert_within(
        sw_cross_frames_find_area(&system_of(truss)->framing->input->cross_frames, TRUE, NULL),
        0.65 * 2.86, 1e-9);
}

/* Twin girders deflect alike, so the deck loses only what the rails drop by twist. That is largest
 * at midspan with the whole span wet: AISC Design Guide 9, case 4. */
static void test_thickness_loss(void)
{
    g_autoptr(SwCalculation) found = sw_test_calculate_bridge(
        TWINS RIGID "<construction-loads machine='0 lb' lead='40 ft' " NO_CDL "/>");
    double a = sqrt(29000 * If * 49 * 49 / 2 / GJ);
    double twist = T * a * a / GJ * (480 * 480 / (8 * a * a) + 1 / cosh(240 / a) - 1);
    sw_assert_within(sw_results_find_value(found->results[0], "system.thickness-loss")->number,
                     twist * 42, 0.001);
    sw_assert_within(sw_test_check(found, "system.coping-drop")->demand, twist * 36, 0.001);
}

/* A foot every foot, 12 in wide, is a line load F = T / depth on a strip 48 in high, 23 in down it.
 */
static void test_bracket_on_the_web(void)
{
#define BARE TWINS RIGID "<construction-loads machine='0 lb' machine-offset='0 in' " NO_CDL "/>"
    g_autoptr(SwCalculation) on_flange = sw_test_calculate_bridge(BARE),
                             on_web = sw_test_calculate_bridge(
                                 BARE "<bracket depth='25 in' spacing='1 ft' foot='12 in'/>");
    double F = T / 25, rigidity = 29000 * 0.125 / (12 * 0.91), moment = F * (48.0 / 4 - 12.0 / 8);
    double turn = F * (8 * pow(48, 3) - 4 * 48 * 144 + pow(12, 3)) / (384 * rigidity) / 25;
    for (int i = 0; i < 2; i++) {
        const char *id = i ? "system.coping-drop" : "exterior.coping-drop";
        sw_assert_within(sw_test_check(on_web, id)->demand - sw_test_check(on_flange, id)->demand,
                         turn * 36, 0.001);
    }
    sw_assert_within(sw_test_check(on_web, "exterior.web-bending")->demand,
                     1.5 * 6 * moment * sqrt(1 - 0.3 + 0.09) / 0.25, 0.001);
}

static SwCalculation *calculate(guint32 seed, gboolean mirrored)
{
    g_autofree char *project =
        sw_test_random_bridge((SwRandomBridge){.seed = seed,
                                               .framed = TRUE,
                                               .mirrored = mirrored,
                                               .spans = 1 + (int)(seed % 2),
                                               .girders = 2 + (int)(seed % 4)});
    return sw_test_calculate(project);
}

static void scan_pour(const SwSystem *system, guint pour, double *drop, gboolean *stable)
{
    const SwPour *extent = &system->framing->girders.at[0].pours.at[pour];
    const SwRules *rules = system->rules;
    g_autoptr(SwSpaceFrame) frame = sw_system_mesh_factor(system->mesh, pour);
    g_autoptr(SwSparse) scratch = sw_sparse_new(frame->elimination);
    g_auto(SwSystemTrace) trace = {0};
    guint steps = (guint)ceil(fabs(extent->to - extent->from) / 17);
    sw_system_trace_init(&trace, system, frame);
    for (guint i = 0; i < (steps + 1) * SW_N_FAMILIES; i++) {
        guint step = i / SW_N_FAMILIES;
        sw_system_trace_set_state(
            &trace, &(SwBridgeState){pour, (SwFamily)(i % SW_N_FAMILIES),
                                     extent->from + (extent->to - extent->from) * step / steps});
        *drop = fmax(*drop, sw_system_trace_find_drop(&trace).size);
        for (guint k = 0; k < rules->n_strength; k++)
            *stable &= sw_frame_is_stable(
                frame, sw_system_trace_add_up(&trace, sw_system_factors(&rules->combinations[k])),
                0.997 * system->buckling.factor, scratch);
    }
}

/* Every family and combination, at other and closer steps, is no more than 0.3 % worse. */
static void test_searches_miss_nothing(void)
{
    for (guint32 seed = 1; seed <= count_bridges(); seed++) {
        g_autoptr(SwCalculation) found = calculate(seed, FALSE);
        double drop = 0, reported = sw_test_check(found, "system.coping-drop")->demand;
        gboolean stable = TRUE;
        for (guint pour = 0; pour < system_of(found)->framing->pours; pour++)
            scan_pour(system_of(found), pour, &drop, &stable);
        if (!stable || drop > 1.003 * reported || drop < 0.9 * reported) {
            g_test_message("Bridge %u: drop %g against %g; stable %d", seed, drop, reported,
                           stable);
            g_test_fail();
        }
    }
}

static void test_bearings_carry_the_load(void)
{
    for (guint32 seed = 1; seed <= count_bridges(); seed++) {
        g_autoptr(SwCalculation) found = calculate(seed, TRUE);
        const SwSystem *system = system_of(found);
        const SwFraming *framing = system->framing;
        double carried = 0, poured = 0;
        for (guint girder = 0; girder < framing->girders.n; girder++) {
            poured +=
                framing->girders.at[girder].length * system->loads[girder].load[SW_SYSTEM_CONCRETE];
            for (guint support = 0; support <= framing->plan.spans; support++)
                carried +=
                    sw_system_mesh_reaction(system->mesh, system->placed->pdata[framing->pours],
                                            girder, support, SW_BEARING_UP);
        }
        sw_assert_within(carried, poured, 1e-6);
    }
}

static void test_opposite_skew(void)
{
    g_autofree char *right = sw_test_read("cases/shell-k-frames.spanwise"),
                    *left = sw_test_replace(right, "skew=\"20", "skew=\"-20");
    g_autoptr(SwCalculation) one = sw_test_calculate(right), other = sw_test_calculate(left);
    for (guint i = 0; i < one->results[0]->checks->len; i++) {
        const SwCheck *check = one->results[0]->checks->pdata[i];
        if (g_str_has_prefix(check->id, "system."))
            sw_assert_within(sw_test_check(other, check->id)->demand, check->demand, 1e-6);
    }
    sw_assert_within(sw_test_check(one, "system.buckling")->capacity,
                     sw_test_check(other, "system.buckling")->capacity, 1e-5);
    g_assert_cmpuint(sw_test_check(one, "system.coping-drop")->where.girder +
                         sw_test_check(other, "system.coping-drop")->where.girder,
                     ==, 5);
}

/* Only the first support holds the girders along their length, which on a skew makes one end unlike
 * the other. So these bridges are square. */
static SwCalculation *calculate_square(guint32 seed, gboolean mirrored)
{
    g_autofree char *project = sw_test_random_bridge((SwRandomBridge){
        .seed = seed, .mirrored = mirrored, .square = TRUE, .spans = 2, .girders = 4});
    return sw_test_calculate(project);
}

static void test_end_to_end(void)
{
    for (guint32 seed = 1; seed <= count_bridges(); seed++) {
        g_autoptr(SwCalculation) one = calculate_square(seed, FALSE),
                                 other = calculate_square(seed, TRUE);
        sw_assert_within(sw_test_check(one, "system.coping-drop")->demand,
                         sw_test_check(other, "system.coping-drop")->demand, 0.003);
        sw_assert_within(sw_test_check(one, "system.buckling")->capacity,
                         sw_test_check(other, "system.buckling")->capacity, 0.003);
    }
}

static double cell_of(const SwCalculation *found, const char *table, const char *column, double x)
{
    return sw_test_cell(sw_results_find_table(found->results[0], table), column, x);
}

static double step_of(const SwCalculation *found, const char *id, const char *symbol)
{
    return sw_sheet_look_up(sw_test_check(found, id)->sheet, symbol);
}

/* AISC Design Guide 9, case 4: the stress at a flange's tip from the overhang's torque. */
static double warping_stress(double length, double x)
{
    double a = sqrt(29000 * If * 49 * 49 / 2 / GJ);
    return 29000 * 8 * 24.5 * T / GJ * (1 - cosh((x - length / 2) / a) / cosh(length / (2 * a)));
}

/* The left girder's top flange bows to the left, so its left tip is in tension. */
static void test_warping_stress(void)
{
    g_autoptr(SwCalculation) found = sw_test_calculate_bridge(
        TWINS RIGID "<construction-loads machine='0 lb' " NO_CDL "/><wind speed='0 mph'/>");
    for (int feet = 4; feet <= 20; feet += 8) {
        double expected = warping_stress(480, 12.0 * feet);
        sw_assert_within(cell_of(found, "system.girder.1", "top-lateral", feet), expected, 1e-3);
        sw_assert_within(cell_of(found, "system.girder.1", "bottom-lateral", feet), -expected,
                         1e-3);
        sw_assert_within(cell_of(found, "system.girder.2", "top-lateral", feet), -expected, 1e-3);
    }
    g_autofree double *dead = sw_system_dup_dead_load(system_of(found));
    sw_assert_within(sw_system_mesh_stresses(system_of(found)->mesh, dead, 0, 108).lateral[SW_TOP],
                     warping_stress(480, 108), 1e-3);
    sw_assert_within(step_of(found, "system.lateral-bending", "f_l1"),
                     1.5 * warping_stress(480, 240), 1e-3);
}

/* In service the temporary brace is gone. */
static void test_dead_lateral(void)
{
    g_autofree char *project =
        sw_test_wrap_bridge(TWINS RIGID "<diaphragm at='10 ft' temporary='true'/>");
    g_autoptr(SwCalculation) found = sw_test_calculate_quickly(project);
    g_autoptr(SwFraming) framing = sw_framing_new(found->snapshot->items.at[0].input);
    g_autoptr(SwDeadFrame) dead = sw_dead_frame_new(framing);
    const SwCell *cells = framing->girders.at[1].cells.at;
    sw_assert_within(sw_dead_frame_find_lateral(dead, 1, &cells[0], SW_BOTTOM),
                     warping_stress(480, 120), 1e-3);
    sw_assert_within(sw_dead_frame_find_lateral(dead, 1, &cells[1], SW_TOP),
                     warping_stress(480, 240), 1e-3);
}

/* With no frame between the supports, the windward girder is a simple beam on its weak axis. The
 * mean of its flanges' stresses leaves out the warping. */
static void test_steady_wind(void)
{
    g_autoptr(SwCalculation) found = sw_test_calculate_bridge(TWINS RIGID);
    const SwSystem *system = system_of(found);
    g_auto(SwSystemTrace) trace = {0};
    sw_system_trace_init(&trace, system, NULL);
    sw_system_trace_set_state(&trace, &(SwBridgeState){.machine = 0});
    for (SwSide side = 0; side < SW_N_SIDES; side++) {
        SwSystemStresses windward =
                             sw_system_mesh_stresses(system->mesh, trace.wind[side], side, 228),
                         leeward =
                             sw_system_mesh_stresses(system->mesh, trace.wind[side], !side, 228);
        sw_assert_within(windward.lateral[SW_TOP] + windward.lateral[SW_BOTTOM],
                         (side == SW_LEFT ? -1 : 1) * WIND * 228 * (480 - 228) / 2 / Sf, 1e-6);
        g_assert_cmpfloat(fabs(leeward.lateral[SW_TOP]), <, 1e-3);
        /* It acts 29 in above the underside, and the bearings half an inch. */
        sw_assert_within(
            sw_system_mesh_reaction(system->mesh, trace.wind[side], side, 0, SW_BEARING_UP),
            -WIND * 240 * 28.5 / 120, 1e-5);
    }
}

/* Of seven girders under a gust, the first takes the whole load, the second none, the next three a
 * quarter and the rest a half. They bend together, as fourteen flanges. */
static void test_sheltered_girders(void)
{
    g_autofree char *unruled = sw_test_wrap_bridge(
        "<span length='40 ft'/><segment to='40 ft' " PLATES
        "/><framing girders='7' spacing='8 ft'/>"
        "<deck thickness='8 in' overhang='2 ft'/><diaphragm at='10 ft'/><diaphragm at='20 ft'/>"
        "<diaphragm at='30 ft'/><wind gust='115 mph' reduction='1'/>" RIGID);
    g_autofree char *project = sw_test_replace(unruled, "id='bridge'", "id='b' rules='lrfd-10'");
    g_autoptr(SwCalculation) found = sw_test_calculate(project);
    const SwSystem *system = system_of(found);
    /* Wind Guide 4.2.1, with Kz = 1 at 33 ft; the exposed height is 58 in. */
    double w = 0.00256 * 115 * 115 * 2.2 / 144000 * 58 * (1 + 3 * 0.25 + 2 * 0.5);
    g_auto(SwSystemTrace) trace = {0};
    sw_system_trace_init(&trace, system, NULL);
    sw_system_trace_set_state(&trace, &(SwBridgeState){.machine = 0});
    double held = 0, bent = 0;
    for (guint girder = 0; girder < 7; girder++) {
        const double *response = trace.wind[SW_RIGHT];
        SwSystemStresses stresses = sw_system_mesh_stresses(system->mesh, response, girder, 240);
        held += sw_system_mesh_reaction(system->mesh, response, girder, 0, SW_BEARING_ACROSS);
        bent += (stresses.lateral[SW_TOP] + stresses.lateral[SW_BOTTOM]) * Sf;
    }
    sw_assert_within(held, -w * 240, 0.003);
    sw_assert_within(bent, w * 480 * 480 / 8, 0.003);
}

typedef struct {
    double up, left, along, roll, pitch, yaw;
} Balance;

static void add_force(Balance *sum, SwCoordinates at, double along, double left, double up)
{
    sum->along += along;
    sum->left += left;
    sum->up += up;
    sum->roll += at.y * up - at.z * left;
    sum->pitch += at.z * along - at.x * up;
    sum->yaw += at.x * left - at.y * along;
}

/* The concrete on a girder, from the deck's dimensions, and its bearings' reactions. */
static void balance_girder(const SwSystem *system, guint girder, Balance *sum)
{
    const SwSystemMesh *mesh = system->mesh;
    const SwPlan *plan = &system->framing->plan;
    const double *response = system->placed->pdata[system->framing->pours], gamma = 0.150 / 1728;
    double length = sw_plan_length(plan, girder);
    SwCoordinates middle = {.x = sw_plan_station(plan, girder, length / 2),
                            .y = -plan->offsets[girder]};
    add_force(sum, middle, 0, 0, -gamma * 18 * 2 * length);
    for (SwSide side = 0; side < SW_N_SIDES; side++) {
        if (girder != plan->edges[side].girder) {
            double bay = plan->bays[side == SW_LEFT ? girder - 1 : girder].spacing;
            add_force(sum, middle, 0, 0, -gamma * 8 * bay / 2 * length);
            continue;
        }
        SwCoordinates overhang = middle;
        overhang.y += sw_system_outward(mesh, girder) * plan->edges[side].overhang / 2;
        add_force(sum, overhang, 0, 0, -gamma * 11 * plan->edges[side].overhang * length);
    }
    for (guint support = 0; support <= plan->spans; support++) {
        const SwSystemNode *node = sw_system_node(
            mesh, sw_system_mesh_find_node(mesh, girder, sw_plan_support(plan, girder, support)));
        SwCoordinates at = node->at;
        at.z += sw_flange_height(sw_system_section(mesh, girder, node->cell), SW_BOTTOM);
        double along = sw_system_mesh_reaction(mesh, response, girder, support, SW_BEARING_ALONG);
        g_assert_cmpint(isnan(along) != 0, ==, support != plan->fixed_support);
        add_force(sum, at, isnan(along) ? 0 : along,
                  sw_system_mesh_reaction(mesh, response, girder, support, SW_BEARING_ACROSS),
                  sw_system_mesh_reaction(mesh, response, girder, support, SW_BEARING_UP));
    }
}

/* All six equations, on unlike girders, unequal bays and a skew for each support. */
static void test_equilibrium(void)
{
    for (guint32 seed = 1; seed <= count_bridges(); seed++) {
        g_autofree char *project = sw_test_random_framing(seed, FALSE);
        g_autoptr(SwCalculation) found = sw_test_calculate(project);
        Balance sum = {.up = 0};
        for (guint girder = 0; girder < system_of(found)->mesh->girders; girder++)
            balance_girder(system_of(found), girder, &sum);
        g_assert_cmpfloat(fabs(sum.up) + fabs(sum.left) + fabs(sum.along), <, 1e-4);
        g_assert_cmpfloat(fabs(sum.roll) + fabs(sum.pitch) + fabs(sum.yaw), <, 0.1);
    }
}

#define SAMPLES 6

/* From points along each element, and with none of the search's code. */
static SwFlangeStresses sample_flange(const SwSystem *system, const double *response, guint girder,
                                      const SwStretch *panel, SwFlange flange)
{
    const SwSystemMesh *mesh = system->mesh;
    const double inside = 1e-4, middle = (panel->from + panel->to) / 2;
    SwFlangeStresses stresses = {.compression = -INFINITY, .tension = -INFINITY};
    guint last = sw_system_mesh_find_element(mesh, girder, panel->to);
    for (guint i = sw_system_mesh_find_element(mesh, girder, panel->from + inside); i <= last;
         i++) {
        const SwSystemElement *element = sw_system_element(mesh, i);
        for (int k = 0; k <= SAMPLES; k++) {
            double x =
                element->from + inside + (element->to - element->from - inside) * k / SAMPLES;
            SwSystemStresses at = sw_system_mesh_stresses(mesh, response, girder, x);
            stresses.compression = fmax(stresses.compression, -at.major[flange]);
            stresses.tension = fmax(stresses.tension, at.major[flange]);
            stresses.lateral = fmax(stresses.lateral, fabs(at.lateral[flange]));
        }
    }
    double reach = sw_stretch_length(panel) / (system->rules->quarter_points ? 4 : 2) - inside;
    stresses.start = -sw_system_mesh_stresses(mesh, response, girder, middle - reach).major[flange];
    stresses.middle = -sw_system_mesh_stresses(mesh, response, girder, middle).major[flange];
    stresses.end = -sw_system_mesh_stresses(mesh, response, girder, middle + reach).major[flange];
    return stresses;
}

/* The worst of every state, case and place. */
typedef struct {
    double checks[SW_N_SYSTEM_PANEL_CHECKS];
    double *panels;
    double (*members)[SW_N_MEMBER_FORCES][SW_N_SENSES];
} Scan;

static void scan_girder(const SwSystem *system, const double *response, guint girder, guint pour,
                        Scan *scan)
{
    const SwGirderLayout *layout = &system->framing->girders.at[girder];
    double *panels = scan->panels + system->found.first_panel[girder];
    for (guint i = 0; i < layout->system_panels.n * SW_N_FLANGES; i++) {
        const SwStretch *panel = &layout->system_panels.at[i / SW_N_FLANGES];
        SwFlange flange = i % SW_N_FLANGES;
        SwFlangeResistance resistance = sw_panel_find_resistance(layout, panel, flange, NULL);
        SwFlangeStresses stresses = sample_flange(system, response, girder, panel, flange);
        stresses.braced = flange == SW_TOP && sw_girder_layout_is_decked(layout, panel, pour);
        SwFlangeOutcome outcome;
        sw_check_flange(&resistance, &stresses, &outcome, NULL);
        for (SwFlangeCheck check = 0; check < SW_N_FLANGE_CHECKS; check++) {
            double rank =
                sw_flange_check_applies(&outcome, check) ? sw_flange_rank(&outcome, check) : 0;
            scan->checks[check] = fmax(scan->checks[check], rank);
            panels[i / SW_N_FLANGES] = fmax(panels[i / SW_N_FLANGES], rank);
        }
    }
    const SwWebResistances web = sw_web_resistances_new(layout);
    for (guint i = 0; i < 2 * layout->cells.n; i++) {
        const SwCell *cell = &layout->cells.at[i / 2];
        double x = i % 2 ? cell->to : cell->from + 1e-4;
        double ratio = fabs(sw_system_mesh_stresses(system->mesh, response, girder, x).shear) /
                       sw_web_resistance_at(&web, i / 2, x);
        scan->checks[SW_SYSTEM_SHEAR] = fmax(scan->checks[SW_SYSTEM_SHEAR], ratio);
        panels[cell->system_panel] = fmax(panels[cell->system_panel], ratio);
    }
    g_free(web.of_cells);
}

static void scan_state(SwSystemTrace *trace, Scan *scan)
{
    const SwSystem *system = trace->system;
    for (guint i = 0; i < system->rules->n_strength * SW_N_SIDES; i++) {
        const SwCombination *combination = &system->rules->combinations[i / SW_N_SIDES];
        SwSystemFactors factors = sw_system_factors(combination);
        factors.wind[i % SW_N_SIDES] = combination->ws;
        const double *response = sw_system_trace_add_up(trace, factors);
        for (guint girder = 0; girder < system->mesh->girders; girder++)
            scan_girder(system, response, girder, trace->state.pour, scan);
        for (guint frame = 0; frame < system->framing->bracing.frames.n; frame++) {
            double forces[SW_N_MEMBER_FORCES];
            sw_system_frame_forces(system->mesh, response, frame, forces);
            for (int k = 0; k < SW_N_MEMBER_FORCES; k++) {
                double *most = scan->members[frame][k];
                most[SW_POSITIVE] = fmax(most[SW_POSITIVE], forces[k]);
                most[SW_NEGATIVE] = fmax(most[SW_NEGATIVE], -forces[k]);
            }
        }
    }
}

static void assert_near(const char *what, guint place, double searched, double scanned,
                        double slack)
{
    if (searched < scanned - slack || searched > scanned + 0.03 * scanned + slack) {
        g_test_message("%s %u: the search has %.6g, and the scan %.6g", what, place, searched,
                       scanned);
        g_test_fail();
    }
}

/* The worst of each check is within 0.3 %. Places that do not govern are not refined, and are
 * within 1 % of the worst of their kind. */
static void compare_with_scan(const SwSystem *system, const Scan *scan)
{
    const SwSystemFindings *found = &system->found;
    guint girders = system->mesh->girders, frames = system->framing->bracing.frames.n;
    double worst = 0, force = 0;
    for (guint check = 0; check < SW_N_SYSTEM_PANEL_CHECKS; check++) {
        assert_near("Check", check,
                    sw_system_find_worst(found->panels[check], found->first_panel[girders])->size,
                    scan->checks[check], 0.003 * scan->checks[check]);
        worst = fmax(worst, scan->checks[check]);
    }
    for (guint girder = 0; girder < girders; girder++) {
        const SwStretches *panels = &system->framing->girders.at[girder].system_panels;
        /* Braces that are closer than this share a node, and make no panel. */
        for (guint i = 0; i < panels->n; i++)
            if (sw_stretch_length(&panels->at[i]) > SW_FRAME_REACH)
                assert_near("Panel", i,
                            sw_system_panel_rank(system, girder, i, SW_NO_POUR, SW_SYSTEM_STRENGTH),
                            scan->panels[found->first_panel[girder] + i], 0.01 * worst);
    }
    const guint each = SW_N_MEMBER_FORCES * SW_N_SENSES;
    for (guint i = 0; i < frames * each; i++)
        force = fmax(force, scan->members[i / each][i % each / SW_N_SENSES][i % SW_N_SENSES]);
    for (guint i = 0; i < frames * each; i++)
        assert_near("Frame", i / each,
                    found->members[i / each][i % each / SW_N_SENSES][i % SW_N_SENSES].size,
                    scan->members[i / each][i % each / SW_N_SENSES][i % SW_N_SENSES], 0.01 * force);
}

static void scan_bridge(const char *project)
{
    g_autoptr(SwCalculation) found = sw_test_calculate(project);
    const SwSystem *system = system_of(found);
    Scan scan = {.panels = g_new0(double, system->found.first_panel[system->mesh->girders]),
                 .members = g_malloc0_n(system->framing->bracing.frames.n, sizeof *scan.members)};
    g_auto(SwSystemTrace) trace = {0};
    sw_system_trace_init(&trace, system, NULL);
    for (guint pour = 0; pour < system->framing->pours; pour++) {
        const SwPour *extent = &system->framing->girders.at[0].pours.at[pour];
        guint steps = (guint)ceil(fabs(extent->to - extent->from) / 17);
        for (guint i = 0; i < (steps + 1) * SW_N_FAMILIES; i++) {
            guint step = i / SW_N_FAMILIES;
            const SwBridgeState state = {.pour = pour,
                                         .family = i % SW_N_FAMILIES,
                                         .machine = extent->from +
                                                    (extent->to - extent->from) * step / steps};
            sw_system_trace_set_state(&trace, &state);
            scan_state(&trace, &scan);
        }
    }
    compare_with_scan(system, &scan);
    g_free(scan.panels);
    g_free(scan.members);
}

/* Every panel in every state at closer steps, where the search leaves far panels out of most. */
static void test_strength_search_misses_nothing(void)
{
    g_autofree char *project = sw_test_wrap_bridge(
        "<span length='45 ft'/><span length='70 ft'/><span length='40 ft'/><span length='55 ft'/>"
        "<segment to='210 ft' " PLATES "/><framing girders='3' spacing='9 ft' skew='35 deg'/>"
        "<support number='3' skew='15 deg'/><deck thickness='8 in' overhang='3.5 ft'/>"
        "<diaphragm at='25 ft'/><diaphragm at='68 ft' bays='1'/><diaphragm at='75 ft' bays='2'/>"
        "<diaphragm at='96 ft'/><diaphragm at='137 ft'/><diaphragm at='186 ft'/>"
        "<pour from='0 ft' to='30 ft'/><pour from='210 ft' to='30 ft'/>"
        "<cross-frames type='k' chord='L5x5x1/2' diagonal='L5x5x1/2' layout='square'/>");
    scan_bridge(project);
    for (guint32 seed = 1; g_test_thorough() && seed <= 12; seed++) {
        g_autofree char *random = sw_test_random_framing(seed, FALSE);
        scan_bridge(random);
    }
}

/* The frame has the lateral bending from skew in it already. */
static void test_typed_skew_stress_is_not_added(void)
{
    g_autofree char *plain = sw_test_wrap_bridge(TWINS RIGID),
                    *typed = sw_test_replace(plain, "girders='2'",
                                             "girders='2' skew-lateral-stress='9 ksi'");
    g_autoptr(SwCalculation) without = sw_test_calculate(plain), with = sw_test_calculate(typed);
    g_assert_cmpfloat(sw_test_check(with, "exterior.lateral-bending")->demand, >,
                      sw_test_check(without, "exterior.lateral-bending")->demand + 9);
    g_assert_cmpfloat(sw_test_check(with, "system.lateral-bending")->demand, ==,
                      sw_test_check(without, "system.lateral-bending")->demand);
}

/* With no overhang and the rails on the girders, nothing but wind twists them. Each takes the
 * machine at its middle: 4.5 kip over 10 ft of a 40 ft span, with S = 2 I / d. */
static void test_rail_on_the_girder(void)
{
    g_autoptr(SwCalculation) found = sw_test_calculate_bridge(
        TWINS RIGID "<edge side='left' overhang='0 ft' screed='girder'/>"
                    "<edge side='right' overhang='0 ft' screed='girder'/>"
                    "<construction-loads " NO_CDL "/><wind speed='0 mph'/>");
    double I = 0.5 * pow(48, 3) / 12 + 2 * 16 * (1.0 / 12 + 24.5 * 24.5);
    sw_assert_within(step_of(found, "system.tension-yield", "f_CLL"),
                     4.5 * (480 / 4.0 - 120 / 8.0) / (I / 25), 1e-3);
    g_assert_cmpfloat(step_of(found, "system.tension-yield", "f_l1"), <, 1e-6);
    g_assert_cmpfloat(sw_test_value(found, "system.thickness-loss", "in"), <, 1e-9);
}

static void test_unbraced_end(void)
{
    g_autoptr(SwCalculation) found = sw_test_calculate_bridge(
        TWINS RIGID "<support number='1' bays='none'/><diaphragm at='20 ft'/>");
    sw_test_evaluate_steps(found->results[0]);
    g_assert_cmpuint(sw_test_check(found, "system.compression-buckling")->where.panel, ==, 1);
    sw_assert_within(step_of(found, "system.compression-buckling", "L_b"), 480, 1e-9);
    sw_assert_holds(sw_test_check(found, "system.compression-buckling")->place, "counts twice");
}

/* Nothing stops the third girder from tipping over on its bearings. */
static void test_mechanism(void)
{
    g_autoptr(SwCalculation) found = sw_test_calculate_bridge(
        "<span length='40 ft'/><segment to='40 ft' " PLATES
        "/><framing girders='3' spacing='8 ft'/>"
        "<deck thickness='8 in' overhang='2 ft'/><support number='1' bays='1'/>"
        "<support number='2' bays='1'/>" RIGID);
    const SwCheck *buckling = sw_test_check(found, "system.buckling");
    g_assert_cmpint(sw_check_get_status(buckling), ==, SW_STATUS_FAIL);
    g_assert_cmpuint(buckling->where.girder, ==, 3);
    sw_assert_holds(sw_check_get_reason(buckling), "mechanism");
    sw_assert_holds(buckling->place, "twists");
    g_assert_cmpint(sw_check_get_outcome(sw_test_check(found, "system.lateral-bending")), ==,
                    SW_OUTCOME_NOT_CHECKED);
    g_autoptr(SwFraming) framing = sw_framing_new(found->snapshot->items.at[0].input);
    g_assert_null(sw_dead_frame_new(framing));
}

/* At and above those of the manual. */
static void test_size_limits(void)
{
    static const struct {
        guint nodes, pours;
        gboolean too_large;
    } sizes[] = {{34000, 79, FALSE}, {34001, 1, TRUE}, {13500, 200, FALSE}, {13501, 200, TRUE}};
    for (size_t i = 0; i < G_N_ELEMENTS(sizes); i++) {
        SwSystemMesh mesh = {.nodes = &(GArray){.len = sizes[i].nodes}};
        const SwSystem system = {.mesh = &mesh, .framing = &(SwFraming){.pours = sizes[i].pours}};
        g_assert_cmpint(sw_system_is_too_large(&system), ==, sizes[i].too_large);
    }
}

/* Thirty girders with 601 nodes each, and 150 pours. */
static void test_too_large_is_no_pass(void)
{
    g_autoptr(GString) bridge =
        g_string_new("<segment to='300 ft' " PLATES "/><framing girders='30' spacing='8 ft'/>"
                     "<deck thickness='8 in' overhang='2 ft'/>");
    for (int i = 0; i < 30; i++)
        g_string_append(bridge, "<span length='10 ft'/>");
    for (int i = 0; i < 150; i++)
        g_string_append_printf(bridge, "<pour from='%d ft' to='%d ft'/>", 2 * i, 2 * i + 2);
    g_autoptr(SwCalculation) described = sw_test_calculate_bridge("%s" RIGID, bridge->str),
                             assumed = sw_test_calculate_bridge("%s", bridge->str);
    const SwCheck *buckling = sw_test_check(described, "system.buckling");
    g_assert_cmpint(sw_check_get_status(buckling), ==, SW_STATUS_FAIL);
    sw_assert_holds(sw_check_get_reason(buckling), "too large");
    g_assert_cmpint(sw_check_get_outcome(sw_test_check(assumed, "system.buckling")), ==,
                    SW_OUTCOME_NOT_CHECKED);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/system/returns-to-the-flange-model", test_returns_to_the_flange_model);
    g_test_add_func("/system/frame-forces", test_frame_forces);
    g_test_add_func("/system/thickness-loss", test_thickness_loss);
    g_test_add_func("/system/bracket-on-the-web", test_bracket_on_the_web);
    g_test_add_func("/system/searches-miss-nothing", test_searches_miss_nothing);
    g_test_add_func("/system/bearings-carry-the-load", test_bearings_carry_the_load);
    g_test_add_func("/system/opposite-skew", test_opposite_skew);
    g_test_add_func("/system/end-to-end", test_end_to_end);
    g_test_add_func("/system/warping-stress", test_warping_stress);
    g_test_add_func("/system/dead-lateral", test_dead_lateral);
    g_test_add_func("/system/steady-wind", test_steady_wind);
    g_test_add_func("/system/sheltered-girders", test_sheltered_girders);
    g_test_add_func("/system/equilibrium", test_equilibrium);
    g_test_add_func("/system/strength-search-misses-nothing", test_strength_search_misses_nothing);
    g_test_add_func("/system/typed-skew-stress-is-not-added", test_typed_skew_stress_is_not_added);
    g_test_add_func("/system/rail-on-the-girder", test_rail_on_the_girder);
    g_test_add_func("/system/unbraced-end", test_unbraced_end);
    g_test_add_func("/system/mechanism", test_mechanism);
    g_test_add_func("/system/size-limits", test_size_limits);
    g_test_add_func("/system/too-large-is-no-pass", test_too_large_is_no_pass);
    return g_test_run();
}
