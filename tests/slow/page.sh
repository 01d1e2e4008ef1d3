# The page of --html, in headless Chromium, and the graph in Graphviz.

# browse SCRIPT: opens g.html with tests/slow/page/SCRIPT.js added, and leaves in `said` what that
# says. The script can read the file `given`.
browse() {
    touch given
    {
        echo '<!DOCTYPE html><meta charset="utf-8"><script>'
        cat "$ROOT/tests/slow/page/driver.js" "$ROOT/tests/slow/page/$1.js"
        echo '</script>'
        cat g.html
        echo '<pre id="given" hidden>'
        sed 's/&/\&amp;/g; s/</\&lt;/g' given
        echo '</pre>'
    } >driven.html
    # Chromium will not start as root with its sandbox.
    chromium --headless --disable-gpu --disable-quic --no-first-run --disable-sync \
        --disable-background-networking --disable-component-update --user-data-dir="$PWD/profile" \
        $([ "$(id -u)" -ne 0 ] || echo --no-sandbox) --window-size=1280,900 \
        --virtual-time-budget=20000 --dump-dom "file://$PWD/driven.html" >dom 2>browser.log
    sed -n '/^BEGIN SAID$/,/^END SAID$/p' dom | sed '1d; $d; s/&lt;/</g; s/&gt;/>/g; s/&amp;/\&/g' >said
    [ -s said ] || fail "the script said nothing: $(tail -n 5 browser.log)"
}

test_a_user_reads_a_conflict_tries_it_and_searches() {
    cat >g.y <<'END'
%token IF "if" ELSE "else" ID
%left '+'
%%
stmt: "if" expr stmt | "if" expr stmt "else" stmt | '{' Block '}';
Block: %empty | Block stmt;
expr: expr '+' expr | ID;
END
    myyacc --html=g.html g.y
    browse tour
    same said <<'END'
trees are side by side: true
If it shifts: stmt(if expr stmt(if expr stmt • else stmt))
If it reduces by rule 1: stmt(if expr stmt(if expr stmt •) else stmt)
Try it: Accepted
Accepted: stmt(if expr(ID) stmt({ Block(ε) }))
Step 1 of 10: shift, and go to 1; stack:
Step 3 of 10: reduce by 7, expr: ID; stack: if ID
Step 4 of 10: shift, and go to 2; stack: if expr(ID)
Syntax error at token 3, ID; next: if + {
after a click: if ID +
The grammar has no token i; next: if
Block: Used in Block, stmt; FIRST ε "if" '{'; FOLLOW "if" '{' '}'
index: Block expr stmt $end '+' "else" error ID "if" '{' '}'
e finds: expr "else" error $end
7 finds: State 7 Rule 7
zz finds:
Enter leads to: expr
labels that overflow their boxes: 0
links that lead nowhere: 0
END
}

test_the_users_text_stays_text() {
    cat >'<i>.y' <<'END'
%token <vector<b>> BOLD "<b>&amp;</b>"
%%
s: BOLD | "</script><b>" | "</noscript></template><b>" | "<!--" | "\"><b>" | "__proto__" | s s | many;
END
    # With many rules, the sections reach the page by another way.
    for count in 1 600; do
        { cat '<i>.y'; seq "$count" | sed 's/.*/many: "k&";/'; } >'<b>.y'
        myyacc --html=g.html '<b>.y'
        printf '%s\n' '<b>&amp;</b> </script><b> </noscript></template><b> <!-- "\"><b>" __proto__' >given
        browse text
        same said <<'END'
title: <b>.y
diagram: <b>&amp;</b> </script><b> </noscript></template><b> <!-- "\"><b>" __proto__
Accepted: <b>&amp;</b> </script><b> </noscript></template><b> <!-- "\"><b>" __proto__
The grammar has no token <b>x</b>
found: "</script><b>"
bold elements: 0
END
    done
}

test_a_large_grammar_opens_with_little_on_the_page() {
    awk 'BEGIN {
        print "%%\ns: %empty | s n0;"
        for (i = 0; i < 200; i++)
            printf "n%d: \"a%d\" word | \"b%d\" word word | \"c%d\" n%d;\n", i, i, i, i, (i + 1) % 200
        for (i = 0; i < 100; i++) printf "word: \"w%d\";\n", i
    }' >g.y
    myyacc --html=g.html g.y
    [ "$(wc -c <g.html)" -lt 1000000 ]
    browse large
    same said <<'END'
at first, diagrams: 0
Accepted
State 1020 is in view: true
states on the page: 50
rule 702, word: "w99", is in view: true
in the end, diagrams: 203
END
}

