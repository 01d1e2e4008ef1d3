/* sums [text] [FILE]: reads the file, or standard input, as a stream or from memory. */
#include "p.h"

#include <stdlib.h>
#include <string.h>

int main(int argc, char **argv)
{
    static char text[1 << 22];
    const int as_text = argc > 1 && strcmp(argv[1], "text") == 0;
    const char *path = argc > 1 + as_text ? argv[argc - 1] : NULL;
    FILE *file = path ? fopen(path, "r") : stdin;
    int count = 0, result;

    setvbuf(stdout, NULL, _IOLBF, BUFSIZ);
    if (getenv("SKIP_LINE") && !fgets(text, 100, file))
        return 9;
    result = as_text ? yyread_text(text, fread(text, 1, sizeof text, file), "in", &count)
                     : yyread_file(file, "in", &count);
    printf("%d numbers\n", count);
    if (file)
        fclose(file);
    return result;
}
