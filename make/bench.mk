# `make bench` runs inksieve beside its peers on real MNIST: docs/performance.md. ARGS names the parts to run.
.PHONY: bench
bench: build $(if $(filter host,$(ARGS)),emulator)
	$(MVN) -q -Pbench -Dbuild.folder=target/bench test-compile dependency:build-classpath -Dmdep.outputFile=target/bench/classpath
	env -u OPENBLAS_CORETYPE -u OPENBLAS_L2_SIZE \
		MALLOC_MMAP_THRESHOLD_=33554432 MALLOC_TRIM_THRESHOLD_=1073741824 MALLOC_TOP_PAD_=67108864 \
		"$${JAVA_HOME:+$$JAVA_HOME/bin/}java" --add-modules=jdk.incubator.vector -Xmx4g -XX:+UseTransparentHugePages \
		-Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0 \
		-cp "target/bench/test-classes:$(JAR):$$(cat target/bench/classpath)" io.inksieve.bench.Bench $(ARGS)
