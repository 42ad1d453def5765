package io.inksieve.expert.mlp;

import java.util.List;

/**
 * A network that tells a few classes apart (thesis section 5.3).
 *
 * @param classes the class of each output. A verifier of a single class has a second output, for all the others.
 */
public record Verifier(List<Integer> classes, Mlp network) {
    public Verifier {
        classes = List.copyOf(classes);
        if (classes.isEmpty() || network.classes() != outputs(classes)) {
            throw new IllegalArgumentException("a verifier does not fit its classes");
        }
    }

    /** The output that should answer an image of class {@code label}, or -1 if the verifier is not for it. */
    public static int target(List<Integer> classes, int label) {
        return classes.size() == 1 && classes.get(0) != label ? 1 : classes.indexOf(label);
    }

    public static int outputs(List<Integer> classes) {
        return Math.max(2, classes.size());
    }

    /** Whether its confidence in {@code candidate} says anything about the choice between that and {@code rival}. */
    public boolean weighs(int candidate, int rival) {
        return classes.contains(candidate) && (classes.size() == 1 || classes.contains(rival));
    }
}
