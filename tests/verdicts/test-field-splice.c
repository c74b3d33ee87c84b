/* The verdicts of a field splice. Expected values are worked here, unless a source is named. */
#include "drawing/sw-figure.h"
#include "items/field-splice/sw-field-splice.h"
#include "mechanics/sw-shapes.h"
#include "support/sw-verdict-test.h"

#define CLOSE 1e-9

#define PLATES                                                                         \
    "top-width='16 in' top-thickness='1 in' web-depth='48 in' web-thickness='0.5 in' " \
    "bottom-width='16 in' bottom-thickness='1 in'"
#define JOINT "<left " PLATES "/><right " PLATES "/>"
#define LIGHT_LOADS                                                            \
    "<moments dc1='80 kip-ft' live-positive='10 kip-ft' casting='50 kip-ft'/>" \
    "<shears dc1='15 kip' live-positive='3 kip' casting='10 kip'/>"
#define LOADS                                                                          \
    "<slab thickness='8 in' haunch='1 in' width='8 ft'/><moments dc1='200 kip-ft' "    \
    "dc2='50 kip-ft' dw='50 kip-ft' live-positive='1700 kip-ft' live-negative='-1700 " \
    "kip-ft' casting='1900 kip-ft'/><shears dc1='90 kip' dc2='10 kip' dw='10 kip' "    \
    "live-positive='20 kip' live-negative='-150 kip' casting='60 kip'/>"
#define TOP_SIZES \
    "outer-thickness='0.625 in' inner-width='7 in' inner-thickness='0.6875 in' rows='4'"
#define TYPED_PARTS                                                                        \
    "<bolts flange-lines='4' edge='1.5 in' end='1.5 in'/><top-plates " TOP_SIZES           \
    "/><bottom-plates outer-width='16 in' outer-thickness='0.6875 in' inner-width='7 in' " \
    "inner-thickness='0.75 in' gauge='4 in' rows='7'/><web-plates thickness='0.375 in' "   \
    "clearance='3 in' lines='2' rows='10'/>"
#define PROJECT(elements) \
    "<spanwise format='1'><field-splice id='s'>" elements "</field-splice></spanwise>"

static const char typed[] = PROJECT(JOINT LOADS TYPED_PARTS), designed[] = PROJECT(JOINT LOADS);

/* A 7/8 in A325 bolt in double shear, its threads excluded. */
static const double bolt = 0.8 * 0.56 * G_PI * 0.875 * 0.875 / 4 * 120 * 2;

static SwOutcome outcome_of(const SwCalculation *found, const char *id)
{
    return sw_check_get_outcome(sw_test_check(found, id));
}

static SwCalculation *edit(const char *project, const char *part, const char *replacement)
{
    g_autofree char *text = sw_test_replace(project, part, replacement);
    SwCalculation *found = sw_test_calculate(text);
    sw_test_evaluate_steps(found->results[0]);
    return found;
}

static void assert_complete_pass(const SwCalculation *found, const char *what)
{
    const GPtrArray *checks = found->results[0]->checks;
    for (guint i = 0; i < checks->len; i++)
        if (sw_check_get_outcome(checks->pdata[i]) > SW_OUTCOME_PASS)
            g_test_fail_printf("%s: %s does not pass", what, ((SwCheck *)checks->pdata[i])->id);
}

/* A size that is left out is designed, and so is no longer the size that failed. A plate with no
 * grade of its own has its section's. With no slab the girder is not composite. */
static void test_leaving_out(void)
{
    sw_test_leaving_out((SwTrials){.project = typed, .variations = 40}, "bolts* *-plates* *-grade");
    g_autofree char *narrow = sw_test_replace(typed, "width='8 ft'", "width='1 ft'");
    sw_test_leaving_out((SwTrials){.project = narrow}, "bolts* *-plates* slab");
}

/* The dead moments sag, so they relieve a hogging moment that may govern: only the live ones are
 * raised. The same goes for the dead shears. */
