package io.inksieve.train.data;

import io.inksieve.codec.Decoder;
import io.inksieve.system.BadInputException;
import io.inksieve.train.Checkpoint;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The features that each {@code ranked} view of a run has chosen, as positions among its inputs. They are chosen once and
 * kept in the checkpoint: another device's rounding, or a final fit's further images, could rank other features than those
 * that the saved networks and gates have learnt from.
 */
public final class FeatureRankings {
    private final Checkpoint checkpoint;
    private final Map<String, int[]> known = new HashMap<>();

    public FeatureRankings(Checkpoint checkpoint) {
        this.checkpoint = checkpoint;
    }

    int[] of(long seed, String view, Supplier<int[]> rank) {
        String key = seed + " ranked " + view;
        int[] positions = known.get(key);
        if (positions == null) {
            positions = checkpoint.load(key, Decoder::integers).orElseGet(() -> rankAndSave(key, view, rank));
            known.put(key, positions);
        }
        return positions;
    }

    private int[] rankAndSave(String key, String view, Supplier<int[]> rank) {
        Optional<String> otherDevice = checkpoint.otherDevice();
        // A checkpoint with any ranking has all of them before it has a network.
        if (otherDevice.isPresent() && known.isEmpty()) {
            throw new BadInputException("the checkpoint does not record the features of view '" + view
                    + "', so it can go on only on the device '" + otherDevice.get() + "'");
        }
        int[] positions = rank.get();
        checkpoint.save(key, out -> out.integers(positions));
        return positions;
    }
}
