#include "drawing/sw-dimension.h"

#define OVERSHOOT 4
#define GAP 3
#define LEADER 15
#define OFF_CANVAS 4 /* so that the tick of a link that is cut off does not show */

/* Lengths that differ by less than this, in inches, are written alike. */
#define SAME_LENGTH 0.1

/* Draws with x along the dimension, or with x and y exchanged. */
static void line(SwCanvas *canvas, gboolean vertical, double along0, double across0, double along1,
                 double across1, gboolean arrow)
{
    void (*draw)(SwCanvas *, double, double, double, double, SwInk, SwPen) =
        arrow ? sw_canvas_arrow : sw_canvas_line;
    if (vertical)
        draw(canvas, across0, along0, across1, along1, SW_INK_SOFT, SW_PEN_THIN);
    else
        draw(canvas, along0, across0, along1, across1, SW_INK_SOFT, SW_PEN_THIN);
}

static void draw_extension(SwCanvas *canvas, gboolean vertical, double along, double origin,
                           double at)
{
    double outward = at >= origin ? 1 : -1;
    line(canvas, vertical, along, origin + outward * GAP, along, at + outward * OVERSHOOT, FALSE);
}

static void draw_lines(SwCanvas *canvas, const SwDimension *dimension, gboolean vertical)
{
    double low = sw_min(dimension->from, dimension->to),
           high = sw_max(dimension->from, dimension->to), at = dimension->at;
    gboolean roomy = high - low >= 18;
    draw_extension(canvas, vertical, dimension->from, dimension->origin[0], at);
    draw_extension(canvas, vertical, dimension->to, dimension->origin[1], at);
    line(canvas, vertical, roomy ? (low + high) / 2 : low - 12, at, low, at, TRUE);
    line(canvas, vertical, roomy ? (low + high) / 2 : high + 12, at, high, at, TRUE);
    if (!roomy)
        line(canvas, vertical, low, at, high, at, FALSE);
}

void sw_draw_horizontal_dimension_of(SwCanvas *canvas, SwDimension dimension, SwSpot input)
{
    double low = sw_min(dimension.from, dimension.to), high = sw_max(dimension.from, dimension.to),
           y = dimension.at - 1;
    draw_lines(canvas, &dimension, FALSE);
    if (!dimension.text)
        return;
    if (sw_canvas_measure(canvas, 0, dimension.text) + 4 <= high - low)
        sw_canvas_edit(canvas, (low + high) / 2, y, SW_LABEL_BOTTOM, dimension.text, input);
    else if (dimension.to < dimension.from)
        sw_canvas_edit(canvas, low - 5, y, SW_LABEL_BOTTOM | SW_LABEL_RIGHT, dimension.text, input);
    else
        sw_canvas_edit(canvas, high + 5, y, SW_LABEL_BOTTOM | SW_LABEL_LEFT, dimension.text, input);
}

void sw_draw_horizontal_dimension(SwCanvas *canvas, SwDimension dimension)
{
    sw_draw_horizontal_dimension_of(canvas, dimension, (SwSpot){.members = {dimension.member}});
}

void sw_draw_vertical_dimension(SwCanvas *canvas, SwDimension dimension)
{
    gboolean leftward = dimension.at < dimension.origin[0];
    draw_lines(canvas, &dimension, TRUE);
    if (!dimension.text)
        return;
    sw_canvas_input(canvas, dimension.at + (leftward ? -7 : 7), (dimension.from + dimension.to) / 2,
                    leftward ? SW_LABEL_RIGHT : SW_LABEL_LEFT, dimension.text, dimension.member);
}

/* One link, or a run of equal ones. */
typedef struct {
    double left, right; /* the part that is on the canvas */
    SwText text;
    SwSpot input;
} Entry;

static double place(const SwCanvas *canvas, const SwChain *chain, double position)
{
    return sw_axis_place(&canvas->axis, chain->start + position);
}

