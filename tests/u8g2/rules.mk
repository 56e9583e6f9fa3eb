U8G2_ON_AVR := $(BUILD)/tests/u8g2_avr
U8G2_MCUS := atmega328p atmega2560

.PHONY: check-avr-u8g2
check-avr: check-avr-u8g2

check-avr-u8g2: $(U8G2_ON_AVR)/on_avr $(U8G2_MCUS:%=$(U8G2_ON_AVR)/%.elf)
	for mcu in $(U8G2_MCUS); do $< $$mcu $(U8G2_ON_AVR)/$$mcu.elf || exit; done

$(U8G2_ON_AVR)/%.elf: tests/u8g2/avr/firmware.c $(call cross_library,%) tests/u8g2/avr/job.h
	mkdir -p $(@D)
	$(AVR_CC) $(FIRMWARE_FLAGS) -Os -mmcu=$* $(filter-out %.h,$^) -o $@

$(U8G2_ON_AVR)/on_avr: tests/u8g2/avr/on_avr.c tests/support/u8g2_model.c tests/support/random.c \
                       bench/run_avr.c $(CORE_LIBRARY) tests/u8g2/avr/job.h
	mkdir -p $(@D)
	$(CC) -O2 $(HOST_FLAGS) -Itests $(SIMAVR_CFLAGS) $(filter-out %.h,$^) $(SIMAVR_LIBS) -o $@
