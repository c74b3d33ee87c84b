#include "items/steel-bridge/analysis/frame/sw-system-mesh.h"

#define SAME_NODE 2.0 /* inches; a shorter element would spoil the conditioning */
#define PARTS_OF_A_SPAN 20

/* A diaphragm in the bay to the right of a girder, at a position on each of its two girders. */
typedef struct {
    guint girder, line;
    double x[2];
} Brace;

gboolean sw_system_frame_fits(double one, double other, double length)
{
    return sw_min(one, other) > -SAME_NODE && sw_max(one, other) < length + SAME_NODE;
}

static void add_line(const SwSystemMesh *mesh, GArray *braces, guint line, double x, double shift,
                     gboolean outer_only)
{
    for (guint girder = 0; girder + 1 < mesh->girders; girder++) {
        Brace brace = {girder, line, {x - girder * shift, x - (girder + 1) * shift}};
        gboolean on_bridge = sw_system_frame_fits(brace.x[0], brace.x[1], mesh->layout->length);
        if (on_bridge && (!outer_only || girder == 0 || girder + 2 == mesh->girders))
            g_array_append_val(braces, brace);
    }
}

/* Those at the supports follow the skew in either layout. */
static GArray *list_braces(const SwSystemMesh *mesh)
{
    const SwBridgeInput *input = mesh->layout->input;
    GArray *braces = g_array_new(FALSE, FALSE, sizeof(Brace));
    for (guint i = 0; i <= input->spans.n; i++)
        add_line(mesh, braces, i, sw_girder_layout_support(mesh->layout, i), 0, FALSE);
    for (guint i = 0; i < input->diaphragms.n; i++)
        add_line(mesh, braces, input->spans.n + 1 + i, input->diaphragms.at[i].at,
                 input->cross_frames.layout == SW_LAYOUT_SQUARE ? mesh->stagger : 0,
                 sw_number_list_is_outer(input->diaphragms.at[i].frames.bays));
    return braces;
}

static double station_at(const GArray *stations, guint index)
{
    return g_array_index(stations, double, index);
}

