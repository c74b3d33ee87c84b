#include "items/steel-bridge/results/sw-bridge-chapters.h"

#define STRENGTH_CHECKS(girder)                                                             \
    girder ".compression-* " girder ".web-bend-buckling " girder ".lateral-bending " girder \
           ".tension-yield " girder ".shear"

const SwChapter sw_bridge_chapters[] = {
    {"general",
     N_("General Information"),
     {{SW_PART_FIGURE, "cross-section"},
      {SW_PART_FIGURE, "girder"},
      {SW_PART_FIGURE, "framing"},
      {SW_PART_FIGURE, "pours"},
      {SW_PART_INPUTS, NULL},
      {SW_PART_WORKINGS, "section.*"},
      {SW_PART_WORKINGS, "loads.*"},
      {SW_PART_TABLES, "combinations"},
      {SW_PART_TEXT,
       N_("Steel, forms and construction dead load go on the bare steel. Each pour then goes on a "
          "girder that is composite wherever earlier concrete has hardened, and stresses "
          "accumulate on the section that carries them. Each pour is examined with concrete placed "
          "as far as the machine, with concrete ahead of the machine, and with the whole pour wet, "
          "for every position of the machine. Positions are measured along each girder from its "
          "own first support, and the machine’s along girder 1.")}},
     NULL},
    {"girders",
     N_("Each Girder on Its Own Panels"),
     {{SW_PART_TEXT, N_("The girders differ, so each is a line girder with its own spans, "
                        "sections, panels and loads. Those that are "
                        "alike share a table. The chapters on the interior and the exterior girder "
                        "work the worst case of each check, and name its girder.")},
      {SW_PART_TABLES, "girders girder.*.panels girder.*.in-service.studs"}},
     "girders"},
    {"interior",
     N_("Construction Load Checks, Interior Girder"),
     {{SW_PART_TABLES, "interior.panels"},
      {SW_PART_FIGURE, "interior-strength"},
      {SW_PART_CHECKS, STRENGTH_CHECKS("interior") " interior.proportions"}},
     NULL},
    {"deflections",
     N_("Dead Load Deflections"),
     {{SW_PART_FIGURE, "deflections"},
      {SW_PART_TABLES, "*.deflections"},
      {SW_PART_LIKE_CHECKS, "*terior.deflection"},
      {SW_PART_TABLES, "*.reactions"},
      {SW_PART_LIKE_CHECKS, "*terior.uplift"},
      {SW_PART_TEXT,
       N_("In the tables that follow, deflection is upward positive. Camber cancels the deflection "
          "from steel, deck forms and concrete; barriers and the profile grade are not in it. The "
          "screed allowance is how far a point has still to drop when the pour over it starts.")},
      {SW_PART_TABLES, "*.camber"}},
     NULL},
    {"deck",
     N_("Deck Slab Tension"),
     {{SW_PART_FIGURE, "deck-stress"},
      {SW_PART_CHECKS, "*terior.deck-tension *.cracked-flange"},
      {SW_PART_TABLES, "*.deck-steel"}},
     NULL},
    {"splices",
     N_("Slip of the Splices"),
     {{SW_PART_TEXT, N_("INDOT’s example checks slip under Service II. This takes 1.4 on every "
                        "load, as LRFD 3.4.2.1 has it for deck casting, which is more.")},
      {SW_PART_TABLES, "*.splices"},
      {SW_PART_LIKE_CHECKS, "*terior.splice-slip *terior.flange-holes splice-*"}},
     NULL},
    {"exterior",
     N_("Construction Load Checks, Exterior Girder"),
     {{SW_PART_FIGURE, "bracket"},
      {SW_PART_WORKINGS, "torques.*"},
      {SW_PART_TABLES, "exterior.panels"},
      {SW_PART_FIGURE, "exterior-strength"},
      {SW_PART_CHECKS, STRENGTH_CHECKS("exterior") " exterior.web-bending exterior.proportions "
                                                   "global-buckling analysis skew-stress "
                                                   "unpoured-deck web-depth-change curvature"}},
     NULL},
    {"rotation",
     N_("Exterior Girder Rotation"),
     {{SW_PART_TEXT, N_("Each flange is a continuous beam on rigid supports at the diaphragms, "
                        "pinned at the ends of the bridge, under the unfactored flange forces from "
                        "the brackets. Wind moves both flanges the same way and is left out. The "
                        "drop is the largest under wet concrete or the machine, in any state.")},
      {SW_PART_FIGURE, "rotation"},
      {SW_PART_WORKINGS, "rotation.*"},
      {SW_PART_CHECKS, "exterior.coping-drop"}},
     NULL},
    {"system",
     N_("The Girders as One System"),
     {{SW_PART_TEXT,
       N_("Every girder is a line of thin-walled beam elements with warping and web shear, joined "
          "by its diaphragms and held only by its bearings. This adds what the flange model leaves "
          "out: the girder’s own torsional stiffness, the give of the diaphragms, the exterior "
          "girder deflecting more or less than its neighbor, and skew. Hardened deck makes a "
          "girder composite and ties it to the others. Girder 1 is the left one, looking "
          "up-station, and twist is positive when the top flange moves towards its coping.")},
      {SW_PART_WORKINGS, "system.*"},
      {SW_PART_FIGURE, "system-rotation"},
      {SW_PART_TABLES, "system.panels"},
      {SW_PART_CHECKS, "system.coping-drop"},
      {SW_PART_FIGURE, "frame"},
      {SW_PART_TEXT,
       N_("The screed is straight between its rails. The deck loses thickness where they drop more "
          "than a girder does, from the concrete of the pour in hand and the live load.")},
      {SW_PART_TABLES, "system.thickness"},
      {SW_PART_CHECKS, "system.buckling"},
      {SW_PART_FIGURE, "mode"}},
     "system.buckling"},
    {"system-strength",
     N_("Construction Load Checks, Girder System"),
     {{SW_PART_TEXT,
       N_("A line girder cannot see the load that cross-frames move between girders, nor the "
          "lateral bending from skew and staggered frames. So every panel of every girder is "
          "checked again with the system’s stresses, in all states and strength combinations. "
          "Wind blows from either side, at half the height of the steel and the deck. An interior "
          "girder has the live load over the mean of its two bays. No typed lateral stress from "
          "skew is added.")},
      {SW_PART_TABLES, "system.ratios"},
      {SW_PART_LIKE_CHECKS,
       STRENGTH_CHECKS("system") " system.uplift system.deflection system.splice-slip "
                                 "system.flange-holes system.bearing system.deck-tension"}},
     "system.buckling"},
    {"diaphragms",
     N_("Diaphragms and Cross-frames"),
     {{SW_PART_TABLES, "system.frames system.connections"},
      {SW_PART_CHECKS,
       "diaphragm-* system.frame-* system.diaphragm-* stability-bracing support-bracing "
       "frame-live-load"}},
     NULL},
    {"erection",
     N_("Minimum Bracing During Erection"),
     {{SW_PART_TEXT,
       N_("These rules are recommendations of report JTRP-2012/18. They are not a specification.")},
      {SW_PART_CHECKS, "bracing.*"},
      {SW_PART_TABLES, "bracing.*"}},
     "bracing.release"},
    {"service-loads",
     N_("In Service: Loads and Their Effects"),
     {{SW_PART_TEXT,
       N_("The steel, the deck and its forms (DC1) go on the bare steel all at once. Barriers "
          "(DC2) and the wearing surface (DW) go on the long-term composite girder, and HL-93 on "
          "the short-term one, placed by influence lines. Live and fatigue effects are for one "
          "lane, with impact; Strength I is for one girder.")},
      {SW_PART_WORKINGS, "in-service.loads *.in-service.loads *.in-service.distribution"},
      {SW_PART_TABLES, "*.in-service.distribution *.in-service.sections *.in-service.moments "
                       "*.in-service.shears *.in-service.reactions"},
      {SW_PART_FIGURE, "influence"},
      {SW_PART_CHECKS, "in-service.* system.in-service later-phases"}},
     "in-service.live-deflection"},
    {"service-interior",
     N_("In Service: Interior Girder"),
     {{SW_PART_FIGURE, "interior-service"},
      {SW_PART_CHECKS, "interior.in-service.*"},
      {SW_PART_TABLES, "interior.in-service.studs"}},
     "interior.in-service.shear"},
    {"service-exterior",
     N_("In Service: Exterior Girder"),
     {{SW_PART_FIGURE, "exterior-service"},
      {SW_PART_FIGURE, "service-section"},
      {SW_PART_CHECKS, "exterior.in-service.*"},
      {SW_PART_TABLES, "exterior.in-service.studs"}},
     "exterior.in-service.shear"},
    {"rating",
     N_("HL-93 Rating Factors"),
     {{SW_PART_TABLES, "*.in-service.rating"}, {SW_PART_WORKINGS, "*.in-service.rating"}},
     "exterior.in-service.shear"},
    {"bearings",
     N_("The Web at the Bearings"),
     {{SW_PART_LIKE_CHECKS, "*.bearing.* bearings"}},
     "exterior.bearing.web-yielding"},
    {"plan-note", N_("General Plan Note"), {{SW_PART_PLAN_NOTE, NULL}}, NULL},
    {0},
};
