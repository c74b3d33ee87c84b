#include "report/sw-working.h"

#include "report/sw-equation.h"
#include "report/sw-phrases.h"

#define NOTE_SIZE 7.2
#define ARTICLE_WIDTH 72
#define GUTTER 7
#define LINES_WITH_VERDICT 3

static const SwStyle note_style = {.size = NOTE_SIZE, .ink = SW_INK_SOFT};

static SwText format_result(const SwStep *step)
{
    SwText text = g_str_equal(step->symbol, "ratio") ? sw_format_ratio(step->value, 3)
                                                     : sw_format_quantity(step->value, step->unit);
    return text.text[0] == '-' ? sw_format_printf("−%s", text.text + 1) : text;
}

static void add_formula_step(SwFlow *flow, const SwSheet *sheet, guint index)
{
    const SwStep *step = sw_sheet_get(sheet, index);
    double words_width = 0.225 * flow->width;
    g_autofree char *numbers = sw_sheet_substitute(sheet, index);
    g_autofree char *words = g_markup_escape_text(_(step->words), -1);
    g_autofree char *condition = step->condition ? sw_condition_to_markup(step->condition) : NULL;
    g_autofree char *note =
        condition
            ? g_strdup_printf(_("%s, as <span allow_breaks='false'>%s</span>"), words, condition)
            : g_strdup(words);
    gboolean constant = g_str_equal(numbers, step->formula),
             plain = !strpbrk(numbers + 1, "+-*/^,") || !strpbrk(step->formula + 1, "+-*/^(");

    SwBox *row = sw_box_markup_paragraph(flow->typesetter, note_style, note, words_width - GUTTER);
    sw_box_put(row,
               sw_equation_set(flow->typesetter, step->symbol, constant ? NULL : step->formula,
                               constant || plain ? NULL : numbers, format_result(step).text,
                               flow->width - words_width - ARTICLE_WIDTH - GUTTER),
               words_width, 0);
    if (step->article) {
        SwStyle style = {
            .size = NOTE_SIZE - 0.3, .ink = SW_INK_SOFT, .alignment = PANGO_ALIGN_RIGHT};
        sw_box_put(row, sw_box_paragraph(flow->typesetter, style, step->article, ARTICLE_WIDTH),
                   flow->width - ARTICLE_WIDTH, 0);
    }
    sw_flow_add(flow, row, 4.2);
}

/* Known values go two to a line. */
static void add_known_steps(SwFlow *flow, const SwSheet *sheet, guint first, guint end)
{
    const double column = flow->width / 2, value_width = 98;
    SwBox *row = NULL;
    for (guint i = first; i < end; i++) {
        const SwStep *step = sw_sheet_get(sheet, i);
        if (step->formula)
            continue;
        SwBox *entry = sw_equation_set(flow->typesetter, step->symbol, NULL, NULL,
                                       format_result(step).text, column);
        double x = sw_max(value_width, entry->width + GUTTER);
        sw_box_put(
            entry,
            sw_box_paragraph(flow->typesetter, note_style, _(step->words), column - x - GUTTER), x,
            0);
        if (row) {
            sw_box_put(g_steal_pointer(&row), entry, column, 0);
        } else {
            row = entry;
            sw_flow_add(flow, row, 1.8)->keep_with_next = TRUE;
        }
    }
}

static gboolean is_redefined(const SwSheet *sheet, guint index)
{
    for (guint i = 0; i < index; i++)
        if (g_str_equal(sw_sheet_get(sheet, i)->symbol, sw_sheet_get(sheet, index)->symbol))
            return TRUE;
    return FALSE;
}

/* The step's heading, unless that one is in force already. */
static const char *find_new_heading(const SwSheet *sheet, guint index)
{
    const char *heading = sw_sheet_get(sheet, index)->heading;
    while (heading && index-- > 0)
        if (sw_sheet_get(sheet, index)->heading)
            return g_str_equal(sw_sheet_get(sheet, index)->heading, heading) ? NULL : heading;
    return heading;
}

/* A run's known values are listed first, so a run ends before one that gives a symbol a new value.
 */
static guint find_end_of_run(const SwSheet *sheet, guint first)
{
    gboolean worked = sw_sheet_get(sheet, first)->formula != NULL;
    guint end = first + 1;
    for (; end < sw_sheet_count(sheet); end++) {
        const SwStep *step = sw_sheet_get(sheet, end);
        if (find_new_heading(sheet, end) || (!step->formula && worked && is_redefined(sheet, end)))
            break;
        worked |= step->formula != NULL;
    }
    return end;
}

void sw_flow_add_steps(SwFlow *flow, const SwSheet *sheet)
{
    for (guint first = 0; first < sw_sheet_count(sheet);) {
        guint end = find_end_of_run(sheet, first);
        if (find_new_heading(sheet, first))
            sw_flow_add_heading(flow, 3, _(sw_sheet_get(sheet, first)->heading));
        add_known_steps(flow, sheet, first, end);
        for (; first < end; first++)
            if (sw_sheet_get(sheet, first)->formula)
                add_formula_step(flow, sheet, first);
    }
}

