# The tests. Other parts of the Makefile add the programs that their tests need to TEST_PROGRAMS.

JOBS := $(shell getconf _NPROCESSORS_ONLN 2>/dev/null || echo 2)
IN_PARALLEL = $(if $(filter -j%,$(MAKEFLAGS)),,-j$(JOBS)) --no-print-directory

# Each tests/unit/PART/NAME_test.c is a Check program. It is linked with the code of that part and
# with the other files of its folder.
CHECK_LIBS = $$(pkg-config --libs check)
common_OBJECTS = $(call objects_of,$(COMMON_SOURCES))

define UNIT_RULES
$1_UNIT_TESTS := $(patsubst %.c,$(BUILD)/%,$(wildcard tests/unit/$1/*_test.c))
UNIT_TESTS += $$($1_UNIT_TESTS)
$$($1_UNIT_TESTS): $(BUILD)/%: $(BUILD)/obj/%.o $(filter-out $(BUILD)/obj/$1/main.o,$($1_OBJECTS)) \
		$(call objects_of,tests/unit/main.c $(filter-out %_test.c,$(wildcard tests/unit/$1/*.c)))
	$$(call step,LINK)
	$$(QUIET)$$(LINK) -o $$@ $$^ $$(CHECK_LIBS)
endef
$(foreach part,common lsp $(TOOLS),$(eval $(call UNIT_RULES,$(part))))

# Check's macros are not free of warnings, and optimising tests takes longer than running them.
$(BUILD)/obj/tests/unit/%.o: WARNINGS += -Wno-pedantic -Wno-format-extra-args
$(BUILD)/obj/tests/unit/%.o: override CFLAGS += -Og
$(BUILD)/obj/tests/unit/mylex/runtime_test.o: INCLUDES += -Itests/stubs/scanner

.PHONY: test test-slow test-programs deps deps-slow

test-programs: all examples $(UNIT_TESTS) $(TEST_PROGRAMS)

# make test TESTS='tests/mylex/patterns.sh' runs only those.
test:
	@$(MAKE) $(IN_PARALLEL) test-programs
	@BUILD='$(BUILD)' CC='$(CC)' SANITIZERS='$(SANITIZERS)' JOBS='$(JOBS)' sh tests/run $(TESTS)

# The checks with other compilers, emulators, editors and browsers, and the longest others.
test-slow:
	@$(MAKE) --no-print-directory test TESTS=--slow

# Debian's names for what the tests, the linters and the benchmarks need.
TEST_PACKAGES += gcc g++ libc6-dev clang libclang-rt-dev check pkg-config flex bison byacc \
	autoconf automake cmake meson ninja-build git patch unicode-data \
	$(if $(filter x86_64,$(shell uname -m)),qemu-user gcc-aarch64-linux-gnu libc6-dev-arm64-cross)
LINT_PACKAGES += clang-format clang-tidy
BENCH_PACKAGES = re2c lemon

deps:
	sh mk/deps.sh $(TEST_PACKAGES) $(LINT_PACKAGES) $(BENCH_PACKAGES)

deps-slow:
	sh mk/deps.sh $(TEST_PACKAGES) $(SLOW_TEST_PACKAGES)

# The other goals need the packages first.
ifneq ($(filter deps deps-slow,$(MAKECMDGOALS)),)
.NOTPARALLEL:
endif
