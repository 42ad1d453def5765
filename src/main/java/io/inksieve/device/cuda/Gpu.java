package io.inksieve.device.cuda;

import io.inksieve.system.Progress;

/** An open card: all that the tables, groups and populations on it work with. Closing {@code scope} closes it. */
record Gpu(Driver.Card card, ResourceScope scope, Context context, Memory memory, Kernels kernels, Blas blas) {
    static Gpu open(boolean tf32, Progress progress) {
        Driver.Card card = Driver.choose();
        Library.NVRTC.load();
        Library.CUBLAS.load();
        ResourceScope scope = new ResourceScope();
        try {
            Context context = new Context(card, scope);
            Memory memory = new Memory(context, scope);
            Kernels kernels = new Kernels(card, context, scope, progress);
            return new Gpu(card, scope, context, memory, kernels, new Blas(card, context, memory, scope, tf32));
        } catch (RuntimeException fault) {
            scope.close();
            throw fault;
        }
    }

    Kernels.Launch launch(Kernel kernel) {
        return kernels.of(kernel);
    }
}
