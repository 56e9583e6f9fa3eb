# Installing the system packages that the other targets need.

SETUP_GOALS := setup setup-web setup-windows setup-dev
SETUP_LISTS_setup-web := web
SETUP_LISTS_setup-windows := windows
SETUP_LISTS_setup-dev := web windows dev
SETUP_LISTS := $(sort $(foreach goal,$(MAKECMDGOALS),$(SETUP_LISTS_$(goal))))

.PHONY: $(SETUP_GOALS) setup-now

setup: ## install what is missing for the tools, the demo and the tests
setup-web: ## that, and what `make web` needs
setup-windows: ## that, and what `make windows` needs
setup-dev: ## all those, and cross compilers, emulators, linters and source fonts

$(SETUP_GOALS): setup-now
	@:

setup-now:
	@sh packaging/setup/setup.sh packaging/setup/packages.txt \
	    $(SETUP_LISTS:%=packaging/setup/packages-%.txt)

# Make brings its makefiles up to date before it starts on any goal. Hanging the set-up on one
# puts it first in `make -j setup demo`. It would do so even in a dry run, so leave that out.
ifeq ($(findstring n,$(filter-out --%,$(firstword -$(MAKEFLAGS)))),)
packaging/setup/rules.mk: | $(if $(filter $(SETUP_GOALS),$(MAKECMDGOALS)),setup-now)
endif
