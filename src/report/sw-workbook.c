#include "report/sw-workbook.h"

#include <glib/gstdio.h>
#include <xlsxwriter.h>

#include "core/sw-error.h"
#include "document/sw-bridge-parts.h"
#include "report/sw-input-echo.h"
#include "report/sw-phrases.h"

#define LONGEST_SHEET_NAME 31
#define LONGEST_CELL 8000 /* characters; the format's own limit is 32767 */
#define MOST_DECIMALS 4
#define VERDICT_COLUMN 3     /* beside the summary's title */
#define FIXED_DATE 946684800 /* so that the same results give the same bytes */

typedef struct {
    lxw_workbook *book;
    lxw_format *title, *heading, *wrapped, *decimals[MOST_DECIMALS + 1];
    lxw_format *outcomes[SW_OUTCOME_FAIL + 1]; /* NULL for those that are plain */
    lxw_worksheet *sheet;
    lxw_row_t row;
    lxw_col_t column;
} Writer;

/* Always a string, never a formula. */
static void put_text(Writer *writer, const char *text, lxw_format *format)
{
    g_autofree char *cut =
        text ? g_utf8_substring(text, 0, MIN(g_utf8_strlen(text, -1), LONGEST_CELL)) : NULL;
    if (cut && *cut)
        worksheet_write_string(writer->sheet, writer->row, writer->column, cut, format);
    writer->column++;
}

static void put_number(Writer *writer, double number, int decimals)
{
    if (isinf(number))
        put_text(writer, _("unstable"), writer->outcomes[SW_OUTCOME_FAIL]);
    else if (isnan(number))
        writer->column++;
    else
        worksheet_write_number(writer->sheet, writer->row, writer->column++, number,
                               writer->decimals[MIN(decimals, MOST_DECIMALS)]);
}

static void end_row(Writer *writer)
{
    writer->row++;
    writer->column = 0;
}

static void put_heading(Writer *writer, const char *label, const char *unit, double width)
{
    g_autofree char *text = *unit ? g_strdup_printf("%s (%s)", label, unit) : g_strdup(label);
    worksheet_set_column(writer->sheet, writer->column, writer->column, width, NULL);
    put_text(writer, text, writer->heading);
}

static void end_headings(Writer *writer)
{
    end_row(writer);
    worksheet_freeze_panes(writer->sheet, writer->row, 0);
}

/* Leaves the title's row open. */
static void open_sheet(Writer *writer, const char *name, const char *title)
{
    writer->sheet = workbook_add_worksheet(writer->book, name);
    if (!writer->sheet) /* the name is taken, once it is cut short */
        writer->sheet = workbook_add_worksheet(writer->book, NULL);
    writer->row = writer->column = 0;
    put_text(writer, title, writer->title);
}

static void start_sheet(Writer *writer, const char *name, const char *title)
{
    open_sheet(writer, name, title);
    end_row(writer);
}

static void put_outcome(Writer *writer, SwOutcome outcome)
{
    put_text(writer, sw_outcome_get_label(outcome), writer->outcomes[outcome]);
}

static void put_verdict(Writer *writer, SwVerdict verdict)
{
    g_autofree char *words = sw_verdict_dup_words(verdict);
    put_text(writer, words, writer->outcomes[sw_verdict_get_outcome(verdict)]);
}

static void put_check(Writer *writer, const char *item, const SwCheck *check)
{
    g_autofree char *name = sw_check_dup_marked_name(check);
    put_text(writer, item, NULL);
    put_text(writer, name, NULL);
    put_text(writer, check->article, NULL);
    put_number(writer, check->applies ? sw_to_unit(check->demand, check->unit) : NAN, 3);
    put_number(writer, check->applies ? sw_to_unit(check->capacity, check->unit) : NAN, 3);
    put_text(writer, check->unit, NULL);
    put_number(writer, check->applies ? sw_check_get_ratio(check) : NAN, 3);
    put_outcome(writer, sw_check_get_outcome(check));
    put_number(writer, sw_optional_or(check->where.x, NAN) / SW_FOOT, 2);
    put_text(writer, check->place, NULL);
    put_text(writer, sw_check_get_reason(check), NULL);
    put_text(writer, check->id, NULL);
    put_text(writer, check->unconfirmed, NULL);
    put_text(writer, check->elsewhere, NULL);
    end_row(writer);
}

