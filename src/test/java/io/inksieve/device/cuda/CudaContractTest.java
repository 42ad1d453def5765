package io.inksieve.device.cuda;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.inksieve.device.Device;
import io.inksieve.device.DeviceContract;
import io.inksieve.device.DeviceFixture;
import io.inksieve.device.MemoryEstimate;
import io.inksieve.device.MlpGroup;
import io.inksieve.device.Pictures;
import io.inksieve.device.TrainedMlp;
import io.inksieve.emulator.LeakCheck;
import io.inksieve.expert.mlp.Activation;
import io.inksieve.expert.mlp.MlpLayout;
import io.inksieve.hyperparameter.Optimiser;
import io.inksieve.system.Progress;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The contract on the emulator or, under {@code make test-gpu}, on a card. */
@ExtendWith(LeakCheck.class)
class CudaContractTest extends DeviceContract {
    static final float CARD_ROUNDING = 1e-5f;

    /** Its tables would take a tebibyte, and all else next to nothing. */
    static final MemoryEstimate TOO_LARGE_TO_KEEP = new MemoryEstimate(
            0, 1 << 14, 1 << 12, 1 << 12, 1, 1, MlpLayout.tight(40, 5, 3), 16, 0, 0, 0, 0, 0, List.of());

    @Override
    protected Device open() {
        return new CudaDevice(false, product(), Progress.SILENT);
    }

    protected ProductChoice product() {
        return ProductChoice.CUBLAS;
    }

    @Override
    protected float groupRounding() {
        return LeakCheck.REAL_CARD ? CARD_ROUNDING : 0;
    }

    /** The contract is held in full precision, but a run takes TF32, with its 10 bits of fraction, by default. */
    @Test
    void trainingWithTf32IsRepeatableAndNearFullPrecision() {
        TrainedMlp coarse = train(true, device -> {});
        assertThat(train(true, device -> {}).mlp().weights())
                .containsExactly(coarse.mlp().weights());
        assertThat(coarse.losses()).containsExactly(train(false, device -> {}).losses(), within(0.01f));
    }

    @Test
    void aStreamedTableTrainsTheSameNetworkToTheBit() {
        assertThat(train(true, device -> device.reserve(TOO_LARGE_TO_KEEP))
                        .mlp()
                        .weights())
                .containsExactly(train(true, device -> {}).mlp().weights());
    }

    /** 36 steps an epoch, so two chunks; the projections are one and two tiles wide. */
    @Test
    void aStreamedTableIsProjectedToTheSameBits() {
        assertThat(trainProjected(device -> device.reserve(TOO_LARGE_TO_KEEP)))
                .containsExactlyElementsOf(trainProjected(device -> {}));
    }

    private List<float[]> trainProjected(Consumer<Device> prepare) {
        try (Device device = open()) {
            prepare.accept(device);
            DeviceFixture fixture = new DeviceFixture(device, Pictures.digits(71, 10));
            MlpGroup group = new MlpGroup(
                    fixture.hyperparameters(Activation.SIGMOID, 2, 2, new Optimiser.Sgd(0.1f, 0.9f)),
                    List.of(fixture.projected(0, 5), fixture.network(1), fixture.projected(2, 67)));
            return device.train(group, epochs -> {}).stream()
                    .map(each -> each.mlp().weights())
                    .toList();
        }
    }

    private TrainedMlp train(boolean tf32, Consumer<Device> prepare) {
        try (Device device = new CudaDevice(tf32, product(), Progress.SILENT)) {
            prepare.accept(device);
            DeviceFixture fixture = new DeviceFixture(device, Pictures.digits(41, 10));
            return fixture.train(fixture.hyperparameters(Activation.SIGMOID, 16, 3, new Optimiser.Sgd(0.1f, 0.9f)), 3)
                    .get(2);
        }
    }

    @Test
    void theEmulatorIsNeverTakenForACard() {
        try (Device device = open()) {
            assertThat(device.isEmulated()).as(device.description()).isEqualTo(!LeakCheck.REAL_CARD);
        }
    }
}
