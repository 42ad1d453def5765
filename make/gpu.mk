# NVIDIA's optional libraries, the compiled kernels, and the checks that need NVIDIA's tools or a card:
# docs/guides/gpu.md and docs/internals/kernels.md.
GPU_ARTIFACT := org.bytedeco:cuda:12.6-9.5-1.5.11:jar:linux-x86_64-redist
# Each library follows what it needs. inksieve looks for whole pairs, so it never loads half of an installation.
GPU_LIBS := libnvrtc-builtins.so.12.6 libnvrtc.so.12 libcublasLt.so.12 libcublas.so.12
# Shell words for the cache, and for a place that Library.java searches. Make's own words cannot hold a space.
GPU_CACHE = $${INKSIEVE_CACHE:-$${XDG_CACHE_HOME:-$$HOME/.cache}/inksieve}
GPU_FOLDER = "$${INKSIEVE_CUDA_LIBS:-$(GPU_CACHE)/cuda-12}"
KERNEL_ARCHIVE := src/main/resources/io/inksieve/device/cuda/kernels.zip

.PHONY: gpu-libs kernels test-ptx test-gpu kernel-check

# Tests see only the emulator's libraries. The few that start a process with NVIDIA's find them through this.
test: export INKSIEVE_TEST_CUDA_LIBS := $(shell echo $(GPU_FOLDER))

gpu-libs:
	@test "$$(uname -sm)" = 'Linux x86_64' || { echo 'gpu-libs is for Linux on x86-64; install CUDA 12 instead' >&2; exit 1; }
	@set -e; folder=$(GPU_FOLDER); wanted=; \
	for lib in $(GPU_LIBS); do test -f "$$folder/$$lib" || wanted="$$wanted**/$$lib,"; done; \
	if [ -n "$$wanted" ]; then \
	  echo 'Unpacking cuBLAS and NVRTC (630 MiB) from a 2 GB archive, which Maven downloads once'; \
	  mkdir -p "$$folder"; draft=$$(mktemp -d "$$folder/.unpacking-XXXXXX"); \
	  trap 'rm -rf "$$draft"' EXIT; trap 'exit 1' HUP INT TERM; \
	  $(MVN) -q dependency:unpack -Dartifact=$(GPU_ARTIFACT) -Dmdep.unpack.includes="$$wanted" \
	    -DoutputDirectory="$$draft" -DmarkersDirectory="$$draft"; \
	  for lib in $(GPU_LIBS); do \
	    test -f "$$folder/$$lib" || mv "$$draft/org/bytedeco/cuda/linux-x86_64/$$lib" "$$folder/"; \
	  done; \
	fi; \
	echo "cuBLAS and NVRTC are in $$folder"

# Compiles kernels/ into the archive that the jar carries. Commit it with the sources.
kernels: gpu-libs
	$(MVN) -q test-compile
	INKSIEVE_CUDA_LIBS=$(GPU_FOLDER) "$${JAVA_HOME:+$$JAVA_HOME/bin/}java" \
		-cp 'target/test-classes:target/classes:target/lib/*' io.inksieve.device.cuda.KernelArchiveBuilder $(KERNEL_ARCHIVE)

# Every contract of the CUDA device on the archive's PTX. The emulator refuses anything compiled in its place.
test-ptx: emulator
	INKSIEVE_EMULATOR_ONLY_PTX=1 $(MVN) test -Dtest='io/inksieve/device/cuda/*ContractTest,KernelArchiveTest' -Dcuda.compile=0

# The user's libraries and the shipped kernels take the place of the emulator. Without a card this fails; it does not skip.
test-gpu:
	$(MVN) test -DforkCount=1 -Dtest=CudaContractTest,OwnProductContractTest,CudaCnnContractTest -Dinksieve.card=true -Dtest.cache="$(GPU_CACHE)" \
		-Dcuda.path="$$LD_LIBRARY_PATH" -Dcuda.libs="$$INKSIEVE_CUDA_LIBS" -Dcuda.compile="$$INKSIEVE_COMPILE_KERNELS"

# The newest architecture, which NVRTC 12.6 does not know.
kernel-check: $(patsubst kernels/%.cu,target/cubin/%.cubin,$(wildcard kernels/*.cu))

target/cubin/%.cubin: kernels/%.cu $(wildcard kernels/*.cuh) make/gpu.mk
	@mkdir -p $(@D)
	nvcc -cubin -arch=sm_120 -std=c++17 --fmad=false -Werror all-warnings -Xptxas -warn-spills,-Werror $< -o $@
