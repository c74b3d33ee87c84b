/* No label of a drawing overlaps another or is cut off, from one span to twenty and from two
 * girders to twenty, at the sizes that a 1280 × 720 window and a sheet give it. On a general
 * framing the drawings offer every part to the pointer, and show what the checks found. */
#include "drawing/steel/sw-bridge-samples.h"
#include "items/steel-bridge/results/sw-panel-ratios.h"
#include "items/steel-bridge/results/sw-twist-diagram.h"
#include "items/steel-bridge/sw-steel-bridge.h"
#include "support/sw-test.h"

#define PLATES(depth)                                                                         \
    "top-width='16 in' top-thickness='1 in' web-depth='" depth "' web-thickness='0.5625 in' " \
    "bottom-width='18 in' bottom-thickness='1.25 in'"
#define X_FRAMES "<cross-frames type='x' chord='L4x4x3/8' diagonal='L4x4x3/8' layout='square'/>"

/* One phase of a wider bridge: two skews, unequal bays, a deeper fascia girder and unlike edges. */
static const char phase[] =
    "<span length='105 ft'/><framing girders='4' spacing='9.5 ft' skew='10 deg'/>"
    "<bay number='2' spacing='7.5 ft'/><support number='2' skew='30 deg'/>"
    "<segment girders='1' to='25 ft' " PLATES(
        "52 in") "/>"
                 "<segment girders='1' to='105 ft' " PLATES(
                     "54 in") "/>"
                              "<segment to='105 ft' " PLATES(
                                  "46 in") "/>"
                                           "<deck thickness='8 in' overhang='1.5 ft'/><edge "
                                           "side='right' overhang='4 ft'/>"
                                           "<edge side='left' walkway-width='0 ft' "
                                           "screed='girder'/>"
                                           "<diaphragm at='26 ft'/><diaphragm at='52 "
                                           "ft'/><diaphragm at='78 ft'/>"
                                           "<pour from='0 ft' to='60 ft'/><pour from='105 ft' "
                                           "to='60 ft'/>"
                                           "<in-service roadway-width='28 ft'/>" X_FRAMES;

/* Lean-on and staggered frames, a temporary brace, and a support that is bare in one bay. */
static const char lean_on[] =
    "<span length='110 ft'/><framing girders='5' spacing='9 ft' skew='-30 deg'/>"
    "<support number='2' bays='1 2 4'/><segment to='110 ft' " PLATES(
        "48 in") "/>"
                 "<deck thickness='8 in' overhang='3 ft'/>"
                 "<diaphragm at='20 ft' bays='1' struts='2-4'/><diaphragm at='45 ft' bays='2' "
                 "struts='1 3 4'/>"
                 "<diaphragm at='70 ft' bays='1 2'/><diaphragm at='92 ft' on='4' bays='3 4'/>"
                 "<diaphragm at='88 ft' bays='1' temporary='true'/>" X_FRAMES;

static const SwRect form_page = {.width = 735, .height = 580},
                    whole_page = {.width = 1080, .height = 520};

static const SwFigure *find_figure(const char *name)
{
    return sw_figure_find(&sw_steel_bridge_kind, name);
}

/* Returns its spots. */
static GArray *draw(const SwFigure *figure, SwScene scene, SwTheme theme, SwRect size,
                    const char *name)
{
    PangoContext *context = pango_font_map_create_context(pango_cairo_font_map_get_default());
    g_autoptr(PangoFontDescription) font = pango_font_description_from_string(
        theme == SW_THEME_PAPER ? "Liberation Sans" : "DejaVu Sans");
    cairo_surface_t *surface = cairo_recording_surface_create(CAIRO_CONTENT_COLOR, NULL);
    cairo_t *cr = cairo_create(surface);
    g_auto(SwSamples) samples = sw_figure_sample(figure, scene.results, scene.view);
    g_auto(SwCanvas) canvas = {0};
    pango_context_set_font_description(context, font);
    sw_canvas_init(&canvas, cr, context, theme, size.width, size.height);
    scene.samples = samples.data;
    figure->draw(&canvas, &scene);
    g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
    if (canvas.collisions > 0) {
        g_test_message("%s, %s of girder %u at %g × %g: %u labels collide", name, figure->name,
                       scene.view->girder, size.width, size.height, canvas.collisions);
        g_test_fail();
    }
    g_object_unref(context);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    return g_array_ref(canvas.spots);
}

