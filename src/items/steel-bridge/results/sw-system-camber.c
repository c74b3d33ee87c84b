#include "items/steel-bridge/results/sw-system-camber.h"

#include "items/steel-bridge/analysis/frame/sw-system.h"

/* A camber is worth a warning if it is out by this, in inches: about what a shop holds it to. */
#define NOTICEABLE 0.25

#define POINTS 10
#define POINT(name, label)                     \
    {                                          \
        name, label, "in", 2, SW_COLUMN_NUMBER \
    }

/* What cancels the deflection from steel, forms and concrete. */
static double find_camber(const SwSystem *system, guint girder, double x)
{
    const double *concrete = system->placed->pdata[system->framing->pours];
    return -sw_system_mesh_sample(system->mesh, system->erected, girder, x, SW_UP) -
           sw_system_mesh_sample(system->mesh, concrete, girder, x, SW_UP);
}

typedef struct {
    guint girder;
    double x, line, system;
} Difference;

static void add_span(const SwBridgeAnalysis *analysis, guint girder, guint span, SwTable *table,
                     Difference *largest)
{
    const SwStretch *extent = &analysis->framing->girders.at[girder].spans.at[span];
    double row[1 + POINTS] = {girder + 1, span + 1};
    for (int point = 1; point < POINTS; point++) {
        double x = extent->from + sw_stretch_length(extent) * point / POINTS;
        const Difference here = {.girder = girder,
                                 .x = x,
                                 .line =
                                     sw_line_girder_find_camber(analysis->checked[girder]->line, x),
                                 .system = find_camber(analysis->system, girder, x)};
        row[1 + point] = here.system;
        if (fabs(here.system - here.line) >
            fabs(largest->system - largest->line) + SW_ROUNDING_LENGTH)
            *largest = here;
    }
    sw_table_add_row(table, row);
}

void sw_system_report_camber(const SwBridgeAnalysis *analysis, SwResults *results)
{
    static const SwColumn columns[1 + POINTS] = {
        {"girder", N_("Girder"), "", 0, SW_COLUMN_NUMBER},
        {"span", N_("Span"), "", 0, SW_COLUMN_NUMBER},
        POINT("point-1", N_("0.1")),
        POINT("point-2", N_("0.2")),
        POINT("point-3", N_("0.3")),
        POINT("point-4", N_("0.4")),
        POINT("point-5", N_("0.5")),
        POINT("point-6", N_("0.6")),
        POINT("point-7", N_("0.7")),
        POINT("point-8", N_("0.8")),
        POINT("point-9", N_("0.9")),
    };
    const SwFraming *framing = analysis->framing;
    if (!sw_framing_moves_load(framing) ||
        !sw_cross_frames_are_described(&framing->input->cross_frames))
        return;
    SwTable *table = sw_results_add_table(
        results, "system", "camber", _("Girder system: camber at the tenth points of each span"),
        columns, G_N_ELEMENTS(columns));
    Difference largest = {.girder = 0};
    for (guint girder = 0; girder < framing->girders.n; girder++)
        for (guint span = 0; span < framing->plan.spans; span++)
            add_span(analysis, girder, span, table, &largest);
    if (fabs(largest.system - largest.line) > NOTICEABLE)
        sw_results_warn(results,
                        _("The cross-frames even out the girders’ deflections: at %s, girder %u "
                          "needs %s of camber by the "
                          "girder system, and %s as a line girder. Use the girder system’s table."),
                        sw_format_quantity(largest.x, "ft").text, largest.girder + 1,
                        sw_format_quantity(largest.system, "in").text,
                        sw_format_quantity(largest.line, "in").text);
}
