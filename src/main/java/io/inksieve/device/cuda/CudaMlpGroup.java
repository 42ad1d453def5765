package io.inksieve.device.cuda;

import io.inksieve.device.MemoryEstimate;
import io.inksieve.device.MlpGroup;
import io.inksieve.device.TrainedMlp;
import io.inksieve.expert.mlp.Mlp;
import io.inksieve.expert.mlp.MlpLayout;
import io.inksieve.hyperparameter.MlpHyperparameters;
import io.inksieve.system.Progress;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Trains a group on the GPU. Within an epoch the host only launches graphs; it waits once, for the epoch's losses. */
final class CudaMlpGroup {
    /** Steps in a graph: enough that launching it costs nothing, and few enough that building it is quick. */
    private static final int RUN = 32;

    private final Gpu gpu;
    private final MlpGroup group;
    private final MlpHyperparameters hyperparameters;
    private final BatchedMlp networks;
    private final TrainingStep step;
    private final Map<MlpGroup.Source, FeatureBuffer> buffers = new LinkedHashMap<>();
    private final ProjectedInputs projected;
    private final int run;
    private final Runnable wholeRun;
    private final Runnable lastRun;

    CudaMlpGroup(Gpu gpu, MemoryPlan plan, ResourceScope scope, MlpGroup group) {
        this.gpu = gpu;
        this.group = group;
        hyperparameters = group.hyperparameters();
        List<MlpGroup.Source> sources = group.networks().stream()
                .map(MlpGroup.Network::source)
                .distinct()
                .toList();
        long bufferWords = sources.stream()
                .mapToLong(source -> ((CudaTable) source.table()).bufferWords())
                .sum();
        bufferWords += group.networks().stream()
                .filter(network -> network.projection() != null && ((CudaTable) network.table()).bufferWords() > 0)
                .mapToLong(network -> MemoryEstimate.projectedWidth(network.inputs()))
                .sum();
        run = plan.chunk(bufferWords * hyperparameters.batch(), Math.min(RUN, hyperparameters.stepsPerEpoch()));
        for (MlpGroup.Source source : sources) {
            RowList rows = RowList.of(source.rows(), gpu.memory(), scope);
            buffers.put(source, ((CudaTable) source.table()).buffer(rows, run * hyperparameters.batch(), scope));
        }
        List<InputDescriptor> descriptors = group.networks().stream()
                .map(network -> InputDescriptor.of(
                        Objects.requireNonNull(buffers.get(network.source())), network, gpu.memory(), scope))
                .toList();
        projected = new ProjectedInputs(gpu, scope, descriptors);
        projected.projectResident(hyperparameters.samples());
        int inputs = group.networks().stream()
                .mapToInt(MlpGroup.Network::inputs)
                .max()
                .orElseThrow();
        MlpLayout layout = BatchedMlp.layout(inputs, inputs, hyperparameters.hidden(), hyperparameters.classes());
        Buffer activations = gpu.memory()
                .zeros(scope, BatchedMlp.activationWords(layout) * descriptors.size() * hyperparameters.batch());
        int[] sizes = group.networks().stream()
                .mapToInt(network -> network.hidden(hyperparameters))
                .toArray();
        networks = new BatchedMlp(
                gpu, scope, hyperparameters.activation(), layout, sizes, hyperparameters.batch(), activations);
        step = new TrainingStep(
                gpu, scope, hyperparameters, networks, InputDescriptor.upload(descriptors, gpu.memory(), scope));
        step.prepare();
        for (int network = 0; network < networks.count; network++) {
            uploadStart(network);
        }
        wholeRun = graph(scope, run);
        lastRun = hyperparameters.stepsPerEpoch() % run == 0
                ? wholeRun
                : graph(scope, hyperparameters.stepsPerEpoch() % run);
    }

    private Runnable graph(ResourceScope scope, int steps) {
        return gpu.context().capture(scope, () -> {
            for (int i = 0; i < steps; i++) {
                step.queue();
            }
        });
    }

    List<TrainedMlp> train(Progress.Task progress) {
        float[][] losses = new float[networks.count][hyperparameters.epochs()];
        for (int epoch = 0; epoch < hyperparameters.epochs(); epoch++) {
            queueEpoch(epoch);
            float[] byPlace = gpu.memory().floats(step.losses, step.samples());
            gpu.memory().clear(step.losses, step.samples());
            for (int network = 0; network < networks.count; network++) {
                double sum = 0;
                for (int place = 0; place < hyperparameters.batch(); place++) {
                    sum += byPlace[network * hyperparameters.batch() + place];
                }
                losses[network][epoch] =
                        group.networks().get(network).checked((float) (sum / hyperparameters.samples()), epoch);
            }
            progress.advance(networks.count);
        }
        List<TrainedMlp> trained = new ArrayList<>();
        for (int network = 0; network < networks.count; network++) {
            trained.add(new TrainedMlp(download(network), losses[network]));
        }
        return trained;
    }

    private void queueEpoch(int epoch) {
        int span = run * hyperparameters.batch();
        for (int first = 0; first < hyperparameters.stepsPerEpoch(); first += run) {
            int position = first * hyperparameters.batch();
            int count = Math.min(span, hyperparameters.samples() - position);
            buffers.forEach((source, buffer) -> buffer.loadShuffled(
                    position,
                    count,
                    hyperparameters.samples(),
                    source.order().fork(epoch).key()));
            projected.projectChunk(count);
            (first + run <= hyperparameters.stepsPerEpoch() ? wholeRun : lastRun).run();
        }
    }

    private void uploadStart(int network) {
        Mlp start = group.networks().get(network).start();
        if (start != null) {
            float[] padded = new float[networks.layout.paddedSize()];
            layout(network).pad(start.weights(), padded, 0);
            gpu.memory().write(weights(network), padded);
        }
    }

    private Mlp download(int network) {
        MlpLayout own = layout(network);
        float[] padded = gpu.memory().floats(weights(network), own.paddedSize());
        MlpGroup.Network wanted = group.networks().get(network);
        return wanted.finished(hyperparameters, own.narrowed(own.compact(padded, 0), wanted.hidden(hyperparameters)));
    }

    private Buffer weights(int network) {
        return networks.weights.plus((long) network * networks.layout.paddedSize());
    }

    /** Of one network's inputs, within the group's padding. */
    private MlpLayout layout(int network) {
        return BatchedMlp.layout(
                group.networks().get(network).inputs(),
                networks.layout.inputs(),
                hyperparameters.hidden(),
                hyperparameters.classes());
    }
}
