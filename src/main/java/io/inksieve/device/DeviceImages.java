package io.inksieve.device;

import io.inksieve.feature.FeatureLayout;
import io.inksieve.system.Progress;

/** Labelled images on a device. They must stay open while a table made from them is. */
public interface DeviceImages extends AutoCloseable {
    /**
     * A table of each planned glyph's features. {@code progress} advances by one for each row made, which a device may
     * put off until the table is standardised.
     */
    FeatureTable extract(AugmentationPlan plan, FeatureLayout layout, Progress.Task progress);

    @Override
    void close();
}
