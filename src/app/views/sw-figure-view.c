#include "app/views/sw-figure-view-private.h"

#define MOST_ZOOM 64

SW_DEFINE_BINDABLE(SwFigureView, sw_figure_view, GTK_TYPE_BOX)

/* A member is in the input that was drawn, or in that of the results. */
static const SwOrigin *find_origin(SwFigureView *self, gconstpointer member)
{
    const SwSampled *sampled = sw_figure_sampler_get(self->sampler);
    const SwCalculation *calculation =
        sampled ? sampled->order.calculation : sw_document_get_calculation(self->document);
    if (!member)
        return NULL;
    const SwOrigin *origin =
        sw_snapshot_get_origin(sw_item_model_get_snapshot(self->model), member);
    return origin || !calculation ? origin : sw_snapshot_get_origin(calculation->snapshot, member);
}

static void keep_targets(SwFigureView *self, SwCanvas *canvas)
{
    g_array_set_size(self->targets, canvas->spots->len);
    for (guint i = 0; i < canvas->spots->len; i++) {
        SwTarget *target = &g_array_index(self->targets, SwTarget, i);
        *target = (SwTarget){.spot = g_array_index(canvas->spots, SwSpot, i)};
        for (size_t k = 0; k < G_N_ELEMENTS(target->inputs); k++) {
            const SwOrigin *origin = find_origin(self, g_steal_pointer(&target->spot.members[k]));
            target->inputs[k].node = origin ? origin->node : 0;
            target->inputs[k].field = origin ? origin->field : NULL;
        }
    }
    g_array_unref(self->magnets);
    self->magnets = g_array_ref(canvas->magnets);
    self->axis = canvas->axis;
    self->collisions = canvas->collisions;
}

gboolean sw_targets_are_one_part(const SwTarget *a, const SwTarget *b, gboolean whole_line)
{
    if (a->spot.kind != b->spot.kind || (!whole_line && a->spot.bay != b->spot.bay))
        return FALSE;
    if (a->spot.kind == SW_SPOT_DRAG)
        return a->inputs[0].node == b->inputs[0].node && a->inputs[0].field == b->inputs[0].field;
    return a == b || (g_strcmp0(a->spot.element, "support") == 0 &&
                      g_strcmp0(b->spot.element, "support") == 0 && a->spot.index == b->spot.index);
}

static void add_area(cairo_t *cr, SwRect area)
{
    cairo_rectangle(cr, round(area.x) - 1, round(area.y) - 1, round(area.width) + 2,
                    round(area.height) + 2);
}

static void tint(SwCanvas *canvas, double alpha)
{
    cairo_save(canvas->cr);
    cairo_clip(canvas->cr);
    sw_set_ink(canvas->cr, canvas->theme, SW_INK_ACCENT);
    cairo_paint_with_alpha(canvas->cr, alpha);
    cairo_restore(canvas->cr);
}

/* The part in hand is lit. So, more faintly, is the rest of its line; or with none in hand, the
 * line whose row is picked in a list. */
static void draw_highlight(SwFigureView *self, SwCanvas *canvas)
{
    const SwTarget *all = (const SwTarget *)self->targets->data,
                   *active =
                       self->drag.moving ? &self->drag.target : sw_figure_view_get_active(self);
    guint picked = sw_item_model_get_view(self->model).picked;
    if (!all)
        return;
    if (active && active->spot.kind == SW_SPOT_ADD)
        active = NULL;
    for (guint i = 0; i < self->targets->len; i++)
        if (active ? sw_targets_are_one_part(&all[i], active, TRUE)
                   : picked && all[i].spot.kind == SW_SPOT_DRAG && all[i].inputs[0].node == picked)
            add_area(canvas->cr, all[i].spot.area);
    tint(canvas, 0.14);
    for (guint i = 0; active && i < self->targets->len; i++)
        if (sw_targets_are_one_part(&all[i], active, FALSE))
            add_area(canvas->cr, all[i].spot.area);
    tint(canvas, 0.14);
}

/* Of the newest input, which may be newer than the results. There is none if it never was valid. */
static SwScene get_live_scene(SwFigureView *self)
{
    SwSnapshot *snapshot = sw_item_model_get_snapshot(self->model);
    SwScene scene = {.results = sw_item_model_get_results(self->model), .view = &self->view};
    if (snapshot)
        scene.input =
            snapshot->items.at[sw_snapshot_find_item(snapshot, sw_item_model_get_item(self->model))]
                .input;
    return scene;
}

