# awk -v method=METHOD -f lex-to-re2c.awk SCANNER.l re2c.in: the same scanner for re2c.
#
# METHOD is one of re2c's ways to find the end of input. `eof` takes NUL bytes, as lex does, but
# rules out re2c's -b and -g. `padding` (for a file) and `sentinel` (for memory) end at a NUL.
#
# It reads only what the workloads use: literal text is in quotes or brackets, an action is on its
# rule's line, and one whose rule can match a newline says "spans lines".

BEGIN {
    ending["eof"] = "re2c:eof = 0; re2c:define:YYFILL = \"REFILL()\"; $"
    ending["padding"] = "re2c:define:YYFILL = \"REFILL();\"; [\\x00]"
    ending["sentinel"] = "re2c:yyfill:enable = 0; [\\x00]"
    rules = ending[method] " { YIELD(0); }\n"
}

function pattern_for_re2c(pattern) {
    if (method != "eof") {
        gsub(/\[\^/, "&\\x00", pattern)
        sub(/"\.\)/, "\"[^\\x00\\n])", pattern)
    }
    while (match(pattern, /[{][A-Z]+[}]/))
        pattern = substr(pattern, 1, RSTART - 1) " " substr(pattern, RSTART + 1, RLENGTH - 2) " " \
            substr(pattern, RSTART + RLENGTH)
    return pattern
}

function action_for_re2c(action) {
    if (match(action, /return [A-Z_]+/))
        action = substr(action, 1, RSTART - 1) "YIELD(" substr(action, RSTART + 7, RLENGTH - 7) ")" \
            substr(action, RSTART + RLENGTH)
    return "{ " (sub(/\/\* spans lines \*\//, "", action) ? "COUNT_LINES() " : "") \
        "YY_USER_ACTION " action " continue; }"
}

NR != FNR { print (/@RULES@/ ? rules : $0); next }

/^%option.*case-insensitive/ { rules = rules "re2c:flags:case-insensitive = 1;\n" }
/^%%/ { in_rules = 1 }
!in_rules && /^[A-Z]/ { rules = rules $1 " = " pattern_for_re2c($2) ";\n" }
in_rules && match($0, / [{] .*/) {
    action = substr($0, RSTART + 1)
    rules = rules pattern_for_re2c(substr($0, 1, RSTART)) action_for_re2c(action) "\n"
}
