# Running the examples, which needs `make setup-dev`.

FIRMWARE_RUNNER := $(BUILD)/examples/run_firmware
MOCKED_SPIDEV := $(BUILD)/examples/spidev_mocked

.PHONY: check-examples

check-examples: examples avr-examples $(BUILD)/examples/demo $(FIRMWARE_RUNNER) $(MOCKED_SPIDEV) ## run every example, firmware too
	@sh tests/examples/check_examples.sh $(BUILD)

$(call objects,tests/examples/run_firmware.c bench/avr_panel.c): SOURCE_FLAGS = $(HOST_FLAGS) $(WARNINGS) $(SIMAVR_CFLAGS)

$(FIRMWARE_RUNNER): $(call objects,tests/examples/run_firmware.c bench/avr_panel.c) $(HOST_LIBRARIES)
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(SIMAVR_LIBS) -o $@

$(MOCKED_SPIDEV): $(call objects,examples/linux/spidev.c tests/examples/mock_spidev.c) \
                  $(SIM_LIBRARY) $(CORE_LIBRARY)
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ -Wl,--wrap=open,--wrap=ioctl,--wrap=nanosleep,--wrap=close -o $@
