# The library as the benchmarks and the AVR tests build it: default flags, one build for each CPU.

AVR_CC := avr-gcc
ARM_CC := arm-none-eabi-gcc
ARM_FLAGS := -Os -mcpu=cortex-m0plus -mthumb
FIRMWARE_FLAGS := -std=c99 -Iinclude -ffunction-sections -fdata-sections -Wl,--gc-sections
SIMAVR_CFLAGS = $(patsubst -I%,-isystem %,$(shell $(PKG_CONFIG) --cflags simavr))
SIMAVR_LIBS = $(shell $(PKG_CONFIG) --libs simavr) -lelf

CROSS ?= $(BUILD)/cross
cross_library = $(CROSS)/$(1)/lib/libst7920gfx.a
CROSS_MAKE = $(MAKE) -s --no-print-directory core BUILD=$(@D:/lib=)
CORE_FILES := $(CORE_SOURCES) $(FONT_SOURCES) $(wildcard lib/*/*.h include/*/*.h)

$(call cross_library,atmega2560) $(call cross_library,atmega328p): $(CORE_FILES)
	+@$(CROSS_MAKE) CC=$(AVR_CC) AR=avr-ar CFLAGS='-Os -mmcu=$(notdir $(@D:/lib=)) -fstack-usage'

$(call cross_library,cortex-m0plus): $(CORE_FILES)
	+@$(CROSS_MAKE) CC=$(ARM_CC) AR=arm-none-eabi-ar CFLAGS='$(ARM_FLAGS) -fstack-usage'

# These two CPUs get the fast build unless they ask.
$(call cross_library,atmega2560-small): $(CORE_FILES)
	+@$(CROSS_MAKE) CC=$(AVR_CC) AR=avr-ar CFLAGS='-Os -mmcu=atmega2560 -DST7920_SMALL=1'

$(call cross_library,cortex-m0plus-small): $(CORE_FILES)
	+@$(CROSS_MAKE) CC=$(ARM_CC) AR=arm-none-eabi-ar CFLAGS='$(ARM_FLAGS) -DST7920_SMALL=1 -fstack-usage'

$(call cross_library,x86-64): $(CORE_FILES)
	+@$(CROSS_MAKE) CFLAGS=-O2

# All of gb16 would leave no room for code in an ATmega2560.
$(CROSS)/gb16_level1.c: fonts/font_gb16.c | $(BUILD)/bin/font2gdram
	@mkdir -p $(@D)
	$(BUILD)/bin/font2gdram -q --font gb16 --set ascii,gb2312-level1 -o $@

.PHONY: bench
bench: bench-wire bench-cpu bench-drawing ## every benchmark (needs `make setup-dev`)
