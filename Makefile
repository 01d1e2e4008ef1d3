# make            the tools, libraries and runtime headers, laid out in build/ as they are installed
# make demo       generates the front end of the IMP language, and runs a sample program
# make deps test  installs what the tests need, and runs them
#
# mk/ has the other targets: bootstrap, lint, bench, install, dist and so on.

BUILD = build
CFLAGS ?= -O2
CC_FOR_BUILD ?= $(CC)
CFLAGS_FOR_BUILD ?= -O1

PACKAGE = mylex-myyacc
VERSION := $(shell sed -n 's/.*define PROJECT_VERSION "\(.*\)"/\1/p' common/program.h)
TOOLS = mylex myyacc

# What the sources need, whatever the user puts in CFLAGS and CPPFLAGS.
LANGUAGE = -std=c11 -D_XOPEN_SOURCE=700 -I.
WARNINGS = -Wall -Wextra -Wpedantic -Wshadow -Wstrict-prototypes -Wmissing-prototypes \
	-Wwrite-strings -Wformat=2 -Wno-missing-field-initializers
COMPILE = $(CC) $(LANGUAGE) $(INCLUDES) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) $(SANITIZERS) -MMD -MP -c
LINK = $(CC) $(CFLAGS) $(SANITIZERS) $(LDFLAGS)

# make SANITIZE=1 test: everything again under AddressSanitizer and UBSan, in a folder of its own.
SANITIZERS =
ifdef SANITIZE
BUILD = build/sanitize
CFLAGS = -O1 -g
SANITIZERS = -fsanitize=address,undefined -fno-sanitize-recover=all -DARENA_CHECKED
endif

# $(call files_under,FOLDERS,PATTERNS): the files at any depth that match, as in %.c.
files_under = $(sort $(foreach entry,$(wildcard $(addsuffix /*,$1)), \
	$(filter $2,$(entry)) $(call files_under,$(entry),$2)))
objects_of = $(patsubst %.c,$(BUILD)/obj/%.o,$(1:$(BUILD)/%=%))

# A step prints one short line; V=1 prints its command too.
QUIET = $(if $(V),,@)
IS_SILENT := $(findstring s,$(firstword -$(MAKEFLAGS)))
step = @mkdir -p $(@D) $(if $(IS_SILENT),,&& printf '  %-7s %s\n' $1 $@)

.SUFFIXES:
.SECONDARY:
.DELETE_ON_ERROR:
.PHONY: all clean

all:

$(BUILD)/obj/%.o: %.c
	$(call step,CC)
	$(QUIET)$(COMPILE) -o $@ $<

$(BUILD)/obj/%.o: $(BUILD)/%.c
	$(call step,CC)
	$(QUIET)$(COMPILE) -o $@ $<

clean:
	rm -rf $(BUILD)

# The first defines the tools, which the others use. The last two gather what the others list.
FIRST_PART = mk/tools.mk
LAST_PARTS = mk/test.mk mk/lint.mk
include $(FIRST_PART) $(filter-out $(FIRST_PART) $(LAST_PARTS),$(sort $(wildcard mk/*.mk))) $(LAST_PARTS)
-include $(call files_under,$(BUILD)/obj $(BUILD)/first $(BUILD)/lint,%.d)
