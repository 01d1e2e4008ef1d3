# Under the strictest flags, a parser draws no kind of report that bison's parser does not.

GCC_FLAGS='-Wall -Wextra -Wpedantic -Waggregate-return -Walloca -Warith-conversion -Wcast-align=strict
    -Wcast-qual -Wconversion -Wdisabled-optimization -Wduplicated-branches -Wduplicated-cond -Wformat=2
    -Wformat-signedness -Winline -Wlogical-op -Wmissing-declarations -Wnull-dereference -Wpadded
    -Wredundant-decls -Wshadow -Wsign-conversion -Wstrict-overflow=5 -Wsuggest-attribute=const
    -Wsuggest-attribute=pure -Wsuggest-attribute=noreturn -Wsuggest-attribute=format -Wswitch-default
    -Wswitch-enum -Wundef -Wunused-macros -Wunused-const-variable=2 -Wvla -Wwrite-strings'
C_FLAGS='-Wbad-function-cast -Wc++-compat -Wdeclaration-after-statement -Wjump-misses-init
    -Wmissing-prototypes -Wnested-externs -Wold-style-definition -Wstrict-prototypes'
CXX_FLAGS='-Wconditionally-supported -Wctor-dtor-privacy -Weffc++ -Wextra-semi -Wmismatched-tags
    -Wnoexcept -Wnon-virtual-dtor -Wold-style-cast -Woverloaded-virtual -Wredundant-tags -Wsign-promo
    -Wstrict-null-sentinel -Wsuggest-override -Wuseless-cast -Wzero-as-null-pointer-constant'

# grammar DIRECTIVES CODE RULES
grammar() {
    cat >g.y <<END
$1
%token <int> WORD
%type <int> sum
%code {
$2
}
%%
all: %empty | all sum ';' | all error ';' ${3-};
sum: WORD | sum '+' WORD { \$\$ = \$1 + \$3; } | '(' sum ')' { \$\$ = \$2; };
END
}

c_grammar() {
    grammar "%define api.value.type union
$1" 'int yylex(void); void yyerror(const char *);' "${2-}"
}

cxx_grammar() {
    grammar "%language \"c++\"
$1" "int yylex(yy::parser::value_type *$2);" "${3-}"
}

kinds() {
    "$@" >report 2>&1 || fail "$*: $(head -n 15 report)"
    sed -n 's/.*warning: .*\[\(-W[^]]*\)\]$/\1/p' report | sort -u
}

# no_new_kind COMPILER...: compares ours.c with theirs.c.
no_new_kind() {
    kinds "$@" theirs.c >their-kinds
    kinds "$@" ours.c >our-kinds
    for kind in $(comm -13 their-kinds our-kinds); do
        echo "$1: $(grep -m1 -F -e "[$kind]" report)" >>news
    done
}

# generate OPTION...: bison gets other.y, if there is one.
generate() {
    [ -f other.y ] || cp g.y other.y
    bison -Wnone -o theirs.c other.y
    rm other.y
    "$(myyacc --print-compat-dir)/bison" -Wnone "$@" -o ours.c g.y
}

as_cxx() {
    no_new_kind clang++ -xc++ -Weverything -fsyntax-only
    no_new_kind g++ -xc++ $GCC_FLAGS $CXX_FLAGS -fsyntax-only
}

as_c_and_cxx() {
    no_new_kind clang -Weverything -fsyntax-only
    no_new_kind gcc -O2 $GCC_FLAGS $C_FLAGS -c
    no_new_kind gcc -fanalyzer -c
    as_cxx
}

no_news() {
    [ ! -s news ] || fail "$(sort -u news)"
}

RICH='%locations %define parse.trace %define parse.error detailed
%destructor { (void)$$; } <int>'

test_a_plain_parser_draws_no_new_warning() {
    c_grammar ''
    for backend in code tables; do
        generate --backend=$backend
        as_c_and_cxx
    done
    no_news
}

test_a_parser_with_traces_and_locations_draws_no_new_warning() {
    c_grammar "$RICH"
    generate
    as_c_and_cxx
    no_news
}

test_a_push_parser_with_lac_draws_no_new_warning() {
    c_grammar '%define api.push-pull both %define parse.lac full %define parse.error verbose'
    generate
    as_c_and_cxx
    no_news
}

test_a_parser_with_lists_draws_no_new_warning() {
    c_grammar ''
    mv g.y other.y
    c_grammar '' "| all '[' WORD* ']' { YYFREE(\$3.items); }"
    generate
    as_c_and_cxx
    no_news
}

test_a_glr_parser_draws_no_new_warning() {
    for more in '' "$RICH"; do
        c_grammar "%glr-parser $more" "| all WORD ';'"
        generate
        as_c_and_cxx
    done
    no_news
}

test_a_parser_that_explains_and_repairs_draws_no_new_warning() {
    c_grammar "$RICH"
    mv g.y other.y
    c_grammar '%locations %define parse.error explained %define parse.repair'
    generate
    as_c_and_cxx
    no_news
}

test_a_class_draws_no_new_warning() {
    cxx_grammar '%define api.value.type variant' ''
    generate
    as_cxx
    cxx_grammar "%define api.value.type variant %define parse.lac full $RICH" ', yy::location *'
    generate
    as_cxx
    no_news
}

test_a_glr_class_draws_no_new_warning() {
    cxx_grammar "%glr-parser %define api.value.type union $RICH" ', yy::location *' "| all WORD ';'"
    generate
    as_cxx
    no_news
}

test_no_parser_wraps_or_truncates_an_integer() {
    for mode in '' "$RICH" "%glr-parser $RICH" '%define api.push-pull both %define parse.lac full'; do
        c_grammar "$mode" "| all WORD '+' '!'"
        cat >>g.y <<'END'
%%
int yylex(void) {
    static const char *tail = ";w;w+w;w?+;(w;w;";
    static int count;
    count++;
    if (count <= 1001)
        return count < 501 ? '(' : count == 501 ? WORD : ')';
    return !*tail ? -1 : *tail++ == 'w' ? WORD : tail[-1];
}
void yyerror(const char *message) { (void)message; }
int main(void) { return yyparse(); }
END
        myyacc -Wnone -o g.c g.y
        clang -fsanitize=integer,implicit-conversion -fno-sanitize-recover=all -o g g.c
        ./g
    done
}
