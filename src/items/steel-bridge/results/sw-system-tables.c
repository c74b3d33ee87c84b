#include "items/steel-bridge/results/sw-system-tables.h"

#include "items/steel-bridge/search/sw-worst.h"

#define POINTS_IN_A_SPAN 20

#define NUMBER(name, label, unit, decimals)           \
    {                                                 \
        name, label, unit, decimals, SW_COLUMN_NUMBER \
    }
#define RATIO(name, label)                  \
    {                                       \
        name, label, "", 3, SW_COLUMN_RATIO \
    }

static double find_ratio(const SwSystemPeak *peaks, guint n)
{
    return sw_rank_to_ratio(sw_system_find_worst(peaks, n)->size);
}

static void tabulate_ratios(const SwSystem *system, SwResults *results)
{
    static const SwColumn columns[] = {
        NUMBER("girder", N_("Girder"), "", 0),
        RATIO("compression-yield", N_("Compression yielding")),
        RATIO("compression-buckling", N_("Flange buckling")),
        RATIO("web-bend-buckling", N_("Web bend-buckling")),
        RATIO("lateral-bending", N_("Lateral bending")),
        RATIO("tension-yield", N_("Tension yielding")),
        RATIO("shear", N_("Shear")),
        RATIO("uplift", N_("Uplift")),
        RATIO("deflection", N_("Deflection")),
    };
    const SwSystemFindings *found = &system->found;
    guint supports = system->framing->plan.spans + 1;
    SwTable *table = sw_results_add_table(results, "system", "ratios",
                                          _("Girder system: the worst ratios of each girder"),
                                          columns, G_N_ELEMENTS(columns));
    for (guint girder = 0; girder < system->mesh->girders; girder++) {
        double row[G_N_ELEMENTS(columns)], *cell = row;
        guint first = found->first_panel[girder];
        *cell++ = girder + 1;
        for (int check = 0; check < SW_N_SYSTEM_PANEL_CHECKS; check++)
            *cell++ =
                find_ratio(found->panels[check] + first, found->first_panel[girder + 1] - first);
        *cell++ = sw_system_knows_uplift(system)
                      ? find_ratio(found->uplift + (size_t)girder * supports, supports)
                      : NAN;
        *cell = sw_system_find_deflection(system, girder).size;
        sw_table_add_row(table, row);
    }
}

static void tabulate_thickness(const SwSystem *system, SwResults *results)
{
    static const SwColumn columns[] = {
        NUMBER("girder", N_("Girder"), "", 0), NUMBER("loss", N_("Most lost"), "in", 3),
        NUMBER("loss-at", N_("At"), "ft", 1),  NUMBER("gain", N_("Most gained"), "in", 3),
        NUMBER("gain-at", N_("At"), "ft", 1),
    };
    const SwSystemPeak *loss = system->found.loss, *gain = system->found.gain;
    guint n = system->mesh->girders;
    SwTable *table =
        sw_results_add_table(results, "system", "thickness",
                             _("Girder system: deck thickness lost or gained under the screed"),
                             columns, G_N_ELEMENTS(columns));
    for (guint i = 0; i < n; i++)
        sw_table_add_row(table, (double[]){i + 1, loss[i].size, loss[i].size > 0 ? loss[i].x : NAN,
                                           gain[i].size, gain[i].size > 0 ? gain[i].x : NAN});
    sw_results_add_value(results, "system", "thickness-loss", N_("Most deck thickness lost"),
                         sw_system_find_worst(loss, n)->size, "in");
    sw_results_add_value(results, "system", "thickness-gain", N_("Most deck thickness gained"),
                         sw_system_find_worst(gain, n)->size, "in");
}

/* Something at a position, for sorting. */
typedef struct {
    double x;
    guint index;
} Placed;

/* The one along which the line's position is typed. */
static guint find_girder_of_line(const SwFrameLine *line)
{
    return line->diaphragm ? sw_girder_named(line->diaphragm->on) : 0;
}

/* Counting from 1; NaN unless the line is in just one bay of several. */
static double find_lone_bay(const SwFraming *framing, const SwFrameLine *line)
{
    if (framing->girders.n == 2 || line->end != line->first + 1)
        return NAN;
    return framing->bracing.frames.at[line->first].bay + 1;
}

/* The lines that have a frame, by their positions along their own girders. */
static GArray *list_lines(const SwFraming *framing)
{
    GArray *lines = g_array_new(FALSE, FALSE, sizeof(Placed));
    for (guint i = 0; i < framing->bracing.lines.n; i++) {
        const SwFrameLine *line = &framing->bracing.lines.at[i];
        if (line->first == line->end)
            continue;
        const Placed placed = {
            .x = line->diaphragm ? sw_diaphragm_position(framing->input, &framing->plan,
                                                         line->diaphragm, find_girder_of_line(line))
                                 : sw_plan_support(&framing->plan, 0, i),
            .index = i};
        g_array_append_val(lines, placed);
    }
    g_array_sort(lines, sw_compare_doubles);
    return lines;
}

