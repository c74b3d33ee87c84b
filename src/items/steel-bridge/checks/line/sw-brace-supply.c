/* A brace, the web beside it and the girders in their planes are springs in series, after Yura,
 * "Fundamentals of Beam Bracing". Lean-on bracing is after Helwig and Wang, "Cross-Frame and
 * Diaphragm Behavior for Steel Bridges with Skewed Supports": every girder twists the same way
 * under the same moment, and the stiffness is that at the far end of the longer chain of struts. */
#include "items/steel-bridge/checks/line/sw-brace-supply.h"

#define E SW_STEEL_MODULUS
#define ARTICLE "LRFD 6.7.4.2.2"
#define LEAN_ON "NSBA Lean-on Guide"
#define OUR_LEAN_ON "Lean-on statics"

/* One frame, as a brace for one cell of a girder. */
typedef struct {
    const SwGirderLayout *layout;
    const SwCell *cell;
    const SwBraceSupply *supply;
    gboolean like_girders; /* every girder has the cell's section there */
} Brace;

static gboolean is_shallow(const SwFraming *framing, const SwCrossFrame *frame,
                           const SwSection *section)
{
    return frame->type == SW_FRAME_BEAM &&
           sw_beam_shape_find(sw_frame_get_line(framing, frame)->members.shape, NULL)->depth <
               0.8 * section->depth;
}

/* The least of some girders, across from the cell. */
typedef struct {
    double flange_distance, inertia;
} Weakest;

static Weakest find_weakest(const Brace *brace, SwNumberSet girders)
{
    const SwFraming *framing = brace->layout->framing;
    const SwSection *own = &brace->cell->section->geometry;
    Weakest weakest = {.flange_distance = own->flange_distance, .inertia = own->inertia};
    for (guint girder = 0; !brace->like_girders && girder < framing->girders.n; girder++) {
        if (!sw_number_set_has(girders, girder))
            continue;
        const SwGirderLayout *other = &framing->girders.at[girder];
        double x = sw_framing_carry(framing, (brace->cell->from + brace->cell->to) / 2,
                                    brace->layout->girder, girder);
        const SwSection *section =
            &other->cells.at[sw_girder_layout_find_cell(other, x)].section->geometry;
        weakest.flange_distance = sw_min(weakest.flange_distance, section->flange_distance);
        weakest.inertia = sw_min(weakest.inertia, section->inertia);
    }
    return weakest;
}

/* The kth pair of struts from the far end carries the moments of k girders. */
static double strut_flexibility(const Brace *brace, double h, SwSheet *sheet)
{
    const SwCrossFrame *struts = brace->supply->duty.softest_strut;
    g_assert(struts != NULL);
    double m = sw_given(sheet, sw_frame_duty_longest_chain(&brace->supply->duty), "m_s", "",
                        N_("Girders that lean on the frame from one side, the more of the two"));
    double l = sw_given(sheet, struts->length, "l_s", "in", N_("Length of the softest struts"));
    double A =
        sw_given(sheet,
                 sw_cross_frames_find_area(
                     &sw_frame_get_line(brace->layout->framing, struts)->members, TRUE, NULL),
                 "A_s", "in2", N_("Effective area of one of them"));
    return 1 / sw_step(sheet, E * A * h * h / (m * (m + 1) * l), "beta_s",
                       "E*A_s*h_b^2/(m_s*(m_s+1)*l_s)", "kip-ft/rad", LEAN_ON,
                       N_("Stiffness of the struts, at the girder farthest from the frame"));
}

static double beam_stiffness(const Brace *brace, double S, double h, SwSheet *sheet)
{
    const SwFrameLine *line = sw_frame_get_line(brace->layout->framing, brace->supply->frame);
    double I = sw_cross_frames_find_beam(&line->members, sheet).inertia;
    double m = sw_frame_duty_longest_chain(&brace->supply->duty);
    if (m == 0)
        return sw_step(sheet, 6 * E * I / S, "beta_br", "6*E*I_d/S_b", "kip-ft/rad", ARTICLE,
                       N_("Stiffness of one diaphragm"));
    return sw_step(sheet, 1 / (strut_flexibility(brace, h, sheet) + (2 * m + 1) * S / (6 * E * I)),
                   "beta_br", "1/((2*m_s+1)*S_b/(6*E*I_d)+1/beta_s)", "kip-ft/rad", OUR_LEAN_ON,
                   N_("Stiffness of the diaphragm and the struts that lean on it"));
}

