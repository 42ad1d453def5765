package io.inksieve.device.cuda;

import io.inksieve.device.cuda.TiledProduct.Tile;
import java.util.List;

/**
 * Takes a group's samples through its networks' projections: all of them once, or a streamed table's each time that a
 * chunk is extracted. Always with our own kernel, so that the size of a chunk cannot change a sum.
 */
final class ProjectedInputs {
    private static final Tile TILE = new Tile(Kernel.PROJECT_ROWS, 32, 64);

    /** Rows a launch, which keeps it far shorter than a display driver's watchdog. */
    private static final int SLICE = 1 << 14;

    private final Gpu gpu;
    private final Kind resident;
    private final Kind streamed;

    /** The descriptors of those networks that have a projection and one kind of table. */
    private record Kind(Buffer descriptors, int networks, int mostWidth) {}

    ProjectedInputs(Gpu gpu, ResourceScope scope, List<InputDescriptor> all) {
        this.gpu = gpu;
        resident = kind(scope, all, false);
        streamed = kind(scope, all, true);
    }

    private Kind kind(ResourceScope scope, List<InputDescriptor> all, boolean isStreamed) {
        List<InputDescriptor> own = all.stream()
                .filter(input -> input.projectedWidth() > 0 && input.buffer().isStreamed() == isStreamed)
                .toList();
        return new Kind(
                own.isEmpty() ? Buffer.NULL : InputDescriptor.upload(own, gpu.memory(), scope),
                own.size(),
                own.stream().mapToInt(InputDescriptor::projectedWidth).max().orElse(0));
    }

    void projectResident(int samples) {
        project(resident, samples);
    }

    /** The first {@code count} rows of every streamed table's buffer. */
    void projectChunk(int count) {
        project(streamed, count);
    }

    private void project(Kind kind, int count) {
        for (int first = 0; first < count && kind.networks() > 0; first += SLICE) {
            int size = Math.min(SLICE, count - first);
            gpu.launch(TILE.kernel())
                    .with(kind.descriptors())
                    .with(first, size, kind.mostWidth())
                    .blocks(TILE.blocks(size, kind.mostWidth()), kind.networks());
        }
    }
}