/* Whether a position alone tells the lines apart: each is along girder 1, and none in a lone bay.
 */
static gboolean has_plain_lines(const SwFraming *framing)
{
    for (guint i = 0; i < framing->bracing.lines.n; i++) {
        const SwFrameLine *line = &framing->bracing.lines.at[i];
        if (find_girder_of_line(line) > 0 || !isnan(find_lone_bay(framing, line)))
            return FALSE;
    }
    return TRUE;
}

typedef struct {
    gboolean trusses, beams;
} Kinds;

static void add_kind(Kinds *kinds, const SwCrossFrame *frame)
{
    kinds->beams |= frame->type == SW_FRAME_BEAM;
    kinds->trusses |= frame->type != SW_FRAME_BEAM;
}

static Kinds find_kinds(const SwFraming *framing, guint first, guint end)
{
    Kinds kinds = {.trusses = FALSE};
    for (guint i = first; i < end; i++)
        add_kind(&kinds, &framing->bracing.frames.at[i]);
    return kinds;
}

static const char *name_line(const SwFrameLine *line)
{
    if (!line->diaphragm)
        return N_("Support");
    return line->diaphragm->temporary ? N_("Temporary") : N_("Permanent");
}

static const SwColumn line_columns[] = {
    NUMBER("kind", N_("Diaphragm"), "", 0),
    NUMBER("x", N_("Position"), "ft", 2),
    NUMBER("girder", N_("Along girder"), "", 0),
    NUMBER("bay", N_("Only in bay"), "", 0),
    NUMBER("chord-tension", N_("Chord tension"), "kip", 1),
    NUMBER("chord-compression", N_("Chord compression"), "kip", 1),
    NUMBER("diagonal-tension", N_("Diagonal tension"), "kip", 1),
    NUMBER("diagonal-compression", N_("Diagonal compression"), "kip", 1),
    NUMBER("tension", N_("Tension"), "kip", 1),
    NUMBER("compression", N_("Compression"), "kip", 1),
    NUMBER("moment", N_("End moment"), "kip-ft", 1),
};
#define N_LINE_COLUMNS G_N_ELEMENTS(line_columns)

static void add_line(const SwSystem *system, const Placed *placed, const gboolean *shown,
                     SwTable *table)
{
    const SwFraming *framing = system->framing;
    const SwFrameLine *line = &framing->bracing.lines.at[placed->index];
    const Kinds own = find_kinds(framing, line->first, line->end);
    const double *force = system->found.forces[placed->index];
    const double cells[N_LINE_COLUMNS] = {0,
                                          placed->x,
                                          find_girder_of_line(line) + 1,
                                          find_lone_bay(framing, line),
                                          force[SW_CHORD_TENSION],
                                          force[SW_CHORD_COMPRESSION],
                                          own.trusses ? force[SW_DIAGONAL_TENSION] : NAN,
                                          own.trusses ? force[SW_DIAGONAL_COMPRESSION] : NAN,
                                          force[SW_CHORD_TENSION],
                                          force[SW_CHORD_COMPRESSION],
                                          own.beams ? force[SW_END_MOMENT] : NAN};
    double row[N_LINE_COLUMNS], *cell = row;
    for (size_t i = 0; i < N_LINE_COLUMNS; i++)
        if (shown[i])
            *cell++ = cells[i];
    sw_table_add_named_row(table, name_line(line), _(name_line(line)), row);
}

/* Among trusses, a beam's axial force stands with the chords'. */
static void tabulate_lines(const SwSystem *system, SwResults *results)
{
    const SwFraming *framing = system->framing;
    const Kinds all = find_kinds(framing, 0, framing->bracing.frames.n);
    gboolean located = !has_plain_lines(framing);
    const gboolean shown[N_LINE_COLUMNS] = {TRUE,
                                            TRUE,
                                            located,
                                            located,
                                            all.trusses,
                                            all.trusses,
                                            all.trusses,
                                            all.trusses,
                                            !all.trusses,
                                            !all.trusses,
                                            all.beams || !all.trusses};
    SwColumn columns[N_LINE_COLUMNS];
    guint n = 0;
    for (size_t i = 0; i < N_LINE_COLUMNS; i++)
        if (shown[i])
            columns[n++] = line_columns[i];
    SwTable *table = sw_results_add_table(
        results, "system", "frames",
        _("Girder system: largest factored forces in each line of diaphragms, without wind"),
        columns, n);
    g_autoptr(GArray) lines = list_lines(framing);
    for (guint i = 0; i < lines->len; i++)
        add_line(system, &g_array_index(lines, Placed, i), shown, table);
}