/* Moves `next` past the links that it takes. */
static Entry take_entry(SwCanvas *canvas, const SwChain *chain, guint *next)
{
    const SwLink *link = &chain->links[*next];
    double from = *next > 0 ? link[-1].to : 0, length = link->to - from;
    Entry entry = {.text = sw_format_feet_inches(length), .input = link->input};
    guint run = 1;
    if (sw_canvas_measure(canvas, SW_LABEL_SMALL, entry.text.text) + 5 >
        length * sw_axis_scale(&canvas->axis))
        while (*next + run < chain->n &&
               fabs(link[run].to - link[run - 1].to - length) < SAME_LENGTH)
            run++;
    if (link->position)
        entry.input.value = from;
    if (run > 1)
        entry = (Entry){.text = sw_format_printf("%u @ %s", run, entry.text.text)};
    entry.left = sw_max(place(canvas, chain, from), -OFF_CANVAS);
    entry.right = sw_min(place(canvas, chain, link[run - 1].to), canvas->width + OFF_CANVAS);
    *next += run;
    return entry;
}

static gboolean label_in_line(SwCanvas *canvas, const Entry *entry, double y)
{
    for (int flags = 0; flags <= SW_LABEL_SMALL; flags += SW_LABEL_SMALL) {
        double room = entry->right - entry->left - (flags ? 2 : 9);
        if (sw_canvas_measure(canvas, flags, entry->text.text) <= room &&
            sw_canvas_edit(canvas, (entry->left + entry->right) / 2, y - 1,
                           flags | SW_LABEL_BOTTOM | SW_LABEL_OPTIONAL, entry->text.text,
                           entry->input)
                    .width > 0)
            return TRUE;
    }
    return FALSE;
}

static void label_on_leader(SwCanvas *canvas, const Entry *entry, double y)
{
    double middle = (entry->left + entry->right) / 2,
           half = sw_canvas_measure(canvas, SW_LABEL_SMALL, entry->text.text) / 2 + 2;
    const double shifts[] = {0, half, -half};
    for (size_t i = 0; i < G_N_ELEMENTS(shifts); i++) {
        if (sw_canvas_edit(canvas, middle + shifts[i], y - LEADER,
                           SW_LABEL_SMALL | SW_LABEL_BOTTOM | SW_LABEL_OPTIONAL | SW_LABEL_BACKED,
                           entry->text.text, entry->input)
                .width > 0) {
            line(canvas, FALSE, middle, y, middle, y - LEADER - (i > 0 ? 7 : 0), FALSE);
            return;
        }
    }
}

static void draw_tick(SwCanvas *canvas, const SwChain *chain, double x)
{
    draw_extension(canvas, FALSE, x, chain->origin, chain->y);
    sw_canvas_line(canvas, x - 3, chain->y + 3, x + 3, chain->y - 3, SW_INK_LINE, SW_PEN_MEDIUM);
}

void sw_draw_chain(SwCanvas *canvas, SwChain chain)
{
    g_autoptr(GArray) crowded = g_array_new(FALSE, FALSE, sizeof(Entry));
    draw_tick(canvas, &chain, place(canvas, &chain, 0));
    for (guint next = 0; next < chain.n;) {
        Entry entry = take_entry(canvas, &chain, &next);
        if (entry.right <= entry.left)
            continue;
        line(canvas, FALSE, entry.left, chain.y, entry.right, chain.y, FALSE);
        draw_tick(canvas, &chain, entry.right);
        if (!label_in_line(canvas, &entry, chain.y) && entry.left > 0 &&
            entry.right < canvas->width)
            g_array_append_val(crowded, entry);
    }
    for (guint i = 0; i < crowded->len; i++)
        label_on_leader(canvas, &g_array_index(crowded, Entry, i), chain.y);
}

void sw_draw_title(SwCanvas *canvas, double x, double y, const char *title, const char *remark)
{
    g_autofree char *capitals = g_utf8_strup(title, -1);
    SwRect area =
        sw_canvas_label(canvas, x, y, SW_LABEL_TOP | SW_LABEL_BOLD, SW_INK_LINE, capitals);
    double below = area.y + area.height;
    sw_canvas_line(canvas, area.x, below, area.x + area.width, below, SW_INK_LINE, SW_PEN_MEDIUM);
    if (remark)
        sw_canvas_label(canvas, x, below + 2, SW_LABEL_TOP | SW_LABEL_SMALL, SW_INK_SOFT, remark);
}
