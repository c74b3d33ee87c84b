#include "lrfd/sw-distribution.h"

#include "lrfd/sw-hl93.h"

#define FACTOR(name, label)                  \
    {                                        \
        name, label, "", 3, SW_COLUMN_NUMBER \
    }

const SwColumn sw_factor_columns[SW_N_FACTORS] = {
    FACTOR("moment", N_("Moment")),
    FACTOR("shear", N_("Shear")),
    FACTOR("fatigue-moment", N_("Fatigue moment")),
    FACTOR("fatigue-shear", N_("Fatigue shear")),
    FACTOR("skew-moment", N_("Skew, moment")),
    FACTOR("skew-shear", N_("Skew, shear")),
    {"kg", N_("Kg"), "in4", 0, SW_COLUMN_NUMBER},
    FACTOR("moment-one", N_("Moment, 1 lane")),
    FACTOR("moment-multi", N_("Moment, more")),
    FACTOR("shear-one", N_("Shear, 1 lane")),
    FACTOR("shear-multi", N_("Shear, more")),
    FACTOR("rigid", N_("Rigid section")),
    FACTOR("lever", N_("Lever rule")),
};

/* Lengths are in feet, as the equations have them. */
typedef struct {
    double S, L, de, roadway, lane, K;
    int girders, lanes;
    const SwUnevenDeck *uneven; /* NULL if the cross-section is even */
} Deck;

/* What becomes of the equations where they are out of their range. The lever rule, which takes the
 * deck as hinged over every girder, shares out no load at all and so is a safe bound. */
typedef enum {
    EQUATIONS,
    THREE_GIRDERS, /* the lever rule for shear, and the lesser of the two for moment */
    LEVER_RULE,
    GREATER, /* of the equations and the lever rule */
} Method;

double sw_longitudinal_stiffness(const SwSection *section, const SwSlab *slab, SwSheet *sheet)
{
    const SwSection *s = section;
    sw_section_cite(s, sheet);
    double n = sw_given(sheet, slab->modular_ratio, "n", "", N_("Modular ratio"));
    double ts = sw_given(sheet, slab->thickness, "t_s", "in", N_("Structural slab thickness"));
    double th = sw_given(sheet, slab->haunch, "t_h", "in", N_("Haunch"));
    double eg = sw_step(sheet, s->depth - s->centroid + th + ts / 2, "e_g", "d-y_b+t_h+t_s/2", "in",
                        NULL, N_("Steel’s centroid to the slab’s"));
    return sw_step(sheet, n * (s->inertia + s->area * eg * eg), "K_g", "n*(I+A*e_g^2)", "in4",
                   "LRFD 4.6.2.2.1-1", N_("Longitudinal stiffness parameter"));
}

static Deck measure(const SwDistributionCase *bridge, double Kg, SwSheet *sheet)
{
    Deck deck = {.girders = bridge->girders,
                 .lanes = sw_count_lanes(bridge->roadway),
                 .uneven = bridge->is_uneven ? &bridge->uneven : NULL};
    deck.S = sw_given(sheet, bridge->spacing / SW_FOOT, "S", "", N_("Girder spacing, in feet"));
    deck.L = sw_given(sheet, bridge->span / SW_FOOT, "L", "", N_("Span, in feet"));
    deck.roadway =
        sw_given(sheet, bridge->roadway / SW_FOOT, "W", "", N_("Roadway width, in feet"));
    deck.lane = deck.lanes == 2 ? sw_min(12, deck.roadway / 2) : 12;
    sw_given(sheet, deck.girders, "N_b", "", N_("Number of girders"));
    if (deck.uneven)
        deck.de = sw_given(sheet, deck.uneven->curb / SW_FOOT, "d_e", "",
                           N_("Exterior girder to the barrier, in feet"));
    else
        deck.de = sw_step(sheet, (deck.roadway - (deck.girders - 1) * deck.S) / 2, "d_e",
                          "(W-(N_b-1)*S)/2", "", "LRFD 4.6.2.2.1",
                          N_("Exterior girder to the barrier, in feet"));
    deck.K = sw_step(sheet, Kg / (12 * deck.L * sw_cube(bridge->slab.thickness)), "K",
                     "K_g/(12*L*t_s^3)", "", "LRFD 4.6.2.2.2b", N_("Relative stiffness"));
    return deck;
}

