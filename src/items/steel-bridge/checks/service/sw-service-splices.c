/* The field splices of a girder in service: their bolts, and the net section of the flanges. */
#include "items/steel-bridge/checks/line/sw-check-splices.h"
#include "items/steel-bridge/checks/service/sw-service-trial.h"

/* A bridge gives no pitch. This one decides whether a flange's joint is a long one. */
#define USUAL_PITCH 3.0

/* One side of one splice. */
typedef struct {
    const SwServiceSubject *subject;
    const SwStation *station;
    const SwSpliceInput *splice;
} Side;

typedef SwComparison (*PartTrial)(const Side *side, int part, SwSheet *sheet);

static SwComparison try_flange_holes(const Side *side, int part, SwSheet *sheet)
{
    const SwCompositeSection *section = sw_subject_section(side->subject, side->station);
    SwFlange flange = (SwFlange)part;
    SwFactored moment = sw_factor_effects(&side->station->moment, SW_OF_MOMENT, SW_STRENGTH_I,
                                          flange == SW_BOTTOM ? SW_POSITIVE : SW_NEGATIVE, sheet);
    sw_composite_section_cite(section, sheet);
    double f =
        sw_step(sheet, sw_max(0, sw_composite_flange_stress(section, &moment, flange, NULL, sheet)),
                "f_t", flange == SW_TOP ? "max(0,f_top)" : "max(0,f_bot)", "ksi", "LRFD 6.10.1.8",
                N_("Tension on the gross area"));
    return (SwComparison){f,
                          sw_flange_holes_resistance(section->steel, flange, &side->splice->bolts,
                                                     side->splice->holes_across, sheet),
                          "f_t", "F_t"};
}

static double sum_bolts(int count, double each, SwSheet *sheet)
{
    sw_given(sheet, count, "N", "", N_("Bolts on one side of the joint"));
    return sw_step(sheet, count * each, "R_r", "N*R_b", "kip", "LRFD 6.13.2.7",
                   N_("Shear resistance of the group"));
}

static SwComparison try_flange_bolts(const SwJoint *joint, const SwSpliceInput *splice,
                                     SwFlange flange, SwSheet *sheet)
{
    int count = splice->flange_bolts[flange];
    double rows = ceil((double)count / splice->holes_across);
    const SwFlangeConnection connection = {
        .length = (rows - 1) * sw_max(USUAL_PITCH, 3 * splice->bolts.diameter),
        .filler_width = sw_joint_flange_width(joint, flange),
    };
    double force = sw_joint_flange_force(joint, flange, splice->holes_across, sheet);
    double each = sw_joint_flange_bolt(joint, flange, connection, sheet);
    return (SwComparison){force, sum_bolts(count, each, sheet), "P_fy", "R_r"};
}

static SwComparison try_web_bolts(const SwJoint *joint, const Side *side, SwSheet *sheet)
{
    int lines = side->splice->holes_across;
    double flanges[SW_N_FLANGES];
    flanges[SW_TOP] = sw_step(sheet, sw_joint_flange_force(joint, SW_TOP, lines, sheet), "Q_top",
                              "P_fy", "kip", NULL, N_("Design force of the top flange"));
    flanges[SW_BOTTOM] =
        sw_step(sheet, sw_joint_flange_force(joint, SW_BOTTOM, lines, sheet), "Q_bot", "P_fy",
                "kip", NULL, N_("Design force of the bottom flange"));
    SwJointForces forces =
        sw_joint_factor(&side->station->moment, &side->station->shear, SW_STRENGTH_I, sheet);
    double force = sw_joint_web_force(joint, forces, flanges, sheet);
    sw_sheet_heading(sheet, N_("Bolts in the web"));
    double each = sw_joint_web_bolt(joint, (SwOptional){0}, sheet);
    return (SwComparison){force, sum_bolts(side->splice->web_bolts, each, sheet), "P_w", "R_r"};
}

static SwComparison try_bolts(const Side *side, int part, SwSheet *sheet)
{
    SwJoint joint = sw_splice_get_joint(side->subject->service->layout, side->splice);
    if (part == SW_SPLICE_WEB)
        return try_web_bolts(&joint, side, sheet);
    return try_flange_bolts(&joint, side->splice, (SwFlange)part, sheet);
}

