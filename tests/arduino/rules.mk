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

.PHONY: check-arduino-lint
lint: check-arduino-lint

ARDUINO_CORE := /usr/share/arduino/hardware/arduino/avr
# Debian's core, as the IDE compiles against it. The ATmega32 has none of the quick buses.
ARDUINO_AVR_FLAGS := -std=gnu++11 -Os -DARDUINO=10819 -DF_CPU=16000000L -Iinclude -Iports/arduino -Iports/avr \
                     $(addprefix -I$(ARDUINO_CORE)/,cores/arduino variants/standard libraries/SPI/src)

check-arduino-lint: $(ARDUINO_SOURCES:%=$(BUILD)/tidy/%.checked) $(patsubst %,$(BUILD)/tidy/%.checked,$(wildcard tests/arduino/*.cpp))
	clang-format --dry-run --Werror $(ARDUINO_SOURCES) tests/arduino/*.cpp
	for compiler in '$(CXX) $(ARDUINO_FLAGS) $(ARDUINO_WARNINGS)' \
	                'avr-g++ -mmcu=atmega328p $(ARDUINO_AVR_FLAGS)' \
	                'avr-g++ -mmcu=atmega32 $(ARDUINO_AVR_FLAGS)'; do \
	    $$compiler -Wall -Wextra -Werror -fsyntax-only $(ARDUINO_SOURCES) \
	        -xc++ -include Arduino.h examples/arduino/Hello/Hello.ino || exit; \
	done

$(BUILD)/tidy/%.cpp.checked: %.cpp $(wildcard ports/arduino/*.h ports/arduino/*/*.h ports/arduino/.clang-tidy)
	mkdir -p $(@D)
	clang-tidy --quiet $< -- $(ARDUINO_TEST_FLAGS) >$@.log 2>&1 || { cat $@.log; exit 1; }
	touch $@
