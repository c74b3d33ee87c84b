#include "core/sw-parallel.h"

typedef struct {
    void (*job)(gpointer data, guint worker);
    gpointer data;
    guint worker;
} Share;

void sw_progress_set(SwProgress *progress, double share)
{
    if (progress)
        g_atomic_int_set(&progress->percent, (int)(100 * share));
}

guint sw_count_workers(void)
{
    static gsize workers;
    if (g_once_init_enter(&workers))
        g_once_init_leave(&workers, CLAMP(g_get_num_processors(), 1, SW_MOST_WORKERS));
    return (guint)workers;
}

static gpointer run_share(gpointer data)
{
    const Share *share = data;
    share->job(share->data, share->worker);
    return NULL;
}

void sw_run_workers(void (*job)(gpointer data, guint worker), gpointer data)
{
    Share shares[SW_MOST_WORKERS];
    GThread *threads[SW_MOST_WORKERS];
    guint n = sw_count_workers();
    for (guint i = 1; i < n; i++) {
        shares[i] = (Share){job, data, i};
        threads[i] = g_thread_new("worker", run_share, &shares[i]);
    }
    job(data, 0);
    for (guint i = 1; i < n; i++)
        g_thread_join(threads[i]);
}

typedef struct {
    void (*job)(gpointer data);
    gpointer data;
} Errand;

static gpointer run_errand(gpointer data)
{
    const Errand *errand = data;
    errand->job(errand->data);
    return NULL;
}

void sw_run_beside(void (*one)(gpointer data), gpointer one_data, void (*other)(gpointer data),
                   gpointer other_data)
{
    Errand errand = {.job = other, .data = other_data};
    GThread *thread = g_thread_new("worker", run_errand, &errand);
    one(one_data);
    g_thread_join(thread);
}
