# Sketches, built from the Arduino zip and run on a simulated Uno. They need `make setup-dev`.

SKETCH_RUNNER := $(BUILD)/sketches/run_sketch
SKETCH_PYTHON := PYTHONDONTWRITEBYTECODE=1 python3

.PHONY: check-sketches check-against-u8g2

check-sketches: $(ARDUINO_ARCHIVE) $(SKETCH_RUNNER) ## the Arduino examples, and sketches as users write them
	$(SKETCH_PYTHON) tests/sketches/own_sketches.py $^

conformance-extra: check-against-u8g2

check-against-u8g2: $(ARDUINO_ARCHIVE) $(SKETCH_RUNNER) ## the sketches in REFERENCE, beside u8g2's pictures and figures
	$(SKETCH_PYTHON) tests/sketches/against_u8g2.py $^ '$(REFERENCE)/u8g2'

$(call objects,tests/sketches/run_sketch.c): SOURCE_FLAGS = $(HOST_FLAGS) $(WARNINGS) $(SIMAVR_CFLAGS)

$(SKETCH_RUNNER): $(call objects,tests/sketches/run_sketch.c bench/avr_panel.c bench/run_avr.c) \
                  $(SIM_LIBRARY) $(CORE_LIBRARY)
	mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(SIMAVR_LIBS) -o $@
