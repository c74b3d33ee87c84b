#include "report/sw-json.h"

#include <json-glib/json-glib.h>

#define RESULTS_FORMAT 1

static void add_text(JsonBuilder *json, const char *name, const char *text)
{
    if (text)
        json_builder_add_string_value(json_builder_set_member_name(json, name), text);
}

static void add_flag(JsonBuilder *json, const char *name, gboolean flag)
{
    json_builder_add_boolean_value(json_builder_set_member_name(json, name), flag);
}

static void add_count(JsonBuilder *json, const char *name, guint count)
{
    if (count > 0)
        json_builder_add_int_value(json_builder_set_member_name(json, name), count);
}

static void append_number(JsonBuilder *json, double number)
{
    if (isfinite(number))
        json_builder_add_double_value(json, number + 0.0); /* no negative zero */
    else
        json_builder_add_null_value(json);
}

static void add_number(JsonBuilder *json, const char *name, double number)
{
    append_number(json_builder_set_member_name(json, name), number);
}

static void begin_object(JsonBuilder *json, const char *name)
{
    json_builder_begin_object(json_builder_set_member_name(json, name));
}

static void begin_array(JsonBuilder *json, const char *name)
{
    json_builder_begin_array(json_builder_set_member_name(json, name));
}

static void add_texts(JsonBuilder *json, const char *name, const GPtrArray *texts)
{
    begin_array(json, name);
    for (guint i = 0; i < texts->len; i++)
        json_builder_add_string_value(json, texts->pdata[i]);
    json_builder_end_array(json);
}

static void add_steps(JsonBuilder *json, const SwSheet *sheet)
{
    begin_array(json, "steps");
    for (guint i = 0; i < sw_sheet_count(sheet); i++) {
        const SwStep *step = sw_sheet_get(sheet, i);
        g_autofree char *substituted = step->formula ? sw_sheet_substitute(sheet, i) : NULL;
        json_builder_begin_object(json);
        add_text(json, "heading", step->heading);
        add_text(json, "symbol", step->symbol);
        add_text(json, step->formula ? "description" : "source", step->words);
        add_text(json, "condition", step->condition);
        add_text(json, "formula", step->formula);
        add_text(json, "substituted", substituted);
        add_number(json, "value", sw_to_unit(step->value, step->unit));
        add_text(json, "unit", step->unit);
        add_text(json, "article", step->article ? step->article : "");
        json_builder_end_object(json);
    }
    json_builder_end_array(json);
}

static void add_where(JsonBuilder *json, const SwWhere *where)
{
    begin_object(json, "where");
    if (where->x.given)
        add_number(json, "x", where->x.value / SW_FOOT);
    add_count(json, "girder", where->girder);
    add_count(json, "bay", where->bay);
    add_count(json, "span", where->span);
    add_count(json, "panel", where->panel);
    add_count(json, "support", where->support);
    add_text(json, "part", where->part);
    add_count(json, "pour", where->pour);
    add_text(json, "family", where->family);
    add_text(json, "combination", where->combination);
    add_text(json, "vehicle", where->vehicle);
    if (where->machine.given)
        add_number(json, "machine", where->machine.value / SW_FOOT);
    json_builder_end_object(json);
}

static void add_check(JsonBuilder *json, const SwCheck *check, gboolean with_steps)
{
    begin_object(json, check->id);
    add_text(json, "title", check->title);
    add_text(json, "article", check->article);
    add_text(json, "standing", check->standing);
    add_number(json, "demand", check->applies ? sw_to_unit(check->demand, check->unit) : NAN);
    add_number(json, "capacity", check->applies ? sw_to_unit(check->capacity, check->unit) : NAN);
    add_text(json, "unit", check->unit);
    add_number(json, "ratio", check->applies ? sw_check_get_ratio(check) : NAN);
    add_text(json, "status", sw_status_get_name(sw_check_get_status(check)));
    add_flag(json, "checked", sw_check_get_outcome(check) != SW_OUTCOME_NOT_CHECKED);
    add_text(json, "reason", sw_check_get_reason(check));
    add_text(json, "gap", check->gap ? check->gap->name : NULL);
    add_text(json, "checked-elsewhere", check->elsewhere);
    add_text(json, "unconfirmed", check->unconfirmed);
    add_where(json, &check->where);
    if (with_steps)
        add_steps(json, check->sheet);
    json_builder_end_object(json);
}

