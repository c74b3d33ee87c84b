/* Each strength check of the girder system fails a bridge that every other check passes. */
#include "sw-edited-project.h"

#define SECTION(bt, tt, tw, bb, tb)                                                           \
    "top-width='" #bt " in' top-thickness='" #tt " in' web-depth='48 in' web-thickness='" #tw \
    " in' bottom-width='" #bb " in' bottom-thickness='" #tb " in'"
#define STOUT SECTION(22, 1.5, 0.625, 22, 1.5)
#define THICK_WEB SECTION(12, 1, 2, 12, 1)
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
    const char *edits[9]; /* pairs, and NULL */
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
    {"system.splice-slip",
     {INNER, "girders='2 3' " SECTION(30, 2.5, 0.625, 30, 2.5), "<wind",
      "<splice at='28 ft' top-bolts='7' bottom-bolts='7' web-bolts='30' holes-across='2'/><wind"}},
    {"system.flange-holes",
     {INNER, "girders='2 3' " SECTION(20, 1.5, 0.5, 11, 1), "0.8 klf", "10 klf", "<wind",
      "<splice at='28 ft' top-bolts='80' bottom-bolts='80' web-bolts='40' "
      "holes-across='4'/><wind"}},
    {"system.bearing",
     {INNER, INNER " grade='36'", "0.8 klf", "3.8 klf", "<wind",
      "<bearings length='12 in' stiffener-width='3 in' stiffener-thickness='0.5 in'/><wind"}},
    /* The bars are 1 % of the exterior girders' slabs only. */
    {"system.deck-tension",
     {"<span length='60 ft'/>", "<span length='30 ft'/><span length='30 ft'/>",
      STOUT " grade='HPS70W'", "shape='W18x86'", INNER, "girders='2 3' shape='W30x108'",
      "overhang='2 ft'/>",
      "overhang='2 ft' early-strength='0.75 ksi'/><deck-steel from='0 ft' to='60 ft' area='6.5 "
      "in2' depth='3 in'/>"
      "<construction-loads forms='100 psf'/><pour from='22 ft' to='38 ft'/><pour from='0 ft' "
      "to='22 ft'/><pour from='38 ft' to='60 ft'/>"}},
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

/* Twin girders share no load, so the line girders, which are analyzed apart from the frame, must
 * give the same answers. A grade on one of them makes the checks apply. Thick webs keep the
 * frame's web shear from counting. */
static void test_twins_match_line_girders(gconstpointer bolts)
{
    g_autoptr(SwCalculation) found = sw_test_calculate_bridge(
        "<span length='120 ft'/><span length='120 ft'/><framing girders='2' spacing='8 ft'/>"
        "<segment to='240 ft' " THICK_WEB "/><segment to='240 ft' girders='2' grade='36' " THICK_WEB
        "/>"
        "<deck thickness='8 in' overhang='2 ft'/><diaphragm at='60 ft'/><diaphragm at='180 ft'/>"
        "<cross-frames type='x' chord-area='10 in2' diagonal-area='10 in2'/><wind speed='20 mph'/>"
        "<line-loads girder='exterior' concrete='0.7 klf'/>"
        "<pour from='90 ft' to='150 ft'/><pour from='0 ft' to='90 ft'/><pour from='240 ft' to='150 "
        "ft'/>"
        "<splice at='105 ft' %s/><bearings length='12 in' stiffener-width='7 in' "
        "stiffener-thickness='1 in'/>",
        (const char *)bolts);
    static const char *const pairs[][2] = {{"system.splice-slip", "exterior.splice-slip"},
                                           {"system.flange-holes", "exterior.flange-holes"},
                                           {"system.bearing", "exterior.bearing.stiffener-end"},
                                           {"system.deck-tension", "exterior.deck-tension"}};
    for (size_t i = 0; i < G_N_ELEMENTS(pairs); i++) {
        const SwCheck *system = sw_test_check(found, pairs[i][0]),
                      *line = sw_test_check(found, pairs[i][1]);
        g_assert_cmpfloat(line->demand, >, 0);
        g_assert_cmpstr(system->where.part, ==, line->where.part);
        if (g_strcmp0(line->where.part, "web") != 0) {
            sw_assert_within(system->demand, line->demand, 0.005);
            continue;
        }
        /* The web takes a small difference of large moments, so its forces are compared. */
        sw_assert_within(sw_sheet_look_up(system->sheet, "M_u"),
                         sw_sheet_look_up(line->sheet, "M_u"), 0.005);
        sw_assert_within(sw_sheet_look_up(system->sheet, "V_u"),
                         sw_sheet_look_up(line->sheet, "V_u"), 0.005);
    }
}

static void test_when_details_apply(void)
{
#define DETAILS "<splice at='28 ft' top-bolts='40' bottom-bolts='40' web-bolts='30'/><wind"
    static const struct {
        const char *check;
        SwOutcome outcome;
        const char *edits[7];
    } cases[] = {
        {"system.splice-slip",
         SW_OUTCOME_NOT_APPLICABLE,
         {" grade='HPS70W'", "", "<wind", DETAILS}},
        {"system.splice-slip", SW_OUTCOME_NOT_APPLICABLE, {INNER, INNER " grade='36'"}},
        {"system.bearing", SW_OUTCOME_NOT_CHECKED, {INNER, INNER " grade='36'"}},
        {"system.splice-slip",
         SW_OUTCOME_NOT_CHECKED,
         {"spacing='8 ft'", "spacing='8 ft' skew='30 deg'",
          "<cross-frames type='x' chord-area='10 in2' diagonal-area='10 in2'/>", "", "<wind",
          DETAILS}},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(SwCalculation) found = sw_test_calculate_edited(easy, cases[i].edits);
        g_assert_cmpint(sw_test_outcome_of(found, cases[i].check), ==, cases[i].outcome);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(failures); i++) {
        g_autofree char *path = g_strconcat("/fails-alone/", failures[i].check, NULL);
        g_test_add_data_func(path, &failures[i], test_fails_alone);
    }
    g_test_add_data_func("/details/twins/flange", "top-bolts='20' bottom-bolts='20' web-bolts='60'",
                         test_twins_match_line_girders);
    g_test_add_data_func("/details/twins/web", "top-bolts='12' bottom-bolts='12' web-bolts='4'",
                         test_twins_match_line_girders);
    g_test_add_func("/details/when-they-apply", test_when_details_apply);
    return g_test_run();
}
