#include "app/sw-spot-edit.h"

#include "core/sw-quantity.h"
#include "document/sw-bridge-diaphragms.h"
#include "document/sw-bridge-parts.h"
#include "document/sw-bridge-segments.h"

#define MAGNET_REACH 7 /* pixels */

static gboolean is_named(const SwTarget *target)
{
    return !target->inputs[0].node && target->spot.kind == SW_SPOT_EDIT && target->spot.element;
}

static gboolean is_part(const SwTarget *target)
{
    return is_named(target) && sw_element_is_part(target->spot.element);
}

static gboolean is_a(SwNode *node, const char *element)
{
    return node && sw_node_is_bridge(sw_node_get_parent(node)) &&
           g_str_equal(sw_node_get_element(node)->name, element);
}

/* NULL if it has gone, or is a part that the file does not mention. */
static SwNode *find_node(const SwTarget *target, SwItemModel *model, guint index)
{
    SwNode *item = sw_item_model_get_item(model);
    if (index == 0 && is_part(target))
        return sw_bridge_find_part(item, target->spot.element, target->spot.index);
    if (index == 0 && is_named(target))
        return sw_node_get_child(item, target->spot.element);
    return target->inputs[index].node ? sw_node_find_serial(item, target->inputs[index].node)
                                      : NULL;
}

static const SwField *find_field(const SwTarget *target, SwItemModel *model)
{
    if (!is_named(target))
        return target->inputs[0].field;
    const SwChild *kind =
        sw_element_find_child(sw_item_model_get_kind(model)->element, target->spot.element);
    g_return_val_if_fail(kind != NULL, NULL);
    return sw_element_find_field(kind->element, target->spot.field);
}

char *sw_target_dup_name(const SwTarget *target, SwItemModel *model)
{
    SwNode *node = find_node(target, model, 0);
    const SwField *field = find_field(target, model);
    if (is_part(target))
        return g_strdup_printf("%s: %s",
                               sw_part_get_name(target->spot.element, target->spot.index).text,
                               _(field->label));
    if (!node)
        return NULL;
    const SwElement *element = sw_node_get_element(node);
    if (sw_node_get_index(node) > 0 || sw_node_get_next(node))
        return g_strdup_printf("%s: %s", sw_row_get_name(node).text, _(field->label));
    return g_strdup_printf("%s: %s", _(element->label), _(field->label));
}

double sw_snap_position(double position, const SwAxis *axis, const GArray *magnets)
{
    static const double steps[] = {1, 3, 6, SW_FOOT, 5 * SW_FOOT};
    double pixel = 1 / sw_axis_scale(axis), reach = MAGNET_REACH * pixel;
    size_t step = 0;
    while (step + 1 < G_N_ELEMENTS(steps) && steps[step] < pixel)
        step++;
    double snapped = round(position / steps[step]) * steps[step];
    for (guint i = 0; i < magnets->len; i++) {
        double magnet = g_array_index(magnets, double, i);
        if (fabs(magnet - position) < reach) {
            reach = fabs(magnet - position);
            snapped = magnet;
        }
    }
    return snapped;
}

void sw_target_pick(const SwTarget *target, SwItemModel *model)
{
    SwSharedView view = sw_item_model_get_view(model);
    SwNode *node = find_node(target, model, 0);
    SwSpotKind kind = target->spot.kind;
    if (node)
        view.picked = sw_node_get_serial(node);
    if (target->spot.girder > 0 &&
        (kind == SW_SPOT_GIRDER || kind == SW_SPOT_SELECT || kind == SW_SPOT_STATE))
        view.girder = target->spot.girder;
    sw_item_model_set_view(model, view);
}

/* FALSE unless the input is a position, and the spot says which girder its numbers are along. */
static gboolean read_plan(const SwSpot *spot, SwNode *row, const SwField *field, SwPlan *plan)
{
    SwNode *bridge = row;
    while (bridge && !sw_node_is_bridge(bridge))
        bridge = sw_node_get_parent(bridge);
    return field->position && spot->girder > 0 && bridge && sw_bridge_read_plan(bridge, plan) &&
           spot->girder <= plan->girders;
}

void sw_target_move(const SwTarget *target, SwItemModel *model, double position)
{
    SwDocument *document = sw_item_model_get_document(model);
    double x = sw_clamp(position, target->spot.least, target->spot.most);
    sw_document_begin_edit(document);
    for (guint i = 0; i < G_N_ELEMENTS(target->inputs); i++) {
        SwNode *node = find_node(target, model, i);
        const SwField *field = target->inputs[i].field;
        SwPlan plan;
        if (node && read_plan(&target->spot, node, field, &plan))
            sw_row_set_position(node, field->name, &plan, target->spot.girder - 1, x);
        else if (node)
            sw_node_set_number(node, field->name, x);
    }
    sw_document_end_edit(document);
}

