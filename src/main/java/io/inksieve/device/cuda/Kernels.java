package io.inksieve.device.cuda;

import static io.inksieve.device.cuda.Driver.check;
import static jcuda.driver.JCudaDriver.cuLaunchKernel;
import static jcuda.driver.JCudaDriver.cuModuleGetFunction;
import static jcuda.driver.JCudaDriver.cuModuleUnload;

import io.inksieve.system.Progress;
import io.inksieve.system.SetupException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import jcuda.Pointer;
import jcuda.driver.CUfunction;
import jcuda.driver.CUmodule;

/** Every kernel, loaded into a context. */
final class Kernels {
    /** Along y and along z, on every architecture. Our grids have a network, a population or a class there. */
    private static final int MOST_GRID_ROWS = 65_535;

    private final Context context;
    private final Map<Kernel, Entry> entries = new EnumMap<>(Kernel.class);

    private record Entry(CUfunction function, List<KernelArgumentType> parameters) {}

    Kernels(Driver.Card card, Context context, ResourceScope scope, Progress progress) {
        this.context = context;
        ModuleLoader loader = new ModuleLoader(card, progress);
        for (String file : Kernel.files()) {
            KernelSource source = KernelSource.of(file);
            context.enter();
            CUmodule module = loader.load(source);
            context.own(scope, () -> cuModuleUnload(module));
            findFunctions(module, source);
        }
    }

    private void findFunctions(CUmodule module, KernelSource source) {
        for (Kernel kernel : Kernel.values()) {
            if (kernel.file.equals(source.name())) {
                CUfunction function = new CUfunction();
                check(cuModuleGetFunction(function, module, kernel.symbol()), "cuModuleGetFunction " + kernel.symbol());
                entries.put(kernel, new Entry(function, source.parameters(kernel)));
            }
        }
    }

    Launch of(Kernel kernel) {
        return new Launch(kernel);
    }

    /** A launch whose arguments are being listed. Their types are held against the kernel's parameters. */
    final class Launch {
        private final Kernel kernel;
        private final List<Pointer> arguments = new ArrayList<>();
        private final List<KernelArgumentType> types = new ArrayList<>();

        private Launch(Kernel kernel) {
            this.kernel = kernel;
        }

        Launch with(Buffer... buffers) {
            for (Buffer buffer : buffers) {
                add(KernelArgumentType.POINTER, Pointer.to(new long[] {buffer.address()}));
            }
            return this;
        }

        Launch with(int... values) {
            for (int value : values) {
                add(KernelArgumentType.INT, Pointer.to(new int[] {value}));
            }
            return this;
        }

        Launch withLong(long value) {
            return add(KernelArgumentType.LONG, Pointer.to(new long[] {value}));
        }

        Launch withFloat(float value) {
            return add(KernelArgumentType.FLOAT, Pointer.to(new float[] {value}));
        }

        private Launch add(KernelArgumentType type, Pointer value) {
            types.add(type);
            arguments.add(value);
            return this;
        }

        /** Queues at least so many threads, for each of {@code rows} along the grid's y. */
        void threads(long threads, int rows) {
            blocks(kernel.blocksFor(threads), rows);
        }

        /** Queues a grid. An empty one, which the driver would refuse, is no work. */
        void blocks(int x, int y) {
            blocks(x, y, 1);
        }

        /** Queues a grid in three dimensions. */
        void blocks(int x, int y, int z) {
            Entry entry = Objects.requireNonNull(entries.get(kernel));
            if (!types.equals(entry.parameters())) {
                throw new IllegalStateException(kernel.symbol() + " takes " + entry.parameters() + ", not " + types);
            }
            if (Math.max(y, z) > MOST_GRID_ROWS) {
                throw new SetupException("a GPU takes at most " + MOST_GRID_ROWS
                        + " networks, populations or classes at once, and this run has " + Math.max(y, z)
                        + ": use fewer verifiers or seeds, or train with --device cpu");
            }
            if (x > 0 && y > 0 && z > 0) {
                Pointer parameters = Pointer.to(arguments.toArray(Pointer[]::new));
                check(
                        cuLaunchKernel(
                                entry.function(),
                                x,
                                y,
                                z,
                                kernel.blockX,
                                kernel.blockY,
                                1,
                                0,
                                context.stream(),
                                parameters,
                                null),
                        "cuLaunchKernel " + kernel.symbol());
            }
        }
    }
}
