# What is installed beside the tools, and the ways to install it. build/ has the layout of an
# installed tree, and every path in that tree is relative, so it works from any place.

PREFIX ?= /usr/local
COMPAT_FOLDER = libexec/$(PACKAGE)

LIBRARIES = lib/libl.a lib/libfl.a lib/liby.a lib/libscanonly.a
HEADERS = $(foreach tool,$(TOOLS),$(addprefix include/$(tool)/, \
	$(notdir $(wildcard runtime/$($(tool)_RUNTIME)/*.h))))
MANUALS = $(patsubst docs/man/%,share/man/man1/%,$(wildcard docs/man/*.1))
PROGRAM_FILES = $(TOOLS:%=bin/%)
DATA_FILES = $(LIBRARIES) $(HEADERS) $(MANUALS) lib/pkgconfig/$(PACKAGE).pc
COMPAT_LINKS = $(addprefix $(COMPAT_FOLDER)/,lex flex flex++ yacc bison byacc)

# CMake looks for this header along the PATH.
COMPAT_LINKS += $(COMPAT_FOLDER)/FlexLexer.h

all: $(addprefix $(BUILD)/,$(DATA_FILES) $(COMPAT_LINKS) include/FlexLexer.h)

# Each function is an object of its own, so that a program may define any of them itself.
$(BUILD)/lib/libl.a $(BUILD)/lib/libfl.a: $(call objects_of,runtime/lib/lex_main.c runtime/lib/yywrap.c)
$(BUILD)/lib/liby.a: $(call objects_of,runtime/lib/yacc_main.c runtime/lib/yyerror.c)
$(BUILD)/lib/libscanonly.a: $(call objects_of,runtime/lib/scan_only.c)
$(BUILD)/obj/runtime/lib/%.o: INCLUDES = -fPIC
$(BUILD)/lib/%.a:
	$(call step,AR)
	$(QUIET)rm -f $@ && $(AR) rcs $@ $^

define COPY
$(call step,COPY)
$(QUIET)cp $< $@
endef
$(BUILD)/include/mylex/%: runtime/scanner/%
	$(COPY)
$(BUILD)/include/FlexLexer.h: runtime/lib/FlexLexer.h
	$(COPY)
$(BUILD)/include/myyacc/%: runtime/parser/%
	$(COPY)
$(BUILD)/share/man/man1/%: docs/man/%
	$(COPY)

$(BUILD)/lib/pkgconfig/$(PACKAGE).pc: packaging/$(PACKAGE).pc.in common/program.h
	$(call step,GEN)
	$(QUIET)sed 's/@VERSION@/$(VERSION)/' $< >$@

$(BUILD)/$(COMPAT_FOLDER)/FlexLexer.h: | $(BUILD)/include/mylex/FlexLexer.h
	$(call step,LN)
	$(QUIET)ln -sf ../../include/mylex/FlexLexer.h $@
$(addprefix $(BUILD)/$(COMPAT_FOLDER)/,lex flex flex++): | $(BUILD)/bin/mylex
	$(call step,LN)
	$(QUIET)ln -sf ../../bin/mylex $@
$(addprefix $(BUILD)/$(COMPAT_FOLDER)/,yacc bison byacc): | $(BUILD)/bin/myyacc
	$(call step,LN)
	$(QUIET)ln -sf ../../bin/myyacc $@

.PHONY: install uninstall dist deb

# The shell expands a leading ~ only outside quotes.
DESTINATION = "$(DESTDIR)$(if $(filter ~/%,$(firstword $(PREFIX))),$(HOME)$(PREFIX:~%=%),$(PREFIX))"

# Debian's libfl-dev owns /usr/include/FlexLexer.h, but compilers there search a second folder.
# Wherever it goes, ours replaces no other.
CLASS_FOLDER = $(DESTINATION)/include/$(if $(filter /usr /usr/,$(PREFIX)),$(MULTIARCH))
MULTIARCH = $(shell $(CC) -print-multiarch 2>/dev/null)
CLASS_HEADER_IS_OURS = grep -qs 'Installed by mylex' $(CLASS_FOLDER)/FlexLexer.h

install: all
	umask 022 && for folder in $(sort $(dir $(PROGRAM_FILES) $(DATA_FILES) $(COMPAT_LINKS))); do \
		mkdir -p $(DESTINATION)/$$folder || exit; done
	for file in $(PROGRAM_FILES); do install -m 755 $(BUILD)/$$file $(DESTINATION)/$$file || exit; done
	@for file in $(DATA_FILES); do install -m 644 $(BUILD)/$$file $(DESTINATION)/$$file || exit; done
	cp -fP $(COMPAT_LINKS:%=$(BUILD)/%) $(DESTINATION)/$(COMPAT_FOLDER)
	@if test ! -e $(CLASS_FOLDER)/FlexLexer.h || $(CLASS_HEADER_IS_OURS); then umask 022 && \
		mkdir -p $(CLASS_FOLDER) && install -m 644 $(BUILD)/include/FlexLexer.h $(CLASS_FOLDER); fi

uninstall:
	@if $(CLASS_HEADER_IS_OURS); then rm -f $(CLASS_FOLDER)/FlexLexer.h; fi
	@for file in $(PROGRAM_FILES) $(DATA_FILES) $(COMPAT_LINKS); do rm -f $(DESTINATION)/$$file; done
	@for folder in $(TOOLS:%=include/%) $(COMPAT_FOLDER); do \
		test ! -d $(DESTINATION)/$$folder || rmdir $(DESTINATION)/$$folder; done

# `make dist` and `make deb` put their file here, and print its path.
PACKAGE_FOLDER = $(BUILD)
STAGE = $(PACKAGE_FOLDER)/stage-$@

DIST_NAME = $(PACKAGE)-$(VERSION)
DIST_FILES = .ci .clang-format .clang-tidy .eslintrc.json .gitignore LICENSE Makefile README.md \
	bootstrap common docs examples lsp mk packaging runtime tests $(TOOLS)

dist:
	rm -rf $(STAGE) && mkdir -p $(STAGE)/$(DIST_NAME)
	cp -R $(DIST_FILES) $(STAGE)/$(DIST_NAME)
	tar -C $(STAGE) -czf $(PACKAGE_FOLDER)/$(DIST_NAME).tar.gz $(DIST_NAME)
	rm -rf $(STAGE)
	@echo $(PACKAGE_FOLDER)/$(DIST_NAME).tar.gz

STRIP ?= $(shell $(CC) -print-prog-name=strip)
SLOW_TEST_PACKAGES += lintian

deb: all
	rm -rf $(STAGE)
	$(MAKE) --no-print-directory install DESTDIR=$(STAGE) PREFIX=/usr
	@STRIP='$(STRIP)' sh packaging/deb.sh $(STAGE) $(PACKAGE) $(VERSION) $(PACKAGE_FOLDER)
	@rm -rf $(STAGE)