static void put_remark(Writer *writer, const SwSnapshotItem *item, const char *text)
{
    if (!text)
        return;
    put_text(writer, sw_snapshot_item_get_name(item), NULL);
    put_text(writer, text, NULL);
    end_row(writer);
}

static void put_remarks(Writer *writer, const SwSnapshotItem *item, const SwResults *results)
{
    g_autofree char *footnote = sw_results_dup_footnote(results),
                    *scope = sw_coverage_dup_scope(item->kind->coverage);
    end_row(writer);
    put_text(writer, sw_snapshot_item_get_name(item), NULL);
    put_verdict(writer, sw_results_get_verdict(results));
    end_row(writer);
    for (guint i = 0; i < results->warnings->len; i++) {
        g_autofree char *warning =
            g_strdup_printf(_("Warning: %s"), (char *)results->warnings->pdata[i]);
        put_remark(writer, item, warning);
    }
    put_remark(writer, item, footnote);
    put_remark(writer, item, scope);
}

static void write_summary(Writer *writer, const SwCalculation *calculation)
{
    static const struct {
        const char *label, *unit;
        double width;
    } columns[] = {{N_("Item"), "", 28},        {N_("Check"), "", 44},
                   {N_("Article"), "", 21},     {N_("Demand"), "", 11},
                   {N_("Capacity"), "", 11},    {N_("Unit"), "", 7},
                   {N_("Ratio"), "", 9},        {N_("Verdict"), "", 18},
                   {N_("Position"), "ft", 12},  {N_("Where it governs"), "", 78},
                   {N_("Reason"), "", 50},      {N_("Key"), "", 32},
                   {N_("Unconfirmed"), "", 24}, {N_("Engineer’s note"), "", 50}};
    const SwSnapshot *snapshot = calculation->snapshot;
    open_sheet(writer, _("Summary"),
               snapshot->title_block.title ? snapshot->title_block.title : _("Summary"));
    writer->column = VERDICT_COLUMN;
    put_verdict(writer, sw_calculation_get_verdict(calculation));
    end_row(writer);
    for (size_t i = 0; i < G_N_ELEMENTS(columns); i++)
        put_heading(writer, _(columns[i].label), columns[i].unit, columns[i].width);
    end_headings(writer);
    for (guint i = 0; i < snapshot->items.n; i++) {
        g_autoptr(GPtrArray) checks = sw_results_rank_checks(calculation->results[i]);
        for (guint k = 0; k < checks->len; k++)
            put_check(writer, sw_snapshot_item_get_name(&snapshot->items.at[i]), checks->pdata[k]);
    }
    for (guint i = 0; i < snapshot->items.n; i++)
        put_remarks(writer, &snapshot->items.at[i], calculation->results[i]);
}

static void put_gap(Writer *writer, const char *item, const SwResults *results,
                    const SwCheck *first)
{
    g_autofree char *names = sw_results_dup_names_in_gap(results, first->gap);
    put_text(writer, item, NULL);
    put_text(writer, _(first->gap->title), writer->wrapped);
    put_text(writer, first->gap->article, writer->wrapped);
    put_outcome(writer, sw_check_get_outcome(first));
    put_text(writer, _(first->gap->reason), writer->wrapped);
    put_text(writer, first->elsewhere, writer->wrapped);
    put_text(writer, names, writer->wrapped);
    put_text(writer, first->gap->name, NULL);
    end_row(writer);
}