void sw_system_tabulate_findings(const SwSystem *system, SwResults *results)
{
    tabulate_ratios(system, results);
    tabulate_thickness(system, results);
    if (sw_cross_frames_are_described(&system->framing->input->cross_frames))
        tabulate_lines(system, results);
}

typedef struct {
    const SwSystemMesh *mesh;
    const double *response;
    SwResults *results;
} DeadLoad;

static SwTable *add_numbered(const DeadLoad *dead, const char *name, guint index, const char *title,
                             const SwColumn *columns, guint n_columns)
{
    return sw_results_add_table(dead->results, "system",
                                sw_format_printf("%s.%u", name, index + 1).text, title, columns,
                                n_columns);
}

static SwTable *add_point_table(const DeadLoad *dead, const char *name, guint girder,
                                const char *title)
{
    static const SwColumn columns[] = {
        NUMBER("x", N_("Position"), "ft", 2),
        NUMBER("deflection", N_("Deflection"), "in", 3),
        NUMBER("twist", N_("Twist"), "rad", 6),
        NUMBER("sway", N_("Sway"), "in", 3),
        NUMBER("top-stress", N_("Top stress"), "ksi", 2),
        NUMBER("bottom-stress", N_("Bottom stress"), "ksi", 2),
        NUMBER("top-lateral", N_("Top lateral"), "ksi", 2),
        NUMBER("bottom-lateral", N_("Bottom lateral"), "ksi", 2),
    };
    return add_numbered(dead, name, girder, title, columns, G_N_ELEMENTS(columns));
}

static void add_point(const DeadLoad *dead, guint girder, double x, SwTable *table)
{
    const SwSystemMesh *mesh = dead->mesh;
    const SwSystemStresses stresses = sw_system_mesh_stresses(mesh, dead->response, girder, x);
    sw_table_add_row(table,
                     (double[]){x, sw_system_mesh_sample(mesh, dead->response, girder, x, SW_UP),
                                sw_system_mesh_sample(mesh, dead->response, girder, x, SW_TWIST),
                                sw_system_mesh_sample(mesh, dead->response, girder, x, SW_ACROSS),
                                stresses.major[SW_TOP], stresses.major[SW_BOTTOM],
                                stresses.lateral[SW_TOP], stresses.lateral[SW_BOTTOM]});
}

static void tabulate_girder(const DeadLoad *dead, guint girder)
{
    const SwStretches *spans = &sw_system_layout(dead->mesh, girder)->spans;
    g_autofree char *title =
        g_strdup_printf(_("Girder system: girder %u after the last pour"), girder + 1);
    SwTable *table = add_point_table(dead, "girder", girder, title);
    for (guint i = 0; i <= POINTS_IN_A_SPAN * spans->n; i++) {
        guint span = MIN(i / POINTS_IN_A_SPAN, spans->n - 1);
        add_point(dead, girder,
                  spans->at[span].from + sw_stretch_length(&spans->at[span]) *
                                             (i - span * POINTS_IN_A_SPAN) / POINTS_IN_A_SPAN,
                  table);
    }
}

static void tabulate_braces(const DeadLoad *dead, guint girder)
{
    const SwSystemMesh *mesh = dead->mesh;
    const SwGirderLayout *layout = sw_system_layout(mesh, girder);
    g_autofree gboolean *held = g_new0(gboolean, mesh->nodes->len);
    for (guint i = 0; i < layout->braces.n; i++)
        held[sw_system_mesh_find_node(mesh, girder, layout->braces.at[i].x)] = TRUE;
    for (guint i = 0; i <= layout->spans.n; i++)
        held[sw_system_mesh_find_node(mesh, girder, sw_girder_layout_support(layout, i))] = TRUE;
    g_autofree char *title = g_strdup_printf(
        _("Girder system: girder %u at its braces and bearings, after the last pour"), girder + 1);
    SwTable *table = add_point_table(dead, "braces", girder, title);
    for (guint node = 0; node < mesh->nodes->len; node++)
        if (held[node])
            add_point(dead, girder, sw_system_node(mesh, node)->x, table);
}

/* Nothing anchors a top flange during the pours, so the last column is empty. */
static void tabulate_reactions(const DeadLoad *dead, guint girder)
{
    static const SwColumn columns[] = {
        NUMBER("x", N_("Position"), "ft", 2),
        NUMBER("vertical", N_("Up"), "kip", 1),
        NUMBER("lateral", N_("To the left"), "kip", 1),
        NUMBER("longitudinal", N_("Up-station"), "kip", 1),
        NUMBER("anchor", N_("Anchor"), "kip", 1),
    };
    const SwGirderLayout *layout = sw_system_layout(dead->mesh, girder);
    g_autofree char *title =
        g_strdup_printf(_("Girder system: reactions on girder %u after the last pour"), girder + 1);
    SwTable *table = add_numbered(dead, "reactions", girder, title, columns, G_N_ELEMENTS(columns));
    for (guint support = 0; support <= layout->spans.n; support++) {
        double row[G_N_ELEMENTS(columns)] = {sw_girder_layout_support(layout, support), NAN, NAN,
                                             NAN, NAN};
        for (int link = 0; link < SW_N_BEARING_LINKS; link++)
            row[1 + link] =
                sw_system_mesh_reaction(dead->mesh, dead->response, girder, support, link);
        sw_table_add_row(table, row);
    }
}

