package io.inksieve.cascade;

/** What fitted thresholds were asked to do, and what they did on the samples that set them. */
public sealed interface OperatingTarget {
    Evidence evidence();

    record Evidence(int samples, int rejected, int errors) {
        public int accepted() {
            return samples - rejected;
        }
    }

    /**
     * With the given confidence, the error rate among accepted samples is under {@code bound}, for samples drawn as the
     * evidence was.
     */
    record MaxError(double bound, double confidence, Evidence evidence) implements OperatingTarget {}

    /** At most this share of the evidence was rejected. It says nothing certain of errors. */
    record MaxReject(double share, Evidence evidence) implements OperatingTarget {}
}
