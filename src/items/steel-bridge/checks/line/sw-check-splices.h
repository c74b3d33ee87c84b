/* What the checks of a bridge's splices share, during the pours and in service. */
#pragma once

#include "items/steel-bridge/framing/sw-framing.h"
#include "lrfd/sw-constructibility.h"

static inline double sw_splice_position(const SwGirderLayout *layout, const SwSpliceInput *splice)
{
    return layout->splices.at[splice - layout->input->splices.at];
}

/* The cell that starts at the joint. Another always ends there. */
static inline guint sw_splice_find_boundary(const SwGirderLayout *layout,
                                            const SwSpliceInput *splice)
{
    guint boundary = sw_girder_layout_find_boundary(layout, sw_splice_position(layout, splice));
    return CLAMP(boundary, 1, layout->cells.n - 1);
}

SwJoint sw_splice_get_joint(const SwGirderLayout *layout, const SwSpliceInput *splice);

static inline SwJointBolts sw_splice_count_bolts(const SwSpliceInput *splice)
{
    return (SwJointBolts){
        .flanges = {splice->flange_bolts[SW_TOP], splice->flange_bolts[SW_BOTTOM]},
        .web = splice->web_bolts};
}

/* The parts of a splice are its flanges, as SwFlange counts them, and then its web. */
#define SW_SPLICE_WEB SW_N_FLANGES

/* As JSON has it. */
static inline const char *sw_splice_part_name(int part)
{
    return part == SW_SPLICE_WEB ? "web" : sw_flange_get_name((SwFlange)part);
}

extern const SwCheckType sw_splice_slip_check, sw_flange_holes_check;

/* One side of a joint during the pours. Its cell is the boundary's, or the one before. */
typedef struct {
    const SwGirderLayout *layout;
    const SwRules *rules;
    const SwSpliceInput *splice;
    guint boundary, cell;
} SwSpliceSide;

static inline double sw_splice_side_position(const SwSpliceSide *side)
{
    return side->layout->cells.at[side->boundary].from;
}

/* The sheet must have the section, and the factored stress as f_x, tension positive. */
SwComparison sw_splice_compare_flange_slip(const SwSpliceSide *side, SwFlange flange, double stress,
                                           SwSheet *sheet);
SwComparison sw_splice_compare_holes(const SwSpliceSide *side, SwFlange flange, double stress,
                                     SwSheet *sheet);

/* The moment is step M_u, and the size of the shear V_u. */
SwComparison sw_splice_compare_web_slip(const SwSpliceSide *side, double moment, double shear,
                                        SwSheet *sheet);

/* Why no check of the splices applies. */
#define SW_ONE_PIECE N_("No splice is given, and the girder can be shipped in one piece.")

/* Leaves a check of the splices open if the girder needs one that is not listed. */
void sw_splices_mind_gap(const SwGirderLayout *layout, SwCheck *check);
