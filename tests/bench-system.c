/* How long large bridges take, and how much memory. Each is calculated in a process of its own, so
 * that the peak is its own.
 *
 *     bench-system                      every figure
 *     bench-system project SIZE         a bridge's project file
 *     bench-system time SIZE RUNS       its figures
 *     bench-system matrices SIZE        one state of it, for bench-sparse-solver.py
 *
 * SIZE is four numbers: spans, girders, diaphragms in a span, and the skew of the supports. */
#include <stdio.h>
#include <time.h>

#include "items/steel-bridge/analysis/frame/sw-system.h"
#include "items/steel-bridge/results/sw-bridge-analysis.h"
#include "mechanics/sw-buckling.h"
#include "support/sw-bench.h"

#define SPAN 150     /* feet */
#define OVER_PIER 33 /* the pours over the piers reach this far to each side */
#define MOST_RUNS 9

typedef struct {
    int spans, girders, diaphragms, skew;
} Size;

/* The spans are poured first and then the piers. On a skew the cross-frames are square. */
static char *write_project(Size size)
{
    GString *text = g_string_new("<spanwise format='1'><steel-bridge id='b'>\n");
    for (int i = 0; i < size.spans; i++)
        g_string_append_printf(text, "<span length='%d ft'/>\n", SPAN);
    g_string_append_printf(
        text,
        "<framing girders='%d' spacing='9 ft' skew='%d deg'/>\n"
        "<segment to='%d ft' top-width='22 in' top-thickness='1.5 in' web-depth='66 in'\n"
        "  web-thickness='0.6875 in' bottom-width='24 in' bottom-thickness='1.75 in'/>\n"
        "<deck thickness='8 in' overhang='3 ft' haunch='2 in'/>\n"
        "<cross-frames type='k' chord='L4x4x3/8' diagonal='L4x4x3/8' layout='%s'/>\n",
        size.girders, size.skew, size.spans * SPAN, size.skew == 0 ? "skewed" : "square");
    for (int span = 0; span < size.spans; span++)
        for (int i = 1; i <= size.diaphragms; i++)
            g_string_append_printf(text, "<diaphragm at='%.4f ft'/>\n",
                                   SPAN * (span + i / (size.diaphragms + 1.0)));
    for (int i = 0; i < size.spans; i++)
        g_string_append_printf(text, "<pour from='%d ft' to='%d ft'/>\n",
                               i * SPAN + (i > 0 ? OVER_PIER : 0),
                               (i + 1) * SPAN - (i + 1 < size.spans ? OVER_PIER : 0));
    for (int i = 1; i < size.spans; i++)
        g_string_append_printf(text, "<pour from='%d ft' to='%d ft'/>\n", i * SPAN - OVER_PIER,
                               i * SPAN + OVER_PIER);
    g_string_append(text, "</steel-bridge></spanwise>\n");
    return g_string_free(text, FALSE);
}

/* In milliseconds. The processor's is that of all cores together. */
typedef struct {
    double wall, processor;
} Times;

static Times time_of(SwCalculation *(*calculate)(const char *project), const char *project,
                     int runs, gboolean *analyzed)
{
    double wall[MOST_RUNS], processor[MOST_RUNS];
    for (int i = 0; i < runs; i++) {
        double start = sw_bench_now();
        clock_t ticks = clock();
        g_autoptr(SwCalculation) done = calculate(project);
        wall[i] = sw_bench_now() - start;
        processor[i] = (double)(clock() - ticks) * 1000 / CLOCKS_PER_SEC;
        *analyzed = ((const SwBridgeAnalysis *)done->results[0]->analysis)->system != NULL;
    }
    return (Times){.wall = sw_bench_median(wall, (size_t)runs),
                   .processor = sw_bench_median(processor, (size_t)runs)};
}

static void report(Size size, int runs)
{
    g_autofree char *project = write_project(size);
    gboolean analyzed = FALSE;
    Times first = time_of(sw_test_calculate_quickly, project, runs, &analyzed),
          whole = time_of(sw_test_calculate, project, runs, &analyzed);
    g_print(
        "%2d spans, %2d girders, skew %2d: line girders %4.0f ms (processor %4.0f), whole %5.0f ms "
        "(processor %5.0f), peak %3.0f MB%s\n",
        size.spans, size.girders, size.skew, first.wall, first.processor, whole.wall,
        whole.processor, sw_bench_peak_memory(),
        analyzed ? "" : "; THE GIRDER SYSTEM WAS NOT ANALYZED");
}

