/* One check's result, and the one place where a verdict is derived. */
#pragma once

#include "core/sw-format.h"
#include "core/sw-sheet.h"

typedef enum { SW_STATUS_NOT_APPLICABLE, SW_STATUS_PASS, SW_STATUS_FAIL } SwStatus;

/* A status, with what does not apply told apart from what was left out. The worst is last. */
typedef enum {
    SW_OUTCOME_NOT_APPLICABLE,
    SW_OUTCOME_PASS,
    SW_OUTCOME_CHECKED_ELSEWHERE,
    SW_OUTCOME_NOT_CHECKED,
    SW_OUTCOME_FAIL,
} SwOutcome;

/* A thing that could govern and was not checked, for want of an input or a method. It may leave
 * several checks open. Each is one static object, and its words are untranslated. */
typedef struct {
    const char *name; /* in JSON, and in <checked-elsewhere> */
    const char *title, *article;
    const char *reason; /* sentences: why, and what to enter */
    const char *input;  /* "element" or "element.field" below the item; NULL if none would do */
} SwGap;

/* Where and when a check governs. Counts start at 1, and 0 or NULL leaves a part out. */
typedef struct {
    SwOptional x, machine;
    guint girder, bay, span, panel, support, pour;
    const char *family, *combination, *part, *vehicle; /* names as JSON has them */
} SwWhere;

typedef struct {
    char *id;
    const char *title, *article, *unit; /* untranslated */
    const char *subject;                /* "Exterior girder", or NULL */
    const char *standing; /* a sentence, if the check is no specification's; or NULL */
    gboolean is_rule; /* of detailing, which is met or not: its ratio is no measure of reserve */
    gboolean applies;
    gboolean unstable; /* it fails whatever the numbers are */
    double demand, capacity;
    const char *reason;    /* why it does not apply, or is unstable */
    const SwGap *gap;      /* NULL; or it does not apply because it was not checked */
    const char *elsewhere; /* the engineer's note, if that gap is marked as checked elsewhere */
    char *unconfirmed;     /* the unconfirmed articles that it rests on; or NULL */
    SwWhere where;
    char *place; /* `where` in words */
    SwSheet *sheet;
} SwCheck;

/* What a provision concludes: two numbers, and the symbols that they have on the sheet. */
typedef struct {
    double demand, capacity;
    const char *demand_symbol, *capacity_symbol;
} SwComparison;

/* What is fixed about a kind of check. */
typedef struct {
    const char *name, *title, *article, *unit;
} SwCheckType;

/* Demand over capacity, for ranking: infinite if either is NaN or there is no capacity. */
static inline double sw_ratio(double demand, double capacity)
{
    double ratio = demand / capacity;
    return capacity > 0 && ratio == ratio ? ratio : INFINITY;
}

/* Makes the check apply, ends its sheet with the ratio, and drops the steps that do not lead there.
 */
void sw_check_conclude(SwCheck *check, SwComparison comparison);

/* Makes the check one that was not checked. If it has run, on a favourable value in place of a
 * missing input, and has failed even so, the failure stands. */
void sw_check_leave_open(SwCheck *check, const SwGap *gap);

void sw_check_mark_unconfirmed(SwCheck *check, const char *article);

SwStatus sw_status_of_ratio(double ratio);

/* "pass", "fail" or "not-applicable". */
const char *sw_status_get_name(SwStatus status);

/* Infinite when unstable; 0 when the check does not apply. */
double sw_check_get_ratio(const SwCheck *check);
SwStatus sw_check_get_status(const SwCheck *check);
SwOutcome sw_check_get_outcome(const SwCheck *check);

/* As a status's, or "checked-elsewhere" or "not-checked"; and the same for people, translated. */
const char *sw_outcome_get_name(SwOutcome outcome);
const char *sw_outcome_get_label(SwOutcome outcome);

/* Why the check has no ratio, translated; NULL if it has one. */
const char *sw_check_get_reason(const SwCheck *check);

/* For people. A failing ratio is rounded up, so that it never shows as 1.00. */
SwText sw_format_ratio(double ratio, int decimals);

/* The subject and the title, translated: "Exterior girder: Shear". */
char *sw_check_dup_name(const SwCheck *check);
