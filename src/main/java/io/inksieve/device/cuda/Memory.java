package io.inksieve.device.cuda;

import static io.inksieve.device.cuda.Driver.check;
import static jcuda.driver.JCudaDriver.cuMemAlloc;
import static jcuda.driver.JCudaDriver.cuMemAllocHost;
import static jcuda.driver.JCudaDriver.cuMemFree;
import static jcuda.driver.JCudaDriver.cuMemFreeHost;
import static jcuda.driver.JCudaDriver.cuMemGetInfo;
import static jcuda.driver.JCudaDriver.cuMemcpyDtoHAsync;
import static jcuda.driver.JCudaDriver.cuMemcpyHtoDAsync;
import static jcuda.driver.JCudaDriver.cuMemsetD32Async;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import jcuda.Pointer;

/**
 * Allocates device memory, and copies to and from it. Copies go through a pinned buffer on our own stream: a plain copy
 * from the heap may return before its data has landed, and our stream would not wait for it. A word is a float or an int.
 */
final class Memory {
    private static final int STAGING_BYTES = 8 << 20;

    private final Context context;
    private final Pointer pinned = new Pointer();
    private final ByteBuffer staging;

    Memory(Context context, ResourceScope scope) {
        this.context = context;
        context.enter();
        check(cuMemAllocHost(pinned, STAGING_BYTES), "cuMemAllocHost");
        context.own(scope, () -> cuMemFreeHost(pinned));
        staging = pinned.getByteBuffer(0, STAGING_BYTES);
    }

    /** Room for values in the device's byte order. */
    static ByteBuffer bytes(long count) {
        return ByteBuffer.allocate(Math.toIntExact(count)).order(ByteOrder.LITTLE_ENDIAN);
    }

    long free() {
        context.enter();
        long[] free = {0};
        check(cuMemGetInfo(free, new long[1]), "cuMemGetInfo");
        return free[0];
    }

    Buffer allocate(ResourceScope scope, long words) {
        context.enter();
        Buffer.Allocation allocation = new Buffer.Allocation();
        // The driver refuses a size of zero.
        check(cuMemAlloc(allocation, Math.max(1, words) * Float.BYTES), "cuMemAlloc");
        context.own(scope, () -> cuMemFree(allocation));
        return allocation.buffer();
    }

    Buffer zeros(ResourceScope scope, long words) {
        Buffer buffer = allocate(scope, words);
        clear(buffer, words);
        return buffer;
    }

    void clear(Buffer buffer, long words) {
        check(cuMemsetD32Async(buffer.pointer(), 0, words, context.stream()), "cuMemsetD32Async");
    }

    /** Uploads all of {@code values}, wherever its position is. */
    Buffer upload(ResourceScope scope, ByteBuffer values) {
        Buffer buffer = allocate(scope, (values.capacity() + Float.BYTES - 1L) / Float.BYTES);
        write(buffer, values);
        return buffer;
    }

    Buffer upload(ResourceScope scope, int[] values) {
        Buffer buffer = allocate(scope, values.length);
        write(buffer, values);
        return buffer;
    }

    Buffer upload(ResourceScope scope, float[]... parts) {
        int count = 0;
        for (float[] part : parts) {
            count += part.length;
        }
        Buffer buffer = allocate(scope, count);
        long at = 0;
        for (float[] part : parts) {
            write(buffer.plus(at), part);
            at += part.length;
        }
        return buffer;
    }

    void write(Buffer to, int[] values) {
        ByteBuffer bytes = bytes((long) Integer.BYTES * values.length);
        bytes.asIntBuffer().put(values);
        write(to, bytes);
    }

    void write(Buffer to, float[] values) {
        ByteBuffer bytes = bytes((long) Float.BYTES * values.length);
        bytes.asFloatBuffer().put(values);
        write(to, bytes);
    }

    private void write(Buffer to, ByteBuffer values) {
        for (long at = 0; at < values.capacity(); at += STAGING_BYTES) {
            int count = (int) Math.min(STAGING_BYTES, values.capacity() - at);
            staging.put(0, values, (int) at, count);
            check(cuMemcpyHtoDAsync(to.plusBytes(at).pointer(), pinned, count, context.stream()), "cuMemcpyHtoDAsync");
            context.synchronise();
        }
    }

    /** Waits for all queued work, then copies. */
    ByteBuffer download(Buffer from, long words) {
        ByteBuffer values = bytes(words * Float.BYTES);
        for (long at = 0; at < values.capacity(); at += STAGING_BYTES) {
            int count = (int) Math.min(STAGING_BYTES, values.capacity() - at);
            check(
                    cuMemcpyDtoHAsync(pinned, from.plusBytes(at).pointer(), count, context.stream()),
                    "cuMemcpyDtoHAsync");
            context.synchronise();
            values.put((int) at, staging, 0, count);
        }
        return values;
    }

    float[] floats(Buffer from, int count) {
        float[] values = new float[count];
        download(from, count).asFloatBuffer().get(values);
        return values;
    }

    int[] ints(Buffer from, int count) {
        int[] values = new int[count];
        download(from, count).asIntBuffer().get(values);
        return values;
    }
}
