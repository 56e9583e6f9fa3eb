# The character tables are committed, so that only this target needs the host's iconv.

CHARSET_TABLES := gb2312_to_unicode gb2312_from_unicode big5_to_unicode big5_from_unicode
CHARSET_GENERATOR := $(BUILD)/generators/charsets
CHARSET_DIR ?= fonts

.PHONY: charsets

charsets: $(CHARSET_GENERATOR) ## rebuild the GB2312 and BIG5 conversion tables from iconv
	@set -e; for table in $(CHARSET_TABLES); do \
	    $< $$table > $<.out; mv $<.out $(CHARSET_DIR)/charset_$$table.c; \
	done

$(CHARSET_GENERATOR): $(BUILD)/obj/fonts/charsets/generate.o
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ -o $@
