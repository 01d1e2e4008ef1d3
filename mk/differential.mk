# The generators of random specifications that tests/differential/ runs.

DIFFERENTIAL_GENERATORS = $(BUILD)/tests/random_scanner $(BUILD)/tests/random_parser
TEST_PROGRAMS += $(DIFFERENTIAL_GENERATORS)

$(BUILD)/tests/random_scanner: $(call objects_of,tests/differential/pattern.c common/arena.c)
$(BUILD)/tests/random_parser: $(call objects_of,tests/differential/grammar.c)

$(DIFFERENTIAL_GENERATORS): $(BUILD)/tests/%: $(BUILD)/obj/tests/differential/%.o \
		$(call objects_of,tests/differential/dice.c tests/differential/files.c)
	$(call step,LINK)
	$(QUIET)$(LINK) -o $@ $^