static void draw_on_screen(const SwFigure *figure, SwScene scene, const char *name)
{
    gboolean wide =
        figure->use == SW_FIGURE_READS_OUT || figure->draw == find_figure("twist")->draw;
    g_array_unref(draw(figure, scene, SW_THEME_LIGHT, wide ? whole_page : form_page, name));
}

static void draw_on_paper(const SwFigure *figure, SwScene scene, const char *name)
{
    g_autoptr(GArray) prints = sw_figure_list_prints(figure, scene.input);
    for (guint i = 0; i < prints->len; i++) {
        const SwPrint *print = &g_array_index(prints, SwPrint, i);
        const SwView view = {.girder = print->girder};
        scene.view = &view;
        g_array_unref(draw(figure, scene, SW_THEME_PAPER,
                           (SwRect){.width = SW_FIGURE_PAPER_WIDTH, .height = print->height},
                           name));
    }
}

static SwScene make_scene(const SwCalculation *calculation, guint item, const SwView *view)
{
    return (SwScene){.input = calculation->snapshot->items.at[item].input,
                     .results = calculation->results[item],
                     .view = view};
}

static void draw_all(const SwCalculation *calculation, const char *name)
{
    const SwView view = {0};
    for (guint i = 0; i < calculation->snapshot->items.n; i++) {
        const SwFigure *figure = sw_figures_of(calculation->snapshot->items.at[i].kind);
        for (; figure->name; figure++) {
            draw_on_paper(figure, make_scene(calculation, i, &view), name);
            draw_on_screen(figure, make_scene(calculation, i, &view), name);
        }
    }
}

static void test_cases(void)
{
    for (const char *const *name = sw_test_cases; *name; name++) {
        /* The girder system of ten spans is slow, and the window's tests draw it. */
        g_autofree char *project = sw_test_read("cases/%s.spanwise", *name);
        g_autoptr(SwCalculation) calculation = g_str_equal(*name, "ten-span")
                                                   ? sw_test_calculate_quickly(project)
                                                   : sw_test_calculate(project);
        draw_all(calculation, *name);
    }
}

static void test_sizes(void)
{
    static const int sizes[][2] = {{1, 2}, {1, 20}, {2, 3}, {3, 12}, {5, 7}, {20, 2}, {20, 20}};
    for (guint32 i = 0; i < G_N_ELEMENTS(sizes); i++) {
        g_autofree char *project =
            sw_test_random_bridge((SwRandomBridge){.seed = i + 1,
                                                   .spans = sizes[i][0],
                                                   .girders = sizes[i][1],
                                                   .framed = sizes[i][0] < 4});
        g_autoptr(SwCalculation) calculation =
            sizes[i][0] < 4 ? sw_test_calculate(project) : sw_test_calculate_quickly(project);
        draw_all(calculation,
                 sw_format_printf("%d spans, %d girders", sizes[i][0], sizes[i][1]).text);
    }
}

static const SwBridgeAnalysis *get_analysis(const SwCalculation *calculation)
{
    return calculation->results[0]->analysis;
}

/* With each girder chosen, and one that the bridge no longer has; before the system, and after. */
static void test_every_girder(gconstpointer bridge)
{
    g_autofree char *project = sw_test_wrap_bridge(bridge);
    g_autoptr(SwCalculation) whole = sw_test_calculate(project),
                             quick = sw_test_calculate_quickly(project);
    draw_all(whole, "whole");
    for (guint girder = 1; girder <= get_analysis(whole)->framing->girders.n + 1; girder++) {
        const SwView view = {.girder = girder};
        for (const SwFigure *figure = sw_steel_bridge_figures; figure->name; figure++) {
            if (!figure->choose_girder && figure != find_figure("framing"))
                continue;
            draw_on_screen(figure, make_scene(whole, 0, &view), "whole");
            draw_on_screen(figure, make_scene(quick, 0, &view), "quick");
        }
    }
}

