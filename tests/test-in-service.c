/* The girder in service, against closed forms and calculations that are written out here. */
#include "items/steel-bridge/checks/service/sw-service-checks.h"
#include "items/steel-bridge/results/sw-bridge-analysis.h"
#include "support/sw-test.h"

#define PLATES                                                                            \
    "top-width='14 in' top-thickness='0.75 in' web-depth='48 in' web-thickness='0.5 in' " \
    "bottom-width='16 in' bottom-thickness='1.5 in' grade='50' "
#define FIVE_GIRDERS "<framing girders='5' spacing='9.75 ft'/>"
#define DECK "<deck thickness='8 in' overhang='4 ft' haunch='1 in'/>"

static SwCalculation *simple_span(int feet, const char *framing, const char *section,
                                  const char *rest)
{
    return sw_test_calculate_item("steel-bridge",
                                  "<span length='%d ft'/>%s<segment to='%d ft' %s/>" DECK "%s",
                                  feet, framing, feet, section, rest);
}

static double cell(const SwCalculation *found, const char *table, const char *column,
                   const char *row)
{
    const SwTable *cells = sw_results_find_table(found->results[0], table);
    return sw_table_get(cells, sw_test_find_row(cells, row), sw_test_find_column(cells, column));
}

/* With the middle axle at midspan for moment, and the heavy end axle on the bearing for shear. */
static void test_simple_spans(void)
{
    for (int L = 20; L <= 200; L += 20) {
        g_autoptr(SwCalculation) found = simple_span(L, FIVE_GIRDERS, PLATES, "<in-service/>");
        double truck = 8.0 * L + 40 * sw_max(0, L / 4.0 - 7), tandem = 25 * (L / 2.0 - 2);
        double end_truck = 32 + 32 * (1 - 14.0 / L) + 8 * sw_max(0, 1 - 28.0 / L),
               end_tandem = 25 + 25 * (1 - 4.0 / L);
        sw_assert_within(cell(found, "interior.in-service.moments", "live-positive",
                              sw_format_printf("%d", L / 2).text),
                         1.33 * sw_max(truck, tandem) + 0.64 * L * L / 8, 1e-6);
        sw_assert_within(cell(found, "interior.in-service.shears", "live-positive", "0"),
                         1.33 * sw_max(end_truck, end_tandem) + 0.32 * L, 1e-6);
        sw_assert_within(cell(found, "interior.in-service.reactions", "live-positive",
                              sw_format_printf("%d", L).text),
                         1.33 * sw_max(end_truck, end_tandem) + 0.32 * L, 1e-6);
        if (L == 100) {
            g_assert_cmpfloat_with_epsilon(
                cell(found, "exterior.in-service.moments", "live-positive", "50"), 2821.6, 0.05);
            g_assert_cmpfloat_with_epsilon(
                cell(found, "exterior.in-service.shears", "live-positive", "0"), 118.8, 0.05);
        }
    }
}

/* Two equal spans under a load at aL: the pier's moment is -aL(1 - a²)/4 and its reaction
 * a(3 - a²)/2. A load at midspan deflects it by 23 L³/1536 EI. */
static void test_influence_lines(void)
{
    const double L = 1200, EI = 3e9;
    const SwBeamPiece pieces[] = {
        {250, EI, 1, FALSE}, {L / 2, EI, 1, FALSE}, {L, EI, 1, TRUE}, {2 * L, EI, 1, TRUE}};
    g_autoptr(SwBeam) beam = sw_beam_new(pieces, 4);
    g_auto(SwInfluenceLine) moment =
                                sw_influence_line_new(beam, pieces, 4, SW_EFFECT_MOMENT, 2, 1, 1),
                            reaction =
                                sw_influence_line_new(beam, pieces, 4, SW_EFFECT_REACTION, 3, 0, 1),
                            deflection = sw_influence_line_new(beam, pieces, 4,
                                                               SW_EFFECT_DEFLECTION, 1, 1, 1);
    for (guint k = 0; k <= 100; k++) {
        double a = k / 100.0;
        sw_assert_within(moment.y[k], -a * L * (1 - a * a) / 4, 1e-9);
        sw_assert_within(moment.y[200 - k], -a * L * (1 - a * a) / 4, 1e-9);
        sw_assert_within(reaction.y[k], a * (3 - a * a) / 2, 1e-9);
    }
    sw_assert_within(deflection.sides[0], 23 * sw_cube(L) / (1536 * EI), 1e-9);
    sw_assert_within(sw_influence_line_area(&moment, -1), -L * L / 8, 2e-4);
}

static double ordinate(const SwInfluenceLine *line, int k, int sign)
{
    if (k == (int)line->anchor)
        return sw_max(0, sw_max(sign * line->sides[0], sign * line->sides[1]));
    return k < 0 || k >= (int)line->n ? 0 : sw_max(0, sign * line->y[k]);
}

