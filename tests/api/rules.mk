.PHONY: check-api promise

check-api: all $(call cross_library,cortex-m0plus) ## the promised API and the core's guarantees
	@python3 tests/api/surface.py check $(BUILD)
	@sh tests/api/check_core.sh $(call cross_library,cortex-m0plus)

promise: all ## add new public names to tests/api/promised.txt
	@python3 tests/api/surface.py extend $(BUILD)