static void test_raising(void)
{
    static const SwDriver drivers[] = {
        {"moments.live-positive", "web.* slab"},
        {"moments.live-negative", "web.*"},
        {"moments.casting", "web.casting-slip"},
        {"shears.live-positive", "web.*"},
        {"shears.live-negative", "web.*"},
        {"shears.casting", "web.casting-slip"},
        {"bolts.pitch", "sealing"},
        {0},
    };
    sw_test_raising((SwTrials){.project = typed, .variations = 40}, drivers);
}

static void test_numbers_count(void)
{
    /* A bolt has only its sizes in eighths, which a factor misses; see test_large_bolts(). */
    g_autofree char *roomy =
        sw_test_replace(typed, "'7 in' inner-thickness='0.75", "'6.5 in' inner-thickness='0.75");
    sw_test_numbers_count((SwTrials){.project = roomy, .variations = 20}, "bolts.diameter");
}

#define CLOSE_LINES "outer-thickness='0.75 in' inner-thickness='0.8125 in' gauge='2.75 in' rows='3'"

static void test_lone_failures(void)
{
    static const SwLoneFailure failures[] = {
        {"plate-thickness", {"thickness='0.375 in'", "thickness='0.25 in'"}, NULL},
        {"bolt-size",
         {"<bolts", "<bolts diameter='5/8 in'", "rows='4'", "rows='8'", "rows='7'", "rows='12'"},
         NULL},
        {"spacing", {"<bolts", "<bolts pitch='2.5 in'"}, NULL},
        {"sealing", {"rows='10'", "rows='8'"}, NULL},
        {"edge-distance",
         {"end='1.5 in'", "end='1.1 in' gap='1 in'", "rows='10'", "rows='13'"},
         NULL},
        /* Bearing takes each bolt at no more than its shear. */
        {"bolt-shear",
         {"<bolts", "<bolts flange-threads='true'", "rows='4'", "rows='3'", "casting='1900",
          "casting='100", "'-1700 ", "'-700 "},
         "bearing"},
        {"slip", {"<bolts", "<bolts surface='C'", "casting='1900", "casting='100"}, NULL},
        {"casting-slip", {"casting='60 kip'", "casting='600 kip'"}, NULL},
        {"bearing",
         {"end='1.5 in'", "end='1.125 in'", "rows='4'", "rows='3'", "casting='1900",
          "casting='100"},
         NULL},
        {"block-shear",
         {"edge='1.5 in'", "edge='1.75 in'", TOP_SIZES, CLOSE_LINES, "casting='1900",
          "casting='100", "gauge='4 in'", ""},
         NULL},
        {"plate-tension",
         {TOP_SIZES, "outer-thickness='0.4375 in' inner-thickness='0.5 in' "
                     "rows='4'"},
         NULL},
        {"plate-shear",
         {"thickness='0.375 in'", "thickness='0.3125 in'", "rows='10'", "rows='16'", "dc1='90 kip'",
          "dc1='480 kip'"},
         NULL},
        {"geometry", {"web-depth='48 in'", "web-depth='49 in'"}, NULL},
        {"slab", {"width='8 ft'", "width='1 ft'"}, NULL},
        {0},
    };
    sw_test_lone_failures(&sw_field_splice_coverage, typed, failures);
}

#define HEAVIER                                                                        \
    "top-width='18 in' top-thickness='1.5 in' web-depth='48 in' web-thickness='1 in' " \
    "bottom-width='20 in' bottom-thickness='0.75 in' bottom-grade='HPS70W' "           \
    "stiffener-spacing='6 ft'"