static gboolean draw_figure(SwFigureView *self, SwCanvas *canvas)
{
    const SwSampled *sampled = sw_figure_sampler_get(self->sampler);
    SwScene scene = get_live_scene(self);
    if (self->figure->sample && !sampled)
        return FALSE;
    if (sampled) {
        const SwSampleOrder *order = &sampled->order;
        scene = (SwScene){.input = order->calculation->snapshot->items.at[order->item].input,
                          .results = order->calculation->results[order->item],
                          .view = &self->view,
                          .samples = sampled->samples.data};
    }
    return scene.input && self->figure->draw(canvas, &scene);
}

static void draw(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
    SwFigureView *self = data;
    g_auto(SwCanvas) canvas = {0};
    sw_canvas_init(&canvas, cr, gtk_widget_get_pango_context(self->area), sw_current_theme(), width,
                   height);
    sw_set_ink(cr, canvas.theme, SW_INK_GROUND);
    cairo_paint(cr);

    /* Samples come so soon that a message would only flicker. */
    if (!draw_figure(self, &canvas) && !sw_figure_view_is_busy(self))
        sw_canvas_label(&canvas, width / 2.0, height / 2.0, 0, SW_INK_SOFT,
                        sw_document_get_snapshot(self->document)
                            ? _("Calculating…")
                            : _("Correct the marked inputs to see this drawing"));
    keep_targets(self, &canvas);
    draw_highlight(self, &canvas);
}

static void order_samples(SwFigureView *self)
{
    SwCalculation *calculation = sw_document_get_calculation(self->document);
    if (!self->figure->sample || !sw_item_model_get_results(self->model)) {
        sw_figure_sampler_reset(self->sampler);
        return;
    }
    int item = sw_snapshot_find_item(calculation->snapshot, sw_item_model_get_item(self->model));
    sw_figure_sampler_order(self->sampler, (SwSampleOrder){.figure = self->figure,
                                                           .calculation = calculation,
                                                           .item = (guint)item,
                                                           .view = self->view});
}

static void show_staleness(SwFigureView *self)
{
    const SwSampled *sampled = sw_figure_sampler_get(self->sampler);
    gboolean stale = !sw_document_is_current(self->document) ||
                     (sampled && sampled->order.calculation->snapshot !=
                                     sw_document_get_snapshot(self->document));
    sw_widget_set_class(self->area, "stale", stale && !self->drag.moving);
}

static void on_sampled(SwFigureView *self)
{
    show_staleness(self);
    gtk_widget_queue_draw(self->area);
}

void sw_figure_view_follow_view(SwFigureView *self)
{
    order_samples(self);
    if (!sw_figure_sampler_get(self->sampler) || !sw_figure_view_is_busy(self))
        gtk_widget_queue_draw(self->area);
}

static const char *describe_action(const SwTarget *target)
{
    switch (target->spot.kind) {
    case SW_SPOT_EDIT:
        return target->spot.removable ? _("Click to type it; Delete removes this one diaphragm")
                                      : _("Click to type a value");
    case SW_SPOT_DRAG:
        if (target->spot.bay > 0)
            return _("Drag, click to type, or Delete; with Shift, in this bay alone");
        return _("Drag to move, or click to type");
    case SW_SPOT_SELECT:
        return _("Click to show this part");
    case SW_SPOT_GIRDER:
        return _("Click to choose this girder");
    case SW_SPOT_STATE:
        return _("Click to see this pour in the diagrams");
    default:
        return NULL;
    }
}

static void show_hint(SwFigureView *self)
{
    const SwTarget *target = sw_figure_view_get_active(self);
    const char *action = target ? describe_action(target) : NULL,
               *usual = self->figure->use == SW_FIGURE_TURNS
                            ? _("Drag, or use the arrow keys, to turn it")
                            : sw_object_get_text(self, "hint");
    g_autofree char *name = target ? sw_target_dup_name(target, self->model) : NULL;
    g_autofree char *text =
        name ? g_strdup_printf("%s. %s", name, action) : g_strdup(action ? action : usual);
    gtk_label_set_text(self->hint, text ? text : "");
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->area), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   text ? text : "", -1);
}

