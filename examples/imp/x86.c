/* Each quadruple becomes a few instructions. Slots get the registers that a call preserves, and
 * %rax, %rcx and %rdx are scratch. A check that fails jumps to a stub after the code. */
#include "x86.h"

#include "faults.h"
#include "frame.h"
#include "x86_runtime.h"

#include <inttypes.h>
#include <stdio.h>

#define EMIT(...) (putchar('\t'), printf(__VA_ARGS__), putchar('\n'))

static const char *const register_names[] = {"%rbx", "%r12", "%r13", "%r14",
                                             "%r15", "%rax", "%rcx"};
static const Place rax = {PLACE_REGISTER, REGISTER_COUNT};
static const Place rcx = {PLACE_REGISTER, REGISTER_COUNT + 1};

typedef struct {
    Position position;
    const char *cause;
} Fault;

typedef struct {
    const Program *program;
    RoutineIndex index; /* of the routine being written */
    Frame frame;
    struct {
        Fault *items;
        int count;
    } faults;
    Pool *pool;
} Generator;

/* Operands */

typedef struct {
    char text[32];
} Spelling;

static Spelling spell(Place place)
{
    Spelling s;
    if (place.kind == PLACE_REGISTER)
        snprintf(s.text, sizeof s.text, "%s", register_names[place.value]);
    else if (place.kind == PLACE_STACK)
        snprintf(s.text, sizeof s.text, "%" PRId64 "(%%rbp)", place.value);
    else if (place.kind == PLACE_STATIC)
        snprintf(s.text, sizeof s.text, "globals+%" PRId64 "(%%rip)", WORD * place.value);
    else
        snprintf(s.text, sizeof s.text, "$%" PRId64, place.value);
    return s;
}

static Place place_of(const Generator *g, Operand operand)
{
    if (operand.kind == OPERAND_LOCAL)
        return g->frame.place_of[operand.value];
    return (Place){operand.kind == OPERAND_GLOBAL ? PLACE_STATIC : PLACE_CONSTANT, operand.value};
}

static bool is_in_memory(Place place)
{
    return place.kind == PLACE_STACK || place.kind == PLACE_STATIC;
}

/* An instruction has room for one address, and for a constant of 32 bits. Any other source goes
 * through %rcx. */
static void emit_binary(const char *instruction, Place source, Place destination)
{
    bool is_wide = source.kind == PLACE_CONSTANT && source.value > INT32_MAX;
    if (is_wide || (is_in_memory(source) && is_in_memory(destination))) {
        EMIT("%s %s, %%rcx", is_wide ? "movabsq" : "movq", spell(source).text);
        source = rcx;
    }
    EMIT("%s %s, %s", instruction, spell(source).text, spell(destination).text);
}

static void emit_move(Place source, Place destination)
{
    if (source.kind != destination.kind || source.value != destination.value)
        emit_binary("movq", source, destination);
}

static void emit_check(Generator *g, const char *jump, Position position, const char *cause)
{
    EMIT("%s .Lfault%d", jump, g->faults.count);
    APPEND(g->pool, g->faults, ((Fault){position, cause}));
}

/* Quadruples */

/* idiv traps on the least number over -1, so that divisor is a case of its own. */
static void emit_division(Generator *g, const Quad *quad)
{
    emit_move(place_of(g, quad->right), rcx);
    EMIT("testq %%rcx, %%rcx");
    emit_check(g, "jz", quad->position, FAULT_DIVISION);
    EMIT("cmpq $-1, %%rcx");
    EMIT("jne 1f");
    EMIT("imulq $%d, %%rax", quad->op == OP_DIVIDE ? -1 : 0);
    if (quad->op == OP_DIVIDE)
        emit_check(g, "jo", quad->position, FAULT_OVERFLOW);
    EMIT("jmp 2f");
    puts("1:\tcqto");
    EMIT("idivq %%rcx");
    if (quad->op == OP_REMAINDER)
        EMIT("movq %%rdx, %%rax");
    puts("2:");
}

static void emit_compute(Generator *g, const Quad *quad)
{
    static const char *const instructions[] = {
        [OP_ADD] = "addq", [OP_SUBTRACT] = "subq", [OP_MULTIPLY] = "imulq"};
    emit_move(place_of(g, quad->left), rax);
    if (quad->op == OP_DIVIDE || quad->op == OP_REMAINDER) {
        emit_division(g, quad);
    } else {
        if (quad->op == OP_NEGATE)
            EMIT("negq %%rax");
        else
            emit_binary(instructions[quad->op], place_of(g, quad->right), rax);
        emit_check(g, "jo", quad->position, FAULT_OVERFLOW);
    }
    emit_move(rax, place_of(g, quad->result));
}

/* The place of an operand, or %rax with its value if it is a constant. */
static Place stored(const Generator *g, Operand operand)
{
    if (operand.kind != OPERAND_CONSTANT)
        return place_of(g, operand);
    emit_move(place_of(g, operand), rax);
    return rax;
}

static void emit_branch(const Generator *g, const Quad *quad)
{
    static const char *const jumps[] = {
        [OP_EQUAL] = "je",       [OP_NOT_EQUAL] = "jne", [OP_LESS] = "jl",
        [OP_LESS_EQUAL] = "jle", [OP_GREATER] = "jg",    [OP_GREATER_EQUAL] = "jge",
    };
    emit_binary("cmpq", place_of(g, quad->right), stored(g, quad->left));
    EMIT("%s .L%d_%d", jumps[quad->op], g->index, quad->target);
}

