/* The verdicts of a steel bridge in service. */
#include "core/sw-verdict.h"
#include "items/steel-bridge/coverage/sw-bridge-coverage.h"
#include "support/sw-verdict-test.h"

#define PLATES(top_width, top, depth, web, bottom_width, bottom)                   \
    "top-width='" #top_width " in' top-thickness='" #top " in' web-depth='" #depth \
    " in' web-thickness='" #web " in' bottom-width='" #bottom_width                \
    " in' bottom-thickness='" #bottom " in'"
#define GIRDER PLATES(18, 1.25, 36, 0.625, 18, 1.25)
#define TWO_SPANS "<span length='48 ft'/><span length='48 ft'/>"
#define ONE_SPAN "<span length='96 ft'/><diaphragm at='48 ft'/>"
#define BRACES(kind)                                                                           \
    "<diaphragm at='16 ft'" kind "/><diaphragm at='32 ft'" kind "/><diaphragm at='64 ft'" kind \
    "/><diaphragm at='80 ft'" kind "/>"
#define TEMPORARY " temporary='true'"
#define BARS "<deck-steel from='0 ft' to='96 ft' area='8 in2' depth='3.5 in'/>"
#define TRAFFIC "adtt='500'"
#define END "</in-service>"
#define FACTORS(typed) "<distribution " typed "/>" END

#define BRIDGE(framing, rest)                                                                      \
    "<spanwise format='1'><steel-bridge id='b'>" TWO_SPANS                                         \
    "<framing girders='4' spacing='8 ft' steel-allowance='30 %'" framing "/>"                      \
    "<segment to='96 ft' " GIRDER " stiffener-spacing='4 ft'/>"                                    \
    "<deck thickness='8 in' overhang='2.5 ft' haunch='2 in'/>" BARS BRACES(                        \
        "") "<cross-frames type='x' chord='L6x6x1/2' diagonal='L6x6x1/2'/><limits coping-drop='6 " \
            "in'/>" rest "</steel-bridge></spanwise>"
#define STIFFENERS " stiffener-width='8 in' stiffener-thickness='1 in'"

/* The pours are far from failing, so that what is changed below fails in service alone. */
static const char sound[] =
    BRIDGE("", "<in-service " TRAFFIC " stud-pitch='5.5 in'" STIFFENERS ">" END);

/* Every input is at work, and the studs, the stiffeners and a detail fail. */
static const char strained[] =
    BRIDGE(" skew='35 deg' skew-lateral-stress='10 ksi'",
           "<wind speed='110 mph' pressure='60 psf' clearance='40 ft'/>"
           "<in-service roadway-width='26 ft' other-load='100 plf' adtt='150' truck-lanes='2' "
           "stud-pitch='24 in' stiffener-width='3 in' stiffener-thickness='0.5 in' "
           "condition-factor='0.95' system-factor='0.95'>"
           "<fatigue-detail name='cover' category='E' offset='1 in' at='20 ft'/>"
           "<distribution girder='exterior' moment='0.9' shear='0.9' fatigue-moment='3.5' "
           "fatigue-shear='0.7'/>" END);

static const SwTrials trials = {.project = strained, .variations = 1, .quickly = TRUE};

/* Leaving these out is a statement: a detail that is not listed is not there, and grades, factors
 * and the roadway go back to the segment's, the specification's and the deck's. With no spacing
 * there are no stiffeners to fail, and the web is the weaker for it. The wind, limits and frames
 * belong to the pours, where they are tried. */
static void test_leaving_out(void)
{
    sw_test_leaving_out(
        trials,
        "fatigue-detail segment.*-grade distribution distribution.* in-service.roadway-width wind "
        "limits cross-frames cross-frames.* segment.stiffener-spacing");
}

/* Dead load is no driver of uplift, which it may resist, nor of fatigue. */
static void test_raising(void)
{
#define LOADED                                                                                  \
    "*.in-service.*-flexure *.in-service.negative-* *.in-service.service-* *.in-service.shear " \
    "*.in-service.flange-weld"
    static const SwDriver drivers[] = {
        {"in-service.impact", LOADED " in-service.uplift in-service.live-deflection"},
        {"in-service.barrier", LOADED " *.in-service.web-fatigue"},
        {"in-service.other-load", LOADED},
        {"in-service.wearing-surface", LOADED},
        {"in-service.adtt", "*.in-service.fatigue.* *.in-service.stud-pitch"},
        {"in-service.fatigue-i", "*.in-service.fatigue.* *.in-service.web-fatigue"},
        {"in-service.fatigue-ii", "*.in-service.fatigue.* *.in-service.stud-pitch"},
        {"in-service.stud-pitch", "*.in-service.stud-pitch"},
        {"in-service.studs-per-row", "*.in-service.stud-fit"},
        {"distribution.moment", LOADED},
        {"distribution.shear", LOADED " in-service.uplift"},
        {"framing.skew-lateral-stress", LOADED " *.in-service.lateral-bending *.in-service.wind"},
        {"wind.speed", LOADED " *.in-service.wind"},
        {"wind.clearance", "*.in-service.wind"},
        {"segment.stiffener-spacing", "*.in-service.shear"},
        {0},
    };
    g_autofree char *slender =
        sw_test_replace(strained, "web-thickness='0.625", "web-thickness='0.375");
    sw_test_raising((SwTrials){.project = slender, .variations = 1, .quickly = TRUE}, drivers);
}

