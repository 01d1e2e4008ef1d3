# The IMP language, as examples/imp/README.md defines it.

imp() { "$BUILD/examples/imp" "$@"; }

# prints PROGRAM NUMBERS
prints() {
    printf '%s\n' "$1" >p.imp
    succeeds imp p.imp
    equal "$(xargs <stdout)" "$2"
}

# refuses PROGRAM MESSAGE: that message is the only one.
refuses() {
    printf '%s' "$1" >p.imp
    fails imp p.imp
    equal "$(messages)" "p.imp:$2"
}

# Those of the last command, without their source lines.
messages() { grep -v '^[ 0-9]* |' stderr; }
places() { grep ': error: ' stderr | cut -d : -f 2,3 | xargs; }

test_samples_give_known_values() {
    equal "$(imp "$ROOT/examples/imp/samples/recursion.imp" | xargs)" '3628800 6765 21'
    equal "$(imp - <"$ROOT/examples/imp/samples/primes.imp" | xargs)" '2 3 5 7 11 13 17 19 23 29 31 37 41 43 47'
}

test_operators_bind_as_in_c() {
    prints 'print(2 + 3 * 4); print((2 + 3) * 4); print(10 - 3 - 2); print(64 / 4 / 2);' '14 20 5 8'
    prints 'print(-7 / 2); print(-7 % 2); print(- -1); print(7 / -1); print(7 % -1);' '-3 -1 1 -7 0'
    prints 'print(1 || 0 && 0); print(!0 + 1); print(2 == 1 < 2); print(1 + 1 >= 2);' '1 2 0 1'
    prints 'print(1 <= 1); print(1 < 1); print(2 > 1); print(1 != 1); print(5 && 7);' '1 0 1 0 1'
}

test_logic_stops_early() {
    prints 'func say(n) { print(n); return n; }
        x := say(0) && say(1);
        x := say(2) || say(3);
        if (!(say(4) && say(0)) || say(5)) { print(6); }
        print(0 && 1 / 0);' '0 2 4 0 6 0'
}

test_loops_and_branches() {
    prints 'i := 0;
        while (i < 4) {
            if (i == 0) { print(10); } else if (i == 1) { print(11); } else { print(12); }
            if (i % 2) { print(i); }
            i := i + 1;
        }
        while (0) { }' '10 11 1 12 12 3'
}

test_comments_are_skipped() {
    prints '/* a ** b / */ print(1); // print(2);
        /* two
           lines **/ print(4 / 2); /**/' '1 2'
    prints '' ''
}

test_functions_recurse_and_keep_their_own_variables() {
    prints 'print(even(10)); print(even(7));
        func even(n) { if (n == 0) { return 1; } return odd(n - 1); }
        function odd(n) { if (n == 0) { return 0; } return even(n - 1); }' '1 0'
    prints 'x := 1; y := 5; def f(a) { x := a + y; return x; } print(f(2)); print(x);' '7 1'
    prints 'fun minus(a, b) { return a - b; } print(minus(minus(9, 2), minus(5, 1)));' 3
    prints 'func count() { n := n + 1; print(n); } count(); print(count());' '1 1 0'
    prints 'func sum(n) { if (n == 0) { return 0; } return n + sum(n - 1); } print(sum(500000));' 125000250000
}

test_each_stage_can_be_shown() {
    printf 'x := 2;\nwhile (x > 0 && !x) { x := -x; }\n' >p.imp
    imp --tokens p.imp | sed -n '1,5p' | tr '\t' ' ' >tokens
    same tokens <<'END'
1:1 name x
1:3 symbol :=
1:6 number 2
1:7 symbol ;
2:1 keyword while
END
    imp --ast p.imp >tree
    same tree <<'END'
block
  assign x
    number 2
  while
    operator &&
      operator >
        variable x
        number 0
      operator !
        variable x
    block
      assign x
        operator -
          variable x
END
    imp p.imp --quads >quads
    same quads <<'END'
top level:
   0  x := 2
   1  if x > 0 goto 3
   2  goto 8
   3  if x != 0 goto 8
   4  goto 5
   5  %t1 := - x
   6  x := %t1
   7  goto 1
   8  return 0
END
}