/* Two steps are one if they print alike. */
static char *identify_step(const SwStep *step)
{
    return g_strdup_printf("%s %s %s", step->symbol, step->formula, format_result(step).text);
}

/* The symbols of the steps that no later one uses: what the sheet leads to. */
static char *find_ends(const SwSheet *sheet)
{
    GString *ends = g_string_new(NULL);
    g_autoptr(SwSheet) reached = NULL;
    for (guint i = sw_sheet_count(sheet); i-- > 0;) {
        if (reached && sw_sheet_has(reached, sw_sheet_get(sheet, i)->symbol))
            continue;
        g_string_append_printf(ends, " %s ", sw_sheet_get(sheet, i)->symbol);
        sw_sheet_free(reached);
        reached = sw_sheet_new();
        sw_sheet_copy(reached, sheet);
        sw_sheet_prune(reached, ends->str);
    }
    return g_string_free(ends, FALSE);
}

/* A group that is left with only known values joins the next. */
static SwSheet *merge_groups(const SwSheet *sheet)
{
    SwSheet *merged = sw_sheet_new();
    g_autoptr(GArray) waiting = g_array_new(FALSE, FALSE, sizeof(SwStep));
    const char *heading = NULL;
    for (guint i = 0; i < sw_sheet_count(sheet); i++) {
        const SwStep *step = sw_sheet_get(sheet, i);
        heading = step->heading ? step->heading : heading;
        g_array_append_val(waiting, *step);
        if (!step->formula && i + 1 < sw_sheet_count(sheet))
            continue;
        if (heading)
            sw_sheet_heading(merged, g_steal_pointer(&heading));
        for (guint k = 0; k < waiting->len; k++) {
            sw_sheet_since(merged, g_array_index(waiting, SwStep, k).condition);
            sw_sheet_add(merged, &g_array_index(waiting, SwStep, k));
        }
        g_array_set_size(waiting, 0);
    }
    return merged;
}

/* A constant that follows from a condition may have had other grounds where it was printed. */
static gboolean is_worth_quoting(const SwStep *step, const SwPrinted *printed)
{
    return step->formula &&
           (strpbrk(step->formula + 1, "+-*/^(") || (printed->running && !step->condition));
}

/* Quotes the steps that are printed already, and drops those that only led to them. */
static SwSheet *abridge(const SwSheet *sheet, const char *wanted, const SwPrinted *printed)
{
    SwSheet *shorter = sw_sheet_new();
    for (guint i = 0; i < sw_sheet_count(sheet); i++) {
        SwStep step = *sw_sheet_get(sheet, i);
        g_autofree char *key = wanted && is_worth_quoting(&step, printed) &&
                                       !strstr(wanted, sw_format_printf(" %s ", step.symbol).text)
                                   ? identify_step(&step)
                                   : NULL;
        const char *earlier = key ? g_hash_table_lookup(printed->steps, key) : NULL;
        if (earlier) {
            step.formula = NULL;
            step.words = sw_sheet_keep(shorter, _("%s, from %s"), _(step.words), earlier);
        }
        if (step.heading)
            sw_sheet_heading(shorter, step.heading);
        sw_sheet_since(shorter, earlier ? NULL : step.condition);
        sw_sheet_add(shorter, &step);
    }
    if (wanted)
        sw_sheet_prune(shorter, wanted);
    return shorter;
}

static void add_abridged(SwFlow *flow, const SwSheet *sheet, const char *wanted,
                         const char *reference, SwPrinted *printed)
{
    g_autoptr(SwSheet) shorter = abridge(sheet, wanted, printed);
    g_autoptr(SwSheet) merged = printed->running ? merge_groups(shorter) : NULL;
    sw_flow_add_steps(flow, merged ? merged : shorter);
    for (guint i = 0; i < sw_sheet_count(shorter); i++)
        if (sw_sheet_get(shorter, i)->formula)
            g_hash_table_insert(printed->steps, identify_step(sw_sheet_get(shorter, i)),
                                g_strdup(reference));
}

void sw_flow_add_working(SwFlow *flow, const SwSheet *sheet, const char *reference,
                         SwPrinted *printed)
{
    g_autofree char *ends = printed->running ? find_ends(sheet) : NULL;
    add_abridged(flow, sheet, ends, reference, printed);
}

