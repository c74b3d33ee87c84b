/* Each row of NAME.tsv against the results of NAME.spanwise: the reference cases in cases/, and in
 * faults/ the designs that a check could miss or misjudge. */
#include "support/sw-verdict-test.h"

enum { KEY, EXPECTED, UNIT, TOLERANCE, SOURCE, N_COLUMNS };

static const SwResults *find_item(const SwCalculation *calculation, const char *id)
{
    for (guint i = 0; i < calculation->snapshot->items.n; i++)
        if (g_str_equal(((SwItemHeader *)calculation->snapshot->items.at[i].input)->id, id))
            return calculation->results[i];
    g_error("There is no item %s", id);
}

static char *describe_value(const SwValue *value)
{
    g_assert_nonnull(value);
    if (value->flag)
        return g_strdup(value->number != 0 ? "true" : "false");
    return g_strdup(value->text ? value->text : sw_format_digits(value->number, 9).text);
}

static char *describe(const SwResults *results, char **path)
{
    if (g_str_equal(path[0], "values"))
        return describe_value(sw_results_find_value(results, path[1]));
    const SwCheck *check = sw_results_find_check(results, path[1]);
    g_assert_nonnull(check);
    if (g_str_equal(path[2], "status"))
        return g_strdup(sw_status_get_name(sw_check_get_status(check)));
    if (g_str_equal(path[2], "checked"))
        return g_strdup(sw_check_get_outcome(check) == SW_OUTCOME_NOT_CHECKED ? "false" : "true");
    if (g_str_equal(path[2], "ratio"))
        return g_strdup(isfinite(sw_check_get_ratio(check)) ? "a number" : "null");
    g_assert_cmpstr(path[2], ==, "where");
    if (g_str_equal(path[3], "pour"))
        return g_strdup_printf("%u", check->where.pour);
    if (g_str_equal(path[3], "vehicle"))
        return g_strdup(check->where.vehicle);
    g_assert_cmpstr(path[3], ==, "combination");
    return g_strdup(check->where.combination);
}

static double measure_check(const SwCheck *check, char **path, const char *unit)
{
    const char *field = path[0];
    g_assert_true(check && check->applies);
    if (g_str_equal(field, "steps"))
        return sw_to_unit(sw_sheet_look_up(check->sheet, path[1]), unit);
    if (g_str_equal(field, "ratio"))
        return sw_check_get_ratio(check);
    if (g_str_equal(field, "where"))
        return sw_to_unit(check->where.x.value, unit);
    if (g_str_equal(field, "demand"))
        return sw_to_unit(check->demand, unit);
    g_assert_cmpstr(field, ==, "capacity");
    return sw_to_unit(check->capacity, unit);
}

static double measure(const SwResults *results, char **path, const char *unit)
{
    if (g_str_equal(path[0], "checks"))
        return measure_check(sw_results_find_check(results, path[1]), path + 2, unit);
    if (g_str_equal(path[0], "values")) {
        const SwValue *value = sw_results_find_value(results, path[1]);
        g_assert_nonnull(value);
        return sw_to_unit(value->number, unit);
    }
    g_auto(GStrv) place = g_strsplit(path[2], "@", 2);
    const SwTable *table = sw_results_find_table(results, path[1]);
    guint row = sw_test_find_row(table, place[1]), column = sw_test_find_column(table, place[0]);
    return sw_to_unit(
        sw_from_unit(sw_table_get(table, row, column), sw_table_get_column(table, column)->unit),
        unit);
}

/* build-aux/describe-cases.py makes the manual's tables from these lines. */
static void record(char **row, const char *found)
{
    g_test_message("compared\t%s\t%s\t%s\t%s\t%s", row[KEY], row[SOURCE], row[UNIT], row[EXPECTED],
                   found);
}

/* A tolerance is an amount or a percentage; or one of those below the value, a comma, and one
 * above. */
static double find_allowance(const char *tolerance, double expected, gboolean above)
{
    const char *comma = strchr(tolerance, ',');
    char *end;
    double allowed = g_ascii_strtod(comma && above ? comma + 1 : tolerance, &end);
    return *end == '%' ? allowed * fabs(expected) / 100 : allowed;
}

static void compare(const SwCalculation *calculation, char **row)
{
    g_auto(GStrv) path = g_strsplit(row[KEY], "/", -1);
    const SwResults *results = find_item(calculation, path[0]);
    if (g_str_equal(row[TOLERANCE], "exact")) {
        g_autofree char *text = describe(results, path + 1);
        record(row, text);
        if (g_strcmp0(text, row[EXPECTED]) != 0)
            g_test_fail_printf("%s is %s, not %s", row[KEY], text, row[EXPECTED]);
        return;
    }
    double value = measure(results, path + 1, row[UNIT]),
           expected = g_ascii_strtod(row[EXPECTED], NULL);
    double allowed = find_allowance(row[TOLERANCE], expected, value > expected);
    record(row, sw_format_digits(value, 9).text);
    if (!(fabs(value - expected) <= allowed))
        g_test_fail_printf("%s is %g, not %s within %s (%s)", row[KEY], value, row[EXPECTED],
                           row[TOLERANCE], row[SOURCE]);
}

static void test_case(gconstpointer stem)
{
    g_autofree char *project = sw_test_read("%s.spanwise", (const char *)stem),
                    *table = sw_test_read("%s.tsv", (const char *)stem);
    g_autoptr(SwCalculation) calculation = sw_test_calculate(project);
    g_auto(GStrv) lines = g_strsplit(table, "\n", -1);
    guint compared = 0;
    for (char **line = lines; *line; line++) {
        if (!**line || **line == '#' || g_str_has_prefix(*line, "key\t"))
            continue;
        g_auto(GStrv) row = g_strsplit(*line, "\t", -1);
        g_assert_cmpuint(g_strv_length(row), ==, N_COLUMNS);
        compare(calculation, row);
        compared++;
    }
    g_assert_cmpuint(compared, >, 0);
    sw_test_assert_covered(calculation);
    for (guint i = 0; i < calculation->snapshot->items.n; i++)
        sw_test_evaluate_steps(calculation->results[i]);
}

static void add_folder(const char *folder)
{
    g_auto(GStrv) names = sw_test_list_projects(folder);
    for (char **name = names; *name; name++)
        g_test_add_data_func_full(sw_format_printf("/%s/%s", folder, *name).text,
                                  g_strjoin("/", folder, *name, NULL), test_case, g_free);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_folder("cases");
    add_folder("faults");
    return g_test_run();
}
