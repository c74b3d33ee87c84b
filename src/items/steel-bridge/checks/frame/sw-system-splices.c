/* Slip of the splices, and their flanges' holes, with the girder system's forces. */
#include "items/steel-bridge/checks/frame/sw-system-details.h"
#include "items/steel-bridge/checks/line/sw-check-splices.h"

#define PARTS_OF_A_SIDE (SW_SPLICE_WEB + 1)
G_STATIC_ASSERT(SW_PARTS_OF_A_SPLICE == 2 * PARTS_OF_A_SIDE);

/* A joint may share a node with a brace beside it, so a side's element is the one beyond that. */
#define BESIDE_THE_JOINT (SW_FRAME_REACH + SW_SAME_POSITION)

/* A flange or the web, on one side of a joint. */
typedef struct {
    SwSpliceSide side;
    int part;
    guint element;
    double x;
} Part;

/* As the findings number them. */
static Part get_part(const SwSystem *system, guint number)
{
    const SwBridgeInput *input = system->framing->input;
    guint joint = number / SW_PARTS_OF_A_SPLICE, girder = joint / input->splices.n;
    gboolean later = number % SW_PARTS_OF_A_SPLICE >= PARTS_OF_A_SIDE;
    SwSpliceSide side = {.layout = sw_system_layout(system->mesh, girder),
                         .rules = system->rules,
                         .splice = &input->splices.at[joint % input->splices.n]};
    side.boundary = sw_splice_find_boundary(side.layout, side.splice);
    side.cell = later ? side.boundary : side.boundary - 1;
    double x = sw_splice_side_position(&side);
    return (Part){.side = side,
                  .part = (int)(number % PARTS_OF_A_SIDE),
                  .element = sw_system_mesh_find_element(
                      system->mesh, girder, later ? x + BESIDE_THE_JOINT : x - BESIDE_THE_JOINT),
                  .x = x};
}

static SwSystemEffects read_flange(const SwSystemTrace *trace, const Part *part)
{
    const SwSystemGauge gauge =
        sw_system_gauge_flange(trace->system->mesh, part->element, (SwFlange)part->part);
    return sw_system_trace_read(trace, &gauge, part->x);
}

static const SwSystemSum stress_sum = {.prefix = "f_",
                                       .symbol = "f_x",
                                       .unit = "ksi",
                                       .words = N_("Factored stress, tension positive")};

static void introduce_flange(const Part *part, SwSheet *sheet)
{
    if (!sheet)
        return;
    sw_sheet_heading(sheet, N_("Stress from vertical bending, at the flange’s outer face"));
    sw_section_cite(&part->side.layout->cells.at[part->side.cell].section->geometry, sheet);
}

/* Slip has a combination of its own, without wind, which not every rule set lists. */
static SwSystemCase get_casting_case(void)
{
    const SwCombination *casting = sw_joint_casting_combination();
    return (SwSystemCase){.dc = casting->dc, .cdl = casting->cdl, .cll = casting->cll};
}

static double cite_casting(const SwSystem *system, SwSystemEffects effects, SwSystemSum sum,
                           SwSheet *sheet)
{
    const SwSystemCase casting = get_casting_case();
    return sw_system_cite_case(system, sw_joint_casting_combination(), &casting, &effects, sum,
                               sheet);
}

static SwComparison try_web_slip(const SwSystemTrace *trace, const Part *part, SwSheet *sheet)
{
    const SwSystemGauge shear = sw_system_gauge_shear(part->element),
                        moment = sw_system_gauge_moment(trace, part->element);
    const SwSystemSum shear_sum = {
        .prefix = "V_", .symbol = "V_x", .unit = "kip", .words = N_("Factored shear")};
    const SwSystemSum moment_sum = {
        .prefix = "M_", .symbol = "M_u", .unit = "kip-ft", .words = N_("Factored moment")};
    sw_sheet_heading(sheet, N_("Shear"));
    double V =
        cite_casting(trace->system, sw_system_trace_read(trace, &shear, part->x), shear_sum, sheet);
    V = sw_step(sheet, fabs(V), "V_u", "abs(V_x)", "kip", NULL, N_("Size of the factored shear"));
    sw_sheet_heading(sheet, N_("Moment"));
    double M = cite_casting(trace->system, sw_system_trace_read(trace, &moment, part->x),
                            moment_sum, sheet);
    return sw_splice_compare_web_slip(&part->side, M, V, sheet);
}

