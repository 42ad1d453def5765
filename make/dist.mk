# `make dist` packs all that a user needs but Java: docs/start/install.md.
VERSION := $(shell sed -n 's|^  <version>\(.*\)</version>|\1|p' pom.xml)
DIST := inksieve-$(VERSION)
DIST_OUT := target/dist/$(DIST)
TORCH := ai.djl.pytorch:pytorch-native-cpu:2.7.1:jar

.PHONY: dist
dist: build
	rm -rf target/dist && mkdir -p $(DIST_OUT)/completion
	cp -R bin configs docs samples LICENSE README.md $(DIST_OUT)
	$(MVN) -q dependency:copy-dependencies -DincludeScope=runtime -DoutputDirectory=$(DIST_OUT)/lib
	for platform in linux-x86_64 win-x86_64; do \
		$(MVN) -q dependency:copy -Dartifact=$(TORCH):$$platform -DoutputDirectory=$(DIST_OUT)/lib || exit 1; \
	done
	cp $(JAR) $(DIST_OUT)/lib
	"$${JAVA_HOME:+$$JAVA_HOME/bin/}java" -cp '$(DIST_OUT)/lib/*' picocli.AutoComplete --force --name inksieve \
		--completionScript $(DIST_OUT)/completion/inksieve.bash io.inksieve.cli.Main
	tar -C target/dist -czf target/dist/$(DIST).tar.gz $(DIST)
	@echo "wrote target/dist/$(DIST).tar.gz"
