/* What every item gives: values, checks and tables. The window, the PDF and JSON all show this.
 * Numbers are held in the engine's units, beside the unit they are shown in. Labels are
 * untranslated. */
#pragma once

#include "core/sw-check.h"

typedef struct {
    char *name;
    const char *label, *unit;
    double number;
    char *text;    /* in place of the number; or NULL */
    gboolean flag; /* the number is 1 for true and 0 for false */
} SwValue;

typedef enum { SW_COLUMN_NUMBER, SW_COLUMN_RATIO } SwColumnKind;

typedef struct {
    const char *name, *label, *unit;
    int decimals;
    SwColumnKind kind;
} SwColumn;

/* A cell is NaN where there is nothing to show, and a ratio is infinite where it is unstable. */
typedef struct {
    char *name, *title;
    GArray *columns;   /* SwColumn */
    GArray *cells;     /* double, row after row */
    gboolean repeated; /* another table has the same, and the package prints that one */
    GPtrArray *row_names, *row_labels; /* NULL, or the first column for programs and for people */
} SwTable;

/* Working that belongs to no one check, such as the loads. */
typedef struct {
    char *name, *title;
    SwSheet *sheet;
    gboolean repeated; /* as a table is */
} SwWorking;

typedef struct {
    const char *rules, *short_rules; /* titles of the rule set, untranslated; or NULL */
    const char *pending; /* NULL; or, untranslated, what is to be done before there is a verdict */
    gboolean partial;    /* the item has more to add; it may change the verdict only if pending */
    GPtrArray *values, *checks, *tables, *workings;
    GPtrArray *warnings, *assumptions; /* sentences, translated */
    char *plan_note;                   /* paragraphs for the plans, one a line; or NULL */
    gpointer analysis;            /* the item's own, from which its drawings ask for any state */
    GDestroyNotify free_analysis; /* or NULL */
} SwResults;

SwResults *sw_results_new(void);
void sw_results_free(SwResults *results);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwResults, sw_results_free)

/* A result's name is "prefix.name", or just the name if the prefix is NULL. */
void sw_results_add_value(SwResults *results, const char *prefix, const char *name,
                          const char *label, double number, const char *unit);
void sw_results_add_text(SwResults *results, const char *prefix, const char *name,
                         const char *label, const char *text);
void sw_results_add_flag(SwResults *results, const char *prefix, const char *name,
                         const char *label, gboolean flag);
SwCheck *sw_results_add_check(SwResults *results, const char *prefix, const SwCheckType *type);

/* For a gap that has no checks of its own: adds one of its name. It is not checked, unless there is
 * a `waiver`, an untranslated sentence on why it cannot occur. */
SwCheck *sw_results_add_gap(SwResults *results, const SwGap *gap, const char *waiver);
SwTable *sw_results_add_table(SwResults *results, const char *prefix, const char *name,
                              const char *title, const SwColumn *columns, guint n_columns);
SwSheet *sw_results_add_working(SwResults *results, const char *prefix, const char *name,
                                const char *title);
/* These add a copy of another's table or working, marked as `repeated`. */
SwTable *sw_results_repeat_table(SwResults *results, const SwTable *original);
SwWorking *sw_results_repeat_working(SwResults *results, const SwWorking *original);

void sw_results_warn(SwResults *results, const char *format, ...) G_GNUC_PRINTF(2, 3);
void sw_results_assume(SwResults *results, const char *format, ...) G_GNUC_PRINTF(2, 3);

const SwValue *sw_results_find_value(const SwResults *results, const char *name);

/* A value's number; NaN if there is no such value. */
double sw_results_get_number(const SwResults *results, const char *name);
const SwCheck *sw_results_find_check(const SwResults *results, const char *id);
const SwTable *sw_results_find_table(const SwResults *results, const char *name);

/* Pending results can fail, but never pass. */
SwStatus sw_results_get_status(const SwResults *results);

/* The checks, worst first; then rules that are met, those not checked, and last those that do not
 * apply. The array borrows them. */
GPtrArray *sw_results_rank_checks(const SwResults *results);

void sw_table_add_row(SwTable *table, const double *cells);

/* For a table whose first column is text; that column's cell is ignored. The label is translated.
 */
void sw_table_add_named_row(SwTable *table, const char *name, const char *label,
                            const double *cells);
guint sw_table_count_rows(const SwTable *table);
const SwColumn *sw_table_get_column(const SwTable *table, guint column);

/* In the column's unit. */
double sw_table_get(const SwTable *table, guint row, guint column);
SwText sw_table_format(const SwTable *table, guint row, guint column);
