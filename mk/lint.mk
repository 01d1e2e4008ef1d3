# make lint: clang-format and clang-tidy on all C and C++, and both compilers' warnings as errors.
# ESLint checks the JavaScript, Luacheck the Lua, and Emacs's byte compiler the Emacs Lisp.
# Generated files are exempt. LINT_ONLY names fewer files.

LINT_SCRIPTS = %.js %.lua %.el
LINT_ONLY = $(call files_under,common lsp $(TOOLS) runtime examples tests,%.c %.h %.cc %.hh $(LINT_SCRIPTS)) \
	$(call files_under,runtime,%.inc)
LINTED = $(filter-out bootstrap/% $(LINT_SCRIPTS),$(LINT_ONLY))

# A header is linted as part of each file that includes it.
LINT_STAMPS = $(patsubst %,$(BUILD)/lint/%.ok,$(filter %.c %.cc,$(LINTED)) \
	$(filter $(LINT_SCRIPTS),$(LINT_ONLY)))

CXX_LANGUAGE = -std=c++17 -I.
CXX_WARNINGS = -Wall -Wextra -Wpedantic -Wshadow -Wformat=2
# The runtimes are C as well, and their classes have the members that flex's and bison's have.
CXX_CHECKS = -readability-implicit-bool-conversion,-misc-non-private-member-variables-in-classes,$\
	-misc-definitions-in-headers,-readability-named-parameter,-readability-qualified-auto

$(BUILD)/lint/runtime/scanner/% $(BUILD)/lint/tests/unit/mylex/runtime_test%: LINT_FLAGS += -Itests/stubs/scanner
$(BUILD)/lint/runtime/parser/% $(BUILD)/lint/tests/stubs/parser/%: LINT_FLAGS += -Itests/stubs/parser
$(BUILD)/lint/tests/unit/%: WARNINGS += -Wno-pedantic -Wno-format-extra-args

$(BUILD)/lint/%.ok: % .clang-tidy
	$(call step,LINT)
	$(QUIET)gcc $(LANGUAGE) $(LINT_FLAGS) $(WARNINGS) -Werror -fsyntax-only -MMD -MP -MT $@ -MF $@.d $<
	$(QUIET)clang $(LANGUAGE) $(LINT_FLAGS) $(WARNINGS) -Werror -fsyntax-only $<
	$(QUIET)clang-tidy --quiet $< -- $(LANGUAGE) $(LINT_FLAGS) -fno-caret-diagnostics
	@touch $@

$(BUILD)/lint/%.cc.ok: %.cc .clang-tidy
	$(call step,LINT)
	$(QUIET)g++ $(CXX_LANGUAGE) $(LINT_FLAGS) $(CXX_WARNINGS) -Werror -fsyntax-only -MMD -MP -MT $@ -MF $@.d $<
	$(QUIET)clang++ $(CXX_LANGUAGE) $(LINT_FLAGS) $(CXX_WARNINGS) -Werror -fsyntax-only $<
	$(QUIET)clang-tidy --quiet --checks='$(CXX_CHECKS)' $< -- $(CXX_LANGUAGE) $(LINT_FLAGS) -fno-caret-diagnostics
	@touch $@

# Only Debian's own build of Node.js looks in the folder that has Debian's modules.
$(BUILD)/lint/%.js.ok: %.js .eslintrc.json
	$(call step,LINT)
	$(QUIET)NODE_PATH=/usr/share/nodejs eslint --format unix $<
	@touch $@

$(BUILD)/lint/%.lua.ok: %.lua
	$(call step,LINT)
	$(QUIET)luacheck --quiet --formatter plain --std luajit --read-globals vim --max-line-length 100 -- $<
	@touch $@

$(BUILD)/lint/%.el.ok: %.el
	$(call step,LINT)
	$(QUIET)emacs --batch -f package-initialize -l bytecomp --eval '(setq byte-compile-error-on-warn t)' \
		--eval '(setq byte-compile-dest-file-function (lambda (_) "$(abspath $@)"))' \
		-f batch-byte-compile $<

.PHONY: lint format

lint: $(LINT_STAMPS)
	$(QUIET)clang-format --dry-run --Werror $(LINTED) </dev/null

format:
	$(QUIET)$(if $(LINTED),clang-format -i $(LINTED))