/* Whether the spot is one of several frames of a diaphragm. */
static gboolean is_one_of_a_line(const SwSpot *spot, SwNode *node)
{
    if (spot->bay == 0 || !is_a(node, "diaphragm"))
        return FALSE;
    SwNumberSet bays = sw_line_get_bays(node);
    return sw_number_set_has(bays, spot->bay - 1) && bays != sw_only(spot->bay - 1);
}

void sw_target_single_out(SwTarget *target, SwItemModel *model)
{
    SwDocument *document = sw_item_model_get_document(model);
    SwNode *node = find_node(target, model, 0);
    if (!is_one_of_a_line(&target->spot, node))
        return;
    sw_document_begin_edit(document);
    target->inputs[0].node =
        sw_node_get_serial(sw_diaphragm_single_out(node, target->spot.bay - 1));
    sw_document_end_edit(document);
}

void sw_target_add(const SwTarget *target, SwItemModel *model, double position, gboolean alone)
{
    const SwSpot *spot = &target->spot;
    SwSharedView view = sw_item_model_get_view(model);
    g_return_if_fail(g_strcmp0(spot->element, "diaphragm") == 0);
    sw_document_begin_edit(sw_item_model_get_document(model));
    view.picked = sw_node_get_serial(
        sw_bridge_add_diaphragm(sw_item_model_get_item(model), sw_girder_named((int)spot->girder),
                                position, alone && spot->bay > 0 ? sw_only(spot->bay - 1) : 0));
    sw_document_end_edit(sw_item_model_get_document(model));
    sw_item_model_set_view(model, view);
}

void sw_target_remove(const SwTarget *target, SwItemModel *model, gboolean alone)
{
    SwDocument *document = sw_item_model_get_document(model);
    const SwSpot *spot = &target->spot;
    SwNode *node = find_node(target, model, 0);
    sw_document_begin_edit(document);
    if (is_part(target) && spot->bay > 0)
        sw_line_remove_frame(
            sw_bridge_ensure_part(sw_item_model_get_item(model), spot->element, spot->index),
            spot->bay - 1);
    else if (alone && is_one_of_a_line(spot, node))
        sw_line_remove_frame(node, spot->bay - 1);
    else if (node)
        sw_edit_remove_row(document, node);
    sw_document_end_edit(document);
}

/* From 0: the girder that a segment's spot is drawn for. */
static guint find_girder(const SwTarget *target, SwItemModel *model)
{
    return target->spot.girder > 0 ? target->spot.girder - 1 : sw_item_model_get_girder(model);
}

char *sw_target_dup_other_scope(const SwTarget *target, SwItemModel *model)
{
    SwNode *node = find_node(target, model, 0);
    guint girder = find_girder(target, model);
    if (is_part(target) && g_str_equal(target->spot.element, "bay"))
        return g_strdup(_("Set All Bays"));
    if (is_part(target) && g_str_equal(target->spot.element, "edge"))
        return g_strdup(_("Set Both Edges"));
    if (is_part(target))
        return g_strdup(_("Set All Supports"));
    if (is_one_of_a_line(&target->spot, node))
        return g_strdup_printf(_("Set Only in Bay %u"), target->spot.bay);
    SwNumberSet served = is_a(node, "segment") ? sw_segment_node_get_girders(node) : 0;
    if (sw_number_set_has(served, girder) && served != sw_only(girder))
        return g_strdup_printf(_("Set Only on Girder %u"), girder + 1);
    return NULL;
}

double sw_target_get_origin(const SwTarget *target)
{
    return target->spot.kind == SW_SPOT_EDIT ? target->spot.value : 0;
}

/* Whether the spot's numbers are not the input's own. */
static gboolean is_converted(const SwTarget *target, SwNode *node, const SwField *field)
{
    SwPlan plan;
    if (sw_target_get_origin(target) != 0)
        return TRUE;
    return read_plan(&target->spot, node, field, &plan) &&
           fabs(sw_row_get_position(node, field->name, &plan, target->spot.girder - 1) -
                sw_node_get_number(node, field->name)) > SW_ROUNDING_LENGTH;
}

char *sw_target_dup_text(const SwTarget *target, SwItemModel *model)
{
    SwNode *node = find_node(target, model, 0);
    const SwField *field = find_field(target, model);
    SwPlan plan;
    if (is_part(target))
        return g_strdup(sw_bridge_get_part(sw_item_model_get_item(model), target->spot.element,
                                           target->spot.index, field->name));
    if (!node)
        return NULL;
    const char *text = sw_node_get(node, field->name);
    if (!is_converted(target, node, field))
        return g_strdup(text ? text : field->fallback);
    double x = sw_node_get_number(node, field->name);
    if (read_plan(&target->spot, node, field, &plan))
        x = sw_row_get_position(node, field->name, &plan, target->spot.girder - 1);
    return sw_field_format(field, x - sw_target_get_origin(target), text);
}

