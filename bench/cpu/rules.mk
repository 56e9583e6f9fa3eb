CPU_BENCH := $(BUILD)/bench/cpu
CPU_HARNESS := bench/cpu/main.c bench/cpu/probe.c
CPU_WORKLOADS := $(CPU_HARNESS) bench/cpu/drawing.c
CPU_TARGETS := x86-64 atmega2560 cortex-m0plus

.PHONY: bench-cpu
bench-cpu: $(CPU_TARGETS:%=$(CPU_BENCH)/%.txt) ## twelve drawing calls on three CPUs, beside three libraries
	@python3 -B bench/cpu/report.py $(BUILD)/bench/cpu.tsv $^

$(CPU_BENCH):
	@mkdir -p $@

$(CPU_BENCH)/workloads-host: $(CPU_WORKLOADS) $(call cross_library,x86-64) | $(CPU_BENCH)
	$(CC) $(FIRMWARE_FLAGS) $(WARNINGS) -O2 $^ -o $@

$(CPU_BENCH)/workloads-avr.elf: $(CPU_WORKLOADS) $(CROSS)/gb16_level1.c \
                                $(call cross_library,atmega2560) | $(CPU_BENCH)
	$(AVR_CC) $(FIRMWARE_FLAGS) -Os -mmcu=atmega2560 $^ -o $@

$(CPU_BENCH)/workloads-arm.bin: $(CPU_WORKLOADS) $(call cross_library,cortex-m0plus) | $(CPU_BENCH)
	$(ARM_CC) $(FIRMWARE_FLAGS) $(ARM_FLAGS) -nostartfiles -T bench/cpu/flat.ld $^ -o $(@:.bin=.elf)
	arm-none-eabi-objcopy -O binary $(@:.bin=.elf) $@

$(CPU_BENCH)/count_avr: bench/cpu/count_avr.c bench/run_avr.c | $(CPU_BENCH)
	$(CC) -O2 $(WARNINGS) $(SIMAVR_CFLAGS) $^ $(SIMAVR_LIBS) -o $@

$(CPU_BENCH)/count_arm: bench/cpu/count_arm.c | $(CPU_BENCH)
	$(CC) -O2 $(WARNINGS) $< $(shell $(PKG_CONFIG) --cflags --libs unicorn) -o $@

$(CPU_BENCH)/x86-64.txt: $(CPU_BENCH)/workloads-host
	sh bench/cpu/count_host.sh $< >$@

$(CPU_BENCH)/atmega2560.txt: $(CPU_BENCH)/count_avr $(CPU_BENCH)/workloads-avr.elf
	$^ >$@

$(CPU_BENCH)/cortex-m0plus.txt: $(CPU_BENCH)/count_arm $(CPU_BENCH)/workloads-arm.bin
	$^ >$@
