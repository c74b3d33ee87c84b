/* The program, run inside a test or a benchmark. */
#pragma once

#include "app/sw-application.h"
#include "app/sw-window.h"
#include "support/sw-test.h"

GtkApplication *sw_test_start_application(void);
SwWindow *sw_test_open_example(const char *name);
SwWindow *sw_test_open_project(const char *text);

/* Runs until the next frame has been painted. */
void sw_test_await_paint(SwWindow *window);

/* Runs until the results are current and a frame has shown them. */
void sw_test_await_frame(SwWindow *window);

/* The same, and until any sheets or figures are painted and nothing is left to do. */
void sw_test_settle(SwWindow *window);

/* Activates an action of the editor, and settles. The format is a GVariant's, or NULL. */
void sw_test_act(SwWindow *window, const char *action, const char *format, ...);

/* The first descendant of a type that is on view; or NULL. */
gpointer sw_test_find_widget(gpointer widget, GType type);

void sw_test_close(SwWindow *window);
