/* The drawings of each kind of item, found by name. */
#pragma once

#include "drawing/sw-canvas.h"
#include "items/sw-item.h"

/* How a figure is being looked at. All zero is the whole of it, in the state that governs. */
typedef struct {
    double zoom;         /* along the axis; under 1 counts as 1 */
    double start;        /* the share of the length that lies left of the view */
    double yaw, pitch;   /* from the usual view, in three dimensions */
    SwOptional pointer;  /* a position to read values at */
    guint selected;      /* the part that SW_SPOT_SELECT chose */
    guint girder;        /* from 1, and perhaps beyond the last; 0 if none is chosen */
    const char *subject; /* the prefix of the results shown, such as "interior"; or NULL */
    SwWhere state;
    gpointer cache; /* the figure's own; clear it when the results change */
    GDestroyNotify free_cache;
} SwView;

void sw_view_clear_cache(SwView *view);

/* Sets the canvas's axis to the part of a length that is in view. */
void sw_view_set_axis(const SwView *view, SwCanvas *canvas, double length, double left,
                      double right);

typedef struct {
    gconstpointer input;
    const SwResults *results; /* NULL before the first; they may be of an earlier input */
    SwView *view;
} SwScene;

/* A value of the results; NaN before there are any, and if there is no such value. */
static inline double sw_scene_number(const SwScene *scene, const char *name)
{
    return scene->results ? sw_results_get_number(scene->results, name) : NAN;
}

/* What of a view a figure follows. One that reads out zooms too. */
typedef enum { SW_FIGURE_FIXED, SW_FIGURE_ZOOMS, SW_FIGURE_READS_OUT, SW_FIGURE_TURNS } SwFigureUse;

typedef struct {
    const char *name, *title;
    double paper_height; /* for a width of SW_FIGURE_PAPER_WIDTH */

    /* FALSE if there is nothing to draw. */
    gboolean (*draw)(SwCanvas *canvas, const SwScene *scene);
    SwFigureUse use;
    const char *check; /* the one that it is the picture of; or NULL */
} SwFigure;

#define SW_FIGURE_PAPER_WIDTH 860

/* Each ends with a NULL name. */
#define SW_DECLARE_FIGURES(name) extern const SwFigure sw_##name##_figures[];
SW_ITEM_LIST(SW_DECLARE_FIGURES)

const SwFigure *sw_figures_of(const SwItemKind *kind);
const SwFigure *sw_figure_find(const SwItemKind *kind, const char *name);
