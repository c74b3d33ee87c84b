#include "items/steel-bridge/results/sw-bridge-tables.h"

#include "items/steel-bridge/checks/line/sw-bridge-survey.h"

#define NUMBER(name, label, unit, decimals)           \
    {                                                 \
        name, label, unit, decimals, SW_COLUMN_NUMBER \
    }

static SwTable *add_girder_table(SwResults *results, SwRole girder, const char *name,
                                 const char *what, const SwColumn *columns, guint n)
{
    g_autofree char *title = g_strdup_printf(_("%s: %s"), _(sw_role_choices[girder].label), what);
    return sw_results_add_table(results, sw_role_choices[girder].name, name, title, columns, n);
}

/* The index-th of the points that cut each span into `parts`. */
static double division_point(const SwGirderLayout *layout, guint parts, guint index)
{
    if (index == parts * layout->spans.n)
        return layout->length;
    const SwStretch *span = &layout->spans.at[index / parts];
    return span->from + sw_stretch_length(span) * (index % parts) / parts;
}

static void add_loads(const SwBridgeAnalysis *analysis, SwRole girder, SwResults *results)
{
    g_autofree char *title =
        g_strdup_printf(_("%s: vertical loads"), _(sw_role_choices[girder].label));
    g_autofree char *prefix = g_strconcat(sw_role_choices[girder].name, ".load", NULL);
    SwVerticalLoads w = sw_bridge_input_get_loads(
        analysis->layout->input, girder,
        sw_results_add_working(results, "loads", sw_role_choices[girder].name, title));
    const struct {
        const char *name, *label;
        double load;
        gboolean interior;
    } loads[] = {
        {"slab", N_("Slab"), w.slab, TRUE},
        {"fillet", N_("Fillet"), w.fillet, TRUE},
        {"overhang", N_("Added depth of the overhang"), w.overhang, FALSE},
        {"concrete", N_("All concrete"), w.concrete, TRUE},
        {"forms", N_("Deck forms"), w.forms, TRUE},
        {"coping-forms", N_("Coping forms"), w.coping_forms, FALSE},
        {"walkway", N_("Walkway"), w.walkway, FALSE},
        {"live", N_("Live load"), w.live, TRUE},
        {"machine", N_("Finishing machine"), w.machine, FALSE},
        {"rail", N_("Rail load"), w.rail, FALSE},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(loads); i++)
        if (girder == SW_EXTERIOR || loads[i].interior)
            sw_results_add_value(results, prefix, loads[i].name, loads[i].label, loads[i].load,
                                 "lb/ft");
}

static void add_pour_table(const SwLineGirder *line, SwRole girder, guint pour, SwResults *results)
{
    static const SwColumn columns[] = {
        NUMBER("x", N_("Position"), "ft", 2),
        NUMBER("moment", N_("Moment from this pour"), "kip-ft", 1),
        NUMBER("deck-stress", N_("Deck stress"), "ksi", 3),
        NUMBER("top-stress", N_("Top flange stress"), "ksi", 2),
        NUMBER("bottom-stress", N_("Bottom flange stress"), "ksi", 2),
        NUMBER("deflection", N_("Deflection"), "in", 3),
    };
    const SwGirderLayout *layout = line->layout;
    SwTable *table = add_girder_table(results, girder, sw_format_printf("pour.%u", pour).text,
                                      sw_format_printf(_("after pour %u, unfactored"), pour).text,
                                      columns, G_N_ELEMENTS(columns));
    for (guint i = 0; i <= 20 * layout->spans.n; i++) {
        double x = division_point(layout, 20, i);
        guint index = sw_girder_layout_find_cell(layout, x - SW_SAME_POSITION);
        const SwGirderCell *cell = &line->cells[index];
        const SwLockedCell *before = &sw_line_girder_locked(line, pour - 1)[index],
                           *after = &sw_line_girder_locked(line, pour)[index];
        double t = x - layout->cells.at[index].from;
        double steel = sw_parabola_at(&after->on_steel, t),
               composite = sw_parabola_at(&after->on_composite, t);
        double moment = steel + composite - sw_parabola_at(&before->on_steel, t) -
                        sw_parabola_at(&before->on_composite, t);
        double stress[SW_N_FIBERS];
        for (int fiber = 0; fiber < SW_N_FIBERS; fiber++)
            stress[fiber] = (steel + sw_parabola_at(&cell->cdl, t)) * cell->on_steel[fiber] +
                            composite * cell->on_composite[fiber];
        double deflection =
            sw_quartic_at(&cell->steel_deflection, t) + sw_quartic_at(&cell->forms_deflection, t) +
            sw_quartic_at(&cell->cdl_deflection, t) + sw_quartic_at(&after->concrete_deflection, t);
        sw_table_add_row(table, (double[]){x, moment, stress[SW_FIBER_DECK], stress[SW_FIBER_TOP],
                                           stress[SW_FIBER_BOTTOM], deflection});
    }
}

