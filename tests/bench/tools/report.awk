# Turns lines of "WORKLOAD MEASURE CONTENDER VALUE" into tables of medians, and checks the targets.
# A row is a workload and a measure. A table is the rows of one family that share a title.

function median(key,    n, i, j, sorted, value) {
    n = split(samples[key], sorted, " ")
    for (i = 2; i <= n; i++) {
        value = sorted[i] + 0
        for (j = i; j > 1 && sorted[j - 1] + 0 > value; j--)
            sorted[j] = sorted[j - 1]
        sorted[j] = value
    }
    return (sorted[int((n + 1) / 2)] + sorted[int(n / 2) + 1]) / 2
}

# The highest median in a row among contenders that match, or 0 if none took part.
function best(row, pattern,    n, i, names, highest) {
    n = split(columns[table_of[row]], names, " ")
    for (i = 1; i <= n; i++)
        if (names[i] ~ "^(" pattern ")$" && (row, names[i]) in samples)
            if (median(row SUBSEP names[i]) > highest)
                highest = median(row SUBSEP names[i])
    return highest + 0
}

function figure(value) {
    return sprintf(value >= 100 ? "%.0f" : value >= 10 ? "%.1f" : value >= 1 ? "%.2f" : "%.3f", value)
}

# Declares a target for the rows that match: the worst of ours / peer, or with `is_mean` their
# geometric mean. `slack` is taken off ours first. With no peer, the bound is for ours itself.
function target(rows, peer, relation, bound, text, is_mean, slack) {
    targets++
    target_rows[targets] = rows; target_peer[targets] = peer; target_text[targets] = text
    target_relation[targets] = relation; target_bound[targets] = bound
    target_is_mean[targets] = is_mean; target_slack[targets] = slack
}

function ratio(row, peer, slack,    ours) {
    ours = best(row, "mylex|myyacc|tenfold") - slack
    return (ours > 0 ? ours : 0) / (peer == "" ? 1 : best(row, peer))
}

function print_table(table,    n, m, i, r, names, peers, row, line) {
    n = split(columns[table], names, " ")
    m = n > 1 ? split(compared[table], peers, " ") : 0
    line = sprintf("\n%-36s", table)
    for (i = 1; i <= n; i++)
        line = line sprintf("%9s", names[i])
    for (i = 1; i <= m; i++)
        line = line sprintf("%10s", "/" peers[i])
    print line
    for (r = 1; r <= row_count; r++) {
        row = row_list[r]
        if (table_of[row] != table)
            continue
        line = sprintf("  %-34s", label[row])
        for (i = 1; i <= n; i++)
            line = line sprintf("%9s", best(row, names[i]) ? figure(best(row, names[i])) : "-")
        for (i = 1; i <= m; i++)
            line = line sprintf("%10s", best(row, peers[i]) ? sprintf("%.2f", ratio(row, peers[i])) : "-")
        print line
    }
}

function print_target(t,    r, row, n, value, worst, where, logs, sign) {
    sign = target_relation[t] == ">=" ? 1 : -1
    for (r = 1; r <= row_count; r++) {
        row = row_list[r]
        if (row !~ target_rows[t] || (target_peer[t] != "" && !best(row, target_peer[t])))
            continue
        value = ratio(row, target_peer[t], target_slack[t])
        if (target_is_mean[t])
            logs += log(value)
        if (n++ == 0 || sign * value < sign * worst) {
            worst = value
            where = label[row]
        }
    }
    if (n == 0)
        return
    if (target_is_mean[t]) {
        worst = exp(logs / n)
        where = "mean of " n
    }
    printf "  %-44s %s %-5s %6.2f  %-7s %s\n", target_text[t], target_relation[t], target_bound[t],
        worst, (sign * worst >= sign * target_bound[t] ? "met" : "MISSED"), where
}