static void interior_equations(const Deck *deck, double *g, SwSheet *sheet)
{
    double S = deck->S, L = deck->L;
    g[SW_FACTOR_MOMENT_ONE] =
        sw_step(sheet, 0.06 + pow(S / 14, 0.4) * pow(S / L, 0.3) * pow(deck->K, 0.1), "g_M1",
                "0.06+(S/14)^0.4*(S/L)^0.3*K^0.1", "", "LRFD 4.6.2.2.2b", N_("Moment, one lane"));
    g[SW_FACTOR_MOMENT_MULTI] =
        sw_step(sheet, 0.075 + pow(S / 9.5, 0.6) * pow(S / L, 0.2) * pow(deck->K, 0.1), "g_M2",
                "0.075+(S/9.5)^0.6*(S/L)^0.2*K^0.1", "", "LRFD 4.6.2.2.2b",
                N_("Moment, more lanes, interior girder"));
    g[SW_FACTOR_SHEAR_ONE] = sw_step(sheet, 0.36 + S / 25, "g_V1", "0.36+S/25", "",
                                     "LRFD 4.6.2.2.3a", N_("Shear, one lane"));
    g[SW_FACTOR_SHEAR_MULTI] =
        sw_step(sheet, 0.2 + S / 12 - sw_square(S / 35), "g_V2", "0.2+S/12-(S/35)^2", "",
                "LRFD 4.6.2.2.3a", N_("Shear, more lanes, interior girder"));
}

static void exterior_equations(const Deck *deck, double *g, SwSheet *sheet)
{
    double S = deck->S, de = deck->de;
    g[SW_FACTOR_MOMENT_ONE] =
        sw_step(sheet, 1.2 * (sw_max(0, S + de - 2) + sw_max(0, S + de - 8)) / (2 * S), "g_M1",
                "1.2*(max(0,S+d_e-2)+max(0,S+d_e-8))/(2*S)", "", "LRFD 4.6.2.2.2d",
                N_("Moment, one lane, by the lever rule"));
    g[SW_FACTOR_SHEAR_ONE] = sw_step(sheet, g[SW_FACTOR_MOMENT_ONE], "g_V1", "g_M1", "",
                                     "LRFD 4.6.2.2.3b", N_("Shear, one lane"));
    g[SW_FACTOR_MOMENT_MULTI] =
        sw_step(sheet, g[SW_FACTOR_MOMENT_MULTI] * (0.77 + sw_max(de, -1) / 9.1), "g_M2",
                "g_M2*(0.77+max(d_e,-1)/9.1)", "", "LRFD 4.6.2.2.2d",
                N_("Moment, more lanes, exterior girder"));
    g[SW_FACTOR_SHEAR_MULTI] =
        sw_step(sheet, g[SW_FACTOR_SHEAR_MULTI] * (0.6 + sw_max(de, -1) / 10), "g_V2",
                "g_V2*(0.6+max(d_e,-1)/10)", "", "LRFD 4.6.2.2.3b",
                N_("Shear, more lanes, exterior girder"));
}

typedef struct {
    double loaded, presence, width;
} Lanes;

/* LRFD C4.6.2.2.2d-1, with each girder weighted by its stiffness. */
static double uneven_rigid_share(const SwUnevenDeck *deck, Lanes lanes, const char *symbol,
                                 SwSheet *sheet)
{
    double kd = sw_given(sheet, deck->direct, "k_d", "",
                         N_("This girder’s share of the girders’ stiffness"));
    double kx = sw_given(sheet, deck->turning * SW_FOOT, "k_x", "",
                         N_("Its further share for each foot that a load lies to its side"));
    double xb = sw_given(sheet, deck->reach / SW_FOOT, "x_b", "",
                         N_("Center of stiffness to the barrier, in feet"));
    double e = sw_step(
        sheet, sw_max(0, lanes.loaded * (xb - 5 - lanes.width * (lanes.loaded - 1) / 2)), "e_sum",
        "max(0,N_L*(x_b-5-w_L*(N_L-1)/2))", "", NULL, N_("Sum of the trucks’ offsets, in feet"));
    return sw_step(sheet, lanes.presence * (kd * lanes.loaded + kx * e), symbol,
                   "m*(k_d*N_L+k_x*e_sum)", "", "LRFD C4.6.2.2.2d-1",
                   N_("Share as a rigid cross-section"));
}