/* The sliding search finds what trying every place, heading and rear spacing does. */
static void test_truck_against_every_position(void)
{
    const SwBeamPiece pieces[] = {{130, 2e9, 1, FALSE},
                                  {330, 3e9, 1, TRUE},
                                  {500, 1e9, 1, FALSE},
                                  {760, 4e9, 1, TRUE},
                                  {1010, 2e9, 1, TRUE}};
    g_autoptr(SwBeam) beam = sw_beam_new(pieces, 5);
    for (guint trial = 0; trial < 20; trial++) {
        g_auto(SwInfluenceLine) line = sw_influence_line_new(
            beam, pieces, 5, trial % 2 ? SW_EFFECT_SHEAR : SW_EFFECT_MOMENT, trial / 4, 1, 1);
        int sign = trial & 2 ? -1 : 1;
        double best = 0;
        for (int k = -50; k < (int)line.n + 50; k++)
            for (int gap = 14; gap <= 30; gap++)
                for (int way = -1; way <= 1; way += 2)
                    best = sw_max(best, 8 * ordinate(&line, k - way * 14, sign) +
                                            32 * ordinate(&line, k, sign) +
                                            32 * ordinate(&line, k + way * gap, sign));
        sw_assert_within(sw_vehicle_place(&sw_design_truck, &line, sign).effect, sign * best, 1e-9);
    }
}

/* Girders at 10 ft under a 25 ft roadway. The middle one has most from wheels at -6, 0, 4 and 10
 * ft, and the outer one from wheels 0.5 ft outside it and 5.5 ft inside, times 1.2. */
static void test_three_girders(void)
{
    g_autoptr(SwCalculation) found =
        simple_span(60, "<framing girders='3' spacing='10 ft'/>", PLATES, "<in-service/>");
    double equation = cell(found, "interior.in-service.distribution", "moment-multi", "span-1");
    sw_assert_within(cell(found, "interior.in-service.distribution", "shear", "span-1"),
                     (0.4 + 1 + 0.6 + 0) / 2, 1e-9);
    sw_assert_within(cell(found, "interior.in-service.distribution", "fatigue-shear", "span-1"),
                     (1 + 0.4) / 2, 1e-9);
    sw_assert_within(cell(found, "interior.in-service.distribution", "moment", "span-1"),
                     sw_min(equation, 1), 1e-9);
    sw_assert_within(cell(found, "exterior.in-service.distribution", "shear", "span-1"),
                     1.2 * (1.05 + 0.45) / 2, 1e-9);
    g_assert_true(sw_test_warns(found, "lever rule"));
}

/* Kg is 771,300 in⁴, as in the case two-span-in-service, so K = 1.5236. */
static void test_skew(void)
{
    g_autoptr(SwCalculation) found =
        simple_span(100, "<framing girders='5' spacing='9.75 ft' skew='45 deg'/>", PLATES,
                    "<in-service><distribution girder='interior' shear='0.9'/></in-service>");
    const char *shears = "interior.in-service.shears";
    double on_shear = 1 + 0.2 / pow(1.5236, 0.3),
           dead = 1.25 * (cell(found, shears, "dc1", "25") + cell(found, shears, "dc2", "25")) +
                  1.5 * cell(found, shears, "dw", "25");
    sw_assert_within(cell(found, "interior.in-service.distribution", "skew-moment", "span-1"),
                     1 - 0.25 * pow(1.5236, 0.25) * sqrt(0.0975), 1e-4);
    sw_assert_within(
        cell(found, shears, "strength-positive", "25"),
        dead + 1.75 * 0.9 * (1 + on_shear) / 2 * cell(found, shears, "live-positive", "25"), 1e-4);
}

/* Mp by summing thin layers, with the axis found by bisection. Depths are below the slab's top. */
static double layered_moment(double slab_width, double web_yield, double bottom_thickness,
                             double *axis)
{
    const double layers[][4] = {{0, 7.5, slab_width, 3.4},
                                {8.5, 9.25, 14, 50},
                                {9.25, 57.25, 0.5, web_yield},
                                {57.25, 57.25 + bottom_thickness, 30, 50}};
    double low = 0, high = layers[3][1], moment = 0;
    for (int pass = 0; pass < 50; pass++) {
        double force = 0;
        *axis = (low + high) / 2;
        moment = 0;
        for (int i = 0; i < 4; i++) {
            double cut = sw_clamp(*axis, layers[i][0], layers[i][1]),
                   rate = layers[i][2] * layers[i][3];
            double pushed = rate * (cut - layers[i][0]),
                   pulled = i > 0 ? rate * (layers[i][1] - cut) : 0;
            force += pulled - pushed;
            moment += pulled * (layers[i][1] + cut) / 2 - pushed * (cut + layers[i][0]) / 2;
        }
        *(force > 0 ? &low : &high) = *axis;
    }
    return moment / 12;
}