static void write_gaps(Writer *writer, const SwCalculation *calculation)
{
    SwVerdict verdict = sw_calculation_get_verdict(calculation);
    if (verdict.not_checked + verdict.checked_elsewhere == 0)
        return;
    start_sheet(writer, _("Not checked"), _("Not checked here"));
    put_heading(writer, _("Item"), "", 28);
    put_heading(writer, _("What"), "", 36);
    put_heading(writer, _("Article"), "", 24);
    put_heading(writer, _("Verdict"), "", 18);
    put_heading(writer, _("Reason"), "", 60);
    put_heading(writer, _("Engineer’s note"), "", 44);
    put_heading(writer, _("Checks"), "", 44);
    put_heading(writer, _("Key"), "", 24);
    end_headings(writer);
    for (guint i = 0; i < calculation->snapshot->items.n; i++) {
        g_autoptr(GPtrArray) firsts = sw_results_list_gaps(calculation->results[i]);
        for (guint k = 0; k < firsts->len; k++)
            put_gap(writer, sw_snapshot_item_get_name(&calculation->snapshot->items.at[i]),
                    calculation->results[i], firsts->pdata[k]);
    }
}

static void put_provisions(Writer *writer, const char *item, const SwCoveragePart *part,
                           const SwResults *results)
{
    for (const SwProvision *provision = part->provisions; provision->name; provision++) {
        put_text(writer, item, NULL);
        put_text(writer, _(part->title), NULL);
        put_text(writer, _(provision->title), NULL);
        put_text(writer, provision->article, NULL);
        if (provision->checks)
            put_outcome(writer, sw_provision_get_outcome(part, provision, results));
        else
            writer->column++;
        put_text(writer, sw_evidence_get_label(provision->evidence), NULL);
        put_text(writer, provision->name, NULL);
        end_row(writer);
    }
}

static void write_coverage(Writer *writer, const SwCalculation *calculation)
{
    start_sheet(writer, _("Coverage"), _("Coverage and scope"));
    put_heading(writer, _("Item"), "", 28);
    put_heading(writer, _("Part"), "", 22);
    put_heading(writer, _("Provision"), "", 56);
    put_heading(writer, _("Article"), "", 32);
    put_heading(writer, _("Outcome"), "", 18);
    put_heading(writer, _("Read against"), "", 18);
    put_heading(writer, _("Key"), "", 28);
    end_headings(writer);
    for (guint i = 0; i < calculation->snapshot->items.n; i++) {
        const SwSnapshotItem *item = &calculation->snapshot->items.at[i];
        for (const SwCoveragePart *const *part = item->kind->coverage; *part; part++)
            put_provisions(writer, sw_snapshot_item_get_name(item), *part, calculation->results[i]);
    }
}

static void write_values(Writer *writer, const SwCalculation *calculation)
{
    start_sheet(writer, _("Values"), _("Values"));
    put_heading(writer, _("Item"), "", 28);
    put_heading(writer, _("Key"), "", 30);
    put_heading(writer, _("Description"), "", 42);
    put_heading(writer, _("Value"), "", 13);
    put_heading(writer, _("Unit"), "", 8);
    end_headings(writer);
    for (guint i = 0; i < calculation->snapshot->items.n; i++) {
        for (guint k = 0; k < calculation->results[i]->values->len; k++) {
            const SwValue *value = calculation->results[i]->values->pdata[k];
            put_text(writer, sw_snapshot_item_get_name(&calculation->snapshot->items.at[i]), NULL);
            put_text(writer, value->name, NULL);
            put_text(writer, _(value->label), NULL);
            if (value->text)
                put_text(writer, value->text, NULL);
            else if (value->flag)
                put_text(writer, value->number != 0 ? _("yes") : _("no"), NULL);
            else
                put_number(writer, sw_to_unit(value->number, value->unit), 3);
            put_text(writer, value->unit, NULL);
            end_row(writer);
        }
    }
}

