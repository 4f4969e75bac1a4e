# The GAP package. It is assembled in GAP_BUILD, a GAP root directory, and installed from there.

GAP ?= gap
GAC ?= gac
# GAP looks for packages in ~/.gap/pkg, and Debian's also in /usr/local/lib/gap/pkg.
GAP_PKG_DIR ?= $(if $(filter file,$(origin PREFIX)),$(HOME)/.gap,$(PREFIX)/lib/gap)/pkg

GAP_SOURCE := bindings/gap
GAP_BUILD := $(abspath $(BUILD))/gap
GAP_PACKAGE := $(GAP_BUILD)/pkg/permgrp
GAP_FILES := $(wildcard $(addprefix $(GAP_SOURCE)/,*.g gap/*.g doc/* tst/*.* tst/*/*))
# -r and -A keep the user's own packages and settings out.
GAP_RUN = $(GAP) -q -r -A --quitonbreak -l '$(GAP_BUILD);'

.PHONY: gap install-gap uninstall-gap test-gap compare-gap bench-gap

gap: $(GAP_PACKAGE)/doc/manual.six ## build the GAP package

$(GAP_BUILD)/permgrp.so: $(wildcard $(GAP_SOURCE)/src/*) include/permgrp.h $(STATIC_LIB)
	mkdir -p $(GAP_BUILD)
	$(GAC) -d -p '-Iinclude -fvisibility=hidden -Wall -Wextra -Wno-unused-parameter -Werror=incompatible-pointer-types' \
		-L '$(STATIC_LIB) $(SYSTEM_LIBS) -Wl,--exclude-libs,ALL -Wl,--gc-sections' \
		-o $@ $(wildcard $(GAP_SOURCE)/src/*.c) >/dev/null

$(GAP_PACKAGE)/doc/manual.six: $(GAP_BUILD)/permgrp.so $(GAP_FILES)
	rm -rf $(GAP_PACKAGE)
	bin=$(GAP_PACKAGE)/bin/$$($(GAP) -q -r -A -c 'Print(GAPInfo.Architecture); QuitGap();' </dev/null) && \
		mkdir -p $$bin && cp $< $$bin
	cp -R $(addprefix $(GAP_SOURCE)/,*.g gap doc src tst) LICENSE-* $(GAP_PACKAGE)
	cp include/permgrp.h $(GAP_PACKAGE)/src
	$(GAP_RUN) $(GAP_SOURCE)/doc/makedoc.g </dev/null

# GAP's users often clone into their package directory, so what stands there may be this checkout.
GAP_INSTALLED = $(DESTDIR)$(GAP_PKG_DIR)/permgrp
define GAP_REMOVE
@[ -f '$(GAP_INSTALLED)/PackageInfo.g' ] || [ -z "$$(ls -A '$(GAP_INSTALLED)' 2>/dev/null)" ] || \
	{ echo '$(GAP_INSTALLED) is not an installed package; move it, or set GAP_PKG_DIR' >&2; exit 1; }
rm -rf '$(GAP_INSTALLED)'
endef

install-gap: gap ## install the GAP package in ~/.gap/pkg, or under PREFIX if one is given
	$(GAP_REMOVE)
	mkdir -p '$(DESTDIR)$(GAP_PKG_DIR)'
	cp -R $(GAP_PACKAGE) '$(DESTDIR)$(GAP_PKG_DIR)'
	chmod -R a+rX '$(GAP_INSTALLED)'

uninstall-gap: ## remove the GAP package
	$(GAP_REMOVE)

test-hosts: test-gap

test-gap: gap ## test the GAP package, and compare it with GAP on a sample of groups
	$(GAP_RUN) $(GAP_PACKAGE)/tst/testall.g </dev/null
	MAKE='$(MAKE)' GAP='$(GAP)' $(GAP_SOURCE)/tst/session.sh
	$(MAKE) compare-gap

compare-gap: gap ## compare with GAP on PERMGRP_SAMPLE groups, or on `all` of its libraries
	$(GAP_RUN) -o 8g $(GAP_PACKAGE)/tst/differential/run.g </dev/null

bench-gap: gap ## time Size with the switch on and off, also for the generators in GROUP_FILE
	GROUP_FILE='$(GROUP_FILE)' $(GAP_RUN) -o 8g $(GAP_SOURCE)/bench/size.g </dev/null
