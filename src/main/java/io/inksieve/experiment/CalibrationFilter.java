package io.inksieve.experiment;

import io.inksieve.cascade.TrainingRecord;
import io.inksieve.data.FingerprintIndex;
import io.inksieve.data.Groups;
import io.inksieve.data.SampleMetadata;
import io.inksieve.image.Fingerprints;
import io.inksieve.report.markup.Formats;
import io.inksieve.system.BadInputException;
import io.inksieve.system.Progress;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Leaves out the images that can prove nothing about a model, and says how many. */
final class CalibrationFilter {
    private final TrainingRecord trainedOn;
    private final FingerprintIndex index;
    private final String name;
    private final Progress progress;

    /** {@code name} is what to call the data in a message. */
    CalibrationFilter(TrainingRecord trainedOn, String name, Progress progress) {
        this.trainedOn = trainedOn;
        this.name = name;
        this.progress = progress;
        index = new FingerprintIndex(trainedOn.images());
    }

    /**
     * The images that the model has not seen, without those that were not drawn at random.
     *
     * @param seenWriters those who wrote any image that the model has seen
     */
    record Unseen(int[] images, Fingerprints fingerprints, Set<String> seenWriters) {}

    Unseen unseen(Fingerprints fingerprints, List<SampleMetadata> metadata) {
        int biased = new RandomRows(metadata).biased();
        if (biased > 0 && biased == metadata.size()) {
            throw new BadInputException(
                    name + ": none of its rows has random=true, and only those can set a threshold");
        }
        if (!trainedOn.complete()) {
            progress.notice("the model has no fingerprints of "
                    + (trainedOn.images().count() == 0 ? "" : "some of ") + "its training images, so any of those in "
                    + name + " go unnoticed; make sure that there are none");
        }
        Set<String> seenWriters = new HashSet<>();
        IntStream.Builder unseen = IntStream.builder();
        for (int image = 0; image < metadata.size(); image++) {
            boolean seen = index.hasCopyOf(fingerprints, image);
            String writer = metadata.get(image).writer();
            if (writer != null && (seen || trainedOn.hasWriter(writer))) {
                seenWriters.add(writer);
            }
            if (!seen && !metadata.get(image).biased()) {
                unseen.add(image);
            }
        }
        int[] kept = unseen.build().toArray();
        if (IntStream.of(kept).allMatch(fingerprints::isBlank) && kept.length < metadata.size() - biased) {
            throw new BadInputException(name + ": the model was trained on these images, so they can promise nothing");
        }
        leavingOut(biased, "not drawn at random (random=false)");
        leavingOut(metadata.size() - biased - kept.length, "that the model was trained on");
        return new Unseen(kept, fingerprints.select(kept), seenWriters);
    }

    /** One of each group of copies. */
    int[] distinct(Unseen unseen) {
        int[] firsts = Groups.ofCopies(unseen.fingerprints()).firsts();
        leavingOut(unseen.images().length - firsts.length, "as copies or near copies, which count once");
        return IntStream.of(firsts).map(first -> unseen.images()[first]).toArray();
    }

    /** The images of each writer who is new to the model; nothing unless every image's writer is known. */
    Optional<List<int[]>> byNewWriter(List<SampleMetadata> metadata, Set<String> seenWriters) {
        long unknown = metadata.stream().filter(each -> each.writer() == null).count();
        if (unknown > 0) {
            if (unknown < metadata.size()) {
                progress.notice(name + ": " + images(unknown) + " without a writer, so the promise is per image");
            }
            return Optional.empty();
        }
        Map<String, IntStream.Builder> byWriter = new LinkedHashMap<>();
        for (int image = 0; image < metadata.size(); image++) {
            String writer = Objects.requireNonNull(metadata.get(image).writer());
            if (!seenWriters.contains(writer)) {
                byWriter.computeIfAbsent(writer, key -> IntStream.builder()).add(image);
            }
        }
        return Optional.of(byWriter.values().stream()
                .map(images -> images.build().toArray())
                .toList());
    }

    void leavingOut(long images, String reason) {
        if (images > 0) {
            progress.notice(name + ": leaving out " + images(images) + " " + reason);
        }
    }

    private static String images(long images) {
        return Formats.count(images) + (images == 1 ? " image" : " images");
    }
}
