# ARGS goes to the program behind run, the tests and bench.
BIN := node_modules/.bin
INSTALLED := node_modules/.package-lock.json
GENERATED := .cache/generated
BUILT := dist/.built

# Folders are listed too, so that removing a file counts as a change.
GENERATOR_INPUTS := $(shell find commands schemas codegen $(addprefix src/core/,bytes config files numbers resp text)) \
	src/core/arguments/conditions.ts src/core/engine/commands/command-info.ts src/core/typed-calls/syntax.ts \
	biome.json
# Where each handler is declared. The list is written only when it changes, so that editing a handler generates nothing.
HANDLERS := .cache/handlers
SOURCES := $(shell find src scripts) package.json tsconfig.json

# Node 20 cannot run TypeScript, so a script is bundled first.
run-ts = $(BIN)/esbuild $(1) --bundle --packages=external --platform=node --format=esm --loader:.hbs=text \
	--log-level=warning --outfile=.cache/$(1:.ts=.mjs) && node .cache/$(1:.ts=.mjs)

.PHONY: build standalone run generate test test-interop test-package soak lint typecheck check-generated format bench clean
.SILENT:

build: $(BUILT)

standalone: build
	$(call run-ts,scripts/standalone.ts)

run: build
	exec dist/kvforge-server $(ARGS)

generate: $(GENERATED)

# Vitest would leave one core free, which on two cores nearly doubles the time.
test: build
	$(BIN)/vitest run --project=kvforge --project=resp2 --project=resp3 --maxWorkers=100% $(ARGS)

test-interop: build
	$(BIN)/vitest run --project=interop --project=redis-resp2 --project=redis-resp3 $(ARGS)

# It installs packages from the npm registry, and needs git.
test-package: standalone
	$(BIN)/vitest run --project=package $(ARGS)

soak: build
	$(BIN)/vitest run --project=soak --no-file-parallelism $(ARGS)

lint: $(INSTALLED)
	$(BIN)/biome ci --error-on-warnings .

format: $(INSTALLED)
	$(BIN)/biome check --write .

# The second run has no types of Node's, so it fails where the core, a data type or a feature relies on Node.
typecheck: $(GENERATED)
	$(BIN)/tsc
	$(BIN)/tsc --project tsconfig.portable.json

check-generated: $(INSTALLED)
	rm -rf $(GENERATED) .cache/committed && mkdir -p .cache/committed && cp -R generated docs/commands docs/directives.md .cache/committed
	$(MAKE) generate
	diff -r .cache/committed/generated generated && diff -r .cache/committed/commands docs/commands \
		&& diff .cache/committed/directives.md docs/directives.md \
		|| { echo 'generated/ or a reference page under docs/ was stale. They are now current: commit them.'; exit 1; }

bench: build
	$(call run-ts,test/bench/main.ts) $(ARGS)

clean:
	rm -rf dist .cache

$(INSTALLED): package-lock.json
	npm ci --ignore-scripts
	touch $@

$(HANDLERS): $(SOURCES)
	mkdir -p .cache && grep -roE "^export const [A-Za-z0-9]+: Handler<('[^']+')?" src | sort >$@.new
	cmp -s $@.new $@ || cp $@.new $@

$(GENERATED): $(INSTALLED) $(GENERATOR_INPUTS) $(HANDLERS)
	$(call run-ts,codegen/main.ts)
	$(BIN)/biome check --write --linter-enabled=false generated >/dev/null 2>&1
	# Long nested types settle only on a second pass of the formatter.
	$(BIN)/biome format --write generated >/dev/null 2>&1
	touch $@

$(BUILT): $(GENERATED) $(SOURCES)
	$(call run-ts,scripts/build.ts)
	touch $@
