# The converters as one web page.

WASI_CC ?= clang
WASI_AR ?= llvm-ar
WASI_FLAGS ?= --target=wasm32-wasi --sysroot=/usr
WEB_PAGE := $(BUILD)/web/index.html
WEB_MODULE := $(BUILD)/converters.wasm

# The stack is as large as on Linux, and comes first so that an overflow traps. Below 2 GiB, no
# address reaches JavaScript as a negative number.
WASI_MAKE = $(call make_for,wasi) CC='$(WASI_CC) $(WASI_FLAGS)' AR=$(WASI_AR) \
    LDFLAGS=-Wl,--strip-all,--stack-first,-z,stack-size=8388608,--max-memory=2147483648

.PHONY: web check-js format-js

web: $(ENCODING_TABLES) ## the converters as one page, build/web/index.html (needs setup-web)
	+$(WASI_MAKE) WEB_PAGE=$(WEB_PAGE) $(WEB_PAGE)

ifeq ($(SYSTEM),wasi)
WEB_LICENCES := $(LICENCES) $(call debian_licences,libstb-dev wasi-libc)
WEB_MAINS := $(call objects,$(patsubst %,tools/%/main.c,bmp2gdram font2gdram text2gdram))

$(WEB_MAINS): SOURCE_FLAGS += -Dmain=$(notdir $(@D))_main -include tools/web/programs.h

$(WEB_MODULE): $(call objects,tools/web/programs.c) $(WEB_MAINS) $(HOST_LIBRARIES)
	$(call step,LINK,$@)
	$(CC) $(LDFLAGS) $^ -o $@

$(WEB_PAGE): $(WEB_MODULE) $(wildcard tools/web/*.* tools/web/*/*.js) $(WEB_LICENCES)
	mkdir -p $(@D)
	$(call step,PACK,$@)
	sh tools/web/pack_page.sh $(VERSION) $< $(WEB_LICENCES) >$@
endif

# The linters come from npm, at the versions in the lock file.
JS_TOOLS := $(BUILD)/js
JS_BIN := $(JS_TOOLS)/node_modules/.bin
WEB_TEXT := $(wildcard tools/web/*.css tools/web/*.ts tools/web/*/*.js tools/web/lint/*.mjs tests/web/*.mjs)
TSC := $(JS_BIN)/tsc --noEmit --strict --allowJs --checkJs --skipLibCheck --target es2022 \
       --module es2022 --moduleResolution bundler --typeRoots $(JS_TOOLS)/none tools/web/protocol.d.ts

$(JS_TOOLS)/installed: $(wildcard tools/web/lint/*)
	mkdir -p $(@D)
	$(call step,NPM,$(@D))
	cp $^ $(@D)
	cd $(@D) && npm ci --silent --ignore-scripts --no-audit --no-fund
	touch $@

lint: check-js

check-js: $(JS_TOOLS)/installed
	$(JS_BIN)/prettier --print-width 100 --log-level warn --check $(WEB_TEXT)
	$(JS_BIN)/eslint --config $(JS_TOOLS)/eslint.config.mjs $(filter %js,$(WEB_TEXT))
	$(TSC) --lib es2022,dom,dom.iterable tools/web/page/*.js
	$(TSC) --lib es2022,webworker tools/web/worker/*.js

format: format-js

format-js: $(JS_TOOLS)/installed
	$(JS_BIN)/prettier --print-width 100 --log-level warn --write $(WEB_TEXT)
