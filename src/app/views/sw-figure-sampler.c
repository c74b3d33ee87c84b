#include "app/views/sw-figure-sampler.h"

/* All that the worker touches. The cache goes with it, so it is never on two threads. */
typedef struct {
    SwSampled made;
    SwSamples cache;
} Job;

struct _SwFigureSampler {
    GObject parent_instance;
    SwSampleOrder wanted; /* with no figure if nothing is */
    SwSampled newest;
    SwSamples cache; /* of the wanted calculation */
    gboolean working;
};

G_DEFINE_FINAL_TYPE(SwFigureSampler, sw_figure_sampler, G_TYPE_OBJECT)

static guint sampled_signal;

static SwSampleOrder copy_order(SwSampleOrder order)
{
    sw_calculation_ref(order.calculation);
    return order;
}

static void clear_order(SwSampleOrder *order)
{
    g_clear_pointer(&order->calculation, sw_calculation_unref);
    *order = (SwSampleOrder){0};
}

static void clear_sampled(SwSampled *sampled)
{
    sw_samples_clear(&sampled->samples);
    clear_order(&sampled->order);
}

static gboolean have_same_results(const SwSampleOrder *a, const SwSampleOrder *b)
{
    return a->figure == b->figure && a->calculation == b->calculation && a->item == b->item;
}

static gboolean have_same_samples(const SwSampleOrder *a, const SwSampleOrder *b)
{
    return have_same_results(a, b) && sw_figure_samples_alike(a->figure, &a->view, &b->view);
}

static void work(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
    Job *job = data;
    const SwSampleOrder *order = &job->made.order;
    job->made.samples =
        order->figure->sample(order->calculation->results[order->item], &order->view, &job->cache);
    g_task_return_boolean(task, TRUE);
}

static void proceed(SwFigureSampler *self);

/* Samples of an earlier view are shown, or nothing would be until a drag had ended. Those of
 * earlier results are dropped. */
static void on_worked(GObject *source, GAsyncResult *result, gpointer data)
{
    g_autoptr(SwFigureSampler) self = data;
    Job *job = g_task_get_task_data(G_TASK(result));
    gboolean current = have_same_results(&job->made.order, &self->wanted);
    self->working = FALSE;
    if (current) {
        clear_sampled(&self->newest);
        self->newest = job->made;
        self->cache = job->cache;
    } else {
        sw_samples_clear(&job->cache);
        clear_sampled(&job->made);
    }
    proceed(self);
    if (current)
        g_signal_emit(self, sampled_signal, 0);
}

static void proceed(SwFigureSampler *self)
{
    if (self->working || !self->wanted.figure ||
        have_same_samples(&self->wanted, &self->newest.order))
        return;
    Job job = {.made.order = copy_order(self->wanted), .cache = self->cache};
    self->cache = (SwSamples){0};
    self->working = TRUE;
    g_autoptr(GTask) task = g_task_new(NULL, NULL, on_worked, g_object_ref(self));
    g_task_set_task_data(task, g_memdup2(&job, sizeof job), g_free);
    g_task_run_in_thread(task, work);
}

void sw_figure_sampler_order(SwFigureSampler *sampler, SwSampleOrder order)
{
    g_return_if_fail(order.figure != NULL && order.figure->sample != NULL);
    g_return_if_fail(order.calculation != NULL);
    order = copy_order(order);
    if (!have_same_results(&order, &sampler->wanted))
        sw_samples_clear(&sampler->cache);
    if (order.figure != sampler->newest.order.figure)
        clear_sampled(&sampler->newest);
    clear_order(&sampler->wanted);
    sampler->wanted = order;
    proceed(sampler);
}

void sw_figure_sampler_reset(SwFigureSampler *sampler)
{
    sw_samples_clear(&sampler->cache);
    clear_sampled(&sampler->newest);
    clear_order(&sampler->wanted);
}

const SwSampled *sw_figure_sampler_get(SwFigureSampler *sampler)
{
    return sampler->newest.order.figure ? &sampler->newest : NULL;
}

gboolean sw_figure_sampler_is_busy(SwFigureSampler *sampler)
{
    return sampler->working;
}

static void finalize(GObject *object)
{
    sw_figure_sampler_reset(SW_FIGURE_SAMPLER(object));
    G_OBJECT_CLASS(sw_figure_sampler_parent_class)->finalize(object);
}

static void sw_figure_sampler_class_init(SwFigureSamplerClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    sampled_signal = g_signal_new("sampled", SW_TYPE_FIGURE_SAMPLER, G_SIGNAL_RUN_LAST, 0, NULL,
                                  NULL, NULL, G_TYPE_NONE, 0);
}

static void sw_figure_sampler_init(SwFigureSampler *sampler)
{
}
