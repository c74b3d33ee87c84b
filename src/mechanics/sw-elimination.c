/* Minimum degree ordering (Tinney and Walker's second scheme; George and Liu, "The Evolution of the
 * Minimum Degree Ordering Algorithm").
 *
 * Eliminating a node joins all its neighbors to one another, and its column of the factor has a
 * block for each of them. So the node that has the fewest neighbors goes next. In a bridge that
 * takes the nodes between cross-frames first, at almost no cost, and then cuts the grid that is
 * left into ever larger patches, whichever way its frames run. */
#include "mechanics/sw-elimination.h"

#define NONE G_MAXUINT

typedef struct {
    guint *neighbors, degree, room;
    guint previous, next; /* among the nodes of the same degree */
    guint mark;
} Node;

typedef struct {
    Node *nodes;
    guint *of_degree; /* the head of each degree's list */
    guint least;      /* no node that is left has a lower degree */
    guint mark;
    size_t arcs; /* two for each pair of nodes that has ever been joined */
} Graph;

static void add_neighbor(Graph *graph, Node *node, guint neighbor)
{
    if (node->degree == node->room) {
        node->room = 2 * node->room + 8;
        node->neighbors = g_renew(guint, node->neighbors, node->room);
    }
    node->neighbors[node->degree++] = neighbor;
    graph->arcs++;
}

static void join(Graph *graph, guint one, guint other)
{
    Node *node = &graph->nodes[one];
    for (guint i = 0; i < node->degree; i++)
        if (node->neighbors[i] == other)
            return;
    add_neighbor(graph, node, other);
    add_neighbor(graph, &graph->nodes[other], one);
}

static void enlist(Graph *graph, guint index)
{
    Node *node = &graph->nodes[index];
    node->previous = NONE;
    node->next = graph->of_degree[node->degree];
    if (node->next != NONE)
        graph->nodes[node->next].previous = index;
    graph->of_degree[node->degree] = index;
    graph->least = MIN(graph->least, node->degree);
}

static void delist(Graph *graph, guint index)
{
    const Node *node = &graph->nodes[index];
    if (node->previous == NONE)
        graph->of_degree[node->degree] = node->next;
    else
        graph->nodes[node->previous].next = node->next;
    if (node->next != NONE)
        graph->nodes[node->next].previous = node->previous;
}

/* Node `heir` loses the neighbor `gone`, and gains that one's neighbors. */
static void inherit(Graph *graph, guint heir, guint gone)
{
    Node *node = &graph->nodes[heir];
    guint kept = 0, mark = ++graph->mark;
    node->mark = mark;
    for (guint i = 0; i < node->degree; i++) {
        guint neighbor = node->neighbors[i];
        graph->nodes[neighbor].mark = mark;
        if (neighbor != gone)
            node->neighbors[kept++] = neighbor;
    }
    node->degree = kept;
    for (guint i = 0; i < graph->nodes[gone].degree; i++) {
        guint neighbor = graph->nodes[gone].neighbors[i];
        if (graph->nodes[neighbor].mark != mark)
            add_neighbor(graph, node, neighbor);
    }
}

/* The node keeps its list of neighbors, which is its column. */
static guint eliminate_next(Graph *graph)
{
    while (graph->of_degree[graph->least] == NONE)
        graph->least++;
    guint index = graph->of_degree[graph->least];
    const Node *node = &graph->nodes[index];
    delist(graph, index);
    for (guint i = 0; i < node->degree; i++) {
        delist(graph, node->neighbors[i]);
        inherit(graph, node->neighbors[i], index);
        enlist(graph, node->neighbors[i]);
    }
    return index;
}

/* A node's parent is the first of its column's neighbors to be eliminated. Any order with children
 * before parents fills the same places, and this one finishes each branch of that tree before it
 * starts another, which keeps the work within the processor's cache. */