/* A bay has the columns of beams only if it has beams. */
static const SwColumn bay_columns[] = {
    NUMBER("x", N_("On the left girder"), "ft", 2),
    NUMBER("right-x", N_("On the right girder"), "ft", 2),
    NUMBER("top-chord", N_("Top chord"), "kip", 1),
    NUMBER("bottom-left", N_("Bottom chord, left"), "kip", 1),
    NUMBER("bottom-right", N_("Bottom chord, right"), "kip", 1),
    NUMBER("left-diagonal", N_("Left diagonal"), "kip", 1),
    NUMBER("right-diagonal", N_("Right diagonal"), "kip", 1),
    NUMBER("axial", N_("Beam’s tension"), "kip", 1),
    NUMBER("left-moment", N_("Left moment"), "kip-ft", 1),
    NUMBER("right-moment", N_("Right moment"), "kip-ft", 1),
    NUMBER("shear", N_("Shear"), "kip", 1),
};
enum { TRUSS_COLUMN = SW_N_SIDES, BEAM_COLUMN = TRUSS_COLUMN + SW_N_MEMBER_FORCES };

static void add_frame(const DeadLoad *dead, guint index, SwTable *table)
{
    const SwCrossFrame *frame = &dead->mesh->framing->bracing.frames.at[index];
    double forces[SW_N_MEMBER_FORCES], row[G_N_ELEMENTS(bay_columns)];
    sw_system_frame_forces(dead->mesh, dead->response, index, forces);
    for (size_t i = 0; i < G_N_ELEMENTS(row); i++)
        row[i] = i < SW_N_SIDES ? frame->x[i] : NAN;
    if (frame->type == SW_FRAME_BEAM)
        memcpy(row + BEAM_COLUMN, forces, (SW_BEAM_SHEAR + 1) * sizeof(double));
    else if (frame->type == SW_FRAME_STRUTS)
        memcpy(row + TRUSS_COLUMN, forces, SW_LEFT_DIAGONAL * sizeof(double));
    else
        memcpy(row + TRUSS_COLUMN, forces, sizeof forces);
    sw_table_add_row(table, row);
}

static void tabulate_bay(const DeadLoad *dead, guint bay)
{
    const SwBracingPlan *bracing = &dead->mesh->framing->bracing;
    g_autoptr(GArray) frames = g_array_new(FALSE, FALSE, sizeof(Placed));
    Kinds kinds = {.trusses = FALSE};
    for (guint i = 0; i < bracing->frames.n; i++) {
        if (bracing->frames.at[i].bay != bay ||
            sw_system_frame(dead->mesh, i)->members.n_links == 0)
            continue;
        const Placed placed = {.x = bracing->frames.at[i].x[SW_LEFT], .index = i};
        g_array_append_val(frames, placed);
        add_kind(&kinds, &bracing->frames.at[i]);
    }
    g_array_sort(frames, sw_compare_doubles);
    g_autofree char *title = g_strdup_printf(
        _("Girder system: forces in the cross-frames of bay %u after the last pour"), bay + 1);
    SwTable *table = add_numbered(dead, "bay", bay, title, bay_columns,
                                  kinds.beams ? G_N_ELEMENTS(bay_columns) : BEAM_COLUMN);
    for (guint i = 0; i < frames->len; i++)
        add_frame(dead, g_array_index(frames, Placed, i).index, table);
}

void sw_system_tabulate_dead_load(const SwSystem *system, SwResults *results)
{
    g_autofree double *response = sw_system_dup_dead_load(system);
    const DeadLoad dead = {.mesh = system->mesh, .response = response, .results = results};
    guint girders = system->mesh->girders;
    for (guint girder = 0; girder < girders; girder++)
        tabulate_girder(&dead, girder);
    for (guint girder = 0; girder < girders; girder++)
        tabulate_braces(&dead, girder);
    for (guint girder = 0; girder < girders; girder++)
        tabulate_reactions(&dead, girder);
    if (!sw_cross_frames_are_described(&system->framing->input->cross_frames))
        return;
    for (guint bay = 0; bay + 1 < girders; bay++)
        tabulate_bay(&dead, bay);
}
