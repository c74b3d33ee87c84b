#include "items/steel-bridge/framing/sw-frame-lines.h"

#include "core/sw-search.h"

SwCrossFramesInput sw_frame_line_get_members(const SwBridgeInput *input,
                                             const SwFrameLineInput *line)
{
    SwCrossFramesInput members = *sw_cross_frames_or_assumed(&input->cross_frames);
    const SwCrossFramesInput *own = &line->own;
    if (own->type != SW_NO_CHOICE)
        members.type = own->type;
    if (own->chord || own->chord_area.given) {
        members.chord = own->chord;
        members.chord_area = own->chord_area;
    }
    if (own->diagonal || own->diagonal_area.given) {
        members.diagonal = own->diagonal;
        members.diagonal_area = own->diagonal_area;
    }
    if (own->shape)
        members.shape = own->shape;
    return members;
}

double sw_diaphragm_position(const SwBridgeInput *input, const SwPlan *plan,
                             const SwDiaphragmInput *diaphragm, guint girder)
{
    if (input->cross_frames.layout == SW_LAYOUT_SQUARE)
        return sw_plan_square(plan, diaphragm->at, sw_girder_named(diaphragm->on), girder);
    return sw_plan_carry(plan, diaphragm->at, sw_girder_named(diaphragm->on), girder);
}

typedef struct {
    const SwBridgeInput *input;
    const SwPlan *plan;
    SwBracingPlan *bracing;
    GArray *frames;
    GArray *in_bay[SW_MOST_GIRDERS - 1]; /* guint: indices of the frames so far */
} Builder;

/* FALSE if the frame misses one of its girders. */
static gboolean place_frame(const Builder *builder, SwCrossFrame *frame)
{
    const SwPlan *plan = builder->plan;
    const SwDiaphragmInput *diaphragm = builder->bracing->lines.at[frame->line].diaphragm;
    for (SwSide side = 0; side < SW_N_SIDES; side++) {
        guint girder = frame->bay + side;
        double length = sw_plan_length(plan, girder);
        double x = diaphragm ? sw_diaphragm_position(builder->input, plan, diaphragm, girder)
                             : sw_plan_support(plan, girder, frame->line);
        if (x <= -SW_FRAME_REACH || x >= length + SW_FRAME_REACH)
            return FALSE;
        frame->x[side] = sw_clamp(x, 0, length);
    }
    double along = sw_plan_station(plan, frame->bay + 1, frame->x[SW_RIGHT]) -
                   sw_plan_station(plan, frame->bay, frame->x[SW_LEFT]);
    frame->length = hypot(along, plan->bays[frame->bay].spacing);
    frame->skew = atan2(along, plan->bays[frame->bay].spacing);
    return TRUE;
}

static SwCrossFrame *find_twin(const Builder *builder, const SwCrossFrame *frame)
{
    const GArray *others = builder->in_bay[frame->bay];
    for (guint i = 0; i < others->len; i++) {
        SwCrossFrame *other =
            &g_array_index(builder->frames, SwCrossFrame, g_array_index(others, guint, i));
        if (fabs(other->x[SW_LEFT] - frame->x[SW_LEFT]) <= SW_SAME_POSITION &&
            fabs(other->x[SW_RIGHT] - frame->x[SW_RIGHT]) <= SW_SAME_POSITION)
            return other;
    }
    return NULL;
}

static gboolean have_same_members(const SwCrossFramesInput *a, const SwCrossFramesInput *b)
{
    return g_strcmp0(a->chord, b->chord) == 0 && g_strcmp0(a->diagonal, b->diagonal) == 0 &&
           g_strcmp0(a->shape, b->shape) == 0 && a->chord_area.value == b->chord_area.value &&
           a->diagonal_area.value == b->diagonal_area.value;
}

