/* terminal PROGRAM [LINE ANSWER]...: types each line on the program's pseudo-terminal, and fails
 * unless the answer comes before anything more is typed. */
#define _XOPEN_SOURCE 700

#include <fcntl.h>
#include <poll.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

enum { PATIENCE_MS = 20000 };

static bool answers(int output, const char *expected)
{
    struct pollfd wanted = {.fd = output, .events = POLLIN};
    char byte;

    for (; *expected; expected++)
        if (poll(&wanted, 1, PATIENCE_MS) != 1 || read(output, &byte, 1) != 1 || byte != *expected)
            return false;
    return true;
}

int main(int argc, char **argv)
{
    const int keyboard = posix_openpt(O_RDWR | O_NOCTTY);
    int output[2], status;

    if (keyboard < 0 || grantpt(keyboard) != 0 || unlockpt(keyboard) != 0 || pipe(output) != 0)
        return EXIT_FAILURE;
    const int terminal = open(ptsname(keyboard), O_RDWR | O_NOCTTY);
    if (fork() == 0) {
        dup2(terminal, STDIN_FILENO);
        dup2(output[1], STDOUT_FILENO);
        close(keyboard);
        execl(argv[1], argv[1], (char *)NULL);
        _exit(EXIT_FAILURE);
    }
    for (int i = 2; i + 1 < argc; i += 2) {
        dprintf(keyboard, "%s\n", argv[i]);
        if (!answers(output[0], argv[i + 1])) {
            fprintf(stderr, "'%s' did not get the answer '%s'\n", argv[i], argv[i + 1]);
            return EXIT_FAILURE;
        }
    }
    dprintf(keyboard, "\004");
    return wait(&status) < 0 || status != 0 ? EXIT_FAILURE : EXIT_SUCCESS;
}