static void finish_branches(const Graph *graph, guint n, const guint *order, guint *step)
{
    g_autofree guint *parent = g_new(guint, n), *size = g_new0(guint, n), *end = g_new(guint, n);
    for (guint i = 0; i < n; i++) {
        const Node *node = &graph->nodes[order[i]];
        parent[i] = NONE;
        for (guint k = 0; k < node->degree; k++)
            parent[i] = MIN(parent[i], step[node->neighbors[k]]);
        size[i]++;
        if (parent[i] != NONE)
            size[parent[i]] += size[i];
    }
    /* From the roots down, each branch takes the last steps that its parent has left. */
    guint end_of_roots = n;
    for (guint i = n; i-- > 0;) {
        guint *left = parent[i] == NONE ? &end_of_roots : &end[parent[i]];
        step[order[i]] = end[i] = *left - 1;
        *left -= size[i];
    }
}

static void list_columns(SwElimination *elimination, const Graph *graph)
{
    guint n = elimination->n_nodes, block = 0;
    g_autofree guint *order = g_new0(guint, n);
    for (guint node = 0; node < n; node++)
        order[elimination->step[node]] = node;
    for (guint step = 0; step < n; step++) {
        const Node *node = &graph->nodes[order[step]];
        guint *rows = elimination->row + block;
        rows[0] = order[step];
        for (guint i = 0; i < node->degree; i++) {
            guint row = node->neighbors[i], place = i + 1;
            for (; elimination->step[rows[place - 1]] > elimination->step[row]; place--)
                rows[place] = rows[place - 1];
            rows[place] = row;
        }
        elimination->first[step] = block;
        block += 1 + node->degree;
    }
    elimination->first[n] = block;
}

static SwElimination *eliminate_all(Graph *graph, guint n, guint most_blocks)
{
    g_autoptr(SwElimination) elimination = g_new0(SwElimination, 1);
    g_autofree guint *order = g_new(guint, n);
    elimination->n_nodes = n;
    elimination->step = g_new0(guint, n);
    for (guint i = 0; i < n; i++)
        graph->of_degree[i] = NONE;
    for (guint i = n; i-- > 0;)
        enlist(graph, i);
    for (guint step = 0; step < n; step++) {
        order[step] = eliminate_next(graph);
        elimination->step[order[step]] = step;
        if (n + graph->arcs / 2 > most_blocks)
            return NULL;
    }
    finish_branches(graph, n, order, elimination->step);
    elimination->n_blocks = n + (guint)(graph->arcs / 2);
    elimination->first = g_new(guint, (gsize)n + 1);
    elimination->row = g_new(guint, elimination->n_blocks);
    list_columns(elimination, graph);
    return g_steal_pointer(&elimination);
}

SwElimination *sw_elimination_new(guint n_nodes, const SwJoin *joins, guint n_joins,
                                  guint most_blocks)
{
    g_return_val_if_fail(n_nodes > 0, NULL);
    for (guint i = 0; i < n_joins; i++)
        g_return_val_if_fail(joins[i].node[0] < n_nodes && joins[i].node[1] < n_nodes, NULL);

    g_autofree Node *nodes = g_new0(Node, n_nodes);
    g_autofree guint *of_degree = g_new(guint, n_nodes);
    Graph graph = {.nodes = nodes, .of_degree = of_degree};
    for (guint i = 0; i < n_joins; i++)
        if (joins[i].node[0] != joins[i].node[1])
            join(&graph, joins[i].node[0], joins[i].node[1]);
    SwElimination *elimination = eliminate_all(&graph, n_nodes, most_blocks);
    for (guint i = 0; i < n_nodes; i++)
        g_free(nodes[i].neighbors);
    return elimination;
}

void sw_elimination_free(SwElimination *elimination)
{
    if (!elimination)
        return;
    g_free(elimination->step);
    g_free(elimination->first);
    g_free(elimination->row);
    g_free(elimination);
}

guint sw_elimination_find_block(const SwElimination *elimination, guint row, guint column)
{
    guint step = elimination->step[column], block = elimination->first[step];
    while (block < elimination->first[step + 1] && elimination->row[block] != row)
        block++;
    g_assert(block < elimination->first[step + 1]);
    return block;
}
