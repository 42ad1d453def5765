package io.inksieve.cascade;

/** What sets the thresholds of all stages together. */
public sealed interface ThresholdPolicy {
    boolean accepts(Stage stage, float margin);

    /** Each rule's thresholds as written. */
    record Literal() implements ThresholdPolicy {
        @Override
        public boolean accepts(Stage stage, float margin) {
            return margin >= Math.max(0, stage.floor());
        }
    }

    /**
     * Every stage accepts from the same calibrated odds of being right, so a weak stage needs a larger margin.
     *
     * @param operatingTarget what these odds were chosen to achieve
     */
    record Fitted(float logOdds, OperatingTarget operatingTarget) implements ThresholdPolicy {
        /** A threshold that no data chose or tried. */
        public static Fitted given(float logOdds) {
            return new Fitted(logOdds, new OperatingTarget.Given(new OperatingTarget.Evidence(0, 0, 0)));
        }

        @Override
        public boolean accepts(Stage stage, float margin) {
            return margin >= stage.floor() && stage.calibratedLogOdds(margin) >= logOdds;
        }
    }
}
