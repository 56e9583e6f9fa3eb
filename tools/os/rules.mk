# The tools for other systems, each built by a make of its own in $(BUILD)/SYSTEM.

WINDOWS_TARGET ?= x86_64-w64-mingw32
ENCODING_TABLES ?= $(BUILD)/generated/encoding_tables.c
STB_HEADERS = $(or $(STB_INCLUDE),$(shell $(PKG_CONFIG) --variable=includedir stb))

# $(call make_for,SYSTEM) starts such a make. Its target must depend on ENCODING_TABLES.
make_for = $(MAKE) SYSTEM=$(1) BUILD=$(BUILD)/$(1) STB_INCLUDE='$(STB_HEADERS)' CFLAGS=-O2 \
           ENCODING_TABLES=$(ENCODING_TABLES)

# The stack is as large as on Linux.
WINDOWS_MAKE = $(call make_for,windows) CC=$(WINDOWS_TARGET)-gcc AR=$(WINDOWS_TARGET)-ar \
    LDFLAGS='-municode -static -s -Wl,--gc-sections,--stack,8388608,--no-insert-timestamp'

.PHONY: windows

windows: $(ENCODING_TABLES) ## the tools for Windows, in build/windows/bin (needs setup-windows)
	+$(WINDOWS_MAKE) all

ENCODING_TABLES_OBJECT := $(BUILD)/obj/generated/encoding_tables.o

$(ENCODING_TABLES_OBJECT): $(ENCODING_TABLES) tools/os/tables/tables.h
	mkdir -p $(@D)
	$(call minor_step,CC,$<)
	$(CC) -Itools $(CFLAGS) -c $< -o $@

ifeq ($(SYSTEM),posix)
$(BUILD)/generators/encoding_tables: $(call objects,tools/os/tables/generate.c tools/os/decode_code.c \
                                                    tools/os/posix/decoder.c)
	mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(STB_LIBS) -o $@

$(ENCODING_TABLES): $(BUILD)/generators/encoding_tables
	mkdir -p $(@D)
	$(call step,ICONV,$@)
	$< >$@
else
$(TOOL_LIBRARY): $(ENCODING_TABLES_OBJECT)
endif

$(BUILD)/tidy/tools/os/windows/%: TIDY_FLAGS = --target=$(WINDOWS_TARGET) $(HOST_FLAGS) $(OS_FLAGS_windows)
$(BUILD)/tidy/tools/os/wasi/%: TIDY_FLAGS = $(WASI_FLAGS) $(HOST_FLAGS)
