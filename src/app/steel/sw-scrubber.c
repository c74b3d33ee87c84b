#include "app/steel/sw-scrubber.h"

#include "drawing/steel/sw-draw-bridge.h"

#define PLAYING_SPEED (25 * SW_FOOT) /* a second */
#define LONGEST_PLAY 30              /* seconds */
#define MOST_MARKS 40

/* The slider's value is the distance that the machine has travelled, in feet. */
struct _SwScrubber {
    GtkBox parent_instance;
    GtkRange *slider;
    GtkLabel *readout;
    GtkButton *play_button;
    GtkDropDown *girder, *combination, *family;
    SwItemModel *model;
    GArray *marks;
    guint tick;
    gint64 last_frame;
    gboolean showing;
};

SW_DEFINE_BINDABLE(SwScrubber, sw_scrubber, GTK_TYPE_BOX)

static const SwBridgeAnalysis *get_analysis(SwScrubber *self)
{
    const SwResults *results = sw_item_model_get_results(self->model);
    return results ? results->analysis : NULL;
}

static double pour_length(const SwGirderLayout *layout, guint pour)
{
    return fabs(layout->pours.at[pour].to - layout->pours.at[pour].from);
}

static double travel_before(const SwGirderLayout *layout, guint pour)
{
    double travel = 0;
    for (guint i = 0; i < pour; i++)
        travel += pour_length(layout, i);
    return travel;
}

static gboolean chooses_girder(SwScrubber *self)
{
    return !sw_object_get_text(self, "check");
}

/* The state, girder and combination that the drawing shows. */
static SwBridgeState find_shown(SwScrubber *self, SwRole *girder, guint *combination)
{
    SwSharedView shared = sw_item_model_get_view(self->model);
    SwView view = {.subject = shared.subject, .state = shared.state};
    SwScene scene = {NULL, sw_item_model_get_results(self->model), &view};
    *girder = sw_scene_get_girder(&scene);
    const char *check = chooses_girder(self)
                            ? sw_scene_get_worst_check(&scene, *girder)
                            : sw_scene_find_worst(&scene, sw_object_get_text(self, "check"));
    *combination = sw_scene_get_combination(&scene, check);
    return sw_scene_get_state(&scene, check);
}

static void view_state(SwScrubber *self, SwBridgeState state)
{
    SwSharedView view = sw_item_model_get_view(self->model);
    view.state.pour = state.pour + 1;
    view.state.machine = sw_some(state.machine);
    view.state.family = sw_family_choices[state.family].name;
    sw_item_model_set_view(self->model, view);
}

static void on_slid(SwScrubber *self)
{
    if (self->showing || !get_analysis(self))
        return;
    const SwGirderLayout *layout = get_analysis(self)->layout;
    double travel = gtk_range_get_value(self->slider) * SW_FOOT;
    guint pour = 0;
    while (pour + 1 < layout->pours.n && travel > pour_length(layout, pour))
        travel -= pour_length(layout, pour++);
    const SwPour *extent = &layout->pours.at[pour];
    view_state(self, (SwBridgeState){pour, (SwFamily)gtk_drop_down_get_selected(self->family),
                                     extent->from + copysign(travel, extent->to - extent->from)});
}

static void on_chosen(SwScrubber *self, GParamSpec *spec, GtkDropDown *chooser)
{
    if (!self->model || self->showing || !get_analysis(self))
        return;
    SwSharedView view = sw_item_model_get_view(self->model);
    guint chosen = gtk_drop_down_get_selected(chooser), combination = 0;
    if (chooser == self->family) {
        SwRole girder = SW_EXTERIOR;
        SwBridgeState state = find_shown(self, &girder, &combination);
        state.family = (SwFamily)chosen;
        view_state(self, state);
        return;
    }
    if (chooser == self->girder)
        view.subject = sw_role_choices[chosen].name;
    else
        view.state.combination = get_analysis(self)->rules->combinations[chosen].name;
    sw_item_model_set_view(self->model, view);
}

