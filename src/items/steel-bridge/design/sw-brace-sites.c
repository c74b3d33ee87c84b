#include "items/steel-bridge/design/sw-brace-sites.h"

#include "core/sw-search.h"

#define CLOSEST (4 * SW_FOOT)

/* Braces from two sites that come within this share of the closest spacing make one. */
#define CROWDED 0.75

/* In inches. A brace is placed to the first; it keeps the second from the frames that are there, to
 * leave room for its connections, if it can by moving no more than the third. */
#define ROUNDING 3
#define CLEARANCE 12
#define MOST_NUDGE 18

static double cross_over(const SwFraming *framing, double x, guint from, guint to)
{
    return sw_diaphragm_position(framing->input, &framing->plan,
                                 &(SwDiaphragmInput){.at = x, .on = (int)from + 1}, to);
}

static gboolean lies_on(const SwFraming *framing, guint girder, double x)
{
    return x > -SW_FRAME_REACH && x < framing->girders.at[girder].length + SW_FRAME_REACH;
}

SwSitePanel *sw_brace_sites_find_panel(const SwBraceSites *sites, guint girder, double x)
{
    const SwGirderLayout *layout = &sites->framing->girders.at[girder];
    return &sites->panels[girder][layout->cells.at[sw_girder_layout_find_cell(layout, x)].panel];
}

static guint count_room(const SwBraceSite *site, double spacing)
{
    return (guint)sw_max(0, floor((site->extent.to - site->extent.from) / spacing) - 1);
}

/* That of an earlier girder, or else a new one. */
static guint find_site(SwBraceSites *sites, guint girder, const SwStretch *panel)
{
    const SwFraming *framing = sites->framing;
    SwBraceSite site = {.girder = girder,
                        .extent = {.from = panel->from, .to = panel->to},
                        .across = {.from = cross_over(framing, panel->from, girder, 0),
                                   .to = cross_over(framing, panel->to, girder, 0)}};
    for (guint earlier = 0; earlier < girder; earlier++) {
        double middle = cross_over(framing, (panel->from + panel->to) / 2, girder, earlier);
        guint index = sw_brace_sites_find_panel(sites, earlier, middle)->site;
        const SwInterval *other = &sites->sites.at[index].across;
        if (fabs(other->from - site.across.from) < ROUNDING &&
            fabs(other->to - site.across.to) < ROUNDING)
            return index;
    }
    site.most = count_room(&site, sites->closest);
    sites->sites.at[sites->sites.n] = site;
    return sites->sites.n++;
}

void sw_brace_sites_init(SwBraceSites *sites, const SwFraming *framing)
{
    guint panels = 0;
    SwInterval reach = {.from = 0, .to = 0};
    for (guint girder = 0; girder < framing->girders.n; girder++) {
        const SwGirderLayout *layout = &framing->girders.at[girder];
        panels += layout->panels.n;
        reach.from = sw_min(reach.from, cross_over(framing, 0, girder, 0));
        reach.to = sw_max(reach.to, cross_over(framing, layout->length, girder, 0));
    }
    double room = sw_element_find_child(&sw_bridge_element, "diaphragm")->most + 0.5 -
                  framing->input->diaphragms.n;
    *sites = (SwBraceSites){.framing = framing,
                            .closest = sw_max(CLOSEST, (reach.to - reach.from) / (CROWDED * room)),
                            .sites.at = g_new0(SwBraceSite, panels + 1)};
    for (guint girder = 0; girder < framing->girders.n; girder++) {
        const SwStretches *own = &framing->girders.at[girder].panels;
        sites->panels[girder] = g_new0(SwSitePanel, own->n);
        for (guint i = 0; i < own->n; i++) {
            sites->panels[girder][i].site = find_site(sites, girder, &own->at[i]);
            sites->sites.at[sites->panels[girder][i].site].n_girders++;
        }
    }
}

