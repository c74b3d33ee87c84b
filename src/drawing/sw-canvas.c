#include "drawing/sw-canvas.h"

#include "core/sw-check.h"

#define FONT_SIZE 13
#define SMALL_FONT_SIZE 11.5

/* On paper the fills are told apart by their darkness too, for copies in black and white. */
static const guint32 palettes[][SW_N_INKS] = {
    [SW_THEME_PAPER] = {0x000000, 0x505050, 0xd4d4d4, 0xffffff, 0x8a939e, 0xf0f0ee, 0xc8d4e2,
                        0xe4dccb, 0x123f7a, 0x7a4300, 0xe1e6ed, 0xb00020, 0x14602e, 0x6b3f00,
                        0xededed, 0xd6d6d6, 0xbcbcbc, 0xe28f8f},
    [SW_THEME_LIGHT] = {0x24292f, 0x68707a, 0xe1e3e6, 0xffffff, 0x8d9aab, 0xefeeea, 0xbcd7f7,
                        0xead9b8, 0x1a65c4, 0xb85c00, 0xe3ecf8, 0xc01c28, 0x1a7f45, 0x8f6400,
                        0xe3f4e8, 0xbfe6cb, 0xfbe7a6, 0xf6b9b9},
    [SW_THEME_DARK] = {0xe4e6e9, 0x9fa6b0, 0x383b40, 0x1e1e1e, 0x66758a, 0x3a3a38, 0x2c4f7c,
                       0x5e5038, 0x7db2f2, 0xffb05c, 0x28354a, 0xff8578, 0x7ee0a3, 0xf8e45c,
                       0x22352a, 0x27543a, 0x66541a, 0x7d2b2b},
};

void sw_canvas_init(SwCanvas *canvas, cairo_t *cr, PangoContext *context, SwTheme theme,
                    double width, double height)
{
    *canvas = (SwCanvas){.cr = cr,
                         .layout = pango_layout_new(context),
                         .theme = theme,
                         .width = width,
                         .height = height,
                         .labels = g_array_new(FALSE, FALSE, sizeof(SwRect)),
                         .spots = g_array_new(FALSE, FALSE, sizeof(SwSpot)),
                         .magnets = g_array_new(FALSE, FALSE, sizeof(SwMagnet))};
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
}

void sw_canvas_clear(SwCanvas *canvas)
{
    g_clear_object(&canvas->layout);
    g_clear_pointer(&canvas->labels, g_array_unref);
    g_clear_pointer(&canvas->spots, g_array_unref);
    g_clear_pointer(&canvas->magnets, g_array_unref);
}

void sw_set_ink(cairo_t *cr, SwTheme theme, SwInk ink)
{
    guint32 rgb = palettes[theme][ink];
    cairo_set_source_rgb(cr, (rgb >> 16) / 255.0, ((rgb >> 8) & 0xff) / 255.0,
                         (rgb & 0xff) / 255.0);
}

SwInk sw_ratio_ink(double ratio)
{
    if (isnan(ratio))
        return SW_INK_GROUND;
    if (sw_status_of_ratio(ratio) == SW_STATUS_FAIL)
        return SW_INK_FAIL_FILL;
    if (ratio > 0.85)
        return SW_INK_HIGH_FILL;
    return ratio > 0.5 ? SW_INK_MID_FILL : SW_INK_LOW_FILL;
}

void sw_canvas_stroke(SwCanvas *canvas, SwInk ink, SwPen pen)
{
    static const struct {
        double width, dashes[4];
        int n_dashes;
    } pens[] = {{0.7, {0}, 0},    {1.2, {0}, 0},           {2, {0}, 0},         {1, {5, 3}, 2},
                {1.8, {6, 3}, 2}, {0.7, {12, 3, 2, 3}, 4}, {1.5, {1.5, 2.5}, 2}};
    sw_set_ink(canvas->cr, canvas->theme, ink);
    cairo_set_line_width(canvas->cr, pens[pen].width);
    cairo_set_dash(canvas->cr, pens[pen].dashes, pens[pen].n_dashes, 0);
    cairo_stroke(canvas->cr);
}

void sw_canvas_fill(SwCanvas *canvas, SwInk ink)
{
    sw_set_ink(canvas->cr, canvas->theme, ink);
    cairo_fill(canvas->cr);
}