/* The lower half, as lines of a name, a row, a column and a value. */
static void print_stiffness(char name, const SwSpaceFrame *frame, const double *response,
                            double factor)
{
    const SwElimination *order = frame->elimination;
    g_autoptr(SwSparse) matrix = sw_sparse_new(order);
    sw_frame_soften(frame, response, factor, matrix);
    for (guint step = 0; step < order->n_nodes; step++) {
        guint diagonal = order->first[step];
        for (guint block = diagonal; block < order->first[step + 1]; block++) {
            for (size_t k = 0; k < (size_t)SW_FREEDOMS * SW_FREEDOMS; k++) {
                size_t row = (size_t)order->row[block] * SW_FREEDOMS + k % SW_FREEDOMS,
                       column = (size_t)order->row[diagonal] * SW_FREEDOMS + k / SW_FREEDOMS;
                double value = *sw_sparse_entry(matrix, row, column);
                if (value != 0 && (block > diagonal || row >= column))
                    printf("%c %zu %zu %.17g\n", name, row, column, value);
            }
        }
    }
}

/* The middle pour complete, unfactored: the stiffness K, the same under load S, the movements u,
 * and the buckling factor. */
static void print_matrices(Size size)
{
    g_autofree char *project = write_project(size);
    g_autoptr(SwCalculation) done = sw_test_calculate(project);
    const SwSystem *system = ((const SwBridgeAnalysis *)done->results[0]->analysis)->system;
    guint pour = system->framing->pours / 2;
    g_autoptr(SwSpaceFrame) frame = sw_system_mesh_factor(system->mesh, pour);
    g_autofree double *response = g_new0(double, frame->response_size);
    const double *concrete = system->placed->pdata[pour + 1];
    for (size_t i = 0; i < frame->response_size; i++)
        response[i] = system->erected[i] + system->cdl[i] + concrete[i];
    print_stiffness('K', frame, response, 0);
    print_stiffness('S', frame, response, 1);
    for (size_t i = 0; i < frame->freedoms; i++)
        printf("u %zu 0 %.17g\n", i, response[i]);
    printf("factor 0 0 %.17g\n", sw_frame_find_buckling(frame, response, NULL));
}

static gboolean report_all(const char *program)
{
    static const char *const runs[] = {"3 6 7 0 9",  "6 12 7 0 5",  "6 16 7 30 3",
                                       "3 12 7 0 3", "12 12 7 0 3", "24 12 7 0 1"};
    g_autofree char *quoted = g_shell_quote(program);
    g_print("On %u cores:\n", sw_count_workers());
    for (size_t i = 0; i < G_N_ELEMENTS(runs); i++) {
        g_autofree char *command = g_strdup_printf("%s time %s", quoted, runs[i]);
        int status = 0;
        if (!g_spawn_command_line_sync(command, NULL, NULL, &status, NULL) || status != 0)
            return FALSE;
    }
    return TRUE;
}

int main(int argc, char **argv)
{
    if (argc == 1)
        return report_all(argv[0]) ? 0 : 1;

    int numbers[] = {1, 2, 1, 0, 1};
    for (int i = 2; i < argc && i - 2 < (int)G_N_ELEMENTS(numbers); i++)
        numbers[i - 2] = (int)g_ascii_strtoll(argv[i], NULL, 10);
    Size size = {
        .spans = numbers[0], .girders = numbers[1], .diaphragms = numbers[2], .skew = numbers[3]};
    if (g_str_equal(argv[1], "project")) {
        g_autofree char *project = write_project(size);
        g_print("%s", project);
    } else if (g_str_equal(argv[1], "time")) {
        report(size, CLAMP(numbers[4], 1, MOST_RUNS));
    } else if (g_str_equal(argv[1], "matrices")) {
        print_matrices(size);
    } else {
        g_printerr("The commands are project, time and matrices.\n");
        return 2;
    }
    return 0;
}
