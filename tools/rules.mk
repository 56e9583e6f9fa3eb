# Each folder with a main.c is a program. The rest goes into one archive that tests link too.

# What the programs are built for: posix, windows or wasi. Each takes its own part of tools/os.
SYSTEM := posix
OS_SOURCES_posix := $(wildcard tools/os/posix/*.c)
OS_SOURCES_windows := $(wildcard tools/os/windows/*.c) tools/os/tables/decoder.c
OS_SOURCES_wasi := $(wildcard tools/os/wasi/*.c) tools/os/tables/decoder.c \
                   tools/os/posix/buffer.c tools/os/posix/files.c
OS_FLAGS_windows := -D__USE_MINGW_ANSI_STDIO=1 -D_FILE_OFFSET_BITS=64
EXE := $(if $(filter windows,$(SYSTEM)),.exe)

TOOL_MAINS := $(wildcard tools/*/main.c)
TOOL_SOURCES := $(filter-out $(TOOL_MAINS) tools/os/% tools/web/%,$(wildcard tools/*/*.c tools/*/*/*.c)) \
                $(wildcard tools/os/*.c) $(OS_SOURCES_$(SYSTEM))
TOOLS := $(TOOL_MAINS:tools/%/main.c=$(BUILD)/bin/%$(EXE))
TOOL_LIBRARY := $(BUILD)/obj/libtools.a
HOST_LIBRARIES := $(TOOL_LIBRARY) $(SIM_LIBRARY) $(CORE_LIBRARY)

all: $(TOOLS)

$(TOOL_LIBRARY): $(call objects,$(TOOL_SOURCES))

ifneq ($(STB_INCLUDE),)
$(TOOL_LIBRARY): $(call objects,$(wildcard tools/os/stb/*.c))
$(SIM_LIBRARY): $(call objects,tools/os/stb/image_write.c)
endif

# There, iconv is not part of the C library.
ifeq ($(SYSTEM) $(shell uname),posix Darwin)
STB_LIBS += -liconv
endif

$(BUILD)/bin/%$(EXE): $(BUILD)/obj/tools/%/main.o $(HOST_LIBRARIES)
	@mkdir -p $(@D)
	$(call step,LINK,$@)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(STB_LIBS) -o $@
