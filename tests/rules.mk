# Each folder with test_*.c files is one Criterion program; tests/support is linked into all.

SUITES ?= $(filter-out conformance,$(sort $(patsubst tests/%/,%,$(dir $(wildcard tests/*/test_*.c)))))
REFERENCE ?= ../shared
SANITIZE := -O1 -g1 -fsanitize=address,undefined -fno-sanitize-recover=all
CHECKED_MAKE = $(MAKE) BUILD=$(BUILD)/checked CFLAGS='$(SANITIZE)'
CRITERION_CFLAGS = $(call once,CRITERION_CFLAGS,$(shell $(PKG_CONFIG) --cflags criterion))
TEST_FLAGS = $(HOST_FLAGS) -Itests -Ilib -DTOOL_DIR='"$(BUILD)/bin"' $(CRITERION_CFLAGS)

.PHONY: test check-small conformance conformance-extra run-suites

test: ## the tests, under ASan and UBSan (SUITES=draw picks some)
	+@$(CHECKED_MAKE) run-suites

check-small: ## the drawing and text tests again, with ST7920_SMALL and built for size
	+@$(MAKE) BUILD=$(BUILD)/small CPPFLAGS=-DST7920_SMALL=1 CFLAGS='$(SANITIZE) -Os' \
	    SUITES='draw text' run-suites

# Other folders add their checks as prerequisites of conformance-extra.
conformance: conformance-extra ## the checks on outside captures and image suites in REFERENCE
	@test -d '$(REFERENCE)/suites' || { echo 'no suites in REFERENCE=$(REFERENCE)' >&2; exit 1; }
	+@$(CHECKED_MAKE) REFERENCE='$(abspath $(REFERENCE))' SUITES=conformance run-suites

run-suites: $(SUITES:%=$(BUILD)/tests/%) $(TOOLS)
	@failed=0; for suite in $(SUITES); do \
	    echo "tests/$$suite"; $(BUILD)/tests/$$suite $(TEST_ARGS) || failed=1; \
	done; exit $$failed

$(BUILD)/obj/tests/%.o: SOURCE_FLAGS = $(TEST_FLAGS) -Wall -Wextra

# These compare dot by dot, which took most of their suites' time. The library stays sanitized, and
# what they give it is on the heap, where it is still guarded.
$(call objects,$(wildcard tests/*/reference.c tests/draw/judge.c)): override CFLAGS := -O2 -g1

$(BUILD)/obj/libtestsupport.a: $(call objects,$(wildcard tests/support/*.c))

.SECONDEXPANSION:
$(BUILD)/tests/%: $$(call objects,$$(wildcard tests/$$*/*.c)) $(BUILD)/obj/libtestsupport.a \
                  $(HOST_LIBRARIES)
	@mkdir -p $(@D)
	$(call minor_step,LINK,$@)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(shell $(PKG_CONFIG) --libs criterion) $(STB_LIBS) -o $@
