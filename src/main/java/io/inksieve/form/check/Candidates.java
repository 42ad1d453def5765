package io.inksieve.form.check;

import java.util.List;

/**
 * What one field may say, before any check.
 *
 * @param labels each with its probability, the model's choice first; what they leave of 1 is for all other labels
 */
public record Candidates(List<Candidate> labels) {
    /** No reading counts as less likely, so that its rivals' odds stay finite. */
    private static final double LEAST = 0.02;

    public record Candidate(String label, double probability) {}

    Candidate first() {
        return labels.get(0);
    }

    /** How many times as likely as {@code chosen} a rival is. */
    static double odds(double probability, Candidate chosen) {
        return probability / Math.max(LEAST, chosen.probability());
    }

    double unlisted() {
        return Math.max(
                0, 1 - labels.stream().mapToDouble(Candidate::probability).sum());
    }
}
