/* Every input of an item, as it was typed, with the defaults marked. */
#pragma once

#include "document/sw-snapshot.h"
#include "report/sw-flow.h"

void sw_flow_add_inputs(SwFlow *flow, const SwSnapshot *snapshot, const SwSnapshotItem *item);

/* What the workbook's list shares with the package's. `record` is an input struct in the snapshot.
 */

gboolean sw_input_is_typed(const SwSnapshot *snapshot, const SwField *field, const char *record);

/* The value as it was typed, or its default; a choice or a flag is in words. */
const char *sw_input_get_words(const SwSnapshot *snapshot, const SwField *field,
                               const char *record);

/* The fields that say something about some row of a list, in the order to show them. */
GPtrArray *sw_input_list_columns(const SwSnapshot *snapshot, const SwElement *element, SwList list);