static guint count_prints(const SwCalculation *calculation, const char *figure)
{
    g_autoptr(GArray) prints =
        sw_figure_list_prints(find_figure(figure), calculation->snapshot->items.at[0].input);
    return prints->len;
}

static void test_one_print_for_each_that_differs(void)
{
    g_autoptr(SwCalculation) unlike = sw_test_calculate_bridge("%s", phase),
                             alike = sw_test_calculate_bridge("%s", lean_on);
    g_assert_cmpuint(count_prints(unlike, "girder"), ==, 2);
    g_assert_cmpuint(count_prints(unlike, "bracket"), ==, 2);
    g_assert_cmpuint(count_prints(alike, "girder"), ==, 1);
    g_assert_cmpuint(count_prints(alike, "bracket"), ==, 1);
}

static GArray *list_spots(const SwCalculation *calculation, const char *figure, guint girder)
{
    const SwView view = {.girder = girder};
    return draw(find_figure(figure), make_scene(calculation, 0, &view), SW_THEME_LIGHT, form_page,
                "spots");
}

/* The first like the pattern in its kind, member, element, field, index, girder and bay. */
static const SwSpot *find_spot(const GArray *spots, SwSpot like)
{
    for (guint i = 0; i < spots->len; i++) {
        const SwSpot *spot = &g_array_index(spots, SwSpot, i);
        if (spot->kind == like.kind && spot->members[0] == like.members[0] &&
            g_strcmp0(spot->element, like.element) == 0 &&
            g_strcmp0(spot->field, like.field) == 0 && spot->index == like.index &&
            spot->girder == like.girder && spot->bay == like.bay)
            return spot;
    }
    return NULL;
}

static gboolean offers(const GArray *spots, const char *element, const char *field, guint index,
                       guint bay)
{
    return find_spot(spots,
                     (SwSpot){.element = element, .field = field, .index = index, .bay = bay}) !=
           NULL;
}

static void test_plan_offers_every_part(void)
{
    g_autoptr(SwCalculation) calculation = sw_test_calculate_bridge("%s", lean_on);
    g_autoptr(GArray) spots = list_spots(calculation, "framing", 0);
    const SwDiaphragmInput *staggered =
        &get_analysis(calculation)->framing->input->diaphragms.at[3];
    for (guint bay = 1; bay <= 4; bay++) {
        const SwSpot *frame = find_spot(
            spots,
            (SwSpot){.kind = SW_SPOT_DRAG, .members = {&staggered->at}, .girder = bay, .bay = bay});
        g_assert_true(offers(spots, "bay", "spacing", bay - 1, 0));
        g_assert_true(offers(spots, "support", "skew", 0, bay));
        g_assert_cmpint(offers(spots, "support", "skew", 1, bay), ==, bay != 3);
        g_assert_nonnull(find_spot(spots, (SwSpot){.kind = SW_SPOT_GIRDER, .girder = bay + 1}));
        g_assert_cmpint(frame != NULL, ==, bay >= 3);

        /* Girder 3 starts 9 tan 30° ft further up-station than girder 4. */
        if (frame)
            g_assert_cmpfloat_with_epsilon(frame->value / SW_FOOT, 92 - (4 - bay) * 5.196, 0.001);
    }
}

/* On 45°, each girder ends 9 ft beyond the one before. A square frame in the last bay can be from
 * 9 ft along girder 3 to its end, which is 18 ft beyond the end of girder 1. */
