# make run     build, then serve on ADDR
# make check   the quick part of make test, for everyday work
# make test    every linter and test
# make dist    the site, the single file and the two zips, in dist/
# make bench   the speed table
# make profile [ARGS='notch lowpass/shapes']  where the engine's time goes in a drag
# make soak    5,000 random actions across the lessons (SOAK_SEED= picks others)
#
# While developing:
# make site [LESSONS=lowpass,notch]       a draft of dist/site: the engine is not compressed, and
#                                         lessons that are not named keep their last rendering
# make types                              the page's message types and limits, from the Go
# make format                             format the Go and the TypeScript
# make test-browser ARGS='embed -g wheel' some of the browser tests
# make test-draft ARGS=... [LESSONS=...]  the same on a draft, which is quicker but fails the size budgets
# make shot LINK='lowpass?d0=30 notch' OUT=/tmp/shots [WIDTH=1366,360] [FIGURES=filter,page] [THEME=dark]
# make first-visit [LINK=notch]           seconds to the first picture, and until it is live
# make screenshot                         the README's picture

SHELL := bash
.SHELLFLAGS := -eo pipefail -c
.DELETE_ON_ERROR:
.NOTPARALLEL:

ADDR ?= 127.0.0.1:8080
WIDTH ?= 1366
THEME ?= light
OUT ?= .build/shots

# The vector kernels need Go 1.27's assembler. An older go command fetches this toolchain itself.
export GOTOOLCHAIN := go1.27.3
export GOFLAGS := -trimpath -buildvcs=false
# The compiler and the linters spend less of their time collecting garbage.
export GOGC := 400

GOLANGCI_VERSION := v2.15.0
PINNED_GOLANGCI := .tools/golangci-lint-$(GOLANGCI_VERSION)/golangci-lint
GOLANGCI ?= $(PINNED_GOLANGCI)
ACTIONLINT_VERSION := v1.7.12
ACTIONLINT := .tools/actionlint-$(ACTIONLINT_VERSION)/actionlint
# Most of golangci-lint's hundred linters are never run, so optimising them is wasted time.
QUICK_BUILD := -gcflags='all=-N -l -dwarf=false' -gcflags='std=' -ldflags='-s -w' \
	-gcflags='golang.org/x/tools/...=-dwarf=false' -gcflags='honnef.co/...=-dwarf=false'

WASM := GOOS=js GOARCH=wasm
# The chapters, the exercises and the table of operations mostly describe, and there inlining only adds to the download.
# The rest of the engine and the lessons' shared per-pixel code keep it.
SMALL_WASM := -ldflags='-s -w' -gcflags='pixelwave/lessons/...=-l' -gcflags='pixelwave/lessons/internal/...=' \
	-gcflags='pixelwave/engine/ops=-l' -gcflags='pixelwave/lessons/internal/chain=-l'
WASM_SUPPORT = $$(go env GOROOT)/lib/wasm
BIN := node_modules/.bin
PACKAGES := web/node_modules/.package-lock.json

# Node 20 cannot run TypeScript, so esbuild strips the types. The program runs in web/.
run-typescript = cd web && $(BIN)/esbuild $(1) --bundle --packages=external --platform=node \
	--format=esm --log-level=warning | node --input-type=module -

.PHONY: run site release parts dist test linters lint lint-go lint-web lint-workflows test-go test-wasm test-browser test-draft soak bench profile \
	check first-visit format shot screenshot clean engine engine-parts content types server need-go need-node need-test-tools

run: release server
	@.build/serve -addr '$(ADDR)' -dir dist/site

site: parts
	@$(call run-typescript,build/main.ts) --draft

release: parts engine-parts
	@$(call run-typescript,build/main.ts)

parts: types engine content $(PACKAGES)

dist: release
	@$(call run-typescript,build/packages.ts)

# Always run: Go's own cache knows best what has changed.
engine: need-go
	@$(WASM) go build $(SMALL_WASM) -o .build/engine.wasm ./wasm
	@install -m 644 "$(WASM_SUPPORT)/wasm_exec.js" .build/wasm_exec.js
	@install -m 644 "$$(go env GOROOT)/LICENSE" .build/GO-LICENSE

# The smaller engines that first visits start with. lessons/catalogue/parts.go says what each holds.
engine-parts: content
	@for folder in .build/content/parts/*; do part=$${folder##*/}; \
		$(WASM) go build $(SMALL_WASM) -tags "part,$${part//-/,}" -overlay $$folder/overlay.json \
			-o .build/parts/$$part.wasm ./wasm; \
	done

types: need-go
	@go run ./lessons/internal/wire/typescript

server: need-go
	@go build -o .build/serve .

