#include "dag.h"

#include "flow.h"

/* Nodes are numbered through the whole routine, from 1. */
typedef int NodeIndex;

typedef struct {
    Operator op;
    NodeIndex left, right; /* a leaf has neither */
    Operand holder;        /* a leaf's operand, or the temporary that has an inner node's value */
} DagNode;

typedef struct {
    struct {
        DagNode *items;
        int count;
    } nodes;
    NodeIndex block_start; /* earlier nodes belong to other blocks */
    NodeIndex *node_of;    /* by Slot: the value that it holds */
    Operand *substitute;   /* by Slot: what to read for a temporary that was dropped */
    Pool *pool;
} Dag;

static NodeIndex add_node(Dag *dag, DagNode node)
{
    APPEND(dag->pool, dag->nodes, node);
    return dag->nodes.count - 1;
}

static NodeIndex node_for(Dag *dag, Operand operand)
{
    if (operand.kind == OPERAND_LOCAL) {
        if (dag->node_of[operand.value] < dag->block_start)
            dag->node_of[operand.value] = add_node(dag, (DagNode){.holder = operand});
        return dag->node_of[operand.value];
    }
    for (NodeIndex n = dag->block_start; n < dag->nodes.count; n++) {
        Operand holder = dag->nodes.items[n].holder;
        if (holder.kind == operand.kind && holder.value == operand.value)
            return n;
    }
    return add_node(dag, (DagNode){.holder = operand});
}

static NodeIndex node_for_operation(Dag *dag, const Quad *quad)
{
    NodeIndex left = node_for(dag, quad->left);
    NodeIndex right = node_for(dag, quad->right);
    bool commutes = quad->op == OP_ADD || quad->op == OP_MULTIPLY;
    /* A node is younger than its children. */
    for (NodeIndex n = left > right ? left : right; n < dag->nodes.count; n++) {
        const DagNode *node = &dag->nodes.items[n];
        if (node->op == quad->op && ((node->left == left && node->right == right) ||
                                     (commutes && node->left == right && node->right == left)))
            return n;
    }
    return add_node(dag, (DagNode){quad->op, left, right, quad->result});
}

static Operand substituted(const Dag *dag, Operand operand)
{
    bool dropped =
        operand.kind == OPERAND_LOCAL && dag->substitute[operand.value].kind != OPERAND_NONE;
    return dropped ? dag->substitute[operand.value] : operand;
}

/* Enters a quadruple in the DAG, and returns whether it is still needed. An operation's result is
 * a temporary that nothing else writes, so it keeps the value for as long as anyone wants it. */
static bool enter_quad(Dag *dag, const Quad *quad)
{
    Slot result = (Slot)quad->result.value;
    if (quad->instruction == QUAD_COPY)
        dag->node_of[result] = node_for(dag, quad->left);
    if (quad->instruction != QUAD_COMPUTE)
        return true;
    dag->node_of[result] = node_for_operation(dag, quad);
    Operand holder = dag->nodes.items[dag->node_of[result]].holder;
    if (holder.value != result)
        dag->substitute[result] = holder;
    return holder.value == result;
}

static Routine share_in_routine(const Routine *routine, Pool *pool)
{
    Dag dag = {.node_of = NEW_ARRAY(pool, NodeIndex, routine->slot_count),
               .substitute = NEW_ARRAY(pool, Operand, routine->slot_count),
               .pool = pool};
    add_node(&dag, (DagNode){0}); /* 0 means no node */
    Routine shared = *routine;
    shared.quads.count = 0;
    QuadIndex *moved_to = NEW_ARRAY(pool, QuadIndex, routine->quads.count);

    FlowGraph graph = flow_graph(routine, pool);
    for (BlockIndex b = 0; b < graph.count; b++) {
        dag.block_start = dag.nodes.count;
        for (QuadIndex q = graph.items[b].first; q <= graph.items[b].last; q++) {
            Quad quad = routine->quads.items[q];
            quad.left = substituted(&dag, quad.left);
            quad.right = substituted(&dag, quad.right);
            moved_to[q] = shared.quads.count;
            if (enter_quad(&dag, &quad))
                APPEND(pool, shared.quads, quad);
        }
    }
    for (QuadIndex q = 0; q < shared.quads.count; q++)
        if (is_jump(&shared.quads.items[q]))
            shared.quads.items[q].target = moved_to[shared.quads.items[q].target];
    return shared;
}

Program share_subexpressions(const Program *program, Pool *pool)
{
    Program shared = {0};
    for (RoutineIndex r = 0; r < program->count; r++)
        APPEND(pool, shared, share_in_routine(&program->items[r], pool));
    return shared;
}
