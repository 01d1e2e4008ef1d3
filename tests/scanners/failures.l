/* failures SEED READ_SIZE: prints the tokens of a random text in which the DFA backs up far.
 * The actions change that text in each way that they can, and switch buffers. */
%option noyywrap 8bit
%{
static unsigned long seed;
static int left, fuel = 3000;

static int roll(int sides)
{
    seed = (seed * 1103515245 + 12345) & 0x7FFFFFFF;
    return (int)(seed >> 8) % sides;
}

#define ANY_BYTE() "aabcxy/*\n\""[roll(11)]
#define YY_USER_ACTION printf("%d:%d ", yy_act, (int)yyleng);
#define SOMETIMES(odds) (roll(odds) == 0 && fuel-- > 0)

static char text[1 << 16], *unread = text;

#define YY_INPUT(into, count, room)                       \
    {                                                     \
        count = left < (room) ? left : (room);            \
        count = count < read_size ? count : read_size;    \
        memcpy(into, unread, (size_t)count);              \
        unread += count, left -= count;                   \
    }
static int read_size;
%}
%s OTHER
%%
a                           if (SOMETIMES(40)) { unput(ANY_BYTE()); unput(ANY_BYTE()); }
a*b                         |
(aaa)+c                     |
<OTHER>(xy)+a               |
"/*"([^*]|"*"+[^*/])*"*"+"/" {
                                if (SOMETIMES(2)) {
                                    yytext[yyleng - 1] = ANY_BYTE();
                                    yyless(roll(2) ? 0 : roll(yyleng));
                                }
                            }
x[xy]{70}/[xy]*c            ;
\"[^"\n]*\"                 BEGIN(roll(2) ? OTHER : INITIAL);
x                           if (SOMETIMES(60)) {
                                int count = roll(90), taken[90], i;
                                for (i = 0; i < count && (taken[i] = input()) != 0; i++) {}
                                if (i > 0 && i == count) {
                                    taken[i - 1] = ANY_BYTE();
                                    while (i-- > 0)
                                        unput(taken[i]);
                                }
                            }
"*"                         if (SOMETIMES(50)) {
                                YY_BUFFER_STATE outer = YY_CURRENT_BUFFER;
                                YY_BUFFER_STATE inner = yy_scan_bytes(text + roll(2000), 400);
                                yy_switch_to_buffer(outer);
                                yypush_buffer_state(inner);
                                return 1;
                            }
.|\n                        ;
%%
static void write_text(int size)
{
    static const char *const pieces[] = {"a", "a", "xy", "/* ", "\"a", "x", "aaxy", " "};

    while (left < size) {
        const char *piece = pieces[roll(8)];
        int count = roll(3) ? roll(400) : roll(5);

        for (; count > 0; count--)
            left += sprintf(text + left, "%s", piece);
        text[left++] = ANY_BYTE();
    }
}

int main(int argc, char **argv)
{
    int depth = 1;

    seed = strtoul(argv[1], NULL, 10);
    read_size = atoi(argv[argc - 1]);
    write_text(12000);
    while (depth > 0) {
        if (yylex() != 0)
            depth++;
        else if (--depth > 0)
            yypop_buffer_state();
    }
    return yylex_destroy();
}