/* A girder that is stiffer than its neighbors draws load even from the lever rule's share. */
static gboolean has_rigid_floor(const Deck *deck, gboolean exterior)
{
    return exterior || (deck->uneven && deck->uneven->unlike_girders);
}

/* The lanes are packed against the barrier, each truck 5 ft from its lane's outer edge. */
static double rigid_share(const Deck *deck, int loaded, const char *symbol, SwSheet *sheet)
{
    double Nb = deck->girders, S = deck->S;
    double j = sw_given(sheet, loaded, "N_L", "", N_("Lanes loaded"));
    double m =
        sw_given(sheet, sw_multiple_presence(loaded), "m", "", N_("Multiple presence factor"));
    double lane = sw_given(sheet, deck->lane, "w_L", "", N_("Lane width, in feet"));
    if (deck->uneven)
        return uneven_rigid_share(deck->uneven, (Lanes){.loaded = j, .presence = m, .width = lane},
                                  symbol, sheet);
    double e =
        sw_step(sheet, j * (deck->roadway / 2 - 5 - lane * (j - 1) / 2), "e_sum",
                "N_L*(W/2-5-w_L*(N_L-1)/2)", "", NULL, N_("Sum of the trucks’ offsets, in feet"));
    return sw_step(sheet, m * (j / Nb + 6 * e / (Nb * (Nb + 1) * S)), symbol,
                   "m*(N_L/N_b+6*e_sum/(N_b*(N_b+1)*S))", "", "LRFD C4.6.2.2.2d-1",
                   N_("Share as a rigid cross-section"));
}

static double worst_rigid_share(const Deck *deck, SwSheet *sheet)
{
    int worst = 1;
    for (int loaded = 2; loaded <= deck->lanes; loaded++)
        if (rigid_share(deck, loaded, NULL, NULL) > rigid_share(deck, worst, NULL, NULL))
            worst = loaded;
    return rigid_share(deck, worst, "g_R", sheet);
}

/* The deck is hinged over the girders. `first` is the first wheel's distance
 * from the girder, and the trucks are `pitch` apart. */
static double lever_share(const Deck *deck, gboolean exterior, int loaded, double first,
                          double pitch)
{
    double sum = 0;
    for (int truck = 0; truck < loaded; truck++) {
        for (int wheel = 0; wheel < 2; wheel++) {
            double x = first + truck * pitch + 6 * wheel;
            double bay = deck->uneven ? deck->uneven->bays[x > 0] / SW_FOOT : deck->S;
            sum += sw_max(0, 1 - (exterior ? x : fabs(x)) / bay) / 2;
        }
    }
    return sw_multiple_presence(loaded) * sum;
}

/* An interior girder has most with a wheel over it, or as near as the barriers allow. They hinder
 * least at the girder nearest the middle of the deck; on an uneven deck they are not counted on. */
static double lever_rule(const Deck *deck, gboolean exterior, int lanes)
{
    double worst = 0, middle = deck->girders % 2 ? 0 : deck->S / 2;
    for (int loaded = 1; loaded <= lanes; loaded++) {
        double least = middle + 2 - deck->roadway / 2,
               most = sw_max(least, middle + deck->roadway / 2 - 10 * loaded + 2);
        if (deck->uneven) {
            least = -INFINITY;
            most = INFINITY;
        }
        for (int wheel = 0; !exterior && wheel < 2 * loaded; wheel++)
            worst = sw_max(worst, lever_share(deck, FALSE, loaded,
                                              sw_clamp(-5.0 * wheel - wheel % 2, least, most), 10));
        if (exterior)
            worst = sw_max(worst, lever_share(deck, TRUE, loaded, 2 - deck->de, deck->lane));
    }
    return worst;
}

