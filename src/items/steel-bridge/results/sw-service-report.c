#include "items/steel-bridge/results/sw-service-report.h"

#include "items/steel-girder/sw-service-results.h"

static SwTable *add_table(SwResults *results, const SwService *service, const char *name,
                          const char *subject, const SwColumn *columns, guint n)
{
    g_autofree char *title =
        g_strdup_printf(_("%s: %s"), _(sw_role_choices[service->layout->role].label), subject);
    return sw_results_add_table(results, sw_service_prefix(service).text, name, title, columns, n);
}

static SwTable *add_effects_table(SwResults *results, const SwService *service, SwEffectKind kind)
{
    static const char *const names[][2] = {{"moments", N_("moments in service")},
                                           {"shears", N_("shears in service")},
                                           {"reactions", N_("reactions in service")}};
    static const char *const headings[][2] = {{"x", N_("At")},
                                              {"dc1", N_("DC1")},
                                              {"dc2", N_("DC2")},
                                              {"dw", N_("DW")},
                                              {"live-positive", N_("Live +")},
                                              {"live-negative", N_("Live −")},
                                              {"fatigue-positive", N_("Fatigue +")},
                                              {"fatigue-negative", N_("Fatigue −")},
                                              {"strength-positive", N_("Strength I, largest")},
                                              {"strength-negative", N_("Strength I, least")}};
    SwColumn columns[G_N_ELEMENTS(headings)];
    for (size_t i = 0; i < G_N_ELEMENTS(headings); i++)
        columns[i] =
            (SwColumn){headings[i][0], headings[i][1], kind == SW_OF_MOMENT ? "kip-ft" : "kip",
                       kind == SW_OF_MOMENT ? 0 : 1, SW_COLUMN_NUMBER};
    columns[0].unit = "ft";
    columns[0].decimals = 1;
    return add_table(results, service, names[kind][0], _(names[kind][1]), columns,
                     G_N_ELEMENTS(columns));
}

static double strength(const SwLoadEffects *effects, SwSense sense)
{
    return sw_factor_effects(effects, SW_OF_MOMENT, SW_STRENGTH_I, sense, NULL).total;
}

static void add_effects(SwTable *table, double x, const SwLoadEffects *effects)
{
    sw_table_add_row(table,
                     (double[]){x, effects->dc1, effects->dc2, effects->dw,
                                effects->live[SW_POSITIVE], effects->live[SW_NEGATIVE],
                                effects->fatigue[SW_POSITIVE], effects->fatigue[SW_NEGATIVE],
                                strength(effects, SW_POSITIVE), strength(effects, SW_NEGATIVE)});
}

static void tabulate_twentieths(const SwService *service, SwResults *results)
{
    static const SwColumn columns[] = {{"x", N_("At"), "ft", 1, SW_COLUMN_NUMBER},
                                       {"fatigue", N_("For fatigue"), "in", 1, SW_COLUMN_NUMBER},
                                       {"strength", N_("For strength"), "in", 1, SW_COLUMN_NUMBER},
                                       {"pitch", N_("Largest pitch"), "in", 1, SW_COLUMN_NUMBER}};
    SwTable *moments = add_effects_table(results, service, SW_OF_MOMENT),
            *shears = add_effects_table(results, service, SW_OF_SHEAR);
    SwTable *studs = add_table(results, service, "studs", _("pitch of the shear studs"), columns,
                               G_N_ELEMENTS(columns));
    double least = INFINITY;
    for (guint span = 0; span < service->layout->spans.n; span++) {
        const SwStretch *extent = &service->layout->spans.at[span];
        for (guint point = 0; point <= 20; point++) {
            const SwStation *station = sw_service_twentieth(service, span, point);
            double row[4] = {extent->from + sw_stretch_length(extent) * point / 20};
            add_effects(moments, row[0], &station->moment);
            add_effects(shears, row[0], &station->shear);
            row[3] = sw_service_stud_pitch(service, station, row + 1, NULL);
            least = sw_min(least, row[3]);
            if (point % 2 == 0)
                sw_table_add_row(studs, row);
        }
    }
    sw_results_add_value(results, sw_service_prefix(service).text, "studs.pitch",
                         N_("Pitch that serves the whole girder"), least, "in");
}

static void tabulate_reactions(const SwService *service, SwResults *results)
{
    SwTable *table = add_effects_table(results, service, SW_OF_REACTION);
    for (guint support = 0; support <= service->layout->spans.n; support++)
        add_effects(table, sw_girder_layout_support(service->layout, support),
                    &service->reactions[support]);
}

