# Installing, and the archives of a release.

PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
MANDIR ?= $(PREFIX)/share/man
DATADIR ?= $(PREFIX)/share/st7920gfx
DOCDIR ?= $(PREFIX)/share/doc/libst7920gfx

MAN_PAGES := $(TOOLS:$(BUILD)/bin/%=$(BUILD)/man/%.1)
TOP_HEADERS := $(wildcard include/*.h)
PART_HEADERS := $(wildcard include/st7920gfx/*.h)
LICENCES := LICENSE $(wildcard fonts/licenses/*)
# Of the packages that the web page and the Windows programs link.
debian_licences = $(wildcard $(1:%=/usr/share/doc/%/copyright))
PC_NAMES := st7920gfx.pc st7920sim.pc

# $(call each_installed,action) calls the action with a mode, a folder and its files.
define each_installed
$(call $(1),755,$(BINDIR),$(TOOLS))
$(call $(1),644,$(LIBDIR),$(CORE_LIBRARY) $(SIM_LIBRARY))
$(call $(1),644,$(INCLUDEDIR),$(TOP_HEADERS))
$(call $(1),644,$(INCLUDEDIR)/st7920gfx,$(PART_HEADERS))
$(call $(1),644,$(MANDIR)/man1,$(MAN_PAGES))
$(call $(1),644,$(DATADIR)/avr,$(wildcard ports/avr/*.[ch]))
$(call $(1),644,$(DOCDIR),$(LICENCES))
endef
install_files = install -d '$(DESTDIR)$(2)' && install -m $(1) $(3) '$(DESTDIR)$(2)'
remove_files = rm -f $(foreach file,$(notdir $(3)),'$(DESTDIR)$(2)/$(file)')

PC_DIR = $(DESTDIR)$(LIBDIR)/pkgconfig
comma := ,
# Through ${prefix}, so that pkg-config can relocate the package. Where stb is only headers, the
# simulator holds what it needs of it.
FILL_IN = sed -e 's|@INCLUDEDIR@|$(INCLUDEDIR)|; s|@LIBDIR@|$(LIBDIR)|' \
              -e 's|dir=$(PREFIX)/|dir=$${prefix}/|; s|@PREFIX@|$(PREFIX)|' \
              -e '/^[a-z]*=/s| |\\ |g; s|@VERSION@|$(VERSION)|' \
              $(if $(STB_INCLUDE),-e '/^Requires:/s/$(comma) stb//')

.PHONY: install uninstall dist

$(BUILD)/man/%.1: $(BUILD)/bin/% packaging/archives/help_to_man.awk
	@mkdir -p $(@D)
	$< --help >$@.txt
	awk -v version=$(VERSION) -f packaging/archives/help_to_man.awk $@.txt >$@

install: all $(MAN_PAGES) ## libraries, headers, tools and man pages, under DESTDIR and PREFIX
	$(call step,INSTALL,$(DESTDIR)$(PREFIX))
	$(call each_installed,install_files)
	install -d '$(PC_DIR)'
	for name in $(PC_NAMES); do \
	    $(FILL_IN) pkgconfig/$$name.in >'$(PC_DIR)'/$$name && chmod 644 '$(PC_DIR)'/$$name || exit; \
	done

uninstall: ## remove what install put there
	$(call each_installed,remove_files)
	$(call remove_files,,$(LIBDIR)/pkgconfig,$(PC_NAMES))
	rmdir '$(DESTDIR)$(INCLUDEDIR)/st7920gfx' '$(DESTDIR)$(DOCDIR)' \
	    '$(DESTDIR)$(DATADIR)/avr' '$(DESTDIR)$(DATADIR)' 2>/dev/null || true

DIST_NAME := libst7920gfx-$(VERSION)
SOURCE_ARCHIVE := $(BUILD)/dist/$(DIST_NAME).tar.gz
ARDUINO_ARCHIVE := $(BUILD)/dist/st7920gfx-arduino-$(VERSION).zip
WEB_RELEASE := $(BUILD)/dist/st7920gfx-web-$(VERSION).html
WINDOWS_ARCHIVE := $(BUILD)/dist/st7920gfx-windows-$(VERSION).zip

# They hold so much of the tree that they are made afresh each time.
.PHONY: $(SOURCE_ARCHIVE) $(ARDUINO_ARCHIVE) $(WEB_RELEASE) $(WINDOWS_ARCHIVE)

dist: $(SOURCE_ARCHIVE) $(ARDUINO_ARCHIVE) ## the source tarball, the Arduino library, and web and windows if built

# These two need other compilers, so they are packed only for those who have built them.
dist: $(if $(wildcard $(BUILD)/web/index.html)$(filter web,$(MAKECMDGOALS)),$(WEB_RELEASE))
dist: $(if $(wildcard $(BUILD)/windows/bin/*.exe)$(filter windows,$(MAKECMDGOALS)),$(WINDOWS_ARCHIVE))

$(WEB_RELEASE): web
	mkdir -p $(@D)
	$(call step,PACK,$@)
	cp $(WEB_PAGE) $@

$(WINDOWS_ARCHIVE): windows
	$(call step,PACK,$@)
	sh packaging/archives/pack_windows.sh $(BUILD)/windows/bin $@ $(LICENCES) \
	    $(call debian_licences,libstb-dev mingw-w64-common)

$(SOURCE_ARCHIVE):
	$(call step,PACK,$@)
	sh packaging/archives/pack_source.sh $(VERSION) $@

$(ARDUINO_ARCHIVE): $(BUILD)/bin/font2gdram
	$(call step,PACK,$@)
	sh packaging/archives/pack_arduino.sh $(VERSION) $@ $<