static void test_mirror(void)
{
    g_autoptr(SwCalculation) one =
        sw_test_calculate_item("field-splice", "<left " PLATES "/><right " HEAVIER "/>" LOADS);
    g_autoptr(SwCalculation) other =
        sw_test_calculate_item("field-splice", "<left " HEAVIER "/><right " PLATES "/>" LOADS);
    const GPtrArray *checks = one->results[0]->checks;
    for (guint i = 0; i < checks->len; i++) {
        const SwCheck *check = checks->pdata[i];
        sw_assert_within(sw_check_get_ratio(sw_test_check(other, check->id)),
                         sw_check_get_ratio(check), CLOSE);
    }
    g_assert_cmpfloat(sw_test_value(one, "top.filler", "in"), ==, 0.5);
    g_assert_cmpfloat(sw_test_value(one, "bottom.filler", "in"), ==, 0.25);
    g_assert_cmpfloat(sw_test_value(one, "web.filler", "in"), ==, 0.25);
}

/* The flanges' couple and the web's force return the factored moment. Hogging, half of the web's
 * force acts at each quarter of its depth; sagging, the slab balances it all. */
static void test_equilibrium(void)
{
    g_autoptr(SwCalculation) hogging =
        sw_test_calculate_item("field-splice", JOINT "<moments dc1='-3000 kip-ft'/><shears/>");
    g_autoptr(SwCalculation) sagging = sw_test_calculate_item(
        "field-splice", JOINT "<slab thickness='8 in' haunch='1 in' width='8 ft'/><moments "
                              "dc1='3000 kip-ft'/><shears/>");
    double moment = 1.25 * 3000 * 12, web = sw_test_value(hogging, "web.horizontal-force", "kip");
    sw_assert_within(sw_test_value(hogging, "top.force", "kip") * 49 + web / 2 * 24, moment, CLOSE);
    sw_assert_within(sw_test_check(hogging, "web.plate-tension")->demand, web, CLOSE);

    double flange = sw_test_value(sagging, "bottom.force", "kip");
    web = sw_test_value(sagging, "web.horizontal-force", "kip");
    sw_assert_within(flange * 54.5 + web * 30, moment, CLOSE);
    sw_assert_within(sw_test_check(sagging, "slab")->demand, flange + web, CLOSE);
}

/* The first worked design in the tests of CivilPy prints these three. */
static void test_published_design(void)
{
    g_autofree char *plain = sw_test_read("cases/field-splice.spanwise");
    g_autoptr(SwCalculation) found =
        edit(plain, "haunch=\"2.5 in\"/>",
             "haunch='2.5 in' width='144 in'/><bolts edge='2 in' end='1.5 in' gap='0.75 in'/>"
             "<top-plates outer-thickness='0.625 in' inner-thickness='0.6875 in' rows='3'/>");
    sw_assert_within(sw_test_check(found, "top.block-shear")->capacity, 737.45, 1e-4);
    sw_assert_within(sw_test_check(found, "slab")->capacity, 4406.4, 1e-5);
    g_assert_cmpfloat(sw_test_value(found, "top.web-gauge", "in"), ==, 6);
}

/* At 1 1/8 in an end bolt tears out at 44.1 kip, so 12 bolts fall short of 720.3 kip. */
static void test_short_end_fails(void)
{
    g_autoptr(SwCalculation) found =
        sw_test_calculate_item("field-splice", JOINT LIGHT_LOADS "<bolts edge='1.125 in'/>");
    sw_assert_within(sw_test_check(found, "top.bearing")->capacity, 4 * (44.1 + 2 * bolt), CLOSE);
    g_assert_cmpint(sw_check_get_status(sw_test_check(found, "top.bearing")), ==, SW_STATUS_FAIL);
    g_assert_true(sw_test_warns(found, "Lengthen it"));
}