BEGIN {
    compared["scan MB/s"] = "flex flex-C. re2c.*"
    compared["scan object-kB"] = "flex-Cf"
    compared["shape MB/s"] = "flex flex-CF"
    compared["class MB/s"] = "flex flex-Cf mylex-C"
    compared["parse MB/s"] = "bison byacc lemon"
    compared["variants MB/s"] = compared["variants compile-s"] = "bison"
    compared["glr MB/s"] = "bison"
    compared["repair MB/s"] = "without"
    compared["generate/grammar"] = "bison"
    compared["generate/scanner"] = "flex flex-Cf"
    compared["scale"] = "once"

    target("^scan.* MB/s", "flex", ">=", 5, "Scanner speed / flex")
    target("^scan.* MB/s", "flex-C.", ">=", 2, "Scanner speed / flex's best tables")
    target("^scan.* MB/s", "re2c.*", ">=", 1, "Scanner speed / re2c's best")
    target("^scan.* MB/s", "re2c.*", ">=", 1.45, "Scanner speed / re2c's best, mean", 1)
    target("^scan/(c|headers)/.* MB/s", "re2c.*", ">=", 1.15, "Scanner speed / re2c's best, mean on C", 1)
    target("^shape/(conditions|lines)", "flex", ">=", 5, "Scanner speed in real shapes / flex")
    target("^shape/small", "flex", ">=", 1, "Scanner speed under -Os / flex")
    target("^class.* MB/s", "flex", ">=", 4, "Scanner class speed / flex's class")
    target("^class.* MB/s", "mylex-C", ">=", 0.85, "Scanner class speed / our reentrant scanner")
    target("^parse/(json|c)/tokens MB/s", "bison", ">=", 3.5, "Parser speed on C and JSON / bison")
    target("^parse/sql/tokens MB/s", "bison", ">=", 3, "Parser speed on SQL / bison")
    target("^parse.*/small MB/s", "bison", ">=", 1, "Parser speed under -Os / bison")
    target("^parse.* MB/s", "byacc|lemon", ">=", 1, "Parser speed / the faster of byacc and lemon")
    target("^variants.* MB/s", "bison", ">=", 2.5, "C++ parser speed / bison")
    target("^variants.* compile-s", "bison", "<=", 1.5, "C++ compile time, less 1 s / bison", 0, 1)
    target("^glr.* MB/s", "bison", ">=", 1, "GLR speed / bison")
    target("^repair.* repaired-%", "", ">=", 98.5, "Damaged files that are repaired, in %")
    target("^repair.* messages/mistake", "", "<=", 1.1, "Messages for each mistake")
    target("^repair.* median-ms", "", "<=", 1, "Median time for a damaged file, in ms")
    target("^repair.* MB/s", "without", ">=", 0.97, "Speed with parse.repair / without")
    target(" generate-cpu-s", "bison", "<=", 1, "Generation CPU time / bison")
    target(" generate-MB", "bison", "<=", 2, "Generation memory / bison")
    target(" generate-cpu-s", "flex", "<=", 1, "Generation CPU time / flex")
    target(" object-kB", "flex-Cf", "<=", 1, "Scanner object size / flex -Cf")
    target("^generate.* compile-s", "bison", "<=", 2, "Compile time, less 1 s / bison", 0, 1)
    target(" object-kB", "bison", "<=", 2, "Parser object size, less 16 kB / bison", 0, 16)
    target(" small-kB", "bison", "<=", 1.25, "The same under -Os, less 1 kB / bison", 0, 1)
    target(" compile-s", "flex", "<=", 2, "Compile time, less 1 s / flex", 0, 1)
    target(" object-kB", "flex", "<=", 2, "Scanner object size, less 16 kB / flex", 0, 16)
    target(" small-kB", "flex", "<=", 1.25, "The same under -Os, less 1 kB / flex", 0, 1)
    target(" run-s", "once", "<=", 11, "Time for ten times the input")
    target("^scale/scanner run-MB", "once", "<=", 1.2, "Scanner memory for ten times the input")
}

$2 == "subject" { subject[$1] = $4; next }

{
    row = $1 " " $2
    if (!(row in table_of)) {
        family = substr($1, 1, index($1, "/") - 1)
        table = family == "generate" ? $1 : family == "scale" ? family : family " " $2
        if (!(table in columns))
            table_list[++table_count] = table
        table_of[row] = table
        row_list[++row_count] = row
        label[row] = family == "generate" ? subject[$1] " " $2 : family == "scale" ? row : $1
    }
    if (!index(columns[table_of[row]] " ", " " $3 " "))
        columns[table_of[row]] = columns[table_of[row]] " " $3
    samples[row, $3] = samples[row, $3] " " $4
}

END {
    for (t = 1; t <= table_count; t++)
        print_table(table_list[t])
    print "\nTargets, each at its worst"
    for (t = 1; t <= targets; t++)
        print_target(t)
}
