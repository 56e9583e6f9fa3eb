# The Windows programs under Wine, against the native ones.

.PHONY: check-windows probes

check-windows: windows $(TOOLS) $(BUILD)/probes/decoder_probe ## run the Windows programs under Wine
	+$(WINDOWS_MAKE) probes
	sh tests/windows/check_windows.sh $(BUILD)

probes: $(BUILD)/probes/decoder_probe$(EXE) $(BUILD)/probes/guard_probe$(EXE)

$(BUILD)/probes/%$(EXE): $(BUILD)/obj/tests/windows/%.o $(TOOL_LIBRARY)
	mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(STB_LIBS) -o $@

$(BUILD)/obj/tests/windows/%.o: SOURCE_FLAGS = $(HOST_FLAGS) $(WARNINGS)
