# awk -f yacc-to-lemon.awk GRAMMAR.y: the same declarations and rules for lemon.
#
# It reads only what the workloads use: named tokens, a rule's name on a line of its own, and an
# action that ends its line.

function print_rule(    i, text) {
    if (!has_rule)
        return
    text = name (action ~ /\$\$/ ? "(R)" : "") " ::="
    for (i = 1; i <= count; i++)
        text = text " " symbols[i] (action ~ ("[$]" i "[^0-9]") ? "(V" i ")" : "")
    gsub(/\$\$/, "R", action)
    gsub(/\$/, "V", action)
    print text ". " precedence " " action
    has_rule = count = 0
    precedence = action = ""
}

/^%%/ { in_rules = 1; next }
!in_rules { if (/^%(token|left|right|nonassoc) /) print $0 "."; next }
/^[a-z]/ { name = $1; next }
{
    for (i = 1; i <= NF && $i != "{"; i++) {
        if ($i ~ /^[:|;]$/) {
            print_rule()
            has_rule = $i != ";"
        } else if ($i == "%prec") {
            precedence = "[" $(++i) "]"
        } else {
            symbols[++count] = $i
        }
    }
    if (i <= NF) {
        action = substr($0, index($0, "{"))
        sub(/NODE\(/, "NODE_AT(" NR ", ", action)
    }
}
