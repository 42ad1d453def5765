package io.inksieve.yaml;

import io.inksieve.setting.Setting;

/** The numbers that a key allows, ends included. */
record Range(double min, double max) {
    static final Range ANY = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    static Range of(Setting setting) {
        return new Range(setting.min(), setting.max());
    }

    boolean contains(double number) {
        return min <= number && number <= max;
    }

    /** Empty when any number will do. */
    String describe() {
        if (Double.isFinite(min) && Double.isFinite(max)) {
            return "from " + Decimals.of(min) + " to " + Decimals.of(max);
        } else if (Double.isFinite(min)) {
            return "at least " + Decimals.of(min);
        }
        return Double.isFinite(max) ? "at most " + Decimals.of(max) : "";
    }
}
