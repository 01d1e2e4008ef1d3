# The two tools. Each reads its input with a scanner and a parser that the tools generate:
#
#   bootstrap/TOOL/*.c → first-stage tools → TOOL/spec/*.[ly] as C in build/gen/ → the real tools
#
# Both stages have the same sources apart from that front end, and share their objects unless this
# is a cross build. The real tools also get lsp/json/*.[ly], which the first stage does without.

FIRST_LEX = $(BUILD)/first/mylex
FIRST_YACC = $(BUILD)/first/myyacc

# MYLEX and MYYACC are tools that run on this machine.
ifeq ($(CC_FOR_BUILD),$(CC))
MYLEX = $(BUILD)/bin/mylex
MYYACC = $(BUILD)/bin/myyacc
first_objects_of = $(call objects_of,$1)
FIRST_COMPILE = $(COMPILE)
FIRST_LINK = $(LINK)
else
MYLEX = $(FIRST_LEX)
MYYACC = $(FIRST_YACC)
first_objects_of = $(patsubst %.c,$(BUILD)/first/obj/%.o,$(1:$(BUILD)/%=%))
FIRST_COMPILE = $(CC_FOR_BUILD) $(LANGUAGE) $(CPPFLAGS_FOR_BUILD) $(CFLAGS_FOR_BUILD) -MMD -MP -c
FIRST_LINK = $(CC_FOR_BUILD) $(CFLAGS_FOR_BUILD) $(LDFLAGS_FOR_BUILD)
endif

COMMON_SOURCES := $(wildcard common/*.c)
JSON_STAND_IN = lsp/json/first_stage.c
JSON_OBJECTS = $(call objects_of,$(BUILD)/gen/lsp/json/scanner.c $(BUILD)/gen/lsp/json/parser.c)
LSP_SOURCES := $(filter-out $(JSON_STAND_IN),$(call files_under,lsp,%.c))
mylex_RUNTIME = scanner
myyacc_RUNTIME = parser
myyacc_EMBEDDED = $(BUILD)/gen/page_files.c

define TOOL_RULES
$1_SOURCES := $(call files_under,$1,%.c) $(BUILD)/gen/$($1_RUNTIME)_runtime.c \
	$($1_EMBEDDED) $(COMMON_SOURCES) $(LSP_SOURCES)
$1_SPECS := $(sort $(wildcard $1/spec/*.l $1/spec/*.y))
$1_FRONT_END := $$(patsubst %,$(BUILD)/gen/%.c,$$(basename $$($1_SPECS)))
$1_HEADERS := $$(patsubst %.y,$(BUILD)/gen/%.h,$$(filter %.y,$$($1_SPECS)))
$1_OBJECTS := $$(call objects_of,$$($1_SOURCES) $$($1_FRONT_END)) $(JSON_OBJECTS)

$(BUILD)/first/$1: $$(call first_objects_of,$$($1_SOURCES) $(JSON_STAND_IN)) \
		$(patsubst %.c,$(BUILD)/first/obj/%.o,$(wildcard bootstrap/$1/*.c))
	$$(call step,LINK)
	$$(QUIET)$$(FIRST_LINK) -o $$@ $$^

$(BUILD)/bin/$1: $$($1_OBJECTS)
	$$(call step,LINK)
	$$(QUIET)$$(LINK) -o $$@ $$^ $$(LDLIBS)

$$(call objects_of,$$($1_FRONT_END)): $$($1_HEADERS)
$(BUILD)/gen/$($1_RUNTIME)_runtime.c: $(sort $(wildcard runtime/$($1_RUNTIME)/*))
endef
$(foreach tool,$(TOOLS),$(eval $(call TOOL_RULES,$(tool))))

$(JSON_OBJECTS): $(BUILD)/gen/lsp/json/parser.h

all: $(TOOLS:%=$(BUILD)/bin/%)

$(BUILD)/first/obj/%.o: %.c
	$(call step,CC)
	$(QUIET)$(FIRST_COMPILE) -o $@ $<

$(BUILD)/first/obj/%.o: $(BUILD)/%.c
	$(call step,CC)
	$(QUIET)$(FIRST_COMPILE) -o $@ $<

$(BUILD)/gen/%_runtime.c: mk/embed.sh
	$(call step,EMBED)
	$(QUIET)sh mk/embed.sh $*_runtime $(filter runtime/%,$^) >$@

# A first-stage tool that is named on the command line is not ours to build.
$(BUILD)/gen/%.c: %.l $(filter $(BUILD)/%,$(FIRST_LEX))
	$(call step,LEX)
	$(QUIET)$(FIRST_LEX) -o $@ $<

$(BUILD)/gen/%.c $(BUILD)/gen/%.h: %.y $(filter $(BUILD)/%,$(FIRST_YACC))
	$(call step,YACC)
	$(QUIET)$(FIRST_YACC) -d -o $(BUILD)/gen/$*.c $<

# Refreshes bootstrap/, builds the tools from it, and fails unless they generate the same bytes.
.PHONY: bootstrap
bootstrap: all
	sh mk/front-ends.sh $(MYLEX) $(MYYACC) $(BUILD)/generation1
	diff -r bootstrap $(BUILD)/generation1 >/dev/null 2>&1 || \
		{ rm -rf bootstrap && cp -R $(BUILD)/generation1 bootstrap; }
	$(MAKE) all FIRST_LEX=$(BUILD)/first/mylex FIRST_YACC=$(BUILD)/first/myyacc
	sh mk/front-ends.sh $(BUILD)/first/mylex $(BUILD)/first/myyacc $(BUILD)/generation2
	diff -r bootstrap $(BUILD)/generation2
	sh mk/front-ends.sh $(MYLEX) $(MYYACC) $(BUILD)/generation3
	diff -r bootstrap $(BUILD)/generation3
	@echo "bootstrap/ is a fixed point"