/* The others' inputs are tried with the pours. Spans and segments must change together, and between
 * parallel supports a position is the same on every girder. */
static void test_numbers_count(void)
{
    sw_test_numbers_count(trials, "span.length segment.to construction-loads.* bracket.* limits.* "
                                  "cross-frames.* wind.reduction segment.on diaphragm.on");
}

#define DEEP PLATES(24, 1.25, 96, 0.6875, 24, 2.0625)

static void test_lone_failures(void)
{
    static const SwLoneFailure failures[] = {
        {"service-deflection",
         {TWO_SPANS, ONE_SPAN, TRAFFIC, TRAFFIC " impact='100 %'", END, FACTORS("moment='0.3'")},
         NULL},
        {"service-uplift", {END, FACTORS("shear='2'")}, NULL},
        {"service-wind",
         {TWO_SPANS, "<span length='96 ft'/><diaphragm at='48 ft'" TEMPORARY "/>", BRACES(""),
          BRACES(TEMPORARY), GIRDER, PLATES(18, 1.25, 54, 0.625, 16, 1.25)},
         NULL},
        {"distribution",
         {"spacing='8 ft'", "spacing='5 ft' skew='61 deg'", "type='x'", "type='x' layout='square'"},
         NULL},
        {"fatigue",
         {END, "<fatigue-detail name='cover' category=\"E'\"/>" FACTORS("fatigue-moment='1.2'")},
         NULL},
        {"service-lateral-bending",
         {"spacing='8 ft'", "spacing='8 ft' skew-lateral-stress='13 ksi'", BRACES(""),
          BRACES(TEMPORARY), END, FACTORS("girder='interior' moment='1'")},
         NULL},
        {"service-deck-steel", {BARS, "", END, FACTORS("moment='1.2'")}, NULL},
        {"service-flange",
         {TWO_SPANS, ONE_SPAN, GIRDER, PLATES(18, 1.25, 54, 0.75, 14, 1), END,
          FACTORS("moment='1.2'")},
         NULL},
        {"service-web",
         {GIRDER, PLATES(24, 1.5, 72, 0.5, 18, 1.25), TRAFFIC, TRAFFIC " other-load='20000 plf'",
          END, FACTORS("moment='5'")},
         NULL},
        {"web-fatigue",
         {GIRDER, PLATES(18, 1.25, 60, 0.4375, 18, 1.25), TRAFFIC,
          "adtt='1' fatigue-i='3' fatigue-ii='0.5'", END, FACTORS("fatigue-shear='3.5'")},
         NULL},
        {"compact-flexure",
         {TWO_SPANS, ONE_SPAN, GIRDER, PLATES(18, 1.25, 60, 0.625, 20, 2), TRAFFIC,
          TRAFFIC " other-load='20000 plf' wearing-surface='200 psf'", END,
          FACTORS("moment='0.01'")},
         NULL},
        {"noncompact-flexure",
         {TWO_SPANS, ONE_SPAN, GIRDER, DEEP, "haunch=", "modular-ratio='24' haunch=", END,
          FACTORS("girder='exterior' moment='5'")},
         NULL},
        {"deck-compression",
         {TWO_SPANS, ONE_SPAN, GIRDER, DEEP, END, FACTORS("girder='exterior' moment='4'")},
         NULL},
        {"ductility", {GIRDER, PLATES(18, 1.25, 36, 0.625, 26, 2.5)}, NULL},
        {"negative-compression", {"'8 in2'", "'30 in2'", END, FACTORS("moment='4'")}, NULL},
        {"negative-tension",
         {GIRDER, PLATES(14, 0.875, 36, 0.625, 20, 1.5), END, FACTORS("moment='3.5'")},
         NULL},
        {"service-shear",
         {TWO_SPANS, ONE_SPAN, GIRDER, PLATES(18, 1.25, 60, 0.4375, 18, 1.25), END,
          FACTORS("shear='2'")},
         NULL},
        {"stud-height", {"thickness='8 in'", "thickness='6.5 in' sacrificial='3 in'"}, NULL},
        {"stud-fit", {TRAFFIC, TRAFFIC " studs-per-row='6'"}, NULL},
        {"stud-pitch", {"'5.5 in'", "'24 in'"}, NULL},
        {"stiffeners", {"stiffener-width='8 in'", "stiffener-width='3 in'"}, NULL},
        /* The stiffeners suffice for a line girder, and not at the obtuse corner. */
        {"dead-load-in-frame",
         {TWO_SPANS,
          ONE_SPAN "<support number='1' skew='50 deg'/><support number='2' skew='50 deg'/>", GIRDER,
          PLATES(22, 1.5, 48, 0.625, 22, 1.75), "/><limits",
          " layout='square'/><bearings length='12 in' stiffener-width='4 in' "
          "stiffener-thickness='0.775 in'/><limits",
          END, FACTORS("shear='0.85'")},
         NULL},
        /* A web yields in shear at much the load that ruptures it along the welds. */
        {"flange-welds",
         {TWO_SPANS, ONE_SPAN, GIRDER, PLATES(18, 1.25, 48, 0.5, 18, 1.25), "'4 ft'", "'2 ft'", END,
          FACTORS("shear='5'")},
         "service-shear"},
        {0},
    };
    sw_test_lone_failures(&sw_bridge_service_coverage, sound, failures);
}

