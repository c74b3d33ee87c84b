/* The verdicts of a steel bridge's pours and diaphragms. */
#include "items/steel-bridge/coverage/sw-bridge-coverage.h"
#include "support/sw-verdict-test.h"

#define SECTION(bt, tt, D, tw, bb, tb)                                                            \
    "top-width='" #bt " in' top-thickness='" #tt " in' web-depth='" #D " in' web-thickness='" #tw \
    " in' bottom-width='" #bb " in' bottom-thickness='" #tb " in'"
#define PLATES SECTION(16, 1, 42, 0.5, 16, 1)
#define FRAMES "type='x' chord='L8x8x3/4' diagonal='L8x8x3/4'"

/* It is far from every limit. */
static const char easy[] =
    "<spanwise format='1'><steel-bridge id='b' rules='indot'>"
    "<span length='60 ft'/><framing girders='4' spacing='8 ft' skew='0 deg' skew-lateral-stress='0 "
    "ksi'/>"
    "<segment to='60 ft' " PLATES "/>"
    "<deck thickness='8 in' overhang='2 ft'/>"
    "<diaphragm at='15 ft'/><diaphragm at='30 ft'/><diaphragm at='45 ft'/>"
    "<cross-frames " FRAMES "/>"
    "<wind speed='70 mph'/><limits coping-drop='6 in' deflection-ratio='50'/>"
    "<bearings length='12 in' stiffener-width='7 in' stiffener-thickness='1 in'/><erection "
    "anchored-girders='1'/>"
    "</steel-bridge></spanwise>";

