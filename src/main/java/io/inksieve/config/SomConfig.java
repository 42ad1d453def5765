package io.inksieve.config;

import io.inksieve.setting.Setting;
import io.inksieve.setting.Tag;

@Tag(
        name = "som",
        doc =
                "A structure-adaptive self-organising map, trained on the CPU. After each round, a node that wins samples of several classes splits into four, and one that wins none is deleted.")
public record SomConfig(
        @Setting(doc = "Nodes along each side of the first map.", or = "4", min = 1, max = 64)
        int side,

        @Setting(doc = "Most rounds; training ends sooner if no node splits.", or = "8", min = 1, max = 16)
        int rounds,

        @Setting(doc = "Passes over the samples in a round.", or = "5", min = 1, max = 1000)
        int epochs,

        @Setting(doc = "The learning rate, which falls to zero in each round.", or = "0.3", min = 0, max = 1)
        float rate,

        @Setting(
                doc = "A node splits if its commonest class has less than this share of the samples that it wins.",
                or = "1",
                min = 0,
                max = 1)
        double purity,

        @Setting(doc = "Most samples of each class to train on; undistorted ones come first.", or = "2000", min = 1)
        int samples)
        implements ExpertConfig {}
