/* The drawings of each kind of item, found by name.
 *
 * Drawing solves nothing. A figure of results that have to be worked out has a `sample` function,
 * which the window calls on a worker thread, and then draws from what that returned. */
#pragma once

#include "drawing/sw-canvas.h"
#include "items/sw-item.h"

/* How a figure is being looked at. All zero is the whole of it, in the state that governs. */
typedef struct {
    double zoom;        /* along the axis; under 1 counts as 1 */
    double start;       /* the share of the length that lies left of the view */
    double yaw, pitch;  /* from the usual view, in three dimensions */
    SwOptional pointer; /* a position to read values at */
    guint selected;     /* the part that SW_SPOT_SELECT chose */
    guint girder;       /* from 1, and perhaps beyond the last; 0 if none is chosen */
    SwWhere state;      /* its strings are static or interned */
} SwView;

/* From 0: the chosen one of a number of girders, or else the first. */
static inline guint sw_view_get_girder(const SwView *view, guint girders)
{
    return CLAMP(view->girder, 1, girders) - 1;
}

/* Sets the canvas's axis to the part of a length that is in view. */
void sw_view_set_axis(const SwView *view, SwCanvas *canvas, double length, double left,
                      double right);

/* Data that only its figure can read. It borrows from the results that it was made of. */
typedef struct {
    gpointer data;
    GDestroyNotify free_data;
} SwSamples;

void sw_samples_clear(SwSamples *samples);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SwSamples, sw_samples_clear)

typedef struct {
    gconstpointer input;
    const SwResults *results; /* NULL before the first; they may be of an earlier input */
    const SwView *view;
    gconstpointer samples; /* of those results; NULL if there are none */
} SwScene;

/* A value of the results; NaN before there are any, and if there is no such value. */
static inline double sw_scene_number(const SwScene *scene, const char *name)
{
    return scene->results ? sw_results_get_number(scene->results, name) : NAN;
}

/* What of a view a figure follows. One that reads out zooms too. */
typedef enum { SW_FIGURE_FIXED, SW_FIGURE_ZOOMS, SW_FIGURE_READS_OUT, SW_FIGURE_TURNS } SwFigureUse;

/* The girders among which a figure shows one. */
typedef struct {
    guint girders;  /* 0 if there is nothing to choose */
    guint shown;    /* from 0 */
    gboolean edges; /* only the first and the last, which stand for the edges of the deck */
} SwGirderChoice;

/* One printing of a figure in the package. */
typedef struct {
    guint girder; /* as in a view */
    double height;
} SwPrint;

typedef struct {
    const char *name, *title;
    double paper_height; /* for a width of SW_FIGURE_PAPER_WIDTH */

    /* FALSE if there is nothing to draw. */
    gboolean (*draw)(SwCanvas *canvas, const SwScene *scene);
    SwFigureUse use;
    gboolean samples_pointer; /* its samples change as the pointer moves */
    const char *check;        /* the one that it is the picture of; or NULL */

    /* Each of the rest may be NULL. */

    /* It may be slow, and any thread may call it. Of the view it reads the girder, the state and,
     * with `samples_pointer`, the pointer. `cache` starts empty, and holds what it can use again
     * on the same results. What it returns does not depend on the cache's staying. */
    SwSamples (*sample)(const SwResults *results, const SwView *view, SwSamples *cache);

    /* It is quick, and needs no samples. */
    SwGirderChoice (*choose_girder)(const SwScene *scene);

    /* Appends SwPrint values, in place of one printing at `paper_height`. */
    void (*list_prints)(gconstpointer input, double paper_height, GArray *prints);
} SwFigure;

#define SW_FIGURE_PAPER_WIDTH 860

/* Each ends with a NULL name. */
#define SW_DECLARE_FIGURES(name) extern const SwFigure sw_##name##_figures[];
SW_ITEM_LIST(SW_DECLARE_FIGURES)

const SwFigure *sw_figures_of(const SwItemKind *kind);
const SwFigure *sw_figure_find(const SwItemKind *kind, const char *name);

/* On the calling thread, for one view. Empty if the figure needs none, or `results` is NULL. */
SwSamples sw_figure_sample(const SwFigure *figure, const SwResults *results, const SwView *view);

/* Whether two views have the same samples. */
gboolean sw_figure_samples_alike(const SwFigure *figure, const SwView *a, const SwView *b);

/* An array of SwPrint. */
GArray *sw_figure_list_prints(const SwFigure *figure, gconstpointer input);
