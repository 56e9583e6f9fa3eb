.PHONY: bench-wire

bench-wire: $(BUILD)/bench/wire ## transfers and bus time for the scenes, beside the peers
	@$<

$(BUILD)/bench/wire: $(call objects,bench/wire/main.c) $(SIM_LIBRARY) $(CORE_LIBRARY)
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ -o $@