/* Of two frames with the same ends the first is built. If they are alike, it stands for both. */
static void add_frame(Builder *builder, const SwCrossFrame *frame)
{
    SwFrameLine *lines = builder->bracing->lines.at;
    SwCrossFrame *twin = find_twin(builder, frame);
    if (!twin) {
        g_array_append_val(builder->in_bay[frame->bay], builder->frames->len);
        g_array_append_vals(builder->frames, frame, 1);
    } else if (twin->type == frame->type &&
               have_same_members(&lines[twin->line].members, &lines[frame->line].members)) {
        twin->temporary &= frame->temporary;
        twin->outer_only &= frame->outer_only;
    } else {
        lines[frame->line].repeats = TRUE;
    }
}

static void add_line(Builder *builder, const SwFrameLineInput *typed,
                     const SwDiaphragmInput *diaphragm)
{
    guint index = builder->bracing->lines.n++, n_bays = builder->plan->girders - 1;
    SwNumberSet bays = sw_number_list_read(typed->bays, n_bays),
                struts = sw_number_list_read(typed->struts, n_bays);
    SwFrameLine *line = &builder->bracing->lines.at[index];
    *line = (SwFrameLine){.diaphragm = diaphragm,
                          .members = sw_frame_line_get_members(builder->input, typed),
                          .first = builder->frames->len};
    gboolean outer_only = diaphragm && struts == 0 && sw_number_list_is_outer(typed->bays);
    for (guint bay = 0; bay < n_bays; bay++) {
        SwCrossFrame frame = {.line = index,
                              .bay = bay,
                              .type = sw_number_set_has(struts, bay) ? SW_FRAME_STRUTS
                                                                     : line->members.type,
                              .temporary = diaphragm && diaphragm->temporary,
                              .outer_only = outer_only};
        if (!sw_number_set_has(bays | struts, bay))
            continue;
        if (place_frame(builder, &frame))
            add_frame(builder, &frame);
        else
            line->missed |= 1U << bay;
    }
    line->end = builder->frames->len;
}

static void list_frames(Builder *builder)
{
    const SwBridgeInput *input = builder->input;
    const SwFrameLineInput usual = sw_frame_line_in_bays("all");
    for (size_t bay = 0; bay < G_N_ELEMENTS(builder->in_bay); bay++)
        builder->in_bay[bay] = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint i = 0; i <= builder->plan->spans; i++) {
        const SwSupportInput *support = builder->plan->supports[i].input;
        add_line(builder, support ? &support->frames : &usual, NULL);
    }
    for (guint i = 0; i < input->diaphragms.n; i++)
        add_line(builder, &input->diaphragms.at[i].frames, &input->diaphragms.at[i]);
    for (size_t bay = 0; bay < G_N_ELEMENTS(builder->in_bay); bay++)
        g_array_unref(builder->in_bay[bay]);
}

static guint find_brace(const SwBrace *braces, guint n, double x)
{
    return sw_find_nearest(braces, n, sizeof *braces, x);
}

static void list_braces(SwBracingPlan *bracing, guint girder)
{
    GArray *braces = g_array_new(FALSE, FALSE, sizeof(SwBrace));
    for (guint i = 0; i < bracing->frames.n; i++) {
        const SwCrossFrame *frame = &bracing->frames.at[i];
        if (girder != frame->bay && girder != frame->bay + 1)
            continue;
        const SwBrace brace = {.x = frame->x[girder - frame->bay]}, *all = (SwBrace *)braces->data;
        if (braces->len > 0 &&
            fabs(all[find_brace(all, braces->len, brace.x)].x - brace.x) <= SW_SAME_POSITION)
            continue;
        g_array_insert_val(braces, sw_count_below(all, braces->len, sizeof brace, brace.x), brace);
    }
    bracing->braces[girder].n = braces->len;
    bracing->braces[girder].at = (SwBrace *)g_array_free(braces, FALSE);
}

/* Groups are found by union and find. Braces are numbered girder after girder. */
typedef struct {
    guint first[SW_MOST_GIRDERS + 1]; /* the number of each girder's first brace */
    guint *parent;
    guint *frames;        /* of each root: those that are more than struts */
    SwNumberSet *girders; /* likewise */
} Groups;

typedef enum { EVERY_FRAME, NOT_OUTER_ONLY, NOR_TEMPORARY, N_SELECTIONS } Selection;

