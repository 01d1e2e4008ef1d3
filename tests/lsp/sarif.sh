# --diagnostics-format=sarif

# has FILTER VALUE: of the one run in the log, which is all that standard error holds.
has() {
    equal "$(jq -c ".runs[0] | $1" stderr)" "$2"
}

test_a_result_has_a_name_a_region_notes_and_fixes() {
    printf '%%token A\n%%token A\n%%%%\nexpr: "é" exprr | A;\n' >'a b.y'
    fails myyacc --diagnostics-format=sarif 'a b.y'
    equal "$(jq -r .version stderr)" 2.1.0
    has '[.tool.driver.name, .invocations[0].executionSuccessful]' '["myyacc",false]'
    has '[.results[] | .ruleId, .level]' '["other","warning","error","error"]'
    has '.results[0].relatedLocations[0] | [.message.text, .physicalLocation.region.startLine]' \
        '["previous declaration",1]'
    has '.results[1].locations[0].physicalLocation | [.artifactLocation.uri, .region[]]' '["a%20b.y",4,11,4,16]'
    has '.results[1].fixes[0].artifactChanges[0].replacements[0] | [.deletedRegion[], .insertedContent.text]' \
        '[4,11,4,16,"expr"]'
}

test_a_conflict_is_on_its_rules_and_the_parser_is_still_written() {
    printf '%%token IF ELSE X\n%%%%\ns: IF s\n | IF s ELSE s\n | X;\n' >t.y
    succeeds myyacc --diagnostics-format=sarif t.y
    has '[.results[] | .locations[0].physicalLocation.region.startLine]' '[null,3,4]'
    contains stderr 'IF IF X • ELSE X'
    test -s y.tab.c
}

test_an_example_names_its_start_symbol_as_the_interpreter_takes_it() {
    printf '%%token N\n%%start a b\n%%%%\na: N;\nb: b b | N;\n' >t.y
    succeeds myyacc --diagnostics-format=sarif t.y
    contains stderr 'two trees: b: N N • N'
}

test_a_search_for_lost_sentences_that_got_nowhere_claims_nothing() {
    printf '%%token N\n%%%%\ns: s | s s | N;\n' >t.y
    succeeds myyacc --search-steps=1 --diagnostics-format=sarif t.y
    contains stderr 'the search did not get far'
    lacks stderr 'loses no sentence'
}

test_mylex_logs_its_warnings_and_its_statistics() {
    printf '%%%%\n[a-z]+ ;\nif ;\n' >t.l
    succeeds mylex -v --diagnostics-format=sarif t.l
    has '[.results[] | .level, .locations[0].physicalLocation.region.startLine]' '["warning",3,"note",null]'
    test -s lex.yy.c
}

test_there_is_a_log_whatever_happens() {
    printf '%%%%\n' >t.l
    succeeds mylex --diagnostics-format=sarif t.l
    has .results '[]'
    for tool in mylex myyacc; do
        fails $tool --no-such-option --diagnostics-format=sarif t.l
        has '.results | length' 1
        fails $tool --diagnostics-format=sarif --interpret t.l
        has '.results[0].message.text' '"--diagnostics-format=sarif does not go with a question"'
        fails $tool --diagnostics-format=xml t.l
        contains stderr "takes text or sarif, not 'xml'"
    done
}
