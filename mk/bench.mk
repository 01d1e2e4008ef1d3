# make bench [ONLY='scan/c parse']: our tools against their peers. docs/performance.md has the rest.

.PHONY: bench

bench: all
	@BUILD='$(BUILD)' MYLEX='$(MYLEX)' MYYACC='$(MYYACC)' CC='$(CC)' \
		sh tests/bench/run $(foreach pattern,$(ONLY),'$(pattern)')

# Two drivers include a header that the benchmark generates, so the linters need one too.
BENCH_LINT = $(BUILD)/lint/tests/bench/drivers

$(BENCH_LINT)/parse_statements.c.ok: $(BENCH_LINT)/tokens.h
$(BENCH_LINT)/parse_variants.cc.ok: $(BENCH_LINT)/parser.hh
$(BENCH_LINT)/parse_%: LINT_FLAGS += -Itests/bench/drivers -isystem $(BENCH_LINT)

$(BENCH_LINT)/tokens.h: tests/bench/families/parse.sh $(MYYACC)
	$(call step,YACC)
	$(QUIET). ./$< && as_in_a_program tests/bench/workloads/sql.y | $(MYYACC) -d -o $(@:.h=.c) -

$(BENCH_LINT)/parser.hh: tests/bench/families/variants.sh $(MYYACC)
	$(call step,YACC)
	$(QUIET). ./$< && with_variants tests/bench/workloads/json.y | $(MYYACC) -Wnone -d -o $(@:.hh=.cc) -
