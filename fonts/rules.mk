# The font tables are committed, so that only these targets need the source fonts.

X11_FONTS ?= /usr/share/fonts/X11
FONT_DIR ?= fonts
FONT_WORK := $(BUILD)/font-sources
FONT_GENERATOR := $(BUILD)/generators/font2gdram

CJK12_PACKAGE := @fontsource/fusion-pixel-12px-monospaced-sc@5.3.0
CJK12_MEMBER := package/files/fusion-pixel-12px-monospaced-sc-latin-400-normal.woff2
CJK12_SHA256 := f575880b7c6206305d2fea94e323661aed1a119caa0528f7305a7c3f317aad2e
NOTO_CJK ?= /usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc

SANS_SIZES := 8 10 12 14 18 24
SANS_FONTS := $(foreach size,$(SANS_SIZES),sans$(size) sans$(size)_bold)
LATIN_FONTS := 4x6 5x7 6x10 8x16 16x32 $(SANS_FONTS)
CHINESE_FONTS := cjk12 gb12 gb16 gb24 big5_16
BUNDLED_FONTS := $(LATIN_FONTS) $(LATIN_FONTS:%=%_ascii) $(CHINESE_FONTS)

# For each font: its sources, the first that has a character winning, its characters, and its line
# where that is not the sources'.
PUNCTUATION := 2013-2014,2018-2019,201C-201D,2022,2026,20AC
ROMANIAN := 218-21B
SMALL_FONT := --set latin1,latin-ext-a,cyrillic \
              --range $(ROMANIAN),2BC,3A9,3BC,2116,2126,2190-2193,$(PUNCTUATION)
SANS_FONT := --set latin1 --range 100-17E,$(ROMANIAN),3BC,$(PUNCTUATION)

FONT_FROM_4x6 := 4x6.bdf
FONT_WITH_4x6 := $(SMALL_FONT)
FONT_FROM_5x7 := 5x7.bdf
FONT_WITH_5x7 := $(SMALL_FONT)
FONT_FROM_6x10 := 6x10.bdf
FONT_WITH_6x10 := $(SMALL_FONT)
FONT_FROM_8x16 := 8x16.bdf
FONT_WITH_8x16 := --set latin1 --range 3BC
FONT_FROM_16x32 := spleen-16x32.bdf
FONT_WITH_16x32 := --set ascii --range A0,A3,A5,B0-B3,B5,D7,3BC,20AC
FONT_FROM_cjk12 := cjk12.ttf
# The source lacks 77 of the symbols, mostly those of mathematics and the small forms.
FONT_WITH_cjk12 := --set ascii,gb2312-symbols,gb2312-level1,big5-symbols,big5-level1 --range A0 \
                   --allow-missing
# What it lacks of GB2312, 29 symbols and 327 rare hanzi, is drawn from outlines.
FONT_FROM_gb12 := cjk12.ttf noto12.stgf
FONT_WITH_gb12 := --set ascii,gb2312 --range A0
FONT_FROM_gb16 := gb16fs.bdf 8x16.bdf
FONT_WITH_gb16 := --set ascii,gb2312 --range A0
FONT_FROM_gb24 := gb24st.bdf 12x24.bdf
FONT_WITH_gb24 := --set ascii,gb2312 --range A0
FONT_FROM_big5_16 := taipei16.bdf 8x16.bdf
FONT_WITH_big5_16 := --set ascii,big5 --range A0

# Takes the size, its spelling in the source's name, and the ascent that holds Latin-1's accents.
define sans_pair
FONT_FROM_sans$(1) := helvR$(2).bdf
FONT_FROM_sans$(1)_bold := helvB$(2).bdf
FONT_WITH_sans$(1) := $(SANS_FONT)
FONT_WITH_sans$(1)_bold := $(SANS_FONT)
FONT_LINE_sans$(1) := --ascent $(3)
FONT_LINE_sans$(1)_bold := --ascent $(3)
endef
$(eval $(call sans_pair,8,08,9))
$(eval $(call sans_pair,10,10,11))
$(eval $(call sans_pair,12,12,12))
$(eval $(call sans_pair,14,14,14))
$(eval $(call sans_pair,18,18,18))
$(eval $(call sans_pair,24,24,24))

