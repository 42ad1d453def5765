package io.inksieve.device.cuda;

import static jcuda.driver.CUdevice_attribute.CU_DEVICE_ATTRIBUTE_COMPUTE_CAPABILITY_MAJOR;
import static jcuda.driver.CUdevice_attribute.CU_DEVICE_ATTRIBUTE_COMPUTE_CAPABILITY_MINOR;
import static jcuda.driver.JCudaDriver.cuDeviceGet;
import static jcuda.driver.JCudaDriver.cuDeviceGetAttribute;
import static jcuda.driver.JCudaDriver.cuDeviceGetCount;
import static jcuda.driver.JCudaDriver.cuDeviceGetName;
import static jcuda.driver.JCudaDriver.cuDeviceTotalMem;
import static jcuda.driver.JCudaDriver.cuDriverGetVersion;
import static jcuda.driver.JCudaDriver.cuInit;

import io.inksieve.system.SetupException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import jcuda.driver.CUdevice;
import jcuda.driver.CUresult;

/** The NVIDIA driver: its version, its cards, and what its error codes mean for a user. */
final class Driver {
    /** CUDA 12.0, which came with driver 525. Libraries of any later 12.x run on it. */
    static final int NEEDED_VERSION = 12_000;

    /** Pascal, the oldest architecture that the jar has kernels for. */
    static final int NEEDED_ARCHITECTURE = 60;

    private Driver() {}

    /** One GPU; {@code architecture} is its compute capability, 86 for 8.6. */
    record Card(CUdevice handle, String name, int architecture, long memory) {
        boolean isEmulated() {
            return name.contains("emulator");
        }

        @Override
        public String toString() {
            return name + ", sm_" + architecture + ", " + (memory >> 20) + " MiB";
        }
    }

    static int version() {
        Library.DRIVER.load();
        int[] version = {0};
        check(cuDriverGetVersion(version), "cuDriverGetVersion");
        if (version[0] < NEEDED_VERSION) {
            throw new SetupException("the NVIDIA driver supports CUDA " + versionName(version[0]) + ", and "
                    + versionName(NEEDED_VERSION) + " is needed: install driver 525 or newer");
        }
        return version[0];
    }

    static String versionName(int version) {
        return version / 1000 + "." + version % 1000 / 10;
    }

    /** Every visible card; there is at least one. */
    static List<Card> cards() {
        version();
        check(cuInit(0), "cuInit");
        int[] count = {0};
        check(cuDeviceGetCount(count), "cuDeviceGetCount");
        check(count[0] == 0 ? CUresult.CUDA_ERROR_NO_DEVICE : CUresult.CUDA_SUCCESS, "cuDeviceGetCount");
        List<Card> cards = new ArrayList<>();
        for (int ordinal = 0; ordinal < count[0]; ordinal++) {
            CUdevice handle = new CUdevice();
            check(cuDeviceGet(handle, ordinal), "cuDeviceGet");
            byte[] name = new byte[256];
            check(cuDeviceGetName(name, name.length, handle), "cuDeviceGetName");
            long[] memory = {0};
            check(cuDeviceTotalMem(memory, handle), "cuDeviceTotalMem");
            int architecture = 10 * attribute(handle, CU_DEVICE_ATTRIBUTE_COMPUTE_CAPABILITY_MAJOR)
                    + attribute(handle, CU_DEVICE_ATTRIBUTE_COMPUTE_CAPABILITY_MINOR);
            String text = new String(name, StandardCharsets.UTF_8);
            cards.add(new Card(handle, text.substring(0, (text + '\0').indexOf('\0')), architecture, memory[0]));
        }
        return cards;
    }

    /** The first usable card. The driver lists the fastest first, and {@code CUDA_VISIBLE_DEVICES} picks another. */
    static Card choose() {
        List<Card> cards = cards();
        return cards.stream()
                .filter(card -> card.architecture() >= NEEDED_ARCHITECTURE)
                .findFirst()
                .orElseThrow(() -> new SetupException("the GPU is too old: sm_" + NEEDED_ARCHITECTURE
                        + " (Pascal) is needed, and the best here is "
                        + cards.stream()
                                .max(Comparator.comparingInt(Card::architecture))
                                .orElseThrow()));
    }

    private static int attribute(CUdevice handle, int attribute) {
        int[] value = {0};
        check(cuDeviceGetAttribute(value, attribute, handle), "cuDeviceGetAttribute");
        return value[0];
    }

    static void check(int result, String call) {
        if (result == CUresult.CUDA_SUCCESS) {
            return;
        }
        String advice = switch (result) {
            case CUresult.CUDA_ERROR_NO_DEVICE ->
                "the NVIDIA driver finds no GPU; check nvidia-smi and CUDA_VISIBLE_DEVICES";
            case CUresult.CUDA_ERROR_OUT_OF_MEMORY ->
                "the GPU is out of memory; close other programs that use it, or lower 'copies' or the seeds";
            case CUresult.CUDA_ERROR_UNSUPPORTED_PTX_VERSION -> "the driver is older than NVRTC; update the driver";
            case CUresult.CUDA_ERROR_JIT_COMPILER_NOT_FOUND, CUresult.CUDA_ERROR_JIT_COMPILATION_DISABLED ->
                "the driver cannot compile PTX for this GPU; install the whole driver, and unset CUDA_DISABLE_PTX_JIT";
            case CUresult.CUDA_ERROR_SYSTEM_DRIVER_MISMATCH ->
                "the driver's library and kernel module differ, as after an update; restart the machine";
            case CUresult.CUDA_ERROR_DEVICE_UNAVAILABLE ->
                "the GPU is reserved for another process; see its compute mode in nvidia-smi";
            case CUresult.CUDA_ERROR_LAUNCH_TIMEOUT ->
                "the display's watchdog stopped a kernel; use a GPU that drives no display";
            case CUresult.CUDA_ERROR_STUB_LIBRARY ->
                "a stub of libcuda was loaded; take CUDA's 'stubs' folder off the library path";
            default -> "the GPU failed; run 'inksieve doctor', or train with --device cpu";
        };
        throw new SetupException(advice + " (" + call + ": " + CUresult.stringFor(result) + ")");
    }
}
