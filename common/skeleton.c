#include "common/skeleton.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define SLOT_FOLDER "slot/"
#define BLANKS " \t"

enum { DEEPEST_NESTING = 32 };

typedef enum { FAILS, HOLDS, LEFT_TO_COMPILER } Verdict;

/* An #if whose #endif is still to come. */
typedef struct {
    bool is_copying;  /* the lines of the present branch */
    bool is_finished; /* no later branch can be taken */
    bool is_written;  /* the output has an #if of this group, and needs its #endif */
} Group;

/* One file of the runtime, as it is being copied. */
typedef struct {
    const Skeleton *skeleton;
    Writer *writer;
    const RuntimeFile *file;
    const char *const *line;
    int indent;
    Group groups[DEEPEST_NESTING]; /* the first stands for the file */
    int depth;
} Expansion;

/* The test of an #if, as it is being evaluated. */
typedef struct {
    const Skeleton *skeleton;
    const char *at;
    bool has_other_text; /* something that is neither a condition of ours nor an operator */
} Expression;

_Noreturn static void fail(const Expansion *expansion, const char *problem)
{
    fprintf(stderr, "internal error: runtime file %s:%d: %s: %s\n", expansion->file->name,
            (int)(expansion->line - expansion->file->lines) + 1, problem,
            *expansion->line ? *expansion->line : "");
    abort();
}

static const char *skip_blanks(const char *at)
{
    return at + strspn(at, BLANKS);
}

static size_t word_length(const char *at)
{
    size_t length = 0;
    while (is_word_character(at[length]))
        length++;
    return length;
}

static bool is_named(const char *name, const char *bytes, size_t length)
{
    return strncmp(name, bytes, length) == 0 && name[length] == '\0';
}

/* What follows `#keyword`, if the line is that directive. */
static const char *after_directive(const char *line, const char *keyword)
{
    line = skip_blanks(line);
    if (*line != '#')
        return NULL;
    line = skip_blanks(line + 1);
    const size_t length = word_length(line);
    return is_named(keyword, line, length) ? skip_blanks(line + length) : NULL;
}

static bool take(Expression *expression, const char *symbol)
{
    expression->at = skip_blanks(expression->at);
    if (!starts_with(expression->at, symbol))
        return false;
    expression->at += strlen(symbol);
    return true;
}

static const Condition *find_condition(const Skeleton *skeleton, const char *name, size_t length)
{
    for (int i = 0; i < skeleton->condition_count; i++)
        if (is_named(skeleton->conditions[i].name, name, length))
            return &skeleton->conditions[i];
    return NULL;
}

static bool evaluate_or(Expression *expression);

static bool evaluate_operand(Expression *expression)
{
    if (take(expression, "!"))
        return !evaluate_operand(expression);
    if (take(expression, "(")) {
        const bool value = evaluate_or(expression);
        expression->has_other_text |= !take(expression, ")");
        return value;
    }
    const size_t length = word_length(expression->at);
    const Condition *condition = find_condition(expression->skeleton, expression->at, length);
    expression->at += length;
    expression->has_other_text |= !condition;
    return condition && condition->holds;
}

static bool evaluate_and(Expression *expression)
{
    bool value = evaluate_operand(expression);
    while (take(expression, "&&"))
        value &= evaluate_operand(expression);
    return value;
}

static bool evaluate_or(Expression *expression)
{
    bool value = evaluate_and(expression);
    while (take(expression, "||"))
        value |= evaluate_and(expression);
    return value;
}

static bool mentions_condition(const Skeleton *skeleton, const char *text)
{
    while (*text && !starts_with(text, "/*")) {
        const size_t length = word_length(text);
        if (length > 0 && find_condition(skeleton, text, length))
            return true;
        text += length > 0 ? length : 1;
    }
    return false;
}

/* Decides the test of an #if or #elif, and moves past its continuation lines if it is ours. */
static Verdict decide(Expansion *expansion, const char *test)
{
    const char *const *last = expansion->line;
    for (; ends_with(test, "\\") && last[1]; last++)
        test = arena_format(expansion->writer->text.arena, "%.*s %s", (int)strlen(test) - 1, test,
                            last[1]);
    if (!mentions_condition(expansion->skeleton, test))
        return LEFT_TO_COMPILER;

    Expression expression = {.skeleton = expansion->skeleton, .at = test};
    const bool holds = evaluate_or(&expression);
    if (expression.has_other_text || !(take(&expression, "/*") || *expression.at == '\0'))
        fail(expansion, "the tool's conditions are mixed with something else");
    expansion->line = last;
    return holds ? HOLDS : FAILS;
}

static void add_renamed(const Skeleton *skeleton, Text *out, const char *word, size_t length)
{
    for (int i = 0; i < skeleton->rename_count; i++) {
        if (is_named(skeleton->renames[i].identifier, word, length)) {
            text_add(out, skeleton->renames[i].replacement);
            return;
        }
    }
    text_add_bytes(out, word, length);
}

static void copy_line(const Expansion *expansion, const char *line)
{
    Text *out = &expansion->writer->text;
    /* Dropped branches leave blank lines side by side, of which one is enough. */
    if (*line == '\0' && (out->length < 2 || ends_with(out->bytes + out->length - 2, "\n\n")))
        return;
    if (*line != '\0' && *line != '#')
        text_repeat(out, ' ', expansion->indent);
    while (*line) {
        const size_t length = word_length(line);
        if (length > 0)
            add_renamed(expansion->skeleton, out, line, length);
        else
            text_add_char(out, *line);
        line += length > 0 ? length : 1;
    }
    text_add_char(out, '\n');
}