static void test_end_follows_edge(void)
{
    g_autoptr(SwCalculation) both = edit(typed, "edge='1.5 in' end='1.5 in'", "edge='1.25 in'");
    g_autoptr(SwCalculation) apart = edit(typed, "edge='1.5 in'", "edge='1.25 in'");
    sw_assert_within(sw_test_check(both, "top.bearing")->capacity,
                     4 * (0.8 * 70 * 1.2 * (1.25 - 15.0 / 32) + 3 * bolt), CLOSE);
    sw_assert_within(sw_test_check(apart, "top.bearing")->capacity, 16 * bolt, CLOSE);
    g_assert_cmpfloat(sw_test_value(apart, "top.gauge", "in"), ==, 7 - 2 * 1.25);
}

typedef struct {
    const char *part, *replacement, *check;
    double ratio;
} Distance;

/* Each distance in turn is the one that breaks its rule. */
static void test_every_distance(void)
{
    static const Distance distances[] = {
        /* Across the web: 16 − 2 × (1.5 + 2.75), on an 11/16 in outer plate. */
        {"gauge='4 in'", "gauge='2.75 in'", "sealing", 7.5 / 6.75},
        /* Across the joint, on the 3/8 in web plates. */
        {"end='1.5 in'", "end='2.5 in' gap='1 in'", "sealing", 6 / 5.5},
        {"end='1.5 in'", "end='1.125 in' gap='0 in'", "spacing", 2.625 / 2.25},
        {"gauge='4 in'", "gauge='2.5 in'", "spacing", 2.625 / 2.5},
        /* The inner plate's edge beside the web is 7 − 1.5 − 4.5. */
        {"gauge='4 in'", "gauge='4.5 in'", "edge-distance", 1.125 / 1},
        {"end='1.5 in'", "end='3.5 in'", "edge-distance", 3.5 / (8 * 0.375)},
        /* The web plates would run into the 3/4 in inner plates. */
        {"clearance='3 in'", "clearance='2 in'", "geometry", (1.5 + 0.75) / 2},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(distances); i++) {
        g_autoptr(SwCalculation) found = edit(typed, distances[i].part, distances[i].replacement);
        sw_assert_within(sw_check_get_ratio(sw_test_check(found, distances[i].check)),
                         distances[i].ratio, CLOSE);
    }
    g_autoptr(SwCalculation) missing = edit(typed, "gauge='4 in'", "gauge='6 in'");
    g_assert_cmpint(outcome_of(missing, "edge-distance"), ==, SW_OUTCOME_FAIL);
    g_autoptr(SwCalculation) idle = edit(typed, "flange-lines='4'", "flange-lines='2'");
    g_assert_true(sw_test_warns(idle, "gauge is not used"));
}

/* A 1 in bolt has a 1 1/8 in hole, and a galvanized surface creeps. */
static void test_large_bolts(void)
{
    g_autoptr(SwCalculation) found = edit(typed, "<bolts", "<bolts diameter='1 in' surface='C'");
    sw_assert_within(sw_test_value(found, "top.force", "kip"), 0.84 * 70 * (16 - 4 * 1.125), CLOSE);
    sw_assert_within(sw_test_check(found, "web.slip")->capacity, 20 * 0.8 * 0.3 * 2 * 51, CLOSE);
}

static void test_slab_without_width(void)
{
    g_autoptr(SwCalculation) relied_on = edit(designed, " width='8 ft'", "");
    g_autoptr(SwCalculation) idle =
        sw_test_calculate_item("field-splice", JOINT "<slab thickness='8 in'/>" LIGHT_LOADS);
    g_assert_true(sw_test_has_gap(relied_on, "slab"));
    g_assert_cmpint(outcome_of(idle, "slab"), ==, SW_OUTCOME_NOT_APPLICABLE);
}

static void assert_designs(const char *section)
{
    g_autofree char *text =
        g_strdup_printf(PROJECT("<left %s/><right %s/>" LIGHT_LOADS), section, section);
    g_autoptr(SwCalculation) found = sw_test_calculate(text);
    assert_complete_pass(found, section);
}

