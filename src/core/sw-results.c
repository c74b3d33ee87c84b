#include "core/sw-results.h"

static void free_value(gpointer data)
{
    SwValue *value = data;
    g_free(value->name);
    g_free(value->text);
    g_free(value);
}

static void free_check(gpointer data)
{
    SwCheck *check = data;
    g_free(check->id);
    g_free(check->place);
    g_free(check->unconfirmed);
    sw_sheet_free(check->sheet);
    g_free(check);
}

static void free_table(gpointer data)
{
    SwTable *table = data;
    g_free(table->name);
    g_free(table->title);
    g_array_unref(table->columns);
    g_array_unref(table->cells);
    g_clear_pointer(&table->row_names, g_ptr_array_unref);
    g_clear_pointer(&table->row_labels, g_ptr_array_unref);
    g_free(table);
}

static void free_working(gpointer data)
{
    SwWorking *working = data;
    g_free(working->name);
    g_free(working->title);
    sw_sheet_free(working->sheet);
    g_free(working);
}

SwResults *sw_results_new(void)
{
    SwResults *results = g_new0(SwResults, 1);
    results->values = g_ptr_array_new_with_free_func(free_value);
    results->checks = g_ptr_array_new_with_free_func(free_check);
    results->tables = g_ptr_array_new_with_free_func(free_table);
    results->workings = g_ptr_array_new_with_free_func(free_working);
    results->warnings = g_ptr_array_new_with_free_func(g_free);
    results->assumptions = g_ptr_array_new_with_free_func(g_free);
    return results;
}

void sw_results_free(SwResults *results)
{
    if (!results)
        return;
    g_ptr_array_unref(results->values);
    g_ptr_array_unref(results->checks);
    g_ptr_array_unref(results->tables);
    g_ptr_array_unref(results->workings);
    g_ptr_array_unref(results->warnings);
    g_ptr_array_unref(results->assumptions);
    g_free(results->plan_note);
    if (results->analysis && results->free_analysis)
        results->free_analysis(results->analysis);
    g_free(results);
}

static char *full_name(const char *prefix, const char *name)
{
    return prefix ? g_strconcat(prefix, ".", name, NULL) : g_strdup(name);
}

void sw_results_add_value(SwResults *results, const char *prefix, const char *name,
                          const char *label, double number, const char *unit)
{
    SwValue *value = g_new(SwValue, 1);
    *value = (SwValue){full_name(prefix, name), label, unit, number, NULL, FALSE};
    g_ptr_array_add(results->values, value);
}

void sw_results_add_text(SwResults *results, const char *prefix, const char *name,
                         const char *label, const char *text)
{
    sw_results_add_value(results, prefix, name, label, NAN, "");
    ((SwValue *)results->values->pdata[results->values->len - 1])->text = g_strdup(text);
}

void sw_results_add_flag(SwResults *results, const char *prefix, const char *name,
                         const char *label, gboolean flag)
{
    sw_results_add_value(results, prefix, name, label, flag ? 1 : 0, "");
    ((SwValue *)results->values->pdata[results->values->len - 1])->flag = TRUE;
}

SwCheck *sw_results_add_check(SwResults *results, const char *prefix, const SwCheckType *type)
{
    SwCheck *check = g_new0(SwCheck, 1);
    check->id = full_name(prefix, type->name);
    check->title = type->title;
    check->article = type->article;
    check->unit = type->unit;
    check->sheet = sw_sheet_new();
    g_ptr_array_add(results->checks, check);
    return check;
}

SwCheck *sw_results_add_gap(SwResults *results, const SwGap *gap, const char *waiver)
{
    SwCheck *check = sw_results_add_check(results, NULL,
                                          &(SwCheckType){gap->name, gap->title, gap->article, ""});
    if (waiver)
        check->reason = waiver;
    else
        sw_check_leave_open(check, gap);
    return check;
}

SwTable *sw_results_add_table(SwResults *results, const char *prefix, const char *name,
                              const char *title, const SwColumn *columns, guint n_columns)
{
    SwTable *table = g_new0(SwTable, 1);
    table->name = full_name(prefix, name);
    table->title = g_strdup(title);
    table->columns =
        g_array_append_vals(g_array_new(FALSE, FALSE, sizeof(SwColumn)), columns, n_columns);
    table->cells = g_array_new(FALSE, FALSE, sizeof(double));
    g_ptr_array_add(results->tables, table);
    return table;
}

SwSheet *sw_results_add_working(SwResults *results, const char *prefix, const char *name,
                                const char *title)
{
    SwWorking *working = g_new(SwWorking, 1);
    *working = (SwWorking){
        .name = full_name(prefix, name), .title = g_strdup(title), .sheet = sw_sheet_new()};
    g_ptr_array_add(results->workings, working);
    return working->sheet;
}

