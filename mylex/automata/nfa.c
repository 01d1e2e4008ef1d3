/* The recursion follows a regex's depth, which the reader limits. */
#include "mylex/automata/nfa.h"

#include "mylex/automata/classes.h"

typedef struct {
    Nfa *nfa;
    RuleId rule;
    NfaForm form;
} Compiler;

static NodeId compile(const Compiler *compiler, const Regex *regex, NodeId next);

static NodeId add_node(const Compiler *compiler, Node node)
{
    Nfa *nfa = compiler->nfa;
    node.rule = compiler->rule;
    VECTOR_PUSH(nfa->arena, &nfa->nodes, node);
    return nfa->nodes.count - 1;
}

static NodeId add_fork(const Compiler *compiler, NodeId preferred, NodeId other)
{
    return add_node(compiler, (Node){.kind = NODE_FORK, .next = preferred, .other = other});
}

static NodeId add_tag(const Compiler *compiler, Tag tag, NodeId next)
{
    if (compiler->form != FORWARDS_WITH_TAGS)
        return next;
    return add_node(compiler, (Node){.kind = NODE_TAG, .next = next, .tag = tag});
}

static NodeId compile_bytes(const Compiler *compiler, const ByteSet *bytes, NodeId next)
{
    Nfa *nfa = compiler->nfa;
    int known = interner_count(&nfa->byte_sets);
    ByteSetId id = interner_add(&nfa->byte_sets, bytes, sizeof *bytes);
    if (id == known)
        byte_classes_refine(&nfa->classes, bytes);
    return add_node(compiler, (Node){.kind = NODE_BYTES, .next = next, .bytes = id});
}

static NodeId compile_sequence(const Compiler *compiler, const RegexList *parts, NodeId next)
{
    for (int i = 0; i < parts->count; i++) {
        int index = compiler->form == BACKWARDS ? i : parts->count - 1 - i;
        next = compile(compiler, parts->items[index], next);
    }
    return next;
}

static NodeId compile_choice(const Compiler *compiler, const RegexList *parts, NodeId next)
{
    NodeId first = compile(compiler, VECTOR_LAST(parts), next);
    for (int i = parts->count - 2; i >= 0; i--)
        first = add_fork(compiler, compile(compiler, parts->items[i], next), first);
    return first;
}

/* x{2,4} is xx(x(x)?)?, whose closures stay small, and x{2,} is xx+. */
static NodeId compile_repeat(const Compiler *compiler, const Regex *regex, NodeId next)
{
    const Regex *body = regex->repeat.body;
    int required = regex->repeat.least;
    NodeId first = next;
    if (regex->repeat.most == UNBOUNDED) {
        NodeId loop = add_fork(compiler, next, next);
        NodeId again = compile(compiler, body, loop);
        compiler->nfa->nodes.items[loop].next = again;
        first = required > 0 ? again : loop;
        required--;
    } else {
        for (int i = required; i < regex->repeat.most; i++)
            first = add_fork(compiler, compile(compiler, body, first), next);
    }
    for (int i = 0; i < required; i++)
        first = compile(compiler, body, first);
    return first;
}

static NodeId compile_capture(const Compiler *compiler, const Regex *regex, NodeId next)
{
    Tag open = 2 * regex->capture.id;
    NodeId body = compile(compiler, regex->capture.body, add_tag(compiler, open + 1, next));
    return add_tag(compiler, open, body);
}

/* Returns a node that matches the regex and goes on to `next`. */
static NodeId compile(const Compiler *compiler, const Regex *regex, NodeId next)
{
    switch (regex->kind) {
    case REGEX_BYTES:
        return compile_bytes(compiler, &regex->bytes, next);
    case REGEX_SEQUENCE:
        return compile_sequence(compiler, &regex->parts, next);
    case REGEX_CHOICE:
        return compile_choice(compiler, &regex->parts, next);
    case REGEX_REPEAT:
        return compile_repeat(compiler, regex, next);
    case REGEX_CAPTURE:
        return compile_capture(compiler, regex, next);
    }
    return next;
}

Nfa nfa_create(Arena *arena)
{
    return (Nfa){.byte_sets = interner_create(arena), .classes = ONE_BYTE_CLASS, .arena = arena};
}

NodeId nfa_add(Nfa *nfa, const Regex *regex, RuleId rule, NfaForm form)
{
    Compiler compiler = {nfa, rule, form};
    return compile(&compiler, regex, add_node(&compiler, (Node){.kind = NODE_ACCEPT}));
}

int nfa_add_start(Nfa *nfa, NodeId node)
{
    NodeList nodes = {0};
    VECTOR_PUSH(nfa->arena, &nodes, node);
    VECTOR_PUSH(nfa->arena, &nfa->starts, nodes);
    return nfa->starts.count - 1;
}

Nfa nfa_of_rules(const Spec *spec, Arena *arena)
{
    Nfa nfa = nfa_create(arena);
    for (int i = 0; i < 2 * spec->conditions.count; i++)
        VECTOR_PUSH(arena, &nfa.starts, (NodeList){0});

    for (RuleId id = 0; id < spec->rules.count; id++) {
        const Rule *rule = &spec->rules.items[id];
        const Regex *whole = rule->pattern;
        if (rule->context)
            whole = regex_sequence(regex_pair(whole, rule->context, arena), arena);
        NodeId first = nfa_add(&nfa, whole, id, FORWARDS);
        VECTOR_FOR_EACH (const ConditionId, condition, &rule->conditions) {
            if (!rule->at_line_start)
                VECTOR_PUSH(arena, &nfa.starts.items[start_index(*condition, false)], first);
            VECTOR_PUSH(arena, &nfa.starts.items[start_index(*condition, true)], first);
        }
    }
    return nfa;
}
