/* One item of a document as its pages see it: its inputs, its results, and how it is being viewed.
 *
 * Signals: "changed", once before the next frame however many edits there were; "view-changed". */
#pragma once

#include "document/sw-edit.h"
#include "drawing/sw-figure.h"

#define SW_TYPE_ITEM_MODEL (sw_item_model_get_type())
G_DECLARE_FINAL_TYPE(SwItemModel, sw_item_model, SW, ITEM_MODEL, GObject)

/* What the item's pages share of an SwView. Its strings are static or interned. */
typedef struct {
    guint selected;
    guint girder; /* from 1; 0 if none is chosen */
    guint picked; /* the serial of the row last chosen in a list or on a drawing; or 0 */
    SwWhere state;
} SwSharedView;

SwItemModel *sw_item_model_new(SwDocument *document, SwNode *item);

SwDocument *sw_item_model_get_document(SwItemModel *model);
SwNode *sw_item_model_get_item(SwItemModel *model);
const SwItemKind *sw_item_model_get_kind(SwItemModel *model);

/* The last that had no faults; NULL if there has been none. */
SwSnapshot *sw_item_model_get_snapshot(SwItemModel *model);

/* The latest, which may be stale. NULL before the first, and while the project has faults. */
const SwResults *sw_item_model_get_results(SwItemModel *model);

/* Of the checks that match any of the patterns, which are between spaces; with NULL, of none. */
SwVerdict sw_item_model_get_verdict(SwItemModel *model, const char *patterns);

SwSharedView sw_item_model_get_view(SwItemModel *model);
void sw_item_model_set_view(SwItemModel *model, SwSharedView view);

/* From 1. */
void sw_item_model_choose_girder(SwItemModel *model, guint girder);

/* From 0: the girder whose inputs are on view, which the item has. */
guint sw_item_model_get_girder(SwItemModel *model);

/* Views the girder and the state in which a check governs. */
void sw_item_model_view_check(SwItemModel *model, const SwCheck *check);