static const SwLoneFailure failures[] = {
    {.provision = "lateral-bending",
     .edits = {"'0 ksi'", "'20 ksi'", PLATES, SECTION(20, 1.5, 42, 0.5, 20, 1.5)}},
    {.provision = "proportions", .edits = {PLATES, SECTION(16, 0.625, 42, 0.5, 16, 1)}},
    {.provision = "uplift",
     .edits = {"<span length='60 ft'/>", "<span length='42 ft'/><span length='18 ft'/>"}},
    {.provision = "compression-yield",
     .edits = {"'0 ksi'", "'15 ksi'", "<wind",
               "<line-loads girder='interior' concrete='3 klf'/><wind", PLATES,
               SECTION(16, 1, 42, 0.5, 20, 1.5)}},
    {.provision = "compression-buckling",
     .edits = {"<wind", "<line-loads girder='interior' concrete='3.9 klf'/><wind",
               "<diaphragm at='15 ft'/>", "<diaphragm at='5 ft'/>", "<diaphragm at='45 ft'/>",
               "<diaphragm at='40 ft'/>", PLATES, SECTION(14, 1, 42, 0.5, 16, 1)}},
    {.provision = "web-bend-buckling",
     .edits = {"<wind", "<line-loads girder='interior' concrete='4.4 klf'/><wind", PLATES,
               SECTION(16, 0.875, 54, 0.375, 20, 1.5) " stiffener-spacing='3 ft'"}},
    {.provision = "tension-yield",
     .edits = {"<wind", "<line-loads girder='interior' concrete='4.4 klf'/><wind", PLATES,
               SECTION(20, 1.5, 42, 0.5, 14, 0.75)}},
    {.provision = "deck-tension",
     .edits = {"<span length='60 ft'/>", "<span length='30 ft'/><span length='30 ft'/>", "<wind",
               "<pour from='22 ft' to='38 ft'/><pour from='0 ft' to='22 ft'/><pour from='38 ft' "
               "to='60 ft'/><construction-loads forms='100 psf'/><wind",
               "overhang='2 ft'", "overhang='2 ft' early-strength='0.5 ksi'", PLATES,
               SECTION(14, 1, 24, 0.5, 14, 1)}},
    {.provision = "cracked-flange",
     .edits = {"<span length='60 ft'/>", "<span length='90 ft'/><span length='90 ft'/>",
               "to='60 ft' " PLATES,
               "to='70 ft' " SECTION(20, 1.5, 42, 0.5, 20, 1.5) "/><segment to='110 ft' " SECTION(
                   12, 0.625, 42, 0.5, 18,
                   1.25) " grade='36'/><segment to='180 ft' " SECTION(20, 1.5, 42, 0.5, 20, 1.5),
               "<wind",
               "<diaphragm at='70 ft'/><diaphragm at='80 ft'/><diaphragm at='100 ft'/><diaphragm "
               "at='110 ft'/><diaphragm at='135 ft'/><diaphragm at='160 ft'/><deck-steel from='70 "
               "ft' to='110 ft' area='7.3 in2' depth='3 in'/><pour from='70 ft' to='110 ft'/><pour "
               "from='0 ft' to='70 ft'/><pour from='180 ft' to='110 ft' earlier='wet'/><line-loads "
               "girder='interior' concrete='1.3 klf'/><wind"}},
    {.provision = "shear",
     .edits = {"<wind", "<line-loads girder='interior' concrete='4 klf'/><wind", PLATES,
               SECTION(20, 1.5, 42, 0.3125, 20, 1.5)}},
    {.provision = "web-bending", .edits = {"<wind", "<bracket depth='12 in'/><wind"}},
    {.provision = "coping-drop", .edits = {"coping-drop='6 in'", "coping-drop='0.01 in'"}},
    {.provision = "global-buckling",
     .edits = {"girders='4' spacing='8 ft'", "girders='2' spacing='2 ft'", "overhang='2 ft'",
               "overhang='0.5 ft'", "<wind",
               "<line-loads girder='exterior' concrete='2.5 klf'/><wind", "70 mph", "20 mph"}},
    {.provision = "deflection", .edits = {"deflection-ratio='50'", "deflection-ratio='5000'"}},
    {.provision = "bearing-stiffeners",
     .edits = {"stiffener-thickness='1 in'", "stiffener-thickness='0.5 in'"}},
    {.provision = "bearing-web",
     .edits = {" stiffener-width='7 in' stiffener-thickness='1 in'", ""}},
    /* The deeper girder draws load from its neighbors. */
    {.provision = "bearing-in-system",
     .edits = {"<deck",
               "<segment to='60 ft' girders='2' " SECTION(20, 1.5, 56, 0.625, 20, 1.5) "/><deck",
               "stiffener-width='7 in' stiffener-thickness='1 in'",
               "stiffener-width='2.2 in' stiffener-thickness='0.45 in'"}},
    {.provision = "erection", .edits = {"anchored-girders='1'", "anchored-girders='0'"}},
    {.provision = "diaphragm-skew", .edits = {"skew='0 deg'", "skew='25 deg'"}},
    {.provision = "diaphragm-depth", .edits = {FRAMES, "type='beam' shape='W24x68'"}},
    {.provision = "support-bracing", .edits = {"<wind", "<support number='1' bays='1 2'/><wind"}},
    {.provision = "stability-bracing",
     .edits = {"'indot'", "'lrfd-10'", FRAMES,
               "type='x' chord-area='0.05 in2' diagonal-area='0.05 in2'", "<wind",
               "<line-loads girder='interior' concrete='3.1 klf'/><wind"}},
    {.provision = "frame-slenderness",
     .edits = {FRAMES, "type='x' chord='L3x3x1/2' diagonal='L5x5x1/2'"}},
    {.provision = "frame-compression",
     .edits = {"spacing='8 ft'", "spacing='6 ft'", FRAMES,
               "type='k' chord='L3x3x5/16' diagonal='L5x5x1/2'", "<wind",
               "<construction-loads machine='22000 lb' machine-offset='24 in'/><wind", PLATES,
               SECTION(30, 2, 42, 0.5, 30, 2)}},
    /* The other chord is the same angle, with the same force reversed. */
    {.provision = "frame-tension",
     .edits = {"girders='4' spacing='8 ft'", "girders='2' spacing='6 ft'", FRAMES,
               "type='k' chord='L3x3x5/16' diagonal='L5x5x1/2'", "<wind",
               "<construction-loads machine='22000 lb' machine-offset='60 in'/><wind", PLATES,
               SECTION(30, 2, 42, 0.5, 30, 2)},
     .companions = "frame-compression"},
    {.provision = "diaphragm-flexure",
     .edits = {FRAMES, "type='beam' shape='C12x20.7'", PLATES, "shape='W21x201'", "<wind",
               "<construction-loads machine='12000 lb' machine-offset='12 in'/><wind"}},
    /* A stub of a beam brings down all the wind on the finished bridge. */
    {.provision = "diaphragm-shear",
     .edits = {PLATES, "shape='W40x297'", "<wind speed='70 mph'",
               "<bay number='1' spacing='2 ft'/><support number='1' bays='1' type='beam' "
               "shape='W24x55'/>"
               "<diaphragm at='0 ft' bays='2 3'/><in-service/><wind speed='116 mph' clearance='200 "
               "ft'"}},
    {0},
};

