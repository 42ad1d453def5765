package io.inksieve.train.number;

import io.inksieve.config.NumberTuneConfig;
import io.inksieve.data.NumberFields;
import io.inksieve.data.strings.CharacterBank;
import io.inksieve.data.strings.FieldImage;
import io.inksieve.data.strings.StripComposer;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.expert.ctc.CtcNetwork;
import io.inksieve.image.scan.Strip;
import io.inksieve.math.RandomStream;
import io.inksieve.metrics.NumberEvaluation;
import io.inksieve.number.ForcedAlignment;
import io.inksieve.number.NumberModel;
import io.inksieve.system.Progress;
import io.inksieve.train.TrainingContext;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adapts a number model's networks to a user's fields. It is never given test data. */
public final class NumberTuner {
    private static final int BATCH = 32;
    private static final float AVERAGING = 0.2f;
    private static final int DRAWN = 3000;

    private static final int LEAST_WIDTH = 96;
    private static final int MOST_WIDTH = 768;
    private static final int MOST_BYTES = 1_500_000_000;

    private final NumberTuneConfig config;
    private final TrainingContext context;

    public NumberTuner(NumberTuneConfig config, TrainingContext context) {
        this.config = config;
        this.context = context;
    }

    public List<CtcNetwork> tune(NumberModel start, NumberFields fit) {
        context.device().prepareCnns().ifPresent(context.progress()::notice);
        StripComposer.Strips strips = context.timer().time("strips", () -> strips(start, fit));
        List<CtcNetwork> networks = IntStream.range(
                        0, Math.max(config.networks(), start.networks().size()))
                .mapToObj(i -> start.networks().get(i % start.networks().size()))
                .toList();
        return new CtcTrainer(strips, start.symbols(), config.seed(), context)
                .tune(networks, BATCH, config.rate(), AVERAGING)
                .networks();
    }

    private StripComposer.Strips strips(NumberModel start, NumberFields fit) {
        // Labels leave out crosses and closing marks, and often all separators. The model knows where those are.
        FieldImage[] real = new FieldImage[fit.size()];
        context.workers().forEach(real.length, i -> {
            NumberFields.Field field = fit.fields().get(i);
            int[] transcript = ForcedAlignment.transcript(start, field.strip(), field.text());
            real[i] = new FieldImage(
                    field.strip().image(),
                    IntStream.of(transcript).mapToObj(start.symbols()::get).toList());
        });
        int[] widths =
                Stream.of(real).mapToInt(field -> field.ink().width()).sorted().toArray();
        int width = Math.max(LEAST_WIDTH, Math.min(MOST_WIDTH, (widths[widths.length * 9 / 10] + 7) / 8 * 8));
        int count = Math.min(config.stripsFor(fit.size()), MOST_BYTES / (width * Strip.HEIGHT));
        try (Progress.Task task = context.progress().start("composing strips", count)) {
            return new StripComposer(rehearsal(start), List.of(real), 1 - config.rehearsal())
                    .strips(count, width, RandomStream.of(config.seed(), "strips"), context.workers(), task);
        }
    }

    /** Drawn digits, if they are what the model reads: another script may have classes of the same names. */
    private @Nullable CharacterBank rehearsal(NumberModel start) {
        if (config.rehearsal() == 0) {
            return null;
        }
        List<CharacterBank.Part> parts = Stream.of(
                        DrawnDigits.draw(DRAWN, config.seed()), DrawnDigits.cursive(DRAWN, config.seed()))
                .map(digits -> new CharacterBank.Part(digits, 1, false))
                .toList();
        List<String> digits = parts.get(0).data().classes();
        CharacterBank bank = new CharacterBank(digits, parts, List.of(), context.workers());
        if (start.symbols().containsAll(digits) && readsMost(start, new StripComposer(bank, List.of(), 0))) {
            return bank;
        }
        context.progress().notice("the model does not read the digits that inksieve draws, so nothing is rehearsed");
        return null;
    }

    private boolean readsMost(NumberModel start, StripComposer composer) {
        NumberFields fields = composer.fields(100, 64, RandomStream.of(config.seed(), "rehearsal"));
        NumberEvaluation read = NumberEvaluation.of(start, fields, context.workers());
        return 3 * IntStream.range(0, read.size()).filter(read::hasRightDigits).count() > read.size();
    }
}
