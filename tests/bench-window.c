/* How fast the window answers. It starts a second process for the first frame, so that loading the
 * program is counted. An argument names another example than three-span, or a project file:
 *
 *     bench-system project 6 12 6 0 >large.spanwise
 *     bench-window large.spanwise */
#include <time.h>

#include "app/steel/sw-scrubber.h"
#include "app/views/sw-figure-view.h"
#include "support/sw-bench.h"
#include "support/sw-test-app.h"

#define STARTS 5
#define EDITS 3
#define STEPS_OF_A_DRAG 41

/* The main thread is at work whenever it is not polling. On a busy machine the clock also counts
 * its waits for a processor, so its own processor time is given too. */
typedef struct {
    double clock, processor;
} Times;

static struct {
    Times since, longest;
} work;

static Times get_times(void)
{
    struct timespec used = {0};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &used);
    return (Times){.clock = sw_bench_now(),
                   .processor = (double)used.tv_sec * 1e3 + (double)used.tv_nsec / 1e6};
}

static int timed_poll(GPollFD *descriptors, guint n, int timeout)
{
    Times now = get_times();
    work.longest.clock = sw_max(work.longest.clock, now.clock - work.since.clock);
    work.longest.processor = sw_max(work.longest.processor, now.processor - work.since.processor);
    int ready = g_poll(descriptors, n, timeout);
    work.since = get_times();
    return ready;
}

static void restart_work(void)
{
    work.since = get_times();
    work.longest = (Times){0};
}

static void print_stall(void)
{
    g_print("  %4.0f (%3.0f)", work.longest.clock, work.longest.processor);
}

static void time_first_frame(const char *program)
{
    double times[STARTS], memory[STARTS];
    for (int i = 0; i < STARTS; i++) {
        g_autofree char *output = NULL;
        char *rest = NULL;
        double start = sw_bench_now();
        g_assert_true(g_spawn_sync(NULL, (char *[]){(char *)program, "first-frame", NULL}, NULL,
                                   G_SPAWN_DEFAULT, NULL, NULL, &output, NULL, NULL, NULL));
        times[i] = g_ascii_strtod(output, &rest) - start;
        memory[i] = g_ascii_strtod(rest, NULL);
    }
    g_print("first frame with results: %.0f ms, %.0f MB\n", sw_bench_median(times, STARTS),
            sw_bench_median(memory, STARTS));
}

static SwNode *get_item(SwWindow *window)
{
    return sw_item_model_get_item(sw_editor_get_model(sw_window_get_editor(window)));
}

/* Until the drawing shows the edit or the view as it now is. */
static void await_drawing(SwWindow *window)
{
    SwFigureView *figure = sw_test_find_widget(window, SW_TYPE_FIGURE_VIEW);
    SwDocument *document = sw_window_get_document(window);
    while (!sw_document_is_current(document))
        g_main_context_iteration(NULL, TRUE);
    g_main_context_iteration(NULL, FALSE);
    while (figure && sw_figure_view_is_busy(figure))
        g_main_context_iteration(NULL, TRUE);
    sw_test_await_frame(window);
}

static double time_edit(SwWindow *window)
{
    static guint edits;
    SwNode *deck = sw_node_get_child(get_item(window), "deck");
    double samples[EDITS];
    for (size_t i = 0; i < EDITS; i++) {
        double start = sw_bench_now();
        sw_edit_set(sw_window_get_document(window), deck,
                    sw_element_find_field(sw_node_get_element(deck), "overhang"),
                    edits++ % 2 ? "2" : "2.5", NULL);
        await_drawing(window);
        samples[i] = sw_bench_now() - start;
    }
    sw_test_settle(window);
    return sw_bench_median(samples, EDITS);
}

static double drag_machine(SwWindow *window, GtkRange *slider)
{
    double samples[STEPS_OF_A_DRAG],
        end = gtk_adjustment_get_upper(gtk_range_get_adjustment(slider));
    for (int i = 0; i < STEPS_OF_A_DRAG; i++) {
        double start = sw_bench_now();
        gtk_range_set_value(slider, end * (i + 1) / STEPS_OF_A_DRAG);
        await_drawing(window);
        samples[i] = sw_bench_now() - start;
    }
    return sw_bench_median(samples, STEPS_OF_A_DRAG);
}

