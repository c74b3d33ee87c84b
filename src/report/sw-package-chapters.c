/* An item's chapters, made from the parts that its kind lists. */
#include "core/sw-words.h"
#include "drawing/sw-figure.h"
#include "report/sw-input-echo.h"
#include "report/sw-omissions.h"
#include "report/sw-package-private.h"
#include "report/sw-working.h"

typedef struct {
    SwPackage *package;
    const SwSnapshotItem *item;
    const SwResults *results;
    SwPrinted printed;
    guint sections; /* in the chapter so far */
} Chapter;

typedef struct {
    const SwFigure *figure;
    gconstpointer input;
    const SwResults *results;
    SwView view;
    SwSamples samples;
    double height;
    PangoContext *context;
} Plate;

static void free_plate(gpointer plate)
{
    sw_samples_clear(&((Plate *)plate)->samples);
    g_free(plate);
}

static gboolean draw_plate(const Plate *plate, cairo_t *cr)
{
    const SwScene scene = {.input = plate->input,
                           .results = plate->results,
                           .view = &plate->view,
                           .samples = plate->samples.data};
    g_auto(SwCanvas) canvas = {0};
    sw_canvas_init(&canvas, cr, plate->context, SW_THEME_PAPER, SW_FIGURE_PAPER_WIDTH,
                   plate->height);
    return plate->figure->draw(&canvas, &scene);
}

static void paint_plate(cairo_t *cr, double width, double height, gpointer plate)
{
    cairo_scale(cr, width / SW_FIGURE_PAPER_WIDTH, width / SW_FIGURE_PAPER_WIDTH);
    draw_plate(plate, cr);
}

static gboolean has_something_to_draw(const Plate *plate)
{
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_A8, 1, 1);
    cairo_t *cr = cairo_create(surface);
    gboolean drawn = draw_plate(plate, cr);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    return drawn;
}

static void add_print(const Chapter *chapter, const SwFigure *figure, SwPrint print)
{
    SwPackage *package = chapter->package;
    SwFlow *flow = package->flow;
    Plate *plate = g_new(Plate, 1);
    *plate = (Plate){.figure = figure,
                     .input = chapter->item->input,
                     .results = chapter->results,
                     .view = {.girder = print.girder},
                     .height = print.height,
                     .context = sw_typesetter_get_context(package->typesetter)};
    plate->samples = sw_figure_sample(figure, plate->results, &plate->view);
    if (!has_something_to_draw(plate)) {
        free_plate(plate);
        return;
    }
    SwBox *box = sw_box_new();
    g_autofree char *caption =
        g_strdup_printf(_("Figure %u. %s"), ++package->figures, _(figure->title));
    sw_box_add_painting(
        box, (SwRect){0, 0, flow->width, print.height * flow->width / SW_FIGURE_PAPER_WIDTH},
        paint_plate, plate, free_plate);
    sw_box_stack(box,
                 sw_box_paragraph(package->typesetter,
                                  (SwStyle){.size = 8, .alignment = PANGO_ALIGN_CENTER}, caption,
                                  flow->width),
                 0, 3);
    sw_flow_add(flow, box, 14);
}

static void add_figure(const Chapter *chapter, const char *name)
{
    const SwFigure *figure = sw_figure_find(chapter->item->kind, name);
    g_return_if_fail(figure != NULL);
    g_autoptr(GArray) prints = sw_figure_list_prints(figure, chapter->item->input);
    for (guint i = 0; i < prints->len; i++)
        add_print(chapter, figure, g_array_index(prints, SwPrint, i));
}

/* A check whose ratio is over this always shows its steps. */
#define WIDE_MARGIN 0.8

/* The first of the worst checks of the same provision, if that is another one and this has a wide
 * margin. */
static const SwCheck *find_governing(const SwResults *results, const SwCheck *check)
{
    const SwCheck *worst = NULL;
    for (guint i = 0; i < results->checks->len; i++) {
        const SwCheck *like = results->checks->pdata[i];
        if (like->applies && g_str_equal(like->title, check->title) &&
            g_str_equal(like->article, check->article) &&
            (!worst || sw_check_get_ratio(like) > sw_check_get_ratio(worst)))
            worst = like;
    }
    return worst != check && sw_check_get_ratio(check) <= WIDE_MARGIN ? worst : NULL;
}