static void test_plastic_axis_anywhere(void)
{
    static const struct {
        int spacing, bottom;
        const char *axis;
    } sections[] = {
        {168, 1, "slab"}, {96, 1, "top-flange"}, {72, 1, "web"}, {48, 4, "bottom-flange"}};
    for (size_t i = 0; i < G_N_ELEMENTS(sections); i++) {
        g_autoptr(SwCalculation) found = sw_test_calculate_item(
            "composite-section",
            "<framing girders='5' spacing='%d in'/><segment top-width='14 in' top-thickness='0.75 "
            "in' web-depth='48 in' web-thickness='0.5 in' bottom-width='30 in' "
            "bottom-thickness='%d in' web-grade='36'/>" DECK
            "<location span='90 ft'/><load-effects dc1='900 kip-ft' live-positive='1500 kip-ft'/>",
            sections[i].spacing, sections[i].bottom);
        double axis = 0;
        sw_assert_within(sw_test_value(found, "positive.mp", "kip-ft"),
                         layered_moment(sections[i].spacing, 36, sections[i].bottom, &axis), 1e-9);
        sw_assert_within(sw_test_value(found, "positive.dp", "in"), axis, 1e-9);
        g_assert_cmpstr(sw_results_find_value(found->results[0], "positive.axis")->text, ==,
                        sections[i].axis);
        g_assert_cmpint(sw_test_check(found, "deck-compression")->applies, ==, i == 3);
    }
}

/* A doubly symmetric girder with Dc = 36 in, awc = 2 and a slender flange and web. */
static void test_slender_section_in_hogging(void)
{
    for (int feet = 5; feet <= 45; feet += 20) {
        g_autoptr(SwCalculation) found = sw_test_calculate_item(
            "composite-section",
            "<segment top-width='20 in' top-thickness='0.9 in' web-depth='72 in' "
            "web-thickness='0.5 in' bottom-width='20 in' bottom-thickness='0.9 in'/>"
            "<location span='150 ft' unbraced-length='%d ft' cb='1.1'/><load-effects dc1='-900 "
            "kip-ft'/>",
            feet);
        double root = sqrt(29000 / 50.0), soft = sqrt(29000 / 35.0),
               Rb = 1 - 2 * (144 - 5.7 * root) / 1800, rt = 5, Lb = 12.0 * feet;
        double inelastic = 1.1 * (1 - 0.3 * (Lb - rt * root) / (G_PI * rt * soft - rt * root)) * 50,
               elastic = 1.1 * G_PI * G_PI * 29000 / sw_square(Lb / rt);
        sw_assert_within(
            sw_test_value(found, "negative.local", "ksi"),
            Rb * 50 * (1 - 0.3 * (20 / 1.8 - 0.38 * root) / (0.56 * soft - 0.38 * root)), 1e-9);
        sw_assert_within(sw_test_value(found, "negative.lateral", "ksi"),
                         Rb * sw_min(50, feet < 45 ? inelastic : elastic), 1e-9);
    }
}

/* The short-term section is that of the case composite-section: I = 71,603 in⁴ about 42.73 in. The
 * fatigue truck gives 1.15 (32 + 32 × 0.70 + 8 × 0.56) kip at the end, on 0.625 lanes. */
static void test_studs(void)
{
    g_autoptr(SwCalculation) busy = simple_span(100, FIVE_GIRDERS, PLATES,
                                                "<in-service stud-pitch='9 in'/>"),
                             quiet =
                                 simple_span(100, FIVE_GIRDERS, PLATES, "<in-service adtt='200'/>");
    double flow = 0.625 * 1.15 * 58.88 * (117 * 7.5 / 8) * (55 - 42.73) / 71603, d2 = 0.875 * 0.875;
    sw_assert_within(cell(busy, "interior.in-service.studs", "fatigue", "0"),
                     3 * 5.5 * d2 / (1.75 * flow), 1e-3);
    sw_assert_within(cell(quiet, "interior.in-service.studs", "fatigue", "0"),
                     3 * (34.5 - 4.28 * log10(365.0 * 75 * 200)) * d2 / (0.8 * flow), 1e-3);
    sw_assert_within(cell(busy, "interior.in-service.studs", "strength", "0"),
                     3 * 0.85 * 60 * G_PI * d2 / 4 * 600 / (58.5 * 50), 1e-6);
    sw_assert_within(sw_check_get_ratio(sw_test_check(busy, "interior.in-service.stud-pitch")),
                     9 / (3 * 5.5 * d2 / (1.75 * flow)), 1e-3);
}

