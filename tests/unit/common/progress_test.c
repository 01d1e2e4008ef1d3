#define _XOPEN_SOURCE 700

#include "common/progress.h"
#include "tests/unit/suite.h"

#include <fcntl.h>
#include <math.h>
#include <stdlib.h>
#include <unistd.h>

/* Counts to 100 on the stream, as if the time to show that had come, or never would. */
static void count(FILE *stream, bool is_long)
{
    Diagnostics diagnostics = diagnostics_create("test", stream);
    Progress progress = progress_start(&diagnostics, "states");
    progress.next_time = is_long ? 0 : HUGE_VAL;
    for (long done = 1; done <= 100; done++)
        progress_update(&progress, done);
    progress_finish(&progress);
}

static void expect_on_terminal(bool is_long, const char *expected)
{
    int screen = posix_openpt(O_RDWR | O_NOCTTY);
    ck_assert(screen >= 0 && grantpt(screen) == 0 && unlockpt(screen) == 0);
    FILE *terminal = fdopen(open(ptsname(screen), O_WRONLY | O_NOCTTY), "w");
    ck_assert_ptr_nonnull(terminal);
    count(terminal, is_long);
    fputc('$', terminal);
    fflush(terminal);

    char shown[100] = "";
    for (size_t length = 0; length + 1 < sizeof shown; length++)
        if (read(screen, shown + length, 1) != 1 || shown[length] == '$')
            break;
    ck_assert_str_eq(shown, expected);
    fclose(terminal);
    close(screen);
}

START_TEST(long_work_shows_a_line_on_a_terminal_and_erases_it)
{
    expect_on_terminal(true, "\r\033[Kstates: 64\r\033[K$");
}

START_TEST(short_work_shows_nothing)
{
    expect_on_terminal(false, "$");
}

START_TEST(a_file_gets_nothing)
{
    FILE *file = tmpfile();
    ck_assert_ptr_nonnull(file);
    count(file, true);
    ck_assert_int_eq(ftell(file), 0);
    fclose(file);
}

Suite *test_suite(void)
{
    return SUITE_OF("progress", long_work_shows_a_line_on_a_terminal_and_erases_it,
                    short_work_shows_nothing, a_file_gets_nothing);
}
