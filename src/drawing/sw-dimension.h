/* Dimension lines, as a plan sheet has them. */
#pragma once

#include "drawing/sw-canvas.h"

/* Added to the far end of a dimension that may have no length, it says which side its text goes. */
#define SW_HAIR 1e-6

typedef struct {
    double from, to;      /* the two ends, along the line */
    double at;            /* the line, across */
    double origin[2];     /* where each end's extension line starts, across */
    const char *text;     /* or NULL */
    gconstpointer member; /* the input that it edits, or NULL */
} SwDimension;

/* Text that does not fit between the ends goes beside them. */
void sw_draw_horizontal_dimension(SwCanvas *canvas, SwDimension dimension);

/* The same for an input that has no member. */
void sw_draw_horizontal_dimension_of(SwCanvas *canvas, SwDimension dimension, SwSpot input);

/* The text goes on the side away from the first origin. */
void sw_draw_vertical_dimension(SwCanvas *canvas, SwDimension dimension);

typedef struct {
    double to;         /* a position; the first link starts at 0 */
    SwSpot input;      /* that its text edits; or all zero */
    gboolean position; /* the input is the position of its far end, and not its length */
} SwLink;

typedef struct {
    const SwLink *links;
    guint n;
    double start;     /* where position 0 is on the canvas's axis */
    double y, origin; /* of the line, and of the starts of its extension lines */
} SwChain;

/* A string of lengths along the canvas's axis. Equal ones too short for their text are given as
 * "4 @ 20'-0"", and others go a line higher, on leaders. Any that still find no room wait for a
 * closer view. */
void sw_draw_chain(SwCanvas *canvas, SwChain chain);

/* The underlined name of a view, with its scale or the like beneath. */
void sw_draw_title(SwCanvas *canvas, double x, double y, const char *title, const char *remark);