static void add_verdict(SwFlow *flow, const SwCheck *check)
{
    gboolean fails = sw_check_get_status(check) == SW_STATUS_FAIL;
    SwStyle style = {.size = SW_BODY_SIZE, .bold = TRUE, .ink = fails ? SW_INK_FAIL : SW_INK_LINE};
    g_autofree char *verdict = g_utf8_strup(sw_outcome_get_label(sw_check_get_outcome(check)), -1);
    const char *reason = sw_check_get_reason(check);
    g_autofree char *text =
        reason ? g_strdup(reason)
               : g_strdup_printf(_("Demand %s %s capacity %s; ratio %s"),
                                 sw_format_quantity(check->demand, check->unit).text,
                                 fails ? ">" : "≤",
                                 sw_format_quantity(check->capacity, check->unit).text,
                                 sw_format_ratio(sw_check_get_ratio(check), 3).text);
    SwBox *box = sw_box_new(), *word = sw_box_text(flow->typesetter, style, verdict);
    sw_box_put(box, sw_box_paragraph(flow->typesetter, style, text, flow->width - word->width - 24),
               6, 0);
    sw_box_put(box, word, flow->width - word->width - 6, 0);
    sw_box_add_frame(box, (SwRect){0.5, -box->ascent - 3, flow->width - 1, sw_box_height(box) + 6},
                     fails ? 1.5 : 0.6, style.ink);
    box->descent += 1;
    for (guint back = 1; back <= MIN(LINES_WITH_VERDICT, flow->blocks->len); back++)
        ((SwBlock *)flow->blocks->pdata[flow->blocks->len - back])->keep_with_next = TRUE;
    sw_flow_add(flow, box, 6);
}

static char *describe_basis(const SwCheck *check)
{
    GString *basis = g_string_new(check->article);
    if (check->place && *check->place)
        g_string_append_printf(basis, _(". Governing case: %s"), check->place);
    g_string_append_printf(basis, ". %s", check->standing ? _(check->standing) : "");
    return g_strchomp(g_string_free(basis, FALSE));
}

/* All that comes before the steps. */
static SwBlock *open_check(SwFlow *flow, const SwCheck *check, const char *reference)
{
    g_autofree char *name = sw_check_dup_marked_name(check),
                    *footnote = sw_check_dup_footnote(check);
    g_autofree char *title =
        g_strdup_printf("%s%s%s", reference ? reference : "", reference ? "  " : "", name);
    SwBlock *heading = sw_flow_add_heading(flow, 2, title);

    g_autofree char *where =
        check->applies ? describe_basis(check)
                       : g_strdup_printf(_("Not applicable. %s"), sw_check_get_reason(check));
    sw_flow_add(flow,
                sw_box_paragraph(flow->typesetter, (SwStyle){.size = SW_BODY_SIZE - 0.5}, where,
                                 flow->width),
                1)
        ->keep_with_next = check->applies;
    if (!check->applies)
        return heading;

    if (footnote)
        sw_flow_add(flow,
                    sw_box_paragraph(flow->typesetter,
                                     (SwStyle){.size = SW_BODY_SIZE - 1, .ink = SW_INK_OPEN},
                                     footnote, flow->width),
                    1)
            ->keep_with_next = TRUE;
    return heading;
}

SwBlock *sw_flow_add_governed_check(SwFlow *flow, const SwCheck *check, const char *reference,
                                    const SwCheck *governing)
{
    g_return_val_if_fail(check->applies, NULL);
    SwBlock *heading = open_check(flow, check, reference);
    g_autofree char *name = sw_check_dup_name(governing);
    g_autofree char *why = g_strdup_printf(_("“%s” governs, at %s, and is worked in full."), name,
                                           sw_format_ratio(sw_check_get_ratio(governing), 3).text);
    sw_flow_add(
        flow,
        sw_box_paragraph(flow->typesetter, (SwStyle){.size = SW_BODY_SIZE - 0.5}, why, flow->width),
        1)
        ->keep_with_next = TRUE;
    add_verdict(flow, check);
    return heading;
}

SwBlock *sw_flow_add_check(SwFlow *flow, const SwCheck *check, const char *reference,
                           SwPrinted *printed)
{
    g_return_val_if_fail(check->gap == NULL, NULL);
    SwBlock *heading = open_check(flow, check, reference);
    if (!check->applies)
        return heading;
    if (printed)
        add_abridged(flow, check->sheet, sw_sheet_has(check->sheet, "ratio") ? " ratio " : NULL,
                     reference, printed);
    else
        sw_flow_add_steps(flow, check->sheet);
    add_verdict(flow, check);
    return heading;
}

static void add_sentences(SwFlow *flow, const char *heading, const GPtrArray *sentences)
{
    if (sentences->len > 0)
        sw_flow_add_heading(flow, 2, heading);
    for (guint i = 0; i < sentences->len; i++)
        sw_flow_add_item(flow, "•", sentences->pdata[i]);
}

void sw_flow_add_notes(SwFlow *flow, const SwResults *results)
{
    add_sentences(flow, _("Warnings"), results->warnings);
    add_sentences(flow, _("Assumptions"), results->assumptions);
}
