package io.inksieve.data;

import io.inksieve.math.RandomStream;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A seeded split that never divides a group, and leaves some of every class to fit. Shares count only samples that
 * are not {@linkplain SampleMetadata#biased biased}. The biased ones are fitted, or left out if their group is held out.
 *
 * @param parts the images to fit, then those of each share that was held out; each in random order
 * @param byWriter whether whole writers were held out, and not only whole groups of copies
 */
public record GroupedSplit(List<int[]> parts, Groups groups, boolean byWriter) {
    /** With fewer, one writer is too large a share to hold out. */
    public static final int LEAST_WRITERS = 5;

    /** By writer if there are enough of them, and otherwise by copies. */
    public static GroupedSplit of(DataSet data, RandomStream random, double... heldOut) {
        return of(Samples.of(data), Groups.ofCopies(data.images()), random, heldOut);
    }

    /** Likewise, for samples that have no classes. */
    public static GroupedSplit of(
            Groups copies, List<SampleMetadata> metadata, RandomStream random, double... heldOut) {
        return of(new Samples(new int[metadata.size()], 1, metadata), copies, random, heldOut);
    }

    private static GroupedSplit of(Samples data, Groups copies, RandomStream random, double[] heldOut) {
        Groups writers = copies.joinedByWriter(data.metadata());
        boolean byWriter = writers.withWriter(data.metadata()) >= LEAST_WRITERS;
        int size = data.labels().length;
        return of(data, byWriter ? writers : copies, byWriter, random.sample(size, size), heldOut);
    }

    /**
     * Splits the images in {@code order}, which has all of a group or none. Each class is split alike, except that with
     * {@code byWriter} the known writers are split as one class.
     */
    public static GroupedSplit of(DataSet data, Groups groups, boolean byWriter, int[] order, double... heldOut) {
        return of(Samples.of(data), groups, byWriter, order, heldOut);
    }

    private static GroupedSplit of(Samples data, Groups groups, boolean byWriter, int[] order, double[] heldOut) {
        int[] ids = groups.ids();
        int[] sizes = new int[ids.length];
        int[] strata = data.labels().clone();
        for (int image : order) {
            sizes[ids[image]] += data.isBiased(image) ? 0 : 1;
            if (byWriter && data.metadata().get(image).writer() != null) {
                strata[ids[image]] = -1;
            }
        }
        int[] partOfGroup = new int[ids.length];
        IntStream.of(order)
                .filter(image -> ids[image] == image && sizes[image] > 0)
                .boxed()
                .collect(Collectors.groupingBy(group -> strata[group]))
                .values()
                .forEach(stratum -> holdOut(stratum, sizes, heldOut, partOfGroup));
        fitEveryClass(data, ids, order, partOfGroup);
        return new GroupedSplit(
                IntStream.rangeClosed(0, heldOut.length)
                        .mapToObj(part -> IntStream.of(order)
                                .filter(image -> partOfGroup[ids[image]] == part)
                                .filter(image -> part == 0 || !data.isBiased(image))
                                .toArray())
                        .toList(),
                groups,
                byWriter);
    }

    public int[] fit() {
        return parts.get(0);
    }

    /** The images of one of the shares, counted from 0. */
    public int[] heldOut(int share) {
        return parts.get(share + 1);
    }

    /** Counts are rounded down to whole images, then to the nearest whole group, but not to none. The last group stays. */
    private static void holdOut(List<Integer> groups, int[] sizes, double[] shares, int[] partOfGroup) {
        int images = groups.stream().mapToInt(group -> sizes[group]).sum();
        double share = 0;
        int next = 0;
        int taken = 0;
        for (int part = 0; part < shares.length; part++) {
            int start = (int) (share * images);
            share += shares[part];
            int end = (int) (share * images);
            for (int first = next; end > start && next < groups.size() - 1; next++) {
                int group = groups.get(next);
                if (next > first && taken + sizes[group] / 2 >= end) {
                    break;
                }
                partOfGroup[group] = part + 1;
                taken += sizes[group];
            }
        }
    }

    private static void fitEveryClass(Samples data, int[] ids, int[] order, int[] partOfGroup) {
        for (int label = 0; label < data.classes(); label++) {
            int wanted = label;
            IntPredicate ofClass = image -> data.labels()[image] == wanted;
            if (IntStream.of(order).filter(ofClass).noneMatch(image -> partOfGroup[ids[image]] == 0)) {
                IntStream.of(order).filter(ofClass).findFirst().ifPresent(image -> partOfGroup[ids[image]] = 0);
            }
        }
    }

    private record Samples(int[] labels, int classes, List<SampleMetadata> metadata) {
        static Samples of(DataSet data) {
            return new Samples(data.labels(), data.classes().size(), data.metadata());
        }

        boolean isBiased(int image) {
            return metadata.get(image).biased();
        }
    }
}