void sw_canvas_shape(SwCanvas *canvas, SwInk fill, SwInk outline, SwPen pen)
{
    sw_set_ink(canvas->cr, canvas->theme, fill);
    cairo_fill_preserve(canvas->cr);
    sw_canvas_stroke(canvas, outline, pen);
}

/* Clips to the path, and returns the part of its extent that can be seen. Restore afterwards. */
static SwRect clip_to_path(cairo_t *cr)
{
    double x0 = 0, y0 = 0, x1 = 0, y1 = 0;
    cairo_save(cr);
    cairo_clip(cr);
    cairo_clip_extents(cr, &x0, &y0, &x1, &y1);
    return (SwRect){x0, y0, x1 - x0, y1 - y0};
}

/* The same scatter each time, so that a drawing does not shimmer and a sheet's bytes repeat. */
static double scatter(int column, int row, guint salt)
{
    guint hash =
        ((guint)column * 73856093U ^ (guint)row * 19349663U ^ salt * 83492791U) * 2654435761U;
    return (hash >> 16 & 0xff) / 255.0;
}

void sw_canvas_concrete(SwCanvas *canvas, SwInk fill)
{
    const double pitch = 11;
    cairo_t *cr = canvas->cr;
    cairo_path_t *outline = cairo_copy_path(cr);
    sw_set_ink(cr, canvas->theme, fill);
    cairo_fill_preserve(cr);
    SwRect area = clip_to_path(cr);
    for (int row = 0; row * pitch < area.height; row++) {
        for (int column = 0; column * pitch < area.width; column++) {
            double x = area.x + (column + scatter(column, row, 1)) * pitch,
                   y = area.y + (row + scatter(column, row, 2)) * pitch;
            double size = scatter(column, row, 3) < 0.16 ? 2.2 : 0.45;
            cairo_move_to(cr, x - size, y + size * 0.7);
            cairo_line_to(cr, x + size, y + size * 0.4);
            cairo_line_to(cr, x, y - size);
            cairo_close_path(cr);
        }
    }
    sw_canvas_stroke(canvas, SW_INK_SOFT, SW_PEN_THIN);
    cairo_restore(cr);
    cairo_append_path(cr, outline);
    cairo_path_destroy(outline);
    sw_canvas_stroke(canvas, SW_INK_LINE, SW_PEN_MEDIUM);
}

void sw_canvas_hatch(SwCanvas *canvas, SwInk ink)
{
    const double pitch = 7;
    SwRect area = clip_to_path(canvas->cr);
    for (int i = 0; i * pitch < area.width + area.height; i++) {
        cairo_move_to(canvas->cr, area.x + i * pitch, area.y);
        cairo_rel_line_to(canvas->cr, -area.height, area.height);
    }
    sw_canvas_stroke(canvas, ink, SW_PEN_THIN);
    cairo_restore(canvas->cr);
}

void sw_canvas_line(SwCanvas *canvas, double x0, double y0, double x1, double y1, SwInk ink,
                    SwPen pen)
{
    cairo_move_to(canvas->cr, x0, y0);
    cairo_line_to(canvas->cr, x1, y1);
    sw_canvas_stroke(canvas, ink, pen);
}

void sw_canvas_arrow(SwCanvas *canvas, double x0, double y0, double x1, double y1, SwInk ink,
                     SwPen pen)
{
    double length = hypot(x1 - x0, y1 - y0), head = pen == SW_PEN_THIN ? 7 : 10,
           half = pen == SW_PEN_THIN ? 2 : 3.5;
    if (length == 0)
        return;
    double ux = (x1 - x0) / length, uy = (y1 - y0) / length;
    if (length > head)
        sw_canvas_line(canvas, x0, y0, x1 - head * ux, y1 - head * uy, ink, pen);
    cairo_move_to(canvas->cr, x1, y1);
    cairo_line_to(canvas->cr, x1 - head * ux - half * uy, y1 - head * uy + half * ux);
    cairo_line_to(canvas->cr, x1 - head * ux + half * uy, y1 - head * uy - half * ux);
    sw_canvas_fill(canvas, ink);
}

