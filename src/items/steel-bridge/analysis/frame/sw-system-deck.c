/* The space frame of one pour. Deck that has hardened makes its girders composite, and ties each to
 * the next by strips of slab, which run parallel to the supports. */
#include "items/steel-bridge/analysis/frame/sw-system-mesh.h"

typedef struct {
    guint node[SW_N_SIDES];
    double level; /* of its middle, above the tops of the webs */
    double width; /* along the girders */
} Strip;

static int compare_strips(gconstpointer a, gconstpointer b)
{
    const Strip *one = a, *other = b;
    for (SwSide side = 0; side < SW_N_SIDES; side++)
        if (one->node[side] != other->node[side])
            return one->node[side] < other->node[side] ? -1 : 1;
    return sw_compare_doubles(&one->level, &other->level);
}

/* Each end of an element takes half of its length of slab to the nearest node of a neighbor. The
 * neighbor's elements do the same, so each side gives half, and neither side is favored. */
static void list_strips(const SwSystemMesh *mesh, const SwSystemElement *element,
                        const SwSlab *slab, GArray *strips)
{
    const SwSection *section = sw_system_section(mesh, element->girder, element->cell);
    double above = section->web_depth / 2 + section->flange[SW_TOP].thickness + slab->haunch +
                   slab->thickness / 2;
    for (SwSide side = 0; side < SW_N_SIDES; side++) {
        if (element->girder == mesh->framing->plan.edges[side].girder)
            continue;
        guint neighbor = side == SW_LEFT ? element->girder - 1 : element->girder + 1;
        for (int end = 0; end < 2; end++) {
            const SwSystemNode *node = sw_system_node(mesh, element->node[end]);
            Strip strip = {.level = node->at.z + above, .width = (element->to - element->from) / 4};
            strip.node[!side] = element->node[end];
            strip.node[side] = sw_system_mesh_find_node(
                mesh, neighbor, sw_framing_carry(mesh->framing, node->x, node->girder, neighbor));
            g_array_append_val(strips, strip);
        }
    }
}

/* A strip that is skewed is the longer, and the narrower. */
static void add_strip(const SwSystemMesh *mesh, const Strip *strip, const SwSlab *slab,
                      GArray *links)
{
    const SwBay bay = sw_system_mesh_get_bay(mesh, strip->node);
    double area = strip->width * bay.across / hypot(bay.along, bay.across) * slab->thickness /
                  slab->modular_ratio;
    const SwBeamSection beam = {
        .area = area, .inertia = area * sw_square(slab->thickness) / 12, .shear_area = area};
    sw_links_add_strip(links, &bay, beam,
                       strip->level - sw_system_node(mesh, strip->node[SW_LEFT])->at.z);
}

/* Those that coincide go in as one. */
static void add_strips(const SwSystemMesh *mesh, GArray *strips, const SwSlab *slab, GArray *links)
{
    g_array_sort(strips, compare_strips);
    for (guint i = 0; i < strips->len;) {
        Strip sum = g_array_index(strips, Strip, i++);
        while (i < strips->len && compare_strips(&sum, &g_array_index(strips, Strip, i)) == 0)
            sum.width += g_array_index(strips, Strip, i++).width;
        add_strip(mesh, &sum, slab, links);
    }
}

SwSpaceFrame *sw_system_mesh_try_factor(const SwSystemMesh *mesh, guint pour, SwSpaceFrame *old,
                                        SwFrameFault *fault)
{
    g_return_val_if_fail(pour < mesh->framing->pours, NULL);

    g_autoptr(GArray) members =
        g_array_sized_new(FALSE, FALSE, sizeof(SwMember), mesh->elements->len);
    g_autoptr(GArray) links = g_array_copy(mesh->links);
    g_autoptr(GArray) strips = g_array_new(FALSE, FALSE, sizeof(Strip));
    SwSlab slab = {0};
    for (guint girder = 0; girder < mesh->girders; girder++) {
        const SwGirderLayout *layout = sw_system_layout(mesh, girder);
        slab = sw_cross_section_slab(&layout->cross, layout->role);
        for (guint i = mesh->first_element[girder]; i < mesh->first_element[girder + 1]; i++) {
            const SwSystemElement *element = sw_system_element(mesh, i);
            gboolean hardened = sw_girder_layout_is_hardened(layout, element->cell, pour);
            const SwMember member = {
                .node = {element->node[0], element->node[1]},
                .length = element->to - element->from,
                .section = sw_thin_walled_section(sw_system_section(mesh, girder, element->cell),
                                                  hardened ? &slab : NULL)};
            g_array_append_val(members, member);
            if (hardened)
                list_strips(mesh, element, &slab, strips);
        }
    }
    /* The girders' slabs differ only in their width, which the strips do not use. */
    add_strips(mesh, strips, &slab, links);
    return sw_space_frame_replace(old, mesh->nodes->len, members, links, fault);
}
