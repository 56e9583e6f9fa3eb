DRAWING_BENCH := $(BUILD)/bench/drawing

.PHONY: bench-drawing
bench-drawing: $(DRAWING_BENCH)/atmega2560-small.txt $(DRAWING_BENCH)/atmega2560.txt ## 52 drawing calls on AVR in both builds, beside u8g2
	@python3 -B bench/cpu/against_u8g2.py bench/programs/u8g2.tsv $^

$(DRAWING_BENCH)/%.elf: bench/programs/drawing.c bench/cpu/main.c bench/cpu/probe.c \
                        $(call cross_library,%) bench/programs/calls.h
	@mkdir -p $(@D)
	$(AVR_CC) $(FIRMWARE_FLAGS) -Os -mmcu=atmega2560 $(filter-out %.h,$^) -o $@

$(DRAWING_BENCH)/%.txt: $(BUILD)/bench/cpu/count_avr $(DRAWING_BENCH)/%.elf
	$^ >$@
