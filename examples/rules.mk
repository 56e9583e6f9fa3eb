# The examples, built into $(BUILD)/examples. tests/examples runs them.

EXAMPLE_DIR := $(BUILD)/examples
HOST_EXAMPLES := $(patsubst examples/%.c,$(EXAMPLE_DIR)/%,$(wildcard examples/*.c))
AVR_EXAMPLES := $(addprefix $(EXAMPLE_DIR)/avr/,quick.elf serial.elf parallel.elf parallel4.elf)
EXAMPLE_AVR_FLAGS := -Os -mmcu=atmega328p
EXAMPLE_AVR_LIBRARY := $(EXAMPLE_DIR)/avr/lib/libst7920gfx.a

.PHONY: demo examples avr-examples

demo: $(EXAMPLE_DIR)/demo ## a status screen in the simulator, and what its updates cost
	@$< $(BUILD)/demo.png

examples: $(HOST_EXAMPLES) ## the host examples, and on Linux the one for spidev
ifeq ($(shell uname),Linux)
examples: $(EXAMPLE_DIR)/spidev
endif

avr-examples: $(AVR_EXAMPLES) ## the firmware for an ATmega328P

$(HOST_EXAMPLES): $(EXAMPLE_DIR)/%: $(BUILD)/obj/examples/%.o $(SIM_LIBRARY) $(CORE_LIBRARY)
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ -o $@

$(EXAMPLE_DIR)/spidev: $(BUILD)/obj/examples/linux/spidev.o $(CORE_LIBRARY)
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ -o $@

# This also writes mountains.h.
$(EXAMPLE_DIR)/mountains.c: examples/demo/mountains.png $(BUILD)/bin/bmp2gdram
	@mkdir -p $(@D)
	$(BUILD)/bin/bmp2gdram --size 46x46 --dither atkinson $< -o $@

$(EXAMPLE_DIR)/demo: examples/demo/demo.c $(EXAMPLE_DIR)/mountains.c $(SIM_LIBRARY) $(CORE_LIBRARY)
	$(CC) $(HOST_FLAGS) $(WARNINGS) -I$(@D) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) $^ $(STB_LIBS) -o $@

$(EXAMPLE_AVR_LIBRARY): $(CORE_SOURCES) $(FONT_SOURCES) $(wildcard include/*/*.h lib/*/*.h)
	+$(MAKE) --no-print-directory core BUILD=$(EXAMPLE_DIR)/avr CC=avr-gcc AR=avr-ar \
	    CFLAGS='$(EXAMPLE_AVR_FLAGS)'

$(EXAMPLE_DIR)/avr/%_font.c: examples/avr/%.c $(BUILD)/bin/font2gdram
	@mkdir -p $(@D)
	$(BUILD)/bin/font2gdram --font gb16 -o $@ $<

$(EXAMPLE_DIR)/avr/quick.elf: examples/avr/quick.c $(wildcard ports/avr/*)
$(EXAMPLE_DIR)/avr/serial.elf: examples/avr/serial.c $(EXAMPLE_DIR)/avr/serial_font.c
$(EXAMPLE_DIR)/avr/parallel.elf $(EXAMPLE_DIR)/avr/parallel4.elf: examples/avr/parallel.c \
    $(EXAMPLE_DIR)/avr/parallel_font.c
$(EXAMPLE_DIR)/avr/parallel4.elf: private EXAMPLE_AVR_FLAGS += -DFOUR_BIT

$(AVR_EXAMPLES): $(EXAMPLE_AVR_LIBRARY)
	avr-gcc $(EXAMPLE_AVR_FLAGS) $(CORE_FLAGS) -Wall -Wextra -DF_CPU=16000000UL -I$(@D) \
	    $(filter %.c,$^) $(EXAMPLE_AVR_LIBRARY) -Wl,--gc-sections -o $@