define ascii_twin
FONT_FROM_$(1)_ascii := $(FONT_FROM_$(1))
FONT_WITH_$(1)_ascii := --set ascii
FONT_LINE_$(1)_ascii := $(FONT_LINE_$(1))
endef
$(foreach font,$(LATIN_FONTS),$(eval $(call ascii_twin,$(font))))

font_sources = $(addprefix $(FONT_WORK)/,$(foreach font,$(1),$(FONT_FROM_$(font))))

.PHONY: fonts font-tables check-fonts check-u8g2-sources font-specimens

# The generator links the character tables, so those come first.
fonts: charsets ## rebuild the bundled fonts from their sources
	@$(MAKE) --no-print-directory font-tables

define font_command
@$(FONT_GENERATOR) --quiet $(addprefix --font ,$(call font_sources,$(1))) $(FONT_WITH_$(1)) \
    $(FONT_LINE_$(1)) --name st7920_font_$(1) --no-header -o $(FONT_DIR)/font_$(1).c

endef

font-tables: $(FONT_GENERATOR) $(call font_sources,$(BUNDLED_FONTS))
	$(foreach font,$(BUNDLED_FONTS),$(call font_command,$(font)))

$(BUILD)/obj/libwithoutfonts.a: $(call objects,$(CORE_SOURCES) $(wildcard fonts/charset_*.c))

$(FONT_GENERATOR): tools/common/bundled_fonts.c $(BUILD)/obj/tools/font2gdram/main.o \
                   $(TOOL_LIBRARY) $(BUILD)/obj/libwithoutfonts.a
	@mkdir -p $(@D)
	$(CC) $(HOST_FLAGS) -DWITHOUT_BUNDLED_FONTS $(CFLAGS) $(LDFLAGS) $^ $(STB_LIBS) -o $@

$(FONT_WORK)/%.bdf:
	@mkdir -p $(@D)
	pcf2bdf -o $@ $(or $(wildcard $(X11_FONTS)/misc/$*.pcf.gz $(X11_FONTS)/75dpi/$*.pcf.gz), \
	    $(error no $*.pcf.gz in $(X11_FONTS); docs/fonts.md lists the packages))

$(FONT_WORK)/cjk12.ttf:
	@mkdir -p $(@D)
	cd $(@D) && tar -xzOf "$$(npm pack --silent $(CJK12_PACKAGE))" $(CJK12_MEMBER) > cjk12.woff2
	echo '$(CJK12_SHA256)  $(@D)/cjk12.woff2' | sha256sum --check --quiet
	woff2_decompress $(@D)/cjk12.woff2

# Face 2 is Simplified Chinese. Its hanzi sit a row higher than the pixel font's.
$(FONT_WORK)/noto12.stgf: $(FONT_GENERATOR)
	@mkdir -p $(@D)
	$(FONT_GENERATOR) --quiet --font $(NOTO_CJK) --face 2 --size 12 --threshold 140 --shift 1 \
	    --no-kerning --set gb2312-level2 --range 2C7,2C9,2208,220F,2211,221A,221D-221E,2220,2227-222B,222E \
	    --range 2234-2237,223D,2248,224C,2260-2261,2264-2265,226E-226F,22A5 -o $@

FONT_CHECK := $(BUILD)/tests/font-sources

check-fonts: $(FONT_CHECK) $(BUILD)/bin/font2gdram ## compare the bundled fonts with their sources
	@rm -rf $(FONT_WORK)/rebuilt && mkdir -p $(FONT_WORK)/rebuilt
	@$(MAKE) --no-print-directory fonts CHARSET_DIR=$(FONT_WORK)/rebuilt FONT_DIR=$(FONT_WORK)/rebuilt
	@for table in $(notdir $(FONT_SOURCES)); do \
	    cmp fonts/$$table $(FONT_WORK)/rebuilt/$$table || exit 1; \
	done
	$(FONT_CHECK) $(TEST_ARGS)

