# The manual's pictures of drawing come from the library itself.

PICTURE_DIR := $(BUILD)/pictures

.PHONY: pictures check-pictures draw-pictures

pictures: draw-pictures ## redraw the demo's picture and the gallery in docs/images
	cp $(PICTURE_DIR)/*.png docs/images/

check-pictures: draw-pictures ## whether those are up to date
	@for picture in $(PICTURE_DIR)/*.png; do cmp $$picture docs/images/$${picture##*/} || exit 1; done

draw-pictures: $(BUILD)/examples/gallery $(BUILD)/examples/demo
	@mkdir -p $(PICTURE_DIR)
	@$(BUILD)/examples/gallery $(PICTURE_DIR)
	@$(BUILD)/examples/demo $(PICTURE_DIR)/demo.png >/dev/null

$(BUILD)/examples/gallery: $(BUILD)/obj/examples/gallery/gallery.o $(SIM_LIBRARY) $(CORE_LIBRARY)
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(STB_LIBS) -o $@