test_one_run_reports_every_syntax_error() {
    cp "$ROOT/examples/imp/samples/errors.imp" .
    fails imp errors.imp
    equal "$(places)" '3:9 4:11 5:7 7:22'
    printf 'print(1);\nfunc f(a b) { return a; }\nx := ;\ny := ;\n' >p.imp
    fails imp p.imp
    equal "$(places)" '2:9 3:5 4:5'
    equal "$(cat stdout)" ''
}

# errors_at PROGRAM PLACES
errors_at() {
    printf '%s\n' "$1" >p.imp
    fails imp p.imp
    equal "$(places)" "$2"
}

test_recovery_neither_hides_nor_invents_errors() {
    errors_at 'if (1) print(1); x := ;' '1:7 1:22 1:24'
    errors_at 'func f(a b) { return ; }' '1:9 1:21'
    errors_at 'print(1) while (1) { x := 2; } y := ;' '1:9 1:36'
    errors_at 'if (1 +) { } else if (2) { } else { x := ; }' '1:8 1:41'
}

test_a_byte_order_mark_is_skipped() {
    printf '\357\273\277print(1);\r\n' >p.imp
    equal "$(imp p.imp)" 1
}

test_bad_tokens_are_named() {
    refuses 'x := é;' "1:6: error: unexpected character 'é'"
    refuses 'x := 1 @ 2;' "1:8: error: unexpected character '@'"
    refuses 'x := 9223372036854775808;' '1:6: error: this number is above the largest, 9223372036854775807'
    refuses 'x := 1; /* no end *' '1:9: error: this comment is never closed'
    refuses 'print(1)' "1:9: error: missing ';'"
}

test_names_are_checked_before_the_run() {
    refuses 'print(1); print(y);' "1:17: error: variable 'y' is never assigned"
    equal "$(cat stdout)" ''
    refuses 'f();' "1:1: error: function 'f' is not defined"
    refuses 'func f(a) { } f(1, 2);' "1:15: error: 'f' takes 1 argument, not 2"
    refuses 'func f() { } func f() { }' "1:19: error: function 'f' is already defined"
    refuses 'func f(a, a) { }' "1:11: error: parameter 'a' is repeated"
    refuses 'return 1;' "1:1: error: 'return' outside a function"
}

test_faults_at_run_time_are_messages() {
    refuses 'print(1); print(1 / 0);' '1:19: error: division by zero'
    equal "$(cat stdout)" 1
    refuses 'print(1 % 0);' '1:9: error: division by zero'
    refuses 'func f(n) { return f(n + 1); } f(0);' '1:20: error: recursion too deep'
    refuses 'func f(a, b, c, d, e, g, h, i, j) { f(a, b, c, d, e, g, h, i, j); } f(0, 0, 0, 0, 0, 0, 0, 0, 0);' \
        '1:37: error: recursion too deep'
    limits='most := 9223372036854775807; least := -most - 1;'
    for sum in 'most + 1' 'least - 1' 'most * 2' 'least * -1' 'least / -1' '-least' '2 * least'; do
        echo "$limits print($sum);" >p.imp
        fails imp p.imp
        contains stderr 'integer overflow'
    done
    prints "$limits print(least % -1); print(least * 1); print(most + least);" '0 -9223372036854775808 -1'
}

test_a_tree_of_any_height_is_safe() {
    prints "print($(yes '1 +' | head -n 1900) 1);" 1901
    { echo 'print('; yes - | head -n 5000; echo '1);'; } >p.imp
    fails imp p.imp
    equal "$(messages)" 'p.imp:3002:1: error: nested more than 2000 deep'
}

test_bad_arguments_are_refused() {
    exits 2 imp
    exits 2 imp --tree p.imp
    contains stderr "unexpected argument '--tree'"
    fails imp absent.imp
    contains stderr 'absent.imp: No such file'
    fails imp .
    contains stderr 'Is a directory'
}
