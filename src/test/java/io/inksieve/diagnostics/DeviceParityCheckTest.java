package io.inksieve.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.decision.StagePredictions;
import io.inksieve.device.Device;
import io.inksieve.device.DeviceImages;
import io.inksieve.device.DeviceScores;
import io.inksieve.device.EvolvedGates;
import io.inksieve.device.FeatureTable;
import io.inksieve.device.GateJob;
import io.inksieve.device.MlpGroup;
import io.inksieve.device.Pictures;
import io.inksieve.device.TrainedMlp;
import io.inksieve.device.cpu.CpuDevice;
import io.inksieve.expert.mlp.Mlp;
import io.inksieve.feature.ClassMoments;
import java.lang.reflect.Proxy;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The comparison behind {@code doctor} and the contract can fail: one spoilt number fails the right checks, and no more. */
class DeviceParityCheckTest {
    /** Changes what {@code method} returns, so that only the checks that match {@code subjects} should fail. */
    record Fault(String method, String subjects, UnaryOperator<Object> spoil) {
        @Override
        public String toString() {
            return subjects;
        }
    }

    static Stream<Fault> faults() {
        return Stream.of(
                new Fault("FeatureTable.read", "chain-histogram, .*|three glyphs.*", each -> {
                    float[] features = (float[]) each;
                    features[features.length - 1] = Math.nextUp(features[features.length - 1]);
                    return features;
                }),
                new Fault(
                        "FeatureTable.read",
                        "kirsch-wavelet, .*|three glyphs.*",
                        each -> shift((float[]) each, Float.NaN)),
                new Fault("FeatureTable.moments", "feature squares", each -> {
                    ((ClassMoments) each).squares()[0] += 1;
                    return each;
                }),
                new Fault("Device.train", ".*: weights", all(TrainedMlp.class, each -> {
                    Mlp mlp = each.mlp();
                    float[] weights = shift(mlp.weights(), 0.01f);
                    return new TrainedMlp(
                            new Mlp(mlp.activation(), mlp.inputs(), mlp.hidden(), mlp.classes(), weights),
                            each.losses());
                })),
                new Fault("DeviceScores.read", ".*: scores", each -> shift(((float[]) each).clone(), 0.001f)),
                new Fault(
                        "Device.evolve",
                        "gate fitness",
                        all(EvolvedGates.class, each -> new EvolvedGates(each.chromosome(), new float[0]))),
                new Fault(
                        "DeviceScores.decide",
                        "(sum|product|and|vote|maximum|median|fuzzy|mlp), .*|scheme .*",
                        each -> {
                            ((StagePredictions) each).labels()[0] ^= 1;
                            return each;
                        }));
    }

    private static float[] shift(float[] values, float amount) {
        values[0] += amount;
        return values;
    }

    private static <T> UnaryOperator<Object> all(Class<T> type, UnaryOperator<T> spoil) {
        return list -> ((List<?>) list).stream().map(type::cast).map(spoil).toList();
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultFailsTheChecksThatCoverIt(Fault fault) {
        try (Device reference = new CpuDevice(1);
                Device faulty = new Saboteur(fault).wrap(Device.class, new CpuDevice(1))) {
            assertThat(DeviceParityCheck.compare(reference, faulty, Pictures.digits(11, 3), 4, 3))
                    .anyMatch(check -> !check.passed())
                    .allMatch(check -> check.passed() != check.subject().matches(fault.subjects()));
        }
    }

    /** Stands between the caller and a device, and between the caller and each handle that the device returns. */
    private static final class Saboteur {
        private final IdentityHashMap<Object, Object> originals = new IdentityHashMap<>();
        private final Fault fault;

        Saboteur(Fault fault) {
            this.fault = fault;
        }

        <T> T wrap(Class<T> type, Object original) {
            Object proxy =
                    Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (self, method, given) -> {
                        Object result = method.invoke(
                                original,
                                given == null
                                        ? null
                                        : Stream.of(given).map(this::unwrap).toArray());
                        if (result instanceof DeviceImages
                                || result instanceof FeatureTable
                                || result instanceof DeviceScores) {
                            return wrap(method.getReturnType(), result);
                        }
                        return fault.method().equals(type.getSimpleName() + "." + method.getName())
                                ? fault.spoil().apply(result)
                                : result;
                    });
            originals.put(proxy, original);
            return type.cast(proxy);
        }

        private Object unwrap(Object argument) {
            if (argument instanceof List<?> list) {
                return list.stream().map(this::unwrap).toList();
            } else if (argument instanceof GateJob job) {
                return new GateJob(
                        (DeviceScores) originals.get(job.scores()),
                        job.first(),
                        job.count(),
                        job.kind(),
                        job.prior(),
                        job.random());
            } else if (argument instanceof MlpGroup group) {
                return new MlpGroup(
                        group.hyperparameters(),
                        group.networks().stream()
                                .map(each -> new MlpGroup.Network(
                                        each.name(),
                                        (FeatureTable) originals.get(each.table()),
                                        each.columns(),
                                        each.rows(),
                                        each.weights(),
                                        each.order(),
                                        each.projection(),
                                        each.targets(),
                                        each.narrowed()))
                                .toList());
            }
            return argument;
        }
    }
}