/* With girders leaning on it, an X counts on one diagonal alone. */
static double truss_stiffness(const Brace *brace, double S, double h, SwSheet *sheet)
{
    const char *words = N_("Stiffness of one diaphragm");
    const SwCrossFramesInput *members =
        &sw_frame_get_line(brace->layout->framing, brace->supply->frame)->members;
    gboolean crossed = brace->supply->frame->type == SW_FRAME_X;
    double m = sw_frame_duty_longest_chain(&brace->supply->duty);
    double Ad = sw_cross_frames_find_area(members, FALSE, sheet);
    double Ld = sw_step(sheet, hypot(crossed ? S : S / 2, h), "L_d",
                        crossed ? "sqrt(S_b^2+h_b^2)" : "sqrt((S_b/2)^2+h_b^2)", "in", NULL,
                        N_("Length of a diagonal"));
    if (crossed && m == 0)
        return sw_step(sheet, Ad * E * S * S * h * h / sw_cube(Ld), "beta_br",
                       "A_di*E*S_b^2*h_b^2/L_d^3", "kip-ft/rad", ARTICLE, words);
    double Ac = sw_cross_frames_find_area(members, TRUE, sheet);
    if (m == 0)
        return sw_step(sheet, 2 * E * S * S * h * h / (8 * sw_cube(Ld) / Ad + sw_cube(S) / Ac),
                       "beta_br", "2*E*S_b^2*h_b^2/(8*L_d^3/A_di+S_b^3/A_ch)", "kip-ft/rad",
                       ARTICLE, words);

    double struts = strut_flexibility(brace, h, sheet);
    double n = sw_given(sheet, sw_frame_duty_count_girders(&brace->supply->duty), "n_gc", "",
                        N_("Girders that the frame braces"));
    double frame = sw_step(
        sheet,
        E * S * S * h * h / ((crossed ? 1 : 2) * n * sw_cube(Ld) / Ad + (m + 1) * sw_cube(S) / Ac),
        "beta_f",
        crossed ? "E*S_b^2*h_b^2/(n_gc*L_d^3/A_di+(m_s+1)*S_b^3/A_ch)"
                : "E*S_b^2*h_b^2/(2*n_gc*L_d^3/A_di+(m_s+1)*S_b^3/A_ch)",
        "kip-ft/rad", crossed ? LEAN_ON : OUR_LEAN_ON,
        N_("Stiffness of the frame, for each girder that it braces"));
    return sw_step(sheet, 1 / (1 / frame + struts), "beta_br", "1/(1/beta_f+1/beta_s)",
                   "kip-ft/rad", LEAN_ON, N_("The frame and the struts in series"));
}

/* The web and its connection plate bend as two cantilevers, above and below the diaphragm. They
 * pass on the moments of the girders that lean there too. */
static double web_stiffness(const Brace *brace, SwSheet *sheet)
{
    const SwCrossFramesInput *members =
        &sw_frame_get_line(brace->layout->framing, brace->supply->frame)->members;
    const SwSection *section = &brace->cell->section->geometry;
    double h = section->flange_distance, tw = section->web_thickness;
    double m = sw_frame_duty_longest_chain(&brace->supply->duty);
    double d = sw_given(sheet, sw_beam_shape_find(members->shape, NULL)->depth, "d_d", "in",
                        N_("Depth of the diaphragm"));
    double bs = sw_given(sheet, members->connection_width.value, "b_s", "in",
                         N_("Width of the connection plate"));
    double ts = sw_given(sheet, members->connection_thickness.value, "t_s", "in",
                         N_("Thickness of the connection plate"));
    double hi = sw_step(sheet, (h - d) / 2, "h_i", "(h-d_d)/2", "in", ARTICLE,
                        N_("Web above the diaphragm, and below it"));
    return sw_step(sheet,
                   3.3 * E / (2 * hi) * sw_square(h / hi) *
                       (1.5 * hi * sw_cube(tw) + ts * sw_cube(bs)) / (12 * (m + 1)),
                   "beta_sec",
                   m == 0 ? "3.3*E/(2*h_i)*(h/h_i)^2*(1.5*h_i*t_w^3+t_s*b_s^3)/12"
                          : "3.3*E/(2*h_i)*(h/h_i)^2*(1.5*h_i*t_w^3+t_s*b_s^3)/(12*(m_s+1))",
                   "kip-ft/rad", "LRFD C6.7.4.2.2", N_("Stiffness of the web against distortion"));
}

static double count_numbers(SwNumberSet set)
{
    guint count = 0;
    for (; set != 0; set &= set - 1)
        count++;
    return count;
}

/* The twist is resisted by shear in the frames, which goes to the outermost girders that they join.
 * Struts carry no shear, so a bay of them counts only if it has a frame elsewhere in the span. */
