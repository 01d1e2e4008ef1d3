# The tests of the language servers.

lsp_OBJECTS = $(call objects_of,$(COMMON_SOURCES) $(LSP_SOURCES)) $(JSON_OBJECTS)

$(TOOLS:%=$(BUILD)/tests/unit/%/editor_test): $(call objects_of,tests/unit/lsp/client.c)

TEST_PROGRAMS += $(BUILD)/tests/typist
$(BUILD)/tests/typist: $(call objects_of,tests/lsp/typist.c) $(lsp_OBJECTS)
	$(call step,LINK)
	$(QUIET)$(LINK) -o $@ $^

TEST_PACKAGES += jq
SLOW_TEST_PACKAGES += neovim emacs-nox elpa-eglot
