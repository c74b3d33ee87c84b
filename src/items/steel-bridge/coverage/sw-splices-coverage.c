/* LRFD 6.10.1.8 and 6.13. A bridge gives a splice's place and its numbers of bolts; whatever needs
 * the plates or the pattern of the bolts is in the field splice item's list. */
#include "items/steel-bridge/coverage/sw-bridge-coverage.h"

static const SwProvision provisions[] = {
    {.name = "flange-holes",
     .article = "LRFD 6.10.1.8",
     .title = N_("Tension flanges with holes"),
     .evidence = SW_UNCONFIRMED,
     .checks = "*.flange-holes",
     .note = "The equation is recalled. The tensile strengths of the grades agree with public "
             "code."},
    {.name = "splice-holes",
     .article = "LRFD 6.13.2.4, 6.8.3",
     .title = N_("Sizes of holes, and net areas"),
     .evidence = SW_BY_CODE,
     .note = "From a bolt of 1 in, a standard hole is 1/8 in larger under either rule set. The "
             "sizes of oversize holes are recalled; such holes fail `splice-geometry`."},
    {.name = "splice-bolt-size",
     .article = "LRFD 6.13.2.5",
     .title = N_("Bolts of 3/4 in at least"),
     .evidence = SW_UNCONFIRMED,
     .checks = "splice-bolt-size"},
    {.name = "splice-plates",
     .article = "LRFD 6.13.2.6, 6.13.2.9, 6.13.4, 6.13.5",
     .title = N_("the plates of each splice, the pattern of its bolts and their bearing, which a "
                 "field splice item checks"),
     .evidence = SW_OUTSIDE},
    {.name = "splice-casting-slip",
     .article = "LRFD 6.13.2.2, 6.13.2.8, 6.13.6.1.3c, 6.13.6.1.4c",
     .title = N_("Slip during the pours"),
     .evidence = SW_BY_CODE,
     .checks = "*terior.splice-slip system.splice-slip",
     .note = "One bolt’s resistance is by example. The load factor is 1.4 under either rule set, "
             "where INDOT’s example takes Service II. Under `lrfd-10`, Ks is 0.30 for classes A "
             "and C, and class C has a creep factor of 0.80."},
    {.name = "welds",
     .article = "LRFD 6.13.3, 6.13.6.2",
     .title = N_("shop splices and the stiffeners’ welds"),
     .evidence = SW_OUTSIDE},
    {.name = "splice-geometry",
     .article = "LRFD 6.13.6.1.3a",
     .title = N_("Two rows of bolts, standard holes, and webs of one depth"),
     .evidence = SW_BY_CODE,
     .checks = "splice-geometry",
     .note = "The limit on the webs’ depths is Spanwise’s own."},
    {.name = "splice-bolts",
     .article = "LRFD 6.13.2.7, 6.13.6.1.3b, 6.13.6.1.3c, 6.13.6.1.4",
     .title = N_("Shear of the bolts under the design forces, with fillers"),
     .evidence = SW_BY_CODE,
     .checks = "*.in-service.splice-bolts"},
    {.name = "splice-slip",
     .article = "LRFD 6.13.2.8, 6.13.6.1.3c",
     .title = N_("Slip under Service II"),
     .evidence = SW_BY_CODE,
     .checks = "*.in-service.splice-slip"},
    {0},
};

const SwCoveragePart sw_bridge_splices_coverage = {
    .title = N_("Field splices"),
    .edition = "The 8th and later editions.",
    .provisions = provisions,
    .stand_ins = "analysis in-service",
};