/* The screed is set high by what the girder has still to drop when the pour over that point starts.
 */
static void add_camber_table(const SwLineGirder *line, SwRole girder, SwResults *results)
{
    static const SwColumn columns[] = {
        NUMBER("x", N_("Position"), "ft", 2),
        NUMBER("point", N_("Span point"), "", 1),
        NUMBER("steel", N_("Steel"), "in", 3),
        NUMBER("forms", N_("Deck forms"), "in", 3),
        NUMBER("concrete", N_("Concrete, all pours"), "in", 3),
        NUMBER("camber", N_("Camber"), "in", 3),
        NUMBER("screed", N_("Screed allowance"), "in", 3),
    };
    const SwGirderLayout *layout = line->layout;
    SwTable *table =
        add_girder_table(results, girder, "camber", _("deflections, camber and screed allowance"),
                         columns, G_N_ELEMENTS(columns));
    for (guint i = 0; i <= 10 * layout->spans.n; i++) {
        double x = division_point(layout, 10, i);
        guint index = sw_girder_layout_find_cell(layout, x);
        const SwCell *cell = &layout->cells.at[index];
        double t = x - cell->from;
        double steel = sw_quartic_at(&line->cells[index].steel_deflection, t),
               forms = sw_quartic_at(&line->cells[index].forms_deflection, t);
        double concrete = sw_quartic_at(
            &sw_line_girder_locked(line, layout->pours.n)[index].concrete_deflection, t);
        double screed =
            cell->pour == SW_NO_POUR
                ? NAN
                : sw_quartic_at(&sw_line_girder_locked(line, cell->pour)[index].concrete_deflection,
                                t) -
                      concrete;
        sw_table_add_row(table, (double[]){x, 1 + i / 10.0, steel, forms, concrete,
                                           -(steel + forms + concrete), screed});
    }
}

static void add_pour_summary(const SwLineGirder *line, SwRole girder, SwResults *results)
{
    static const SwColumn columns[] = {
        NUMBER("pour", N_("Pour"), "", 0),    NUMBER("from", N_("From"), "ft", 2),
        NUMBER("to", N_("To"), "ft", 2),      NUMBER("down", N_("Lowest"), "in", 3),
        NUMBER("down-at", N_("At"), "ft", 1), NUMBER("up", N_("Highest"), "in", 3),
        NUMBER("up-at", N_("At"), "ft", 1),
    };
    const SwGirderLayout *layout = line->layout;
    SwTable *table = add_girder_table(results, girder, "deflections",
                                      _("deflection from concrete after each pour"), columns,
                                      G_N_ELEMENTS(columns));
    for (guint pour = 0; pour < layout->pours.n; pour++) {
        SwExtreme peaks[2] = {{0, 0}, {0, 0}};
        for (guint i = 0; i < 2 * layout->cells.n; i++) {
            const SwCell *cell = &layout->cells.at[i / 2];
            SwQuartic curve = {{0}};
            sw_quartic_add(&curve, i % 2 ? 1 : -1,
                           &sw_line_girder_locked(line, pour + 1)[i / 2].concrete_deflection);
            SwExtreme peak = sw_quartic_peak(&curve, 0, cell->to - cell->from);
            if (peak.value > peaks[i % 2].value + 1e-9)
                peaks[i % 2] = (SwExtreme){peak.value, cell->from + peak.at};
        }
        const SwPour *extent = &layout->pours.at[pour];
        sw_table_add_row(table, (double[]){pour + 1, extent->from, extent->to, -peaks[0].value,
                                           peaks[0].at, peaks[1].value, peaks[1].at});
    }
}

static void add_reactions(const SwBridgeAnalysis *analysis, SwRole girder, SwResults *results)
{
    static const SwColumn columns[] = {
        NUMBER("x", N_("Support at"), "ft", 2),
        NUMBER("steel", N_("Steel"), "kip", 2),
        NUMBER("forms", N_("Deck forms"), "kip", 2),
        NUMBER("construction-dead", N_("CDL"), "kip", 2),
        NUMBER("concrete", N_("Concrete, all pours"), "kip", 2),
        NUMBER("least", N_("Least total after a pour"), "kip", 2),
        NUMBER("total", N_("Final total"), "kip", 2),
        {"uplift", N_("Uplift ratio"), "", 3, SW_COLUMN_RATIO},
    };
    const SwLineGirder *line = analysis->girders[girder];
    const SwGirderLayout *layout = analysis->layout;
    SwTable *table =
        add_girder_table(results, girder, "reactions", _("unfactored reactions, upward positive"),
                         columns, G_N_ELEMENTS(columns));
    for (guint support = 0; support <= layout->spans.n; support++) {
        double steel = sw_line_girder_reactions(line, SW_REACTION_STEEL)[support],
               forms = sw_line_girder_reactions(line, SW_REACTION_FORMS)[support];
        double cdl = sw_line_girder_reactions(line, SW_REACTION_CDL)[support], concrete = 0,
               least = INFINITY;
        for (guint pour = 0; pour < layout->pours.n; pour++) {
            concrete += sw_line_girder_reactions(line, SW_REACTION_POURS + pour)[support];
            least = sw_min(least, concrete);
        }
        double erected = steel + forms + cdl;
        sw_table_add_row(table,
                         (double[]){sw_girder_layout_support(layout, support), steel, forms, cdl,
                                    concrete, erected + least, erected + concrete,
                                    analysis->worst[girder][SW_CHECK_UPLIFT].at[support].rank});
    }
}