static void test_transverse_stiffeners(void)
{
    g_autoptr(SwCalculation) light =
        simple_span(100, FIVE_GIRDERS, PLATES "stiffener-spacing='4 ft'",
                    "<in-service stiffener-width='4 in' stiffener-thickness='0.5 in'/>");
    g_autoptr(SwCalculation) heavy =
        simple_span(100, FIVE_GIRDERS, PLATES "stiffener-spacing='6 ft'",
                    "<in-service stiffener-width='4 in' stiffener-thickness='0.5 in' "
                    "stiffener-pairs='true'><distribution shear='5'/></in-service>");
    sw_assert_within(sw_test_check(light, "interior.in-service.stiffener-width")->demand,
                     (16.0 / 4) / 4, 1e-9);
    sw_assert_within(sw_test_check(light, "interior.in-service.stiffener-inertia")->demand,
                     48 * 0.125 * 0.5, 1e-9);
    sw_assert_within(sw_test_check(light, "interior.in-service.stiffener-inertia")->capacity,
                     0.5 * 64 / 3, 1e-9);
    sw_assert_within(sw_test_check(heavy, "interior.in-service.stiffener-inertia")->demand,
                     pow(48, 4) / 40 * pow(50 / 29000.0, 1.5), 1e-9);
    sw_assert_within(sw_test_check(heavy, "interior.in-service.stiffener-inertia")->capacity,
                     0.5 * (sw_cube(8.5) - 0.125) / 12, 1e-9);
}

/* A W36x135 is 35.6 in deep, with a web of 0.6 in and flanges of 0.79 in. */
static void test_web_without_stiffeners(void)
{
    const char *rolled = "shape='W36x135'";
    g_autoptr(SwCalculation) serving = simple_span(60, FIVE_GIRDERS, rolled,
                                                   "<bearings length='10 in'/><in-service/>"),
                             pouring =
                                 simple_span(60, FIVE_GIRDERS, rolled, "<bearings length='6 in'/>");
    g_autoptr(SwCalculation) welded =
        simple_span(60, FIVE_GIRDERS, PLATES, "<bearings length='24 in'/>");
    double root = sqrt(29000 * 50 * 0.79 / 0.6), thinness = pow(0.6 / 0.79, 1.5),
           dead = 0.135 + 0.975 + 0.15 / 12 + 0.015 * 9.75;
    const SwCheck *yielding = sw_test_check(serving, "interior.bearing.web-yielding"),
                  *crippling = sw_test_check(pouring, "interior.bearing.web-crippling");
    sw_assert_within(yielding->capacity, (2.5 * 0.79 + 10) * 50 * 0.6, 1e-9);
    sw_assert_within(yielding->demand,
                     cell(serving, "interior.in-service.reactions", "strength-positive", "0"),
                     1e-9);
    sw_assert_within(sw_test_check(serving, "interior.bearing.web-crippling")->capacity,
                     0.8 * 0.4 * 0.36 * (1 + (40 / 35.6 - 0.2) * thinness) * root, 1e-9);
    sw_assert_within(crippling->capacity, 0.8 * 0.4 * 0.36 * (1 + 18 / 35.6 * thinness) * root,
                     1e-9);
    sw_assert_within(crippling->demand, 1.5 * dead * 30, 1e-6);
    g_assert_cmpstr(crippling->where.combination, ==, "strength-iv");
    g_assert_cmpint(sw_check_get_status(sw_test_check(welded, "interior.bearing.web-crippling")),
                    ==, SW_STATUS_FAIL);
}

static void test_bearing_stiffeners(void)
{
    g_autoptr(SwCalculation) found = sw_test_calculate_item(
        "steel-bridge",
        "<span length='70 ft'/><span length='70 ft'/>" FIVE_GIRDERS "<segment to='140 ft' " PLATES
        "/>" DECK "<bearings length='12 in' stiffener-width='7 in' stiffener-thickness='0.75 "
        "in'/><in-service/>");
    double yield = 50 * (10.5 + 18 * 0.25),
           elastic = G_PI * G_PI * 29000 * 0.75 * (sw_cube(14.5) - 0.125) / 12 / (36 * 36);
    sw_assert_within(sw_test_check(found, "exterior.bearing.stiffener-width")->capacity,
                     0.48 * 0.75 * sqrt(580), 1e-9);
    sw_assert_within(sw_test_check(found, "exterior.bearing.stiffener-end")->capacity,
                     1.4 * 2 * 6 * 0.75 * 50, 1e-9);
    sw_assert_within(sw_test_check(found, "exterior.bearing.stiffener-column")->capacity,
                     0.9 * pow(0.658, yield / elastic) * yield, 1e-9);
    g_assert_cmpuint(sw_test_check(found, "exterior.bearing.stiffener-column")->where.support, ==,
                     2);
}

