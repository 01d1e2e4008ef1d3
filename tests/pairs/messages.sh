# What a pair prints, and how it reads.

. "$ROOT/tests/pairs/helpers.sh"

test_the_caret_stands_under_its_place() {
    sums
    reports 1 '\tprint\t1 /\t000;\r\nprint 1 / (0\r\n);' <<'END'
in:1:12: error: 1 is divided by zero
    1 | 	print	1 /	000;
      | 	     	   	^~~
in:1:8: note: it comes from here
    1 | 	print	1 /	000;
      | 	     	^
in:2:11: error: 1 is divided by zero
    2 | print 1 / (0
      |           ^~
in:2:7: note: it comes from here
    2 | print 1 / (0
      |       ^
END
    reports 1 '/* é 日本 \033 \377 \0 */ ü;\n\001;' <<'END'
in:1:23: error: unexpected character 'ü'
    1 | /* é 日本 ? ? ? */ ü;
      |                    ^
in:2:1: error: unexpected byte 0x01
    2 | ?;
      | ^
END
    reports 1 'print 1 + \r\n\r\n  \n' <<'END'
in:1:10: error: syntax error, unexpected end of file, expecting number or '('
    1 | print 1 + 
      |          ^
END
    reports 1 '@70\nprint $;' <<'END'
in:70:7: error: unexpected character '$'
END
    reports 0 '' </dev/null

    blanks=$(printf '%5000s' '') shown=$(printf '%80s' '')
    reports 1 "print$blanks\$$blanks;\n" <<END
in:1:5006: error: unexpected character '\$'
    1 | ...$shown\$${shown# }...
      |    $shown^
END
    digits=$(printf '%0400d' 7)
    printf 'print %s;' "$digits" >input
    fails ./sums input
    contains stderr "in:1:7: error: $digits is too large"
}

test_what_cannot_be_seen_is_named_and_a_byte_order_mark_is_skipped() {
    sums
    reports 0 '\357\273\277print 1;' </dev/null
    printf '1\n1 numbers\n' | same stdout
    reports 1 '\357\273\277print $1;' <<'END'
in:1:7: error: unexpected character '$'
    1 | print $1;
      |       ^
END
    for mark in '\377\376p\0' '\376\377\0p'; do
        echo 'in:1:1: error: the text is in UTF-16; save it as UTF-8' | reports 2 "$mark"
    done
    printf 'print\302\240;\n\357\273\277;\n\342\200\213;\n\377\376;' >input
    fails ./sums input
    grep '^in:' stderr >causes
    same causes <<'END'
in:1:6: error: unexpected character U+00A0
in:2:1: error: unexpected character U+FEFF
in:3:1: error: unexpected character U+200B
in:4:1: error: unexpected byte 0xFF
END

    cat >p.y <<'END'
%scanner "s.h"
%%
all: %empty | all 'x' | all error;
%%
int main(void) { return yyread_file(stdin, "in"); }
END
    printf '%%option parser="p.h" nodefault\n%%%%\n^x return *yytext;\n' >s.l
    myyacc -o p.c p.y
    mylex -o s.c s.l
    $CC -o anchored p.c s.c
    { printf '\357'; sleep 0.1; printf '\273'; sleep 0.1; printf '\277x'; } | succeeds ./anchored
    printf 'x\r\n\t' | fails ./anchored
    contains stderr 'in:1:2: error: unexpected carriage return'
    contains stderr 'in:2:1: error: unexpected tab'
}

test_a_line_is_shown_long_after_it_has_left_the_buffer() {
    sums
    { echo '# first'; echo 'print 6 /'; yes '# filler' | head -n 100000; echo '0;'; } >input
    cat >expected <<'END'
in:100003:1: error: 6 is divided by zero
100003 | 0;
       | ^
in:2:7: note: it comes from here
    2 | print 6 /
      |       ^
END
    all_report 1

    # Of a pipe, only the latest text is kept.
    { printf '\357\273\277print 6 /\n'; yes '# filler' | head -n 400000; echo '0;'; } >input
    fails sh -c 'cat input | ./sums'
    same stderr <<'END'
in:400002:1: error: 6 is divided by zero
400002 | 0;
       | ^
in:1:7: note: it comes from here
END
    fails ./sums input
    contains stderr '    1 | print 6 /'

    # What the program has read before is not lost, and not counted.
    printf 'header\nprint $;' >input
    printf '%s\n' "in:1:7: error: unexpected character '\$'" '    1 | print $;' '      |       ^' >expected
    export SKIP_LINE=1
    all_report 1
}

test_a_pipe_is_not_waited_on_for_more_than_is_needed() {
    sums
    mkfifo questions answers
    timeout 20 ./sums <questions >answers 2>&1 &
    exec 3>questions 4<answers
    printf 'print 1 + 2;' >&3
    read -r answer <&4
    equal "$answer" 3
    printf 'print );' >&3
    read -r answer <&4
    equal "${answer%%,*}" 'in:1:19: error: syntax error'
    read -r answer <&4
    equal "$answer" '1 | print 1 + 2;print );'
    exec 3>&-
    cat <&4 >rest
    contains rest '2 numbers'
}

test_included_files_and_failures_to_read() {
    sums
    printf '1 /\n  <inner>' >outer
    printf '\n0' >inner
    reports 1 'print <outer> + 1;\n<absent> print 2;' <<'END'
inner:2:1: error: 1 is divided by zero
    2 | 0
      | ^
outer:1:1: note: it comes from here
    1 | 1 /
      | ^
in:2:1: error: cannot read 'absent': No such file or directory
    2 | <absent> print 2;
      | ^~~~~~~~
END
    printf '2\n2\n4 numbers\n' | same stdout
    reports 2 '<input>' <<'END'
input:1:1: error: files are included too deeply
END
    exits 2 ./sums .
    equal "$(cat stderr)" 'in:1:1: error: cannot read: Is a directory'
    exits 2 ./sums absent
    equal "$(cat stderr)" 'in:1:1: error: cannot read: No such file or directory'
}

# The model is awk, which knows where it put each stray byte.
test_every_stray_byte_of_a_long_input_is_shown_on_its_own_line() {
    LEX=--unicode
    generate sums.y ''
    link main $CC
    awk 'BEGIN {
        srand(1)
        for (line = 1; line <= 3000; line++) {
            count = int(rand() * 40); text = "/*"; pad = "  "
            for (i = 0; i < count; i++) { text = text (rand() < 0.5 ? "é" : "€"); pad = pad " " }
            if (rand() < 0.8) { print text "*/" >"input"; continue }
            print text "*/$;" >"input"
            printf "in:%d:%d: error: unexpected character \047$\047\n", line, count + 5
            printf "%5d | %s*/$;\n      | %s  ^\n", line, text, pad
        }
    }' >expected
    all_report 1
}

test_messages_keep_the_order_of_the_input_while_a_repair_reads_ahead() {
    generate sums.y "$REPAIRS_NUMBERS"
    link main $CC
    printf 'print (1;\nprint 1 / 0;\nprint 1234567890;\nprint 2 3;\nprint 4 $$$ + 5;' >input
    fails ./sums input
    grep '^in:' stderr | cut -d : -f 2-4 >places
    same places <<'END'
1:9: error
1:7: note
2:11: error
2:7: note
3:7: error
4:8: error
5:9: error
END
}

test_a_repair_names_no_token_twice_and_no_bracket_of_its_own() {
    cat >p.y <<'END'
%scanner "s.h"
%define parse.error explained
%define parse.repair
%token NAME 110 "name"
%nterm sum "a sum"
%%
all: %empty | all '?' '(' sum ')' '!' '!' | all '=' sum ';';
sum: term | sum '+' term;
term: NAME | '(' sum ')';
%%
int main(void) { return yyread_file(stdin, "in"); }
END
    printf '%%option parser="p.h"\n%%%%\n@ return YYerror;\n. return *yytext;\n' >s.l
    myyacc -o p.c p.y
    mylex -o s.c s.l
    $CC -o sums p.c s.c
    for input in '=n' '=n+;' '=n!' '=((n;' '=' '?n+n+n!!' '=n@;' '=n;!!'; do
        printf %s "$input" | fails ./sums
        sed -n 's/^in:1://p' stderr >>said
    done
    same said <<'END'
3: error: missing ';' (or '+')
4: error: missing a sum
3: error: found '!' instead of ';' (or '+')
5: error: missing ')' and ')' (or '+')
3: note: this '(' is still open
2: error: missing name and ';', expected a sum
2: error: missing '('
7: error: missing ')' (or '+')
4: error: extra '!' and '!', expected '?', '=' or end of file
END
}
