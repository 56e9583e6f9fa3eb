# What CI asks of the code besides passing its tests. Generated tables, stored samples and the fuzzers'
# seeds are exempt.

CODE_FOLDERS := $(wildcard bench examples fonts/charsets include lib packaging ports tests tools)
code_named = $(sort $(shell find $(CODE_FOLDERS) \( -name samples -o -name seeds \) -prune -o -name '$(1)' -print))
AVR_ONLY = $(shell grep -l '^.include <avr/' $(call code_named,*.c))

TIDY_FLAGS = $(TEST_FLAGS) $(AVR_TEST_FLAGS) -I$(EXAMPLE_DIR) -I$(EXAMPLE_DIR)/avr -I$(FILM_DIR) \
             $(patsubst -I%,-isystem %,$(shell $(PKG_CONFIG) --cflags freetype2)) \
             -DX11_FONTS='""' -DFONT_WORK='""' -DMODE=1
TIDY_AVR_FLAGS = --target=avr -mmcu=atmega328p -isystem /usr/lib/avr/include -Iinclude -Itests \
                 -Ilib -I$(EXAMPLE_DIR)/avr -I$(FILM_DIR) -DF_CPU=16000000UL -DSCENE_FILE='""' -Os -w

.PHONY: lint check-format check-tidy check-types check-scripts format

lint: check-format check-tidy check-types check-scripts ## layout, clang-tidy, warnings and scripts

format: ## lay the code out as check-format wants it
	clang-format -i $(call code_named,*.[ch]) $(call code_named,*.ino)

check-format:
	@clang-format --dry-run --Werror $(call code_named,*.[ch]) $(call code_named,*.ino)

check-tidy: $(patsubst %,$(BUILD)/tidy/%.passed,$(call code_named,*.c))

# Some sources include what the tools generate.
$(BUILD)/tidy/%.passed: % .clang-tidy $(call code_named,*.h) | $(EXAMPLE_DIR)/mountains.c \
        $(EXAMPLE_DIR)/avr/serial_font.c $(EXAMPLE_DIR)/avr/parallel_font.c $(FILM_SOURCES)
	@mkdir -p $(@D)
	@clang-tidy --quiet $< -- $(if $(filter $<,$(AVR_ONLY)),$(TIDY_AVR_FLAGS),$(TIDY_FLAGS)) \
	    >$@.log 2>&1 || { cat $@.log; exit 1; }
	@touch $@

STRICT_MAKE = $(MAKE) -s --no-print-directory CPPFLAGS=-Werror BUILD=$(BUILD)/strict/$(1)

check-types:
	+@$(call STRICT_MAKE,host) all examples $(BUILD)/strict/host/examples/demo
	+@$(call STRICT_MAKE,avr) core CC=$(AVR_CC) AR=avr-ar CFLAGS='-Os -mmcu=atmega2560'
	+@$(call STRICT_MAKE,avr-debug) core CC=$(AVR_CC) AR=avr-ar CFLAGS='-O0 -mmcu=atmega328p'
	+@$(call STRICT_MAKE,arm) core CC=$(ARM_CC) AR=arm-none-eabi-ar CFLAGS='$(ARM_FLAGS)'

check-scripts:
	shellcheck -x .ci/run $(call code_named,*.sh)
	for folder in $(sort $(dir $(call code_named,*.py))); do \
	    mypy --strict --cache-dir=$(BUILD)/mypy $$folder*.py || exit; \
	done
