/* Each strength check of the girder system fails a bridge that every other check passes. */
#include "sw-edited-project.h"

#define SECTION(bt, tt, tw, bb, tb)                                                           \
    "top-width='" #bt " in' top-thickness='" #tt " in' web-depth='48 in' web-thickness='" #tw \
    " in' bottom-width='" #bb " in' bottom-thickness='" #tb " in'"
#define STOUT SECTION(22, 1.5, 0.625, 22, 1.5)
#define INNER "girders='2 3' " STOUT
#define LINES "<diaphragm at='15 ft'/><diaphragm at='30 ft'/><diaphragm at='45 ft'/>"

/* The exterior girders are strong. Stiff frames pass a share of their load to the interior ones,
 * whose line girders know nothing of it. */
static const char easy[] =
    "<spanwise format='1'><steel-bridge id='b'><span length='60 ft'/>"
    "<framing girders='4' spacing='8 ft'/>"
    "<segment to='60 ft' " STOUT " grade='HPS70W'/><segment to='60 ft' " INNER "/>"
    "<deck thickness='8 in' overhang='2 ft'/>" LINES
    "<cross-frames type='x' chord-area='10 in2' diagonal-area='10 in2'/>"
    "<line-loads girder='exterior' concrete='0.8 klf'/><wind speed='70 mph'/>"
    "<limits coping-drop='6 in' deflection-ratio='50'/></steel-bridge></spanwise>";

typedef struct {
    const char *check;
    const char *edits[7]; /* pairs, and NULL */
} Failure;

static const Failure failures[] = {
    {"system.compression-yield",
     {INNER, "girders='2 3' grade='36' " SECTION(14, 1, 0.5, 20, 1.5), "0.8 klf", "8.1 klf",
      "'70 mph'", "'200 mph' pressure='90 psf'"}},
    {"system.compression-buckling",
     {INNER, "girders='2 3' " SECTION(12, 1, 0.5, 20, 1.5), "0.8 klf", "10 klf", LINES,
      "<diaphragm at='20 ft'/><diaphragm at='40 ft'/>"}},
    {"system.web-bend-buckling",
     {INNER, "girders='2 3' stiffener-spacing='3 ft' " SECTION(16, 1, 0.33, 20, 1.5), "0.8 klf",
      "8.5 klf"}},
    {"system.lateral-bending",
     {INNER, INNER " grade='36'", "0.8 klf", "9.5 klf", LINES,
      "<diaphragm at='26 ft' bays='1 3'/><diaphragm at='34 ft' bays='2'/>"}},
    {"system.tension-yield",
     {INNER, "girders='2 3' grade='36' " SECTION(20, 1.5, 0.5, 14, 1), "0.8 klf", "10 klf"}},
    {"system.shear", {INNER, "girders='2 3' " SECTION(22, 1.5, 0.33, 22, 1.5), "0.8 klf", "6 klf"}},
    /* A line girder has no wind to overturn it, and no shear in its deflection. */
    {"system.uplift", {"'70 mph'", "'200 mph' pressure='130 psf'"}},
    {"system.deflection", {"deflection-ratio='50'", "deflection-ratio='3950'"}},
    {.check = "nothing"},
};

static void test_fails_alone(gconstpointer data)
{
    const Failure *failure = data;
    g_autoptr(SwCalculation) found = sw_test_calculate_edited(easy, failure->edits);
    const GPtrArray *checks = found->results[0]->checks;
    if (failure->edits[0])
        g_assert_cmpint(sw_test_outcome_of(found, failure->check), ==, SW_OUTCOME_FAIL);
    for (guint i = 0; i < checks->len; i++) {
        const SwCheck *check = checks->pdata[i];
        if (sw_check_get_status(check) == SW_STATUS_FAIL)
            g_assert_cmpstr(check->id, ==, failure->check);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(failures); i++) {
        g_autofree char *path = g_strconcat("/fails-alone/", failures[i].check, NULL);
        g_test_add_data_func(path, &failures[i], test_fails_alone);
    }
    return g_test_run();
}
