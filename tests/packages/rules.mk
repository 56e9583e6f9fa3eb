.PHONY: check-packages

check-packages: all dist $(FIRMWARE_RUNNER) ## use each package from outside the tree
	sh tests/packages/check_packages.sh $(BUILD) $(abspath $(SOURCE_ARCHIVE) $(ARDUINO_ARCHIVE))
