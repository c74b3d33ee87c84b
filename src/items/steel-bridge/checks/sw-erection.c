#include "items/steel-bridge/checks/sw-erection.h"

#include "core/sw-words.h"
#include "core/sw-worksheet.h"
#include "items/steel-bridge/framing/sw-framing.h"
#include "lrfd/sw-temporary-works.h"

enum { ANCHORS, SQUARE_ANCHORS, DIAPHRAGM, SPLICES, TIMBER, REMOVAL, N_CHECKS };

#define ARTICLE "JTRP-2012/18 App. D"

static const SwCheckType checks[N_CHECKS] = {
    {"anchors", N_("Anchored girders"), ARTICLE, ""},
    {"square-anchors", N_("Anchors square to the girder"), ARTICLE, ""},
    {"diaphragm", N_("A diaphragm in every span"), ARTICLE, ""},
    {"splices", N_("Braces beside the field splices"), ARTICLE, ""},
    {"timber", N_("Size of timber braces"), ARTICLE, "in"},
    {"removal", N_("Slab strength when bracing is removed"), ARTICLE, "psi"},
};

static const SwGap erection_gap = {
    .name = "erection",
    .title = N_("Least bracing during erection"),
    .article = ARTICLE,
    .reason = N_("The erection is not described. Switch it on, and give its anchors and braces."),
    .input = "erection",
};

static void compare(SwWorksheet *work, int which, double needed, double given, const char *rule)
{
    sw_know(work, NULL, "n_req", needed, checks[which].unit, rule);
    sw_know(work, NULL, "n", given, checks[which].unit, N_("Provided"));
    sw_compare_unstable(work, &checks[which], "n_req", "n",
                        given > 0 ? NULL : N_("None is provided."));
}

/* Struts hold a girder only once the frame that they lean on is up, so they do not free the crane.
 * Of three girders or two, the outer bays are all the bays. */
static gboolean stays(const SwGirderLayout *layout, guint brace)
{
    const SwBracingPlan *bracing = &layout->framing->bracing;
    for (guint i = 0; i < bracing->frames.n; i++) {
        const SwCrossFrame *frame = &bracing->frames.at[i];
        guint side = layout->girder - frame->bay;
        if (side < SW_N_SIDES && frame->brace[side] == brace && !frame->temporary &&
            frame->type != SW_FRAME_STRUTS && (!frame->outer_only || layout->cross.girders <= 3))
            return TRUE;
    }
    return FALSE;
}

/* Counts a span's permanent diaphragms, and finds the earliest of those nearest its middle. */
static guint survey_span(const SwGirderLayout *layout, const SwStretch *span, double *release)
{
    double middle = (span->from + span->to) / 2;
    guint count = 0;
    *release = NAN;
    for (guint i = 0; i < layout->braces.n; i++) {
        double at = layout->braces.at[i].x;
        if (!sw_span_is_braced_at(span, at) || !stays(layout, i))
            continue;
        if (count++ == 0 || fabs(at - middle) < fabs(*release - middle) - SW_ROUNDING_LENGTH)
            *release = at;
    }
    return count;
}

/* In any one span. */
static guint find_fewest(const SwGirderLayout *layout)
{
    guint fewest = G_MAXUINT;
    double release = NAN;
    for (guint span = 0; span < layout->spans.n; span++) {
        guint count = survey_span(layout, &layout->spans.at[span], &release);
        fewest = MIN(fewest, count);
    }
    return fewest;
}

static const SwGirderLayout *find_least_braced(const SwFraming *framing)
{
    const SwGirderLayout *least = framing->girders.at;
    guint fewest = find_fewest(least);
    for (guint i = 1; i < framing->girders.n; i++) {
        guint count = find_fewest(&framing->girders.at[i]);
        if (count < fewest) {
            fewest = count;
            least = &framing->girders.at[i];
        }
    }
    return least;
}

static void name_girder(SwCheck *check, const SwGirderLayout *layout)
{
    check->where.girder = layout->girder + 1;
    g_free(check->place);
    check->place = g_strdup_printf(_("Girder %u"), layout->girder + 1);
}