static void tabulate_factors(const SwService *service, SwResults *results)
{
    static const SwFactor order[] = {SW_FACTOR_KG,
                                     SW_FACTOR_MOMENT_ONE,
                                     SW_FACTOR_MOMENT_MULTI,
                                     SW_FACTOR_SHEAR_ONE,
                                     SW_FACTOR_SHEAR_MULTI,
                                     SW_FACTOR_RIGID,
                                     SW_FACTOR_MOMENT,
                                     SW_FACTOR_SHEAR,
                                     SW_FACTOR_FATIGUE_MOMENT,
                                     SW_FACTOR_FATIGUE_SHEAR,
                                     SW_FACTOR_SKEW_MOMENT,
                                     SW_FACTOR_SKEW_SHEAR,
                                     SW_FACTOR_LEVER};
    SwColumn columns[1 + SW_N_FACTORS] = {{"place", N_("Place"), "", 0, SW_COLUMN_NUMBER}};
    const SwDistribution *factors = service->factors;
    guint places = 2 * service->layout->spans.n - 1, outside = 0;
    while (outside < places && isnan(factors[outside].of[SW_FACTOR_LEVER]))
        outside++;
    guint n = outside < places ? SW_N_FACTORS : SW_N_FACTORS - 1;
    for (guint i = 0; i < n; i++)
        columns[1 + i] = sw_factor_columns[order[i]];
    SwTable *table = add_table(results, service, "distribution",
                               _("distribution factors, in lanes"), columns, 1 + n);
    for (guint place = 0; place < places; place++) {
        guint number = (place + 1) / 2 + 1;
        double row[1 + SW_N_FACTORS] = {0};
        for (guint i = 0; i < n; i++)
            row[1 + i] = factors[place].of[order[i]];
        sw_table_add_named_row(
            table, sw_format_printf(place % 2 ? "support-%u" : "span-%u", number).text,
            sw_format_printf(place % 2 ? _("Pier %u") : _("Span %u"), number).text, row);
    }
    SwDistributionCase bridge = sw_service_get_case(service, outside % places);
    sw_report_distribution_range(results, sw_service_prefix(service).text, &bridge);
}

static void work_factors(const SwService *service, SwResults *results)
{
    g_autofree char *title = g_strdup_printf(_("%s: distribution factors of span 1"),
                                             _(sw_role_choices[service->layout->role].label));
    SwSheet *sheet =
        sw_results_add_working(results, sw_service_prefix(service).text, "distribution", title);
    SwDistributionCase bridge = sw_service_get_case(service, 0);
    SwDistribution factors = sw_distribute(&bridge, sheet);
    sw_in_service_override(service->input, service->layout->role, &factors, sheet);
    sw_sheet_prune(sheet, SW_DISTRIBUTION_SYMBOLS);
    sw_warn_of_typed_factors(results, service->input, &bridge);
}

/* A row wherever the section changes. */
static void tabulate_sections(const SwService *service, SwResults *results)
{
    static const SwColumn columns[] = {
        {"x", N_("From"), "ft", 1, SW_COLUMN_NUMBER},
        {"short-centroid", N_("Short-term centroid"), "in", 2, SW_COLUMN_NUMBER},
        {"short-inertia", N_("Short-term inertia"), "in4", 0, SW_COLUMN_NUMBER},
        {"long-centroid", N_("Long-term centroid"), "in", 2, SW_COLUMN_NUMBER},
        {"long-inertia", N_("Long-term inertia"), "in4", 0, SW_COLUMN_NUMBER},
        {"cracked-centroid", N_("Cracked centroid"), "in", 2, SW_COLUMN_NUMBER},
        {"cracked-inertia", N_("Cracked inertia"), "in4", 0, SW_COLUMN_NUMBER}};
    SwTable *table = add_table(results, service, "sections", _("composite sections"), columns,
                               G_N_ELEMENTS(columns));
    const SwCompositeSection *sections = service->sections;
    for (guint i = 0; i < service->layout->cells.n; i++) {
        const SwElastic *on = sections[i].on;
        if (i == 0 || sections[i].steel != sections[i - 1].steel ||
            on[SW_ON_CRACKED].inertia != sections[i - 1].on[SW_ON_CRACKED].inertia)
            sw_table_add_row(table,
                             (double[]){service->layout->cells.at[i].from, on[SW_ON_SHORT].centroid,
                                        on[SW_ON_SHORT].inertia, on[SW_ON_LONG].centroid,
                                        on[SW_ON_LONG].inertia, on[SW_ON_CRACKED].centroid,
                                        on[SW_ON_CRACKED].inertia});
    }
}

/* Spans are longest on one exterior girder or the other. FALSE if they cannot be analyzed. */
static gboolean find_deflections(const SwService *const *girders, SwExtreme *deflections, guint *on)
{
    const SwFraming *framing = girders[0]->layout->framing;
    guint last = framing->girders.n - 1;
    g_autofree SwExtreme *others = g_new0(SwExtreme, framing->plan.spans);
    if (!sw_service_find_deflections(girders, 0, deflections))
        return FALSE;
    if (sw_plan_has_one_skew(&framing->plan))
        return TRUE;
    if (!sw_service_find_deflections(girders, last, others))
        return FALSE;
    for (guint span = 0; span < framing->plan.spans; span++) {
        if (others[span].value / sw_stretch_length(&girders[last]->layout->spans.at[span]) >
            deflections[span].value / sw_stretch_length(&girders[0]->layout->spans.at[span])) {
            deflections[span] = others[span];
            on[span] = last;
        }
    }
    return TRUE;
}

