# Installing the system packages that the other targets need.

.PHONY: setup setup-dev setup-now setup-dev-now

setup: setup-now ## install what is missing for the tools, the demo and the tests
	@:

setup-dev: setup-dev-now ## the same for cross compilers, emulators, linters and source fonts
	@:

setup-now:
	@sh packaging/setup/setup.sh packaging/setup/packages.txt

setup-dev-now: setup-now
	@sh packaging/setup/setup.sh packaging/setup/packages-dev.txt

# Make brings its makefiles up to date before it starts on any goal. Hanging the set-up on one
# puts it first in `make -j setup demo`. It would do so even in a dry run, so leave that out.
ifeq ($(findstring n,$(filter-out --%,$(firstword -$(MAKEFLAGS)))),)
packaging/setup/rules.mk: | $(addsuffix -now,$(filter setup setup-dev,$(MAKECMDGOALS)))
endif
