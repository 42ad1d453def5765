MVN ?= mvn -B -ntp
JAR := target/inksieve.jar
# With the dot, the folder is not taken for the target `kernels`.
SOURCES := pom.xml $(shell find src/main kernels/. configs 2>/dev/null)

.PHONY: build run test lint format clean
.DEFAULT_GOAL := build

-include make/*.mk

build: $(JAR)

$(JAR): $(SOURCES)
	$(MVN) -q -Dmaven.test.skip=true package
	@touch $@

# Options go in ARGS, as in: make run ARGS='--device cuda'
run: build
	bin/inksieve train configs/cascade.yaml --otherwise configs/demo.yaml $(ARGS)

test:
	$(MVN) package

# The Vector API package cannot compile with -Werror (see pom.xml), so its warnings are found in the log.
lint:
	@mkdir -p target && rm -rf target/lint/classes target/lint/test-classes
	$(MVN) -Plint,bench -Dbuild.folder=target/lint spotless:check test-compile >target/lint.log 2>&1 || { cat target/lint.log; exit 1; }
	@! grep -E '^\[WARNING\].*\.java' target/lint.log

format:
	$(MVN) -q spotless:apply

clean:
	rm -rf target
