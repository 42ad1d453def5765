package io.inksieve.experiment;

import io.inksieve.data.DataSet;
import io.inksieve.system.Progress;

/** Warns of data that is too little to train on from random weights. */
final class SmallData {
    /** A rule of thumb, on average over the classes. */
    private static final int LEAST_IMAGES_A_CLASS = 100;

    private SmallData() {}

    static void warn(DataSet data, Progress progress) {
        int classes = data.classes().size();
        if (classes > 1 && data.size() < LEAST_IMAGES_A_CLASS * classes) {
            progress.notice("warning: " + data.size() + " images of " + classes + " classes are too few to train a good"
                    + " model from nothing; 'inksieve tune DATA --out DIR' adapts the built-in model to them");
        }
    }
}