static gboolean is_of_checks(SwPartKind kind)
{
    return kind == SW_PART_CHECKS || kind == SW_PART_LIKE_CHECKS;
}

/* `governing` is NULL for a check that is to be worked. */
static void add_check(Chapter *chapter, const SwCheck *check, const SwCheck *governing)
{
    SwPackage *package = chapter->package;
    SwText number = sw_format_printf("%u.%u", package->chapters, ++chapter->sections);
    g_autofree char *name = sw_check_dup_name(check);
    const SwBlock *heading =
        governing ? sw_flow_add_governed_check(package->flow, check, number.text, governing)
                  : sw_flow_add_check(package->flow, check, number.text, &chapter->printed);
    g_hash_table_insert(package->check_anchors, (gpointer)check,
                        sw_package_add_anchor(package, heading, 2, number.text, name));
}

static void add_working(Chapter *chapter, const SwWorking *working)
{
    SwText number = sw_format_printf("%u.%u", chapter->package->chapters, ++chapter->sections);
    g_autofree char *title = g_strdup_printf("%s  %s", number.text, working->title);
    sw_flow_add_heading(chapter->package->flow, 2, title);
    sw_flow_add_working(chapter->package->flow, working->sheet, number.text, &chapter->printed);
}

static void add_matches(Chapter *chapter, SwPartKind kind, const char *pattern)
{
    const SwResults *results = chapter->results;
    SwFlow *flow = chapter->package->flow;
    for (guint i = 0; kind == SW_PART_TABLES && i < results->tables->len; i++)
        if (!((SwTable *)results->tables->pdata[i])->repeated &&
            g_pattern_match_simple(pattern, ((SwTable *)results->tables->pdata[i])->name))
            sw_flow_add_table(flow, results->tables->pdata[i]);
    for (guint i = 0; is_of_checks(kind) && i < results->checks->len; i++) {
        const SwCheck *check = results->checks->pdata[i];
        if (check->applies && g_pattern_match_simple(pattern, check->id))
            add_check(chapter, check,
                      kind == SW_PART_LIKE_CHECKS ? find_governing(results, check) : NULL);
    }
    for (guint i = 0; kind == SW_PART_WORKINGS && i < results->workings->len; i++)
        if (!((SwWorking *)results->workings->pdata[i])->repeated &&
            g_pattern_match_simple(pattern, ((SwWorking *)results->workings->pdata[i])->name))
            add_working(chapter, results->workings->pdata[i]);
}

static void add_plan_note(const Chapter *chapter)
{
    SwFlow *flow = chapter->package->flow;
    g_auto(GStrv) paragraphs =
        g_strsplit(chapter->results->plan_note ? chapter->results->plan_note : "", "\n", -1);
    SwOutcome outcome = sw_verdict_get_outcome(sw_results_get_verdict(chapter->results));
    const SwStyle style = {.size = SW_BODY_SIZE, .bold = TRUE, .ink = sw_outcome_get_ink(outcome)};
    const char *caution = NULL;
    if (outcome == SW_OUTCOME_FAIL)
        caution = _("A check fails. Do not put this note on the plans until the design "
                    "has been changed.");
    else if (outcome == SW_OUTCOME_NOT_CHECKED)
        caution = _("The summary lists what is not checked. Settle that before this note goes on "
                    "the plans.");
    if (caution)
        sw_flow_add(flow, sw_box_paragraph(flow->typesetter, style, caution, flow->width), 7);
    for (guint i = 0; paragraphs[i]; i++)
        sw_flow_add_item(flow, sw_format_printf("%u.", i + 1).text, paragraphs[i]);
}

static void add_part(Chapter *chapter, const SwPart *part)
{
    if (part->kind == SW_PART_TEXT) {
        sw_flow_add_paragraph(chapter->package->flow, _(part->what));
    } else if (part->kind == SW_PART_INPUTS) {
        sw_flow_add_inputs(chapter->package->flow, chapter->package->calculation->snapshot,
                           chapter->item);
    } else if (part->kind == SW_PART_FIGURE) {
        add_figure(chapter, part->what);
    } else if (part->kind == SW_PART_PLAN_NOTE) {
        add_plan_note(chapter);
    } else {
        g_auto(GStrv) patterns = g_strsplit(part->what, " ", -1);
        for (char **pattern = patterns; *pattern; pattern++)
            add_matches(chapter, part->kind, *pattern);
    }
}

