package io.inksieve.device;

import io.inksieve.system.Progress;

/**
 * What a device is opened with.
 *
 * @param threads the most cores that it may use
 * @param tf32 whether products may round their inputs to TF32
 */
public record DeviceOptions(int threads, boolean tf32, Progress progress) {}
