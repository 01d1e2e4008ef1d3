# What the tests and the linters need for generated scanners.

TEST_PACKAGES += libfl-dev
SLOW_TEST_PACKAGES += gcc-avr avr-libc simavr tcc gcc-mingw-w64-x86-64 wasi-libc lld \
	libclang-rt-dev-wasm32 qemu-user gcc-s390x-linux-gnu libc6-dev-s390x-cross

$(BUILD)/lint/tests/stubs/scanner/%: LINT_FLAGS += -Itests/stubs/scanner -DYYL_DECLARES_CLASS
# The same functions are also C, in which they must be static and can have no std::simd.
$(BUILD)/lint/tests/stubs/scanner/%: CXX_CHECKS += ,-portability-simd-intrinsics,$\
	-readability-static-definition-in-anonymous-namespace
