#include "support/sw-test-app.h"

#include "app/views/sw-figure-view.h"
#include "app/views/sw-sheet-view.h"
#include "core/sw-locale.h"

/* GLib makes its table of quarks as it loads, and abandons it on outgrowing it. So what is
 * allocated before the test starts is no leak. */
#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/lsan_interface.h>
__attribute__((section(".preinit_array"),
               used)) static void (*const before_loading)(void) = __lsan_disable;
#define WATCH_FOR_LEAKS() __lsan_enable()
#else
#define WATCH_FOR_LEAKS() ((void)0)
#endif

GtkApplication *sw_test_start_application(void)
{
    WATCH_FOR_LEAKS();
    sw_locale_init();
    gtk_disable_setlocale();
    GApplication *application = G_APPLICATION(sw_application_new());
    g_application_set_flags(application, G_APPLICATION_NON_UNIQUE);
    g_assert_true(g_application_register(application, NULL, NULL));
    return GTK_APPLICATION(application);
}

SwWindow *sw_test_open_example(const char *name)
{
    SwWindow *window = sw_window_new(GTK_APPLICATION(g_application_get_default()));
    g_assert_true(sw_window_open_example(window, name));
    return window;
}

SwWindow *sw_test_open_project(const char *text)
{
    g_autoptr(SwDocument) document = sw_document_new(sw_test_parse(text), NULL);
    return sw_window_show_document(sw_window_new(GTK_APPLICATION(g_application_get_default())),
                                   document, NULL);
}

static void raise_flag(gboolean *flag)
{
    *flag = TRUE;
}

void sw_test_await_paint(SwWindow *window)
{
    GdkFrameClock *clock = gtk_widget_get_frame_clock(GTK_WIDGET(window));
    gboolean painted = FALSE;
    gulong handler =
        g_signal_connect_swapped(clock, "after-paint", G_CALLBACK(raise_flag), &painted);
    gdk_frame_clock_request_phase(clock, GDK_FRAME_CLOCK_PHASE_AFTER_PAINT);
    while (!painted)
        g_main_context_iteration(NULL, TRUE);
    g_signal_handler_disconnect(clock, handler);
}

void sw_test_await_frame(SwWindow *window)
{
    SwDocument *document = sw_window_get_document(window);
    while (sw_document_get_snapshot(document) && !sw_document_is_current(document))
        g_main_context_iteration(NULL, TRUE);
    sw_test_await_paint(window);
}

static gboolean has_busy_view(SwWindow *window)
{
    SwSheetView *sheets = sw_test_find_widget(window, SW_TYPE_SHEET_VIEW);
    SwFigureView *figure = sw_test_find_widget(window, SW_TYPE_FIGURE_VIEW);
    return (sheets && sw_sheet_view_is_busy(sheets)) || (figure && sw_figure_view_is_busy(figure));
}

void sw_test_settle(SwWindow *window)
{
    SwDocument *document = sw_window_get_document(window);
    while (sw_document_get_snapshot(document) && !sw_document_is_finished(document))
        g_main_context_iteration(NULL, TRUE);
    do {
        sw_test_await_frame(window);
        while (g_main_context_iteration(NULL, FALSE))
            continue;
    } while (has_busy_view(window));
    sw_test_await_frame(window);
}

void sw_test_act(SwWindow *window, const char *action, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autoptr(GVariant) parameter =
        format ? g_variant_ref_sink(g_variant_new_va(format, NULL, &arguments)) : NULL;
    va_end(arguments);
    g_assert_true(gtk_widget_activate_action_variant(GTK_WIDGET(sw_window_get_editor(window)),
                                                     action, parameter));
    sw_test_settle(window);
}

gpointer sw_test_find_widget(gpointer widget, GType type)
{
    gpointer found = G_TYPE_CHECK_INSTANCE_TYPE(widget, type) ? widget : NULL;
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child && !found;
         child = gtk_widget_get_next_sibling(child))
        if (gtk_widget_get_visible(child))
            found = sw_test_find_widget(child, type);
    return found;
}

void sw_test_close(SwWindow *window)
{
    SwDocument *document = sw_window_get_document(window);
    g_object_add_weak_pointer(G_OBJECT(document), (gpointer *)&document);
    gtk_window_destroy(GTK_WINDOW(window));
    while (g_main_context_iteration(NULL, FALSE))
        continue;
    g_assert_null(document);
}