/* In the field's unit; NaN if it is no number, or is left out. */
static double read_input_number(const SwField *field, const char *record)
{
    if (field->type == SW_FIELD_COUNT)
        return G_STRUCT_MEMBER(int, record, field->offset);
    if (field->type != SW_FIELD_QUANTITY)
        return NAN;
    if (field->absent)
        return sw_to_unit(sw_optional_or(G_STRUCT_MEMBER(SwOptional, record, field->offset), NAN),
                          field->unit);
    return sw_to_unit(G_STRUCT_MEMBER(double, record, field->offset), field->unit);
}

typedef struct {
    const SwSnapshot *snapshot;
    const char *item;
} Inputs;

/* `place` is the record's in its list, from 1; or 0 if it is alone. A bay, a support or an edge
 * goes by its first field. */
static void put_record(Writer *writer, const Inputs *inputs, const SwElement *element,
                       const GPtrArray *fields, const char *record, guint place)
{
    gboolean part = sw_element_is_part(element->name);
    for (guint i = part ? 1 : 0; i < fields->len; i++) {
        const SwField *field = fields->pdata[i];
        double number = read_input_number(field, record);
        put_text(writer, inputs->item, NULL);
        put_text(writer, _(element->label), NULL);
        if (part && element->fields->choices)
            put_text(writer, sw_input_get_words(inputs->snapshot, element->fields, record), NULL);
        else if (part)
            put_number(writer, read_input_number(element->fields, record), 0);
        else
            put_number(writer, place > 0 ? (double)place : NAN, 0);
        put_text(writer, _(field->label), NULL);
        put_text(writer, sw_input_get_words(inputs->snapshot, field, record), NULL);
        put_number(writer, number, field->type == SW_FIELD_COUNT ? 0 : MOST_DECIMALS);
        put_text(writer, isnan(number) ? NULL : field->unit, NULL);
        put_text(writer, sw_input_is_typed(inputs->snapshot, field, record) ? NULL : _("yes"),
                 NULL);
        end_row(writer);
    }
}

/* What is checked elsewhere has a sheet of its own. */
static void put_inputs(Writer *writer, const Inputs *inputs, const SwElement *element, SwList list,
                       gboolean lone)
{
    g_autoptr(GPtrArray) fields =
        lone ? g_ptr_array_new() : sw_input_list_columns(inputs->snapshot, element, list);
    for (const SwField *field = element->fields; lone && field->name; field++)
        g_ptr_array_add(fields, (gpointer)field);
    for (guint i = 0; i < list.n; i++) {
        const char *record = (const char *)list.at + i * element->size;
        put_record(writer, inputs, element, fields, record, lone ? 0 : i + 1);
        for (const SwChild *child = element->children; child && child->element; child++)
            if (child->element != &sw_checked_elsewhere_element)
                put_inputs(writer, inputs, child->element, sw_child_get_records(child, record),
                           child->most == 1);
    }
}

static void write_inputs(Writer *writer, const SwSnapshot *snapshot)
{
    start_sheet(writer, _("Inputs"), _("Inputs"));
    put_heading(writer, _("Item"), "", 28);
    put_heading(writer, _("Part"), "", 20);
    put_heading(writer, _("Number"), "", 9);
    put_heading(writer, _("Input"), "", 30);
    put_heading(writer, _("As typed"), "", 20);
    put_heading(writer, _("Value"), "", 13);
    put_heading(writer, _("Unit"), "", 8);
    put_heading(writer, _("Default"), "", 9);
    end_headings(writer);
    for (guint i = 0; i < snapshot->items.n; i++) {
        const SwSnapshotItem *item = &snapshot->items.at[i];
        put_inputs(writer, &(Inputs){snapshot, sw_snapshot_item_get_name(item)},
                   item->kind->element, (SwList){item->input, 1}, TRUE);
    }
}

