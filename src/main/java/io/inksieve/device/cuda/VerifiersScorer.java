package io.inksieve.device.cuda;

import io.inksieve.expert.mlp.Mlp;
import io.inksieve.expert.mlp.Verifier;
import io.inksieve.expert.mlp.Verifiers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs every verifier on one gathering of their inputs, and merges their outputs with {@code kernels/verifiers.cu}. */
final class VerifiersScorer implements MemberScorer {
    private final Gpu gpu;
    private final Verifiers verifiers;
    private final List<NetworkScorer> networks;
    private final TableScoring.Gathering inputs;
    private final Buffer outputs;
    private final @Nullable MemberScorer recogniser;

    /** Behind a recogniser, the kernel's {@code support}; alone, its {@code starts} and then its {@code listed}. */
    private final Buffer lookUp;

    /** {@code outputs} has room for {@link #outputs} of each sample of a slice. */
    VerifiersScorer(TableScoring scoring, Verifiers verifiers, int[] columns, Buffer outputs) {
        gpu = scoring.gpu;
        this.verifiers = verifiers;
        this.outputs = outputs;
        networks = verifiers.verifiers().stream()
                .map(verifier -> scoring.upload(verifier.network()))
                .toList();
        int own = verifiers.verifiers().get(0).network().inputs();
        inputs = scoring.gathering(Arrays.copyOf(columns, own), networks.get(0));
        Mlp first = verifiers.recogniser();
        recogniser = first == null ? null : scoring.scorer(first, Arrays.copyOfRange(columns, own, columns.length));
        lookUp = gpu.memory().upload(scoring.scope, first == null ? outputsByClass(verifiers) : support(verifiers));
    }

    /** Of all the verifiers together. */
    static int outputs(Verifiers verifiers) {
        return verifiers.verifiers().stream()
                .mapToInt(verifier -> verifier.network().classes())
                .sum();
    }

    private static int[] outputsByClass(Verifiers verifiers) {
        List<List<Integer>> byClass = IntStream.range(0, verifiers.classes())
                .<List<Integer>>mapToObj(c -> new ArrayList<>())
                .toList();
        int first = 0;
        for (Verifier verifier : verifiers.verifiers()) {
            for (int output = 0; output < verifier.classes().size(); output++) {
                byClass.get(verifier.classes().get(output)).add(first + output);
            }
            first += verifier.network().classes();
        }
        int[] starts = new int[byClass.size() + 1];
        for (int c = 0; c < byClass.size(); c++) {
            starts[c + 1] = starts[c] + byClass.get(c).size();
        }
        return IntStream.concat(
                        IntStream.of(starts),
                        byClass.stream().flatMap(List::stream).mapToInt(Integer::intValue))
                .toArray();
    }

    /** For each candidate and rival, the candidate's output in the first verifier that can weigh them. */
    private static int[] support(Verifiers verifiers) {
        int classes = verifiers.classes();
        int[] support = new int[Math.multiplyExact(classes, classes)];
        Arrays.fill(support, -1);
        List<Integer> all = IntStream.range(0, classes).boxed().toList();
        int first = 0;
        for (Verifier verifier : verifiers.verifiers()) {
            List<Integer> known = verifier.classes();
            for (int output = 0; output < known.size(); output++) {
                for (int rival : known.size() == 1 ? all : known) {
                    int cell = known.get(output) * classes + rival;
                    support[cell] = support[cell] < 0 ? first + output : support[cell];
                }
            }
            first += verifier.network().classes();
        }
        return support;
    }

    @Override
    public void score(int position, int count, Buffer scores, int stride) {
        inputs.gather(position, count);
        long first = 0;
        for (int i = 0; i < networks.size(); i++) {
            networks.get(i).score(count, outputs.plus(first * count), count);
            first += verifiers.verifiers().get(i).network().classes();
        }
        int classes = verifiers.classes();
        if (recogniser == null) {
            gpu.launch(Kernel.LEAST_CONFIDENCES)
                    .with(outputs)
                    .with(count)
                    .with(lookUp, lookUp.plus(classes + 1L), scores)
                    .with(stride)
                    .threads(count, classes);
        } else {
            recogniser.score(position, count, scores, stride);
            gpu.launch(Kernel.VERIFY_TOP_TWO)
                    .with(outputs)
                    .with(count)
                    .with(lookUp)
                    .with(classes)
                    .with(scores)
                    .with(stride)
                    .threads(count, 1);
        }
    }
}