/* Every input counts in it, and it is near several limits. */
static const char tight[] =
    "<spanwise format='1'><steel-bridge id='b' rules='lrfd-10'><span length='50 ft'/><span "
    "length='45 ft'/>"
    "<framing girders='4' spacing='8 ft' skew='15 deg' steel-allowance='5 %' "
    "skew-lateral-stress='2 ksi'/>"
    "<segment to='95 ft' stiffener-spacing='3 ft' " SECTION(
        12, 0.625, 36, 0.375, 12,
        0.75) "/>"
              "<deck thickness='8 in' overhang='3 ft' haunch='1 in' early-strength='1 ksi' "
              "fillet-thickness='1.5 in' fillet-width='12 in' overhang-extra='2 in' "
              "modular-ratio='9'/>"
              "<deck-steel from='40 ft' to='60 ft' area='4 in2' depth='3 in'/>"
              "<diaphragm at='17 ft'/><diaphragm at='34 ft'/><diaphragm at='65 ft'/><diaphragm "
              "at='80 ft'/>"
              "<cross-frames type='beam' shape='W24x68' connection-width='3 in' "
              "connection-thickness='0.375 in'/>"
              "<pour from='40 ft' to='60 ft'/><pour from='0 ft' to='40 ft'/><pour from='95 ft' "
              "to='60 ft'/>"
              "<bracket depth='30 in'/><wind clearance='40 ft'/>"
              "<bearings length='8 in' stiffener-width='5 in' stiffener-thickness='0.4375 "
              "in'/><erection anchored-girders='0' timber-size='4 in'/>"
              "</steel-bridge></spanwise>";

static void test_lone_failures(gconstpointer part)
{
    sw_test_lone_failures(part, easy, failures);
}

/* Leaving out each of these says something of the design, which the package repeats: that there is
 * no timber, that the brackets reach the bottom flange, or that the deck or a load is the usual
 * one. One brace or one set of bars fewer is another bridge, and may be a better one. */
static void test_leaving_out(void)
{
    const char *exempt =
        "erection.timber-size bracket bracket.depth deck.* wind diaphragm deck-steel";
    sw_test_leaving_out((SwTrials){.project = tight, .variations = 4, .quickly = TRUE}, exempt);
    g_autofree char *weak =
        sw_test_replace(easy, FRAMES, "type='k' chord='L3x3x5/16' diagonal='L3x3x5/16'");
    sw_test_leaving_out((SwTrials){.project = weak}, exempt);
}

#define FLANGES "exterior.compression-yield exterior.tension-yield exterior.web-bend-buckling"
#define TWIST "exterior.lateral-bending exterior.coping-drop exterior.web-bending"

/* Not among these: uplift, which more dead load can relieve; and buckling, whose Cb can rise with a
 * load that changes the shape of the moment diagram. */
static void test_raising(void)
{
    static const SwDriver drivers[] = {
        {"deck.density", FLANGES " " TWIST " *terior.shear *.bearing.*"},
        {"deck.overhang", TWIST},
        {"construction-loads.machine", FLANGES " " TWIST " exterior.shear"},
        {"construction-loads.live", FLANGES " " TWIST " *terior.shear *terior.deck-tension"},
        {"construction-loads.rail", FLANGES " " TWIST},
        {"construction-loads.coping-forms", TWIST},
        {"construction-loads.walkway", TWIST},
        {"construction-loads.machine-offset", FLANGES " " TWIST},
        {"framing.skew-lateral-stress",
         "*terior.compression-* *terior.lateral-bending *terior.tension-yield"},
        {"wind.speed", "exterior.compression-* exterior.lateral-bending exterior.tension-yield"},
        {"wind.clearance",
         "exterior.compression-* exterior.lateral-bending exterior.tension-yield"},
        {"segment.stiffener-spacing", "*terior.shear"},
        {"bracket.spacing", "exterior.web-bending"},
        {0}};
    static const SwDriver on_the_system[] = {{"deck.overhang", "system.coping-drop"},
                                             {"deck.density", "system.buckling"},
                                             {"wind.speed", "system.lateral-bending"},
                                             {0}};
    sw_test_raising((SwTrials){.project = tight, .variations = 6, .quickly = TRUE}, drivers);
    sw_test_raising((SwTrials){.project = easy, .variations = 1}, on_the_system);

    /* The frames' worst case has wind in it only if the wind is strong and the machine light. */
    static const SwDriver on_the_frames[] = {{"wind.speed", "system.frame-*"}, {0}};
    g_autofree char *windy = sw_test_replace(
        easy, "'70 mph'/>", "'140 mph' pressure='100 psf'/><construction-loads machine='0 lb'/>");
    sw_test_raising((SwTrials){.project = windy, .variations = 1}, on_the_frames);
}

