#include "app/sw-application.h"

#include "app/forms/sw-field-entry.h"
#include "app/forms/sw-form.h"
#include "app/forms/sw-list-form.h"
#include "app/forms/sw-package-form.h"
#include "app/steel/sw-run-menu.h"
#include "app/steel/sw-scrubber.h"
#include "app/steel/sw-span-spacer.h"
#include "app/sw-examples.h"
#include "app/sw-sidebar.h"
#include "app/sw-verdict-bar.h"
#include "app/sw-window.h"
#include "app/views/sw-checks-view.h"
#include "app/views/sw-figure-view.h"
#include "app/views/sw-package-view.h"
#include "app/views/sw-sheet-view.h"
#include "config.h"
#include "document/sw-draft.h"

#define EXIT_USAGE 2

struct _SwApplication {
    AdwApplication parent_instance;
    GStrv drafts; /* that an earlier run left, until they are asked about */
};

G_DEFINE_FINAL_TYPE(SwApplication, sw_application, ADW_TYPE_APPLICATION)

static void recover(SwWindow *window, const char *name)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(SwDocument) document = sw_draft_recover(name, &error);
    g_autofree char *cause = document ? NULL : sw_message_to_sentence(error->message);
    if (document)
        sw_window_show_document(window, document, name);
    else
        sw_alert(window, _("A Draft Could Not Be Recovered"), cause);
}

static void on_recovery_answered(SwWindow *window, const char *response, GObject *question)
{
    for (char **name = g_object_get_data(question, "drafts"); *name; name++) {
        if (g_str_equal(response, "recover"))
            recover(window, *name);
        else if (g_str_equal(response, "discard"))
            sw_draft_discard(*name);
    }
}

static void offer_recovery(SwApplication *self, SwWindow *window)
{
    const char *const responses[] = {"later",   _("_Later"),   "discard", _("_Discard"),
                                     "recover", _("_Recover"), NULL};
    guint n = self->drafts ? g_strv_length(self->drafts) : 0;
    if (n == 0)
        return;
    g_autofree char *body =
        g_strdup_printf(ngettext("Spanwise ended while %u project had unsaved changes.",
                                 "Spanwise ended while %u projects had unsaved changes.", n),
                        n);
    GtkWidget *question = sw_ask(window, _("Recover Unsaved Work?"), body, responses);
    g_object_set_data_full(G_OBJECT(question), "drafts", g_steal_pointer(&self->drafts),
                           (GDestroyNotify)g_strfreev);
    SW_CONNECT(question, "response", on_recovery_answered, window);
}

/* The window that is in use, or else a new one. */
static SwWindow *get_window(GApplication *application)
{
    GtkWindow *active = gtk_application_get_active_window(GTK_APPLICATION(application));
    return SW_IS_WINDOW(active) ? SW_WINDOW(active) : sw_window_new(GTK_APPLICATION(application));
}

static void activate(GApplication *application)
{
    SwWindow *window = sw_window_new(GTK_APPLICATION(application));
    gtk_window_present(GTK_WINDOW(window));
    offer_recovery(SW_APPLICATION(application), window);
}

static void open_files(GApplication *application, GFile **files, int n, const char *hint)
{
    SwWindow *window = get_window(application);
    for (int i = 0; i < n; i++) {
        g_autofree char *place = g_file_get_parse_name(files[i]);
        sw_window_open_path(window,
                            g_file_peek_path(files[i]) ? g_file_peek_path(files[i]) : place);
    }
    offer_recovery(SW_APPLICATION(application), window);
}

static int command_line(GApplication *application, GApplicationCommandLine *line)
{
    GVariantDict *options = g_application_command_line_get_options_dict(line);
    g_autofree const char **paths = NULL;
    const char *example = NULL;
    g_variant_dict_lookup(options, G_OPTION_REMAINING, "^a&ay", &paths);
    if (g_variant_dict_lookup(options, "example", "&s", &example)) {
        SwWindow *window = get_window(application);
        sw_window_open_example(window, example);
        offer_recovery(SW_APPLICATION(application), window);
    } else if (!paths) {
        activate(application);
    }
    for (const char **path = paths; path && *path; path++) {
        g_autoptr(GFile) file = g_application_command_line_create_file_for_arg(line, *path);
        open_files(application, &file, 1, "");
    }
    return EXIT_SUCCESS;
}

static void show_start_page(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    activate(self);
}

static void quit(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    g_autoptr(GList) windows = g_list_copy(gtk_application_get_windows(self));
    for (const GList *each = windows; each; each = each->next)
        gtk_window_close(each->data);
}

