package io.inksieve.number;

import io.inksieve.expert.ctc.CtcNetwork;
import io.inksieve.image.scan.Strip;
import io.inksieve.system.Workers;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads strips with a number model. A network can be sure of a misreading, but seldom of the same one when the writing is
 * stretched. So a field is read once, and unless that settles it, again in other views. Thread-safe.
 */
public final class NumberReader {
    public static final List<String> STAGES = List.of("first view", "all views");

    /** A first view with this margin is right too often for more views to be worth their time. */
    private static final float SETTLED = 5;

    /** A wider view parts digits that touch, and a narrower one suits a sprawling hand. Slanted, taller and lower ones add little. */
    private static final double[] STRETCHES = {1.25, 0.8};

    private final List<CtcNetwork> networks;
    private final NumberDecision decision;

    public NumberReader(NumberModel model) {
        networks = model.networks();
        decision = new NumberDecision(
                model.symbols(), model.calibration(), model.threshold().logOdds());
    }

    /** With {@link Constraints#cells}, the strip must have been made for that comb. */
    public NumberAnswer read(Strip strip, Constraints constraints) {
        List<List<Hypothesis>> views = new ArrayList<>();
        views.add(view(strip.image().isBlank(0) ? nothing() : Frames.of(networks.get(0), strip), constraints));
        Posterior first = new Posterior(views);
        if (first.margin() >= SETTLED) {
            return decision.answer(first, strip.region(), constraints.cells(), STAGES.get(0));
        }
        for (int i = 0; i < Math.max(STRETCHES.length, networks.size() - 1); i++) {
            CtcNetwork network = networks.get(networks.size() == 1 ? 0 : 1 + i % (networks.size() - 1));
            views.add(view(Frames.of(network, strip.stretched(STRETCHES[i % STRETCHES.length])), constraints));
        }
        return decision.answer(new Posterior(views), strip.region(), constraints.cells(), STAGES.get(1));
    }

    /** In the same order. */
    public List<NumberAnswer> read(List<Strip> strips, Constraints constraints, Workers workers) {
        NumberAnswer[] answers = new NumberAnswer[strips.size()];
        workers.forEach(answers.length, i -> answers[i] = read(strips.get(i), constraints));
        return List.of(answers);
    }

    private List<Hypothesis> view(Frames frames, Constraints constraints) {
        return Hypothesis.all(decision.symbols(), frames, constraints);
    }

    /** No frames have one transcript, the empty one. */
    private Frames nothing() {
        return new Frames(new float[0], networks.get(0).classes(), 1);
    }
}
