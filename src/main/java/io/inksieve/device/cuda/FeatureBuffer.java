package io.inksieve.device.cuda;

/**
 * Where kernels find the features of a list of rows: in the resident table, or in a buffer into which the rows about to
 * be read are extracted.
 *
 * @param size the rows that such a buffer holds; 0 for the resident table
 */
record FeatureBuffer(CudaTable table, RowList rows, Buffer features, int size) {
    boolean isStreamed() {
        return size > 0;
    }

    /** Makes entries {@code position} onward of the list readable. The position is a multiple of the size. */
    void load(int position, int count) {
        loadShuffled(position, count, 0, 0);
    }

    /** Likewise, with the list's {@code length} entries in the order that {@code orderKey} draws. */
    void loadShuffled(int position, int count, int length, int orderKey) {
        if (isStreamed()) {
            table.extract(rows, position, count, length, orderKey, features);
        }
    }
}
