package io.inksieve.config;

import io.inksieve.setting.Setting;
import io.inksieve.setting.Tag;

@Tag(
        name = "hmm",
        doc =
                "A left-right hidden Markov model for each class, on the 8 directions along the outline of the view `glyph`. Trained on the CPU by Baum-Welch.")
public record HmmConfig(
        @Setting(doc = "States in each model.", or = "10", min = 1, max = 100)
        int states,

        @Setting(doc = "Rounds of re-estimation.", or = "30", min = 1, max = 1000)
        int epochs,

        @Setting(doc = "Most samples of each class to train on; undistorted ones come first.", or = "2000", min = 1)
        int samples)
        implements ExpertConfig {

    @Override
    public boolean readsGlyph() {
        return true;
    }
}
