# Each run is named BUS-HZ-OPTIMISATION.

AVR_BUS_DIR := $(BUILD)/avr_buses
AVR_BUS_RUNS := $(foreach bus,spi pins,$(addprefix $(bus)-,16000000-Os 16000000-O0 20000000-O3 \
                                                          14745600-Os 8000000-Os 4000000-Os))
avr_bus_word = $(word $(1),$(subst -, ,$*))

.PHONY: check-avr-buses

check-avr-buses: $(AVR_BUS_RUNS:%=$(AVR_BUS_DIR)/%.passed) ## the buses of ports/avr, at several clocks
	echo '$(words $^) passed, 0 failed'

$(AVR_BUS_DIR)/%.elf: tests/avr_buses/firmware.c ports/avr/st7920_avr.c $(call cross_library,atmega328p) \
                      tests/avr_buses/plan.h ports/avr/st7920_avr.h
	mkdir -p $(@D)
	$(AVR_CC) $(FIRMWARE_FLAGS) $(WARNINGS) -Werror -Ilib -mmcu=atmega328p \
	    -DTRANSPORT=st7920_avr_$(call avr_bus_word,1)_transport -DF_CPU=$(call avr_bus_word,2)UL \
	    -$(call avr_bus_word,3) $(filter-out %.h,$^) -o $@

$(call objects,tests/avr_buses/run_buses.c): SOURCE_FLAGS = $(HOST_FLAGS) $(WARNINGS) $(SIMAVR_CFLAGS)

$(AVR_BUS_DIR)/run_buses: $(call objects,tests/avr_buses/run_buses.c bench/avr_panel.c bench/run_avr.c) \
                          $(SIM_LIBRARY) $(CORE_LIBRARY)
	mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(SIMAVR_LIBS) -o $@

$(AVR_BUS_DIR)/%.passed: $(AVR_BUS_DIR)/run_buses $(AVR_BUS_DIR)/%.elf
	$^ $(call avr_bus_word,2)
	touch $@
