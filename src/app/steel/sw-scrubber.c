#include "app/steel/sw-scrubber.h"

#include "drawing/steel/sw-bridge-samples.h"

#define PLAYING_SPEED (25 * SW_FOOT) /* a second */
#define LONGEST_PLAY 30              /* seconds */
#define MOST_MARKS 40

/* The slider's value is the distance that the machine has travelled, in feet. */
struct _SwScrubber {
    GtkBox parent_instance;
    GtkRange *slider;
    GtkLabel *readout;
    GtkButton *play_button;
    GtkDropDown *combination, *family;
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

static gboolean shows_twist(SwScrubber *self)
{
    return g_strcmp0(sw_object_get_text(self, "shows"), "twist") == 0;
}

/* The girder, state and combination that the drawing shows. */
static SwGirderCase find_shown(SwScrubber *self)
{
    SwSharedView shared = sw_item_model_get_view(self->model);
    const SwView view = {.girder = shared.girder, .state = shared.state};
    const SwResults *results = sw_item_model_get_results(self->model);
    return shows_twist(self) ? sw_view_get_twist_case(&view, results)
                             : sw_view_get_strength_case(&view, results);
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
    guint chosen = gtk_drop_down_get_selected(chooser);
    if (chooser == self->family) {
        SwBridgeState state = find_shown(self).state;
        state.family = (SwFamily)chosen;
        view_state(self, state);
        return;
    }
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
    if (!analysis)
        return;
    SwGirderCase shown = find_shown(self);
    SwBridgeState state = shown.state;
    g_autofree char *text = g_strdup_printf(
        sw_plan_has_one_skew(&analysis->framing->plan) ? _("Pour %u, machine at %s ft")
                                                       : _("Pour %u, machine at %s ft on girder 1"),
        state.pour + 1, sw_format_fixed(state.machine / SW_FOOT, 1).text);
    self->showing = TRUE;
    gtk_range_set_value(self->slider,
                        (travel_before(analysis->layout, state.pour) +
                         fabs(state.machine - analysis->layout->pours.at[state.pour].from)) /
                            SW_FOOT);
    if (!shows_twist(self))
        gtk_drop_down_set_selected(self->combination, shown.combination);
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
}

static void bind(SwBindable *bindable, SwItemModel *model)
{
    SwScrubber *self = SW_SCRUBBER(bindable);
    self->model = model;
    gtk_widget_set_visible(GTK_WIDGET(self->combination), !shows_twist(self));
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
    sw_class_add_texts(G_OBJECT_CLASS(class), "shows");
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                SW_RESOURCE("ui/scrubber.ui"));
    SW_BIND(class, SwScrubber, slider);
    SW_BIND(class, SwScrubber, readout);
    SW_BIND(class, SwScrubber, play_button);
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
