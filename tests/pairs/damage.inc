/* damage COUNT: reads so many random damaged programs, from memory, from a file and from a pipe.
 * It does so again with each allocation failing in turn, once by itself and once with all that
 * follow. The linker's --wrap brings them here, and the sanitizer finds what is not released. */
#include "p.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static long allocations, failing = -1;
static int keeps_failing;

static int is_refused(void)
{
    allocations++;
    return failing >= 0 && (allocations == failing || (keeps_failing && allocations > failing));
}

#ifdef __cplusplus
extern "C" {
#endif
void *__real_malloc(size_t size);
void *__real_realloc(void *memory, size_t size);

void *__wrap_malloc(size_t size)
{
    return is_refused() ? NULL : __real_malloc(size);
}

void *__wrap_realloc(void *memory, size_t size)
{
    return is_refused() ? NULL : __real_realloc(memory, size);
}
#ifdef __cplusplus
}

#include <new>

void *operator new(size_t size)
{
    void *memory = malloc(size);
    if (!memory)
        throw std::bad_alloc();
    return memory;
}

void operator delete(void *memory) noexcept
{
    free(memory);
}

void operator delete(void *memory, size_t) noexcept
{
    free(memory);
}
#endif

static unsigned roll(unsigned sides)
{
    static unsigned long long state = 1;
    state = state * 6364136223846793005ULL + 1442695040888963407ULL;
    return (unsigned)(state >> 33) % sides;
}

static char text[60000];
static size_t length;

static void add(const char *piece, unsigned times)
{
    for (; times > 0; times--, length += strlen(piece))
        memcpy(text + length, piece, strlen(piece));
}

/* Some of it is deep or long enough to make the stacks, the buffer and a message grow. */
static void write_program(void)
{
    static const char *const pieces[] = {"print 1 + 2;\n", "{ print (3 + (4 / 0)); }\n",
                                         "/* a /* b */ c */", "<part>\n", "print 5;\r\n"};
    static const char harm[] = "(){};+/1 \n$\xC3*p";
    const unsigned depth = roll(4) == 0 ? 500 : 1;
    length = 0;
    add("{", depth);
    for (unsigned count = 1 + roll(4); count > 0; count--)
        add(pieces[roll(5)], 1);
    if (roll(4) == 0)
        add("print ", 1), add("1234567890", 2000), add(";", 1);
    add("}", depth);
    for (unsigned count = roll(4); count > 0; count--) {
        const size_t at = roll(2) ? roll((unsigned)length) : depth + roll(10);
        text[at < length ? at : 0] = harm[roll(sizeof harm - 1)];
    }
    if (roll(8) == 0)
        length = roll((unsigned)length);
}

static FILE *open_pipe(void)
{
    int ends[2];
    if (pipe(ends) != 0 || write(ends[1], text, length) != (ssize_t)length)
        abort();
    close(ends[1]);
    return fdopen(ends[0], "r");
}

static int read_program(int way, int *count)
{
    allocations = *count = 0;
    if (way == 0)
        return yyread_text(text, length, "in", count);
    FILE *file = way == 1 ? fmemopen(text, length + !length, "r") : open_pipe();
    const int result = yyread_file(file, "in", count);
    fclose(file);
    return result;
}

/* A failure gives 2, unless the reader can do without that memory, and then changes nothing. */
int main(int argc, char **argv)
{
    long results[3] = {0};
    for (int round = atoi(argv[argc - 1]); round > 0; round--) {
        int numbers, count;
        write_program();
        failing = -1;
        const int expected = read_program(round % 3, &numbers);
        const long total = allocations;
        if (expected == 2)
            return 1;
        results[expected]++;
        for (failing = 1; failing <= total; failing++) {
            for (keeps_failing = 0; keeps_failing <= 1; keeps_failing++) {
                const int result = read_program(round % 3, &count);
                if (result != 2 && (result != expected || count != numbers))
                    return 1;
                results[2] += result == 2;
            }
        }
    }
    failing = -1;
    printf("%s\n", results[0] && results[1] && results[2] ? "all three results" : "too few");
    return 0;
}
