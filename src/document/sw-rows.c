#include "document/sw-rows.h"

#include "core/sw-error.h"
#include "core/sw-quantity.h"

#define MOST_COLUMNS 32

typedef struct {
    const SwField *field; /* NULL for one that is passed over */
    SwText unit;
} Column;

static char **split_row(const char *line)
{
    char **cells = g_strsplit(line, strchr(line, '\t') ? "\t" : ";", -1);
    for (char **cell = cells; *cell; cell++) {
        size_t length = strlen(g_strstrip(*cell));
        if (length >= 2 && **cell == '"' && (*cell)[length - 1] == '"') {
            GString *inner = g_string_new_len(*cell + 1, (gssize)length - 2);
            g_string_replace(inner, "\"\"", "\"", 0);
            g_free(*cell);
            *cell = g_string_free(inner, FALSE);
        }
    }
    return cells;
}

static gboolean is_empty(char **cells)
{
    while (*cells && !**cells)
        cells++;
    return !*cells;
}

/* A row of data has a cell that starts as a number does, or starts with a choice, such as an edge's
 * side. */
static gboolean is_data(const SwField *first, char **cells)
{
    if (first && first->choices && sw_field_find_choice(first, *cells) != SW_NO_CHOICE)
        return TRUE;
    for (; *cells; cells++)
        if (**cells && g_ascii_isdigit((*cells)[strspn(*cells, "+-.")]))
            return TRUE;
    return FALSE;
}

static const SwField *find_named_field(const SwElement *element, const char *heading)
{
    g_autofree char *words = g_strstrip(g_utf8_casefold(heading, (gssize)strcspn(heading, "([")));
    for (const SwField *field = element->fields; field->name; field++) {
        g_autofree char *label = g_utf8_casefold(_(field->label), -1);
        if (g_str_equal(words, label) || g_str_equal(words, field->name))
            return field;
    }
    return NULL;
}

/* Only the first column, which may number the rows, can go unnamed in a header that names others.
 */
static gboolean read_header(const SwElement *element, char **cells, Column *columns, GError **error)
{
    gboolean named = FALSE;
    for (char **cell = cells; *cell; cell++)
        named |= find_named_field(element, *cell) != NULL;
    for (guint i = 0; i < MOST_COLUMNS && *cells; i++, cells++) {
        const char *bracket = strpbrk(*cells, "([");
        SwUnit unit;
        columns[i].unit =
            bracket
                ? sw_format_printf("%.*s", (int)MIN(strcspn(bracket + 1, ")]"), 20), bracket + 1)
                : (SwText){""};
        if (!sw_unit_parse(columns[i].unit.text, &unit))
            columns[i].unit = (SwText){""};
        if (named)
            columns[i].field = find_named_field(element, *cells);
        if (named && !columns[i].field && i > 0 && **cells)
            return sw_refuse(
                error, _("no input is called “%s”; leave that column out, or name it as Copy does"),
                *cells);
    }
    return TRUE;
}

static gboolean read_cell(SwNode *row, const Column *column, const char *cell, GError **error)
{
    const SwField *field = column->field;
    g_autofree char *text = *cell && *column->unit.text && field->type == SW_FIELD_QUANTITY
                                ? sw_quantity_complete(cell, column->unit.text)
                                : sw_field_complete(field, cell);
    if (text && !sw_field_read(field, text, NULL, error)) {
        g_prefix_error(error, "%s “%s”: ", _(field->label), cell);
        return FALSE;
    }
    sw_node_set(row, field->name, text);
    return TRUE;
}

static gboolean read_row(SwNode *row, const Column *columns, char **cells, GError **error)
{
    for (guint i = 0; cells[i]; i++) {
        if (i < MOST_COLUMNS && columns[i].field) {
            if (!read_cell(row, &columns[i], cells[i], error))
                return FALSE;
        } else if (i > 0 && *cells[i]) {
            return sw_refuse(error, _("there is no column for “%s”; copy fewer columns"), cells[i]);
        }
    }
    for (const SwField *field = sw_node_get_element(row)->fields; field->name; field++)
        if (!field->fallback && !field->absent && !sw_node_get(row, field->name))
            return sw_refuse(error, _("there is no “%s”; give it a column"), _(field->label));
    return TRUE;
}

