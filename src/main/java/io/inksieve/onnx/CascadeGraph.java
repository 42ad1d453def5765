package io.inksieve.onnx;

import ai.onnx.proto.OnnxMl.TensorProto.DataType;
import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.CascadePredictor;
import io.inksieve.cascade.Prediction;
import io.inksieve.cascade.Stage;
import io.inksieve.cascade.ThresholdPolicy;
import io.inksieve.decision.RuleEvaluator;
import io.inksieve.image.GlyphVariant;
import java.util.List;

/**
 * {@link CascadePredictor} for a batch. Every image starts as a blank, and each stage overwrites the answers of the
 * images that reach it, so the last to see an image has the last word.
 */
final class CascadeGraph {
    private final Cascade cascade;
    private final ActiveRows pending;
    private Tensor labels;
    private Tensor confidences;
    private Tensor accepted;

    private CascadeGraph(Cascade cascade, Tensor images, SuppliedFeatures.Columns supplied) {
        this.cascade = cascade;
        pending = new ActiveRows(cascade, images, supplied);
        Tensor zeros = pending.places().times(0);
        labels = zeros.plus(Prediction.NONE);
        confidences = zeros.as(DataType.FLOAT);
        accepted = zeros.as(DataType.BOOL);
        pending.keep(GlyphGraph.inked(pending.grey(GlyphVariant.DEFAULT)));
    }

    /** Gives the graph of the {@code images} its three outputs. */
    static void decide(Cascade cascade, Tensor images, SuppliedFeatures.Columns supplied) {
        CascadeGraph predictor = new CascadeGraph(cascade, images, supplied);
        cascade.stages().forEach(predictor::applyStage);
        Stage fallback = cascade.fallback();
        if (fallback != null) {
            predictor.decide(fallback);
        }
        images.graph().output(OnnxExport.LABEL, predictor.labels.reshape());
        images.graph().output(OnnxExport.CONFIDENCE, predictor.confidences.reshape());
        images.graph().output(OnnxExport.ACCEPTED, predictor.accepted.reshape());
    }

    private void applyStage(Stage stage) {
        Tensor accepts = accepts(stage, decide(stage));
        accepted = overwrite(accepted, accepts);
        pending.keep(accepts.apply("Not"));
    }

    /** Records the stage's labels and confidences, and returns its margins. */
    private Tensor decide(Stage stage) {
        List<Tensor> scores = stage.members().stream().map(pending::scores).toList();
        RuleEvaluatorGraph evaluator = new RuleEvaluatorGraph(stage.combiner(), scores, cascade.outputs());
        RuleGraph.decide(stage.rule(), evaluator);
        Tensor label = evaluator.label();
        Tensor margin = evaluator.margin();
        Tensor confidence = logOdds(stage, margin).logistic();
        if (cascade.outlierClass()) {
            Tensor outlier = label.equalTo(label.scalar(cascade.classes().size()));
            label = outlier.choose(evaluator.bestAmong(cascade.classes().size()), label);
            confidence =
                    outlier.choose(evaluator.bestShareAmong(cascade.classes().size()), confidence);
            margin = outlier.choose(margin.scalar(RuleEvaluator.NEVER), margin);
        }
        labels = overwrite(labels, label);
        confidences = overwrite(confidences, confidence);
        return margin;
    }

    private Tensor accepts(Stage stage, Tensor margin) {
        ThresholdPolicy thresholdPolicy = cascade.thresholdPolicy();
        if (thresholdPolicy instanceof ThresholdPolicy.Literal) {
            return margin.atLeast(Math.max(0, stage.floor()));
        }
        if (thresholdPolicy instanceof ThresholdPolicy.Fitted fitted) {
            return margin.atLeast(stage.floor()).and(logOdds(stage, margin).atLeast(fitted.logOdds()));
        }
        throw OnnxExport.cannotExpress(thresholdPolicy);
    }

    private static Tensor logOdds(Stage stage, Tensor margin) {
        return margin.times(stage.calibration().slope())
                .plus(stage.calibration().intercept());
    }

    private Tensor overwrite(Tensor answers, Tensor ofPending) {
        return answers.graph().node("ScatterElements", answers.type(), List.of(answers, pending.places(), ofPending));
    }
}
