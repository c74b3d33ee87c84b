/* Makes a figure's samples on a worker thread, one set at a time, and keeps the last for drawing.
 *
 * Signal: "sampled", when there are newer ones. */
#pragma once

#include "document/sw-calculation.h"
#include "drawing/sw-figure.h"

#define SW_TYPE_FIGURE_SAMPLER (sw_figure_sampler_get_type())
G_DECLARE_FINAL_TYPE(SwFigureSampler, sw_figure_sampler, SW, FIGURE_SAMPLER, GObject)

typedef struct {
    const SwFigure *figure;
    SwCalculation *calculation;
    guint item; /* among those of the calculation */
    SwView view;
} SwSampleOrder;

typedef struct {
    SwSampleOrder order;
    SwSamples samples;
} SwSampled;

/* It takes the place of any order that has not been started, and does nothing if its samples would
 * be the same as the last one's. The calculation is kept alive for as long as it is read. */
void sw_figure_sampler_order(SwFigureSampler *sampler, SwSampleOrder order);

/* Forgets the samples and the order. */
void sw_figure_sampler_reset(SwFigureSampler *sampler);

/* The newest, which are of the figure last ordered but may be of an earlier calculation or view.
 * NULL if there are none yet. */
const SwSampled *sw_figure_sampler_get(SwFigureSampler *sampler);

gboolean sw_figure_sampler_is_busy(SwFigureSampler *sampler);
