# The examples. Each folder is one program. One in C is made of its C files, its scanner.l and its
# parser.y.

EXAMPLES = calc fun imp json wc
EXAMPLE_CODE = $(BUILD)/gen/examples

.PHONY: examples demo

examples: $(EXAMPLES:%=$(BUILD)/examples/%)

DEMO_PROGRAM = examples/imp/samples/recursion.imp

demo: all $(BUILD)/examples/imp
	cat $(DEMO_PROGRAM)
	$(BUILD)/examples/imp $(DEMO_PROGRAM)

$(EXAMPLE_CODE)/%/scanner.c $(EXAMPLE_CODE)/%/scanner.h: examples/%/scanner.l $(MYLEX)
	$(call step,LEX)
	$(QUIET)$(MYLEX) --header-file=$(@D)/scanner.h -o $(@D)/scanner.c $<

$(EXAMPLE_CODE)/%/parser.c $(EXAMPLE_CODE)/%/parser.h: examples/%/parser.y $(MYYACC)
	$(call step,YACC)
	$(QUIET)$(MYYACC) -d -o $(@D)/parser.c $<

define EXAMPLE_RULES
$1_GENERATED := $(patsubst examples/%,$(EXAMPLE_CODE)/%,$(basename $(wildcard examples/$1/*.[ly])))
$1_OBJECTS := $$(call objects_of,$(wildcard examples/$1/*.c) $$($1_GENERATED:=.c))

$$($1_OBJECTS): $$($1_GENERATED:=.h)
$$($1_OBJECTS): private INCLUDES = -Iexamples/$1 -I$(EXAMPLE_CODE)/$1

$(BUILD)/examples/$1: $$($1_OBJECTS)
	$$(call step,LINK)
	$$(QUIET)$$(LINK) -o $$@ $$^ -lm
endef
$(foreach example,$(EXAMPLES),$(eval $(call EXAMPLE_RULES,$(example))))

$(BUILD)/lint/examples/imp/main.c.ok $(BUILD)/lint/examples/imp/tokens.c.ok: $(imp_GENERATED:=.h)
$(BUILD)/lint/examples/imp/%: LINT_FLAGS += -Iexamples/imp -isystem $(EXAMPLE_CODE)/imp
$(BUILD)/lint/examples/fun/main.c.ok: $(fun_GENERATED:=.h)
$(BUILD)/lint/examples/fun/%: LINT_FLAGS += -Iexamples/fun -isystem $(EXAMPLE_CODE)/fun

# What tests/examples/ runs besides the examples themselves.
EXAMPLE_HELPERS = $(addprefix $(BUILD)/tests/,random_imp random_fun inner_product)
TEST_PROGRAMS += $(EXAMPLE_HELPERS)

$(BUILD)/tests/random_imp $(BUILD)/tests/random_fun: $(call objects_of,tests/differential/dice.c)
$(BUILD)/tests/inner_product: $(call objects_of, \
	$(patsubst %,examples/imp/%.c,ast blocks flow liveness pool quads))

$(EXAMPLE_HELPERS): $(BUILD)/tests/%: $(BUILD)/obj/tests/examples/%.o
	$(call step,LINK)
	$(QUIET)$(LINK) -o $@ $^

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
