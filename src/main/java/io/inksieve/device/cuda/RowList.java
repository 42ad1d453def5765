package io.inksieve.device.cuda;

/** Rows of a table as a kernel's {@code listed_row} reads them. A plain run of rows needs no upload. */
record RowList(Buffer rows, int first) {
    static RowList from(int first) {
        return new RowList(Buffer.NULL, first);
    }

    static RowList of(int[] rows, Memory memory, ResourceScope scope) {
        for (int i = 1; i < rows.length; i++) {
            if (rows[i] != rows[0] + i) {
                return new RowList(memory.upload(scope, rows), 0);
            }
        }
        return from(rows.length == 0 ? 0 : rows[0]);
    }
}
