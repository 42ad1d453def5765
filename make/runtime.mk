# The recognition classes and the built-in models, as two jars of their own: docs/guides/deployment.md.
.PHONY: runtime install-runtime test-runtime

runtime: build
	rm -rf target/runtime
	$(MVN) -q -f runtime package
	$(MVN) -q -f runtime/models package
	cp runtime/pom.xml target/runtime/inksieve-runtime.pom
	cp runtime/models/pom.xml target/runtime/inksieve-models.pom

install-runtime: runtime
	$(MVN) -q -f runtime install
	$(MVN) -q -f runtime/models install

test: test-runtime

test-runtime: build
	rm -rf target/runtime
	bin/inksieve train runtime/trial/model.yaml --device cpu --out target/runtime/consumer >/dev/null
	$(MVN) -q -f runtime/trial package
