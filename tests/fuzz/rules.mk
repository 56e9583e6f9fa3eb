# Each fuzz_NAME.c is a libFuzzer target, started from the files in seeds/NAME/ and, if there is
# one, the dictionary NAME.dict. What it learns stays in build/fuzz/corpus/NAME/, and an input
# that fails is saved as build/fuzz/NAME-crash-*.

FUZZERS ?= $(patsubst tests/fuzz/fuzz_%.c,%,$(wildcard tests/fuzz/fuzz_*.c))
FUZZ_SECONDS ?= 60
FUZZ_CC ?= clang
FUZZ_SANITIZE := -O1 -g -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all

.PHONY: fuzz run-fuzzers

fuzz: ## fuzz each parser for FUZZ_SECONDS (FUZZERS=bmp picks some)
	+@$(MAKE) -s BUILD=$(BUILD)/fuzz CC=$(FUZZ_CC) CFLAGS='$(FUZZ_SANITIZE)' \
	    run-fuzzers

run-fuzzers: $(FUZZERS:%=$(BUILD)/fuzz_%)
	@for name in $(FUZZERS); do \
	    mkdir -p $(BUILD)/corpus/$$name; \
	    set -- $(BUILD)/corpus/$$name; \
	    test ! -d tests/fuzz/seeds/$$name || set -- "$$@" tests/fuzz/seeds/$$name; \
	    test ! -f tests/fuzz/$$name.dict || set -- "$$@" -dict=tests/fuzz/$$name.dict; \
	    $(BUILD)/fuzz_$$name -max_total_time=$(FUZZ_SECONDS) -timeout=10 -close_fd_mask=3 \
	        -artifact_prefix=$(BUILD)/$$name- $(FUZZ_ARGS) "$$@" >$(BUILD)/$$name.log 2>&1 || \
	        { tail -n 60 $(BUILD)/$$name.log; echo "fuzz_$$name failed"; exit 1; }; \
	    echo "fuzz_$$name: $$(tail -n 1 $(BUILD)/$$name.log)"; \
	done

$(BUILD)/fuzz_%: $(BUILD)/obj/tests/fuzz/fuzz_%.o $(HOST_LIBRARIES)
	$(CC) $(CFLAGS) -fsanitize=fuzzer $(LDFLAGS) $^ $(STB_LIBS) -o $@