static gboolean has_part(const SwChapter *plan, SwPartKind kind, const char *name)
{
    for (const SwPart *part = plan->parts; part->kind != SW_PART_END; part++)
        if ((part->kind == kind || (is_of_checks(kind) && is_of_checks(part->kind))) &&
            (!name || sw_patterns_match(part->what, name)))
            return TRUE;
    return FALSE;
}

/* Whether anything was worked out for the chapter. Its words and figures only explain that. */
static gboolean has_substance(const SwChapter *plan, const SwResults *results)
{
    gboolean any = has_part(plan, SW_PART_INPUTS, NULL) || has_part(plan, SW_PART_PLAN_NOTE, NULL);
    for (guint i = 0; i < results->checks->len && !any; i++) {
        const SwCheck *check = results->checks->pdata[i];
        any = check->applies && has_part(plan, SW_PART_CHECKS, check->id);
    }
    for (guint i = 0; i < results->tables->len && !any; i++) {
        const SwTable *table = results->tables->pdata[i];
        any = sw_table_count_rows(table) > 0 && has_part(plan, SW_PART_TABLES, table->name);
    }
    for (guint i = 0; i < results->workings->len && !any; i++)
        any = has_part(plan, SW_PART_WORKINGS, ((SwWorking *)results->workings->pdata[i])->name);
    return any;
}

static GPtrArray *list_checks(const SwChapter *plan, const SwResults *results)
{
    GPtrArray *checks = g_ptr_array_new();
    for (guint i = 0; i < results->checks->len; i++)
        if (has_part(plan, SW_PART_CHECKS, ((SwCheck *)results->checks->pdata[i])->id))
            g_ptr_array_add(checks, results->checks->pdata[i]);
    return checks;
}

/* The checks that did not run are named under the heading. With nothing else, that is all. */
static void add_chapter(Chapter *chapter, const SwChapter *plan)
{
    static const SwOutcome not_run[] = {SW_OUTCOME_NOT_CHECKED, SW_OUTCOME_CHECKED_ELSEWHERE,
                                        SW_OUTCOME_NOT_APPLICABLE};
    SwPackage *package = chapter->package;
    g_autoptr(GPtrArray) checks = list_checks(plan, chapter->results);
    gboolean worked = has_substance(plan, chapter->results);
    if (!worked && checks->len == 0)
        return;
    if (sw_chapter_is_omitted(&package->calculation->snapshot->title_block, plan->name)) {
        sw_package_add_anchor(package, NULL, 1, "", _(plan->title));
        return;
    }

    GPtrArray *blocks = package->flow->blocks;
    SwBlock *heading = sw_package_add_chapter(package, _(plan->title));
    for (size_t i = 0; i < G_N_ELEMENTS(not_run); i++) {
        ((SwBlock *)blocks->pdata[blocks->len - 1])->keep_with_next = TRUE;
        sw_flow_add_checks_not_run(package->flow, chapter->results, checks, not_run[i]);
    }
    ((SwBlock *)blocks->pdata[blocks->len - 1])->keep_with_next = worked;
    if (!worked) {
        heading->room = 0;
        return;
    }
    chapter->sections = 0;
    if (!chapter->printed.running)
        g_hash_table_remove_all(chapter->printed.steps);
    for (const SwPart *part = plan->parts; part->kind != SW_PART_END; part++)
        add_part(chapter, part);
}

void sw_package_add_item(SwPackage *package, guint item)
{
    const SwSnapshot *snapshot = package->calculation->snapshot;
    g_autoptr(GHashTable) printed = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    Chapter chapter = {package,
                       &snapshot->items.at[item],
                       package->calculation->results[item],
                       {printed, !snapshot->items.at[item].kind->separate_sheets},
                       0};

    if (snapshot->items.n > 1) {
        const char *name = sw_snapshot_item_get_name(chapter.item);
        SwBlock *block =
            sw_flow_add(package->flow,
                        sw_box_paragraph(package->typesetter,
                                         (SwStyle){.size = 16, .bold = TRUE, .most_lines = 6}, name,
                                         package->flow->width),
                        0);
        block->room = G_MAXFLOAT;
        sw_package_add_anchor(package, block, 0, "", name);
    }
    for (const SwChapter *plan = chapter.item->kind->chapters; plan->name; plan++)
        if (sw_chapter_is_needed(plan, chapter.results))
            add_chapter(&chapter, plan);
}