/* A simple span's Mn is 8465 kip-ft, as in the case composite-section, on 0.740 lanes. */
static void test_rating(void)
{
    g_autoptr(SwCalculation) found =
        simple_span(100, FIVE_GIRDERS, PLATES, "<in-service condition-factor='0.95'/>");
    double dc =
               58.5 * 0.49 / 144 + 0.975 + 0.15 * 14 / 144 + 0.015 * (9.75 - 14 / 12.0 + 1) + 0.228,
           spare = 0.95 * 8465 - (1.25 * dc + 1.5 * 0.308) * 1250;
    sw_assert_within(cell(found, "interior.in-service.rating", "inventory", "positive-flexure"),
                     spare / (1.75 * 0.740 * 2821.6), 1e-3);
    sw_assert_within(cell(found, "interior.in-service.rating", "operating", "positive-flexure"),
                     spare / (1.35 * 0.740 * 2821.6), 1e-3);
}

static void test_two_girders_and_uplift(void)
{
    g_autoptr(SwCalculation) found = sw_test_calculate_item(
        "steel-bridge", "<span length='30 ft'/><span length='110 ft'/><framing girders='2' "
                        "spacing='12 ft'/><segment to='140 ft' " PLATES "/>" DECK "<in-service/>");
    g_assert_null(sw_results_find_check(found->results[0], "interior.in-service.shear"));
    const SwCheck *uplift = sw_test_check(found, "in-service.uplift");
    g_assert_cmpint(sw_check_get_status(uplift), ==, SW_STATUS_FAIL);
    g_assert_cmpuint(uplift->where.support, ==, 1);
    sw_assert_within(uplift->capacity - uplift->demand,
                     cell(found, "exterior.in-service.reactions", "strength-negative", "0"), 1e-9);
    g_assert_cmpfloat(sw_test_value(found, "exterior.in-service.distribution.in-range", ""), ==, 0);
}

static SwCalculation *section_in(const char *framing, const char *depth, const char *span,
                                 const char *roadway)
{
    return sw_test_calculate_item(
        "composite-section",
        "<framing girders='5' %s/><segment top-width='24 in' top-thickness='2 in' web-depth='%s' "
        "web-thickness='1 in' bottom-width='24 in' bottom-thickness='2 in'/><deck thickness='8 in' "
        "overhang='8 ft'/>"
        "<location span='%s' girder='exterior'/><load-effects live-positive='1000 "
        "kip-ft'/><in-service roadway-width='%s'/>",
        framing, depth, span, roadway);
}

static void test_ranges_of_the_factors(void)
{
    g_autoptr(SwCalculation) deep = section_in("spacing='10 ft'", "140 in", "200 ft", "44 ft"),
                             wide = section_in("spacing='10 ft'", "60 in", "100 ft", "52 ft"),
                             stubby = section_in("spacing='16 ft' skew='60 deg'", "90 in", "20 ft",
                                                 "68 ft");
    g_assert_true(sw_test_warns(deep, "Kg from"));
    g_assert_true(sw_test_warns(wide, "at most 5.5 ft"));
    /* The equation alone would give this one a negative share of the traffic. */
    g_assert_cmpfloat(sw_test_value(stubby, "distribution.skew-moment", ""), ==, 0.5);
}

/* Past a limit no factor is under the lever rule's. Girders at 10 ft take most from wheels at -6,
 * 0, 4 and 10 ft, and one truck gives 1.2 × (1 + 0.4) / 2. */
static void test_lever_rule_as_a_bound(void)
{
    g_autoptr(SwCalculation) found = sw_test_calculate_item(
        "composite-section", "<framing girders='6' spacing='10 ft' skew='45 deg'/><segment " PLATES
                             "/>" DECK "<location span='260 ft'/>");
    g_autoptr(SwCalculation) three = simple_span(
        60, "<framing girders='3' spacing='10 ft' skew='45 deg'/>", PLATES, "<in-service/>");
    sw_assert_within(sw_test_value(found, "distribution.moment", ""), (0.4 + 1 + 0.6) / 2, 1e-9);
    sw_assert_within(sw_test_value(found, "distribution.fatigue-moment", ""), 0.7, 1e-9);
    sw_assert_within(sw_test_value(found, "distribution.fatigue-shear", ""), 0.7, 1e-9);
    g_assert_cmpfloat(sw_test_value(found, "distribution.skew-moment", ""), ==, 1);
    g_assert_cmpfloat(cell(three, "interior.in-service.distribution", "skew-moment", "span-1"), ==,
                      1);
}

/* Ten trucks a day would allow (44 × 10⁸ / 273,750)^⅓ = 25.2 ksi, but for the lack of redundancy.
 */
static void test_infinite_life_of_two_girders(void)
{
    for (int girders = 2; girders <= 3; girders++) {
        g_autoptr(SwCalculation) found = simple_span(
            60, sw_format_printf("<framing girders='%d' spacing='12 ft'/>", girders).text, PLATES,
            "<in-service adtt='10'/>");
        const SwCheck *plate = sw_test_check(found, "exterior.in-service.fatigue.connection-plate");
        sw_assert_within(plate->capacity, girders == 2 ? 12 : cbrt(44e8 / 273750), 1e-9);
        g_assert_cmpint(plate->unconfirmed != NULL, ==, girders == 2);
    }
}

