/* A drawing surface for screen and paper alike: inks, line weights, and labels that keep clear of
 * one another. Its units are screen pixels; a sheet scales them down. */
#pragma once

#include <pango/pangocairo.h>

#include "core/sw-format.h"

typedef enum { SW_THEME_PAPER, SW_THEME_LIGHT, SW_THEME_DARK } SwTheme;

typedef enum {
    SW_INK_LINE,
    SW_INK_SOFT,
    SW_INK_GRID,
    SW_INK_GROUND,
    SW_INK_STEEL,
    SW_INK_CONCRETE,
    SW_INK_WET,
    SW_INK_TIMBER,
    SW_INK_ACCENT,
    SW_INK_SECOND,
    SW_INK_BAND,
    SW_INK_FAIL,
    SW_INK_PASS,
    SW_INK_OPEN, /* not checked */
    SW_INK_LOW_FILL,
    SW_INK_MID_FILL,
    SW_INK_HIGH_FILL,
    SW_INK_FAIL_FILL,
    SW_N_INKS,
} SwInk;

typedef enum {
    SW_PEN_THIN,
    SW_PEN_MEDIUM,
    SW_PEN_HEAVY,
    SW_PEN_DASHED,
    SW_PEN_HEAVY_DASHED,
    SW_PEN_CENTER,
    SW_PEN_DOTTED,
} SwPen;

/* Which point of a label goes on the given one, and its style. The default is its center. */
typedef enum {
    SW_LABEL_CENTERD = 0,
    SW_LABEL_LEFT = 1 << 0,
    SW_LABEL_RIGHT = 1 << 1,
    SW_LABEL_TOP = 1 << 2,
    SW_LABEL_BOTTOM = 1 << 3,
    SW_LABEL_BOLD = 1 << 4,
    SW_LABEL_SMALL = 1 << 5,
    SW_LABEL_OPTIONAL = 1 << 6, /* left out if it would touch another, or leave the canvas */
    SW_LABEL_BACKED = 1 << 7,   /* blanks out the lines behind it */
} SwLabelFlags;

typedef struct {
    double x, y, width, height;
} SwRect;

/* Maps positions along a bridge onto the canvas. */
typedef struct {
    double left, right, from, to;
} SwAxis;

typedef enum {
    SW_SPOT_EDIT,   /* type a value for members[0], which is measured from `value` */
    SW_SPOT_DRAG,   /* slide `members` along the axis, from `value`, between `least` and `most` */
    SW_SPOT_SELECT, /* show the part numbered `index` */
    SW_SPOT_ADD,    /* add an `element` whose `field` is the position pointed at */
    SW_SPOT_STATE,  /* go to pour `index`, with the machine at `value` */
    SW_SPOT_GIRDER, /* show `girder` */
} SwSpotKind;

/* A part of a drawing that answers the pointer. Members are addresses in the snapshot that was
 * drawn. With none, an input is the `field` of an `element`: of a lone one, or of the bay, support
 * or edge `index`, which the file need not mention yet. */
typedef struct {
    SwSpotKind kind;
    SwRect area;
    gconstpointer members[2];
    double value, least, most;
    guint index;
    const char *element, *field;
    guint girder; /* from 1: the one that its positions are measured along; or 0 */
    guint bay;    /* from 1, if it is one cross-frame of a line or adds one; or 0 */
    double start; /* of SW_SPOT_ADD: where on the axis its girder's positions start */
    gboolean removable;
} SwSpot;

/* A position that a drag snaps to, along a girder that counts as a spot's does. */
typedef struct {
    double position;
    guint girder;
} SwMagnet;

typedef struct {
    cairo_t *cr;
    PangoLayout *layout;
    SwTheme theme;
    double width, height;
    GArray *labels;   /* SwRect */
    GArray *spots;    /* SwSpot; later ones lie on top */
    GArray *magnets;  /* SwMagnet */
    SwAxis axis;      /* all zero if the figure has none */
    guint collisions; /* labels that had to overlap or be cut off */
} SwCanvas;

/* The canvas sets the font size of `context`'s family for itself. */
void sw_canvas_init(SwCanvas *canvas, cairo_t *cr, PangoContext *context, SwTheme theme,
                    double width, double height);
void sw_canvas_clear(SwCanvas *canvas);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SwCanvas, sw_canvas_clear)

void sw_set_ink(cairo_t *cr, SwTheme theme, SwInk ink);

/* These use up the current path. */
void sw_canvas_stroke(SwCanvas *canvas, SwInk ink, SwPen pen);
void sw_canvas_shape(SwCanvas *canvas, SwInk fill, SwInk outline, SwPen pen);
void sw_canvas_fill(SwCanvas *canvas, SwInk ink);
void sw_canvas_concrete(SwCanvas *canvas, SwInk fill);
void sw_canvas_hatch(SwCanvas *canvas, SwInk ink);

void sw_canvas_line(SwCanvas *canvas, double x0, double y0, double x1, double y1, SwInk ink,
                    SwPen pen);

/* The head is at the second point. */
void sw_canvas_arrow(SwCanvas *canvas, double x0, double y0, double x1, double y1, SwInk ink,
                     SwPen pen);

/* Text is never markup. Returns where it went, which has no width if it was left out. */
SwRect sw_canvas_label(SwCanvas *canvas, double x, double y, int flags, SwInk ink,
                       const char *text);
double sw_canvas_measure(SwCanvas *canvas, int flags, const char *text);

/* A label that edits an input when it is clicked; with no member, a plain one. */
SwRect sw_canvas_input(SwCanvas *canvas, double x, double y, int flags, const char *text,
                       gconstpointer member);

/* The same for any input that a spot can name; its area is filled in. */
SwRect sw_canvas_edit(SwCanvas *canvas, double x, double y, int flags, const char *text,
                      SwSpot spot);

/* Keeps optional labels out of an area. */
void sw_canvas_reserve(SwCanvas *canvas, SwRect area);
void sw_canvas_add_spot(SwCanvas *canvas, SwSpot spot);
void sw_canvas_add_magnet(SwCanvas *canvas, guint girder, double position);

/* The fill that stands for a ratio. */
SwInk sw_ratio_ink(double ratio);

static inline gboolean sw_rect_holds(SwRect rect, double x, double y)
{
    return x >= rect.x && x <= rect.x + rect.width && y >= rect.y && y <= rect.y + rect.height;
}

static inline double sw_axis_scale(const SwAxis *axis)
{
    return (axis->right - axis->left) / (axis->to - axis->from);
}

static inline double sw_axis_place(const SwAxis *axis, double position)
{
    return axis->left + (position - axis->from) * sw_axis_scale(axis);
}

static inline double sw_axis_position(const SwAxis *axis, double x)
{
    return axis->from + (x - axis->left) / sw_axis_scale(axis);
}
