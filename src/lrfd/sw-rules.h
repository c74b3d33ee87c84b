/* Rule sets, as data. */
#pragma once

#include "core/sw-field.h"
#include "core/sw-sheet.h"

typedef struct {
    const char *name, *label;
    double dc, cdl, cll, ws; /* load factors */
} SwCombination;

typedef enum { SW_SURFACE_A, SW_SURFACE_B, SW_SURFACE_C, SW_N_SURFACES } SwSurface;

#define SW_MOST_COMBINATIONS 8

typedef struct {
    const char *title, *short_title;
    const SwCombination *combinations; /* the strength ones, then Service I and Service II */
    guint n_strength;
    double uplift_holding;     /* the factor on DC that holds a support down */
    double compression_factor; /* φc of a brace */
    double slip_coefficient[SW_N_SURFACES];

    /* Lateral-torsional buckling, 6.10.8.2.3 and 6.10.1.6. */
    double compact_length;     /* Lp, over rt √(E/Fyc) */
    double first_order_length; /* the longest without amplification, over Lp √(Cb Fyc/fbu) */
    gboolean half_residual;    /* Fyr is 0.5 Fyc, and not that of local buckling */
    gboolean plain_radius;     /* rt by 6.10.8.2.3-9, and not by the commentary */
    gboolean quarter_points;   /* Cb from the quarter points, and not from the ends */
    gboolean appendix_a6;      /* the amplifier may count St. Venant torsion */

    gboolean graded_web_limit;  /* λrw depends on awc, 6.10.1.10.2 */
    gboolean gust_wind;         /* wind may be given as a 3 s gust */
    gboolean stability_bracing; /* 6.7.4.2.2 */
} SwRules;

enum { SW_RULES_INDOT, SW_RULES_LRFD_10, SW_N_RULES };

extern const SwChoice sw_rules_choices[];

/* The line of an item's field table that chooses its rule set. */
#define SW_RULES_FIELD(Type)                                                            \
    {                                                                                   \
        SW_CHOICE(Type, rules, "rules", N_("Rule set"), sw_rules_choices),              \
            .fallback = "indot", .help = N_("The specification that the checks follow") \
    }

/* In the order of a rule set's combinations. */
extern const SwChoice sw_strength_choices[];

const SwRules *sw_rules_get(int choice);

static inline guint sw_rules_service_i(const SwRules *rules)
{
    return rules->n_strength;
}

static inline guint sw_rules_service_ii(const SwRules *rules)
{
    return rules->n_strength + 1;
}

static inline guint sw_rules_count_combinations(const SwRules *rules)
{
    return rules->n_strength + 2;
}

/* Whether, but for its wind, a strength combination is a mix of two others. */
gboolean sw_combination_lies_between(const SwRules *rules, guint index);

/* Puts gamma_DC, gamma_CDL and gamma_CLL on the sheet. */
void sw_combination_cite(const SwCombination *combination, SwSheet *sheet);
