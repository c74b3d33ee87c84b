#include "items/steel-bridge/results/sw-bridge-tables.h"

#include "items/steel-bridge/checks/line/sw-line-survey.h"

#define NUMBER(name, label, unit, decimals)           \
    {                                                 \
        name, label, unit, decimals, SW_COLUMN_NUMBER \
    }

static SwTable *add_girder_table(SwResults *results, SwRole role, const char *name,
                                 const char *what, const SwColumn *columns, guint n)
{
    g_autofree char *title = g_strdup_printf(_("%s: %s"), _(sw_role_choices[role].label), what);
    return sw_results_add_table(results, sw_role_choices[role].name, name, title, columns, n);
}

/* The index-th of the points that cut each span into `parts`. */
static double division_point(const SwGirderLayout *layout, guint parts, guint index)
{
    if (index == parts * layout->spans.n)
        return layout->length;
    const SwStretch *span = &layout->spans.at[index / parts];
    return span->from + sw_stretch_length(span) * (index % parts) / parts;
}

static void add_loads(const SwCheckedGirder *girder, SwRole role, SwResults *results)
{
    g_autofree char *title =
        g_strdup_printf(_("%s: vertical loads"), _(sw_role_choices[role].label));
    g_autofree char *prefix = g_strconcat(sw_role_choices[role].name, ".load", NULL);
    SwVerticalLoads w = sw_girder_layout_get_loads(
        girder->layout,
        sw_results_add_working(results, "loads", sw_role_choices[role].name, title));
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
        if (role == SW_EXTERIOR || loads[i].interior)
            sw_results_add_value(results, prefix, loads[i].name, loads[i].label, loads[i].load,
                                 "lb/ft");
}

static void add_pour_table(const SwLineGirder *line, SwRole role, guint pour, SwResults *results)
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
    SwTable *table = add_girder_table(results, role, sw_format_printf("pour.%u", pour).text,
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
static void add_camber_table(const SwLineGirder *line, SwRole role, SwResults *results)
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
        add_girder_table(results, role, "camber", _("deflections, camber and screed allowance"),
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
                                           sw_line_girder_find_camber(line, x), screed});
    }
}

