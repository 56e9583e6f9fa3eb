# Each run is named for its firmware and the macros that it is built with.

FRAME_BENCH := $(BUILD)/bench/frames
FRAME_RUNS := screens $(addprefix screens-,DIGEST DIGEST-FAST DIGEST-FAST-BAND DIGEST-FAST-AVR_SPI \
                                           DIGEST-FAST-BAND-AVR_SPI) \
              $(addprefix flushes-FAST-,IDLE_TRANSPORT IDLE_SERIAL AVR_SPI AVR_PINS) flushes-FAST \
              flushes $(addprefix flushes-,AVR_SPI AVR_PINS SLOW_PINS PINS)
frame_words = $(subst -, ,$*)
frame_options = $(wordlist 2,9,$(frame_words))

.PHONY: bench-frames
bench: bench-frames

bench-frames: $(FRAME_RUNS:%=$(FRAME_BENCH)/%.txt) ## frame times on an ATmega328P, with the glass and the gaps checked
	python3 bench/frames/report.py $^

$(FRAME_BENCH)/f6x10.c: fonts/font_6x10.c | $(BUILD)/bin/font2gdram
	mkdir -p $(@D)
	$(BUILD)/bin/font2gdram -q --font 6x10 --set ascii -o $@

$(FRAME_BENCH)/%.elf: $(wildcard bench/frames/*.[ch] ports/avr/*) $(FRAME_BENCH)/f6x10.c \
                      $(call cross_library,atmega328p)
	$(AVR_CC) $(FIRMWARE_FLAGS) -Os -mmcu=atmega328p -Wall -Wextra -DF_CPU=16000000UL \
	    $(frame_options:%=-D%) bench/frames/$(firstword $(frame_words)).c \
	    $(if $(findstring AVR_,$*),ports/avr/st7920_avr.c) $(filter $(BUILD)/% $(CROSS)/%,$^) -o $@

$(call objects,bench/frames/run_frames.c bench/run_avr.c): SOURCE_FLAGS = $(HOST_FLAGS) $(WARNINGS) $(SIMAVR_CFLAGS)

$(FRAME_BENCH)/run_frames: $(call objects,bench/frames/run_frames.c bench/avr_panel.c bench/run_avr.c) \
                           $(SIM_LIBRARY) $(CORE_LIBRARY)
	mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(SIMAVR_LIBS) -o $@

# A band is checked against the other runs, and an idle bus shows nothing.
$(FRAME_BENCH)/%.txt: $(FRAME_BENCH)/run_frames $(FRAME_BENCH)/%.elf
	$(call minor_step,RUN,$*)
	$^ $(if $(filter FAST,$(frame_options)),fast,datasheet) \
	    $(if $(filter BAND IDLE_%,$(frame_options)),,$$(avr-nm $(lastword $^) | sed -n 's/ b memory$$//p')) >$@