ifeq ($(LESSONS),)
content: .build/content/complete
else
content: need-go
	@go run ./lessons/catalogue -out .build/content -only '$(LESSONS)'
endif

# Folders are listed too, so that removing a file counts as a change.
.build/content/complete: go.mod $(shell find engine lessons -not -name '*_test.go') | need-go
	@rm -rf .build/content
	@go run ./lessons/catalogue -out .build/content
	@touch $@

# A node_modules that is a link belongs to another checkout, and is left alone.
$(PACKAGES): web/package-lock.json | need-node
	@if [ ! -L web/node_modules ]; then cd web && npm ci --no-audit --no-fund; fi

$(PINNED_GOLANGCI): | need-go
	GOBIN='$(abspath $(@D))' go install $(QUICK_BUILD) github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(GOLANGCI_VERSION)

$(ACTIONLINT): | need-go
	GOBIN='$(abspath $(@D))' go install github.com/rhysd/actionlint/cmd/actionlint@$(ACTIONLINT_VERSION)

test: need-go need-node need-test-tools lint test-go test-wasm test-browser

# -short leaves out what runs Python or Octave.
check: types lint-web $(GOLANGCI)
	$(GOLANGCI) run ./...
	go test -short ./...
	@$(MAKE) --no-print-directory site
	cd web && $(BIN)/playwright test smoke

linters: $(GOLANGCI) $(ACTIONLINT) $(PACKAGES)

lint: lint-go lint-web lint-workflows

lint-go: $(GOLANGCI)
	$(GOLANGCI) run ./...
	$(WASM) $(GOLANGCI) run ./...

lint-web: types $(PACKAGES)
	cd web && $(BIN)/biome ci --error-on-warnings .
	cd web && $(BIN)/tsc --noEmit && $(BIN)/tsc --noEmit -p src/service-worker

lint-workflows: $(ACTIONLINT)
	$(ACTIONLINT) .github/workflows/*.yml

test-go: need-go
	go test ./...

# The environment is emptied because Go's wasm runtime has room for only a small one.
test-wasm: need-go need-node
	$(WASM) go test -exec "env -i '$$(node -p process.execPath)' --stack-size=8192 '$(WASM_SUPPORT)/wasm_exec_node.js'" \
		./engine/... ./wasm/... ./lessons/practice

test-browser: dist server
	cd web && $(BIN)/playwright test $(ARGS)

test-draft: site server
	@$(call run-typescript,build/packages.ts) --draft
	cd web && $(BIN)/playwright test $(ARGS)

soak: dist
	cd web && SOAK_ACTIONS=5000 $(BIN)/playwright test soak

bench: site
	@$(WASM) go build -o .build/fft-kernel.wasm ./engine/internal/fft/bench
	@$(call run-typescript,bench/main.ts) $(ARGS)

# With the names of the functions, which the site's engine leaves out.
profile: content $(PACKAGES)
	@$(WASM) go build $(SMALL_WASM) -ldflags=-w -o .build/profile.wasm ./wasm
	@install -m 644 "$(WASM_SUPPORT)/wasm_exec.js" .build/wasm_exec.js
	@$(call run-typescript,bench/profile.ts) $(ARGS)

format: need-go $(PACKAGES)
	go fmt ./...
	$(WASM) go fmt ./...
	cd web && $(BIN)/biome check --write .

# Only the lessons in the links are rendered again. "home" keeps the list from being empty.
shot:
	@$(MAKE) --no-print-directory site LESSONS="home,$(LESSONS),$$(sed -E 's/[?][^ ]*|[\#/]//g; s/ +/,/g' <<<'$(LINK)')"
	@$(call run-typescript,tools/shot.ts) --link '$(LINK)' --width $(WIDTH) --theme $(THEME) \
		--figures '$(FIGURES)' --out '$(abspath $(OUT))'

first-visit: release
	@$(call run-typescript,tools/first-visit.ts) $(LINK)

screenshot: site
	@$(call run-typescript,tools/screenshot.ts)

clean:
	rm -rf dist .build web/test-results

need-go:
	@command -v go >/dev/null || { echo 'Go is not installed. Get it from https://go.dev/dl/ and try again.' >&2; exit 1; }

need-node:
	@command -v node >/dev/null && command -v npm >/dev/null || \
		{ echo 'Node.js is not installed. Get version 20.19 or later, with npm, from https://nodejs.org/ and try again.' >&2; exit 1; }
	@node -e 'const [major, minor] = process.versions.node.split(".").map(Number); process.exit(major * 100 + minor < 2019 ? 1 : 0)' || \
		{ echo "Node.js $$(node -v) is too old. Get version 20.19 or later from https://nodejs.org/ and try again." >&2; exit 1; }

need-test-tools:
	@bash .ci/test-tools
