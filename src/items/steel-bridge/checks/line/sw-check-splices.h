/* What the checks of a bridge's splices share, during the pours and in service. */
#pragma once

#include "items/steel-bridge/framing/sw-framing.h"
#include "lrfd/sw-constructibility.h"

static inline double sw_splice_position(const SwGirderLayout *layout, const SwSpliceInput *splice)
{
    return layout->splices.at[splice - layout->input->splices.at];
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

/* Why no check of the splices applies. */
#define SW_ONE_PIECE N_("No splice is given, and the girder can be shipped in one piece.")

/* Leaves a check of the splices open if the girder needs one that is not listed. */
void sw_splices_mind_gap(const SwGirderLayout *layout, SwCheck *check);