static double girder_stiffness(const Brace *brace, SwSheet *sheet)
{
    const SwBraceSupply *supply = brace->supply;
    const SwFraming *framing = brace->layout->framing;
    SwNumberSet sheared = supply->duty.joined & (supply->duty.framed | supply->framed_in_span);
    guint left = supply->frame->bay, right = left + 1;
    SwNumberSet run = 1U << left;
    for (; left > 0 && sw_number_set_has(sheared, left - 1); left--)
        run |= run >> 1;
    for (; sw_number_set_has(sheared, right); right++)
        run |= run << 1;
    SwNumberSet braced = sw_girders_of_bays(run);
    if (supply->duty.softest_strut)
        braced |= sw_girders_of_bays(supply->duty.joined) &
                  ~sw_girders_of_bays(supply->duty.framed & ~run);

    guint span = brace->cell->span;
    double n =
        sw_given(sheet, count_numbers(braced), "N_b", "", N_("Girders that the brace joins"));
    double W = sw_given(sheet, framing->plan.offsets[right] - framing->plan.offsets[left], "W_g",
                        "ft", N_("Between the outermost of them that frames join"));
    double I = sw_given(sheet, find_weakest(brace, sw_girders_of_bays(run)).inertia, "I_g", "in4",
                        N_("Least moment of inertia of those girders"));
    double L = sw_given(sheet,
                        sw_max(sw_stretch_length(&framing->girders.at[left].spans.at[span]),
                               sw_stretch_length(&framing->girders.at[right].spans.at[span])),
                        "L_g", "ft", N_("Their longest span"));
    if (supply->duty.softest_strut)
        return sw_step(sheet, 12 * W * W * E * I / (n * sw_cube(L)), "beta_g",
                       "12*W_g^2*E*I_g/(N_b*L_g^3)", "kip-ft/rad", LEAN_ON,
                       N_("Stiffness of the girders in their planes, halved for lean-on bracing"));
    return sw_step(sheet, 24 * W * W * E * I / (n * sw_cube(L)), "beta_g",
                   "24*W_g^2*E*I_g/(N_b*L_g^3)", "kip-ft/rad", ARTICLE,
                   N_("Stiffness of the girders in their planes"));
}

static double find_stiffness(const Brace *brace, SwSheet *sheet)
{
    const SwFraming *framing = brace->layout->framing;
    const SwCrossFrame *frame = brace->supply->frame;
    g_assert(frame->bay < SW_MOST_GIRDERS);
    SwNumberSet bays = 1U << frame->bay;
    if (brace->supply->duty.softest_strut)
        bays = brace->supply->duty.joined;
    sw_given(sheet, framing->plan.bays[frame->bay].spacing, "S", "ft", N_("Girder spacing"));
    double skew = sw_given(sheet, fabs(frame->skew), "theta", "deg", N_("Skew of the diaphragm"));
    double Sb = sw_step(sheet, frame->length, "S_b", "S/cos(theta)", "in", NULL,
                        N_("Length of a diaphragm"));
    double h = sw_given(sheet, find_weakest(brace, sw_girders_of_bays(bays)).flange_distance, "h_b",
                        "in", N_("Between the flange centers of its shallowest girder"));
    double own = frame->type == SW_FRAME_BEAM ? beam_stiffness(brace, Sb, h, sheet)
                                              : truss_stiffness(brace, Sb, h, sheet);
    double give = 1 / (own * sw_square(cos(skew))) + 1 / girder_stiffness(brace, sheet);
    if (brace->supply->shallow && framing->input->cross_frames.connection_width.given)
        return sw_step(sheet, 1 / (give + 1 / web_stiffness(brace, sheet)), "beta_T",
                       "1/(1/(beta_br*cos(theta)^2)+1/beta_g+1/beta_sec)", "kip-ft/rad", ARTICLE,
                       N_("The three in series"));
    return sw_step(sheet, 1 / give, "beta_T", "1/(1/(beta_br*cos(theta)^2)+1/beta_g)", "kip-ft/rad",
                   ARTICLE, N_("The two in series, with no distortion of the web"));
}

double sw_brace_supply_cite(const SwBraceSupply *supply, const SwGirderLayout *layout, guint cell,
                            SwSheet *sheet)
{
    g_return_val_if_fail(supply->frame != NULL, 0);
    g_autofree char *name = sw_frame_dup_name(layout->framing, supply->frame);
    sw_sheet_heading(sheet, sw_sheet_keep(sheet, _("Stiffness provided: %s"), name));
    return find_stiffness(
        &(Brace){.layout = layout, .cell = &layout->cells.at[cell], .supply = supply}, sheet);
}

typedef struct {
    const SwGirderLayout *layout;
    gboolean like_girders;
    SwNumberSet framed[SW_MOST_SPANS];
    SwBraceSupply *supplies;
} Finder;

