# The calculator, the JSON checker, the word counter and the example in C++.

test_calc_follows_precedence_and_keeps_variables() {
    printf '1 + 2 * 3\n-2 ^ 2\n2 ^ 3 ^ 2\n\nx = 1.5e1\n(x - 5) / 4\n8 - 2 - 1' >in
    succeeds "$BUILD/examples/calc" <in
    equal "$(xargs <stdout)" '7 -4 512 2.5 5'
}

test_calc_goes_on_after_an_error() {
    printf '1 +\n2\n1 / 0\n3 ? 4\n5\n' >in
    fails "$BUILD/examples/calc" <in
    equal "$(xargs <stdout)" '2 5'
    same stderr <<'END'
calc: line 1: syntax error
calc: line 3: division by zero
calc: line 4: syntax error
END
}

test_json_is_indented() {
    printf '%s' '{"a":[1,-2.5e+3,true,{}],"b\n\u00e9" : {"c":null,"d":[ ]}}' >in.json
    succeeds "$BUILD/examples/json" in.json
    same stdout <<'END'
{
  "a": [
    1,
    -2.5e+3,
    true,
    {}
  ],
  "b\n\u00e9": {
    "c": null,
    "d": []
  }
}
END
}

test_json_refuses_what_the_standard_does() {
    for text in '' '[1,]' '{"a":1,}' '{1:2}' 01 1. .5 +1 '"\x"' '"\u12"' '"open' '[] []' nul "'a'" '"	"'; do
        printf '%s' "$text" >in.json
        fails "$BUILD/examples/json" in.json
        contains stderr 'in.json:1:'
    done
    printf '{\n  "a" 1\n}' >in.json
    fails "$BUILD/examples/json" in.json
    same stderr <<'END'
in.json:2:6: error: missing ':'
    2 |   "a" 1
      |      ^
END
    printf '[1 2, "a", tru, 3]' >in.json
    fails "$BUILD/examples/json" in.json
    equal "$(grep -c ': error: ' stderr)" 2
    equal "$(xargs <stdout)" '[ 1'
}

test_wc_counts_as_wc_does() {
    printf 'one  two\n\tthree\r\n\nfour' >text
    equal "$("$BUILD/examples/wc" <text)" '3 4 22'
    equal "$("$BUILD/examples/wc" text /dev/null text)" '6 8 44'
    equal "$("$BUILD/examples/wc" "$ROOT/Makefile")" "$(wc <"$ROOT/Makefile" | xargs)"
    fails "$BUILD/examples/wc" absent
}

test_lists_are_reversed_and_errors_located() {
    printf '(a (b c) ())\n(x ?)\n(y\nz\n' >in
    fails "$BUILD/examples/lists" <in
    same stdout <<'END'
(() (c b) a)
z
END
    same stderr <<'END'
2.4: stray character ?
3.3: syntax error, unexpected end of line, expecting name or ( or )
END
}
