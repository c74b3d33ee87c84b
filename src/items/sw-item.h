/* A kind of item: one thing that a project can check. */
#pragma once

#include <gio/gio.h>

#include "core/sw-conflict.h"
#include "core/sw-coverage.h"
#include "core/sw-field.h"
#include "core/sw-parallel.h"
#include "core/sw-proposal.h"
#include "core/sw-results.h"
#include "items/sw-checked-elsewhere.h"
#include "items/sw-item-list.h"

/* The first member of every item's input struct. */
typedef struct {
    char *id, *name;
    SW_LIST(SwCheckedElsewhere) elsewhere;
} SwItemHeader;

gboolean sw_item_accept_id(const char *text, GError **error);

/* The first two lines of every item's field table. */
#define SW_ITEM_FIELDS                                                                \
    {SW_TEXT(SwItemHeader, id, "id", N_("Identifier")), .accept = sw_item_accept_id,  \
     .help = N_("Names the item in results and scripts; unique in the project")},     \
    {                                                                                 \
        SW_TEXT(SwItemHeader, name, "name", N_("Name")),                              \
            .absent = N_("none"), .help = N_("Shown in the window and on the sheets") \
    }

/* The last of every item's children. */
#define SW_ITEM_CHILDREN SW_CHILD(SwItemHeader, sw_checked_elsewhere_element, elsewhere, 0, 100)

typedef enum {
    SW_PART_END,
    SW_PART_TEXT, /* `what` is a paragraph, untranslated */
    SW_PART_INPUTS,
    SW_PART_FIGURE, /* `what` is the figure's name */
    SW_PART_TABLES, /* for these four, `what` is patterns of names, between spaces */
    SW_PART_WORKINGS,
    SW_PART_CHECKS,
    SW_PART_LIKE_CHECKS, /* one with a wide margin has no steps if another of its title governs */
    SW_PART_PLAN_NOTE,
} SwPartKind;

typedef struct {
    SwPartKind kind;
    const char *what;
} SwPart;

/* A chapter of the calculation package. */
typedef struct {
    const char *name, *title;
    SwPart parts[14];
    const char *needs; /* a check or table without which there is no such chapter; or NULL */
} SwChapter;

gboolean sw_chapter_is_needed(const SwChapter *chapter, const SwResults *results);

/* What a button with the action "editor.run-action" does. */
typedef struct {
    const char *name;
    SwProposal *(*propose)(gconstpointer input, const SwResults *results);
} SwAction;

typedef struct {
    const SwElement *element;

    /* Adds an SwConflict for each way in which valid fields do not fit together. */
    void (*validate)(gconstpointer input, GArray *conflicts);

    /* Pure. The input has no conflicts, and must outlive the results. NULL if cancelled. */
    SwResults *(*calculate)(gconstpointer input, GCancellable *cancellable);

    /* Adds the slow part of results that are `partial`; or NULL if they never are. */
    void (*complete)(SwResults *results, SwProgress *progress, GCancellable *cancellable);
    const SwCoveragePart *const *coverage;
    const SwChapter *chapters; /* ends with a NULL name */
    const SwAction *actions;   /* likewise; or NULL */

    /* Its sheets are not cut from one worksheet, so each chapter is complete in itself. */
    gboolean separate_sheets;
} SwItemKind;

#define SW_DECLARE_KIND(name) extern const SwItemKind sw_##name##_kind;
SW_ITEM_LIST(SW_DECLARE_KIND)

/* In the registry's order; ends with NULL. */
extern const SwItemKind *const sw_item_kinds[];

const SwItemKind *sw_item_kind_find(const char *element_name);

/* Without the slow part, so the results may be partial. NULL if cancelled. */
SwResults *sw_item_calculate_quickly(const SwItemKind *kind, gconstpointer input,
                                     GCancellable *cancellable);

/* Calculates and completes. NULL if cancelled. */
SwResults *sw_item_calculate(const SwItemKind *kind, gconstpointer input, SwProgress *progress,
                             GCancellable *cancellable);
