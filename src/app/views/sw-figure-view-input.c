/* The figure view's answers to the pointer and the keys. */
#include "app/views/sw-figure-view-private.h"

#define DRAG_THRESHOLD 3 /* pixels */
#define TURN_A_PIXEL (0.3 * SW_DEGREE)
#define TURN_A_KEY (5 * SW_DEGREE)

static guint find_target(SwFigureView *self, double x, double y)
{
    for (guint i = self->targets->len; i-- > 0;)
        if (sw_rect_holds(g_array_index(self->targets, SwTarget, i).spot.area, x, y))
            return i;
    return SW_NO_TARGET;
}

static gboolean has_axis(SwFigureView *self)
{
    return self->axis.right > self->axis.left;
}

static void on_motion(SwFigureView *self, double x, double y)
{
    self->pointer_x = x;
    if (self->drag.moving)
        return;
    sw_figure_view_set_active(self, find_target(self, x, y));
    if (has_axis(self) && self->figure->use == SW_FIGURE_READS_OUT) {
        self->view.pointer = sw_some(sw_axis_position(&self->axis, x));
        sw_figure_view_follow_view(self);
    }
}

static void on_leave(SwFigureView *self)
{
    self->view.pointer.given = FALSE;
    if (!self->popover || !gtk_widget_get_visible(GTK_WIDGET(self->popover)))
        sw_figure_view_set_active(self, SW_NO_TARGET);
    if (gtk_widget_get_mapped(self->area))
        sw_figure_view_follow_view(self);
}

static void activate(SwFigureView *self, const SwTarget *target)
{
    sw_target_pick(target, self->model);
    SwSharedView view = sw_item_model_get_view(self->model);
    if (target->spot.kind == SW_SPOT_SELECT) {
        view.selected = target->spot.index;
        sw_item_model_set_view(self->model, view);
    } else if (target->spot.kind == SW_SPOT_STATE) {
        view.state = (SwWhere){.pour = target->spot.index, .machine = sw_some(target->spot.value)};
        sw_item_model_set_view(self->model, view);
        gtk_widget_activate_action(GTK_WIDGET(self), "editor.show-state", "s", "");
    } else if (target->spot.kind == SW_SPOT_EDIT || target->spot.kind == SW_SPOT_DRAG) {
        if (!self->popover) {
            self->popover = g_object_new(SW_TYPE_SPOT_POPOVER, NULL);
            gtk_widget_set_parent(GTK_WIDGET(self->popover), GTK_WIDGET(self));
        }
        sw_spot_popover_open(self->popover, self->model, target);
    }
}

/* Shift narrows an edit from a whole line to one of its cross-frames. */
static gboolean is_shifted(gpointer controller)
{
    return (gtk_event_controller_get_current_event_state(controller) & GDK_SHIFT_MASK) != 0;
}

/* The positions, as doubles, that a spot's own are snapped to. */
static GArray *list_magnets(SwFigureView *self, const SwSpot *spot)
{
    GArray *positions = g_array_new(FALSE, FALSE, sizeof(double));
    for (guint i = 0; i < self->magnets->len; i++) {
        const SwMagnet *magnet = &g_array_index(self->magnets, SwMagnet, i);
        if (magnet->girder == spot->girder)
            g_array_append_val(positions, magnet->position);
    }
    return positions;
}

/* An ADD spot's `value` is how far its lower edge lies along from its upper one. */
static void add_at(SwFigureView *self, const SwTarget *target, double x, double y, gboolean alone)
{
    const SwSpot *spot = &target->spot;
    double along = x - spot->value * (y - spot->area.y) / spot->area.height;
    g_autoptr(GArray) magnets = list_magnets(self, spot);
    double position =
        sw_snap_position(sw_axis_position(&self->axis, along) - spot->start, &self->axis, magnets);
    if (position > spot->least && position < spot->most)
        sw_target_add(target, self->model, position, alone);
}

static void on_released(SwFigureView *self, int clicks, double x, double y, GtkGesture *gesture)
{
    sw_figure_view_set_active(self, find_target(self, x, y));
    const SwTarget *target = sw_figure_view_get_active(self);
    if (!target || self->drag.moving)
        return;
    if (target->spot.kind == SW_SPOT_ADD && clicks == 2)
        add_at(self, target, x, y, is_shifted(gesture));
    else if (clicks == 1)
        activate(self, target);
}

static void on_drag_begin(SwFigureView *self, double x, double y)
{
    gtk_widget_grab_focus(self->area);
    sw_figure_view_set_active(self, find_target(self, x, y));
    const SwTarget *target = sw_figure_view_get_active(self);
    self->drag.target = target ? *target : (SwTarget){0};
    self->drag.start = self->view.start;
    self->drag.yaw = self->view.yaw;
    self->drag.pitch = self->view.pitch;
    g_clear_pointer(&self->drag.magnets, g_array_unref);
    self->drag.magnets = list_magnets(self, &self->drag.target.spot);
}

static void turn_to(SwFigureView *self, double yaw, double pitch)
{
    self->view.yaw = yaw;
    self->view.pitch = sw_clamp(pitch, -G_PI / 4, G_PI / 3);
    gtk_widget_queue_draw(self->area);
}