static void set_playing(SwScrubber *self, gboolean playing);

static gboolean advance(GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
    SwScrubber *self = SW_SCRUBBER(widget);
    gint64 now = gdk_frame_clock_get_frame_time(clock);
    double end = gtk_adjustment_get_upper(gtk_range_get_adjustment(self->slider));
    double seconds = self->last_frame ? (double)(now - self->last_frame) / G_USEC_PER_SEC : 0;
    double travel = gtk_range_get_value(self->slider) +
                    seconds * sw_max(PLAYING_SPEED / SW_FOOT, end / LONGEST_PLAY);
    self->last_frame = now;
    gtk_range_set_value(self->slider, travel);
    if (travel >= end)
        set_playing(self, FALSE);
    return G_SOURCE_CONTINUE;
}

static void set_playing(SwScrubber *self, gboolean playing)
{
    if (self->tick)
        gtk_widget_remove_tick_callback(GTK_WIDGET(self), self->tick);
    self->tick = playing ? gtk_widget_add_tick_callback(GTK_WIDGET(self), advance, NULL, NULL) : 0;
    self->last_frame = 0;
    gtk_button_set_icon_name(self->play_button, playing ? "media-playback-pause-symbolic"
                                                        : "media-playback-start-symbolic");
    sw_widget_set_name(self->play_button, playing ? _("Pause") : _("Play"));
}

static void stop(SwScrubber *self)
{
    set_playing(self, FALSE);
}

/* From the governing state or the end, it plays the deck being placed from the start. */
static void toggle_play(SwScrubber *self)
{
    if (!get_analysis(self))
        return;
    gboolean at_end = gtk_range_get_value(self->slider) >=
                      gtk_adjustment_get_upper(gtk_range_get_adjustment(self->slider)) - 0.01;
    if (!self->tick && (at_end || sw_item_model_get_view(self->model).state.pour == 0))
        view_state(self, (SwBridgeState){0, SW_FAMILY_LEADING,
                                         get_analysis(self)->layout->pours.at[0].from});
    set_playing(self, !self->tick);
}

static void show_worst(SwScrubber *self)
{
    SwSharedView view = sw_item_model_get_view(self->model);
    view.state = (SwWhere){0};
    stop(self);
    sw_item_model_set_view(self->model, view);
}

static void refresh_view(SwBindable *bindable)
{
    SwScrubber *self = SW_SCRUBBER(bindable);
    const SwBridgeAnalysis *analysis = get_analysis(self);
    SwRole girder = SW_EXTERIOR;
    guint combination = 0;
    if (!analysis)
        return;
    SwBridgeState state = find_shown(self, &girder, &combination);
    g_autofree char *text = g_strdup_printf(_("Pour %u, machine at %s ft"), state.pour + 1,
                                            sw_format_fixed(state.machine / SW_FOOT, 1).text);
    self->showing = TRUE;
    gtk_range_set_value(self->slider,
                        (travel_before(analysis->layout, state.pour) +
                         fabs(state.machine - analysis->layout->pours.at[state.pour].from)) /
                            SW_FOOT);
    gtk_drop_down_set_selected(self->girder, girder);
    gtk_drop_down_set_selected(self->combination, combination);
    gtk_drop_down_set_selected(self->family, state.family);
    self->showing = FALSE;
    gtk_label_set_text(self->readout, text);
}

