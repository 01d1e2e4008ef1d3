# A scanner when memory, reading or the size of an int gives out, and in threads.
. "$ROOT/tests/scanners/helpers.sh"

test_each_allocation_may_fail_without_a_leak() {
    scanner <<'EOF'
%option reentrant noyywrap stack noyyalloc noyyrealloc noyyfree
%{
#include <setjmp.h>
static jmp_buf failure;
static int allowed, live;
#define YY_FATAL_ERROR(message) { (void)("" message); longjmp(failure, 1); }
#undef YY_BUF_SIZE
#define YY_BUF_SIZE 4
%}
%%
"("         yy_push_state(INITIAL, yyscanner);
"$"         yypush_buffer_state(YY_CURRENT_BUFFER, yyscanner); yy_scan_string("@", yyscanner);
"<"         yypush_buffer_state(yy_create_buffer(stdin, 4, yyscanner), yyscanner);
"@"         unput('('); unput('('); yyrestart(stdin, yyscanner);
a+/a*b+     REJECT;
[ab]+
<<EOF>>     yypop_buffer_state(yyscanner); if (!YY_CURRENT_BUFFER) return 0;
%%
void *yyalloc(size_t size, yyscan_t scanner)
{
    if (allowed == 0 && scanner && getenv("JUMP")) {
        allowed--;
        longjmp(failure, 1);
    }
    return allowed-- == 0 ? NULL : (live++, malloc(size));
}

void *yyrealloc(void *memory, size_t size, yyscan_t scanner)
{
    return allowed-- == 0 ? NULL : realloc(memory, size);
}

void yyfree(void *memory, yyscan_t scanner)
{
    live--;
    free(memory);
}

int main(void)
{
    static yyscan_t scanner;
    static int attempt;

    do {
        allowed = attempt++;
        rewind(stdin);
        if (yylex_init(&scanner) != 0) {
            printf("%s ", errno == ENOMEM ? "ENOMEM" : "?");
            continue;
        }
        if (setjmp(failure) == 0)
            yylex(scanner);
        yylex_destroy(scanner);
    } while (allowed < 0 && live == 0);
    printf("live %d, %s", live, attempt > 20 ? "many attempts" : "few attempts");
    return 0;
}
EOF
    gives "<$(printf '%40s' | tr ' ' '(')$(printf '%70s' | tr ' ' a)b\$(((((" \
        'ENOMEM live 0, many attempts'
    # An allocator may also jump away by itself, as one in C++ does by throwing.
    export JUMP=1
    gives "\$<$(printf '%70s' | tr ' ' a)b\$(((((" 'ENOMEM live 0, many attempts'
}

test_a_read_is_retried_after_a_signal_and_an_error_gives_its_reason() {
    for method in --read --batch; do
        scanner $method <<'EOF'
%option noyywrap
%{
#include <signal.h>
#include <sys/time.h>
static int ends[2];
%}
%%
[a-z]+  printf("<%s>", yytext);
%%
static void tick(int signal)
{
    static int ticks;
    if (++ticks == 3 || ticks == 6)
        write(ends[1], "ab", 2);
    if (ticks == 9)
        close(ends[1]);
}

int main(int argc, char **argv)
{
    struct sigaction action = {.sa_handler = tick};
    struct itimerval often = {{0, 2000}, {0, 2000}};

    pipe(ends);
    yyin = argc > 1 ? fopen(argv[1], "r") : fdopen(ends[0], "r");
    sigaction(SIGALRM, &action, NULL);
    setitimer(ITIMER_REAL, &often, NULL);
    return yylex();
}
EOF
        gives '' '<abab>'
        exits 2 ./code .
        contains stderr 'input in flex scanner failed: Is a directory'
    done
}

# The text is one megabyte of memory, mapped again and again.
slow_test_a_buffer_may_pass_2_GB_but_a_token_may_not() {
    mylex -o huge.c <<'EOF'
%option noyywrap
%{
#include <sys/mman.h>
%}
%%
"<"[^>]*">"
"["[^>]*">"     puts("too long to be a token");
end             printf("%ld\n", (long)(yytext - YY_CURRENT_BUFFER->yy_ch_buf) >> 20);
%%
int main(int argc, char **argv)
{
    const size_t piece = 1 << 20, size = 2050 * piece;
    char *text = mmap(NULL, size, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    FILE *blanks = tmpfile();
    size_t at;

    fprintf(blanks, "%*s", (int)piece, "");
    fflush(blanks);
    for (at = 0; at < size; at += piece)
        mmap(text + at, piece, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_FIXED, fileno(blanks), 0);
    text[0] = argv[1][0];
    memcpy(text + size - 45, ">end                                       \0", 45);
    yy_scan_buffer(text, size);
    return yylex();
}
EOF
    $CC -O1 -o huge huge.c
    equal "$(./huge '<' | tr -d ' ')" 2049
    exits 2 ./huge '['
    contains stderr 'token too large'
}

test_reentrant_scanners_share_nothing_between_threads() {
    mylex -o threads.c <<'EOF'
%option reentrant noyywrap yylineno stack locations
%{
#include <pthread.h>
%}
%%
(?<first>[a-z])[a-z]*   return yycapture(first).length;
[0-9]+/[0-9]*;+         yy_push_state(INITIAL, yyscanner); REJECT;
.|\n
%%
static void *count_words(void *count)
{
    yyscan_t scanner;
    int round;

    yylex_init(&scanner);
    for (round = 0; round < 100; round++) {
        yy_scan_string("one 22;\ntwo", scanner);
        while (yylex(scanner))
            ++*(int *)count;
        yypop_buffer_state(scanner);
    }
    yylex_destroy(scanner);
    return NULL;
}

int main(void)
{
    pthread_t thread;
    int counts[2] = {0, 0};

    pthread_create(&thread, NULL, count_words, &counts[0]);
    count_words(&counts[1]);
    pthread_join(thread, NULL);
    return printf("%d %d", counts[0], counts[1]) < 0;
}
EOF
    gcc -fsanitize=thread -pthread -o threads threads.c
    succeeds setarch -R ./threads
    equal "$(cat stdout)" '200 200'
}