GPtrArray *sw_rows_parse(const SwChild *kind, const char *text, GError **error)
{
    g_autoptr(GPtrArray) rows = g_ptr_array_new_with_free_func(g_object_unref);
    g_autoptr(GString) plain = g_string_new(text);
    Column columns[MOST_COLUMNS] = {0};
    g_string_replace(plain, "\r\n", "\n", 0);
    g_auto(GStrv) lines = g_strsplit_set(plain->str, "\r\n", -1);

    for (guint i = 0; i < MOST_COLUMNS && kind->element->fields[i].name; i++)
        columns[i].field = &kind->element->fields[i];
    for (guint line = 0; lines[line] && rows->len <= kind->most; line++) {
        g_auto(GStrv) cells = split_row(lines[line]);
        gboolean read = TRUE;
        if (is_empty(cells))
            continue;
        if (rows->len == 0 && !is_data(columns[0].field, cells)) {
            read = read_header(kind->element, cells, columns, error);
        } else {
            g_ptr_array_add(rows, sw_node_new(kind->element));
            read = read_row(rows->pdata[rows->len - 1], columns, cells, error);
        }
        if (!read) {
            g_prefix_error(error, _("Row %u, "), line + 1);
            return NULL;
        }
    }
    if (rows->len == 0)
        sw_refuse(error,
                  _("the clipboard has no row of numbers; copy the cells from a spreadsheet"));
    else if (rows->len > kind->most)
        sw_refuse(error, _("there are too many rows; paste at most %u"), kind->most);
    else
        return g_steal_pointer(&rows);
    return NULL;
}

char *sw_rows_format(SwNode *parent, const SwElement *element)
{
    g_autoptr(GPtrArray) rows = sw_node_list(parent, element->name);
    GString *text = g_string_new(NULL);
    for (guint i = 0; i <= rows->len; i++) {
        for (const SwField *field = element->fields; field->name; field++) {
            const char *cell =
                i == 0 ? _(field->label) : sw_node_get(rows->pdata[i - 1], field->name);
            g_string_append_printf(text, "%s%c", cell ? cell : "", field[1].name ? '\t' : '\n');
        }
    }
    return g_string_free(text, FALSE);
}

char *sw_rows_format_table(const SwTable *table)
{
    GString *text = g_string_new(NULL);
    guint n = table->columns->len;
    for (guint i = 0; i < n; i++) {
        const SwColumn *column = sw_table_get_column(table, i);
        g_string_append(text, _(column->label));
        if (*column->unit)
            g_string_append_printf(text, " (%s)", column->unit);
        g_string_append_c(text, i + 1 < n ? '\t' : '\n');
    }
    for (guint i = 0; i < n * sw_table_count_rows(table); i++)
        g_string_append_printf(text, "%s%c", sw_table_format(table, i / n, i % n).text,
                               (i + 1) % n ? '\t' : '\n');
    return g_string_free(text, FALSE);
}

char *sw_rows_format_steps(const SwSheet *sheet)
{
    GString *text = g_string_new(_("Step\tSymbol\tFormula\tValue\tUnit\tArticle\n"));
    for (guint i = 0; i < sw_sheet_count(sheet); i++) {
        const SwStep *step = sw_sheet_get(sheet, i);
        /* The space keeps a spreadsheet from running a formula that starts with a sign. */
        g_string_append_printf(text, "%s\t%s\t %s\t%s\t%s\t%s\n", _(step->words), step->symbol,
                               step->formula ? step->formula : "",
                               sw_format_digits(sw_to_unit(step->value, step->unit), 5).text,
                               step->unit, step->article ? step->article : "");
    }
    return g_string_free(text, FALSE);
}