static void mark_pours(SwScrubber *self, const SwGirderLayout *layout)
{
    g_autoptr(GArray) marks = g_array_new(FALSE, FALSE, sizeof(double));
    for (guint pour = 0; pour <= layout->pours.n; pour++) {
        double feet = travel_before(layout, pour) / SW_FOOT;
        g_array_append_val(marks, feet);
    }
    if (self->marks && self->marks->len == marks->len &&
        memcmp(self->marks->data, marks->data, marks->len * sizeof(double)) == 0)
        return;
    gtk_range_set_range(self->slider, 0, g_array_index(marks, double, layout->pours.n));
    gtk_scale_clear_marks(GTK_SCALE(self->slider));
    for (guint i = 0; i < marks->len && marks->len <= MOST_MARKS; i++)
        gtk_scale_add_mark(GTK_SCALE(self->slider), g_array_index(marks, double, i), GTK_POS_BOTTOM,
                           NULL);
    g_clear_pointer(&self->marks, g_array_unref);
    self->marks = g_steal_pointer(&marks);
}

static GtkStringList *get_lines(GtkDropDown *chooser)
{
    return GTK_STRING_LIST(gtk_drop_down_get_model(chooser));
}

static void list_combinations(SwScrubber *self, const SwRules *rules)
{
    const char *labels[SW_MOST_COMBINATIONS + 1] = {NULL};
    GtkStringList *lines = get_lines(self->combination);
    guint listed = g_list_model_get_n_items(G_LIST_MODEL(lines));
    gboolean same = listed == sw_rules_count_combinations(rules);
    for (guint i = 0; i < sw_rules_count_combinations(rules); i++) {
        labels[i] = _(rules->combinations[i].label);
        same = same && g_str_equal(labels[i], gtk_string_list_get_string(lines, i));
    }
    if (!same)
        gtk_string_list_splice(lines, 0, listed, labels);
}

static void refresh(SwBindable *bindable)
{
    SwScrubber *self = SW_SCRUBBER(bindable);
    const SwBridgeAnalysis *analysis = get_analysis(self);
    gtk_widget_set_sensitive(GTK_WIDGET(self), analysis != NULL);
    if (!analysis) {
        stop(self);
        return;
    }
    self->showing = TRUE;
    mark_pours(self, analysis->layout);
    list_combinations(self, analysis->rules);
    self->showing = FALSE;
    gtk_widget_set_sensitive(GTK_WIDGET(self->girder), analysis->governing[SW_INTERIOR] != NULL);
}

static void bind(SwBindable *bindable, SwItemModel *model)
{
    SwScrubber *self = SW_SCRUBBER(bindable);
    for (SwRole girder = 0; girder < SW_N_ROLES; girder++)
        gtk_string_list_append(get_lines(self->girder),
                               sw_choice_get_label(&sw_role_choices[girder]));
    self->model = model;
    gtk_widget_set_visible(GTK_WIDGET(self->girder), chooses_girder(self));
    gtk_widget_set_visible(GTK_WIDGET(self->combination), chooses_girder(self));
}

static void bindable_init(SwBindableInterface *bindable)
{
    bindable->bind = bind;
    bindable->refresh = refresh;
    bindable->refresh_view = refresh_view;
}

static void finalize(GObject *object)
{
    g_clear_pointer(&SW_SCRUBBER(object)->marks, g_array_unref);
    G_OBJECT_CLASS(sw_scrubber_parent_class)->finalize(object);
}

static void sw_scrubber_class_init(SwScrubberClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    sw_class_add_texts(G_OBJECT_CLASS(class), "check");
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                SW_RESOURCE("ui/scrubber.ui"));
    SW_BIND(class, SwScrubber, slider);
    SW_BIND(class, SwScrubber, readout);
    SW_BIND(class, SwScrubber, play_button);
    SW_BIND(class, SwScrubber, girder);
    SW_BIND(class, SwScrubber, combination);
    SW_BIND(class, SwScrubber, family);
    SW_BIND_CALLBACK(class, on_slid);
    SW_BIND_CALLBACK(class, on_chosen);
    SW_BIND_CALLBACK(class, toggle_play);
    SW_BIND_CALLBACK(class, show_worst);
    SW_BIND_CALLBACK(class, stop);
}

static void sw_scrubber_init(SwScrubber *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
