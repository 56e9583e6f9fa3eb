SIZE := $(BUILD)/bench/size
# Both get the small build.
SIZE_CPUS := atmega328p cortex-m0plus-small
SIZE_MODES := marks digest band shadow scroll
SIZE_FEATURES := $(shell sed -n 's/^ *X(\([a-z0-9_]*\)).*/\1/p' bench/size/features.h)
SIZE_PROGRAMS := empty hello typical $(SIZE_MODES:%=%/hello) $(SIZE_FEATURES:%=features/%)

# The ATmega328P's limits are lifted, so that what does not fit in one is still measured.
SIZE_CC_atmega328p = $(AVR_CC) -Os -mmcu=atmega328p \
                     -Wl,--defsym=__TEXT_REGION_LENGTH__=128K,--defsym=__DATA_REGION_LENGTH__=8K
SIZE_CC_atmega2560 = $(AVR_CC) -Os -mmcu=atmega2560
SIZE_CC_cortex-m0plus = $(ARM_CC) $(ARM_FLAGS) --specs=nano.specs --specs=nosys.specs
SIZE_CC_cortex-m0plus-small = $(SIZE_CC_cortex-m0plus)

.PHONY: size check-stack

size: $(foreach cpu,$(SIZE_CPUS),$(SIZE_PROGRAMS:%=$(SIZE)/$(cpu)/%.elf)) $(addprefix $(SIZE)/cortex-m0plus/,empty.elf hello.elf typical.elf) ## flash and RAM of whole programs beside u8g2, and what features add
	@python3 -B bench/size/footprint.py $(CROSS) $(SIZE) $(SIZE_FEATURES)

check-stack: $(SIZE)/atmega328p/library.elf $(SIZE)/atmega2560/library.elf $(SIZE)/atmega2560/exercise.elf $(SIZE)/trace_avr ## no call needs over 200 bytes of stack on AVR
	@python3 -B bench/size/stack.py $(CROSS) $(SIZE) $(FUNCTIONS)

$(SIZE)/exercise_font.c: fonts/font_gb16.c | $(BUILD)/bin/font2gdram
	@mkdir -p $(@D)
	@$(BUILD)/bin/font2gdram -q --font gb16 --set ascii --text '温度设定' -o $@

define size_rules
$(SIZE)/$(1)/hello.elf $(SIZE)/$(1)/typical.elf: bench/programs/typical.c $(call cross_library,$(1))
	@mkdir -p $$(@D)
	@$$(SIZE_CC_$(1)) $$(FIRMWARE_FLAGS) $$(if $$(filter hello.elf,$$(@F)),-DHELLO) $$^ -o $$@

$(SIZE)/$(1)/features.o: bench/size/features.c bench/size/features.h $(CORE_FILES)
	@mkdir -p $$(@D)
	@$$(SIZE_CC_$(1)) $$(FIRMWARE_FLAGS) -c $$< -o $$@

$(SIZE)/$(1)/%/hello.o: bench/size/hello.c $(CORE_FILES)
	@mkdir -p $$(@D)
	@$$(SIZE_CC_$(1)) $$(FIRMWARE_FLAGS) -fstack-usage -DMODE=$$$$(echo $$* | tr a-z A-Z) -c $$< -o $$@

$(SIZE)/$(1)/empty.elf: bench/size/empty.c
	@mkdir -p $$(@D)
	@$$(SIZE_CC_$(1)) $$(FIRMWARE_FLAGS) $$< -o $$@

$(SIZE)/$(1)/%/hello.elf: $(SIZE)/$(1)/%/hello.o $(call cross_library,$(1))
	@$$(SIZE_CC_$(1)) $$(FIRMWARE_FLAGS) $$^ -o $$@

$(SIZE)/$(1)/features/%.elf: $(addprefix $(SIZE)/$(1)/,marks/hello.o features.o) \
                             $(call cross_library,$(1))
	@mkdir -p $$(@D)
	@$$(SIZE_CC_$(1)) $$(FIRMWARE_FLAGS) -Wl,--undefined=use_$$* $$^ -o $$@
endef
$(foreach cpu,$(SIZE_CPUS) cortex-m0plus,$(eval $(call size_rules,$(cpu))))

# All of the library's code, to be read and never run. The tables would not fit.
$(SIZE)/%/library.elf: bench/size/empty.c $(call cross_library,%)
	@mkdir -p $(@D)
	@$(SIZE_CC_$*) $< $(CORE_SOURCES:%.c=$(CROSS)/$*/obj/%.o) \
	    -Wl,--emit-relocs,--unresolved-symbols=ignore-all -o $@

# Without tail calls, so that the tracer sees each call into the library.
$(SIZE)/atmega2560/exercise.elf: bench/size/exercise.c bench/size/features.c \
        $(SIZE)/exercise_font.c $(call cross_library,atmega2560) bench/size/features.h
	@mkdir -p $(@D)
	@$(SIZE_CC_atmega2560) $(FIRMWARE_FLAGS) -fno-optimize-sibling-calls -Wl,--emit-relocs \
	    $(filter-out %.h,$^) -o $@

$(SIZE)/trace_avr: bench/size/trace_avr.c bench/run_avr.c
	@mkdir -p $(@D)
	@$(CC) -O2 $(WARNINGS) $(SIMAVR_CFLAGS) $^ $(SIMAVR_LIBS) -o $@