/* Where frames are square or staggered, positions differ from girder to girder. */
static void tabulate_releases(const SwGirderLayout *layout, SwResults *results)
{
    const char *title = sw_framing_has_unlike_line_girders(layout->framing)
                            ? _("Girder 1: the diaphragm to connect before the crane lets go")
                            : _("The diaphragm to connect before the crane lets go");
    static const SwColumn columns[] = {
        {"span", N_("Span"), "", 0, SW_COLUMN_NUMBER},
        {"diaphragms", N_("Permanent diaphragms"), "", 0, SW_COLUMN_NUMBER},
        {"release", N_("Release diaphragm"), "ft", 2, SW_COLUMN_NUMBER}};
    SwTable *table =
        sw_results_add_table(results, "bracing", "release", title, columns, G_N_ELEMENTS(columns));
    for (guint span = 0; span < layout->spans.n; span++) {
        double release = NAN;
        guint count = survey_span(layout, &layout->spans.at[span], &release);
        sw_table_add_row(table, (double[]){span + 1, count, release});
        if (count > 0)
            sw_results_add_value(results, "bracing.release-diaphragm",
                                 sw_format_printf("%u", span + 1).text, N_("Release diaphragm"),
                                 release, "ft");
    }
}

static void add_notes(const SwErectionInput *erection, SwResults *results)
{
    g_autofree char *earlier = results->plan_note;
    g_autofree char *notes = g_strdup_printf(
        _("Erection (recommended by report JTRP-2012/18): hold the first girder with the crane "
          "until it is anchored, and each later one until the diaphragm nearest midspan ties it to "
          "a girder already secure. Connect the other diaphragms promptly.\n"
          "Leave the anchors in place until the span has all its girders and diaphragms, and other "
          "bracing until the slab reaches %s. Each connection develops the whole strength of its "
          "brace.\n"
          "An engineer designs the bracing, and INDOT reviews it before erection. The contractor "
          "remains responsible."),
        sw_format_quantity(erection->removal_strength, "psi").text);
    results->plan_note = g_strconcat(earlier, "\n", notes, NULL);
    for (guint i = 0; i < results->checks->len; i++) {
        const SwCheck *check = results->checks->pdata[i];
        if (sw_check_get_status(check) == SW_STATUS_FAIL &&
            sw_patterns_match(
                "exterior.lateral-bending exterior.compression-buckling exterior.coping-drop",
                check->id)) {
            sw_results_warn(results, _("The exterior girder fails between its diaphragms. Try a "
                                       "temporary brace in the outer bays, halfway between them."));
            return;
        }
    }
}

void sw_erection_report(const SwFraming *framing, SwResults *results)
{
    const SwGirderLayout *layout =
        framing->input->erection.n > 0 ? find_least_braced(framing) : framing->girders.at;
    const SwBridgeInput *input = layout->input;
    const SwErectionInput *erection = input->erection.at;
    g_auto(SwWorksheet) work = sw_worksheet_new(results);
    work.prefix = "bracing";
    work.rules = TRUE;
    work.standing = SW_RECOMMENDED;
    work.subject = N_("Erection");
    if (input->erection.n == 0) {
        for (int i = 0; i < N_CHECKS; i++)
            sw_leave_open(&work, &checks[i], &erection_gap);
        return;
    }
    gboolean loose = erection->curved && !erection->ground_assembled;
    compare(&work, ANCHORS, loose ? layout->cross.girders : 1, erection->anchored_girders,
            loose ? N_("Every curved girder") : N_("The first girder set"));
    if (fabs(layout->cross.skew) > 30 * SW_DEGREE + 1e-9)
        compare(&work, SQUARE_ANCHORS, 1, erection->square_anchors ? 1 : 0,
                N_("Needed at a skew over 30°"));
    else
        sw_waive(&work, &checks[SQUARE_ANCHORS], N_("The skew is 30° or less."));
    tabulate_releases(framing->girders.at, results);
    compare(&work, DIAPHRAGM, 1, find_fewest(layout),
            N_("Permanent diaphragms between the supports of each span"));
    if (layout->girder > 0)
        name_girder(results->checks->pdata[results->checks->len - 1], layout);
    if (loose && input->splices.n > 0)
        compare(&work, SPLICES, input->splices.n, erection->braced_splices, N_("Field splices"));
    else
        sw_waive(&work, &checks[SPLICES], N_("No curved girder is spliced in the air."));
    if (erection->timber_size.given)
        compare(&work, TIMBER, 4, erection->timber_size.value, N_("A 4 × 4 at least"));
    else
        sw_waive(&work, &checks[TIMBER], N_("No brace is of timber."));
    compare(&work, REMOVAL, 3, erection->removal_strength,
            N_("Strength that the slab should reach"));
    add_notes(erection, results);
}
