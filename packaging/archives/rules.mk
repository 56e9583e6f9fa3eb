# Installing, and the archives of a release.

PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
MANDIR ?= $(PREFIX)/share/man
DOCDIR ?= $(PREFIX)/share/doc/libst7920gfx

MAN_PAGES := $(TOOLS:$(BUILD)/bin/%=$(BUILD)/man/%.1)
TOP_HEADERS := $(wildcard include/*.h)
PART_HEADERS := $(wildcard include/st7920gfx/*.h)
LICENCES := LICENSE $(wildcard fonts/licenses/*)
PC_NAMES := st7920gfx.pc st7920sim.pc

# $(call each_installed,action) calls the action with a mode, a folder and its files.
define each_installed
$(call $(1),755,$(BINDIR),$(TOOLS))
$(call $(1),644,$(LIBDIR),$(CORE_LIBRARY) $(SIM_LIBRARY))
$(call $(1),644,$(INCLUDEDIR),$(TOP_HEADERS))
$(call $(1),644,$(INCLUDEDIR)/st7920gfx,$(PART_HEADERS))
$(call $(1),644,$(MANDIR)/man1,$(MAN_PAGES))
$(call $(1),644,$(DOCDIR),$(LICENCES))
endef
install_files = install -d '$(DESTDIR)$(2)' && install -m $(1) $(3) '$(DESTDIR)$(2)'
remove_files = rm -f $(foreach file,$(notdir $(3)),'$(DESTDIR)$(2)/$(file)')

PC_DIR = $(DESTDIR)$(LIBDIR)/pkgconfig
# Through ${prefix}, so that pkg-config can relocate the package.
FILL_IN = sed -e 's|@INCLUDEDIR@|$(INCLUDEDIR)|; s|@LIBDIR@|$(LIBDIR)|' \
              -e 's|dir=$(PREFIX)/|dir=$${prefix}/|; s|@PREFIX@|$(PREFIX)|' \
              -e '/^[a-z]*=/s| |\\ |g; s|@VERSION@|$(VERSION)|'

.PHONY: install uninstall dist

$(BUILD)/man/%.1: $(BUILD)/bin/% packaging/archives/help_to_man.awk
	@mkdir -p $(@D)
	$< --help >$@.txt
	awk -v version=$(VERSION) -f packaging/archives/help_to_man.awk $@.txt >$@

install: all $(MAN_PAGES) ## libraries, headers, tools and man pages, under DESTDIR and PREFIX
	$(call each_installed,install_files)
	install -d '$(PC_DIR)'
	for name in $(PC_NAMES); do \
	    $(FILL_IN) pkgconfig/$$name.in >'$(PC_DIR)'/$$name && chmod 644 '$(PC_DIR)'/$$name || exit; \
	done

uninstall: ## remove what install put there
	$(call each_installed,remove_files)
	$(call remove_files,,$(LIBDIR)/pkgconfig,$(PC_NAMES))
	rmdir '$(DESTDIR)$(INCLUDEDIR)/st7920gfx' '$(DESTDIR)$(DOCDIR)' 2>/dev/null || true

DIST_NAME := libst7920gfx-$(VERSION)
SOURCE_ARCHIVE := $(BUILD)/dist/$(DIST_NAME).tar.gz
ARDUINO_ARCHIVE := $(BUILD)/dist/st7920gfx-arduino-$(VERSION).zip

# They hold so much of the tree that they are made afresh each time.
.PHONY: $(SOURCE_ARCHIVE) $(ARDUINO_ARCHIVE)

dist: $(SOURCE_ARCHIVE) $(ARDUINO_ARCHIVE) ## the source tarball and the Arduino library

$(SOURCE_ARCHIVE):
	sh packaging/archives/pack_source.sh $(VERSION) $@

$(ARDUINO_ARCHIVE): $(BUILD)/bin/font2gdram
	sh packaging/archives/pack_arduino.sh $(VERSION) $@ $<
