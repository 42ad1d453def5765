package io.inksieve.number;

import io.inksieve.expert.ctc.CtcNetwork;
import io.inksieve.image.scan.Strip;

/**
 * What a network made of one view of a strip.
 *
 * @param logProbabilities by frame, then by class, with CTC's blank last
 * @param frameWidth as a share of the strip's width
 */
record Frames(float[] logProbabilities, int classes, double frameWidth) {
    static Frames of(CtcNetwork network, Strip strip) {
        return new Frames(
                network.logProbabilities(strip.image(), 0),
                network.classes(),
                (double) network.frameWidth() / strip.image().width());
    }

    int count() {
        return logProbabilities.length / classes;
    }

    int blank() {
        return classes - 1;
    }

    float at(int frame, int symbol) {
        return logProbabilities[frame * classes + symbol];
    }

    /** The middle of a run of frames, from 0 at the strip's left edge to 1 at its right. */
    double middle(int first, int last) {
        return Math.min(1, (first + last + 1) * frameWidth / 2);
    }
}