/* An inch at a time, and without waiting for results, as the pointer does it. */
static double drag_diaphragm(SwWindow *window, SwNode *diaphragm)
{
    SwDocument *document = sw_window_get_document(window);
    double samples[STEPS_OF_A_DRAG], from = sw_node_get_number(diaphragm, "at");
    sw_document_begin_gesture(document);
    for (int i = 0; i < STEPS_OF_A_DRAG; i++) {
        double start = sw_bench_now();
        sw_document_begin_edit(document);
        sw_node_set_number(diaphragm, "at", from + (i + 1) % STEPS_OF_A_DRAG);
        sw_document_end_edit(document);
        sw_test_await_paint(window);
        samples[i] = sw_bench_now() - start;
    }
    sw_document_end_gesture(document);
    sw_test_settle(window);
    return sw_bench_median(samples, STEPS_OF_A_DRAG);
}

/* The page has just been opened. A drag is of the machine, or where there is none of a diaphragm.
 */
static void time_use(SwWindow *window, const char *page, const char *tab)
{
    SwScrubber *scrubber = sw_test_find_widget(window, SW_TYPE_SCRUBBER);
    SwNode *diaphragm = sw_node_get_child(get_item(window), "diaphragm");
    double step = NAN;
    g_print("%-14s%-14s", page, tab);
    print_stall();
    restart_work();
    double edit = time_edit(window);
    print_stall();
    restart_work();
    if (scrubber)
        step = drag_machine(window, sw_test_find_widget(scrubber, GTK_TYPE_SCALE));
    else if (diaphragm)
        step = drag_diaphragm(window, diaphragm);
    print_stall();
    g_print("  %8.0f  %8.0f\n", edit, step);
}

static GtkWidget *find_first_tab(SwWindow *window)
{
    SwFigureView *figure = sw_test_find_widget(window, SW_TYPE_FIGURE_VIEW);
    GtkWidget *button = figure ? sw_test_find_widget(figure, GTK_TYPE_TOGGLE_BUTTON) : NULL;
    return button && gtk_button_get_label(GTK_BUTTON(button)) ? button : NULL;
}

static void time_pages(const char *name)
{
    g_autofree char *project = NULL;
    SwWindow *window = g_file_get_contents(name, &project, NULL, NULL)
                           ? sw_test_open_project(project)
                           : sw_test_open_example(name);
    g_autoptr(GArray) pages =
        sw_page_list(sw_item_model_get_kind(sw_editor_get_model(sw_window_get_editor(window))));
    sw_test_settle(window);
    g_print("%s, in ms\n%-28s  %-34s  %s\n%-28s  %10s  %10s  %10s  %8s  %8s\n", name, "",
            "longest stall (processor time)", "until it is drawn", "page", "opening", "an edit",
            "a drag", "an edit", "a step");
    for (guint i = 0; i < pages->len; i++) {
        const char *page = g_array_index(pages, SwPageInfo, i).name;
        restart_work();
        sw_test_act(window, "editor.show-numbered-page", "u", i);
        GtkWidget *tab = find_first_tab(window);
        time_use(window, page, "");
        while (tab && (tab = gtk_widget_get_next_sibling(tab))) {
            restart_work();
            gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(tab), TRUE);
            sw_test_settle(window);
            time_use(window, page, gtk_button_get_label(GTK_BUTTON(tab)));
        }
    }
    gtk_window_destroy(GTK_WINDOW(window));
}

int main(int argc, char **argv)
{
    if (argc == 1)
        time_first_frame(argv[0]);
    sw_test_start_application();
    if (argc > 1 && g_str_equal(argv[1], "first-frame")) {
        sw_test_await_frame(sw_test_open_example("three-span"));
        g_print("%s %s\n", sw_format_fixed(sw_bench_now(), 1).text,
                sw_format_fixed(sw_bench_peak_memory(), 1).text);
        return 0;
    }
    g_main_context_set_poll_func(NULL, timed_poll);
    time_pages(argc > 1 ? argv[1] : "three-span");
    return 0;
}
