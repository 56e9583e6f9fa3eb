# The same tour of the core on this machine and on others. It needs `make setup-dev`.

TOUR := $(BUILD)/other_cpus
TOUR_DATA := $(TOUR)/kerned_font.c $(TOUR)/film.c
TOUR_TABLES := $(wildcard fonts/charset_*.c) $(patsubst %,fonts/font_%.c,6x10 6x10_ascii cjk12 gb16)
TOUR_SOURCES := tests/other_cpus/tour.c $(TOUR_DATA) $(TOUR_TABLES)
TOUR_INPUTS := $(TOUR_SOURCES) $(CORE_SOURCES) $(wildcard lib/*/*.h include/*/*.h tests/other_cpus/*)
TOUR_FLAGS = $(CORE_FLAGS) $(WARNINGS) -Werror -Wl,--gc-sections
WATCH_LOADS := -DESP8266 -O1 -g1 -fno-builtin -fsanitize=kernel-address --param asan-globals=1 \
               --param asan-instrumentation-with-call-threshold=0 --param asan-instrument-writes=0

.PHONY: check-big-endian check-esp8266

check-big-endian: $(TOUR)/host.txt $(TOUR)/powerpc ## the core gives the same bytes on PowerPC, under qemu
	qemu-ppc $(TOUR)/powerpc | diff $< -
	echo 'PowerPC draws and sends the same bytes as this machine.'

check-esp8266: $(TOUR)/host.txt $(TOUR)/esp8266 $(TOUR)/watched ## the ESP8266 keeps tables in flash, and reads them by words
	qemu-xtensa -cpu lx106 $(TOUR)/esp8266 | diff $< -
	$(TOUR)/watched >$(TOUR)/watched.txt
	diff $< $(TOUR)/watched.txt
	echo 'The ESP8266 draws and sends the same bytes, and reads flash by aligned words only.'

$(TOUR)/kerned_font.c: | $(BUILD)/bin/font2gdram
	mkdir -p $(@D)
	$(BUILD)/bin/font2gdram -q --font /usr/share/fonts/truetype/dejavu/DejaVuSans.ttf --size 12 \
	    --set latin1 -o $@

$(TOUR)/film.c: tests/animation/samples/version1.pbm | $(BUILD)/bin/bmp2gdram
	mkdir -p $(@D)
	$(BUILD)/bin/bmp2gdram -q --scroll $< -o $@

$(TOUR)/host.txt: $(TOUR_INPUTS) $(CORE_LIBRARY)
	$(CC) $(TOUR_FLAGS) $(CFLAGS) tests/other_cpus/hosted.c tests/other_cpus/tour.c $(TOUR_DATA) \
	    $(CORE_LIBRARY) -o $(TOUR)/host
	$(TOUR)/host >$@

$(TOUR)/powerpc: $(TOUR_INPUTS)
	$(call step,CC,$@)
	powerpc-linux-gnu-gcc $(TOUR_FLAGS) -O2 -static tests/other_cpus/hosted.c $(TOUR_SOURCES) \
	    $(CORE_SOURCES) -o $@

$(TOUR)/esp8266: $(TOUR_INPUTS)
	$(call step,CC,$@)
	xtensa-lx106-elf-gcc $(TOUR_FLAGS) -Os -mlongcalls -mtext-section-literals -nostartfiles \
	    -T tests/other_cpus/esp8266.ld tests/other_cpus/esp8266.c $(TOUR_SOURCES) $(CORE_SOURCES) -o $@

$(TOUR)/watched: $(TOUR_INPUTS)
	$(call step,CC,$@)
	gcc -c tests/other_cpus/watch_flash.c -o $@.o
	gcc $(TOUR_FLAGS) $(WATCH_LOADS) -no-pie -Wl,-T,tests/other_cpus/watch_flash.ld \
	    -Wl,--wrap=memcpy,--wrap=memmove,--wrap=memcmp $@.o tests/other_cpus/hosted.c \
	    $(TOUR_SOURCES) $(CORE_SOURCES) -o $@