/* The section is 50.25 in deep and 58.75 in with its deck, so 0.30 klf is more than 50 psf. A gust
 * of 115 mph gives the 44 psf of the NSBA's standard plans, Kz being 1.00 to 33 ft. */
static void test_wind(void)
{
    const char *braces =
        "<diaphragm at='20 ft'/><diaphragm at='40 ft'/><diaphragm at='50 ft' temporary='true'/>";
    g_autofree char *rest = g_strconcat(braces, "<in-service/>", NULL);
    g_autoptr(SwCalculation) steady = simple_span(80, FIVE_GIRDERS, PLATES, rest),
                             lone = simple_span(80, FIVE_GIRDERS, PLATES, "<in-service/>");
    g_autoptr(SwCalculation) gusty =
        sw_test_calculate_item("steel-bridge rules='lrfd-10'",
                               "<span length='80 ft'/>" FIVE_GIRDERS "<segment to='80 ft' " PLATES
                               "/>" DECK "%s<wind gust='115 mph'/><in-service/>",
                               braces);
    double load = 1.4 * 0.3 * 50.25 / 58.75 / 2, modulus = 1.5 * 16 * 16 / 6;
    sw_assert_within(sw_test_check(steady, "exterior.in-service.wind")->demand,
                     load * 40 * 40 / 10 * 12 / modulus, 1e-9);
    sw_assert_within(sw_test_check(lone, "exterior.in-service.wind")->demand,
                     load * 80 * 80 / 8 * 12 / modulus, 1e-9);
    sw_assert_within(sw_test_check(gusty, "exterior.in-service.wind")->demand,
                     0.044 * 50.25 / 12 / 2 * 40 * 40 / 10 * 12 / modulus, 3e-3);
    g_assert_false(sw_test_check(steady, "interior.in-service.wind")->applies);
}

static SwCalculation *skewed_section(const char *stress, const char *rest)
{
    return sw_test_calculate_item(
        "composite-section",
        "<framing girders='5' spacing='9.75 ft' skew-lateral-stress='%s'/><segment " PLATES
        "/>" DECK "%s<in-service><distribution moment='1'/></in-service>",
        stress, rest);
}

/* Live load alone, so the modulus at yield is the short-term one: 1675.7 in³ in the case
 * composite-section. In hogging with no bars the steel's is 1196.7 in³, and Dc is 18.22 in. */
static void test_lateral_stress_from_skew(void)
{
    const char *sag = "<location span='100 ft'/><load-effects live-positive='2000 kip-ft'/>";
    g_autoptr(SwCalculation) sagging = skewed_section("10 ksi", sag);
    g_autoptr(SwCalculation) hogging =
        skewed_section("10 ksi", "<location span='100 ft' unbraced-length='25 ft'/><load-effects "
                                 "live-negative='-1500 kip-ft'/>");
    g_autoptr(SwCalculation) buckled =
        skewed_section("10 ksi", "<location span='100 ft' unbraced-length='50 ft'/><load-effects "
                                 "live-negative='-1500 kip-ft'/>");
    double fbu = 1.75 * 1500 * 12 / 1196.7, rt = 16 / sqrt(12 + 2 * 18.22 / 24),
           fl = 12.5 * 0.85 / (1 - fbu / (G_PI * G_PI * 29000 / sw_square(300 / rt)));
    sw_assert_within(sw_test_check(sagging, "positive-flexure")->demand,
                     3500 * 12 + 12.5 * 1675.7 / 3, 1e-4);
    sw_assert_within(sw_test_check(sagging, "service-flange")->demand, 2600 * 12 / 1675.7 + 5,
                     1e-3);
    sw_assert_within(sw_test_check(hogging, "lateral-bending")->demand, fl, 1e-3);
    sw_assert_within(sw_test_check(hogging, "negative-compression")->demand, fbu + fl / 3, 1e-3);
    g_assert_true(sw_test_check(buckled, "negative-compression")->unstable);
}

/* The bottom flange is in tension all through the middle panel, so Cb has no stress to go on. */
static void test_gradient_takes_compression(void)
{
    g_autoptr(SwCalculation) found = sw_test_calculate_item(
        "steel-bridge rules='lrfd-10'",
        "<span length='100 ft'/><span length='20 ft'/>" FIVE_GIRDERS "<segment to='120 ft' " PLATES
        "/>" DECK "<diaphragm at='30 ft'/><diaphragm at='60 ft'/><in-service/>");
    const SwBridgeAnalysis *analysis = found->results[0]->analysis;
    const SwStation *end =
        sw_service_find_station(analysis->checked[1]->service, 60 * SW_FOOT, TRUE);
    SwFlexureCase flexure = sw_service_get_flexure(analysis->checked[1]->service, end);
    g_assert_cmpfloat(flexure.panels[SW_STRENGTH_I].along[1], <, 0);
    g_assert_cmpfloat(flexure.panels[SW_STRENGTH_I].largest, ==, 0);
}

