package io.inksieve.device.cuda;

import io.inksieve.device.Regimen;
import io.inksieve.device.TrainedMlp;
import io.inksieve.device.Wave;
import io.inksieve.model.Mlp;
import io.inksieve.model.MlpLayout;
import io.inksieve.system.Progress;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Trains a wave on the GPU. Within an epoch the host only launches graphs; it waits once, for the epoch's losses. */
final class CudaWave {
    /** Steps in a graph: enough that launching it costs nothing, and few enough that building it is quick. */
    private static final int RUN = 32;

    private final Gpu gpu;
    private final Wave wave;
    private final Regimen regimen;
    private final Networks networks;
    private final TrainingStep step;
    private final Map<Wave.Source, Window> windows = new LinkedHashMap<>();
    private final int run;
    private final Runnable wholeRun;
    private final Runnable lastRun;

    CudaWave(Gpu gpu, MemoryPlan plan, Scope scope, Wave wave) {
        this.gpu = gpu;
        this.wave = wave;
        regimen = wave.regimen();
        List<Wave.Source> sources =
                wave.networks().stream().map(Wave.Network::source).distinct().toList();
        long windowWords = sources.stream()
                .mapToLong(source -> ((CudaTable) source.table()).windowWords())
                .sum();
        run = plan.chunk(windowWords * regimen.batch(), Math.min(RUN, regimen.stepsPerEpoch()));
        for (Wave.Source source : sources) {
            RowList rows = RowList.of(source.rows(), gpu.memory(), scope);
            windows.put(source, ((CudaTable) source.table()).window(rows, run * regimen.batch(), scope));
        }
        List<Feed> feeds = wave.networks().stream()
                .map(network -> Feed.of(Objects.requireNonNull(windows.get(network.source())), network))
                .toList();
        int inputs =
                wave.networks().stream().mapToInt(Wave.Network::inputs).max().orElseThrow();
        MlpLayout layout = Networks.layout(inputs, inputs, regimen.hidden(), regimen.classes());
        Buffer room = gpu.memory().zeros(scope, Networks.activationWords(layout) * feeds.size() * regimen.batch());
        int[] sizes = wave.networks().stream()
                .mapToInt(network -> network.hidden(regimen))
                .toArray();
        networks = new Networks(gpu, scope, regimen.activation(), layout, sizes, regimen.batch(), room);
        step = new TrainingStep(gpu, scope, regimen, networks, Feed.upload(feeds, gpu.memory(), scope));
        step.prepare();
        wholeRun = graph(scope, run);
        lastRun = regimen.stepsPerEpoch() % run == 0 ? wholeRun : graph(scope, regimen.stepsPerEpoch() % run);
    }

    private Runnable graph(Scope scope, int steps) {
        return gpu.context().capture(scope, () -> {
            for (int i = 0; i < steps; i++) {
                step.queue();
            }
        });
    }

    List<TrainedMlp> train(Progress.Task progress) {
        float[][] losses = new float[networks.count][regimen.epochs()];
        for (int epoch = 0; epoch < regimen.epochs(); epoch++) {
            queueEpoch(epoch);
            float[] byPlace = gpu.memory().floats(step.losses, step.samples());
            gpu.memory().clear(step.losses, step.samples());
            for (int network = 0; network < networks.count; network++) {
                double sum = 0;
                for (int place = 0; place < regimen.batch(); place++) {
                    sum += byPlace[network * regimen.batch() + place];
                }
                losses[network][epoch] = wave.networks().get(network).checked((float) (sum / regimen.samples()), epoch);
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
        int span = run * regimen.batch();
        for (int first = 0; first < regimen.stepsPerEpoch(); first += run) {
            int position = first * regimen.batch();
            int count = Math.min(span, regimen.samples() - position);
            windows.forEach((source, window) -> window.showShuffled(
                    position,
                    count,
                    regimen.samples(),
                    source.order().fork(epoch).key()));
            (first + run <= regimen.stepsPerEpoch() ? wholeRun : lastRun).run();
        }
    }

    private Mlp download(int network) {
        int size = networks.layout.paddedSize();
        int inputs = wave.networks().get(network).inputs();
        MlpLayout own = Networks.layout(inputs, networks.layout.inputs(), regimen.hidden(), regimen.classes());
        float[] padded = gpu.memory().floats(networks.weights.plus((long) network * size), size);
        Wave.Network wanted = wave.networks().get(network);
        return wanted.finished(regimen, own.narrowed(own.compact(padded, 0), wanted.hidden(regimen)));
    }
}