/* Enters a branch of the innermost group. The test is NULL for an #else. */
static void enter_branch(Expansion *expansion, const char *test)
{
    Group *group = &expansion->groups[expansion->depth];
    const Verdict verdict = test ? decide(expansion, test) : HOLDS;
    group->is_copying = !group->is_finished && verdict != FAILS;
    if (!group->is_copying)
        return;
    if (verdict == HOLDS) {
        group->is_finished = true;
        if (group->is_written)
            copy_line(expansion, "#else");
    } else if (group->is_written || !after_directive(*expansion->line, "elif")) {
        copy_line(expansion, *expansion->line);
    } else {
        text_add(&expansion->writer->text, "#if ");
        copy_line(expansion, test);
    }
    group->is_written |= verdict == LEFT_TO_COMPILER;
}

/* Acts on the present line if it is a conditional directive. */
static bool follow_conditional(Expansion *expansion)
{
    const char *line = *expansion->line, *test;
    if ((test = after_directive(line, "if")) || (test = after_directive(line, "ifdef")) ||
        (test = after_directive(line, "ifndef"))) {
        if (expansion->depth + 1 == DEEPEST_NESTING)
            fail(expansion, "nested too deeply");
        const bool is_skipped = !expansion->groups[expansion->depth].is_copying;
        expansion->groups[++expansion->depth] = (Group){.is_finished = is_skipped};
        enter_branch(expansion, after_directive(line, "if") ? test : "");
        return true;
    }
    test = after_directive(line, "elif");
    const bool is_end = after_directive(line, "endif") != NULL;
    if (!test && !is_end && !after_directive(line, "else"))
        return false;
    if (expansion->depth == 0)
        fail(expansion, "no #if is open");
    if (!is_end)
        enter_branch(expansion, test);
    else if (expansion->groups[expansion->depth--].is_written)
        copy_line(expansion, line);
    return true;
}

/* The name in `#include "name"`, or NULL. */
static const char *included_name(const char *line, Arena *arena)
{
    const char *quoted = after_directive(line, "include");
    if (!quoted || *quoted != '"')
        return NULL;
    return arena_string(arena, quoted + 1, strcspn(quoted + 1, "\""));
}

static const RuntimeFile *find_file(const Skeleton *skeleton, const char *name)
{
    for (const RuntimeFile *file = skeleton->files; file->name; file++)
        if (strcmp(file->name, name) == 0)
            return file;
    return NULL;
}

static bool must_be_copied(const Skeleton *skeleton, const RuntimeFile *file, Arena *arena)
{
    if (ends_with(file->name, ".inc"))
        return true;
    for (const char *const *line = file->lines; *line; line++) {
        const char *name = included_name(*line, arena);
        const RuntimeFile *part = name ? find_file(skeleton, name) : NULL;
        if (part ? must_be_copied(skeleton, part, arena) : name && starts_with(name, SLOT_FOLDER))
            return true;
    }
    return false;
}

static void fill_slot(const Expansion *expansion, const char *name)
{
    const Skeleton *skeleton = expansion->skeleton;
    for (int i = 0; i < skeleton->slot_count; i++) {
        if (is_named(skeleton->slots[i].name, name, strcspn(name, "."))) {
            skeleton->slots[i].write(expansion->writer, skeleton->context);
            writer_end_line(expansion->writer);
            return;
        }
    }
    fail(expansion, "the emitter has no such slot");
}

static void expand(const Skeleton *skeleton, const RuntimeFile *file, int indent, Writer *writer);

static int indent_of_part(const Expansion *expansion)
{
    static const char mark[] = "/* indented ";
    const char *comment = strstr(*expansion->line, mark);
    return expansion->indent + (comment ? (int)strtol(comment + strlen(mark), NULL, 10) : 0);
}

static void include(const Expansion *expansion, const char *name)
{
    const Skeleton *skeleton = expansion->skeleton;
    Text *out = &expansion->writer->text;
    const RuntimeFile *part = find_file(skeleton, name);
    if (starts_with(name, SLOT_FOLDER))
        fill_slot(expansion, name + strlen(SLOT_FOLDER));
    else if (!part)
        fail(expansion, "the runtime has no such file");
    else if (skeleton->shared_folder && !must_be_copied(skeleton, part, out->arena))
        text_format(out, "#include <%s/%s>\n", skeleton->shared_folder, name);
    else
        expand(skeleton, part, indent_of_part(expansion), expansion->writer);
}

static bool is_for_linters(const char *line)
{
    line = skip_blanks(line);
    return (starts_with(line, "/* NOLINT") || starts_with(line, "/* clang-format")) &&
           ends_with(line, "*/");
}

static void expand(const Skeleton *skeleton, const RuntimeFile *file, int indent, Writer *writer)
{
    Expansion expansion = {skeleton, writer, file, file->lines, indent, {{.is_copying = true}}, 0};
    for (; *expansion.line; expansion.line++) {
        if (follow_conditional(&expansion) || !expansion.groups[expansion.depth].is_copying)
            continue;
        const char *name = included_name(*expansion.line, writer->text.arena);
        if (name)
            include(&expansion, name);
        else if (!is_for_linters(*expansion.line))
            copy_line(&expansion, *expansion.line);
    }
    if (expansion.depth != 0)
        fail(&expansion, "an #endif is missing");
}

void skeleton_expand(const Skeleton *skeleton, const char *file_name, Writer *writer)
{
    const RuntimeFile *file = find_file(skeleton, file_name);
    if (!file) {
        fprintf(stderr, "internal error: the runtime has no file %s\n", file_name);
        abort();
    }
    expand(skeleton, file, 0, writer);
}

void skeleton_define_conditions(const Skeleton *skeleton, Writer *writer)
{
    for (int i = 0; i < skeleton->condition_count; i++)
        text_format(&writer->text, "#define %s %d\n", skeleton->conditions[i].name,
                    skeleton->conditions[i].holds);
}
