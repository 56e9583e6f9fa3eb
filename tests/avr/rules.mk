AVR_TEST := $(BUILD)/tests/avr
AVR_TEST_BUILDS := atmega2560 atmega2560-small
AVR_TEST_FLAGS = $(SIMAVR_CFLAGS) -DFIRMWARE_DIR='"$(AVR_TEST)"'

.PHONY: check-avr
check-avr: $(AVR_TEST)/on_avr $(AVR_TEST_BUILDS:%=$(AVR_TEST)/%.elf) ## the drawing tests on a simulated AVR, in both builds
	$<

$(AVR_TEST)/%.elf: tests/avr/firmware.c tests/draw/scenario.c $(CROSS)/gb16_level1.c \
                   $(call cross_library,%) tests/draw/scenario.h
	@mkdir -p $(@D)
	$(AVR_CC) $(FIRMWARE_FLAGS) -Os -mmcu=atmega2560 -Itests -Ilib $(filter-out %.h,$^) -o $@

$(AVR_TEST)/on_avr: tests/avr/on_avr.c $(addprefix tests/draw/,judge.c invent.c reference.c scenario.c) \
                    tests/support/random.c bench/run_avr.c $(CORE_LIBRARY)
	@mkdir -p $(@D)
	$(CC) -O2 $(TEST_FLAGS) $(AVR_TEST_FLAGS) $^ $(shell $(PKG_CONFIG) --libs criterion) \
	    $(SIMAVR_LIBS) -lm -o $@