/* With the shear of test_studs. A skew of 25° raises it at the bearing, and adds 25 kip over 48 in.
 */
static void test_studs_in_other_conditions(void)
{
    const char *girder = "<span length='100 ft'/><segment to='100 ft' " PLATES "/>";
    g_autoptr(SwCalculation) tenth = sw_test_calculate_item(
        "steel-bridge rules='lrfd-10'", "%s" FIVE_GIRDERS DECK "<in-service adtt='200'/>", girder);
    g_autoptr(SwCalculation) light = sw_test_calculate_item(
        "steel-bridge",
        "%s" FIVE_GIRDERS "<deck thickness='8 in' overhang='4 ft' density='110 pcf'/><in-service/>",
        girder);
    g_autoptr(SwCalculation) skewed = simple_span(
        100, "<framing girders='5' spacing='9.75 ft' skew='25 deg'/>", PLATES, "<in-service/>");
    g_autoptr(SwCalculation) few =
        simple_span(100, FIVE_GIRDERS, PLATES, "<in-service studs-per-row='1'/>");
    double flow = 0.625 * 1.15 * 58.88 * (117 * 7.5 / 8) * (55 - 42.73) / 71603,
           area = G_PI * 0.875 * 0.875 / 4,
           corner = 1 + 0.2 * tan(25 * SW_DEGREE) / pow(1.5236, 0.3),
           Ec = 33000 * pow(0.110, 1.5) * 2;
    sw_assert_within(cell(tenth, "interior.in-service.studs", "fatigue", "0"),
                     3 * area * pow(1040e8 / (365.0 * 75 * 200), 0.2) / (0.8 * flow), 1e-3);
    sw_assert_within(cell(light, "interior.in-service.studs", "strength", "0"),
                     3 * 0.85 * 0.5 * area * sqrt(4 * Ec) * 600 / (58.5 * 50), 1e-6);
    sw_assert_within(cell(skewed, "interior.in-service.studs", "fatigue", "0"),
                     3 * 5.5 * 0.875 * 0.875 / hypot(1.75 * corner * flow, 25.0 / 48), 1e-3);
    sw_assert_within(sw_test_check(tenth, "in-service.stud-height")->demand, 5 * 0.875, 1e-12);
    sw_assert_within(sw_test_check(tenth, "in-service.stud-height")->capacity, 1 + 7.5 - 2, 1e-12);
    sw_assert_within(sw_test_check(tenth, "interior.in-service.stud-fit")->demand, 9 * 0.875 + 2,
                     1e-12);
    /* One stud would have to be every 3.5 in, so no pitch could serve. */
    g_assert_cmpint(sw_check_get_status(sw_test_check(few, "interior.in-service.stud-pitch")), ==,
                    SW_STATUS_FAIL);
}

/* The slab and top flange have Q = 109.69 × 12.27 + 10.5 × 7.145 in³ about the short-term axis. */
static void test_flange_welds(void)
{
    g_autoptr(SwCalculation) found = sw_test_calculate_item(
        "composite-section", FIVE_GIRDERS
        "<segment " PLATES "/>" DECK "<location span='100 ft'/><shears live-positive='450 "
        "kip'/><in-service><distribution shear='1'/></in-service>");
    double flow = 1.75 * 450 * (109.69 * 12.27 + 10.5 * 7.145) / 71603,
           fillets = 2 * 0.707 * 0.6 * 0.8 * 70;
    sw_assert_within(sw_test_check(found, "flange-weld")->demand, flow / fillets, 1e-3);
    sw_assert_within(sw_test_check(found, "flange-weld")->capacity, 0.8 * 0.58 * 65 * 0.5 / fillets,
                     1e-9);
    sw_assert_within(sw_test_value(found, "flange-weld.size", "in"), 0.375, 1e-12);
}

