package io.inksieve.device.cuda;

import java.util.List;

/** What kernels are compiled to: a CUBIN, which is machine code, or PTX, which the driver finishes. */
record KernelTarget(int architecture, boolean isCubin) {
    static KernelTarget cubin(int architecture) {
        return new KernelTarget(architecture, true);
    }

    static KernelTarget ptx(int architecture) {
        return new KernelTarget(architecture, false);
    }

    /** A CUBIN runs on the later minor versions of its architecture, and PTX on every later architecture. */
    boolean runsOn(int card) {
        return architecture <= card && (!isCubin || architecture / 10 == card / 10);
    }

    String name() {
        return (isCubin ? "sm_" : "compute_") + architecture;
    }

    /** Without contraction into fused multiply-adds, a kernel rounds as its Java reference does. */
    List<String> options() {
        return List.of("--gpu-architecture=" + name(), "--fmad=false", "--std=c++17");
    }
}
