# Unicode, locations and captures in generated scanners do what a slow reference does: on each back
# end, however the input arrives, and with yymore, yyless, unput, input and trailing context.

. "$ROOT/tests/differential/helpers.sh"

extensions() {
    "$BUILD/tests/random_extensions" "$@"
    contains expected 'end '
    shift
    for feature; do
        case $feature in
        unicode | reentrant | array) echo "%option $feature" ;;
        esac
        echo " #define $(echo "$feature" | tr a-z A-Z)_WANTED"
    done >declarations
    fill_template extensions.l.in

    for backend in tables code; do
        mylex -w --backend=$backend extensions.l
        compile scanner lex.yy.c
        for delivery in copied bytewise small-buffer; do
            timeout 60 ./scanner $delivery >actual || fail "$backend, $delivery: status $?"
            agree expected actual "$backend, $delivery,"
        done
    done
}

test_locations_of_bytes() { for_each_seed 1 extensions; }
test_locations_of_characters() { for_each_seed 3 extensions unicode; }
test_captures_of_bytes() { for_each_seed 1 extensions captures array; }
test_captures_of_characters() { for_each_seed 2 extensions captures unicode reentrant; }
test_all_of_them_with_reject() { for_each_seed 2 extensions captures unicode reject; }
