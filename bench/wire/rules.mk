.PHONY: bench-wire bench-scroll

bench-wire: $(BUILD)/bench/wire ## transfers and bus time for the scenes, beside the peers
	@$<

$(BUILD)/bench/wire: $(call objects,bench/wire/main.c) $(SIM_LIBRARY) $(CORE_LIBRARY)
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ -o $@

SCROLL_BENCH := $(BUILD)/bench/scroll
SCROLL_COUNTS := $(patsubst bench/scenes/%.pbm,$(SCROLL_BENCH)/%.txt,$(sort $(wildcard bench/scenes/*.pbm)))

bench-scroll: $(SCROLL_COUNTS) ## the scroll planner's CPU time on AVR, beside the bus time it saves
	@awk -f bench/wire/scroll_table.awk $^

$(SCROLL_BENCH)/%.elf: bench/scenes/%.pbm bench/wire/scroll_avr.c bench/cpu/probe.c \
                       $(call cross_library,atmega2560)
	@mkdir -p $(@D)
	$(AVR_CC) $(FIRMWARE_FLAGS) -Os -mmcu=atmega2560 -DSCENE_FILE='"$<"' $(filter-out $<,$^) -o $@

$(SCROLL_BENCH)/%.txt: $(CPU_BENCH)/count_avr $(SCROLL_BENCH)/%.elf
	$^ >$@
