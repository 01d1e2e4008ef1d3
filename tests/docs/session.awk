# Turns a page of the manual into a shell script that does what a reader would, and prints the
# page's sessions anew. The sessions as the page has them go to the file `shown`.
#
# - A listing whose first line is a comment with only a file's name is saved under that name.
# - A `diff` listing is applied.
# - In a `console` listing, `$ cat FILE` gives a file, and any other `$` line is a command.

function begin_text(command) {
    print command " <<'END OF TEXT'"
    in_text = 1
}

function end_text() {
    if (in_text)
        print "END OF TEXT"
    in_text = 0
}

/^```/ {
    end_text()
    language = substr($0, 4)
    first_line = NR + 1
    if (language == "diff")
        begin_text("patch -s -F0")
    next
}

language == "console" && /^\$ / {
    end_text()
    if ($2 == "cat" && NF == 3) {
        begin_text("cat >" $3)
        next
    }
    begin_text("cat")
    print
    end_text()
    print substr($0, 3)
}

language != "" && NR == first_line && /^(\/\* [a-z_]+\.[a-z]+ \*\/|# [a-z_]+\.sh)$/ {
    begin_text("cat >" $2)
}

in_text { print; next }

language == "console" { print >"shown" }
