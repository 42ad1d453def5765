package io.inksieve.cascade;

import io.inksieve.decision.Combiner;
import io.inksieve.decision.Rule;
import io.inksieve.decision.RuleEvaluator;
import io.inksieve.expert.Calibration;
import java.util.List;

/**
 * One step of a cascade: experts, the combiner that merges them, and the rule that accepts or passes on.
 *
 * @param members indices into the cascade's members
 * @param floor the stage passes on every margin below this, however lenient the cascade is made
 */
public record Stage(
        String name, List<Integer> members, Combiner combiner, Rule rule, Calibration calibration, float floor) {
    /** The lowest floor: everything to which some clause of the rule applies. */
    public static final float OPEN = Math.nextUp(RuleEvaluator.NEVER);

    /** The floor of a stage that never accepts, and is there only so that others can use its experts. */
    public static final float CLOSED = Float.MAX_VALUE;

    public Stage {
        members = List.copyOf(members);
        if (members.isEmpty() || !rule.fits(members.size(), combiner.outputs(members.size()))) {
            throw new IllegalArgumentException("the rule of stage " + name + " does not fit its experts");
        }
    }

    public RuleEvaluator evaluator(int classes) {
        return new RuleEvaluator(combiner, rule, members.size(), classes);
    }

    /** The calibrated log odds that the stage is right, or minus infinity if it may not accept at all. */
    public float calibratedLogOdds(float margin) {
        return margin >= floor ? calibration.logOdds(margin) : Float.NEGATIVE_INFINITY;
    }
}