/* The first that is not before x. */
static guint find_station(const GArray *stations, double x)
{
    guint low = 0, high = stations->len;
    while (low < high) {
        guint middle = (low + high) / 2;
        if (station_at(stations, middle) < x)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static void add_station(GArray *stations, double x, double clearance)
{
    guint after = find_station(stations, x - clearance);
    if (after == stations->len || station_at(stations, after) > x + clearance)
        g_array_insert_val(stations, after, x);
}

/* One cubic cannot take the shape of a panel that buckles, so each has at least two. */
static void halve_panels(GArray *stations, const GArray *braced)
{
    for (guint i = 1; i < braced->len; i++) {
        double from = station_at(braced, i - 1), to = station_at(braced, i);
        add_station(stations, (from + to) / 2, sw_max((to - from) / 8, 2 * SAME_NODE));
    }
}

static GArray *place_stations(const SwSystemMesh *mesh, const GArray *braces, guint girder)
{
    const SwGirderLayout *layout = mesh->layout;
    g_autoptr(GArray) braced = g_array_new(FALSE, FALSE, sizeof(double));
    for (guint i = 0; i < braces->len; i++) {
        const Brace *brace = &g_array_index(braces, Brace, i);
        if (girder - brace->girder < 2)
            add_station(braced, brace->x[girder - brace->girder], SAME_NODE);
    }
    GArray *stations = g_array_copy(braced);
    for (const SwCell *cell = layout->cells.at + 1; cell < layout->cells.at + layout->cells.n;
         cell++)
        if (cell->section != cell[-1].section || cell->pour != cell[-1].pour)
            add_station(stations, cell->from, SAME_NODE);
    halve_panels(stations, braced);
    for (const SwStretch *span = layout->spans.at; span < layout->spans.at + layout->spans.n;
         span++) {
        double part = sw_stretch_length(span) / PARTS_OF_A_SPAN;
        for (int i = 1; i < PARTS_OF_A_SPAN; i++)
            add_station(stations, span->from + i * part, sw_max(0.4 * part, SAME_NODE));
    }
    return stations;
}

static void cut_girder(SwSystemMesh *mesh, const GArray *stations, guint girder)
{
    for (guint i = 0; i < stations->len; i++) {
        guint right = MAX(i, 1);
        double from = station_at(stations, right - 1), to = station_at(stations, right);
        SwSystemNode node = {girder, sw_girder_layout_find_cell(mesh->layout, (from + to) / 2),
                             station_at(stations, i)};
        SwSystemElement element = {
            girder, node.cell, {mesh->nodes->len - 1, mesh->nodes->len}, from, to};
        if (i > 0)
            g_array_append_val(mesh->elements, element);
        g_array_append_val(mesh->nodes, node);
    }
    mesh->first_element[girder + 1] = mesh->elements->len;
}

guint sw_system_mesh_find_element(const SwSystemMesh *mesh, guint girder, double x)
{
    guint low = mesh->first_element[girder], high = mesh->first_element[girder + 1];
    while (high - low > 1) {
        guint middle = (low + high) / 2;
        *(sw_system_element(mesh, middle)->from < x - 1e-6 ? &low : &high) = middle;
    }
    return low;
}

static guint find_node(const SwSystemMesh *mesh, guint girder, double x)
{
    const SwSystemElement *element =
        sw_system_element(mesh, sw_system_mesh_find_element(mesh, girder, x));
    return element->node[x - element->from > element->to - x];
}

static int compare_nodes(gconstpointer a, gconstpointer b, gpointer data)
{
    const SwSystemMesh *mesh = data;
    const SwSystemNode *one = sw_system_node(mesh, *(const guint *)a),
                       *other = sw_system_node(mesh, *(const guint *)b);
    /* Halfway between the two directions in which a square layout joins its girders. */
    double lean =
        mesh->layout->input->cross_frames.layout == SW_LAYOUT_SQUARE ? mesh->stagger / 2 : 0;
    double first = one->x + lean * one->girder, second = other->x + lean * other->girder;
    return sw_compare_doubles(&first, &second);
}

/* Across the bridge and then along it, which keeps the band narrow. The sort is stable. */
static void number_nodes(SwSystemMesh *mesh)
{
    guint n = mesh->nodes->len;
    g_autofree guint *order = g_new0(guint, n), *number = g_new0(guint, n);
    g_autoptr(GArray) before = g_array_copy(mesh->nodes);
    for (guint i = 0; i < n; i++)
        order[i] = i;
    g_qsort_with_data(order, (int)n, sizeof *order, compare_nodes, mesh);
    for (guint i = 0; i < n; i++) {
        number[order[i]] = i;
        g_array_index(mesh->nodes, SwSystemNode, i) = g_array_index(before, SwSystemNode, order[i]);
    }
    for (guint i = 0; i < mesh->elements->len; i++) {
        guint *node = g_array_index(mesh->elements, SwSystemElement, i).node;
        node[0] = number[node[0]];
        node[1] = number[node[1]];
        mesh->reach = MAX(mesh->reach, node[1] - node[0]);
    }
}

static SwBay make_bay(const SwSystemMesh *mesh, guint girder, double left, double right)
{
    guint nodes[] = {find_node(mesh, girder, left), find_node(mesh, girder + 1, right)};
    const SwSystemNode *a = sw_system_node(mesh, nodes[0]), *b = sw_system_node(mesh, nodes[1]);
    return (SwBay){{nodes[0], nodes[1]},
                   {sw_system_section(mesh, a->cell), sw_system_section(mesh, b->cell)},
                   b->x + mesh->stagger - a->x,
                   mesh->layout->input->framing.spacing};
}

/* Two diaphragms in one place are one. */
static void add_frames(SwSystemMesh *mesh, const GArray *braces)
{
    const SwCrossFramesInput *input = mesh->diaphragms;
    g_autoptr(GHashTable) built = g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, NULL);
    for (guint i = 0; i < braces->len; i++) {
        const Brace *brace = &g_array_index(braces, Brace, i);
        SwBay bay = make_bay(mesh, brace->girder, brace->x[0], brace->x[1]);
        SwSystemFrame frame = {{bay.node[0], bay.node[1]}, mesh->links->len, brace->line, 0};
        if (!g_hash_table_add(
                built, g_memdup2(&(gint64){(gint64)bay.node[0] * mesh->nodes->len + bay.node[1]},
                                 sizeof(gint64))))
            continue;
        if (input->type == SW_FRAME_BEAM)
            sw_links_add_beam(mesh->links, &bay, sw_cross_frames_find_beam(input, NULL), 0);
        else if (input->type == SW_FRAME_X)
            sw_links_add_x_frame(mesh->links, &bay, sw_cross_frames_find_area(input, TRUE, NULL),
                                 sw_cross_frames_find_area(input, FALSE, NULL));
        else
            frame.chord_share = sw_links_add_k_frame(mesh->links, &bay,
                                                     sw_cross_frames_find_area(input, TRUE, NULL),
                                                     sw_cross_frames_find_area(input, FALSE, NULL));
        mesh->reach =
            MAX(mesh->reach, MAX(bay.node[0], bay.node[1]) - MIN(bay.node[0], bay.node[1]));
        g_array_append_val(mesh->frames, frame);
    }
}

SwSystemMesh *sw_system_mesh_new(const SwGirderLayout *layout)
{
    const SwFramingInput *framing = &layout->input->framing;
    SwSystemMesh *mesh = g_new(SwSystemMesh, 1);
    *mesh =
        (SwSystemMesh){.layout = layout,
                       .diaphragms = sw_cross_frames_or_assumed(&layout->input->cross_frames),
                       .girders = (guint)framing->girders,
                       .stagger = framing->spacing * tan(framing->skew),
                       .nodes = g_array_new(FALSE, FALSE, sizeof(SwSystemNode)),
                       .frames = g_array_new(FALSE, FALSE, sizeof(SwSystemFrame)),
                       .links = g_array_new(FALSE, FALSE, sizeof(SwSpring)),
                       .elements = g_array_new(FALSE, FALSE, sizeof(SwSystemElement)),
                       .first_element = g_new0(guint, (gsize)framing->girders + 1),
                       .bearings = g_new(guint, (gsize)framing->girders * (layout->spans.n + 1))};
    g_autoptr(GArray) braces = list_braces(mesh);
    for (guint girder = 0; girder < mesh->girders; girder++) {
        g_autoptr(GArray) stations = place_stations(mesh, braces, girder);
        cut_girder(mesh, stations, girder);
    }
    number_nodes(mesh);
    add_frames(mesh, braces);
    for (guint girder = 0; girder < mesh->girders; girder++) {
        for (guint support = 0; support <= layout->spans.n; support++) {
            guint node = find_node(mesh, girder, sw_girder_layout_support(layout, support));
            mesh->bearings[girder * (layout->spans.n + 1) + support] = mesh->links->len;
            sw_links_add_bearing(mesh->links, node,
                                 sw_system_section(mesh, sw_system_node(mesh, node)->cell),
                                 support == 0);
        }
    }
    return mesh;
}

void sw_system_mesh_free(SwSystemMesh *mesh)
{
    g_array_unref(mesh->nodes);
    g_array_unref(mesh->frames);
    g_array_unref(mesh->links);
    g_array_unref(mesh->elements);
    g_free(mesh->first_element);
    g_free(mesh->bearings);
    g_free(mesh);
}

double sw_system_mesh_line_position(const SwSystemMesh *mesh, guint line)
{
    const SwGirderLayout *layout = mesh->layout;
    if (line <= layout->spans.n)
        return sw_girder_layout_support(layout, line);
    return layout->input->diaphragms.at[line - layout->spans.n - 1].at;
}

static gboolean is_temporary(const SwSystemMesh *mesh, guint line)
{
    guint supports = mesh->layout->spans.n + 1;
    return line >= supports && mesh->layout->input->diaphragms.at[line - supports].temporary;
}

double sw_system_mesh_find_longest_panel(const SwSystemMesh *mesh)
{
    g_autofree gboolean *braced = g_new0(gboolean, mesh->nodes->len);
    for (guint i = 0; i < mesh->frames->len; i++) {
        const SwSystemFrame *frame = &g_array_index(mesh->frames, SwSystemFrame, i);
        if (!is_temporary(mesh, frame->line))
            braced[frame->node[0]] = braced[frame->node[1]] = TRUE;
    }
    double longest = 0, start = 0;
    for (guint i = 0; i < mesh->elements->len; i++) {
        const SwSystemElement *element = sw_system_element(mesh, i);
        if (braced[element->node[0]])
            start = element->from;
        longest = sw_max(longest, element->to - start);
    }
    return longest;
}

/* Each end of an element takes half of its length of slab, as a beam to the next girder. A strip
 * that is skewed is the longer, and the narrower. */
static void add_deck_strips(const SwSystemMesh *mesh, const SwSystemElement *element,
                            const SwSlab *slab, GArray *links)
{
    const SwSection *section = sw_system_section(mesh, element->cell);
    double height = section->web_depth / 2 + section->flange[SW_TOP].thickness + slab->haunch +
                    slab->thickness / 2;
    for (int end = 0; end < 2; end++) {
        double x = end ? element->to : element->from;
        SwBay bay = make_bay(mesh, element->girder, x, x);
        double area = (element->to - element->from) / 2 * bay.across /
                      hypot(bay.along, bay.across) * slab->thickness / slab->modular_ratio;
        sw_links_add_beam(links, &bay,
                          (SwBeamSection){area, area * sw_square(slab->thickness) / 12, area},
                          height);
    }
}

SwSpaceFrame *sw_system_mesh_factor(const SwSystemMesh *mesh, guint pour)
{
    g_autoptr(GArray) members =
                          g_array_sized_new(FALSE, FALSE, sizeof(SwMember), mesh->elements->len),
                      links = g_array_copy(mesh->links);
    for (guint i = 0; i < mesh->elements->len; i++) {
        const SwSystemElement *element = sw_system_element(mesh, i);
        SwSlab slab = sw_cross_section_slab(
            &mesh->layout->cross,
            sw_system_outward(mesh, element->girder) != 0 ? SW_EXTERIOR : SW_INTERIOR);
        gboolean hardened = sw_girder_layout_is_hardened(mesh->layout, element->cell, pour);
        SwMember member = {{element->node[0], element->node[1]},
                           element->to - element->from,
                           sw_thin_walled_section(sw_system_section(mesh, element->cell),
                                                  hardened ? &slab : NULL)};
        g_array_append_val(members, member);
        if (hardened && element->girder + 1 < mesh->girders)
            add_deck_strips(mesh, element, &slab, links);
    }
    return sw_space_frame_new(mesh->nodes->len, members, links, NULL);
}

SwQuartic sw_system_mesh_curve(const SwSystemMesh *mesh, const double *response, guint element,
                               int freedom)
{
    const SwSystemElement *about = sw_system_element(mesh, element);
    const double *const moved[] = {response + (size_t)about->node[0] * SW_FREEDOMS,
                                   response + (size_t)about->node[1] * SW_FREEDOMS};
    return sw_member_curve(
        about->to - about->from, moved,
        sw_response_member(response, (size_t)mesh->nodes->len * SW_FREEDOMS, element), freedom);
}

double sw_system_mesh_sample(const SwSystemMesh *mesh, const double *response, guint girder,
                             double x, int freedom)
{
    guint index = sw_system_mesh_find_element(mesh, girder, x);
    const SwSystemElement *element = sw_system_element(mesh, index);
    SwQuartic curve = sw_system_mesh_curve(mesh, response, index, freedom);
    return sw_quartic_at(&curve, (x - element->from) / (element->to - element->from));
}