static GPtrArray *copy_texts(const GPtrArray *texts)
{
    GPtrArray *copy = texts ? g_ptr_array_new_with_free_func(g_free) : NULL;
    for (guint i = 0; texts && i < texts->len; i++)
        g_ptr_array_add(copy, g_strdup(texts->pdata[i]));
    return copy;
}

SwTable *sw_results_repeat_table(SwResults *results, const SwTable *original)
{
    SwTable *table =
        sw_results_add_table(results, NULL, original->name, original->title,
                             (SwColumn *)original->columns->data, original->columns->len);
    g_array_append_vals(table->cells, original->cells->data, original->cells->len);
    table->row_names = copy_texts(original->row_names);
    table->row_labels = copy_texts(original->row_labels);
    table->repeated = TRUE;
    return table;
}

SwWorking *sw_results_repeat_working(SwResults *results, const SwWorking *original)
{
    sw_sheet_copy(sw_results_add_working(results, NULL, original->name, original->title),
                  original->sheet);
    SwWorking *working = results->workings->pdata[results->workings->len - 1];
    working->repeated = TRUE;
    return working;
}

void sw_results_warn(SwResults *results, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_ptr_array_add(results->warnings, g_strdup_vprintf(format, arguments));
    va_end(arguments);
}

void sw_results_assume(SwResults *results, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_ptr_array_add(results->assumptions, g_strdup_vprintf(format, arguments));
    va_end(arguments);
}

/* Values, checks and tables each start with their name. */
static gconstpointer find_named(const GPtrArray *array, const char *name)
{
    for (guint i = 0; i < array->len; i++)
        if (g_str_equal(*(char **)array->pdata[i], name))
            return array->pdata[i];
    return NULL;
}

const SwValue *sw_results_find_value(const SwResults *results, const char *name)
{
    return find_named(results->values, name);
}

double sw_results_get_number(const SwResults *results, const char *name)
{
    const SwValue *value = sw_results_find_value(results, name);
    return value ? value->number : NAN;
}

const SwCheck *sw_results_find_check(const SwResults *results, const char *id)
{
    return find_named(results->checks, id);
}

const SwTable *sw_results_find_table(const SwResults *results, const char *name)
{
    return find_named(results->tables, name);
}

SwStatus sw_results_get_status(const SwResults *results)
{
    SwStatus worst = SW_STATUS_NOT_APPLICABLE;
    for (guint i = 0; i < results->checks->len; i++) {
        SwStatus status = sw_check_get_status(results->checks->pdata[i]);
        worst = MAX(worst, status);
    }
    return results->pending && worst == SW_STATUS_PASS ? SW_STATUS_NOT_APPLICABLE : worst;
}

static double find_rank(const SwCheck *check)
{
    if (!check->applies)
        return check->gap ? -2 : -3;
    return check->is_rule && sw_check_get_status(check) == SW_STATUS_PASS
               ? -1
               : sw_check_get_ratio(check);
}

static int compare_checks(gconstpointer a, gconstpointer b)
{
    double x = find_rank(*(SwCheck *const *)a), y = find_rank(*(SwCheck *const *)b);
    return sw_compare_doubles(&y, &x);
}

GPtrArray *sw_results_rank_checks(const SwResults *results)
{
    GPtrArray *ranked = g_ptr_array_sized_new(results->checks->len);
    g_ptr_array_extend(ranked, results->checks, NULL, NULL);
    g_ptr_array_sort(ranked, compare_checks);
    return ranked;
}

void sw_table_add_row(SwTable *table, const double *cells)
{
    g_array_append_vals(table->cells, cells, table->columns->len);
}

void sw_table_add_named_row(SwTable *table, const char *name, const char *label,
                            const double *cells)
{
    if (!table->row_names) {
        table->row_names = g_ptr_array_new_with_free_func(g_free);
        table->row_labels = g_ptr_array_new_with_free_func(g_free);
    }
    g_ptr_array_add(table->row_labels, g_strdup(label));
    g_ptr_array_add(table->row_names, g_strdup(name));
    sw_table_add_row(table, cells);
}

guint sw_table_count_rows(const SwTable *table)
{
    return table->cells->len / table->columns->len;
}

const SwColumn *sw_table_get_column(const SwTable *table, guint column)
{
    return &g_array_index(table->columns, SwColumn, column);
}

double sw_table_get(const SwTable *table, guint row, guint column)
{
    return sw_to_unit(g_array_index(table->cells, double, row * table->columns->len + column),
                      sw_table_get_column(table, column)->unit);
}

SwText sw_table_format(const SwTable *table, guint row, guint column)
{
    const SwColumn *about = sw_table_get_column(table, column);
    double cell = sw_table_get(table, row, column);
    if (column == 0 && table->row_names)
        return sw_format_printf("%s", (char *)table->row_labels->pdata[row]);
    if (isnan(cell))
        return sw_format_printf("–");
    if (about->kind == SW_COLUMN_RATIO)
        return sw_format_ratio(cell, about->decimals);
    return sw_format_fixed(cell, about->decimals);
}