gboolean sw_service_report_deflection(const SwService *const *girders, SwResults *results)
{
    guint spans = girders[0]->layout->spans.n, worst = 0;
    g_autofree SwExtreme *deflections = g_new0(SwExtreme, spans);
    g_autofree guint *on = g_new0(guint, spans);
    if (!find_deflections(girders, deflections, on))
        return FALSE;

    double worst_length = sw_stretch_length(&girders[on[0]]->layout->spans.at[0]);
    for (guint span = 0; span < spans; span++) {
        double length = sw_stretch_length(&girders[on[span]]->layout->spans.at[span]);
        sw_results_add_value(
            results, "in-service.live-deflection", sw_format_printf("span-%u", span + 1).text,
            N_("Deflection from live load and impact"), deflections[span].value, "in");
        if (deflections[span].value / length >
            deflections[worst].value / worst_length * (1 + 1e-9)) {
            worst = span;
            worst_length = length;
        }
    }
    SwCheck *check = sw_results_add_check(results, "in-service", &sw_live_deflection_check);
    check->where = (SwWhere){.x = sw_some(deflections[worst].at),
                             .span = worst + 1,
                             .girder = on[worst] > 0 ? on[worst] + 1 : 0};
    check->place = g_strdup_printf(_("Span %u at %s ft, with every lane loaded"), worst + 1,
                                   sw_format_fixed(check->where.x.value / SW_FOOT, 1).text);
    sw_check_conclude(check, sw_check_live_deflection(girders[0]->input, deflections[worst].value,
                                                      worst_length, check->sheet));
    return TRUE;
}

void sw_service_report_loads(const SwService *service, SwResults *results)
{
    double later[2];
    sw_in_service_get_loads(service->input, &service->layout->cross, later,
                            sw_results_add_working(results, "in-service", "loads",
                                                   _("Dead loads on the composite girder")));
    sw_results_add_value(results, "in-service", "lanes", N_("Design lanes"), service->lanes, "");
}

static void work_later_loads(const SwService *service, SwResults *results)
{
    g_autofree char *title = g_strdup_printf(_("%s: dead loads on the composite girder"),
                                             _(sw_role_choices[service->layout->role].label));
    double loads[2];
    sw_service_find_later_loads(
        service, loads,
        sw_results_add_working(results, sw_service_prefix(service).text, "loads", title));
}

void sw_service_report_girder(const SwService *service, SwResults *results)
{
    SwText prefix = sw_service_prefix(service);
    sw_results_add_value(results, prefix.text, "load.dc1", N_("Components on the steel, mean"),
                         service->dc1, "lb/ft");
    sw_results_add_value(results, prefix.text, "load.dc2", N_("Components on the composite girder"),
                         service->later_loads[0], "lb/ft");
    sw_results_add_value(results, prefix.text, "load.dw", N_("Wearing surface on each girder"),
                         service->later_loads[1], "lb/ft");
    if (service->drawn_deck > 0)
        sw_results_assume(results,
                          _("%s: it is stiffer than the others, so in service it takes its share "
                            "of their stiffness of the deck’s weight, "
                            "which is %s more than its own."),
                          _(sw_role_choices[service->layout->role].label),
                          sw_format_quantity(service->drawn_deck, "plf").text);
    if (service->later_shares.to > service->later_shares.from)
        work_later_loads(service, results);
    work_factors(service, results);
    tabulate_factors(service, results);
    tabulate_sections(service, results);
    tabulate_twentieths(service, results);
    tabulate_reactions(service, results);
    sw_service_add_checks(service, results);
}

static const SwGap phase_gap = {
    .name = "later-phases",
    .title = N_("The closure pour and the finished width"),
    .article = "LRFD 4.6.2.2.1",
    .reason = N_("An edge with the rail on its girder is taken as the closure of a phase. In "
                 "service this unit is checked alone; check the finished width as another bridge, "
                 "or note that there is no other phase."),
    .input = "edge",
};

void sw_service_report_conditions(const SwService *const *girders, SwResults *results)
{
    const SwService *service = girders[0];
    const SwCrossSection *cross = &service->layout->cross;
    gboolean stiffened = FALSE;
    for (int i = 0; i < cross->girders; i++)
        stiffened |= sw_service_is_stiffened(girders[i]);
    sw_report_service_conditions(results, "in-service", service->input, cross->girders,
                                 cross->skew);
    sw_results_add_gap(results, &phase_gap,
                       sw_plan_may_be_phase(&service->layout->framing->plan)
                           ? NULL
                           : N_("Neither edge is the closure of a phase."));
    if (!sw_framing_is_symmetric(service->layout->framing))
        sw_results_assume(results, _("The roadway is centered on the deck."));
    if (!stiffened)
        sw_warn_of_unused(results, &sw_bridge_in_service_element, service->input, "stiffener-*",
                          _("No stiffeners are close enough to stiffen the web."));
    sw_results_assume(results,
                      _("In service, temporary braces are gone, and all of DC1 has gone on "
                        "the bare steel. The deck holds the top flange, and the "
                        "diaphragms take the wind on the bottom flange to the deck."));
}
