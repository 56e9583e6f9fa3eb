# The web page in Chromium, against the native tools.

WEB_PROBE_PAGE := $(BUILD)/wasi/probes/guard.html

.PHONY: check-web web-screenshots

check-web: web $(TOOLS) $(ARDUINO_ARCHIVE) $(SKETCH_RUNNER) ## drive the web page in Chromium
	+$(WASI_MAKE) $(BUILD)/wasi/probes/guard_probe
	sh tools/web/pack_page.sh $(VERSION) $(BUILD)/wasi/probes/guard_probe LICENSE >$(WEB_PROBE_PAGE)
	BUILD='$(abspath $(BUILD))' ARDUINO_ZIP='$(abspath $(ARDUINO_ARCHIVE))' \
	    node --test --test-reporter=spec tests/web/test_*.mjs

web-screenshots: web ## pictures of the page in build/web-screenshots, and the manual's
	node tests/web/screenshots.mjs $(abspath $(WEB_PAGE)) $(BUILD)/web-screenshots
	cp $(BUILD)/web-screenshots/picture-wide.png docs/images/web.png
