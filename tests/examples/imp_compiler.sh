# IMP's back end: intermediate codes, flow analysis, and assembly.

. "$ROOT/tests/examples/agreement.inc"

# shows PROGRAM OPTION... <<EXPECTED
shows() {
    printf '%s\n' "$1" >p.imp
    shift
    succeeds imp "$@" p.imp
    same stdout
}

test_a_fragment_can_be_listed_but_not_compiled() {
    shows 'a := b*(-c) + b*(-c);' --triples --share <<'END'
top level:
    (0) neg c
    (1) * b (0)
    (2) + (1) (1)
    (3) = a (2)
    (4) return 0
END
    succeeds imp --blocks p.imp
    contains stdout 'live in: b c'
    fails imp --asm p.imp
    contains stderr "variable 'b' is never assigned"
}

test_textbook_postfix_triples_and_dag() {
    program='func f(b, c) { a := b*(-c) + b*(-c); }'
    shows "$program" --postfix <<'END'
top level:
f:
    a b c neg * b c neg * + :=
END
    shows "$program" --triples <<'END'
top level:
    (0) return 0
f:
    (0) neg c
    (1) * b (0)
    (2) neg c
    (3) * b (2)
    (4) + (1) (3)
    (5) = a (4)
    (6) return 0
END
    shows "$program" --triples --share <<'END'
top level:
    (0) return 0
f:
    (0) neg c
    (1) * b (0)
    (2) + (1) (1)
    (3) = a (2)
    (4) return 0
END
}

# The book counts its statements from 1, so its leaders are 1 and 3.
test_textbook_blocks_flow_graph_and_liveness() {
    succeeds "$BUILD/tests/inner_product"
    same stdout <<'END'
inner product:
  B1 -> B2
      live in: a b
   0  prod := 0
   1  i := 1
      live out: a b i prod
  B2 -> B2 exit
      live in: a b i prod
   2  %t1 := 4 * i
   3  %t2 := a + %t1
   4  %t3 := 4 * i
   5  %t4 := b + %t3
   6  %t5 := %t2 * %t4
   7  %t6 := prod + %t5
   8  prod := %t6
   9  %t7 := i + 1
  10  i := %t7
  11  if i <= 20 goto 2
      live out: a b i prod
END
}

test_control_flow_in_postfix_and_triples() {
    program='x := 1; while (x < 3 || !x) { if (x && 2) { f(x); } else { print(x); } } func f(n) { return n; }'
    shows "$program" --postfix <<'END'
top level:
    x 1 :=
L1:
    x 3 < ! L3 jz x ! 0 != L4 jump L3: 1 L4: L2 jz
    x L6 jz 2 0 != L7 jump L6: 0 L7: L5 jz
    x f call drop
    L8 jump
L5:
    x print
L8:
    L1 jump
L2:
f:
    n return
END
    shows 'func f(n) { while (n > 0) { n := f(n - 1); } }' --triples <<'END'
top level:
    (0) return 0
f:
    (0) > n 0
    (1) if (0) (3)
    (2) goto (8)
    (3) - n 1
    (4) param (3)
    (5) call f
    (6) = n (5)
    (7) goto (0)
    (8) return 0
END
}

test_a_global_is_live_at_a_call_if_a_function_reads_it() {
    echo 'x := 1; y := 2; z := 3; if (z) { print(f()); } func f() { return x; }' >p.imp
    imp --blocks p.imp | sed '/^f:/,$d' | grep -e '->' -e 'live in' | xargs -d '\n' | tr -s ' ' >summary
    equal "$(cat summary)" \
        ' B1 -> B3 B2 live in: none B2 -> B4 live in: none B3 -> B4 live in: x B4 -> exit live in: none'
}

# operations STATEMENTS: how many + and - are left after sharing.
operations() {
    echo "func f(a, b) { $1 }" >p.imp
    imp --share --quads p.imp | grep -c ' [-+] '
}

test_the_dag_follows_values_and_not_names() {
    equal "$(operations 'print(a + b); print(b + a);')" 1
    equal "$(operations 'print(a - b); print(b - a);')" 2
    equal "$(operations 'c := a; print(a + 1); print(c + 1);')" 1
    equal "$(operations 'print(a + b); a := 1; print(a + b);')" 2
    equal "$(operations 'c := a + b; c := f(0, 0); print(a + b);')" 1
    equal "$(operations 'print(a + b); if (a) { print(a + b); }')" 2
    exits 2 imp --share --ast p.imp
}

test_compiled_samples_agree() {
    for sample in primes recursion; do
        compiled_agrees "$ROOT/examples/imp/samples/$sample.imp"
        contains interpreted 'status 0'
    done
    fails imp --asm "$ROOT/examples/imp/samples/errors.imp"
    same stdout </dev/null
}

test_a_small_loop_keeps_its_variables_in_registers() {
    echo 'i := 0; s := 0; while (i < 9) { s := s + i * i; i := i + 1; } print(s);' >p.imp
    imp --asm p.imp | sed -n '/^imp.top.level:/,/# print s/p' >loop
    contains loop imulq
    lacks loop '(%r'
}

test_compiled_arithmetic_fails_where_the_interpreter_does() {
    limits='most := 9223372036854775807; least := -most - 1; print(least % -1); print(most / -1);'
    for sum in 'most + 1' 'least - 1' 'most * 2' 'least / -1' '-least' '1 / 0' '1 % 0'; do
        echo "$limits print($sum);" >p.imp
        compiled_agrees p.imp
        contains interpreted 'status 1'
    done
}

# The first runs out of frames and the second out of values.
test_compiled_recursion_stops_at_the_same_call() {
    echo 'func f(n) { if (n > 1048570) { print(n); } f(n + 1); } f(0);' >p.imp
    compiled_agrees p.imp
    contains interpreted 1048574
    contains interpreted 'recursion too deep'
    echo 'func f(n, a, b, c, d, e, g) { if (n > 838850) { print(n); } f(n + 1, a, b, c, d, e, g + 0); }
        f(0, 0, 0, 0, 0, 0, 0);' >p.imp
    compiled_agrees p.imp
    contains interpreted 838859
    contains interpreted 'recursion too deep'
}

test_names_and_paths_do_not_confuse_the_assembler() {
    path='é "%s\ #.imp'
    echo 'func main(rax) { return exit(rax); } func exit(stack) { return 1 / stack; }
        globals := main(1); print(globals); main(0);' >"$path"
    compiled_agrees "$path"
    contains interpreted "$path:1:66: error: division by zero"
}

test_a_compiled_program_reports_lost_output() {
    runs_x86 || return 0
    echo 'print(1);' >p.imp
    compiled_agrees p.imp
    fails sh -c './program >/dev/full'
    equal "$(cat stderr)" 'imp: standard output: No space left on device'
}

slow_test_random_programs_run_the_same_compiled() {
    random_imp_agrees 1 30
}
