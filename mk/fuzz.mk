# make fuzz: libFuzzer, with ASan and UBSan, on both tools, on their language servers, on the
# protocol's reader and on IMP's generated front end.

FUZZ_TARGETS = mylex myyacc imp protocol mylex_lsp myyacc_lsp
FUZZ_SECONDS = 600

.PHONY: fuzz fuzzers

fuzz: all $(BUILD)/fuzz/samples
	$(MAKE) fuzzers FUZZING=1 BUILD=$(BUILD)/fuzz CC=clang CFLAGS='-O1 -g' \
		FIRST_LEX=$(MYLEX) FIRST_YACC=$(MYYACC) MYLEX=$(MYLEX) MYYACC=$(MYYACC)
	@for target in $(FUZZ_TARGETS); do sh tests/fuzz/run $(BUILD)/fuzz $$target $(FUZZ_SECONDS) || exit; done

# The seeds are the specifications that the tests give the tools.
$(BUILD)/fuzz/samples: | all
	rm -rf $@.new && mkdir -p $@.new
	SAMPLES=$(abspath $@.new) BUILD='$(BUILD)' sh tests/run \
		$(foreach area,mylex myyacc scanners parsers,tests/$(area)/*.sh)
	mv $@.new $@

ifdef FUZZING
SANITIZERS = -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all -DARENA_CHECKED

fuzzers: $(FUZZ_TARGETS:%=$(BUILD)/%/fuzzer)

without_output = $(filter-out %/common/output.o,$1) $(call objects_of,tests/fuzz/no_output.c)
$(BUILD)/mylex/fuzzer: $(call without_output,$(mylex_OBJECTS))
$(BUILD)/myyacc/fuzzer: $(call without_output,$(myyacc_OBJECTS))
$(BUILD)/imp/fuzzer: $(imp_OBJECTS)
$(addprefix $(BUILD)/,mylex/fuzzer myyacc/fuzzer imp/fuzzer): $(call objects_of,tests/fuzz/driver.c)
$(BUILD)/protocol/fuzzer: $(call objects_of,$(COMMON_SOURCES) $(LSP_SOURCES) tests/fuzz/lsp.c) $(JSON_OBJECTS)
$(BUILD)/mylex_lsp/fuzzer: $(mylex_OBJECTS) $(call objects_of,tests/fuzz/lsp.c)
$(BUILD)/myyacc_lsp/fuzzer: $(myyacc_OBJECTS) $(call objects_of,tests/fuzz/lsp.c)

$(BUILD)/obj/%/main.o: WARNINGS += -Dmain=fuzzed_main -Wno-missing-prototypes

$(BUILD)/%/fuzzer: $(BUILD)/obj/tests/fuzz/%.o
	$(call step,LINK)
	$(QUIET)$(LINK) -fsanitize=fuzzer -o $@ $^
endif