void sw_figure_view_set_active(SwFigureView *self, guint target)
{
    if (target == self->active)
        return;
    self->active = target;
    const SwTarget *active = sw_figure_view_get_active(self);
    const char *cursor = active && active->spot.kind != SW_SPOT_ADD ? "pointer" : NULL;
    gtk_widget_set_cursor_from_name(
        self->area, active && active->spot.kind == SW_SPOT_DRAG ? "ew-resize" : cursor);
    show_hint(self);
    gtk_widget_queue_draw(self->area);
}

static void on_scrolled(SwFigureView *self)
{
    self->view.start = gtk_adjustment_get_value(self->adjustment);
    gtk_widget_queue_draw(self->area);
}

void sw_figure_view_zoom(SwFigureView *self, double factor, double x)
{
    if (!gtk_widget_get_visible(self->zoom_buttons))
        return;
    double before = sw_max(self->view.zoom, 1), zoom = sw_clamp(before * factor, 1, MOST_ZOOM);
    double share =
        self->axis.right > self->axis.left
            ? sw_clamp((x - self->axis.left) / (self->axis.right - self->axis.left), 0, 1)
            : 0.5;
    self->view.zoom = zoom;
    gtk_adjustment_configure(self->adjustment, self->view.start + share / before - share / zoom, 0,
                             1, 0.1 / zoom, 0.9 / zoom, 1 / zoom);
    gtk_widget_set_visible(self->scrollbar, zoom > 1);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "figure.zoom-in", zoom < MOST_ZOOM);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "figure.zoom-out", zoom > 1);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "figure.zoom-fit", zoom > 1);
    sw_figure_view_set_active(self, SW_NO_TARGET);
    on_scrolled(self);
}

static void zoom_action(GtkWidget *widget, const char *action, GVariant *parameter)
{
    double factor = g_str_equal(action, "figure.zoom-in") ? 1.6 : 1 / 1.6;
    sw_figure_view_zoom(SW_FIGURE_VIEW(widget), g_str_equal(action, "figure.zoom-fit") ? 0 : factor,
                        gtk_widget_get_width(widget) / 2.0);
}

static void refresh_view(SwBindable *bindable)
{
    SwFigureView *self = SW_FIGURE_VIEW(bindable);
    SwSharedView shared = sw_item_model_get_view(self->model);
    SwScene scene = get_live_scene(self);
    SwGirderChoice choice = {0};
    self->view.selected = shared.selected;
    self->view.girder = shared.girder;
    self->view.state = shared.state;
    sw_figure_view_follow_view(self);
    if (scene.input && self->figure->choose_girder)
        choice = self->figure->choose_girder(&scene);
    sw_figure_view_list_girders(self, choice);
}

static void refresh(SwBindable *bindable)
{
    show_staleness(SW_FIGURE_VIEW(bindable));
}

static void show_figure(SwFigureView *self, const char *figure)
{
    self->figure = sw_figure_find(sw_item_model_get_kind(self->model), figure);
    g_autofree char *name = g_strdup_printf(_("Drawing: %s"), _(self->figure->title));
    sw_widget_set_name(self->area, name);
    sw_figure_view_zoom(self, 0, 0);
    gtk_widget_set_visible(self->zoom_buttons, self->figure->use == SW_FIGURE_ZOOMS ||
                                                   self->figure->use == SW_FIGURE_READS_OUT);
    gtk_widget_queue_draw(self->area);
    show_hint(self);
}

static void on_tab_toggled(SwFigureView *self, GtkWidget *tab)
{
    if (!gtk_toggle_button_get_active(GTK_TOGGLE_BUTTON(tab)))
        return;
    show_figure(self, gtk_widget_get_name(tab));
    refresh_view(SW_BINDABLE(self));
}

static void add_tabs(SwFigureView *self, char **figures, const char *tabs)
{
    g_auto(GStrv) labels = g_strsplit(tabs, "|", -1);
    for (guint i = 0; figures[i] && labels[i]; i++) {
        GtkWidget *tab = g_object_new(
            GTK_TYPE_TOGGLE_BUTTON, "label", labels[i], "name", figures[i], "group",
            gtk_widget_get_first_child(GTK_WIDGET(self->tabs)), "active", i == 0, NULL);
        SW_CONNECT(tab, "toggled", on_tab_toggled, self);
        gtk_box_append(self->tabs, tab);
    }
    gtk_widget_set_visible(GTK_WIDGET(self->tabs), TRUE);
}

