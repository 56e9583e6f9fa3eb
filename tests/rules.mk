# Each folder with test_*.c files is one Criterion program; tests/support is linked into all.

SUITES ?= $(filter-out conformance,$(sort $(patsubst tests/%/,%,$(dir $(wildcard tests/*/test_*.c)))))
REFERENCE ?= ../shared
SANITIZE := -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all
CHECKED_MAKE = $(MAKE) --no-print-directory BUILD=$(BUILD)/checked CFLAGS='$(SANITIZE)'
TEST_FLAGS = $(HOST_FLAGS) -Itests -Ilib -DTOOL_DIR='"$(BUILD)/bin"' \
             $(shell $(PKG_CONFIG) --cflags criterion)

.PHONY: test check-small conformance run-suites

test: ## the tests, under ASan and UBSan (SUITES=draw picks some)
	+@$(CHECKED_MAKE) run-suites

# At -Os the kernels take other paths: those that a Cortex-M runs.
check-small: ## the drawing and text tests again, built for size
	+@$(MAKE) --no-print-directory BUILD=$(BUILD)/small CFLAGS='$(SANITIZE) -Os' SUITES='draw text' run-suites

conformance: ## the checks on outside captures and image suites in REFERENCE
	@test -d '$(REFERENCE)/suites' || { echo 'no suites in REFERENCE=$(REFERENCE)' >&2; exit 1; }
	+@$(CHECKED_MAKE) REFERENCE='$(abspath $(REFERENCE))' SUITES=conformance run-suites

run-suites: $(SUITES:%=$(BUILD)/tests/%) $(TOOLS)
	@failed=0; for suite in $(SUITES); do \
	    echo "tests/$$suite"; $(BUILD)/tests/$$suite $(TEST_ARGS) || failed=1; \
	done; exit $$failed

$(BUILD)/obj/tests/%.o: SOURCE_FLAGS = $(TEST_FLAGS) -Wall -Wextra

$(BUILD)/obj/libtestsupport.a: $(call objects,$(wildcard tests/support/*.c))

.SECONDEXPANSION:
$(BUILD)/tests/%: $$(call objects,$$(wildcard tests/$$*/*.c)) $(BUILD)/obj/libtestsupport.a \
                  $(HOST_LIBRARIES)
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(shell $(PKG_CONFIG) --libs criterion) $(STB_LIBS) -o $@