static SwComparison try_slip(const SwSystemTrace *trace, const Part *part, SwSheet *sheet)
{
    if (part->part == SW_SPLICE_WEB)
        return try_web_slip(trace, part, sheet);
    introduce_flange(part, sheet);
    double f = cite_casting(trace->system, read_flange(trace, part), stress_sum, sheet);
    return sw_splice_compare_flange_slip(&part->side, (SwFlange)part->part, f, sheet);
}

static void examine_slip(const SwSystemTrace *trace, const SwSystemCase *cases, guint n_cases,
                         SwSystemFindings *found)
{
    const SwSystemCase casting = get_casting_case();
    for (guint i = 0; i < found->n_splice_parts; i++) {
        const Part part = get_part(trace->system, i);
        if (!sw_system_trace_knows_element(trace, part.element))
            continue;
        SwComparison slip = try_slip(trace, &part, NULL);
        sw_system_note_ratio(trace, &casting, part.element, part.x,
                             sw_ratio(slip.demand, slip.capacity), &found->slip[i]);
    }
}

static void examine_holes(const SwSystemTrace *trace, const SwSystemCase *cases, guint n_cases,
                          SwSystemFindings *found)
{
    for (guint i = 0; i < found->n_splice_parts; i++) {
        const Part part = get_part(trace->system, i);
        if (part.part == SW_SPLICE_WEB || !sw_system_trace_knows_element(trace, part.element))
            continue;
        const SwSystemEffects stress = read_flange(trace, &part);
        const SwSystemCase *worst = sw_system_find_largest_case(cases, n_cases, &stress);
        SwComparison holes = sw_splice_compare_holes(&part.side, (SwFlange)part.part,
                                                     sw_system_combine(worst, &stress), NULL);
        sw_system_note_ratio(trace, worst, part.element, part.x,
                             sw_ratio(holes.demand, holes.capacity), &found->holes[i]);
    }
}

static void mind_gap(const SwFraming *framing, SwCheck *check)
{
    for (guint girder = 0; girder < framing->girders.n; girder++)
        sw_splices_mind_gap(&framing->girders.at[girder], check);
}

static gboolean has_splices(const SwFraming *framing, SwCheck *check)
{
    if (framing->input->splices.n > 0)
        return TRUE;
    check->reason = SW_ONE_PIECE;
    mind_gap(framing, check);
    return FALSE;
}

static void work_slip(SwSystemTrace *trace, SwCheck *check)
{
    const SwSystem *system = trace->system;
    const SwSystemPeak *peak =
        sw_system_find_worst(system->found.slip, system->found.n_splice_parts);
    const Part part = get_part(system, (guint)(peak - system->found.slip));
    sw_system_trace_set_state(trace, &peak->state);
    sw_check_conclude(check, try_slip(trace, &part, check->sheet));
    check->where = (SwWhere){.x = sw_some(part.x),
                             .girder = peak->girder + 1,
                             .span = part.side.layout->cells.at[part.side.cell].span + 1,
                             .part = sw_splice_part_name(part.part)};
    sw_system_locate(system, peak, &check->where);
    check->where.combination = sw_joint_casting_combination()->name;
    sw_system_put_in_words(system, NULL, check);
    mind_gap(system->framing, check);
}

static void work_holes(SwSystemTrace *trace, SwCheck *check)
{
    const SwSystem *system = trace->system;
    const SwSystemPeak *peak =
        sw_system_find_worst(system->found.holes, system->found.n_splice_parts);
    const Part part = get_part(system, (guint)(peak - system->found.holes));
    sw_system_trace_set_state(trace, &peak->state);
    const SwSystemEffects stress = read_flange(trace, &part);
    introduce_flange(&part, check->sheet);
    double f = sw_system_cite_effects(system, peak, &stress, stress_sum, check->sheet);
    sw_check_conclude(check,
                      sw_splice_compare_holes(&part.side, (SwFlange)part.part, f, check->sheet));
    check->where.part = sw_splice_part_name(part.part);
    sw_system_describe(system, peak, check);
    mind_gap(system->framing, check);
}

const SwSystemDetail sw_system_splice_slip = {.type = &sw_splice_slip_check,
                                              .is_wanted = has_splices,
                                              .examine = examine_slip,
                                              .work = work_slip};

const SwSystemDetail sw_system_flange_holes = {.type = &sw_flange_holes_check,
                                               .is_wanted = has_splices,
                                               .examine = examine_holes,
                                               .work = work_holes};