static SwCalculation *calculate_quickly(const char *text)
{
    g_autoptr(SwNode) project = sw_test_parse(text);
    g_autoptr(GPtrArray) faults = sw_faults_new();
    g_autoptr(SwSnapshot) snapshot = sw_snapshot_new(project, faults);
    return sw_calculate_quickly(snapshot, NULL);
}

static void test_complete(void)
{
    static const struct {
        const char *part, *replacement, *gap;
    } omissions[] = {
        {" stud-pitch='5.5 in'", "", "stud-pitch"},
        {STIFFENERS, "", "stiffener-size"},
        {TRAFFIC, "pedestrians='true'", "pedestrian-load"},
    };
    g_autoptr(SwCalculation) whole = calculate_quickly(sound);
    g_assert_cmpuint(sw_results_get_verdict_of(whole->results[0], "*in-service.*").not_checked, ==,
                     0);
    for (size_t i = 0; i < G_N_ELEMENTS(omissions); i++) {
        g_autofree char *text = sw_test_replace(sound, omissions[i].part, omissions[i].replacement);
        g_autoptr(SwCalculation) found = calculate_quickly(text);
        g_assert_true(sw_test_has_gap(found, omissions[i].gap));
    }
}

static SwCalculation *calculate_random(guint32 seed, gboolean mirrored)
{
    g_autofree char *plain =
        sw_test_random_bridge((SwRandomBridge){.seed = seed, .mirrored = mirrored});
    g_autofree char *text = sw_test_replace(
        plain, "<deck ", "<in-service adtt='800' stud-pitch='9 in'" STIFFENERS "/><deck ");
    return calculate_quickly(text);
}

static void test_mirror(void)
{
    for (guint32 seed = 1; seed <= (g_test_thorough() ? 100 : 3); seed++) {
        g_autoptr(SwCalculation) one = calculate_random(seed, FALSE),
                                 other = calculate_random(seed, TRUE);
        sw_test_evaluate_steps(one->results[0]);
        for (guint i = 0; i < one->results[0]->checks->len; i++) {
            const SwCheck *check = one->results[0]->checks->pdata[i];
            if (!strstr(check->id, "in-service."))
                continue;
            double ratio = sw_check_get_ratio(check),
                   mirrored = sw_check_get_ratio(sw_test_check(other, check->id));
            if (ratio != mirrored && !(fabs(ratio - mirrored) <= 1e-6 * ratio))
                g_test_fail_printf("Seed %u: %s is %g, and %g from the other end", seed, check->id,
                                   ratio, mirrored);
        }
    }
}

/* The reactions carry the dead loads, and the shear steps by the reaction over the pier. */
static void test_equilibrium(void)
{
    static const char *const loads[] = {"dc1", "dc2", "dw"};
    g_autoptr(SwCalculation) found = calculate_quickly(strained);
    const SwTable *reactions =
                      sw_results_find_table(found->results[0], "exterior.in-service.reactions"),
                  *shears = sw_results_find_table(found->results[0], "exterior.in-service.shears");
    for (size_t i = 0; i < G_N_ELEMENTS(loads); i++) {
        guint column = sw_test_find_column(shears, loads[i]);
        double pier = sw_test_cell(reactions, loads[i], 48);
        sw_assert_within(
            sw_test_cell(reactions, loads[i], 0) + pier + sw_test_cell(reactions, loads[i], 96),
            96 * sw_test_value(
                     found, sw_format_printf("exterior.in-service.load.%s", loads[i]).text, "klf"),
            1e-9);
        sw_assert_within(sw_table_get(shears, 21, column) - sw_table_get(shears, 20, column), pier,
                         1e-9);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/bridge-service/leaving-out", test_leaving_out);
    g_test_add_func("/bridge-service/raising", test_raising);
    g_test_add_func("/bridge-service/numbers-count", test_numbers_count);
    g_test_add_func("/bridge-service/lone-failures", test_lone_failures);
    g_test_add_func("/bridge-service/complete", test_complete);
    g_test_add_func("/bridge-service/mirror", test_mirror);
    g_test_add_func("/bridge-service/equilibrium", test_equilibrium);
    return g_test_run();
}
