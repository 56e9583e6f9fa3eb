.PHONY: bench-images
bench-images: $(BUILD)/bench/images/scaling $(BUILD)/bin/bmp2gdram ## bmp2gdram's time and memory at two sizes (takes 2 minutes)
	@$^ $(<D)/input

$(BUILD)/bench/images/scaling: $(BUILD)/obj/bench/images/scaling.o $(HOST_LIBRARIES)
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(STB_LIBS) -o $@
