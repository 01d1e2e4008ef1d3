/* Each function adds the states that follow `start`, and returns the last of them. The recursion
 * follows a regex's depth, which the reader limits. */
#include "mylex/workbench/textbook/thompson.h"

static int build(Machine *machine, const Regex *regex, int start);

static int new_state(Machine *machine)
{
    return add_machine_state(machine,
                             arena_format(machine->arena, "%d", machine->states.count + 1));
}

static void add_epsilon(Machine *machine, int from, int to)
{
    add_arc(machine, from, (Arc){to, .is_epsilon = true});
}

static int after_epsilon(Machine *machine, int start)
{
    int end = new_state(machine);
    add_epsilon(machine, start, end);
    return end;
}

/* a|b|c is (a|b)|c, so the starts of all the choices come before the first part. */
static int build_choice(Machine *machine, const RegexList *parts, int start)
{
    int *starts = NEW_ARRAY(machine->arena, int, parts->count); /* of the choice that ends there */
    starts[parts->count - 1] = start;
    for (int i = parts->count - 2; i >= 0; i--)
        starts[i] = after_epsilon(machine, starts[i + 1]);
    int end = build(machine, parts->items[0], starts[0]);
    for (int i = 1; i < parts->count; i++) {
        int other_end = build(machine, parts->items[i], after_epsilon(machine, starts[i]));
        end = after_epsilon(machine, end);
        add_epsilon(machine, other_end, end);
    }
    return end;
}

/* x* has both extra arcs. x+ lacks the one that skips, and x? the one that goes back. */
static int build_loop(Machine *machine, const Regex *body, int start, bool skips, bool goes_back)
{
    int body_start = after_epsilon(machine, start);
    int body_end = build(machine, body, body_start);
    if (goes_back)
        add_epsilon(machine, body_end, body_start);
    int end = after_epsilon(machine, body_end);
    if (skips)
        add_epsilon(machine, start, end);
    return end;
}

/* x{2,4} is xxx?x?, and x{2,} is xx+. */
static int build_repeat(Machine *machine, const Regex *regex, int start)
{
    const Regex *body = regex->repeat.body;
    int least = regex->repeat.least, most = regex->repeat.most;
    if (most == 0)
        return after_epsilon(machine, start);
    int end = start;
    for (int i = most == UNBOUNDED ? 1 : 0; i < least; i++)
        end = build(machine, body, end);
    for (int i = least; i < most; i++)
        end = build_loop(machine, body, end, true, false);
    return most == UNBOUNDED ? build_loop(machine, body, end, least == 0, true) : end;
}

static int build(Machine *machine, const Regex *regex, int start)
{
    int end = start;
    switch (regex->kind) {
    case REGEX_BYTES:
        end = new_state(machine);
        add_arc(machine, start, (Arc){end, .letters = regex->bytes});
        return end;
    case REGEX_SEQUENCE:
        for (int i = 0; i < regex->parts.count; i++)
            end = build(machine, regex->parts.items[i], end);
        return regex->parts.count > 0 ? end : after_epsilon(machine, start);
    case REGEX_CHOICE:
        return build_choice(machine, &regex->parts, start);
    case REGEX_REPEAT:
        return build_repeat(machine, regex, start);
    case REGEX_CAPTURE:
        return build(machine, regex->capture.body, start);
    }
    return end;
}

Machine thompson_machine(const Regex *regex, Arena *arena)
{
    Machine machine = {.arena = arena};
    int start = new_state(&machine);
    int end = build(&machine, regex, start);
    machine.states.items[start].is_start = true;
    machine.states.items[end].accepts = true;
    return machine;
}
