.PHONY: check-by-words
check-by-words: ## the drawing tests again, with the loads and stores that 32-bit CPUs get
	+@$(MAKE) BUILD=$(BUILD)/by_words CPPFLAGS=-DST7920I_LOADS_ANYWHERE=0 CFLAGS='$(SANITIZE)' \
	    $(BUILD)/by_words/tests/draw
	$(BUILD)/by_words/tests/draw
