package io.inksieve.train;

import io.inksieve.device.Device;
import io.inksieve.system.Progress;
import io.inksieve.system.Workers;

/**
 * What a run trains with.
 *
 * @param workers for the work that is always the host's: experts that train there, and reading with finished models
 */
public record TrainingContext(
        Device device, Workers workers, Progress progress, PhaseTimer timer, Checkpoint checkpoint) {

    public TrainingContext withCheckpoint(Checkpoint other) {
        return new TrainingContext(device, workers, progress, timer, other);
    }
}
