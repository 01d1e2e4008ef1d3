# `make unicode` refreshes the property tables from Debian's unicode-data. They are checked in, so
# a build does not need that package.

UNICODE_DATA ?= /usr/share/unicode
UNICODE_FILES = extracted/DerivedGeneralCategory.txt Scripts.txt ScriptExtensions.txt Blocks.txt \
                DerivedCoreProperties.txt PropList.txt emoji/emoji-data.txt \
                extracted/DerivedBinaryProperties.txt DerivedNormalizationProps.txt \
                CompositionExclusions.txt PropertyAliases.txt PropertyValueAliases.txt CaseFolding.txt

.PHONY: unicode
unicode:
	@mkdir -p $(BUILD)
	LC_ALL=C awk -f mylex/unicode/tables.awk $(UNICODE_FILES:%=$(UNICODE_DATA)/%) >$(BUILD)/tables.inc
	mv $(BUILD)/tables.inc mylex/unicode/tables.inc
