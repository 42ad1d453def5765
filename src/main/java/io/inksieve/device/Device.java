package io.inksieve.device;

import io.inksieve.data.DataSet;
import io.inksieve.hyperparameter.GeneticAlgorithmConfig;
import io.inksieve.system.Progress;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;

/**
 * Hardware that trains. Calls are coarse, and the data behind each handle stays on the device. Each call has finished its work when it returns. Handles go only to the
 * device that made them, from one thread at a time. {@code DeviceContract} in the tests says what every device must do.
 */
public interface Device extends AutoCloseable {
    /** The {@linkplain DeviceProvider#name name} of its provider. */
    String kind();

    /** Whether it is other hardware than the host, so that the user must be told of work that stays on the host. */
    boolean isGpu();

    /** The hardware, for people. */
    String description();

    /** As much of the hardware as can change a model's bytes, for its provenance. */
    String identity();

    /** Whether its products round their inputs to TF32, with 10 bits of fraction. */
    boolean usesTf32();

    /** Settles how a run will fit in memory before it starts, or refuses it with the needed and the free size. */
    void reserve(MemoryEstimate estimate);

    DeviceImages upload(DataSet data);

    /** A table of raw features that no kernel makes, such as other experts' scores. */
    FeatureTable supply(FeatureMatrix rows);

    /**
     * Trains all networks of the group.
     *
     * @param progress advanced by one for each epoch of each network
     */
    List<TrainedMlp> train(MlpGroup group, Progress.Task progress);

    /** Loads whatever trains CNNs, so that its absence stops a run at the start. Returns what the user should know. */
    Optional<String> prepareCnns();

    /**
     * Trains CNNs to their last epoch, as many at a time as suits the device, and returns their last states.
     *
     * @param afterEpoch is given a job's index and its state after each epoch, from any thread
     * @param progress advanced by one for each step of each network
     */
    List<CnnState> trainCnns(List<CnnJob> jobs, ObjIntConsumer<CnnState> afterEpoch, Progress.Task progress);

    /** Evolves the gates of several stages, each with its own population. */
    List<EvolvedGates> evolve(List<GateJob> jobs, GeneticAlgorithmConfig evolution);

    /** The seconds that {@code work} keeps this device busy: by CUDA events on a GPU, else by the clock. */
    double time(Runnable work);

    /** Whether this is the stand-in for a GPU, whose times say nothing of a real one. */
    boolean isEmulated();

    /** Frees all that the device still holds. */
    @Override
    void close();
}
