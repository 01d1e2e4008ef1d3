# The example in C++.

LISTS_CODE = $(BUILD)/gen/examples/lists

examples: $(BUILD)/examples/lists

$(LISTS_CODE)/scanner.cc: examples/lists/scanner.ll $(MYLEX)
	$(call step,LEX)
	$(QUIET)$(MYLEX) -o $@ $<

$(LISTS_CODE)/parser.cc: examples/lists/parser.yy $(MYYACC)
	$(call step,YACC)
	$(QUIET)$(MYYACC) -d -o $@ $<

$(BUILD)/examples/lists: $(LISTS_CODE)/parser.cc $(LISTS_CODE)/scanner.cc examples/lists/scanner.hh \
		$(BUILD)/include/FlexLexer.h
	$(call step,CXX)
	$(QUIET)$(CXX) -Wall -Wextra $(CXXFLAGS) $(SANITIZERS) $(LDFLAGS) -Iexamples/lists -I$(LISTS_CODE) \
		-I$(BUILD)/include -o $@ $(filter %.cc,$^)