static void write_table(Writer *writer, const SwSnapshot *snapshot, guint item,
                        const SwTable *table)
{
    SwText name = snapshot->items.n > 1 ? sw_format_printf("%u %s", item + 1, table->name)
                                        : sw_format_printf("%s", table->name);
    g_autofree char *title = g_strdup_printf("%s (%s)", table->title,
                                             sw_snapshot_item_get_name(&snapshot->items.at[item]));
    name.text[LONGEST_SHEET_NAME] = '\0';
    start_sheet(writer, name.text, title);
    for (guint i = 0; i < table->columns->len; i++)
        put_heading(writer, _(sw_table_get_column(table, i)->label),
                    sw_table_get_column(table, i)->unit, 16);
    end_headings(writer);
    for (guint row = 0; row < sw_table_count_rows(table); row++) {
        if (table->row_names)
            put_text(writer, table->row_labels->pdata[row], NULL);
        for (guint i = writer->column; i < table->columns->len; i++)
            put_number(writer, sw_table_get(table, row, i),
                       sw_table_get_column(table, i)->decimals);
        end_row(writer);
    }
}

static lxw_format *add_bold_format(Writer *writer, lxw_color_t color)
{
    lxw_format *format = workbook_add_format(writer->book);
    format_set_bold(format);
    format_set_font_color(format, color);
    return format;
}

static void add_formats(Writer *writer)
{
    writer->title = workbook_add_format(writer->book);
    writer->heading = workbook_add_format(writer->book);
    writer->wrapped = workbook_add_format(writer->book);
    format_set_bold(writer->title);
    format_set_font_size(writer->title, 13);
    format_set_bold(writer->heading);
    format_set_text_wrap(writer->heading);
    format_set_bottom(writer->heading, LXW_BORDER_THIN);
    format_set_text_wrap(writer->wrapped);
    writer->outcomes[SW_OUTCOME_FAIL] = add_bold_format(writer, 0xB00020);
    writer->outcomes[SW_OUTCOME_NOT_CHECKED] = add_bold_format(writer, 0x7A4F00);
    format_set_bg_color(writer->outcomes[SW_OUTCOME_NOT_CHECKED], 0xFFF0C2);
    for (int i = 0; i <= MOST_DECIMALS; i++) {
        writer->decimals[i] = workbook_add_format(writer->book);
        format_set_num_format(writer->decimals[i], sw_format_fixed(0, i).text);
    }
}

/* The library writes only to a named file, so the workbook goes through a temporary one. */
GBytes *sw_workbook_write(const SwCalculation *calculation, GError **error)
{
    g_autofree char *path = NULL;
    int descriptor = g_file_open_tmp("spanwise-XXXXXX.xlsx", &path, error);
    if (descriptor < 0)
        return NULL;
    g_close(descriptor, NULL);

    Writer writer = {.book = workbook_new(path)};
    workbook_set_properties(writer.book, &(lxw_doc_properties){.created = FIXED_DATE});
    add_formats(&writer);
    write_summary(&writer, calculation);
    write_gaps(&writer, calculation);
    write_coverage(&writer, calculation);
    write_inputs(&writer, calculation->snapshot);
    write_values(&writer, calculation);
    for (guint i = 0; i < calculation->snapshot->items.n; i++)
        for (guint k = 0; k < calculation->results[i]->tables->len; k++)
            write_table(&writer, calculation->snapshot, i,
                        calculation->results[i]->tables->pdata[k]);
    lxw_error status = workbook_close(writer.book);

    char *contents = NULL;
    gsize length = 0;
    if (status != LXW_NO_ERROR)
        g_set_error(error, SW_ERROR, SW_ERROR_OUTPUT,
                    _("the workbook could not be made (%s); check the space for temporary files"),
                    lxw_strerror(status));
    else
        g_file_get_contents(path, &contents, &length, error);
    g_remove(path);
    return contents ? g_bytes_new_take(contents, length) : NULL;
}