static void test_longer_panel(void)
{
    static const char *const ids[] = {"exterior.lateral-bending", "exterior.compression-buckling",
                                      "exterior.coping-drop", "system.coping-drop",
                                      "system.buckling"};
    g_autofree char *longer = sw_test_replace(easy, "<diaphragm at='30 ft'/>", "");
    g_autoptr(SwCalculation) before = sw_test_calculate(easy), after = sw_test_calculate(longer);
    for (size_t i = 0; i < G_N_ELEMENTS(ids); i++)
        g_assert_cmpfloat(sw_check_get_ratio(sw_test_check(after, ids[i])), >,
                          sw_check_get_ratio(sw_test_check(before, ids[i])));
}

/* A position that others must meet cannot change alone. The deck's strength counts in service, and
 * where no early strength is given; a bearing's length, where it has no stiffeners; and braced
 * splices, on curved girders. On so shallow a girder the least wind of 300 plf governs the
 * pressure. Between parallel supports, a position is the same on every girder. */
static void test_numbers_count(void)
{
    sw_test_numbers_count((SwTrials){.project = tight, .variations = 3, .quickly = TRUE},
                          "span.length segment.to pour.from wind.pressure deck.strength "
                          "bearings.length erection.braced-splices segment.on diaphragm.on");
}

static void assert_mirrored(const SwResults *one, const SwResults *other)
{
    g_assert_cmpuint(one->checks->len, ==, other->checks->len);
    for (guint i = 0; i < one->checks->len; i++) {
        const SwCheck *check = one->checks->pdata[i];
        double a = sw_check_get_ratio(check),
               b = sw_check_get_ratio(sw_results_find_check(other, check->id));
        if (a != b && !(fabs(a - b) <= 0.003 * a + 1e-6)) {
            g_test_message("%s: %g against %g", check->id, a, b);
            g_test_fail();
        }
    }
}

/* Seen from its other side, the skew changes sign and the last girder is the first. */
static SwCalculation *calculate_square_frames(guint32 seed, gboolean mirrored)
{
    g_autoptr(GRand) dice = g_rand_new_with_seed(seed);
    g_autoptr(GString) braces = g_string_new(NULL);
    int girders = g_rand_int_range(dice, 2, 6), skew = g_rand_int_range(dice, 10, 36);
    double shift = (girders - 1) * 8 * tan(skew * SW_DEGREE);
    for (int x = (int)shift + g_rand_int_range(dice, 2, 12); x < 108;
         x += g_rand_int_range(dice, 12, 24))
        g_string_append_printf(braces, "<diaphragm at='%s ft'/>",
                               sw_format_fixed(mirrored ? x - shift : x, 6).text);
    return sw_test_calculate_bridge(
        "<span length='60 ft'/><span length='50 ft'/><framing girders='%d' spacing='8 ft' skew='%d "
        "deg'/>"
        "<segment to='110 ft' " PLATES
        "/><deck thickness='8 in' overhang='3 ft'/>%s<cross-frames " FRAMES
        " layout='square'/><in-service/>",
        girders, mirrored ? -skew : skew, braces->str);
}

static void test_left_to_right(void)
{
    for (guint32 seed = 1; seed <= (g_test_thorough() ? 40 : 3); seed++) {
        g_autoptr(SwCalculation) one = calculate_square_frames(seed, FALSE),
                                 other = calculate_square_frames(seed, TRUE);
        sw_test_evaluate_steps(one->results[0]);
        sw_test_assert_covered(one);
        assert_mirrored(one->results[0], other->results[0]);
    }
}