static void add_pour_summary(const SwLineGirder *line, SwRole role, SwResults *results)
{
    static const SwColumn columns[] = {
        NUMBER("pour", N_("Pour"), "", 0),    NUMBER("from", N_("From"), "ft", 2),
        NUMBER("to", N_("To"), "ft", 2),      NUMBER("down", N_("Lowest"), "in", 3),
        NUMBER("down-at", N_("At"), "ft", 1), NUMBER("up", N_("Highest"), "in", 3),
        NUMBER("up-at", N_("At"), "ft", 1),
    };
    const SwGirderLayout *layout = line->layout;
    SwTable *table = add_girder_table(results, role, "deflections",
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

static void add_reactions(const SwCheckedGirder *girder, SwRole role, SwResults *results)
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
    const SwLineGirder *line = girder->line;
    const SwGirderLayout *layout = girder->layout;
    SwTable *table =
        add_girder_table(results, role, "reactions", _("unfactored reactions, upward positive"),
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
        sw_table_add_row(table, (double[]){sw_girder_layout_support(layout, support), steel, forms,
                                           cdl, concrete, erected + least, erected + concrete,
                                           girder->worst[SW_CHECK_UPLIFT].at[support].rank});
    }
}

static void add_panel_table(const SwCheckedGirder *girder, SwRole role, SwResults *results)
{
    const SwCheckType *others[] = {&sw_shear_check, &sw_deck_tension_check, &sw_coping_drop_check};
    const SwGirderLayout *layout = girder->layout;
    guint n_checks = role == SW_EXTERIOR ? SW_CHECK_COPING_DROP + 1 : SW_CHECK_COPING_DROP;
    SwColumn columns[3 + SW_N_PANEL_CHECKS] = {NUMBER("panel", N_("Panel"), "", 0),
                                               NUMBER("from", N_("From"), "ft", 2),
                                               NUMBER("to", N_("To"), "ft", 2)};
    for (guint i = 0; i < n_checks; i++) {
        const SwCheckType *type =
            i < SW_N_FLANGE_CHECKS ? &sw_flange_checks[i] : others[i - SW_N_FLANGE_CHECKS];
        columns[3 + i] = (SwColumn){type->name, type->title, "", 3, SW_COLUMN_RATIO};
    }
    SwTable *table = add_girder_table(results, role, "panels", _("worst ratios of each panel"),
                                      columns, 3 + n_checks);
    for (guint panel = 0; panel < layout->panels.n; panel++) {
        double row[G_N_ELEMENTS(columns)] = {panel + 1, layout->panels.at[panel].from,
                                             layout->panels.at[panel].to};
        for (guint i = 0; i < n_checks; i++)
            row[3 + i] = sw_rank_to_ratio(girder->worst[i].at[panel].rank);
        sw_table_add_row(table, row);
    }
}

/* Whether a girder is the first of its role that has a section under a slab of its width. */
static gboolean is_first_with(const SwBridgeAnalysis *analysis, guint girder,
                              const SwSteelSection *section)
{
    const SwLineGirder *own = analysis->checked[girder]->line;
    for (guint i = 0; i <= girder; i++) {
        const SwLineGirder *line = analysis->checked[i]->line;
        if (line->layout->role != own->layout->role || line->slab.width != own->slab.width)
            continue;
        for (guint k = 0; k < line->layout->sections.n; k++)
            if (line->layout->sections.at[k] == section)
                return i == girder;
    }
    return FALSE;
}

static void add_section(const SwBridgeAnalysis *analysis, guint index, SwResults *results)
{
    static const char *const headings[SW_N_ROLES] = {N_("With the interior girder’s slab"),
                                                     N_("With the exterior girder’s slab")};
    const SwSteelSection *steel = &analysis->framing->sections.at[index];
    g_autofree char *name = sw_steel_section_dup_name(steel);
    g_autofree char *title = g_strdup_printf(_("Section %s"), name);
    SwSheet *sheet =
        sw_results_add_working(results, "section", sw_format_printf("%u", index + 1).text, title);
    SwSection section = steel->geometry;
    sw_section_compute(&section, sheet);
    for (SwRole role = 0; role < SW_N_ROLES; role++) {
        for (guint i = 0; i < analysis->framing->girders.n; i++) {
            if (analysis->framing->girders.at[i].role == role &&
                is_first_with(analysis, i, steel)) {
                sw_sheet_heading(sheet, headings[role]);
                sw_composite_compute(&section, &analysis->checked[i]->line->slab, sheet);
            }
        }
    }
}

static void add_girder_ratios(const SwBridgeAnalysis *analysis, SwResults *results)
{
    SwColumn columns[1 + SW_N_FLANGE_CHECKS] = {NUMBER("girder", N_("Girder"), "", 0)};
    for (int i = 0; i < SW_N_FLANGE_CHECKS; i++)
        columns[1 + i] =
            (SwColumn){sw_flange_checks[i].name, sw_flange_checks[i].title, "", 3, SW_COLUMN_RATIO};
    SwTable *table = sw_results_add_table(results, NULL, "girders",
                                          _("Worst ratios of each girder, on its own panels"),
                                          columns, G_N_ELEMENTS(columns));
    for (guint girder = 0; girder < analysis->framing->girders.n; girder++) {
        double row[G_N_ELEMENTS(columns)] = {girder + 1};
        for (int i = 0; i < SW_N_FLANGE_CHECKS; i++) {
            const SwWorst *worst = sw_worst_list_find(&analysis->checked[girder]->worst[i]);
            row[1 + i] = worst ? sw_rank_to_ratio(worst->rank) : NAN;
        }
        sw_table_add_row(table, row);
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
    for (guint i = 0; i < analysis->framing->sections.n; i++)
        add_section(analysis, i, results);
    add_combinations(analysis->rules, &analysis->framing->input->wind, results);
    if (sw_framing_has_unlike_line_girders(analysis->framing))
        add_girder_ratios(analysis, results);
}

void sw_girder_tabulate(const SwCheckedGirder *girder, SwResults *results)
{
    SwRole role = girder->layout->role;
    add_loads(girder, role, results);
    add_panel_table(girder, role, results);
    add_pour_summary(girder->line, role, results);
    add_reactions(girder, role, results);
    add_camber_table(girder->line, role, results);
    for (guint pour = 1; pour <= girder->layout->pours.n; pour++)
        add_pour_table(girder->line, role, pour, results);
}