/* For one effect, "M" or "V": the factor for strength, and the one for fatigue. */
static void combine(const Deck *deck, Method method, gboolean exterior, gboolean shear, double *g,
                    SwSheet *sheet)
{
    const char *x = shear ? "V" : "M",
               *words = shear ? N_("Lanes a girder, for shear") : N_("Lanes a girder, for moment");
    double one = g[shear ? SW_FACTOR_SHEAR_ONE : SW_FACTOR_MOMENT_ONE],
           multi = g[shear ? SW_FACTOR_SHEAR_MULTI : SW_FACTOR_MOMENT_MULTI];
    double all = deck->lanes > 1 ? sw_max(one, multi) : one;
    const char *of_one = sw_sheet_keep(sheet, "g_%s1", x),
               *of_all = deck->lanes > 1 ? sw_sheet_keep(sheet, "max(g_%s1,g_%s2)", x, x) : of_one;
    if (method != EQUATIONS) {
        double single =
            sw_given(sheet, lever_rule(deck, exterior, 1), "g_L1", "", N_("Lever rule, one lane"));
        if (method == LEVER_RULE || (method == THREE_GIRDERS && shear)) {
            one = single;
            all = g[SW_FACTOR_LEVER];
            of_one = "g_L1";
            of_all = "g_L";
        } else {
            double (*pick)(double, double) = method == GREATER ? sw_max : sw_min;
            const char *name = method == GREATER ? "max" : "min";
            one = pick(one, single);
            all = pick(all, g[SW_FACTOR_LEVER]);
            of_one = sw_sheet_keep(sheet, "%s(%s,g_L1)", name, of_one);
            of_all = sw_sheet_keep(sheet, "%s(%s,g_L)", name, of_all);
        }
    }
    if (has_rigid_floor(deck, exterior)) {
        one = sw_max(one, rigid_share(deck, 1, "g_R1", sheet));
        all = sw_max(all, g[SW_FACTOR_RIGID]);
        of_one = sw_sheet_keep(sheet, "max(%s,g_R1)", of_one);
        of_all = sw_sheet_keep(sheet, "max(%s,g_R)", of_all);
    }
    g[shear ? SW_FACTOR_SHEAR : SW_FACTOR_MOMENT] =
        sw_step(sheet, all, shear ? "g_V" : "g_M", of_all, "", "LRFD 4.6.2.2", words);
    g[shear ? SW_FACTOR_FATIGUE_SHEAR : SW_FACTOR_FATIGUE_MOMENT] =
        sw_step(sheet, one / 1.2, shear ? "g_fV" : "g_fM", sw_sheet_keep(sheet, "%s/1.2", of_one),
                "", "LRFD 3.6.1.4.3b", N_("The same for fatigue"));
}

static void correct_for_skew(const Deck *deck, Method method, const SwDistributionCase *bridge,
                             double *g, SwSheet *sheet)
{
    const char *words = N_("Skew factor on moment");
    double theta = sw_given(sheet, fabs(bridge->skew), "theta", "deg", N_("Skew"));
    g[SW_FACTOR_SKEW_SHEAR] =
        sw_step(sheet, 1 + 0.2 * pow(deck->K, -0.3) * tan(theta), "r_V", "1+0.2*tan(theta)/K^0.3",
                "", "LRFD 4.6.2.2.3c", N_("Skew factor on shear, at a support"));
    if (method != EQUATIONS) {
        g[SW_FACTOR_SKEW_MOMENT] =
            sw_given(sheet, 1, "r_M", "", N_("Skew factor on moment: none outside the range"));
        return;
    }
    if (bridge->moment_skew.given)
        theta = sw_given(sheet, bridge->moment_skew.value, "theta", "deg",
                         N_("The lesser skew of the supports; 0 if they differ by over 10°"));
    if (theta < 30 * SW_DEGREE - 1e-9) {
        sw_sheet_since(sheet, "theta < 30°");
        g[SW_FACTOR_SKEW_MOMENT] = sw_step(sheet, 1, "r_M", "1", "", "LRFD 4.6.2.2.2e", words);
        return;
    }
    /* The equation falls below zero for a stiff girder on a short span; the floor is ours. */
    double reduction = 0.25 * pow(deck->K, 0.25) * sqrt(deck->S / deck->L) *
                       pow(tan(sw_min(theta, G_PI / 3)), 1.5);
    g[SW_FACTOR_SKEW_MOMENT] = sw_step(sheet, sw_max(0.5, 1 - reduction), "r_M",
                                       "max(0.5,1-0.25*K^0.25*sqrt(S/L)*tan(min(theta,pi/3))^1.5)",
                                       "", "LRFD 4.6.2.2.2e", words);
}

static gboolean is_within(double value, double least, double most)
{
    return value >= least * (1 - 1e-9) && value <= most * (1 + 1e-9);
}

