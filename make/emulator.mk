# Stand-ins for the CUDA driver, cuBLAS and NVRTC, for tests on machines without a GPU: docs/internals/emulator.md.
EMU_SRC := src/test/native
EMU_OUT := target/emulator
EMU_OBJ := target/emulator-objects
EMU_HEADERS := $(wildcard $(EMU_SRC)/*/*.h) make/emulator.mk
# Fibers switch stacks, which shadow stacks and the fortified longjmp would take for an attack.
EMU_CXX := g++ -std=c++17 -Wall -Wextra -Werror -fPIC -fvisibility=hidden -fcf-protection=none -U_FORTIFY_SOURCE \
	-I$(EMU_SRC) -Wa,-I$(EMU_SRC)
# Never unloaded: the driver's signal handler must outlive any class loader.
EMU_LINK = g++ -shared -pthread -Wl,-soname,$(@F),-z,defs,-z,nodelete -o $@.new $(filter %.o %.so.1,$^)
# Unoptimised code builds in half the time, so only what kernels and products spend their time in is optimised.
EMU_FLAGS := -O0
EMU_HOT := driver/block driver/fiber driver/grid driver/memory driver/copy common/image

emu_objects = $(patsubst $(EMU_SRC)/%.cpp,$(EMU_OBJ)/%.o,$(wildcard $(EMU_SRC)/$(1)/*.cpp))
EMU_COMMON := $(EMU_OBJ)/common/image.o $(EMU_OBJ)/common/gxx.o
# NVIDIA's cuBLAS and NVRTC each need a second library, and inksieve takes from a folder only whole pairs.
EMU_EMPTY := $(EMU_OUT)/libcublasLt.so.12 $(EMU_OUT)/libnvrtc-builtins.so.12.6

.PHONY: emulator
emulator: $(EMU_OUT)/libcuda.so.1 $(EMU_OUT)/libcublas.so.12 $(EMU_OUT)/libnvrtc.so.12 $(EMU_EMPTY)
emulator: $(EMU_OUT)/driver-only/libcuda.so.1

ifeq ($(shell uname -sm 2>/dev/null)$(if $(shell command -v g++ 2>/dev/null),, without g++),Linux x86_64)
test: emulator
endif

# Each library is renamed into place, so that a JVM that has the old one loaded is not disturbed.
$(EMU_OUT)/libcuda.so.1: $(call emu_objects,driver) $(call emu_objects,ptx) $(EMU_OBJ)/driver/imports.o $(EMU_COMMON)
	@mkdir -p $(@D)
	@$(EMU_LINK) -ldl && mv $@.new $@

# A machine on which only the driver is installed.
$(EMU_OUT)/driver-only/libcuda.so.1: $(EMU_OUT)/libcuda.so.1
	@mkdir -p $(@D) && ln -sf ../$(@F) $@

$(EMU_OUT)/libcublas.so.12: $(call emu_objects,cublas) $(EMU_OBJ)/cublas/imports.o $(EMU_OUT)/libcuda.so.1
	@$(EMU_LINK) -Wl,--default-symver,-rpath,'$$ORIGIN' && mv $@.new $@

$(EMU_OUT)/libnvrtc.so.12: $(call emu_objects,nvrtc) $(EMU_OBJ)/nvrtc/imports.o $(EMU_COMMON)
	@mkdir -p $(@D) && rm -rf $(@D)/cache
	@$(EMU_LINK) -Wl,--default-symver -ldl && mv $@.new $@

$(EMU_EMPTY):
	@mkdir -p $(@D) && g++ -shared -Wl,-soname,$(@F) -x c++ /dev/null -o $@

$(EMU_OBJ)/%.o: $(EMU_SRC)/%.cpp $(EMU_HEADERS)
	@mkdir -p $(@D) && echo "g++ $<"
	@$(EMU_CXX) $(EMU_FLAGS) -c $< -o $@

$(EMU_HOT:%=$(EMU_OBJ)/%.o): EMU_FLAGS := -O2
$(EMU_OBJ)/cublas/sgemm.o: EMU_FLAGS := -O3 -march=native -ffp-contract=fast -fno-strict-aliasing

# A compiled module is good for one version of the compiler's side, on one kind of processor.
EMU_COMPILER := $(sort $(wildcard $(EMU_SRC)/dialect/* $(EMU_SRC)/nvrtc/* $(EMU_SRC)/ptx/* $(EMU_SRC)/common/*))
EMU_BUILD = $(shell { cat $(EMU_COMPILER); g++ -march=native -dM -E -x c++ /dev/null | sort; } | cksum | cut -d' ' -f1)
$(EMU_OBJ)/common/image.o: $(EMU_COMPILER)
$(EMU_OBJ)/common/image.o: EMU_CXX += -DEMU_BUILD='"$(EMU_BUILD)"'

# imports.txt lists what JCuda's natives import (nm -D -u). These are each library's "not supported" codes.
EMU_UNSUPPORTED_driver := 801
EMU_UNSUPPORTED_cublas := 15
EMU_UNSUPPORTED_nvrtc := 11
$(EMU_OBJ)/%/imports.o: $(EMU_SRC)/%/imports.txt $(EMU_SRC)/common/unsupported.cpp $(EMU_HEADERS)
	@mkdir -p $(@D) && sed 's/[A-Za-z0-9_]\{1,\}/IMPORT(&)/g' $< >$(@D)/imports.inc
	@$(EMU_CXX) -I$(@D) -DEMU_UNSUPPORTED_CODE=$(EMU_UNSUPPORTED_$*) -c $(EMU_SRC)/common/unsupported.cpp -o $@