static void add_table(JsonBuilder *json, const SwTable *table)
{
    begin_object(json, table->name);
    for (int units = 0; units < 2; units++) {
        begin_array(json, units ? "units" : "columns");
        for (guint i = 0; i < table->columns->len; i++)
            json_builder_add_string_value(json, units ? sw_table_get_column(table, i)->unit
                                                      : sw_table_get_column(table, i)->name);
        json_builder_end_array(json);
    }
    begin_array(json, "rows");
    for (guint row = 0; row < sw_table_count_rows(table); row++) {
        json_builder_begin_array(json);
        for (guint column = 0; column < table->columns->len; column++) {
            if (column == 0 && table->row_names)
                json_builder_add_string_value(json, table->row_names->pdata[row]);
            else
                append_number(json, sw_table_get(table, row, column));
        }
        json_builder_end_array(json);
    }
    json_builder_end_object(json_builder_end_array(json));
}

static void add_workings(JsonBuilder *json, const GPtrArray *workings)
{
    begin_object(json, "workings");
    for (guint i = 0; i < workings->len; i++) {
        const SwWorking *working = workings->pdata[i];
        begin_object(json, working->name);
        add_text(json, "title", working->title);
        add_steps(json, working->sheet);
        json_builder_end_object(json);
    }
    json_builder_end_object(json);
}

static void add_gaps(JsonBuilder *json, const SwResults *results)
{
    g_autoptr(GPtrArray) firsts = sw_results_list_gaps(results);
    begin_object(json, "gaps");
    for (guint i = 0; i < firsts->len; i++) {
        const SwCheck *check = firsts->pdata[i];
        begin_object(json, check->gap->name);
        add_text(json, "title", check->gap->title);
        add_text(json, "article", check->gap->article);
        add_text(json, "reason", _(check->gap->reason));
        add_text(json, "input", check->gap->input);
        add_text(json, "checked-elsewhere", check->elsewhere);
        json_builder_end_object(json);
    }
    json_builder_end_object(json);
}

static void add_coverage(JsonBuilder *json, const SwCoveragePart *const *coverage,
                         const SwResults *results)
{
    g_autofree char *scope = sw_coverage_dup_scope(coverage);
    add_text(json, "scope", scope);
    begin_object(json, "coverage");
    for (const SwCoveragePart *const *part = coverage; *part; part++) {
        for (const SwProvision *provision = (*part)->provisions; provision->name; provision++) {
            if (!provision->checks)
                continue;
            begin_object(json, provision->name);
            add_text(json, "title", provision->title);
            add_text(json, "article", provision->article);
            add_text(json, "evidence", sw_evidence_get_name(provision->evidence));
            add_text(json, "outcome",
                     sw_outcome_get_name(sw_provision_get_outcome(*part, provision, results)));
            json_builder_end_object(json);
        }
    }
    json_builder_end_object(json);
}

static void add_item(JsonBuilder *json, const SwSnapshotItem *item, const SwResults *results,
                     gboolean with_steps)
{
    const SwItemHeader *header = item->input;
    json_builder_begin_object(json);
    add_text(json, "id", header->id);
    add_text(json, "name", header->name);
    add_text(json, "kind", item->kind->element->name);
    add_text(json, "status", sw_status_get_name(sw_results_get_status(results)));
    add_flag(json, "complete", sw_verdict_is_complete(sw_results_get_verdict(results)));
    add_gaps(json, results);
    add_coverage(json, item->kind->coverage, results);
    add_texts(json, "warnings", results->warnings);
    add_texts(json, "assumptions", results->assumptions);
    begin_object(json, "values");
    for (guint i = 0; i < results->values->len; i++) {
        const SwValue *value = results->values->pdata[i];
        begin_object(json, value->name);
        if (value->text)
            add_text(json, "value", value->text);
        else if (value->flag)
            add_flag(json, "value", value->number != 0);
        else
            add_number(json, "value", sw_to_unit(value->number, value->unit));
        add_text(json, "unit", value->unit);
        json_builder_end_object(json);
    }
    begin_object(json_builder_end_object(json), "checks");
    for (guint i = 0; i < results->checks->len; i++)
        add_check(json, results->checks->pdata[i], with_steps);
    begin_object(json_builder_end_object(json), "tables");
    for (guint i = 0; i < results->tables->len; i++)
        add_table(json, results->tables->pdata[i]);
    json_builder_end_object(json);
    if (with_steps)
        add_workings(json, results->workings);
    json_builder_end_object(json);
}

char *sw_json_write(const SwCalculation *calculation, gboolean with_steps)
{
    g_autoptr(JsonBuilder) json = json_builder_new();
    json_builder_begin_object(json);
    add_count(json, "format", RESULTS_FORMAT);
    add_text(json, "status", sw_status_get_name(sw_calculation_get_status(calculation)));
    add_flag(json, "complete", sw_verdict_is_complete(sw_calculation_get_verdict(calculation)));
    begin_array(json, "items");
    for (guint i = 0; i < calculation->snapshot->items.n; i++)
        add_item(json, &calculation->snapshot->items.at[i], calculation->results[i], with_steps);
    json_builder_end_object(json_builder_end_array(json));
    g_autoptr(JsonNode) root = json_builder_get_root(json);
    return json_to_string(root, FALSE);
}