static void add_panel_table(const SwBridgeAnalysis *analysis, SwRole girder, SwResults *results)
{
    const SwCheckType *others[] = {&sw_shear_check, &sw_deck_tension_check, &sw_coping_drop_check};
    const SwGirderLayout *layout = analysis->layout;
    guint n_checks = girder == SW_EXTERIOR ? SW_CHECK_COPING_DROP + 1 : SW_CHECK_COPING_DROP;
    SwColumn columns[3 + SW_N_PANEL_CHECKS] = {NUMBER("panel", N_("Panel"), "", 0),
                                               NUMBER("from", N_("From"), "ft", 2),
                                               NUMBER("to", N_("To"), "ft", 2)};
    for (guint i = 0; i < n_checks; i++) {
        const SwCheckType *type =
            i < SW_N_FLANGE_CHECKS ? &sw_flange_checks[i] : others[i - SW_N_FLANGE_CHECKS];
        columns[3 + i] = (SwColumn){type->name, type->title, "", 3, SW_COLUMN_RATIO};
    }
    SwTable *table = add_girder_table(results, girder, "panels", _("worst ratios of each panel"),
                                      columns, 3 + n_checks);
    for (guint panel = 0; panel < layout->panels.n; panel++) {
        double row[G_N_ELEMENTS(columns)] = {panel + 1, layout->panels.at[panel].from,
                                             layout->panels.at[panel].to};
        for (guint i = 0; i < n_checks; i++)
            row[3 + i] = sw_rank_to_ratio(analysis->worst[girder][i].at[panel].rank);
        sw_table_add_row(table, row);
    }
}

static void add_sections(const SwBridgeAnalysis *analysis, SwResults *results)
{
    const SwGirderLayout *layout = analysis->layout;
    for (guint i = 0; i < layout->framing->sections.n; i++) {
        g_autofree char *name = sw_steel_section_dup_name(&layout->framing->sections.at[i]);
        g_autofree char *title = g_strdup_printf(_("Section %s"), name);
        SwSheet *sheet =
            sw_results_add_working(results, "section", sw_format_printf("%u", i + 1).text, title);
        SwSection section = layout->framing->sections.at[i].geometry;
        sw_section_compute(&section, sheet);
        for (SwRole girder = sw_bridge_analysis_first_girder(analysis); girder < SW_N_ROLES;
             girder++) {
            sw_sheet_heading(sheet, girder == SW_INTERIOR ? N_("With the interior girder’s slab")
                                                          : N_("With the exterior girder’s slab"));
            sw_composite_compute(&section, &analysis->girders[girder]->slab, sheet);
        }
    }
}

static void add_combinations(const SwRules *rules, const SwWind *wind, SwResults *results)
{
    static const SwColumn columns[] = {
        NUMBER("combination", N_("Combination"), "", 0),
        NUMBER("dc", N_("DC"), "", 2),
        NUMBER("cdl", N_("CDL"), "", 2),
        NUMBER("cll", N_("CLL"), "", 2),
        NUMBER("ws", N_("WS"), "", 2),
    };
    SwTable *table = sw_results_add_table(results, NULL, "combinations", _("Load factors"), columns,
                                          G_N_ELEMENTS(columns));
    for (const SwCombination *each = rules->combinations;
         each < rules->combinations + sw_rules_count_combinations(rules); each++)
        sw_table_add_named_row(
            table, each->name, _(each->label),
            (double[]){0, each->dc, each->cdl, each->cll, sw_wind_factor(wind, each, NULL)});
}

void sw_bridge_tabulate(const SwBridgeAnalysis *analysis, SwResults *results)
{
    add_sections(analysis, results);
    add_combinations(analysis->rules, &analysis->layout->input->wind, results);
    for (SwRole girder = sw_bridge_analysis_first_girder(analysis); girder < SW_N_ROLES; girder++) {
        const SwLineGirder *line = analysis->girders[girder];
        add_loads(analysis, girder, results);
        add_panel_table(analysis, girder, results);
        add_pour_summary(line, girder, results);
        add_reactions(analysis, girder, results);
        add_camber_table(line, girder, results);
        for (guint pour = 1; pour <= analysis->layout->pours.n; pour++)
            add_pour_table(line, girder, pour, results);
    }
}
