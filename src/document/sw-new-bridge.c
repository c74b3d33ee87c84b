#include "document/sw-new-bridge.h"

#include "core/sw-error.h"
#include "document/sw-bridge-diaphragms.h"
#include "document/sw-bridge-edits.h"
#include "document/sw-bridge-framing.h"
#include "items/steel-bridge/input/sw-bridge-input.h"

#define LONGEST_ROLLED_SPAN (95 * SW_FOOT)

static gboolean set_typed(SwNode *node, const char *name, const char *typed, const char *label,
                          GError **error)
{
    const SwField *field = sw_element_find_field(sw_node_get_element(node), name);
    g_autofree char *text = sw_field_complete(field, typed);
    if (!sw_field_read(field, text, NULL, error)) {
        g_prefix_error(error, "%s: ", label ? label : _(field->label));
        return FALSE;
    }
    sw_node_set(node, name, text);
    return TRUE;
}

static gboolean add_spans(SwNode *bridge, const char *typed, GError **error)
{
    gboolean bare = strspn(typed, "0123456789.- ") == strlen(typed);
    g_auto(GStrv) lengths = g_strsplit_set(typed, bare ? " " : ",;+\t", -1);
    guint count = 0, most = sw_element_find_child(&sw_bridge_element, "span")->most;
    for (char **length = lengths; *length; length++) {
        if (!*g_strstrip(*length) || g_str_equal(*length, "-"))
            continue;
        if (++count > most)
            return sw_refuse(error, _("there are too many spans; write at most %u"), most);
        if (!set_typed(sw_node_add_new(bridge, "span"), "length", *length,
                       sw_format_printf(_("Span %u"), count).text, error))
            return FALSE;
    }
    return count > 0 ||
           sw_refuse(error, _("there is no span; write their lengths, such as 66, 86, 66"));
}

static double round_up(double value, double step)
{
    return ceil(value / step - 1e-9) * step;
}

/* The wet deck stresses the girder to about 18 ksi, which leaves room for the traffic. The depth
 * is a little over the least of LRFD Table 2.5.2.6.3-1. */
static void size_girder(SwNode *segment, double span, double spacing, gboolean continuous)
{
    double load = (0.12 * spacing / SW_FOOT + 0.25) / SW_FOOT,
           modulus = load * sw_square(span) / (continuous ? 10 : 8) / 18;
    double depth = span * (continuous ? 0.031 : 0.036);
    const SwShape *best = NULL;
    for (const SwShape *shape = sw_shapes; shape->name && span <= LONGEST_ROLLED_SPAN; shape++)
        if (shape->depth >= depth && shape->flange_width >= 12 &&
            2 * shape->inertia / shape->depth >= modulus && (!best || shape->weight < best->weight))
            best = shape;
    if (best) {
        sw_node_set(segment, "shape", best->name);
        return;
    }
    depth = sw_clamp(round_up(1.1 * depth, 6), 36, 240);
    double width = sw_clamp(round_up(depth / 3.5, 2), 16, 60),
           web = sw_max(0.5, round_up(depth / 115, 0.0625));
    double thickness = sw_clamp(round_up((modulus / depth - web * depth / 6) / width, 0.125),
                                round_up(width / 18, 0.125), 6);
    sw_node_set_number(segment, "web-depth", depth);
    sw_node_set_number(segment, "web-thickness", web);
    sw_node_set_number(segment, "top-width", width);
    sw_node_set_number(segment, "top-thickness", thickness);
    sw_node_set_number(segment, "bottom-width", width);
    sw_node_set_number(segment, "bottom-thickness", thickness);
}

static void add_pour(SwNode *bridge, double from, double to)
{
    SwNode *pour = sw_node_add_new(bridge, "pour");
    sw_node_set_number(pour, "from", from);
    sw_node_set_number(pour, "to", to);
}

/* The sagging lengths go first, and the deck over the piers last, with joints near the quarter
 * points. */
static void add_pours(SwNode *bridge, const double *supports, guint spans)
{
    g_autofree double *joints = g_new(double, 2 * (size_t)spans);
    for (size_t i = 0; i < spans; i++) {
        double quarter = SW_FOOT * round((supports[i + 1] - supports[i]) / 4 / SW_FOOT);
        joints[2 * i] = supports[i] + (i > 0 ? quarter : 0);
        joints[2 * i + 1] = supports[i + 1] - (i + 1 < spans ? quarter : 0);
        add_pour(bridge, joints[2 * i], joints[2 * i + 1]);
    }
    for (size_t i = 1; i < spans; i++)
        add_pour(bridge, joints[2 * i - 1], joints[2 * i]);
}

SwNode *sw_new_bridge(const char *spans, const char *girders, const char *spacing, const char *skew,
                      GError **error)
{
    g_autoptr(SwNode) bridge = sw_node_new(&sw_bridge_element);
    SwNode *framing = sw_node_get_child(bridge, "framing"),
           *deck = sw_node_get_child(bridge, "deck");
    if (!add_spans(bridge, spans, error) || !set_typed(framing, "girders", girders, NULL, error) ||
        !set_typed(framing, "spacing", spacing, NULL, error) ||
        !set_typed(framing, "skew", skew, NULL, error))
        return NULL;
    if (sw_bridge_is_sharply_skewed(bridge))
        sw_node_set(framing, "skew-lateral-stress", "10 ksi"); /* LRFD C6.10.1 */

    g_autoptr(GPtrArray) rows = sw_node_list(bridge, "span");
    g_autofree double *supports = g_new0(double, rows->len + 1);
    double longest = 0, s = sw_node_get_number(framing, "spacing");
    for (guint i = 0; i < rows->len; i++) {
        double length = sw_node_get_number(rows->pdata[i], "length");
        supports[i + 1] = supports[i] + length;
        longest = sw_max(longest, length);
    }
    SwNode *segment = sw_node_add_new(bridge, "segment");
    sw_node_set_number(segment, "to", supports[rows->len]);
    size_girder(segment, longest, s, rows->len > 1);
    sw_edit_rule_find("cross-frames")
        ->set(sw_node_get_child(bridge, "cross-frames"), "type",
              sw_node_get(segment, "shape") ? "beam" : sw_bridge_suggest_truss(bridge));
    for (guint i = 0; i < rows->len; i++)
        sw_bridge_space_evenly(bridge, i, sw_bridge_suggest_panels(supports[i + 1] - supports[i]));
    add_pours(bridge, supports, rows->len);
    sw_node_set(deck, "thickness", "8 in");
    sw_node_set(deck, "haunch", "1.5 in");
    sw_node_set_number(deck, "overhang", sw_min(round_up(0.25 * s, 3), 3 * SW_FOOT));
    sw_node_set(bridge, "id", "bridge");
    sw_node_set(bridge, "name", _("Bridge"));
    return g_steal_pointer(&bridge);
}
