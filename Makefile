# `make help` lists the targets. Each folder keeps its own rules in rules.mk.

BUILD ?= build
CFLAGS ?= -O2
PKG_CONFIG ?= pkg-config

# One goal is built on every core, unless -j says otherwise. Several goals, as in `make clean all`,
# may rely on their order; the set-up sees to its own.
ifeq ($(MAKELEVEL)$(filter -j%,$(MAKEFLAGS) $(shell echo "$$MAKEFLAGS"))$(word 2,$(filter-out setup%,$(MAKECMDGOALS))),0)
MAKEFLAGS += -j$(shell nproc 2>/dev/null || getconf _NPROCESSORS_ONLN 2>/dev/null || echo 1)
endif
MAKEFLAGS += --no-print-directory --no-builtin-rules

# V=1 shows the commands. Otherwise a recipe names its step with the line $(call step,LINK,$@).
# A minor_step shows only on a terminal, and the next line takes its place.
ifneq ($(V),1)
.SILENT:
ifeq ($(findstring s,$(filter-out --%,$(firstword -$(MAKEFLAGS)))),)
step = printf '$(if $(MAKE_TERMOUT),\033[K)  %-7s %s\n' '$(1)' '$(2)'
minor_step = $(if $(MAKE_TERMOUT),printf '\033[K  %-7s %.60s\r' '$(1)' '$(2)')
endif
endif

VERSION := $(shell sed -n 's/^.define ST7920_VERSION_[A-Z]* \([0-9]*\)$$/\1/p' \
                   include/st7920gfx/version.h | paste -sd. -)

WARNINGS := -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wstrict-prototypes \
            -Wmissing-prototypes -Wvla
# Sections let the linker drop each function and table that a program does not use.
CORE_FLAGS := -std=c99 -Iinclude -ffunction-sections -fdata-sections
# $(call once,NAME,value) is the value, worked out when NAME is first used and then kept.
once = $(eval $(1) := $(2))$($(1))
# Where stb is only headers, STB_INCLUDE is their folder, and we compile them.
STB_FOLDERS := $(foreach root,/usr /usr/local /opt/homebrew /opt/local,$(root)/include/stb $(root)/include)
STB_FOUND := $(patsubst %/,%,$(dir $(firstword $(wildcard $(STB_FOLDERS:%=%/stb_truetype.h)))))
STB_INCLUDE := $(if $(shell $(PKG_CONFIG) --libs stb 2>/dev/null),,$(STB_FOUND))
ifeq ($(STB_INCLUDE),)
# Asked for only when a host program is built, which is after `make setup`.
STB_CFLAGS = $(call once,STB_CFLAGS,$(patsubst -I%,-isystem %,$(shell $(PKG_CONFIG) --cflags stb)))
STB_LIBS = $(shell $(PKG_CONFIG) --libs stb) -lm
else
STB_CFLAGS := -idirafter '$(STB_INCLUDE)'
STB_LIBS := -lm
endif
HOST_FLAGS = -std=c11 -D_XOPEN_SOURCE=700 -Iinclude -Itools $(STB_CFLAGS) $(OS_FLAGS_$(SYSTEM))

SIM_SOURCES := $(wildcard lib/sim/*.c)
CORE_SOURCES := $(filter-out $(SIM_SOURCES),$(wildcard lib/*.c lib/*/*.c))
FONT_SOURCES := $(wildcard fonts/*.c)
CORE_LIBRARY := $(BUILD)/lib/libst7920gfx.a
SIM_LIBRARY := $(BUILD)/lib/libst7920sim.a

objects = $(patsubst %.c,$(BUILD)/obj/%.o,$(1))

.PHONY: all core clean help
.DELETE_ON_ERROR:
.SECONDARY:

all: $(CORE_LIBRARY) $(SIM_LIBRARY) ## both libraries and the tools
core: $(CORE_LIBRARY) ## libst7920gfx.a alone, from CC, AR and CFLAGS

SOURCE_FLAGS = $(HOST_FLAGS) $(WARNINGS)
$(call objects,$(CORE_SOURCES) $(FONT_SOURCES)): SOURCE_FLAGS = $(CORE_FLAGS) $(WARNINGS)

$(BUILD)/obj/%.o: %.c
	@mkdir -p $(@D)
	$(call minor_step,CC,$<)
	$(CC) $(SOURCE_FLAGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c $< -o $@

$(CORE_LIBRARY): $(call objects,$(CORE_SOURCES) $(FONT_SOURCES))
$(SIM_LIBRARY): $(call objects,$(SIM_SOURCES))

$(BUILD)/%.a:
	@mkdir -p $(@D)
	@rm -f $@
	$(call step,AR,$@)
	$(AR) rcs $@ $^

clean: ## remove everything that was built
	rm -rf $(BUILD)

help: ## this list
	@sed -n 's/^\([a-z-]*\):.*## \(.*\)/\1\t\2/p' $(filter-out %.d,$(MAKEFILE_LIST)) | expand -t 16

include tools/rules.mk tests/rules.mk
include $(filter-out tools/rules.mk tests/rules.mk,$(wildcard */rules.mk) $(wildcard */*/rules.mk))
-include $(wildcard $(BUILD)/obj/*/*.d $(BUILD)/obj/*/*/*.d $(BUILD)/obj/*/*/*/*.d)
