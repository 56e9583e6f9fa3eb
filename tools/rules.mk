# Each folder with a main.c is a program. The rest goes into one archive that tests link too.

TOOL_MAINS := $(wildcard tools/*/main.c)
TOOL_SOURCES := $(filter-out $(TOOL_MAINS),$(wildcard tools/*/*.c tools/*/*/*.c))
TOOLS := $(TOOL_MAINS:tools/%/main.c=$(BUILD)/bin/%)
TOOL_LIBRARY := $(BUILD)/obj/libtools.a
HOST_LIBRARIES := $(TOOL_LIBRARY) $(SIM_LIBRARY) $(CORE_LIBRARY)

all: $(TOOLS)

$(TOOL_LIBRARY): $(call objects,$(TOOL_SOURCES))

$(BUILD)/bin/%: $(BUILD)/obj/tools/%/main.o $(HOST_LIBRARIES)
	@mkdir -p $(@D)
	$(call step,LINK,$@)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(STB_LIBS) -o $@