static SwComparison try_slip(const Side *side, int part, SwSheet *sheet)
{
    const SwService *service = side->subject->service;
    SwJoint joint = sw_splice_get_joint(service->layout, side->splice);
    SwJointForces forces =
        sw_joint_factor(&side->station->moment, &side->station->shear, SW_SERVICE_II, sheet);
    return sw_joint_check_slip(&joint, service->rules, sw_splice_count_bolts(side->splice), forces,
                               sheet);
}

typedef struct {
    SwCheckType type;
    PartTrial trial;
    int first_part, last_part;
    const char *combination;
} SpliceCheck;

static const SpliceCheck splice_checks[] = {
    {.type = {"flange-holes", N_("Tension flange with holes"), "LRFD 6.10.1.8-1", "ksi"},
     .trial = try_flange_holes,
     .first_part = SW_TOP,
     .last_part = SW_BOTTOM,
     .combination = "strength-i"},
    {.type = {"splice-bolts", N_("Shear of the splice bolts"), "LRFD 6.13.6.1.3", "kip"},
     .trial = try_bolts,
     .first_part = SW_TOP,
     .last_part = SW_SPLICE_WEB,
     .combination = "strength-i"},
    {.type = {"splice-slip", N_("Slip of the splice bolts"), "LRFD 6.13.6.1.3c", "kip"},
     .trial = try_slip,
     .first_part = SW_SPLICE_WEB,
     .last_part = SW_SPLICE_WEB,
     .combination = "service-ii"},
};

typedef struct {
    Side side; /* with no splice if there is none */
    int part;
    double ratio;
} Worst;

static Worst find_worst(const SwServiceSubject *subject, const SpliceCheck *kind)
{
    const SwBridgeInput *input = subject->service->layout->input;
    Worst worst = {.ratio = -INFINITY};
    for (guint i = 0; i < 2 * input->splices.n; i++) {
        const SwSpliceInput *splice = &input->splices.at[i / 2];
        const Side side = {
            .subject = subject,
            .station = sw_service_find_station(
                subject->service, subject->service->layout->splices.at[i / 2], i % 2 == 0),
            .splice = splice,
        };
        for (int part = kind->first_part; part <= kind->last_part; part++) {
            SwComparison sizes = kind->trial(&side, part, NULL);
            double ratio = sw_ratio(sizes.demand, sizes.capacity);
            /* Of two that are alike but for rounding, the first is reported. */
            if (ratio > worst.ratio * (1 + 1e-9))
                worst = (Worst){.side = side, .part = part, .ratio = ratio};
        }
    }
    return worst;
}

static void conclude(const SpliceCheck *kind, const Worst *worst, SwCheck *check)
{
    const SwStation *station = worst->side.station;
    const char *part =
        worst->part == SW_SPLICE_WEB ? _("web") : sw_flange_get_label((SwFlange)worst->part);
    check->where = (SwWhere){.x = sw_some(station->x),
                             .span = station->span + 1,
                             .part = sw_splice_part_name(worst->part),
                             .combination = kind->combination};
    check->place = g_strdup_printf(_("Span %u at %s ft, %s"), station->span + 1,
                                   sw_format_fixed(station->x / SW_FOOT, 1).text, part);
    sw_check_conclude(check, kind->trial(&worst->side, worst->part, check->sheet));
}

void sw_service_add_splice_checks(const SwService *service, SwResults *results)
{
    const SwServiceSubject subject = {.service = service};
    for (size_t i = 0; i < G_N_ELEMENTS(splice_checks); i++) {
        SwCheck *check =
            sw_results_add_check(results, sw_service_prefix(service).text, &splice_checks[i].type);
        Worst worst = find_worst(&subject, &splice_checks[i]);
        check->subject = service->layout->role == SW_INTERIOR ? N_("Interior girder in service")
                                                              : N_("Exterior girder in service");
        if (worst.side.splice)
            conclude(&splice_checks[i], &worst, check);
        else
            check->reason = SW_ONE_PIECE;
        sw_splices_mind_gap(service->layout, check);
    }
}