/* Fills in the stiffness for a cell, and returns it as a share of what is required. */
static double try_in_cell(const Finder *finder, SwBraceSupply *supply, guint index)
{
    const SwCell *cell = &finder->layout->cells.at[index];
    supply->framed_in_span = finder->framed[cell->span];
    supply->shallow = is_shallow(finder->layout->framing, supply->frame, &cell->section->geometry);
    supply->stiffness = find_stiffness(&(Brace){.layout = finder->layout,
                                                .cell = cell,
                                                .supply = supply,
                                                .like_girders = finder->like_girders},
                                       NULL);
    return supply->stiffness / sw_brace_supply_factor(supply);
}

static gboolean is_weaker(const SwBraceSupply *supply, const SwBraceSupply *than)
{
    const double tie = 1e-9;
    return !than->frame || supply->stiffness / sw_brace_supply_factor(supply) <
                               (1 - tie) * than->stiffness / sw_brace_supply_factor(than);
}

/* Offers a frame to the two panels that meet at x, unless a support is there. */
static void offer(const Finder *finder, SwBraceSupply supply, double x)
{
    const SwGirderLayout *layout = finder->layout;
    guint boundary = sw_girder_layout_find_boundary(layout, x);
    if (boundary == 0 || boundary == layout->cells.n)
        return;
    const SwCell *before = &layout->cells.at[boundary - 1], *after = before + 1;
    if (before->span != after->span || before->panel == after->panel)
        return;
    double merit = try_in_cell(finder, &supply, layout->spans.at[after->span].first);
    for (guint i = layout->panels.at[before->panel].first; i < layout->panels.at[after->panel].end;
         i++) {
        SwBraceSupply *held = &finder->supplies[i];
        try_in_cell(finder, &supply, i);
        supply.merit = held->merit = held->frame ? sw_min(held->merit, merit) : merit;
        if (is_weaker(&supply, held))
            *held = supply;
    }
}

/* A frame braces its own two girders. Where there are struts, the whole group is as weak as its
 * weakest frame. */
static void offer_to_girder(const Finder *finder, SwBraceSupply supply, guint girder)
{
    const SwFraming *framing = finder->layout->framing;
    const SwCrossFrame *frame = supply.frame;
    const SwBraces *braces = &framing->bracing.braces[girder];
    if (supply.duty.softest_strut) {
        for (guint i = 0; i < braces->n; i++)
            if (braces->at[i].group == sw_frame_get_brace(framing, frame, SW_LEFT)->group)
                offer(finder, supply, braces->at[i].x);
    } else if (girder == frame->bay || girder == frame->bay + 1) {
        offer(finder, supply, frame->x[girder - frame->bay]);
    }
}

static gboolean is_intermediate_frame(const SwFraming *framing, const SwCrossFrame *frame)
{
    return sw_frame_get_line(framing, frame)->diaphragm && frame->type != SW_FRAME_STRUTS &&
           !frame->outer_only;
}

SwBraceSupply *sw_find_brace_supplies(const SwGirderLayout *layout)
{
    const SwFraming *framing = layout->framing;
    const SwCrossFrame *frames = framing->bracing.frames.at;
    g_autofree SwFrameDuty *duties = sw_find_frame_duties(framing);
    Finder finder = {.layout = layout,
                     .like_girders = sw_framing_has_like_girders(framing),
                     .supplies = g_new0(SwBraceSupply, layout->cells.n)};
    for (guint i = 0; i < framing->bracing.frames.n; i++) {
        const SwGirderLayout *left = &framing->girders.at[frames[i].bay];
        guint span = left->cells.at[sw_girder_layout_find_cell(left, frames[i].x[SW_LEFT])].span;
        if (is_intermediate_frame(framing, &frames[i]))
            finder.framed[span] |= 1U << frames[i].bay;
    }
    for (guint i = 0; i < framing->bracing.frames.n; i++) {
        /* Square struts can lean on a support's frame. */
        if (!is_intermediate_frame(framing, &frames[i]) &&
            sw_frame_duty_longest_chain(&duties[i]) == 0)
            continue;
        for (guint girder = 0; girder < framing->girders.n; girder++)
            if (sw_number_set_has(layout->stands_for, girder))
                offer_to_girder(&finder, (SwBraceSupply){.frame = &frames[i], .duty = duties[i]},
                                girder);
    }
    return finder.supplies;
}

gboolean sw_framing_has_shallow_braces(const SwFraming *framing)
{
    for (guint i = 0; i < framing->bracing.frames.n; i++) {
        const SwCrossFrame *frame = &framing->bracing.frames.at[i];
        if (!is_intermediate_frame(framing, frame))
            continue;
        for (SwSide side = 0; side < SW_N_SIDES; side++) {
            const SwGirderLayout *layout = &framing->girders.at[frame->bay + side];
            for (guint k = 0; k < layout->sections.n; k++)
                if (is_shallow(framing, frame, &layout->sections.at[k]->geometry))
                    return TRUE;
        }
    }
    return FALSE;
}