static void on_drag_update(SwFigureView *self, double dx, double dy, GtkGesture *gesture)
{
    const SwTarget *target = &self->drag.target;
    if (self->figure->use == SW_FIGURE_TURNS)
        turn_to(self, self->drag.yaw + dx * TURN_A_PIXEL, self->drag.pitch + dy * TURN_A_PIXEL);
    if (!has_axis(self) || (!self->drag.moving && fabs(dx) < DRAG_THRESHOLD))
        return;
    gtk_gesture_set_state(gesture, GTK_EVENT_SEQUENCE_CLAIMED);
    if (target->spot.kind != SW_SPOT_DRAG) {
        gtk_adjustment_set_value(self->adjustment,
                                 self->drag.start -
                                     dx / (self->axis.right - self->axis.left) / self->view.zoom);
        return;
    }
    if (!self->drag.moving) {
        sw_document_begin_gesture(self->document);
        if (is_shifted(gesture))
            sw_target_single_out(&self->drag.target, self->model);
        sw_target_pick(target, self->model);
    }
    self->drag.moving = TRUE;
    sw_target_move(target, self->model,
                   sw_snap_position(target->spot.value + dx / sw_axis_scale(&self->axis),
                                    &self->axis, self->drag.magnets));
}

static void on_drag_end(SwFigureView *self)
{
    if (self->drag.moving)
        sw_document_end_gesture(self->document);
    self->drag.moving = FALSE;
}

static gboolean on_wheel(SwFigureView *self, double dx, double dy, GtkEventController *controller)
{
    if (gtk_event_controller_get_current_event_state(controller) & GDK_CONTROL_MASK)
        sw_figure_view_zoom(self, pow(1.25, -dy), self->pointer_x);
    else
        gtk_adjustment_set_value(
            self->adjustment,
            self->view.start + (dx + dy) * gtk_adjustment_get_step_increment(self->adjustment));
    return TRUE;
}

/* To the next part; or `along_line`, to the next frame of the same line. */
static void step_target(SwFigureView *self, gboolean forward, gboolean along_line)
{
    const SwTarget *before = sw_figure_view_get_active(self);
    guint n = self->targets->len, index = MIN(self->active, n - (forward ? 1 : 0));
    for (guint tried = 0; self->targets->data && tried < n; tried++) {
        index = (index + (forward ? 1 : n - 1)) % n;
        const SwTarget *target = &g_array_index(self->targets, SwTarget, index);
        SwRect area = target->spot.area;
        gboolean same_line = before && sw_targets_are_one_part(before, target, TRUE);
        gboolean wanted =
            along_line ? same_line && target->spot.bay != before->spot.bay : !same_line;
        if (wanted && target->spot.kind != SW_SPOT_ADD && area.x + area.width > 0 &&
            area.x < gtk_widget_get_width(self->area)) {
            sw_figure_view_set_active(self, index);
            return;
        }
    }
}

static gboolean on_key(SwFigureView *self, guint key, guint code, GdkModifierType state)
{
    const SwTarget *target = sw_figure_view_get_active(self);
    if (self->drag.moving)
        return FALSE;
    int across = (key == GDK_KEY_Right) - (key == GDK_KEY_Left),
        down = (key == GDK_KEY_Down) - (key == GDK_KEY_Up);
    if (self->figure->use == SW_FIGURE_TURNS && (across || down)) {
        turn_to(self, self->view.yaw + across * TURN_A_KEY, self->view.pitch + down * TURN_A_KEY);
    } else if (across) {
        step_target(self, key == GDK_KEY_Right, FALSE);
    } else if (down && target && target->spot.bay > 0) {
        step_target(self, key == GDK_KEY_Down, TRUE);
    } else if (target &&
               (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter || key == GDK_KEY_space)) {
        activate(self, target);
    } else if (target && target->spot.removable &&
               (key == GDK_KEY_Delete || key == GDK_KEY_BackSpace)) {
        sw_target_remove(target, self->model, (state & GDK_SHIFT_MASK) != 0);
        sw_figure_view_set_active(self, SW_NO_TARGET);
    } else {
        return FALSE;
    }
    return TRUE;
}

void sw_figure_view_add_controllers(SwFigureView *self)
{
    GtkEventController *motion = gtk_event_controller_motion_new(),
                       *keys = gtk_event_controller_key_new(),
                       *wheel =
                           gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES);
    GtkEventController *click = GTK_EVENT_CONTROLLER(gtk_gesture_click_new()),
                       *drag = GTK_EVENT_CONTROLLER(gtk_gesture_drag_new());
    GtkEventController *const all[] = {motion, keys, wheel, click, drag};
    SW_CONNECT(motion, "motion", on_motion, self);
    SW_CONNECT(motion, "leave", on_leave, self);
    SW_CONNECT(keys, "key-pressed", on_key, self);
    SW_CONNECT(click, "released", on_released, self);
    SW_CONNECT(drag, "drag-end", on_drag_end, self);
    SW_CONNECT(drag, "drag-begin", on_drag_begin, self);
    SW_CONNECT(drag, "drag-update", on_drag_update, self);
    SW_CONNECT(wheel, "scroll", on_wheel, self);
    for (size_t i = 0; i < G_N_ELEMENTS(all); i++)
        gtk_widget_add_controller(self->area, all[i]);
}
