# The recognition classes as a jar of their own: docs/guides/deployment.md.
.PHONY: runtime install-runtime test-runtime

runtime: build
	rm -rf target/runtime
	$(MVN) -q -f runtime package

install-runtime: runtime
	$(MVN) -q -f runtime install

test: test-runtime

test-runtime: build
	rm -rf target/runtime
	bin/inksieve train runtime/trial/model.yaml --device cpu --out target/runtime/consumer >/dev/null
	$(MVN) -q -f runtime/trial package
