package io.inksieve.device.cuda;

import io.inksieve.system.Progress;
import io.inksieve.system.SetupException;
import java.util.function.Function;

/**
 * An open card: all that the tables, groups and populations on it work with. Closing {@code scope} closes it.
 *
 * @param productName which product is in use and, if it is ours, why
 */
record Gpu(
        Driver.Card card,
        ResourceScope scope,
        Context context,
        Memory memory,
        Kernels kernels,
        MatrixProduct product,
        String productName) {

    static Gpu open(boolean tf32, Progress progress) {
        return open(tf32, ProductChoice.fromEnvironment(), progress);
    }

    static Gpu open(boolean tf32, ProductChoice choice, Progress progress) {
        Driver.Card card = Driver.choose();
        ResourceScope scope = new ResourceScope();
        try {
            Context context = new Context(card, scope);
            Memory memory = new Memory(context, scope);
            Kernels kernels = new Kernels(card, context, scope, progress);
            Gpu own = new Gpu(card, scope, context, memory, kernels, new TiledProduct(kernels), ours("as asked"));
            return choice == ProductChoice.OWN
                    ? own
                    : own.withCublas(choice == ProductChoice.CUBLAS, owner -> {
                        Library.CUBLAS.load();
                        return new Blas(card, context, memory, owner, tf32);
                    });
        } catch (RuntimeException fault) {
            scope.close();
            throw fault;
        }
    }

    /** This card with the product that {@code start} makes, if that passes its trial. If not, it keeps its own. */
    Gpu withCublas(boolean required, Function<ResourceScope, MatrixProduct> start) {
        ResourceScope owner = scope.child();
        try {
            MatrixProduct cublas = start.apply(owner);
            ProductTrial.run(cublas, context, memory, owner);
            return with(cublas, "cuBLAS");
        } catch (SetupException | LinkageError fault) {
            owner.close();
            requireUsableContext();
            String message = String.valueOf(fault.getMessage());
            // Or a model's bytes would depend on what else runs on the card.
            if (required || message.contains("out of memory")) {
                throw fault instanceof SetupException setup
                        ? setup
                        : new SetupException("cuBLAS does not load (" + message + ")", fault);
            }
            return with(product, ours(reason(message)));
        }
    }

    /** After a fault in a kernel, CUDA returns the same error until the process ends, even in a new context. */
    private void requireUsableContext() {
        try {
            context.synchronise();
        } catch (SetupException sticky) {
            throw new SetupException(
                    "CUDA is unusable in this process after a trial of cuBLAS, so run again with "
                            + ProductChoice.VARIABLE + "=own; if that fails too, " + sticky.getMessage(),
                    sticky);
        }
    }

    /** From a message that ends in its cause, in brackets. */
    private static String reason(String message) {
        if (message.contains(" is missing")) {
            return "cuBLAS 12 is missing";
        }
        return "cuBLAS failed: " + message.replaceFirst("(?s)^.*\\((.*)\\)$", "$1");
    }

    private static String ours(String reason) {
        return "own matrix product (" + reason + ")";
    }

    private Gpu with(MatrixProduct chosen, String name) {
        return new Gpu(card, scope, context, memory, kernels, chosen, name);
    }

    /** Whether products are our own kernels, into which other work can be fused. */
    boolean hasOwnProduct() {
        return product instanceof TiledProduct;
    }

    Kernels.Launch launch(Kernel kernel) {
        return kernels.of(kernel);
    }
}