static void show_about(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    adw_show_about_window(
        gtk_application_get_active_window(self), "application-name", "Spanwise", "application-icon",
        SW_APPLICATION_ID, "version", SW_VERSION, "developer-name", _("The Spanwise project"),
        "license-type", GTK_LICENSE_MIT_X11, "comments",
        _("Checks a bridge while it is being built, against AASHTO LRFD and Indiana DOT rules. The "
          "engineer of record remains responsible for every result."),
        NULL);
}

static int handle_local_options(GApplication *application, GVariantDict *options)
{
    const char *example = NULL;
    if (g_variant_dict_contains(options, "version")) {
        g_print("spanwise %s\n", SW_VERSION);
        return EXIT_SUCCESS;
    }
    if (!g_variant_dict_lookup(options, "example", "&s", &example))
        return -1;
    g_auto(GStrv) names = sw_examples_list();
    g_autofree char *list = g_strjoinv(", ", names);
    if (!g_strv_contains((const char **)names, example)) {
        g_printerr(_("spanwise: “%s” is not an example; write one of: %s\n"), example, list);
        return EXIT_USAGE;
    }

    return -1;
}

static void startup(GApplication *application)
{
    static const GActionEntry actions[] = {

        {.name = "start", .activate = show_start_page},
        {.name = "about", .activate = show_about},
        {.name = "quit", .activate = quit},
    };
    static const struct {
        const char *action, *keys[3];
    } shortcuts[] = {
        {"win.new", {"<Control>n"}},
        {"win.open", {"<Control>o"}},
        {"win.save", {"<Control>s"}},
        {"win.save-as", {"<Control><Shift>s"}},
        {"win.export-pdf", {"<Control>e"}},
        {"win.export-workbook", {"<Control><Shift>e"}},
        {"win.print", {"<Control>p"}},
        {"win.undo", {"<Control>z"}},
        {"win.redo", {"<Control><Shift>z", "<Control>y"}},
        {"win.manual", {"F1"}},
        {"win.shortcuts", {"<Control>question"}},
        {"window.close", {"<Control>w"}},
        {"app.quit", {"<Control>q"}},
    };
    G_APPLICATION_CLASS(sw_application_parent_class)->startup(application);
    /* The types that .ui files name. */
    const GType types[] = {SW_TYPE_PAGE,         SW_TYPE_FORM,        SW_TYPE_LIST_FORM,
                           SW_TYPE_PACKAGE_FORM, SW_TYPE_FIGURE_VIEW, SW_TYPE_CHECKS_VIEW,
                           SW_TYPE_PACKAGE_VIEW, SW_TYPE_SHEET_VIEW,  SW_TYPE_SCRUBBER,
                           SW_TYPE_SPAN_SPACER,  SW_TYPE_RUN_MENU,    SW_TYPE_SIDEBAR,
                           SW_TYPE_VERDICT_BAR};
    for (size_t i = 0; i < G_N_ELEMENTS(types); i++)
        g_type_ensure(types[i]);
    g_action_map_add_action_entries(G_ACTION_MAP(application), actions, G_N_ELEMENTS(actions),
                                    application);
    for (size_t i = 0; i < G_N_ELEMENTS(shortcuts); i++)
        gtk_application_set_accels_for_action(GTK_APPLICATION(application), shortcuts[i].action,
                                              shortcuts[i].keys);
    gtk_window_set_default_icon_name(SW_APPLICATION_ID);
    SW_APPLICATION(application)->drafts = sw_drafts_list();
}

static void shutdown(GApplication *application)
{
    sw_drafts_flush();
    g_clear_pointer(&SW_APPLICATION(application)->drafts, g_strfreev);
    G_APPLICATION_CLASS(sw_application_parent_class)->shutdown(application);
}

static void sw_application_class_init(SwApplicationClass *class)
{
    GApplicationClass *application_class = G_APPLICATION_CLASS(class);
    application_class->handle_local_options = handle_local_options;
    application_class->command_line = command_line;
    application_class->startup = startup;
    application_class->shutdown = shutdown;
    application_class->activate = activate;
    application_class->open = open_files;
}

static void sw_application_init(SwApplication *self)
{
    static const GOptionEntry entries[] = {
        {"example", 0, 0, G_OPTION_ARG_STRING, NULL, N_("Open an example, such as three-span"),
         N_("NAME")},
        {"version", 0, 0, G_OPTION_ARG_NONE, NULL, N_("Print the version"), NULL},
        {G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, NULL, NULL, N_("[FILE…]")},
        G_OPTION_ENTRY_NULL,
    };
    g_application_add_main_option_entries(G_APPLICATION(self), entries);
}

SwApplication *sw_application_new(void)
{
    return g_object_new(SW_TYPE_APPLICATION, "application-id", SW_APPLICATION_ID, "flags",
                        G_APPLICATION_HANDLES_OPEN | G_APPLICATION_HANDLES_COMMAND_LINE, NULL);
}