static SwCalculation *calculate_edited(const char *part, const char *replacement)
{
    g_autofree char *project = sw_test_replace(easy, part, replacement);
    SwCalculation *found = sw_test_calculate(project);
    sw_test_evaluate_steps(found->results[0]);
    sw_test_assert_covered(found);
    return found;
}

static void test_gaps(void)
{
    static const char *const edits[][3] = {
        {"cross-frames", "<cross-frames " FRAMES "/>", ""},
        {"frame-members", "chord='L8x8x3/4'", "chord-area='3 in2'"},
        {"bearings", "<bearings length='12 in' stiffener-width='7 in' stiffener-thickness='1 in'/>",
         ""},
        {"erection", "<erection anchored-girders='1'/>", ""},
        {"curvature", "<erection ", "<erection curved='true' "},

        {"frame-live-load", "skew='0 deg'", "skew='21 deg'"},
        {"unpoured-deck", "<wind", "<pour from='0 ft' to='50 ft'/><wind"},
        {"web-depth-change", "<segment ",
         "<segment to='9 ft' " SECTION(16, 1, 36, 0.5, 16, 1) "/><segment "},
    };
    g_autoptr(SwCalculation) whole = sw_test_calculate(easy);
    for (size_t i = 0; i < G_N_ELEMENTS(edits); i++) {
        g_autoptr(SwCalculation) found = calculate_edited(edits[i][1], edits[i][2]);
        g_assert_false(sw_test_has_gap(whole, edits[i][0]));
        g_assert_true(sw_test_has_gap(found, edits[i][0]));
    }

    /* With the cross-frames described, the girder system gives the stress from skew. */
    g_autofree char *skewed = sw_test_replace(easy, "skew='0 deg'", "skew='-21 deg'"),
                    *unframed = sw_test_replace(skewed, "<cross-frames " FRAMES "/>", "");
    g_autoptr(SwCalculation) with = sw_test_calculate(skewed),
                             without = sw_test_calculate(unframed);
    g_assert_false(sw_test_has_gap(with, "skew-stress"));
    g_assert_true(sw_test_has_gap(without, "skew-stress"));
}

static double look_up(const SwCalculation *found, const char *id, const char *symbol)
{
    return sw_sheet_look_up(sw_test_check(found, id)->sheet, symbol);
}

/* LRFD 6.7.3 and 6.10.1.3, by hand. */
static void test_web_limits(void)
{
    g_autoptr(SwCalculation) thin = calculate_edited(PLATES, SECTION(16, 1, 30, 0.25, 16, 1)),
                             strong = calculate_edited(
                                 PLATES,
                                 SECTION(16, 1, 30, 0.75, 16, 1) " grade='36' web-grade='HPS70W'"),
                             weak =
                                 calculate_edited(PLATES, PLATES " grade='HPS70W' web-grade='36'");
    sw_assert_within(sw_check_get_ratio(sw_test_check(thin, "exterior.proportions")), 1.25, 1e-9);
    sw_assert_within(sw_test_check(strong, "exterior.shear")->capacity, 0.58 * 1.2 * 36 * 30 * 0.75,
                     1e-9);
    sw_assert_holds(sw_test_check(strong, "exterior.shear")->unconfirmed, "6.10.1.3");
    sw_assert_within(sw_check_get_ratio(sw_test_check(weak, "exterior.proportions")), 0.7 * 70 / 36,
                     1e-9);
}

/* Statics of a simple span of 60 ft: w L²/8, and a central patch of c, w c (2 L - c)/8. */
static void test_single_panel(void)
{
    g_autofree char *stout = sw_test_replace(easy, PLATES, SECTION(30, 2, 42, 0.75, 30, 2)),
                    *project = sw_test_replace(
                        stout,
                        "<diaphragm at='15 ft'/><diaphragm at='30 ft'/><diaphragm at='45 ft'/>",
                        "");
    g_autoptr(SwCalculation) found = sw_test_calculate(project);
    const char *id = "exterior.lateral-bending";
    sw_test_evaluate_steps(found->results[0]);
    sw_assert_within(look_up(found, id, "K_c"), 720.0 * 720 / 8, 1e-9);
    sw_assert_within(look_up(found, id, "K_m"), 120.0 * (1440 - 120) / 8, 1e-4);
    sw_assert_within(look_up(found, id, "M_wind"),
                     look_up(found, id, "w_f") * 720 * 720 * (1.0 / 8 + 1.0 / 32), 1e-9);
}

