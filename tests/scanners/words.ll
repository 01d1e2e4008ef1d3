/* Prints a line for each part of a scanner class's interface. */
%option c++ yyclass="Words" noyywrap yylineno locations noinput nounput
%{
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

class Words : public yyFlexLexer
{
  public:
    explicit Words(std::istream *in = nullptr) : yyFlexLexer(in) {}
    Words(std::istream &in, std::ostream &out) : yyFlexLexer(in, out) {}
    int yylex() override;

    void drop_buffer() { yy_flush_buffer(yy_buffer_stack[yy_buffer_stack_top]); }
    void put_back(char byte) { unput(byte); }
    int yywrap() override
    {
        if (!next)
            return 1;
        yyin.rdbuf(next->rdbuf());
        next = nullptr;
        return 0;
    }

    std::istringstream included{"in ner"}, *next = nullptr;
};

#define YY_FATAL_ERROR(message) this->LexerError("error: " message)
%}
%x NESTED
%%
[a-z]+              return 1;
"<"                 yypush_buffer_state(yy_create_buffer(included, 2));
"!"                 throw std::runtime_error("action");
"X"/"+"             yymore(); yyinput(); unput('Y');
"Yb"                yyless(2); std::cout << '[' << yytext << ']'; unput(yyinput());
"("                 yy_push_state(NESTED); std::cout << " [(]depth " << yy_start_stack_ptr << ' ';
<*>")"              std::cout << (yy_start_stack_ptr ? "[)]" + std::to_string((yy_start - 1) / 2) + " " : ""); yy_pop_state();
(?<key>[A-Z]+)=     std::cout << "key=" << yycapture(key).length << " at " << yylloc.first_line << '.' << yylloc.first_column;
[ \n]+
<<EOF>>             if (yy_buffer_stack_top == 0) return 0; yypop_buffer_state();
%%
static void show(const FlexLexer &scanner)
{
    std::cout << ' ' << scanner.YYText() << '@' << scanner.lineno();
}

static void show_all(FlexLexer &scanner)
{
    while (scanner.yylex())
        show(scanner);
}

/* Has one piece at hand at a time, and says when it is made to wait for the next. */
struct Pipe : std::streambuf {
    std::vector<std::string> pieces;
    size_t taken = 0;

    int_type underflow() override
    {
        std::cout << ' ' << ++taken;
        if (taken > pieces.size())
            return traits_type::eof();
        std::string &piece = pieces[taken - 1];
        setg(&piece[0], &piece[0], &piece[0] + piece.size());
        return piece[0];
    }
};

static void streams()
{
    std::istringstream first("one\ntwo"), second(".3 three four"), third("6");
    std::ostringstream copy;
    Words words(&first);
    FlexLexer &scanner = words;

    show_all(words);
    std::cout << ' ';
    /* Naming the same stream again loses nothing. */
    while (scanner.yylex(&second))
        show(words);
    first.str(".5");
    words.yyrestart(first);
    std::cout << ' ';
    scanner.yylex();
    scanner.yylex(third, copy);
    std::cout << " <" << copy.str() << '>';
}

static void ends()
{
    std::stringstream growing;
    std::istringstream wrapped("d e");
    Words words(growing, std::cout);

    growing << "a b";
    show_all(words);
    growing << "c";
    words.next = &wrapped;
    words.switch_streams(nullptr, &std::cout);
    words.yylex(), show(words);
    words.switch_streams(nullptr, &std::cout);
    show_all(words);
}

static void buffers()
{
    std::istringstream outer("a<b"), other("c dropped"), last("lost<");
    Words words(&outer);

    show_all(words);
    words.switch_streams(&other);
    words.yylex(), show(words);
    words.drop_buffer();
    show_all(words);
    /* The destructor releases what is on the stack. */
    words.yypush_buffer_state(words.yy_create_buffer(&last, 100));
    words.yylex(), show(words);
}

static void editing()
{
    std::istringstream text("X+b()\n KEY=");
    Words words(&text);

    std::cout << ' ';
    words.yyrestart(&text);
    words.put_back(' ');
    show_all(words);
}

struct Overriding : Words {
    const char *text = "tick tock.)";

    int LexerInput(char *into, int) override { return *text ? (*into = *text++, 1) : 0; }
    void LexerOutput(const char *bytes, int length) override { std::cout << " <" << std::string(bytes, length) << '>'; }
    void LexerError(const char *message) override { std::cout << ' ' << message; }
};

static void overrides()
{
    Overriding words;
    show_all(words);
}

static void waiting()
{
    Pipe pipe;
    std::istream text(&pipe);
    Words words(&text);

    pipe.pieces = {"first\n", "second\n"};
    show_all(words);
}

struct Counting : Words {
    using Words::Words;
    int reads = 0;

    int LexerInput(char *into, int room) override { return reads++, Words::LexerInput(into, room); }
};

static void blocks()
{
    std::stringstream text;
    Counting words(&text);
    int count = 0;

    for (int i = 0; i < 100000; i++)
        text << "word ";
    while (words.yylex())
        count++;
    std::cout << ' ' << count << " words in " << (words.reads < 30 ? "few" : "many") << " reads";
}

struct Broken : std::streambuf {
    int_type underflow() override { throw std::runtime_error("stream"); }
};

struct Throwing : Words {
    explicit Throwing(std::istream *in) : Words(in) { yyin.exceptions(std::ios::badbit); }
};

static void exceptions()
{
    std::istringstream text("!after");
    Broken broken;
    std::istream failing(&broken);
    Throwing words(&text);

    for (std::istream *next : {&failing, &failing}) {
        try {
            show_all(words);
            words.yypush_buffer_state(words.yy_create_buffer(next, 10));
            words.yylex();
        } catch (const std::runtime_error &error) {
            std::cout << ' ' << error.what();
        }
    }
}

#define TRY(part) (std::cout << #part ":", part(), std::cout << '\n')

int main()
{
    TRY(streams), TRY(ends), TRY(buffers), TRY(editing);
    TRY(overrides), TRY(waiting), TRY(blocks), TRY(exceptions);
}
