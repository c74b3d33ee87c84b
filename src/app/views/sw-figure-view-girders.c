/* The figure view's list of the girders, or the edges, that its figure can show. */
#include "app/views/sw-figure-view-private.h"

static char *name_girder(SwGirderChoice choice, guint girder)
{
    if (choice.edges)
        return g_strdup(girder == 0 ? _("Left edge") : _("Right edge"));
    return g_strdup_printf(girder == 0 || girder + 1 == choice.girders ? _("Girder %u (exterior)")
                                                                       : _("Girder %u (interior)"),
                           girder + 1);
}

static void fill_list(GtkDropDown *chooser, SwGirderChoice choice)
{
    GtkStringList *lines = GTK_STRING_LIST(gtk_drop_down_get_model(chooser));
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    for (guint girder = 0; girder < choice.girders; girder += choice.edges ? choice.girders - 1 : 1)
        g_ptr_array_add(names, name_girder(choice, girder));
    g_ptr_array_add(names, NULL);
    gtk_string_list_splice(lines, 0, g_list_model_get_n_items(G_LIST_MODEL(lines)),
                           (const char *const *)names->pdata);
}

void sw_figure_view_list_girders(SwFigureView *self, SwGirderChoice choice)
{
    gboolean same = choice.girders == self->choice.girders && choice.edges == self->choice.edges;
    self->choice = choice;
    self->listing = TRUE;
    if (!same)
        fill_list(self->girders, choice);
    if (choice.girders > 0)
        gtk_drop_down_set_selected(self->girders, choice.edges ? choice.shown > 0 : choice.shown);
    self->listing = FALSE;
    gtk_widget_set_visible(GTK_WIDGET(self->girders), choice.girders > 0);
}

void sw_figure_view_on_girder_chosen(SwFigureView *self)
{
    guint line = gtk_drop_down_get_selected(self->girders);
    if (self->listing || line == GTK_INVALID_LIST_POSITION)
        return;
    sw_item_model_choose_girder(self->model,
                                self->choice.edges && line > 0 ? self->choice.girders : line + 1);
}