/* The shares of the windward girder's drag, summed by hand. The girders are 44 in deep. */
static void test_sheltered_girders(void)
{
    static const struct {
        const char *framing;
        double sum;
    } units[] = {{"girders='2' spacing='8 ft'", 1},
                 {"girders='4' spacing='8 ft'", 1.5},
                 {"girders='4' spacing='11.5 ft'", 2},
                 {"girders='7' spacing='8 ft'", 2.75}};
    g_autofree char *tenth = sw_test_replace(easy, "indot", "lrfd-10"),
                    *gusty = sw_test_replace(tenth, "speed='70 mph'", "gust='160 mph'");
    for (size_t i = 0; i < G_N_ELEMENTS(units); i++) {
        g_autofree char *project =
            sw_test_replace(gusty, "girders='4' spacing='8 ft'", units[i].framing);
        g_autoptr(SwCalculation) found = sw_test_calculate_quickly(project);
        sw_assert_within(look_up(found, "exterior.lateral-bending", "k_w"), units[i].sum, 1e-9);
    }
}

static void test_other_practice_is_named(void)
{
    g_autofree char *deep = sw_test_replace(easy, PLATES, SECTION(16, 1, 84, 0.625, 16, 1)),
                    *stormy = sw_test_replace(deep, "'70 mph'", "'185 mph'");
    g_autoptr(SwCalculation)
        calm = sw_test_calculate(easy),
        windy = sw_test_calculate(stormy),
        halved = calculate_edited(
            "<diaphragm at='15 ft'/><diaphragm at='30 ft'/><diaphragm at='45 ft'/>",
            "<diaphragm at='30 ft'/><construction-loads machine='12000 lb'/>");
    g_assert_cmpuint(calm->results[0]->warnings->len, ==, 0);
    g_assert_cmpint(sw_calculation_get_status(windy), ==, SW_STATUS_PASS);
    g_assert_true(sw_test_warns(windy, "50 psf"));
    g_assert_true(sw_test_warns(halved, "only two panels"));
}