/* Stiffeners at 2 D leave the end panel unstiffened, wherever the plates change in it. */
static void test_end_panel_across_segments(void)
{
    g_autoptr(SwCalculation) found = sw_test_calculate_item(
        "steel-bridge",
        "<span length='100 ft'/>" FIVE_GIRDERS
        "<segment to='2 ft' stiffener-spacing='8 ft' top-width='14 in' top-thickness='1 in' "
        "web-depth='48 in' web-thickness='0.75 in' bottom-width='16 in' bottom-thickness='1.5 in'/>"
        "<segment to='50 ft' stiffener-spacing='8 ft' " PLATES
        "/><segment to='100 ft' stiffener-spacing='4 ft' " PLATES "/>" DECK "<in-service/>");
    double buckling = 1.57 * 29000 * 5 / (96 * 96) * 0.58 * 48 * 0.5;
    for (int serving = 0; serving < 2; serving++) {
        const SwCheck *shear =
            sw_test_check(found, serving ? "interior.in-service.shear" : "interior.shear");
        sw_assert_within(shear->capacity, buckling, 1e-9);
        sw_assert_within(shear->where.x.value, 24, 1e-9);
    }
}

static SwCalculation *two_spans(const char *deck, const char *rest)
{
    return sw_test_calculate_item("steel-bridge",
                                  "<span length='100 ft'/><span length='100 ft'/>" FIVE_GIRDERS
                                  "<segment to='200 ft' " PLATES
                                  "/><deck thickness='8 in' overhang='4 ft' %s/>%s",
                                  deck, rest);
}

/* Bars over just the length that the table asks for satisfy the check; a foot less does not. */
static void test_deck_steel_in_service(void)
{
    g_autoptr(SwCalculation) bare = two_spans("", "<in-service/>");
    const SwTable *table = sw_results_find_table(bare->results[0], "interior.deck-steel");
    g_assert_cmpuint(sw_table_count_rows(table), ==, 1);
    double from = sw_table_get(table, 0, 0);
    sw_assert_within(sw_table_get(table, 0, 1), 200 - from, 1e-6);
    sw_assert_within(sw_table_get(table, 0, 2), 0.01 * 117 * 7.5, 1e-12);
    for (int shorter = 0; shorter < 2; shorter++) {
        double start = shorter ? from + 1 : from;
        g_autofree char *rest = g_strdup_printf(
            "<deck-steel from='%s ft' to='%s ft' area='9 in2' depth='3 in'/><in-service/>",
            sw_format_digits(start, 8).text, sw_format_digits(200 - start, 8).text);
        g_autoptr(SwCalculation) found = two_spans("", rest);
        g_assert_cmpint(
            sw_check_get_status(sw_test_check(found, "interior.in-service.deck-tension")), ==,
            shorter ? SW_STATUS_FAIL : SW_STATUS_PASS);
    }
}

static void test_lightweight_deck_in_the_pours(void)
{
    g_autoptr(SwCalculation) found =
        two_spans("density='110 pcf' early-strength='3 ksi'",
                  "<pour from='0 ft' to='100 ft'/><pour from='100 ft' to='200 ft'/>");
    sw_assert_within(sw_test_check(found, "interior.deck-tension")->capacity,
                     0.9 * 0.24 * 0.825 * sqrt(3), 1e-9);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/in-service/simple-spans", test_simple_spans);
    g_test_add_func("/in-service/influence-lines", test_influence_lines);
    g_test_add_func("/in-service/truck-against-every-position", test_truck_against_every_position);
    g_test_add_func("/in-service/three-girders", test_three_girders);
    g_test_add_func("/in-service/skew", test_skew);
    g_test_add_func("/in-service/plastic-axis-anywhere", test_plastic_axis_anywhere);
    g_test_add_func("/in-service/slender-section-in-hogging", test_slender_section_in_hogging);
    g_test_add_func("/in-service/studs", test_studs);
    g_test_add_func("/in-service/transverse-stiffeners", test_transverse_stiffeners);
    g_test_add_func("/in-service/web-without-stiffeners", test_web_without_stiffeners);
    g_test_add_func("/in-service/bearing-stiffeners", test_bearing_stiffeners);
    g_test_add_func("/in-service/rating", test_rating);
    g_test_add_func("/in-service/two-girders-and-uplift", test_two_girders_and_uplift);
    g_test_add_func("/in-service/ranges-of-the-factors", test_ranges_of_the_factors);
    g_test_add_func("/in-service/lever-rule-as-a-bound", test_lever_rule_as_a_bound);
    g_test_add_func("/in-service/infinite-life-of-two-girders", test_infinite_life_of_two_girders);
    g_test_add_func("/in-service/wind", test_wind);
    g_test_add_func("/in-service/lateral-stress-from-skew", test_lateral_stress_from_skew);
    g_test_add_func("/in-service/gradient-takes-compression", test_gradient_takes_compression);
    g_test_add_func("/in-service/studs-in-other-conditions", test_studs_in_other_conditions);
    g_test_add_func("/in-service/flange-welds", test_flange_welds);
    g_test_add_func("/in-service/end-panel-across-segments", test_end_panel_across_segments);
    g_test_add_func("/in-service/deck-steel-in-service", test_deck_steel_in_service);
    g_test_add_func("/in-service/lightweight-deck-in-the-pours",
                    test_lightweight_deck_in_the_pours);
    return g_test_run();
}