static void test_frames_reach_the_far_corner(void)
{
    g_autofree char *project = sw_test_read("faults/far-girder-panels.spanwise");
    g_autoptr(SwCalculation) calculation = sw_test_calculate_quickly(project);
    g_autoptr(GArray) spots = list_spots(calculation, "framing", 0);
    const SwDiaphragmInput *last = &get_analysis(calculation)->framing->input->diaphragms.at[4];
    const SwSpot *add = find_spot(spots, (SwSpot){.kind = SW_SPOT_ADD,
                                                  .element = "diaphragm",
                                                  .field = "at",
                                                  .girder = 3,
                                                  .bay = 3}),
                 *drag = find_spot(
                     spots,
                     (SwSpot){.kind = SW_SPOT_DRAG, .members = {&last->at}, .girder = 3, .bay = 3});
    g_assert_true(add && drag);
    sw_assert_within(add->start, 18 * SW_FOOT, 1e-9);
    sw_assert_within(add->least, 9 * SW_FOOT, 1e-9);
    sw_assert_within(add->most, 120 * SW_FOOT, 1e-9);
    sw_assert_within(drag->value, (102 - 18) * SW_FOOT, 1e-9);
    g_assert_cmpfloat(drag->most, >=, 119 * SW_FOOT);
}

static void test_sections_offer_every_dimension(void)
{
    g_autoptr(SwCalculation) calculation = sw_test_calculate_bridge("%s", phase);
    g_autoptr(GArray) section = list_spots(calculation, "cross-section", 0);
    for (guint bay = 0; bay < 3; bay++)
        g_assert_true(offers(section, "bay", "spacing", bay, 0));
    for (SwSide side = 0; side < SW_N_SIDES; side++) {
        g_autoptr(GArray) bracket = list_spots(calculation, "bracket", side == SW_LEFT ? 1 : 4);
        g_assert_true(offers(section, "edge", "overhang", side, 0));
        g_assert_true(offers(section, "edge", "walkway-width", side, 0));
        g_assert_true(offers(bracket, "edge", "overhang", side, 0));
        g_assert_false(offers(bracket, "edge", "overhang", 1 - side, 0));
    }

    /* The second segment of the input is girder 1's, and the third is the others'. */
    g_autoptr(GArray) first = list_spots(calculation, "girder", 1),
                      third = list_spots(calculation, "girder", 3);
    g_assert_nonnull(find_spot(first, (SwSpot){.kind = SW_SPOT_SELECT, .index = 1, .girder = 1}));
    g_assert_nonnull(find_spot(third, (SwSpot){.kind = SW_SPOT_SELECT, .index = 2, .girder = 3}));
    g_assert_null(find_spot(third, (SwSpot){.kind = SW_SPOT_SELECT, .index = 1, .girder = 3}));
}

/* At a brace, the worse of the two panels. */
static double find_plan_ratio(const SwBridgeAnalysis *analysis, guint girder, double x)
{
    g_autoptr(GArray) panels = sw_rate_panels(analysis, girder, SW_NO_POUR);
    double ratio = 0;
    for (guint i = 0; i < panels->len; i++) {
        const SwRatedPanel *panel = &g_array_index(panels, SwRatedPanel, i);
        if (x > panel->extent.from - SW_SAME_POSITION && x < panel->extent.to + SW_SAME_POSITION)
            ratio = fmax(ratio, panel->ratio);
    }
    return ratio;
}

static double find_map_ratio(const SwBridgeAnalysis *analysis, guint pour)
{
    g_autofree SwRatioAcross *entries = sw_rate_across(analysis, pour);
    double ratio = 0;
    for (guint i = 0; i < analysis->layout->panels.n; i++)
        ratio = fmax(ratio, entries[i].ratio);
    return ratio;
}

/* No panel is drawn better than a check that governs in it, on the plan or on the map. */
static void test_ratios_cover_the_checks(gconstpointer bridge)
{
    static const char *const ids[] = {"interior.compression-buckling",
                                      "exterior.compression-buckling", "exterior.coping-drop",
                                      "system.compression-buckling", "system.coping-drop"};
    g_autoptr(SwCalculation) calculation = sw_test_calculate_bridge("%s", (const char *)bridge);
    const SwBridgeAnalysis *analysis = get_analysis(calculation);
    for (size_t i = 0; i < G_N_ELEMENTS(ids); i++) {
        const SwCheck *check = sw_test_check(calculation, ids[i]);
        double least = sw_check_get_ratio(check) * (1 - 1e-6);
        g_assert_true(check->where.x.given && check->where.pour > 0);
        g_assert_cmpfloat(
            find_plan_ratio(analysis, sw_check_get_girder(check) - 1, check->where.x.value), >=,
            least);
        g_assert_cmpfloat(find_map_ratio(analysis, check->where.pour - 1), >=, least);
    }
}

