package io.inksieve.math;

/** The one place that chooses between the Vector API and plain loops. */
record Backend(MathKernels kernels, String description) {
    static final Backend CHOSEN = choose();

    private static Backend choose() {
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
            return plain("the JVM was started without --add-modules jdk.incubator.vector");
        }
        try {
            // By name, because the class compiles apart and cannot even be linked without the module.
            MathKernels vector = Class.forName("io.inksieve.math.vector.VectorKernels")
                    .asSubclass(MathKernels.class)
                    .getConstructor()
                    .newInstance();
            return new Backend(vector, vector.toString());
        } catch (ReflectiveOperationException | LinkageError fault) {
            Throwable cause = fault.getCause();
            return plain(String.valueOf((cause == null ? fault : cause).getMessage()));
        }
    }

    /** A new instance, on the same footing as the kernels. */
    PixelKernels pixelKernels() {
        if (kernels instanceof PlainKernels) {
            return new PlainPixelKernels();
        }
        try {
            return Class.forName("io.inksieve.math.vector.VectorPixelKernels")
                    .asSubclass(PixelKernels.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException fault) {
            throw new LinkageError("the vector package is incomplete", fault);
        }
    }

    private static Backend plain(String reason) {
        return new Backend(new PlainKernels(), "plain loops, because " + reason);
    }
}
