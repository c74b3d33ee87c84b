/* An open project: its nodes, its file, undo, and a calculation that follows every edit on a worker
 * thread. Change the nodes directly; the document notices.
 *
 * Signals: "changed" after each edit, undo or save; "calculated" when results arrive; "remarked",
 * with a sentence for the user about what an edit has brought along. */
#pragma once

#include "document/sw-calculation.h"

#define SW_TYPE_DOCUMENT (sw_document_get_type())
G_DECLARE_FINAL_TYPE(SwDocument, sw_document, SW, DOCUMENT, GObject)

/* Takes ownership of the project. `path` is NULL for one that has no file yet. */
SwDocument *sw_document_new(SwNode *project, const char *path);

SwNode *sw_document_get_project(SwDocument *document);
const char *sw_document_get_path(SwDocument *document);

/* The project as it would be saved. */
const char *sw_document_get_text(SwDocument *document);

/* Makes the project that of another text, as one step. */
void sw_document_replace(SwDocument *document, SwNode *project);

gboolean sw_document_is_modified(SwDocument *document);

/* Takes `text` to be what is on disk; NULL says that nothing is. */
void sw_document_set_saved_text(SwDocument *document, const char *text);
const char *sw_document_get_saved_text(SwDocument *document);
gboolean sw_document_save(SwDocument *document, const char *path, GError **error);

/* Changes between these are one edit, which is looked at only when it is whole. They nest. */
void sw_document_begin_edit(SwDocument *document);
void sw_document_end_edit(SwDocument *document);

/* Edits between these, as in a drag, are each calculated but are undone as one. */
void sw_document_begin_gesture(SwDocument *document);
void sw_document_end_gesture(SwDocument *document);

void sw_document_remark(SwDocument *document, const char *sentence);

gboolean sw_document_can_undo(SwDocument *document);
gboolean sw_document_can_redo(SwDocument *document);
void sw_document_undo(SwDocument *document);
void sw_document_redo(SwDocument *document);

/* The inputs as they are now. NULL while there are faults. */
SwSnapshot *sw_document_get_snapshot(SwDocument *document);
const GPtrArray *sw_document_get_faults(SwDocument *document);
const SwFault *sw_document_find_fault(SwDocument *document, SwNode *node, const SwField *field);

/* The latest results, which may be of earlier inputs; NULL before the first. */
SwCalculation *sw_document_get_calculation(SwDocument *document);

/* Whether those results are of the inputs as they are now. */
gboolean sw_document_is_current(SwDocument *document);

/* Whether they are, and none is partial. */
gboolean sw_document_is_finished(SwDocument *document);
int sw_document_get_percent_done(SwDocument *document);