static void test_unused_inputs(void)
{
    static const char *const edits[][3] = {
        {"Bracket spacing", "<wind", "<bracket spacing='3 ft'/><wind"},
        {"Gust reduction", "<wind", "<wind reduction='0.8'"},
        {"Strength before next pour", "<deck ", "<deck early-strength='3 ksi' "},
        {"deck steel is not used", "<wind",
         "<deck-steel from='0 ft' to='9 ft' area='8 in2' depth='3 in'/><wind"},
        {"Connection plate width", FRAMES,
         FRAMES " connection-width='5 in' connection-thickness='0.5 in'"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(edits); i++) {
        g_autoptr(SwCalculation) found = calculate_edited(edits[i][1], edits[i][2]);
        g_assert_true(sw_test_warns(found, edits[i][0]));
    }
}

/* Ec = 33,000 × 0.110^1.5 × √4 = 2408 ksi. */
static void test_lightweight_modular_ratio(void)
{
    g_autofree char *project = sw_test_replace(tight, "modular-ratio='9'", "density='110 pcf'");
    g_autoptr(SwCalculation) found = sw_test_calculate_quickly(project);
    sw_assert_within(look_up(found, "interior.deck-tension", "n"), 29000 / 2408.0, 1e-3);
}

/* After Yura, "Fundamentals of Beam Bracing": 6.49 in of web above and below a W24x68, with h
 * = 36.69 in. Each is 3.3 E/hi (h/hi)² (1.5 hi tw³ + ts bs³)/12 = 417,500 kip-in/rad. */
static void test_web_distortion(void)
{
    g_autofree char *bare =
        sw_test_replace(tight, "connection-width='3 in' connection-thickness='0.375 in'", "");
    g_autoptr(SwCalculation) plated = sw_test_calculate_quickly(tight),
                             unplated = sw_test_calculate_quickly(bare);
    sw_assert_within(look_up(plated, "stability-bracing", "beta_sec"), 417500.0 / 2, 0.002);
    g_assert_false(sw_test_has_gap(plated, "connection-plates"));
    g_assert_true(sw_test_has_gap(unplated, "connection-plates"));
}

/* A chord of 96 in. l/rx = 96/1.23 = 78.05, so Kl/r = 130.5, Pe = 48.04 kip and Po = 103.0 kip, and
 * Pr = 0.95 × 0.658^(Po/Pe) Po = 39.89 kip. Rupture: 0.8 × 58 × (2.86 - 0.375) × 0.6 = 69.18 kip.
 */
static void test_angles(void)
{
    g_autofree char *tenth = sw_test_replace(easy, "indot", "lrfd-10"),
                    *project = sw_test_replace(tenth, "chord='L8x8x3/4'", "chord='L4x4x3/8'");
    g_autoptr(SwCalculation) found = sw_test_calculate(project);
    sw_test_evaluate_steps(found->results[0]);
    sw_assert_within(sw_test_check(found, "system.frame-compression")->capacity, 39.89, 0.001);
    sw_assert_within(sw_test_check(found, "system.frame-tension")->capacity, 69.18, 0.001);
    sw_assert_within(sw_test_check(found, "system.frame-slenderness")->demand, 96 / 0.779, 1e-6);
    sw_assert_within(look_up(found, "system.frame-compression", "M_br"),
                     sw_test_value(found, "stability-bracing.moment", ""), 1e-9);
}

/* By hand, with the equations F2-5 and F2-6 of AISC's Specification for Structural Steel Buildings,
 * from ry = 0.901, rts = 1.13 and ho = 14.4 in. */
static void test_channel(void)
{
    g_autoptr(SwCalculation) found = calculate_edited(FRAMES, "type='beam' shape='C15x33.9'");
    sw_assert_within(look_up(found, "system.diaphragm-flexure", "L_p"), 45.01, 0.005);
    sw_assert_within(look_up(found, "system.diaphragm-flexure", "L_r"), 173.8, 0.005);
}

/* Square frames between sharply skewed girders carry the load to the obtuse corners. No line girder
 * of a simple span can lift. */
static void test_acute_corner_lifts(void)
{
    g_autoptr(SwCalculation) found = sw_test_calculate_bridge(
        "<span length='100 ft'/><framing girders='6' spacing='10 ft' skew='70 deg'/><segment "
        "to='100 ft' " PLATES "/><deck thickness='8 in' overhang='1 ft'/>"
        "<diaphragm at='30 ft'/><diaphragm at='50 ft'/><diaphragm at='70 ft'/><diaphragm at='90 "
        "ft'/><cross-frames " FRAMES " layout='square'/>");
    sw_test_evaluate_steps(found->results[0]);
    g_assert_cmpfloat(sw_check_get_ratio(sw_test_check(found, "exterior.uplift")), ==, 0);
    g_assert_cmpint(sw_check_get_status(sw_test_check(found, "system.uplift")), ==, SW_STATUS_FAIL);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_data_func("/pours/lone-failures", &sw_pours_coverage, test_lone_failures);
    g_test_add_data_func("/pours/lone-failures-of-diaphragms", &sw_diaphragms_coverage,
                         test_lone_failures);
    g_test_add_func("/pours/leaving-out", test_leaving_out);
    g_test_add_func("/pours/raising", test_raising);
    g_test_add_func("/pours/longer-panel", test_longer_panel);
    g_test_add_func("/pours/numbers-count", test_numbers_count);
    g_test_add_func("/pours/left-to-right", test_left_to_right);
    g_test_add_func("/pours/gaps", test_gaps);
    g_test_add_func("/pours/web-limits", test_web_limits);
    g_test_add_func("/pours/single-panel", test_single_panel);
    g_test_add_func("/pours/sheltered-girders", test_sheltered_girders);
    g_test_add_func("/pours/other-practice-is-named", test_other_practice_is_named);
    g_test_add_func("/pours/unused-inputs", test_unused_inputs);
    g_test_add_func("/pours/lightweight-modular-ratio", test_lightweight_modular_ratio);
    g_test_add_func("/pours/web-distortion", test_web_distortion);
    g_test_add_func("/pours/angles", test_angles);
    g_test_add_func("/pours/channel", test_channel);
    g_test_add_func("/pours/acute-corner-lifts", test_acute_corner_lifts);
    return g_test_run();
}
