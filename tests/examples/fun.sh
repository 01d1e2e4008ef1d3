# The Fun language, as examples/fun/README.md defines it.

. "$ROOT/tests/examples/agreement.inc"

# gives PROGRAM LINE: each evaluator prints that line first.
gives() {
    printf '%s' "$1" >p.fun
    evaluators_agree p.fun
    equal "$(head -n 1 big)" "$2"
}

refuses() { gives "$1" "stderr: p.fun:$2"; }

test_the_sample_gives_its_value() {
    gives "$(cat "$ROOT/examples/fun/samples/closures.fun")" '3628820 : int'
}

test_arithmetic() {
    gives '10 - 3 - 2 * -2' '11 : int'
    gives '-7 / 2 = -3' 'true : bool'
    gives '(9223372036854775807 + 1) / -1' '-9223372036854775808 : int'
    gives 'if 2 < 1 then 1 / 0 else 1 + let x = 2 in x * x' '5 : int'
    refuses '(fun x -> 1) (1 / 0) + 2 / 0' '1:17: error: division by zero'
}

test_a_closure_keeps_the_scope_of_its_definition() {
    gives 'let x = 1 in let f y = x + y in let x = 10 in f x' '11 : int'
    gives 'let f x = 1 in let f x = f x + 1 in f 0' '2 : int'
    gives '(rec f f -> f + 1) 1' '2 : int'
    gives 'let rec power b n = if n = 0 then 1 else b * power b (n - 1) in power 2 10' '1024 : int'
}

test_types_are_the_most_general() {
    gives 'fun f g x -> f (g x)' "<fun> : ('a -> 'b) -> ('c -> 'a) -> 'c -> 'b"
    gives 'let id x = x in if id true then id 1 else 2' '1 : int'
    gives 'fun x -> let f y = x in f 1 + f true' '<fun> : int -> int'
    gives 'fun x -> let f y = x y in f' "<fun> : ('a -> 'b) -> 'a -> 'b"
    equal "$(echo 'rec f x -> f x' | fun --type -)" "'a -> 'b"
}

test_programs_without_a_type_are_refused() {
    refuses '1 + true' '1:5: error: this has type bool, where int is needed'
    refuses 'if 1 then 2 else 3' '1:4: error: this has type int, where bool is needed'
    refuses 'if true then 2 else false' '1:21: error: this has type bool, where int is needed'
    refuses '1 2' "1:1: error: this has type int, where 'a -> 'b is needed"
    refuses 'fun x -> x x' "1:12: error: this has type 'a -> 'b, where 'a is needed"
    refuses 'fun f -> if f true then f 1 else 2' '1:27: error: this has type int, where bool is needed'
    refuses 'fun x -> let f y = x y in f 1 + f true' '1:35: error: this has type bool, where int is needed'
    refuses 'let f x = f x in 1' "1:11: error: 'f' is not defined"
}

test_bad_text_and_bad_arguments_are_refused() {
    refuses 'let x 1' '1:7: error: syntax error, unexpected number, expecting name or '"'='"
    refuses '1 <= 2' '1:3: error: the only comparisons are < and ='
    refuses 'λx. x' '1:1: error: a function is written fun x -> t'
    refuses '1 ? 2' '1:3: error: unexpected character'
    refuses '9223372036854775808' '1:1: error: this number is too large'
    exits 2 fun
    exits 2 fun --fast p.fun
    fails fun absent.fun
    fails fun .
}

test_what_explodes_has_a_limit() {
    echo 'let rec f n = 1 + f n in f 0' >p.fun
    for evaluator in big small machine; do
        fails fun --$evaluator p.fun
        contains stderr 'recursion too deep'
    done
    { yes 'fun x ->' | head -n 30; yes '1 +' | head -n 11000; echo 1; } >p.fun
    fails fun p.fun
    contains stderr 'nested more than 10000 deep'
    { echo 'let a x f = f x x in'; yes 'let a x = a (a x) in' | head -n 9; echo 1; } >p.fun
    fails fun p.fun
    contains stderr 'this type is too large'
}

test_steps_and_code_can_be_shown() {
    echo 'let n = 1 + 2 in (fun x -> x * n) 4' >p.fun
    succeeds fun --trace p.fun
    same stdout <<'END'
let n = (1 + 2) in ((fun x -> (x * n)) 4)
let n = 3 in ((fun x -> (x * n)) 4)
(fun x -> (x * 3)) 4
4 * 3
12 : int
END
    equal "$(fun --code p.fun | cut -c 7- | paste -s -d ,)" \
        'push 1,push 2,operate +,bind,closure 9,access 0,access 2,operate *,return,push 4,call,unbind,stop'
}

test_each_small_step_keeps_the_type_and_the_value() {
    echo 'let twice f x = f (f x) in let rec f n = if n < 0 then n else f (n - 2) in twice f 1' |
        fun --trace - | sed '$d' >steps
    [ "$(wc -l <steps)" -gt 10 ]
    while read -r step; do
        equal "$(echo "$step" | fun --machine -)" '-1 : int'
    done <steps
}

slow_test_three_evaluators_agree_on_random_programs() {
    random_fun_agrees 1 60
}
