# What the tests of --apply-fixes need.

TEST_PACKAGES += patch