/* The code counts frames and values as the interpreter does, so it gives up at the same call. */
static void emit_reserve(Generator *g, const char *counter, int amount, Fault fault)
{
    EMIT("subq $%d, %s(%%rip)", amount, counter);
    emit_check(g, "jb", fault.position, fault.cause);
}

/* The prefix keeps IMP's names apart from the C library's. */
static void print_routine_label(const Program *program, RoutineIndex index)
{
    printf("imp.%s", index == 0 ? "top.level" : program->items[index].name);
}

static void emit_call(Generator *g, RoutineIndex index, Fault fault)
{
    const Routine *callee = &g->program->items[index];
    emit_reserve(g, "frames_left", 1, fault);
    emit_reserve(g, "values_left", callee->slot_count - callee->parameter_count, fault);
    fputs("\tcall ", stdout);
    print_routine_label(g->program, index);
    putchar('\n');
    if (callee->parameter_count > 0)
        EMIT("addq $%d, %%rsp", WORD * callee->parameter_count);
    EMIT("addq $%d, values_left(%%rip)", callee->slot_count);
    EMIT("incq frames_left(%%rip)");
}

static void emit_return(const Generator *g, Operand value)
{
    emit_move(place_of(g, value), rax);
    for (Register r = 0; r < g->frame.saved_count; r++)
        emit_move(saved_place(r), (Place){PLACE_REGISTER, r});
    EMIT("leave");
    EMIT("ret");
}

static void emit_quad(Generator *g, const Quad *quad)
{
    switch (quad->instruction) {
    case QUAD_COPY:
        emit_move(place_of(g, quad->left), place_of(g, quad->result));
        break;
    case QUAD_COMPUTE:
        emit_compute(g, quad);
        break;
    case QUAD_BRANCH:
        emit_branch(g, quad);
        break;
    case QUAD_JUMP:
        EMIT("jmp .L%d_%d", g->index, quad->target);
        break;
    case QUAD_ARGUMENT:
        emit_reserve(g, "values_left", 1, (Fault){quad->position, FAULT_TOO_DEEP});
        Place argument = stored(g, quad->left);
        EMIT("pushq %s", spell(argument).text);
        break;
    case QUAD_CALL:
        emit_call(g, quad->callee, (Fault){quad->position, FAULT_TOO_DEEP});
        emit_move(rax, place_of(g, quad->result));
        break;
    case QUAD_RETURN:
        emit_return(g, quad->left);
        break;
    case QUAD_PRINT:
        emit_move(place_of(g, quad->left), rax);
        EMIT("call print");
        break;
    }
}

/* Routines */

static void emit_prologue(const Generator *g, const Routine *routine)
{
    const Frame *frame = &g->frame;
    for (Slot slot = 0; slot < routine->variables.count; slot++)
        if (frame->place_of[slot].kind != PLACE_CONSTANT)
            EMIT("# %s is in %s", routine->variables.items[slot],
                 spell(frame->place_of[slot]).text);
    EMIT("pushq %%rbp");
    EMIT("movq %%rsp, %%rbp");
    for (Register r = 0; r < frame->saved_count; r++)
        EMIT("pushq %s", register_names[r]);
    if (frame->spill_count > 0)
        EMIT("subq $%d, %%rsp", WORD * frame->spill_count);
    for (int i = 0; i < frame->live_in.count; i++) {
        Slot slot = frame->live_in.items[i];
        Place zero = {PLACE_CONSTANT, 0};
        emit_move(slot < routine->parameter_count ? argument_place(routine, slot) : zero,
                  frame->place_of[slot]);
    }
}

static void emit_routine(Generator *g, RoutineIndex index)
{
    const Routine *routine = &g->program->items[index];
    const bool *is_static = index == 0 ? globals_in_use(g->program, g->pool) : NULL;
    g->index = index;
    g->frame = lay_out_frame(routine, is_static, g->pool);
    putchar('\n');
    print_routine_label(g->program, index);
    puts(":");
    emit_prologue(g, routine);
    for (QuadIndex q = 0; q < routine->quads.count; q++) {
        printf(".L%d_%d:\t# ", index, q);
        print_quad(g->program, routine, &routine->quads.items[q]);
        putchar('\n');
        emit_quad(g, &routine->quads.items[q]);
    }
}

void print_assembly(const Program *program, const char *path, Pool *pool)
{
    Generator g = {.program = program, .pool = pool};
    print_startup();
    emit_call(&g, 0, (Fault){{1, 1}, FAULT_TOO_LARGE});
    EMIT("jmp succeed");
    for (RoutineIndex index = 0; index < program->count; index++)
        emit_routine(&g, index);

    /* `fail` finds its message at the return address. */
    putchar('\n');
    for (int i = 0; i < g.faults.count; i++) {
        const Fault *fault = &g.faults.items[i];
        printf(".Lfault%d:\n", i);
        EMIT("call fail");
        EMIT(".string \"%d:%d: error: %s\"", fault->position.line, fault->position.column,
             fault->cause);
    }
    print_runtime(path, program->items[0].variables.count);
}
