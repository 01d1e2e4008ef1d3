# The generators of random specifications that tests/differential/ runs.

DIFFERENTIAL_GENERATORS = $(BUILD)/tests/random_scanner $(BUILD)/tests/random_parser \
	$(BUILD)/tests/random_extensions
TEST_PROGRAMS += $(DIFFERENTIAL_GENERATORS)

$(BUILD)/tests/random_scanner: $(call objects_of,tests/differential/pattern.c common/arena.c)
$(BUILD)/tests/random_parser: $(call objects_of,tests/differential/grammar.c)
$(BUILD)/tests/random_extensions: $(call objects_of,tests/unit/mylex/model.c $(COMMON_SOURCES))

$(DIFFERENTIAL_GENERATORS): $(BUILD)/tests/%: $(BUILD)/obj/tests/differential/%.o \
		$(call objects_of,tests/differential/dice.c tests/differential/files.c)
	$(call step,LINK)
	$(QUIET)$(LINK) -o $@ $^