static void bind(SwBindable *bindable, SwItemModel *model)
{
    SwFigureView *self = SW_FIGURE_VIEW(bindable);
    g_auto(GStrv) figures = sw_split_words(sw_object_get_text(self, "figure"));
    self->model = model;
    self->document = sw_item_model_get_document(model);
    if (figures[1])
        add_tabs(self, figures, sw_object_get_text(self, "tabs"));
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self->area), draw, self, NULL);
    SW_CONNECT(adw_style_manager_get_default(), "notify::dark", gtk_widget_queue_draw, self->area);
    show_figure(self, figures[0]);
}

/* A check that has a figure of its own brings up that one's tab. */
static void show_check(SwBindable *bindable, const char *id)
{
    SwFigureView *self = SW_FIGURE_VIEW(bindable);
    GtkWidget *first = gtk_widget_get_first_child(GTK_WIDGET(self->tabs)), *tab = first;
    while (tab &&
           g_strcmp0(
               sw_figure_find(sw_item_model_get_kind(self->model), gtk_widget_get_name(tab))->check,
               id) != 0)
        tab = gtk_widget_get_next_sibling(tab);
    if (first)
        gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(tab ? tab : first), TRUE);
}

static void bindable_init(SwBindableInterface *bindable)
{
    bindable->bind = bind;
    bindable->show_check = show_check;
    bindable->refresh = refresh;
    bindable->refresh_view = refresh_view;
}

static void finalize(GObject *object)
{
    SwFigureView *self = SW_FIGURE_VIEW(object);
    sw_figure_sampler_reset(self->sampler);
    g_object_unref(self->sampler);
    g_clear_pointer(&self->drag.magnets, g_array_unref);
    g_array_unref(self->targets);
    g_array_unref(self->magnets);
    G_OBJECT_CLASS(sw_figure_view_parent_class)->finalize(object);
}

static void sw_figure_view_class_init(SwFigureViewClass *class)
{
    static const struct {
        const char *action;
        guint keys[3];
    } zooms[] = {{"figure.zoom-in", {GDK_KEY_plus, GDK_KEY_equal, GDK_KEY_KP_Add}},
                 {"figure.zoom-out", {GDK_KEY_minus, GDK_KEY_underscore, GDK_KEY_KP_Subtract}},
                 {"figure.zoom-fit", {GDK_KEY_0, GDK_KEY_KP_0, GDK_KEY_Home}}};
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->finalize = finalize;
    sw_class_add_texts(G_OBJECT_CLASS(class), "figure tabs hint");
    gtk_widget_class_set_template_from_resource(widget_class, SW_RESOURCE("ui/figure-view.ui"));
    SW_BIND(class, SwFigureView, area);
    SW_BIND(class, SwFigureView, zoom_buttons);
    SW_BIND(class, SwFigureView, scrollbar);
    SW_BIND(class, SwFigureView, hint);
    SW_BIND(class, SwFigureView, tabs);
    SW_BIND(class, SwFigureView, girders);
    SW_BIND(class, SwFigureView, adjustment);
    SW_BIND_CALLBACK(class, on_scrolled);
    SW_BIND_CALLBACK(class, sw_figure_view_on_girder_chosen);
    for (size_t i = 0; i < G_N_ELEMENTS(zooms); i++) {
        gtk_widget_class_install_action(widget_class, zooms[i].action, NULL, zoom_action);
        for (size_t k = 0; k < G_N_ELEMENTS(zooms[i].keys); k++)
            gtk_widget_class_add_binding_action(widget_class, zooms[i].keys[k], GDK_CONTROL_MASK,
                                                zooms[i].action, NULL);
    }
}

static void sw_figure_view_init(SwFigureView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->targets = g_array_new(FALSE, FALSE, sizeof(SwTarget));
    self->magnets = g_array_new(FALSE, FALSE, sizeof(SwMagnet));
    self->sampler = g_object_new(SW_TYPE_FIGURE_SAMPLER, NULL);
    SW_CONNECT(self->sampler, "sampled", on_sampled, self);
    self->active = SW_NO_TARGET;
    sw_figure_view_add_controllers(self);
}

gboolean sw_figure_view_is_busy(SwFigureView *view)
{
    return sw_figure_sampler_is_busy(view->sampler);
}

guint sw_figure_view_count_collisions(SwFigureView *view)
{
    return view->collisions;
}
