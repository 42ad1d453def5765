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
     *
     * @param writers how many whole writers were drawn, if the promise is for new writers; 0 if it is for images drawn one by one
     */
    record MaxError(double bound, double confidence, Evidence evidence, int writers) implements OperatingTarget {
        /** Fewer say too little of how writers differ. */
        public static final int LEAST_WRITERS = 20;

        public MaxError {
            requireShare(bound);
            requireShare(confidence);
        }
    }

    /** At most this share of the evidence was rejected. It says nothing certain of errors. */
    record MaxReject(double share, Evidence evidence) implements OperatingTarget {
        public MaxReject {
            requireShare(share);
        }
    }

    /** The threshold of a config, or of the model that this one was tuned from. The evidence, which may be empty, did not choose it. */
    record Given(Evidence evidence) implements OperatingTarget {}

    private static void requireShare(double share) {
        if (share < 0 || share > 1) {
            throw new IllegalArgumentException("a share is not between 0 and 1");
        }
    }
}