$(BUILD)/obj/tests/fonts/sources/%.o: CPPFLAGS += $(shell $(PKG_CONFIG) --cflags freetype2) \
    -DX11_FONTS='"$(X11_FONTS)"' -DFONT_WORK='"$(FONT_WORK)"'

$(FONT_CHECK): $(call objects,tests/fonts/sources/check_sources.c tests/font2gdram/tiny_truetype.c) \
               $(BUILD)/obj/libtestsupport.a $(HOST_LIBRARIES)
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(shell $(PKG_CONFIG) --libs criterion freetype2) $(STB_LIBS) -o $@

# Each real u8g2 font must convert, and the one that shares a source with ours must equal it.
conformance-extra: check-u8g2-sources
check-u8g2-sources: $(BUILD)/bin/font2gdram
	@mkdir -p $(FONT_WORK)
	@for font in $(REFERENCE)/u8g2/fonts/*.bin; do \
	    $< --quiet --font $$font -o $(FONT_WORK)/u8g2.stgf || exit 1; \
	done
	$< --quiet --font $(REFERENCE)/u8g2/fonts/u8g2_font_6x10_tf.bin -s latin1 -o $(FONT_WORK)/u8g2.stgf
	$< --quiet --font 6x10 -s latin1 -f bin | cmp - $(FONT_WORK)/u8g2.stgf

# The pictures in docs/fonts.md.
SPECIMEN_4x6 := The quick brown fox: 25.4 °C, 470 µF, 10 kΩ. Größe, Температура
SPECIMEN_5x7 := Quick fox: 25.4 °C, 10 kΩ. Größe, Температура
SPECIMEN_6x10 := Fox: 25.4 °C, 10 kΩ. Größe, Температура
SPECIMEN_8x16 := Fox: 25.4 °C, 470 µF. Größe
SPECIMEN_16x32 := -25.4 °C 470 µF
SPECIMEN_sans10 := The quick brown fox: 25.4 °C, 470 µF. Größe
SPECIMEN_sans10_bold := The quick brown fox: 25.4 °C. Prędkość
SPECIMEN_sans14 := Quick fox: 25.4 °C. Prędkość
SPECIMEN_sans24_bold := Fan 25.4 °C
SPECIMEN_gb12 := Fan 25℃ 温度设定，锂电池阈值。
SPECIMEN_gb24 := 25℃ 温度设定
SPECIMEN_cjk12 := Fan 25℃ 温度设定，打印完成。溫度設定
SPECIMEN_gb16 := Fan 25℃ 温度设定，打印完成。
SPECIMEN_big5_16 := Fan 25℃ 溫度設定，列印完成。
SPECIMEN_japanese := Fan 25°C 温度を設定しました。
SPECIMEN_korean := Fan 25°C 온도를 설정했습니다.
SPECIMENS := 4x6 5x7 6x10 8x16 16x32 sans10 sans10_bold sans14 sans24_bold $(CHINESE_FONTS)

define specimen_command
$(BUILD)/bin/text2gdram --strict --panel 256x32 --crop --font $(2) --text '$(SPECIMEN_$(1))' \
    -o docs/images/font-$(1).png

endef

font-specimens: $(TOOLS) $(FONT_WORK)/shnmk16.bdf $(FONT_WORK)/gulim16.bdf
	$(BUILD)/bin/font2gdram --font 8x16 --font $(FONT_WORK)/shnmk16.bdf -o $(FONT_WORK)/ja.stgf
	$(BUILD)/bin/font2gdram --font 8x16 --font $(FONT_WORK)/gulim16.bdf -o $(FONT_WORK)/ko.stgf
	$(foreach font,$(SPECIMENS),$(call specimen_command,$(font),$(font)))
	$(call specimen_command,japanese,$(FONT_WORK)/ja.stgf)
	$(call specimen_command,korean,$(FONT_WORK)/ko.stgf)
