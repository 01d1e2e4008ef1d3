# The tests of the language servers.

lsp_OBJECTS = $(call objects_of,$(COMMON_SOURCES) $(LSP_SOURCES)) $(JSON_OBJECTS)

$(TOOLS:%=$(BUILD)/tests/unit/%/editor_test): $(call objects_of,tests/unit/lsp/client.c)

TEST_PROGRAMS += $(BUILD)/tests/typist
$(BUILD)/tests/typist: $(call objects_of,tests/lsp/typist.c) $(lsp_OBJECTS)
	$(call step,LINK)
	$(QUIET)$(LINK) -o $@ $^

# The tools with a server that does not fork, for long runs under the sanitizers.
unforked = $(filter-out %/lsp/worker.o,$1) $(call objects_of,tests/lsp/unforked_worker.c)
$(BUILD)/tests/unforked/mylex: $(call unforked,$(mylex_OBJECTS))
$(BUILD)/tests/unforked/myyacc: $(call unforked,$(myyacc_OBJECTS))
$(TOOLS:%=$(BUILD)/tests/unforked/%):
	$(call step,LINK)
	$(QUIET)$(LINK) -o $@ $^

TEST_PACKAGES += jq
SLOW_TEST_PACKAGES += neovim emacs-nox elpa-eglot
LINT_PACKAGES += lua-check emacs-nox elpa-eglot
