package io.inksieve.onnx;

import static io.inksieve.onnx.RuleEvaluatorGraph.clears;

import io.inksieve.decision.Rule;
import io.inksieve.onnx.RuleEvaluatorGraph.Vote;
import java.util.List;

/** {@link Rule#decide} for each kind of rule. Clauses come in the same order, because the first wins a tie. */
final class RuleGraph {
    private RuleGraph() {}

    static void decide(Rule rule, RuleEvaluatorGraph evaluator) {
        Vote choice = evaluator.choice();
        if (rule instanceof Rule.Confidence confidence) {
            evaluator.propose(choice, clears(choice.confidence(), confidence.threshold()));
        } else if (rule instanceof Rule.TopTwo topTwo) {
            evaluator.propose(choice, clears(choice.confidence().minus(evaluator.runnerUp()), topTwo.threshold()));
        } else if (rule instanceof Rule.Unanimous all) {
            List<Vote> experts = evaluator.experts();
            evaluator.propose(unanimous(experts), experts.get(0), sumClears(experts, all.threshold() * experts.size()));
        } else if (rule instanceof Rule.Scheme1 scheme) {
            vote(scheme, evaluator, evaluator.experts());
        } else if (rule instanceof Rule.Scheme2 scheme) {
            voteWithJointGate(scheme, evaluator, evaluator.experts());
        } else if (rule instanceof Rule.Scheme3 scheme) {
            voteWithOwnGates(scheme, evaluator, evaluator.experts());
        } else {
            throw OnnxExport.cannotExpress(rule);
        }
    }

    private static void vote(Rule.Scheme1 rule, RuleEvaluatorGraph evaluator, List<Vote> experts) {
        Tensor ratio = sumClears(experts, rule.sum()).max(clears(weakest(experts), rule.each()));
        evaluator.propose(unanimous(experts), experts.get(0), ratio);
        for (int a = 0; a < 3; a++) {
            List<Vote> pair = pair(experts, a);
            evaluator.propose(unanimous(pair), experts.get(a), sumClears(pair, rule.pair()));
        }
    }

    private static void voteWithJointGate(Rule.Scheme2 rule, RuleEvaluatorGraph evaluator, List<Vote> experts) {
        Vote gate = evaluator.gates().get(0);
        evaluator.propose(unanimous(experts), experts.get(0), sumClears(experts, rule.sum()));
        evaluator.propose(gate, clears(gate.confidence(), rule.gate()));
        for (int a = 0; a < 3; a++) {
            List<Vote> pair = pair(experts, a);
            evaluator.propose(unanimous(pair).and(gate.agreesWith(experts.get(a))), gate, sumClears(pair, rule.pair()));
        }
    }

    private static void voteWithOwnGates(Rule.Scheme3 rule, RuleEvaluatorGraph evaluator, List<Vote> experts) {
        List<Vote> gates = evaluator.gates();
        Vote chosen = gates.get(0);
        Tensor allSix = unanimous(gates).and(unanimous(experts)).and(chosen.agreesWith(experts.get(0)));
        evaluator.propose(allSix, chosen, clears(weakest(experts), rule.each()));
        Tensor median = weakest(pair(gates, 0)).max(weakest(pair(gates, 1))).max(weakest(pair(gates, 2)));
        evaluator.propose(
                unanimous(gates), chosen, clears(median, rule.gates()).min(clears(weakest(gates), rule.thirdGate())));
        for (int a = 0; a < 3; a++) {
            List<Vote> pair = pair(experts, a);
            Tensor third = experts.get((a + 2) % 3).confidence();
            Tensor unsure = clears(third.scalar(rule.dissent()), third);
            evaluator.propose(
                    unanimous(pair),
                    experts.get(a),
                    sumClears(pair, rule.pair()).min(unsure));
        }
    }

    private static List<Vote> pair(List<Vote> three, int first) {
        return List.of(three.get(first), three.get((first + 1) % 3));
    }

    private static Tensor unanimous(List<Vote> votes) {
        return votes.stream()
                .skip(Math.min(1, votes.size() - 1))
                .map(votes.get(0)::agreesWith)
                .reduce(Tensor::and)
                .orElseThrow();
    }

    private static Tensor weakest(List<Vote> votes) {
        return votes.stream().map(Vote::confidence).reduce(Tensor::min).orElseThrow();
    }

    private static Tensor sumClears(List<Vote> votes, float threshold) {
        Tensor sum = Tensor.sum(votes.stream().map(Vote::confidence).toList());
        return clears(sum.over(votes.size()), threshold / votes.size());
    }
}
