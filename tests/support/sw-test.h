/* What the tests share. */
#pragma once

#include "document/sw-calculation.h"
#include "document/sw-xml.h"

#define sw_assert_within(value, expected, share) \
    g_assert_cmpfloat_with_epsilon(value, expected, fabs((double)(expected)) * (share) + 1e-12)

void sw_test_assert_holds(const char *text, const char *part, const char *file, int line);
#define sw_assert_holds(text, part) sw_test_assert_holds(text, part, __FILE__, __LINE__)

/* The names of the files in cases/, without suffixes. Ends with NULL. */
extern const char *const sw_test_cases[];

/* The names of the projects in a folder under tests/, in order and without suffixes. */
char **sw_test_list_projects(const char *folder);

/* A file under tests/. */
char *sw_test_read(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* These abort on any fault. */
SwNode *sw_test_parse(const char *project);
SwCalculation *sw_test_calculate(const char *project);

/* Without the slow parts, and so without a girder system. */
SwCalculation *sw_test_calculate_quickly(const char *project);
SwCalculation *sw_test_calculate_case(const char *name);

/* A project of one steel bridge, from the elements inside it. */
char *sw_test_wrap_bridge(const char *elements);
SwCalculation *sw_test_calculate_bridge(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* Of the first item; it must exist. */
const SwCheck *sw_test_check(const SwCalculation *calculation, const char *id);

double sw_test_value(const SwCalculation *calculation, const char *name, const char *unit);
gboolean sw_test_warns(const SwCalculation *calculation, const char *part);

/* A project of one item, whose element may have attributes. Its steps are evaluated too. */
SwCalculation *sw_test_calculate_item(const char *element, const char *format, ...)
    G_GNUC_PRINTF(2, 3);

/* Fails the test unless every printed substitution gives the result printed beside it. */
void sw_test_evaluate_steps(const SwResults *results);

guint sw_test_find_column(const SwTable *table, const char *name);

/* The first row that has this name or number in its first cell. */
guint sw_test_find_row(const SwTable *table, const char *first);

/* In the column's unit, in the row whose first cell is `x`. */
double sw_test_cell(const SwTable *table, const char *column, double x);

/* A text with one part of it, which must be there, replaced. */
char *sw_test_replace(const char *text, const char *part, const char *replacement);

typedef struct {
    guint32 seed;
    gboolean mirrored;  /* the same bridge, from its other end */
    gboolean split;     /* with each segment given as two */
    gboolean framed;    /* with cross-frames, and brackets that bear on the web */
    gboolean square;    /* with no skew */
    int spans, girders; /* 0 leaves them to chance */
} SwRandomBridge;

/* A project with a bridge of plausible proportions. */
char *sw_test_random_bridge(SwRandomBridge recipe);

/* A project with a bridge of irregular framing; `mirrored`, the same bridge from its other side. */
char *sw_test_random_framing(guint32 seed, gboolean mirrored);
