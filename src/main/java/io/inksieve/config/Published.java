package io.inksieve.config;

import io.inksieve.setting.Setting;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a paper reports for an experiment. Only {@code reproduce} reads it; it never affects a model. */
public record Published(
        @Setting(doc = "Each way in which the config differs from the paper, under a name of its own.", or = "{}")
        Map<String, String> departures,

        @Setting(doc = "If the data is not the paper's, how so. The comparison then passes no verdict.") @Nullable
        String otherData,

        @Setting(
                doc = "How many seeds are trained, counting up from the config's. Figures are their mean and range.",
                or = "1",
                min = 1,
                max = 100)
        int runs,

        @Setting(doc = "The rows of the comparison.", or = "[]")
        List<Figure> figures,

        @Setting(doc = "The paper's curves, to be drawn from our run.", or = "[]")
        List<Chart> charts) {

    public record Figure(
            @Setting(doc = "The number of the paper's table, or such as `figure 5.9` or `section 4.3`.")
            String table,

            @Setting(doc = "What the row is.") String row,

            @Setting(doc = "The paper's figure, if it gives one.") @Nullable
            Double value,

            @Setting(doc = "How ours is found.") Measure measure) {}

    public record Chart(
            @Setting(doc = "The paper's number for it.") String table,

            @Setting(
                    doc =
                            "`divergence`: the ranked divergences of `views`. `fallback`: what the fallback makes"
                                    + " of the rejected digits, by threshold. `trade-off`: errors against rejects,"
                                    + " likewise. `margins`: errors against rejects for each of `stages` alone, by the margin rule. `learning`: the errors and the loss, by epoch, of the verifier of `classes` in each of `stages`. `map`: the map of each of `stages`, whose first expert is a `som`. `misread`: pictures of the test images that each of `stages` alone reads wrongly.")
            Kind kind,

            @Setting(doc = "Views, for `divergence`.", or = "[]")
            List<String> views,

            @Setting(doc = "Stages, for `margins`, `learning`, `map` and `misread`.", or = "[]")
            List<String> stages,

            @Setting(doc = "A verifier's classes, for `learning`.", or = "[]")
            List<String> classes) {}

    public enum Kind {
        DIVERGENCE,
        FALLBACK,
        TRADE_OFF,
        MARGINS,
        LEARNING,
        MAP,
        MISREAD
    }
}