/* The right edge has the long overhang, so its girder is the one shown. */
static void test_twist_is_that_of_the_checks(void)
{
    const SwView view = {0};
    g_autoptr(SwCalculation) calculation = sw_test_calculate_bridge("%s", phase);
    g_auto(SwSamples) flanges =
                          sw_figure_sample(find_figure("rotation"), calculation->results[0], &view),
                      system = sw_figure_sample(find_figure("system-rotation"),
                                                calculation->results[0], &view);
    const SwTwistDiagram *by_flanges = flanges.data, *by_system = system.data;
    double demand = sw_test_check(calculation, "system.coping-drop")->demand, drawn = 0;
    g_assert_cmpuint(by_flanges->curves->shown.girder, ==, 3);
    g_assert_cmpuint(by_system->curves->shown.girder, ==, 3);
    sw_assert_within(by_flanges->cut.twist.drop,
                     sw_test_check(calculation, "exterior.coping-drop")->demand, 1e-6);
    sw_assert_within(by_system->system->peak.size, demand, 1e-6);

    /* The curve has only its stations, and the peak is between them. */
    for (guint i = 0; i < by_system->curves->diagram->n; i++)
        if (fabs(by_system->curves->diagram->x[i] - by_system->system->peak.x) < 2 * SW_FOOT)
            drawn = fmax(drawn, by_system->system->drops[SW_RIGHT][i]);
    sw_assert_within(drawn, demand, 0.03);
}

/* From one girder, pour and position to the next, as the window does it. */
static void test_cache_changes_nothing(void)
{
    g_autoptr(SwCalculation) calculation = sw_test_calculate_bridge("%s", phase);
    const SwFigure *figure = find_figure("twist");
    g_auto(SwSamples) cache = {0};
    for (guint step = 0; step < 8; step++) {
        const SwView view = {
            .girder = 4 - step / 2,
            .state = {.pour = 1 + step / 3 % 2, .machine = sw_some((40 + 5 * step) * SW_FOOT)}};
        g_auto(SwSamples) kept = figure->sample(calculation->results[0], &view, &cache),
                          fresh = sw_figure_sample(figure, calculation->results[0], &view);
        const SwTwistDiagram *a = kept.data, *b = fresh.data;
        g_assert_cmpuint(a->curves->shown.girder + 1, ==, view.girder);
        g_assert_cmpfloat(b->cut.twist.twist, !=, 0);
        g_assert_cmpuint(a->curves->diagram->n, ==, b->curves->diagram->n);
        for (guint i = 0; i < b->curves->diagram->n; i++) {
            g_assert_cmpfloat(a->curves->of[SW_CURVE_DROP][i], ==, b->curves->of[SW_CURVE_DROP][i]);
            g_assert_cmpfloat(a->system->twist[i], ==, b->system->twist[i]);
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/figures/cases", test_cases);
    g_test_add_func("/figures/sizes", test_sizes);
    g_test_add_data_func("/figures/general/every-girder/phase", phase, test_every_girder);
    g_test_add_data_func("/figures/general/every-girder/lean-on", lean_on, test_every_girder);
    g_test_add_data_func("/figures/general/ratios/phase", phase, test_ratios_cover_the_checks);
    g_test_add_data_func("/figures/general/ratios/lean-on", lean_on, test_ratios_cover_the_checks);
    g_test_add_func("/figures/general/prints", test_one_print_for_each_that_differs);
    g_test_add_func("/figures/general/plan-spots", test_plan_offers_every_part);
    g_test_add_func("/figures/general/far-corner", test_frames_reach_the_far_corner);
    g_test_add_func("/figures/general/section-spots", test_sections_offer_every_dimension);
    g_test_add_func("/figures/general/twist", test_twist_is_that_of_the_checks);
    g_test_add_func("/figures/general/cache", test_cache_changes_nothing);
    return g_test_run();
}
