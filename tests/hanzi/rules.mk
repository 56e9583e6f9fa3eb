HANZI_TEST := $(BUILD)/tests/hanzi

.PHONY: check-328p
check-328p: $(HANZI_TEST)/judge $(HANZI_TEST)/firmware.elf ## a font of 200 hanzi on a simulated ATmega328P
	$^

$(HANZI_TEST)/hanzi_subset.c: tests/hanzi/hanzi.h $(BUILD)/bin/font2gdram
	@mkdir -p $(@D)
	$(BUILD)/bin/font2gdram -q --font gb16 -o $@ $<

$(HANZI_TEST)/firmware.elf: tests/hanzi/firmware.c $(HANZI_TEST)/hanzi_subset.c \
                            $(call cross_library,atmega328p)
	$(AVR_CC) $(FIRMWARE_FLAGS) -Os -mmcu=atmega328p $^ -o $@

$(HANZI_TEST)/judge: tests/hanzi/judge.c bench/run_avr.c $(SIM_LIBRARY) $(CORE_LIBRARY) tests/hanzi/hanzi.h
	@mkdir -p $(@D)
	$(CC) $(HOST_FLAGS) $(WARNINGS) $(SIMAVR_CFLAGS) $(CFLAGS) $(LDFLAGS) $(filter-out %.h,$^) \
	    $(SIMAVR_LIBS) -o $@
