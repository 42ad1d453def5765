package io.inksieve.data;

import io.inksieve.image.Images;
import io.inksieve.system.BadInputException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Labelled images. A label is an index into {@code classes}.
 *
 * @param parts the sizes of the sets that were joined to make this one, in order
 * @param metadata of each image
 */
public record DataSet(
        Images images, int[] labels, List<String> classes, List<Integer> parts, List<SampleMetadata> metadata) {
    public DataSet(Images images, int[] labels, List<String> classes) {
        this(images, labels, classes, List.of(labels.length), Collections.nCopies(labels.length, SampleMetadata.NONE));
    }

    public DataSet {
        classes = List.copyOf(classes);
        if (labels.length != images.count() || metadata.size() != labels.length) {
            throw new IllegalArgumentException(images.count() + " images have " + labels.length + " labels");
        }
    }

    public int size() {
        return labels.length;
    }

    /** The labels as indices into a model's classes, matched by name. An image of any other class is bad input. */
    public int[] labelsAmong(List<String> known, String name) {
        int[] translation = classes.stream().mapToInt(known::indexOf).toArray();
        for (int label : labels) {
            if (translation[label] < 0) {
                throw new BadInputException(
                        name + ": it has images of class '" + classes.get(label) + "', which the model never learnt");
            }
        }
        return Arrays.stream(labels).map(label -> translation[label]).toArray();
    }

    /** A copy of the samples at {@code indices}, in that order. */
    public DataSet select(int[] indices) {
        return new DataSet(
                images.select(indices),
                Arrays.stream(indices).map(i -> labels[i]).toArray(),
                classes,
                List.of(indices.length),
                Arrays.stream(indices).mapToObj(metadata::get).toList());
    }

    public DataSet with(List<SampleMetadata> other) {
        return new DataSet(images, labels, classes, parts, other);
    }
}