static SwRect lay_out(SwCanvas *canvas, int flags, const char *text)
{
    g_autoptr(PangoFontDescription) font = pango_font_description_new();
    PangoRectangle extent;
    PangoAlignment alignment = flags & SW_LABEL_RIGHT ? PANGO_ALIGN_RIGHT : PANGO_ALIGN_CENTER;
    pango_font_description_set_absolute_size(
        font, (flags & SW_LABEL_SMALL ? SMALL_FONT_SIZE : FONT_SIZE) * PANGO_SCALE);
    pango_font_description_set_weight(font, flags & SW_LABEL_BOLD ? PANGO_WEIGHT_BOLD
                                                                  : PANGO_WEIGHT_NORMAL);
    pango_layout_set_font_description(canvas->layout, font);
    pango_layout_set_alignment(canvas->layout,
                               flags & SW_LABEL_LEFT ? PANGO_ALIGN_LEFT : alignment);
    pango_layout_set_text(canvas->layout, text, -1);
    pango_layout_get_extents(canvas->layout, NULL, &extent);
    return (SwRect){0, 0, pango_units_to_double(extent.width),
                    pango_units_to_double(extent.height)};
}

double sw_canvas_measure(SwCanvas *canvas, int flags, const char *text)
{
    return lay_out(canvas, flags, text).width;
}

/* A line of text has spare height, so labels may share a little of it. */
static gboolean is_clear(const SwCanvas *canvas, SwRect area, double gap)
{
    for (guint i = 0; i < canvas->labels->len; i++) {
        SwRect other = g_array_index(canvas->labels, SwRect, i);
        if (area.x < other.x + other.width + gap && other.x < area.x + area.width + gap &&
            area.y + 3 < other.y + other.height && other.y + 3 < area.y + area.height)
            return FALSE;
    }
    return area.x >= 0 && area.y >= -2 && area.x + area.width <= canvas->width &&
           area.y + area.height <= canvas->height + 2;
}

static double share_before(int flags, int start, int end)
{
    if (flags & start)
        return 0;
    return flags & end ? 1 : 0.5;
}

SwRect sw_canvas_label(SwCanvas *canvas, double x, double y, int flags, SwInk ink, const char *text)
{
    gboolean optional = (flags & SW_LABEL_OPTIONAL) != 0;
    if (optional && (x < 0 || x > canvas->width))
        return (SwRect){0};
    SwRect area = lay_out(canvas, flags, text);
    area.x = sw_clamp(x - area.width * share_before(flags, SW_LABEL_LEFT, SW_LABEL_RIGHT), 2,
                      canvas->width - area.width - 2);
    area.y = y - area.height * share_before(flags, SW_LABEL_TOP, SW_LABEL_BOTTOM);
    if (!is_clear(canvas, area, optional ? 3 : 0)) {
        if (optional)
            return (SwRect){0};
        canvas->collisions++;
    }
    if (flags & SW_LABEL_BACKED) {
        cairo_rectangle(canvas->cr, area.x - 2, area.y + 1, area.width + 4, area.height - 2);
        sw_canvas_fill(canvas, SW_INK_GROUND);
    }
    sw_set_ink(canvas->cr, canvas->theme, ink);
    cairo_move_to(canvas->cr, area.x, area.y);
    pango_cairo_show_layout(canvas->cr, canvas->layout);
    cairo_new_path(canvas->cr);
    sw_canvas_reserve(canvas, area);
    return area;
}

SwRect sw_canvas_edit(SwCanvas *canvas, double x, double y, int flags, const char *text,
                      SwSpot spot)
{
    gboolean editable = spot.members[0] || spot.element;
    SwRect area = sw_canvas_label(
        canvas, x, y, flags,
        editable && canvas->theme != SW_THEME_PAPER ? SW_INK_ACCENT : SW_INK_LINE, text);
    spot.kind = SW_SPOT_EDIT;
    spot.area = (SwRect){area.x - 3, area.y - 1, area.width + 6, area.height + 2};
    if (editable && area.width > 0)
        sw_canvas_add_spot(canvas, spot);
    return area;
}

SwRect sw_canvas_input(SwCanvas *canvas, double x, double y, int flags, const char *text,
                       gconstpointer member)
{
    return sw_canvas_edit(canvas, x, y, flags, text, (SwSpot){.members = {member}});
}

void sw_canvas_reserve(SwCanvas *canvas, SwRect area)
{
    g_array_append_val(canvas->labels, area);
}

void sw_canvas_add_spot(SwCanvas *canvas, SwSpot spot)
{
    g_array_append_val(canvas->spots, spot);
}

void sw_canvas_add_magnet(SwCanvas *canvas, guint girder, double position)
{
    SwMagnet magnet = {.position = position, .girder = girder};
    g_array_append_val(canvas->magnets, magnet);
}