typedef struct {
    const SwSpot *spot;
    const SwField *field;
    const char *text;    /* as it is to be stored; or else */
    SwOptional position; /* along the spot's girder */
    guint girder;        /* from 0, for a segment */
    gboolean other_scope;
} Typing;

static SwNode *change_part(SwNode *bridge, gconstpointer data)
{
    const Typing *typing = data;
    const SwSpot *spot = typing->spot;
    if (typing->other_scope)
        return sw_bridge_set_every_part(bridge, spot->element, spot->field, typing->text);
    return sw_bridge_set_part(bridge, spot->element, spot->index, spot->field, typing->text);
}

static gboolean type_part(SwItemModel *model, Typing typing, const char *typed, GError **error)
{
    SwNode *bridge = sw_item_model_get_item(model);
    if (typing.other_scope)
        typing.field = sw_element_find_field(sw_node_get_element(sw_bridge_find_common(
                                                 bridge, typing.spot->element, typing.spot->field)),
                                             typing.spot->field);
    g_autofree char *text = sw_field_complete(typing.field, typed);
    typing.text = text;
    if ((text || typing.other_scope) && !sw_field_read(typing.field, text, NULL, error))
        return FALSE;
    return sw_edit_attempt(sw_item_model_get_document(model), bridge, typing.field, change_part,
                           &typing, error);
}

static SwNode *change_row(SwNode *row, gconstpointer data)
{
    const Typing *typing = data;
    const char *name = typing->field->name;
    SwPlan plan;
    if (typing->other_scope && is_a(row, "diaphragm"))
        row = sw_diaphragm_single_out(row, typing->spot->bay - 1);
    else if (typing->other_scope)
        row = sw_segment_single_out(row, typing->girder);
    if (!typing->position.given) {
        sw_edit_apply(row, name, typing->text);
        return row;
    }
    double x = typing->position.value;
    if (read_plan(typing->spot, row, typing->field, &plan))
        x = sw_row_measure(row, &plan, typing->spot->girder - 1, x);
    g_autofree char *text = sw_field_format(typing->field, x, sw_node_get(row, name));
    sw_edit_apply(row, name, text);
    return row;
}

/* A girder that gets a run of its own goes on showing the same segment of it. */
static gboolean type_row(SwItemModel *model, SwNode *row, const Typing *typing, GError **error)
{
    SwNode *item = sw_item_model_get_item(model);
    gboolean copies = typing->other_scope && is_a(row, "segment");
    g_autoptr(GPtrArray) before = copies ? sw_bridge_list_run(item, typing->girder) : NULL;
    guint place = 0;
    if (copies)
        g_ptr_array_find(before, row, &place);
    if (!sw_edit_attempt(sw_item_model_get_document(model), row, typing->field, change_row, typing,
                         error))
        return FALSE;
    if (copies) {
        g_autoptr(GPtrArray) after = sw_bridge_list_run(item, typing->girder);
        SwSharedView view = sw_item_model_get_view(model);
        view.selected = sw_node_get_index(after->pdata[MIN(place, after->len - 1)]);
        sw_item_model_set_view(model, view);
    }
    return TRUE;
}

gboolean sw_target_type(const SwTarget *target, SwItemModel *model, const char *typed,
                        gboolean other_scope, GError **error)
{
    SwNode *node = find_node(target, model, 0);
    Typing typing = {.spot = &target->spot,
                     .field = find_field(target, model),
                     .girder = find_girder(target, model),
                     .other_scope = other_scope};
    g_autofree char *scope = sw_target_dup_other_scope(target, model);
    if (other_scope && !scope)
        return TRUE;
    if (is_part(target))
        return type_part(model, typing, typed, error);
    if (!node)
        return TRUE;

    g_autofree char *text = sw_field_complete(typing.field, typed);
    typing.text = text;
    if (text && (is_converted(target, node, typing.field) ||
                 (other_scope && is_one_of_a_line(&target->spot, node)))) {
        double length = 0;
        if (!sw_quantity_parse(text, typing.field->unit, &length, error))
            return FALSE;
        typing.position = sw_some(sw_target_get_origin(target) + length);
        g_free(text);
        typing.text = text = sw_field_format(typing.field, typing.position.value, NULL);
    }
    return sw_field_read(typing.field, text, NULL, error) && type_row(model, node, &typing, error);
}
