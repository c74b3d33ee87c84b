#include "cli/sw-meter.h"

#include <stdio.h>
#ifdef G_OS_WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

#define PATIENCE G_TIME_SPAN_SECOND
#define INTERVAL (200 * G_TIME_SPAN_MILLISECOND)
#define STANDARD_ERROR 2

struct SwMeter {
    const char *doing;
    SwProgress progress;
    gint64 due;      /* when the line is next written */
    GThread *thread; /* NULL if there is no terminal */
    GMutex lock;
    GCond stopping;
    gboolean stopped;
};

static int count_columns(const char *text)
{
    int columns = 0;
    for (; *text; text = g_utf8_next_char(text))
        columns += g_unichar_iswide(g_utf8_get_char(text)) ? 2 : 1;
    return columns;
}

/* Carriage returns and spaces do it all, since not every console knows escape codes. */
static gpointer show(gpointer data)
{
    SwMeter *meter = data;
    int columns = 0;
    g_mutex_lock(&meter->lock);
    while (!meter->stopped) {
        if (g_cond_wait_until(&meter->stopping, &meter->lock, meter->due))
            continue;
        g_autofree char *line =
            g_strdup_printf("%s, %3d %%", meter->doing, g_atomic_int_get(&meter->progress.percent));
        fprintf(stderr, "\r%s", line);
        fflush(stderr);
        columns = count_columns(line);
        meter->due = g_get_monotonic_time() + INTERVAL;
    }
    g_mutex_unlock(&meter->lock);
    if (columns > 0)
        fprintf(stderr, "\r%*s\r", columns, "");
    fflush(stderr);
    return NULL;
}

SwMeter *sw_meter_new(const char *doing)
{
    g_return_val_if_fail(doing != NULL, NULL);

    SwMeter *meter = g_new0(SwMeter, 1);
    meter->doing = doing;
    meter->due = g_get_monotonic_time() + PATIENCE;
    g_mutex_init(&meter->lock);
    g_cond_init(&meter->stopping);
    if (isatty(STANDARD_ERROR))
        meter->thread = g_thread_new("meter", show, meter);
    return meter;
}

void sw_meter_free(SwMeter *meter)
{
    if (!meter)
        return;
    g_mutex_lock(&meter->lock);
    meter->stopped = TRUE;
    g_cond_signal(&meter->stopping);
    g_mutex_unlock(&meter->lock);
    if (meter->thread)
        g_thread_join(meter->thread);
    g_cond_clear(&meter->stopping);
    g_mutex_clear(&meter->lock);
    g_free(meter);
}

SwProgress *sw_meter_get_progress(SwMeter *meter)
{
    return &meter->progress;
}