void sw_brace_sites_clear(SwBraceSites *sites)
{
    g_clear_pointer(&sites->sites.at, g_free);
    for (guint girder = 0; girder < SW_MOST_GIRDERS; girder++)
        g_clear_pointer(&sites->panels[girder], g_free);
}

double *sw_brace_sites_find_ratios(const SwBraceSites *sites)
{
    double *ratios = g_new0(double, sites->sites.n);
    for (guint girder = 0; girder < sites->framing->girders.n; girder++) {
        for (guint i = 0; i < sites->framing->girders.at[girder].panels.n; i++) {
            const SwSitePanel *panel = &sites->panels[girder][i];
            ratios[panel->site] = sw_max(ratios[panel->site], panel->ratio);
        }
    }
    return ratios;
}

static void set_bays(SwTemporaryBrace *brace, SwNumberSet bays, guint n_bays)
{
    brace->bays = bays;
    brace->list[0] = '\0';
    if (bays == sw_number_list_read("all", n_bays)) {
        g_strlcpy(brace->list, "all", sizeof brace->list);
    } else if (bays == sw_number_list_read("outer", n_bays)) {
        g_strlcpy(brace->list, "outer", sizeof brace->list);
    } else {
        for (guint bay = 0; bay < n_bays; bay++)
            if (sw_number_set_has(bays, bay))
                g_strlcat(brace->list,
                          sw_format_printf("%s%u", brace->list[0] ? " " : "", bay + 1).text,
                          sizeof brace->list);
    }
}

static SwNumberSet find_crossed_bays(const SwFraming *framing, guint girder, double x)
{
    SwNumberSet met = 0;
    for (guint other = 0; other < framing->girders.n; other++)
        if (lies_on(framing, other, cross_over(framing, x, girder, other)))
            met |= 1U << other;
    return met & met >> 1;
}

static gboolean touches(SwNumberSet bays, guint girder)
{
    return sw_number_set_has(bays | bays << 1, girder);
}

static gboolean is_clear(const SwFraming *framing, guint girder, double x)
{
    for (guint other = 0; other < framing->girders.n; other++) {
        const SwBraces *braces = &framing->bracing.braces[other];
        double there = cross_over(framing, x, girder, other);
        if (braces->n > 0 && lies_on(framing, other, there) &&
            fabs(braces->at[sw_find_nearest(braces->at, braces->n, sizeof *braces->at, there)].x -
                 there) < CLEARANCE)
            return FALSE;
    }
    return TRUE;
}

/* The nearest position in a site at which a brace reaches another girder; NaN if there is none. A
 * square one reaches none from the acute corner of a skewed bridge. */
static double settle(const SwFraming *framing, const SwBraceSite *site, double wanted)
{
    double reaching = NAN, start = ROUNDING * round(wanted / ROUNDING);
    for (int step = 0; step * ROUNDING < site->extent.to - site->extent.from; step++) {
        for (int sign = 1; sign >= -1; sign -= 2) {
            double x = start + sign * step * ROUNDING;
            if (x <= site->extent.from || x >= site->extent.to ||
                !touches(find_crossed_bays(framing, site->girder, x), site->girder))
                continue;
            if (fabs(x - reaching) > MOST_NUDGE)
                return reaching;
            if (is_clear(framing, site->girder, x))
                return x;
            if (isnan(reaching))
                reaching = x;
        }
    }
    return reaching;
}

/* It sorts by its first member. */
typedef struct {
    double across;
    SwTemporaryBrace brace;
} Placed;

static void place_in_site(const SwFraming *framing, const SwBraceSite *site, GArray *placed)
{
    for (guint k = 1; k <= site->braces; k++) {
        double share = (double)k / (site->braces + 1);
        double x = settle(framing, site,
                          site->extent.from + (site->extent.to - site->extent.from) *
                                                  (share + site->lean * share * (1 - share)));
        if (isnan(x))
            continue;
        Placed one = {.across = cross_over(framing, x, site->girder, 0),
                      .brace = {.at = x, .girder = site->girder}};
        set_bays(&one.brace, find_crossed_bays(framing, site->girder, x), framing->girders.n - 1);
        g_array_append_val(placed, one);
    }
}

