# The pair that most of tests/pairs/messages.sh runs.

PAIR_CODE = $(BUILD)/gen/pairs
TEST_PROGRAMS += $(BUILD)/tests/sums

$(BUILD)/tests/sums: $(addprefix tests/pairs/,sums.y sums.l main.inc tokens.inc) $(MYLEX) $(MYYACC)
	$(call step,LINK)
	$(QUIET)mkdir -p $(PAIR_CODE)
	$(QUIET)$(MYYACC) -Dparse.error=detailed -o $(PAIR_CODE)/p.c tests/pairs/sums.y
	$(QUIET)$(MYLEX) -o $(PAIR_CODE)/s.c tests/pairs/sums.l
	$(QUIET)$(LINK) -O0 -I$(PAIR_CODE) -Itests/pairs -o $@ $(PAIR_CODE)/[ps].c -xc tests/pairs/main.inc