# write_random_grammar SEED DECLARATIONS: a first token chooses one of 12 small grammars, which have
# conflicts, precedence and cycles. The parser prints its reductions for each line of its input.
write_random_grammar() {
    printf '%s\n' "$2" '%{' '#include <stdio.h>' 'int yylex(void); void yyerror(const char *);' \
        'static int read, last, reductions;' \
        '#define R(rule) if (++reductions > 200) return 3; else printf("%s; ", rule)' '%}' \
        "%left 'a'" "%nonassoc 'b'" '%%'
    awk -v seed="$1" 'function roll(n) { seed = (seed * 16807) % 2147483647; return int(seed / 64) % n }
        function rule(lhs, rhs) { print lhs ":" rhs " { R(\"" lhs ":" rhs "\"); };" }
        function token() { return sprintf(" \047%c\047", 97 + roll(3)) }
        BEGIN {
            for (g = 0; g < 12; g++) rule("s", sprintf(" \047%c\047 n%d_0", 65 + g, g))
            for (g = 0; g < 12; g++) for (n = 0; n < 3; n++) {
                self = "n" g "_" n
                rule(self, token())
                if (roll(2)) rule(self, " " self token() " " self)
                for (r = 1 + roll(3); r > 0; r--) {
                    rhs = ""
                    for (k = roll(4); k > 0; k--) rhs = rhs (roll(2) ? token() : " n" g "_" roll(3))
                    rule(self, rhs)
                }
            }
        }'
    cat <<'END'
%%
int yylex(void) { read++; last = getchar(); return last == '\n' ? 0 : last; }
void yyerror(const char *message) { (void)message; }
int main(void) {
    while (ungetc(getchar(), stdin) != EOF) {
        int status = (read = last = reductions = 0, yyparse());
        if (status == 1) printf("error at %d\n", read);
        else puts(status == 0 ? "accept" : "loop");
        while (last != '\n') last = getchar();
    }
    return 0;
}
END
}

test_the_box_parses_as_the_generated_parser_does() {
    awk 'function words(start, left, i) {
            print start
            for (i = 0; left > 0 && i < 3; i++) words(start substr("abc", i + 1, 1), left - 1)
        }
        BEGIN { for (g = 0; g < 12; g++) words(sprintf("%c", 65 + g), 4) }' >given
    seed=0
    for declarations in '' '%define lr.type ielr' '%define lr.default-reduction consistent' \
        '%define lr.type canonical-lr' "%fallback 'a' 'b' %fallback 'b' 'c'"; do
        seed=$((seed + 1))
        write_random_grammar $seed "$declarations" >g.y
        succeeds myyacc --html=g.html -o g.c g.y
        compile parser g.c
        ./parser <given | sed 's/.*loop$/loop/' >parsed
        browse steps
        same said <parsed
        cat said >>all
    done
    for ending in accept 'error at 3' loop; do contains all "$ending"; done
}

test_the_box_reads_and_expects_what_the_interpreter_does() {
    cat >g.y <<'END'
%token LE "<=" NUM "a number" ARROW "→"
%start sum list
%fallback NUM ARROW
%nonassoc '<' "<="
%%
sum: sum '<' sum | sum "<=" sum | NUM;
list: %empty | list '=' | list "→" '\n';
END
    printf '%s\n' 'NUM<=NUM' 'NUM < = NUM' "\"a number\" '<' NUM LE" 'sum: NUM $end' 'list: ε' \
        'list: =→' "list: = → '\\n' NUM" 'NUM NUM' '→ < →' 'NUM <' >given
    myyacc --html=g.html g.y
    succeeds myyacc --interpret g.y <given
    awk '/^> / { if (NR > 1) print answer; answer = "accepted" }
        /^syntax error/ { sub(/ \(column [0-9]*\)/, ""); answer = "S" substr($0, 2) }
        /^expected/ { answer = answer "; " $0 }
        END { print answer }' stdout >interpreted
    browse verdicts
    same said <interpreted
    contains said 'token 4, "<="; expected: $end'
}

test_graphviz_takes_a_neighbourhood() {
    printf '%s\n' '%%' "e: e '+' e | '(' e ')' | 'n';" >g.y
    myyacc --graph=g.gv --graph-conflict=1 g.y
    succeeds dot -Tsvg g.gv
    same stderr </dev/null
    contains stdout lightyellow
}