static GArray *thin_out(GArray *placed, double spacing)
{
    GArray *braces = g_array_new(FALSE, FALSE, sizeof(SwTemporaryBrace));
    double last = -INFINITY;
    g_array_sort(placed, sw_compare_doubles);
    for (guint i = 0; i < placed->len; i++) {
        const Placed *one = &g_array_index(placed, Placed, i);
        if (one->across - last >= CROWDED * spacing) {
            g_array_append_val(braces, one->brace);
            last = one->across;
        }
    }
    return braces;
}

GArray *sw_brace_sites_place(const SwBraceSites *sites)
{
    g_autoptr(GArray) placed = g_array_new(FALSE, FALSE, sizeof(Placed));
    for (guint i = 0; i < sites->sites.n; i++)
        place_in_site(sites->framing, &sites->sites.at[i], placed);
    return thin_out(placed, sites->closest);
}

GArray *sw_brace_sites_fill(const SwBraceSites *sites, double spacing)
{
    g_autoptr(GArray) placed = g_array_new(FALSE, FALSE, sizeof(Placed));
    for (guint i = 0; i < sites->sites.n; i++) {
        SwBraceSite full = sites->sites.at[i];
        full.braces = count_room(&full, spacing);
        full.lean = 0;
        place_in_site(sites->framing, &full, placed);
    }
    return thin_out(placed, spacing);
}

const SwSitePanel *sw_brace_sites_find_crossed(const SwBraceSites *sites,
                                               const SwTemporaryBrace *brace, guint girder)
{
    double x = cross_over(sites->framing, brace->at, brace->girder, girder);
    return lies_on(sites->framing, girder, x) ? sw_brace_sites_find_panel(sites, girder, x) : NULL;
}

/* Needy girders that are side by side are joined to one another. One that is alone is joined to
 * each neighbor, so that it is not pushed from one side. */
SwTemporaryBrace sw_brace_sites_trim(const SwBraceSites *sites, const SwTemporaryBrace *brace)
{
    const SwFraming *framing = sites->framing;
    SwNumberSet needy = 0;
    for (guint girder = 0; girder < framing->girders.n; girder++) {
        const SwSitePanel *panel = sw_brace_sites_find_crossed(sites, brace, girder);
        if (panel && panel->needy)
            needy |= 1U << girder;
    }
    SwNumberSet alone = needy & ~(needy << 1) & ~(needy >> 1);
    SwNumberSet bays = ((needy & needy >> 1) | alone | alone >> 1) & brace->bays;
    SwTemporaryBrace trimmed = *brace;
    if (bays == 0)
        return trimmed;
    set_bays(&trimmed, bays, framing->girders.n - 1);
    if (!touches(bays, brace->girder)) {
        /* It is measured along a girder that it meets, to the inch. */
        trimmed.girder = (guint)g_bit_nth_lsf(bays, -1);
        trimmed.at = sw_clamp(round(cross_over(framing, brace->at, brace->girder, trimmed.girder)),
                              0, framing->girders.at[trimmed.girder].length);
    }
    return trimmed;
}

SwBridgeInput sw_bridge_input_with_braces(const SwBridgeInput *original, const GArray *braces)
{
    SwBridgeInput input = *original;
    input.diaphragms.at = g_new0(SwDiaphragmInput, original->diaphragms.n + braces->len + 1);
    for (guint i = 0; i < original->diaphragms.n; i++)
        input.diaphragms.at[i] = original->diaphragms.at[i];
    for (guint i = 0; i < braces->len; i++) {
        const SwTemporaryBrace *brace = &g_array_index(braces, SwTemporaryBrace, i);
        input.diaphragms.at[input.diaphragms.n++] =
            (SwDiaphragmInput){.at = brace->at,
                               .on = (int)brace->girder + 1,
                               .temporary = TRUE,
                               .frames = sw_frame_line_in_bays(brace->list)};
    }
    return input;
}
