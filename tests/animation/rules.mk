# Generated pictures, the player and dithering on a simulated AVR. Needs `make setup-dev`.

FILM_DIR := $(BUILD)/avr-images
FILM_SOURCES := tests/animation/avr/firmware.c $(FILM_DIR)/film.c $(FILM_DIR)/icon.c

.PHONY: check-avr-images
check-avr-images: $(addprefix $(FILM_DIR)/,run firmware.bin firmware-host) ## an animation past 64 KB on a simulated AVR
	$(FILM_DIR)/firmware-host >$(FILM_DIR)/host.out
	$(FILM_DIR)/run <$(FILM_DIR)/firmware.bin >$(FILM_DIR)/avr.out
	cmp $(FILM_DIR)/host.out $(FILM_DIR)/avr.out

# Any bytes will do as screens, so long as each differs from the last.
$(FILM_DIR)/film.c: $(BUILD)/bin/bmp2gdram
	@mkdir -p $(@D)
	seq 100000 | head -c 102400 | $< --from bin --scroll - -o $@

$(FILM_DIR)/icon.c: tests/bmp2gdram/images/black_on_transparent.png $(BUILD)/bin/bmp2gdram
	@mkdir -p $(@D)
	$(BUILD)/bin/bmp2gdram --size 101x --mask $< -o $@

$(FILM_DIR)/firmware-host: $(FILM_SOURCES) $(CORE_LIBRARY)
	$(CC) $(CORE_FLAGS) $(WARNINGS) $(CFLAGS) -I$(@D) $^ -o $@

$(FILM_DIR)/firmware.bin: $(FILM_SOURCES) $(call cross_library,atmega2560)
	$(AVR_CC) $(FIRMWARE_FLAGS) -Os -mmcu=atmega2560 -I$(@D) $^ -o $(@:.bin=.elf)
	avr-objcopy -O binary -j .text -j .data $(@:.bin=.elf) $@

$(FILM_DIR)/run: tests/animation/avr/run.c
	@mkdir -p $(@D)
	$(CC) -O2 $(WARNINGS) $(SIMAVR_CFLAGS) $< $(SIMAVR_LIBS) -o $@
