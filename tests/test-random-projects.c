/* Each kind of item with inputs changed at random, anywhere in their ranges. A project that is
 * accepted must give finite values, a reason wherever there is no ratio, and true working. */
#include "drawing/sw-figure.h"
#include "support/sw-wander.h"

static void draw_figures(const SwSnapshotItem *item, const SwResults *results)
{
    PangoContext *context = pango_font_map_create_context(pango_cairo_font_map_get_default());
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_A8, 1, 1);
    cairo_t *cr = cairo_create(surface);
    for (const SwFigure *figure = sw_figures_of(item->kind); figure->name; figure++) {
        g_auto(SwCanvas) canvas = {0};
        SwView view = {0};
        sw_canvas_init(&canvas, cr, context, SW_THEME_LIGHT, 735, 580);
        g_auto(SwSamples) samples = sw_figure_sample(figure, results, &view);
        figure->draw(&canvas, &(SwScene){item->input, results, &view, samples.data});
        g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
    }
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    g_object_unref(context);
}

static void examine(const SwResults *results)
{
    sw_test_evaluate_steps(results);
    for (guint i = 0; i < results->values->len; i++) {
        const SwValue *value = results->values->pdata[i];
        if (!value->text && !isfinite(value->number))
            g_test_fail_printf("%s is not finite", value->name);
    }
    for (guint i = 0; i < results->checks->len; i++) {
        const SwCheck *check = results->checks->pdata[i];
        if (check->applies && !check->reason &&
            (isnan(check->demand) || isnan(check->capacity) || check->demand < 0))
            g_test_fail_printf("%s compares %g with %g", check->id, check->demand, check->capacity);
    }
}

static void test_example(gconstpointer name)
{
    g_autofree char *text = sw_test_read("../resources/examples/%s.spanwise", (const char *)name);
    guint32 trials = (strstr(text, "<steel-bridge") ? 6U : 30U) * (g_test_thorough() ? 50U : 1U);
    for (guint32 seed = 1; seed <= trials && !g_test_failed(); seed++) {
        g_autoptr(SwNode) project = sw_test_parse(text);
        g_autoptr(GPtrArray) faults = sw_faults_new();
        sw_test_wander(project, SW_WANDER_FAR, seed);
        g_autoptr(SwSnapshot) snapshot = sw_snapshot_new(project, faults);
        g_autoptr(SwCalculation) found = sw_calculate_quickly(snapshot, NULL);
        g_autofree char *changed = sw_xml_write(project);
        examine(found->results[0]);
        draw_figures(snapshot->items.at, found->results[0]);
        if (g_test_failed())
            g_test_message("%s", changed);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    for (const SwItemKind *const *kind = sw_item_kinds; *kind; kind++) {
        const char *name = g_str_equal((*kind)->element->name, "steel-bridge")
                               ? "in-service"
                               : (*kind)->element->name;
        g_test_add_data_func(sw_format_printf("/random/%s", name).text, name, test_example);
    }
    return g_test_run();
}