static guint find_root(Groups *groups, guint girder, guint brace)
{
    guint number = groups->first[girder] + brace;
    while (groups->parent[number] != number)
        number = groups->parent[number] = groups->parent[groups->parent[number]];
    return number;
}

static void join_groups(Groups *groups, const SwBracingPlan *bracing, Selection selection)
{
    for (guint i = 0; i < bracing->frames.n; i++) {
        const SwCrossFrame *frame = &bracing->frames.at[i];
        if ((selection >= NOT_OUTER_ONLY && frame->outer_only) ||
            (selection >= NOR_TEMPORARY && frame->temporary))
            continue;
        guint left = find_root(groups, frame->bay, frame->brace[SW_LEFT]),
              right = find_root(groups, frame->bay + 1, frame->brace[SW_RIGHT]);
        if (left != right) {
            groups->parent[right] = left;
            groups->frames[left] += groups->frames[right];
            groups->girders[left] |= groups->girders[right];
        }
        groups->frames[left] += frame->type != SW_FRAME_STRUTS;
        groups->girders[left] |= 3U << frame->bay;
    }
}

static guint count_members(SwNumberSet set)
{
    guint count = 0;
    for (guint i = 0; i < SW_HIGHEST_LISTED; i++)
        count += sw_number_set_has(set, i) ? 1 : 0;
    return count;
}

static void group_braces(SwBracingPlan *bracing, guint girders, Selection selection)
{
    Groups groups = {.first = {0}};
    for (guint girder = 0; girder < girders; girder++)
        groups.first[girder + 1] = groups.first[girder] + bracing->braces[girder].n;
    guint n = groups.first[girders];
    g_autofree guint *parent = g_new0(guint, n + 1), *frames = g_new0(guint, n + 1);
    g_autofree SwNumberSet *joined = g_new0(SwNumberSet, n + 1);
    for (guint i = 0; i < n; i++)
        parent[i] = i;
    groups.parent = parent;
    groups.frames = frames;
    groups.girders = joined;
    join_groups(&groups, bracing, selection);

    for (guint girder = 0; girder < girders; girder++) {
        for (guint i = 0; i < bracing->braces[girder].n; i++) {
            SwBrace *brace = &bracing->braces[girder].at[i];
            guint root = find_root(&groups, girder, i);
            if (selection == NOR_TEMPORARY) {
                brace->permanent = frames[root] > 0;
            } else if (selection == NOT_OUTER_ONLY) {
                brace->counts = frames[root] > 0;
            } else {
                brace->holds = frames[root] > 0;
                brace->group = root;
                brace->group_frames = frames[root];
                brace->group_girders = count_members(joined[root]);
            }
        }
    }
}

void sw_bracing_plan_init(SwBracingPlan *bracing, const SwBridgeInput *input, const SwPlan *plan)
{
    *bracing =
        (SwBracingPlan){.lines.at = g_new0(SwFrameLine, plan->spans + 1 + input->diaphragms.n)};
    Builder builder = {.input = input,
                       .plan = plan,
                       .bracing = bracing,
                       .frames = g_array_new(FALSE, FALSE, sizeof(SwCrossFrame))};
    list_frames(&builder);
    bracing->frames.n = builder.frames->len;
    bracing->frames.at = (SwCrossFrame *)g_array_free(builder.frames, FALSE);

    for (guint girder = 0; girder < plan->girders; girder++)
        list_braces(bracing, girder);
    for (guint i = 0; i < bracing->frames.n; i++) {
        SwCrossFrame *frame = &bracing->frames.at[i];
        for (SwSide side = 0; side < SW_N_SIDES; side++) {
            const SwBraces *braces = &bracing->braces[frame->bay + side];
            frame->brace[side] = find_brace(braces->at, braces->n, frame->x[side]);
        }
    }
    for (Selection selection = 0; selection < N_SELECTIONS; selection++)
        group_braces(bracing, plan->girders, selection);
}

void sw_bracing_plan_clear(SwBracingPlan *bracing)
{
    g_free(bracing->lines.at);
    g_free(bracing->frames.at);
    for (guint girder = 0; girder < SW_MOST_GIRDERS; girder++)
        g_free(bracing->braces[girder].at);
}
