#include "items/steel-bridge/results/sw-connection-table.h"

#include "items/steel-bridge/checks/frame/sw-member-forces.h"

enum { MEMBER, TENSION, COMPRESSION, MOMENT, SHEAR, N_COLUMNS };

static const SwColumn columns[N_COLUMNS] = {
    {"member", N_("Member"), "", 0, SW_COLUMN_NUMBER},
    {"tension", N_("Tension"), "kip", 1, SW_COLUMN_NUMBER},
    {"compression", N_("Compression"), "kip", 1, SW_COLUMN_NUMBER},
    {"moment", N_("End moment"), "kip-ft", 1, SW_COLUMN_NUMBER},
    {"shear", N_("Shear"), "kip", 1, SW_COLUMN_NUMBER}};

typedef struct {
    const char *name, *label;
} Word;

static const Word places[] = {{"support", N_("At the supports")},
                              {"permanent", N_("Between the supports")},
                              {"temporary", N_("Temporary")}};
static const Word chord = {"chord", N_("chord")}, diagonal = {"diagonal", N_("diagonal")},
                  strut = {"strut", N_("strut")}, beam = {"beam", N_("beam")};

typedef struct {
    const Word *place, *member;
    const char *shape; /* or NULL */
    double cells[N_COLUMNS];
} Row;

static Row *find_row(GArray *rows, const SwMemberForces *forces, SwMemberAction action)
{
    const SwCrossFrame *frame = sw_member_get_frame(forces, action);
    Row wanted = {.place = places,
                  .member = sw_member_is_diagonal(forces, action) ? &diagonal : &chord,
                  .shape = sw_member_get_shape(forces, action),
                  .cells = {NAN, NAN, NAN, NAN, NAN}};
    if (sw_frame_get_line(forces->system->framing, frame)->diaphragm)
        wanted.place = &places[frame->temporary ? 2 : 1];
    if (frame->type == SW_FRAME_STRUTS)
        wanted.member = &strut;
    else if (frame->type == SW_FRAME_BEAM)
        wanted.member = &beam;

    guint i = 0;
    for (; i < rows->len && g_array_index(rows, Row, i).place <= wanted.place; i++) {
        Row *row = &g_array_index(rows, Row, i);
        if (row->place == wanted.place && row->member == wanted.member &&
            g_strcmp0(row->shape, wanted.shape) == 0)
            return row;
    }
    g_array_insert_val(rows, i, wanted);
    return &g_array_index(rows, Row, i);
}

static int find_column(const Row *row, SwMemberAction action)
{
    if (row->member == &beam && action.force != SW_BEAM_AXIAL)
        return action.force == SW_BEAM_SHEAR ? SHEAR : MOMENT;
    return action.sense == SW_POSITIVE ? TENSION : COMPRESSION;
}

static void add_row(SwTable *table, const Row *row)
{
    g_autofree char *name = g_strjoin(".", row->place->name, row->member->name, row->shape, NULL);
    g_autofree char *member = g_strjoin(" ", _(row->member->label), row->shape, NULL);
    g_autofree char *label = g_strdup_printf(_("%s: %s"), _(row->place->label), member);
    sw_table_add_named_row(table, name, label, row->cells);
}

void sw_tabulate_connections(const SwSystem *system, SwCheckedGirder *const *girders,
                             SwResults *results)
{
    g_auto(SwMemberForces) forces = {.system = NULL};
    sw_member_forces_init(&forces, system, girders);
    g_autoptr(GArray) actions = sw_member_forces_list_actions(&forces);
    g_autoptr(GArray) rows = g_array_new(FALSE, FALSE, sizeof(Row));
    gboolean beams = FALSE;
    for (guint i = 0; i < actions->len; i++) {
        SwMemberAction action = g_array_index(actions, SwMemberAction, i);
        Row *row = find_row(rows, &forces, action);
        double *cell = &row->cells[find_column(row, action)];
        *cell = sw_max(isnan(*cell) ? 0 : *cell, sw_member_find_force(&forces, action, NULL));
        beams |= row->member == &beam;
    }
    SwTable *table = sw_results_add_table(
        results, "system", "connections",
        sw_member_forces_lack_dead_load(&forces)
            ? _("Girder system: factored forces for the connections, lacking dead load in service")
            : _("Girder system: largest factored forces for the connections, with wind and "
                "bracing"),
        columns, beams ? N_COLUMNS : MOMENT);
    for (guint i = 0; i < rows->len; i++)
        add_row(table, &g_array_index(rows, Row, i));
}
