package io.inksieve.device.cpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.device.DeviceFixture;
import io.inksieve.device.MlpGroup;
import io.inksieve.device.TrainedMlp;
import io.inksieve.expert.mlp.Activation;
import io.inksieve.hyperparameter.Optimiser;
import io.inksieve.system.Workers;
import java.util.List;
import java.util.concurrent.Phaser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CrewTest {
    @Test
    void theLeaderDoesThePartsOfMembersThatNeverCome() {
        Crew crew = new Crew(3);
        int[] done = new int[3];
        crew.run(part -> done[part]++);
        crew.run(part -> done[part] += 10 * part);
        assertThat(done).containsExactly(1, 11, 21);
    }

    @Test
    void aMembersFailureReachesTheLeader() throws InterruptedException {
        Crew crew = new Crew(2);
        Thread member = new Thread(() -> crew.assist(1));
        member.start();
        Phaser bothBegun = new Phaser(2);
        assertThatThrownBy(() -> crew.run(part -> {
                    bothBegun.arriveAndAwaitAdvance();
                    if (part == 1) {
                        throw new IllegalStateException("part 1");
                    }
                }))
                .hasMessage("part 1");
        crew.dismiss();
        member.join();
    }

    @ParameterizedTest
    @EnumSource(Activation.class)
    void aCrewOfAnySizeTrainsTheSameBitsAsOneThread(Activation activation) {
        List<Optimiser> optimisers =
                List.of(new Optimiser.Adam(0.01f), new Optimiser.Sgd(0.05f, 0.9f), new Optimiser.Rprop(0.01f));
        try (CpuDevice device = new CpuDevice(1);
                Workers workers = new Workers(6)) {
            DeviceFixture fixture = new DeviceFixture(device, DrawnDigits.draw(80, 1));
            for (Optimiser optimiser : optimisers) {
                // The last batch of an epoch is too short to give every member a sample.
                MlpGroup group = fixture.group(fixture.hyperparameters(activation, 19, 3, optimiser), 3);
                List<TrainedMlp> alone = new CpuMlpGroup(group, workers, 1, epochs -> {}).train();
                for (int size : new int[] {2, 3, 7}) {
                    List<TrainedMlp> shared = new CpuMlpGroup(group, workers, size, epochs -> {}).train();
                    for (int i = 0; i < alone.size(); i++) {
                        assertArrayEquals(
                                alone.get(i).mlp().weights(),
                                shared.get(i).mlp().weights());
                        assertArrayEquals(alone.get(i).losses(), shared.get(i).losses());
                    }
                }
            }
        }
    }
}
