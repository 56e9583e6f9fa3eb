# The Arduino class on the host, over the stand-in core in core/. `make test` runs it as a suite.

ARDUINO_SOURCES := $(wildcard ports/arduino/*/*.cpp)
ARDUINO_FLAGS := -std=c++11 -DARDUINO=10819 -DESP8266 -Iinclude -Iports/arduino -Iports/avr -Itests/arduino/core
ARDUINO_WARNINGS := $(filter-out %-prototypes,$(WARNINGS))
ARDUINO_TEST_FLAGS = $(ARDUINO_FLAGS) -Itests $(CRITERION_CFLAGS)

$(BUILD)/obj/ports/arduino/%.o: CXX_SOURCE_FLAGS = $(ARDUINO_FLAGS) $(ARDUINO_WARNINGS)
# Unoptimised, ninety classes compile much sooner.
$(BUILD)/obj/tests/arduino/%.o: CXX_SOURCE_FLAGS = $(ARDUINO_TEST_FLAGS) -Wall -Wextra -O0

$(BUILD)/obj/%.o: %.cpp
	mkdir -p $(@D)
	$(call minor_step,CXX,$<)
	$(CXX) $(CPPFLAGS) $(CFLAGS) $(CXX_SOURCE_FLAGS) -MMD -MP -c $< -o $@

$(BUILD)/tests/arduino: $(patsubst %,$(BUILD)/obj/%.o,$(basename $(ARDUINO_SOURCES) $(wildcard tests/arduino/*.c*))) \
                        $(BUILD)/obj/libtestsupport.a $(SIM_LIBRARY) $(CORE_LIBRARY)
	mkdir -p $(@D)
	$(call minor_step,LINK,$@)
	$(CXX) $(CFLAGS) $(LDFLAGS) $^ $(shell $(PKG_CONFIG) --libs criterion) -o $@
