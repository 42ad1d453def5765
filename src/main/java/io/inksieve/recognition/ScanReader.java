package io.inksieve.recognition;

import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.CascadePredictor;
import io.inksieve.cascade.Prediction;
import io.inksieve.image.Images;
import io.inksieve.image.scan.Scan;
import io.inksieve.recognition.Answer.Rejection;
import io.inksieve.system.Workers;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Joins what the ink extraction found to what a cascade decides. Thread-safe. */
public final class ScanReader {
    private final Cascade cascade;
    private final CascadePredictor predictor;

    public ScanReader(Cascade cascade) {
        this.cascade = cascade;
        predictor = new CascadePredictor(cascade);
    }

    public List<String> classes() {
        return cascade.classes();
    }

    /** On the calling thread. The scans have one size. */
    public List<Answer> read(List<Scan> scans) {
        return answers(scans, predictor::read);
    }

    public List<Answer> read(List<Scan> scans, Workers workers) {
        return answers(scans, images -> predictor.read(images, workers));
    }

    private List<Answer> answers(List<Scan> scans, Function<Images, List<Prediction>> decide) {
        if (scans.isEmpty()) {
            return List.of();
        }
        Images first = scans.get(0).image();
        ByteBuffer pixels = ByteBuffer.allocate(Math.multiplyExact(scans.size(), first.area()));
        scans.forEach(scan -> pixels.put(scan.image().pixels()));
        List<Prediction> predictions = decide.apply(new Images(first.width(), first.height(), pixels.array()));
        return IntStream.range(0, scans.size())
                .mapToObj(i -> answer(scans.get(i).status(), predictions.get(i)))
                .toList();
    }

    Answer answer(Scan.Status status, Prediction ofGlyph) {
        Prediction prediction = status == Scan.Status.SEVERAL ? ofGlyph.ofSeveralCharacters() : ofGlyph;
        if (status == Scan.Status.BLANK || prediction.label() == Prediction.NONE) {
            return new Answer(null, 0, null, Rejection.BLANK);
        }
        String label = cascade.classes().get(prediction.label());
        if (prediction.accepted()) {
            return new Answer(
                    label,
                    prediction.confidence(),
                    cascade.stages().get(prediction.stage()).name(),
                    null);
        }
        Rejection outlier = status == Scan.Status.SEVERAL ? Rejection.SEVERAL_CHARACTERS : Rejection.NOT_A_CHARACTER;
        return new Answer(label, prediction.confidence(), null, prediction.outlier() ? outlier : Rejection.UNSURE);
    }
}
