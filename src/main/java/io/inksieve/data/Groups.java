package io.inksieve.data;

import io.inksieve.image.Fingerprints;
import io.inksieve.image.Images;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Which images are not independent of each other.
 *
 * @param ids for each image, the first image of its group
 */
public record Groups(int[] ids) {
    /** Every image by itself. */
    public static Groups singletons(int images) {
        return new Groups(IntStream.range(0, images).toArray());
    }

    /** Copies, near copies and the images of one writer share a group. */
    public static Groups of(DataSet data) {
        return ofCopies(data.images()).joinedByWriter(data.metadata());
    }

    public static Groups ofCopies(Images images) {
        return ofCopies(Fingerprints.of(images));
    }

    /** A group is an image, its copies and theirs. It ends there, so that no chain of similar images swallows a class. */
    public static Groups ofCopies(Fingerprints fingerprints) {
        FingerprintIndex index = new FingerprintIndex(fingerprints);
        int[] ids = new int[fingerprints.count()];
        Arrays.fill(ids, -1);
        for (int first = 0; first < ids.length; first++) {
            if (ids[first] >= 0) {
                continue;
            }
            ids[first] = first;
            // Equal fingerprints have the same copies, and asking for each of thousands would take quadratic time.
            Set<Fingerprints> asked = new HashSet<>();
            for (int copy : claim(index.copiesOf(fingerprints, first), first, ids)) {
                if (asked.add(fingerprints.select(new int[] {copy}))) {
                    claim(index.copiesOf(fingerprints, copy), first, ids);
                }
            }
        }
        return new Groups(ids);
    }

    /** Puts those of the images that have no group yet into {@code group}, and returns them. */
    private static int[] claim(int[] images, int group, int[] ids) {
        int claimed = 0;
        for (int image : images) {
            if (ids[image] < 0) {
                ids[image] = group;
                images[claimed++] = image;
            }
        }
        return Arrays.copyOf(images, claimed);
    }

    /**
     * These groups, merged wherever two have a writer in common. In a large set, chance likenesses can so chain most writers
     * into one group, which no split could divide. A group of copies then goes with the writer of its first image alone.
     */
    public Groups joinedByWriter(List<SampleMetadata> metadata) {
        Groups joined = joinedThrough(image -> true, metadata);
        int[] sizes = new int[ids.length];
        IntStream.of(joined.ids).forEach(group -> sizes[group]++);
        boolean chained = IntStream.of(sizes).anyMatch(size -> 2 * size > ids.length);
        Groups unchained = chained ? joinedThrough(image -> ids[image] == image, metadata) : joined;
        return unchained.withWriter(metadata) >= GroupedSplit.LEAST_WRITERS ? unchained : joined;
    }

    private Groups joinedThrough(IntPredicate counts, List<SampleMetadata> metadata) {
        int[] parents = ids.clone();
        Map<String, Integer> firstOfWriter = new HashMap<>();
        for (int image = 0; image < ids.length; image++) {
            String writer = metadata.get(image).writer();
            Integer earlier = writer == null || !counts.test(image) ? null : firstOfWriter.putIfAbsent(writer, image);
            if (earlier != null) {
                int one = root(parents, earlier);
                int other = root(parents, image);
                parents[Math.max(one, other)] = Math.min(one, other);
            }
        }
        return new Groups(IntStream.range(0, ids.length)
                .map(image -> root(parents, image))
                .toArray());
    }

    private static int root(int[] parents, int image) {
        int root = image;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }

    /** One image of each group, in rising order. */
    public int[] firsts() {
        return IntStream.range(0, ids.length)
                .filter(image -> ids[image] == image)
                .toArray();
    }

    /** How many groups have an image whose writer is known. */
    public int withWriter(List<SampleMetadata> metadata) {
        return (int) IntStream.range(0, ids.length)
                .filter(image -> metadata.get(image).writer() != null)
                .map(image -> ids[image])
                .distinct()
                .count();
    }
}
