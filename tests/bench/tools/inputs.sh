# The texts that the benchmarks read. Each function prints the path of a file that it makes once.

# made_text LANGUAGE [MEGABYTES]: random sentences from the language's recipe.
made_text() (
    megabytes=${2:-$MEGABYTES} recipe=$BENCH/workloads/$1.recipe
    text=$WORK/made-$megabytes-$(cksum <"$recipe" | cut -d ' ' -f 1).$1
    if [ ! -f "$text" ]; then
        "$WORK/sentences" "${megabytes}000000" <"$recipe" >"$text.new" && mv "$text.new" "$text"
    fi
    echo "$text"
)

# The order is scrambled, so that a sample comes from many packages.
files_ending_in() (
    folders=$TEXT_FOLDERS
    [ "$1" != h ] || folders=/usr/include
    find $folders -type f -name "*.$1" -size -2000 2>/dev/null | sort |
        awk '{ seed = (seed * 75 + 74) % 65537; print seed, $0 }' | sort -n | cut -d ' ' -f 2-
)

# real_text EXTENSION LANGUAGE: the machine's own files, repeated as needed; made text if they
# come to less than 200 kB.
real_text() (
    text=$WORK/real-$MEGABYTES.$1 bytes=${MEGABYTES}000000
    if [ ! -f "$text" ]; then
        files_ending_in "$1" | tr '\n' '\0' | xargs -0 cat 2>/dev/null | tr -d '\0' |
            head -c "$bytes" >"$text.once"
        found=$(wc -c <"$text.once")
        if [ "$found" -lt 200000 ]; then
            echo "  (too few *.$1 files here: the text is made up)" >&2
            made_text "$2"
            exit
        fi
        for copy in $(seq 0 $((bytes / found))); do cat "$text.once"; done | head -c "$bytes" >"$text"
        rm "$text.once"
    fi
    echo "$text"
)
