# make bench [ONLY='scan/c parse']: our tools against their peers. docs/performance.md has the rest.

.PHONY: bench

bench: all
	@BUILD='$(BUILD)' MYLEX='$(MYLEX)' MYYACC='$(MYYACC)' CC='$(CC)' \
		sh tests/bench/run $(foreach pattern,$(ONLY),'$(pattern)')
