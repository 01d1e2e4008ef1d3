# The script and the style sheet of the page that `myyacc --html` writes.

PAGE_FILES = $(sort $(wildcard myyacc/report/page/*.css myyacc/report/page/*.js))

$(BUILD)/gen/page_files.c: mk/embed.sh $(PAGE_FILES)
	$(call step,EMBED)
	$(QUIET)sh mk/embed.sh page_files $(PAGE_FILES) >$@

SLOW_TEST_PACKAGES += chromium graphviz
LINT_PACKAGES += eslint