/* `limit` receives the first limit of the equations that is broken, untranslated; or NULL. */
static Method choose_method(const SwDistributionCase *bridge, const char **limit)
{
    double Kg = sw_longitudinal_stiffness(bridge->section, &bridge->slab, NULL);
    const Deck deck = measure(bridge, Kg, NULL);
    const struct {
        gboolean met;
        Method otherwise;
        const char *words;
    } limits[] = {
        {deck.girders > 2, LEVER_RULE, N_("four girders or more")},
        {is_within(deck.uneven ? sw_max(deck.uneven->bays[0], deck.uneven->bays[1]) / SW_FOOT
                               : deck.S,
                   0, 16),
         LEVER_RULE, N_("a girder spacing of at most 16 ft")},
        {is_within(deck.S, 3.5, 16), GREATER, N_("a girder spacing of at least 3.5 ft")},
        {is_within(bridge->slab.thickness, 4.5, 12), GREATER, N_("a slab from 4.5 to 12 in")},
        {is_within(deck.L, 20, 240), GREATER, N_("a span from 20 to 240 ft")},
        {is_within(Kg, 1e4, 7e6), GREATER, N_("Kg from 10,000 to 7,000,000 in⁴")},
        {!bridge->exterior || is_within(deck.de, -INFINITY, 5.5), GREATER,
         N_("at most 5.5 ft from the exterior girder to the barrier")},
        {!deck.uneven || !deck.uneven->unequal_bays, GREATER, N_("bays within 5 % of one another")},
        {!deck.uneven || !deck.uneven->unlike_girders, GREATER,
         N_("girders within 10 % of one stiffness")},
        {deck.girders > 3, THREE_GIRDERS, N_("four girders or more")},
    };
    *limit = NULL;
    for (size_t i = 0; i < G_N_ELEMENTS(limits); i++) {
        if (!limits[i].met) {
            *limit = limits[i].words;
            return limits[i].otherwise;
        }
    }
    return EQUATIONS;
}

SwDistribution sw_distribute(const SwDistributionCase *bridge, SwSheet *sheet)
{
    SwDistribution factors = {{0}};
    double *g = factors.of;
    const char *limit = NULL;
    Method method = choose_method(bridge, &limit);
    g[SW_FACTOR_KG] = sw_longitudinal_stiffness(bridge->section, &bridge->slab, sheet);
    const Deck deck = measure(bridge, g[SW_FACTOR_KG], sheet);
    interior_equations(&deck, g, sheet);
    if (bridge->exterior)
        exterior_equations(&deck, g, sheet);
    if (has_rigid_floor(&deck, bridge->exterior))
        g[SW_FACTOR_RIGID] = worst_rigid_share(&deck, sheet);
    g[SW_FACTOR_LEVER] = NAN;
    if (method != EQUATIONS)
        g[SW_FACTOR_LEVER] = sw_given(sheet, lever_rule(&deck, bridge->exterior, deck.lanes), "g_L",
                                      "", N_("Lever rule, with the worst number of lanes"));
    combine(&deck, method, bridge->exterior, FALSE, g, sheet);
    combine(&deck, method, bridge->exterior, TRUE, g, sheet);
    correct_for_skew(&deck, method, bridge, g, sheet);
    return factors;
}

char *sw_distribution_dup_excess(const SwDistributionCase *bridge)
{
    static const char *const remedies[] = {
        [THREE_GIRDERS] = N_("For three, the lever rule gives the shear and limits the moment."),
        [LEVER_RULE] = N_("The lever rule takes their place."),
        [GREATER] = N_("No factor is taken as less than the lever rule’s."),
    };
    const char *limit = NULL;
    Method method = choose_method(bridge, &limit);
    if (method == EQUATIONS)
        return NULL;
    return g_strdup_printf(_("The distribution equations of LRFD 4.6.2.2 need %s. %s"), _(limit),
                           _(remedies[method]));
}

const SwCheckType sw_skew_range_check = {
    "skew-range", N_("Skew that the distribution factors cover"), "LRFD 4.6.2.2.3c", "deg"};

SwComparison sw_check_skew_range(double skew, SwSheet *sheet)
{
    return (SwComparison){sw_given(sheet, fabs(skew), "theta", "deg", N_("Skew")),
                          sw_given(sheet, SW_SHARPEST_SKEW, "theta_max", "deg",
                                   N_("Sharpest skew for which shear can be corrected")),
                          "theta", "theta_max"};
}