/* Whatever the flange, a splice with nothing typed passes its own checks. */
static void test_designs_pass(void)
{
    static const double thicknesses[] = {0.75, 1.5, 3};
    for (int width = 12; width <= 36; width++) {
        for (size_t i = 0; i < G_N_ELEMENTS(thicknesses); i++) {
            SwText t = sw_format_quantity(thicknesses[i], "in");
            g_autofree char *section = g_strdup_printf(
                "top-width='%d in' top-thickness='%s' web-depth='72 in' web-thickness='0.625 in' "
                "bottom-width='%d in' bottom-thickness='%s'",
                width, t.text, width, t.text);
            assert_designs(section);
        }
    }
    for (const SwShape *shape = sw_shapes; shape->name; shape++)
        if (shape->depth >= 24 && shape->weight <= 330)
            assert_designs(sw_format_printf("shape='%s'", shape->name).text);
}

static void test_shapes_of_one_family_fit(void)
{
    g_autoptr(SwCalculation) alike = sw_test_calculate_item(
        "field-splice", "<left shape='W36x135'/><right shape='W36x210'/>" LIGHT_LOADS);
    g_autoptr(SwCalculation) unlike = sw_test_calculate_item(
        "field-splice", "<left shape='W36x135'/><right shape='W33x130'/>" LIGHT_LOADS);
    assert_complete_pass(alike, "two W36 shapes");
    g_assert_cmpint(outcome_of(unlike, "geometry"), ==, SW_OUTCOME_FAIL);
}

static guint count_labels(const char *right)
{
    g_autoptr(SwCalculation) found =
        sw_test_calculate_item("field-splice", "<left " PLATES "/><right %s/>" LIGHT_LOADS, right);
    const SwSnapshotItem *item = &found->snapshot->items.at[0];
    const SwFigure *figure = sw_figures_of(item->kind);
    PangoContext *context = pango_font_map_create_context(pango_cairo_font_map_get_default());
    cairo_surface_t *surface = cairo_recording_surface_create(CAIRO_CONTENT_COLOR, NULL);
    cairo_t *cr = cairo_create(surface);
    SwView view = {0};
    SwCanvas canvas = {0};
    sw_canvas_init(&canvas, cr, context, SW_THEME_PAPER, SW_FIGURE_PAPER_WIDTH,
                   figure->paper_height);
    figure->draw(&canvas,
                 &(SwScene){.input = item->input, .results = found->results[0], .view = &view});
    guint labels = canvas.labels->len;
    g_assert_cmpuint(canvas.collisions, ==, 0);
    sw_canvas_clear(&canvas);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    g_object_unref(context);
    return labels;
}

/* A line for each flange's filler, and one for the web's two. */
static void test_fillers_are_listed(void)
{
    g_assert_cmpuint(count_labels(HEAVIER), ==, count_labels(PLATES) + 3);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_set_nonfatal_assertions();
    g_test_add_func("/field-splice/leaving-out", test_leaving_out);
    g_test_add_func("/field-splice/raising", test_raising);
    g_test_add_func("/field-splice/numbers-count", test_numbers_count);
    g_test_add_func("/field-splice/lone-failures", test_lone_failures);
    g_test_add_func("/field-splice/mirror", test_mirror);
    g_test_add_func("/field-splice/equilibrium", test_equilibrium);
    g_test_add_func("/field-splice/published-design", test_published_design);
    g_test_add_func("/field-splice/short-end-fails", test_short_end_fails);
    g_test_add_func("/field-splice/end-follows-edge", test_end_follows_edge);
    g_test_add_func("/field-splice/every-distance", test_every_distance);
    g_test_add_func("/field-splice/large-bolts", test_large_bolts);
    g_test_add_func("/field-splice/slab-without-width", test_slab_without_width);
    g_test_add_func("/field-splice/designs-pass", test_designs_pass);
    g_test_add_func("/field-splice/shapes-of-one-family-fit", test_shapes_of_one_family_fit);
    g_test_add_func("/field-splice/fillers-are-listed", test_fillers_are_listed);
    return g_test_run();
}
