package io.inksieve.device.cuda;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Owns things on the device, and releases them last first. A child that is never closed, because its maker failed, goes
 * with its parent. Releases ignore error codes: after a fault the driver repeats it on every call.
 */
final class ResourceScope implements AutoCloseable {
    private final Deque<Runnable> releases = new ArrayDeque<>();
    private Runnable detach = () -> {};

    void onClose(Runnable release) {
        releases.push(release);
    }

    ResourceScope child() {
        ResourceScope child = new ResourceScope();
        Runnable release = child::close;
        onClose(release);
        child.detach = () -> releases.remove(release);
        return child;
    }

    @Override
    public void close() {
        while (!releases.isEmpty()) {
            releases.pop().run();
        }
        detach.run();
    }
}
