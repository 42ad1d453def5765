package io.inksieve.server.store;

import io.inksieve.form.FieldType;
import org.jspecify.annotations.Nullable;

/**
 * One field of one page: what the model read, as in {@link Pages.NewField}, and what it is now.
 *
 * @param label the present value; null if there is no guess, or if a person could not read it
 * @param doubt why the present value cannot be relied on, or null
 * @param version counts people's changes
 */
public record StoredField(
        long id,
        long document,
        int page,
        String name,
        FieldType type,
        int cells,
        @Nullable String guess,
        double confidence,
        @Nullable String rejection,
        String line,
        String outline,
        boolean drawn,
        long pictureStart,
        int pictureBytes,
        @Nullable String label,
        boolean reviewed,
        @Nullable String doubt,
        int version) {

    public boolean unreadable() {
        return reviewed && label == null;
    }

    /** Whether it is in the review queue. */
    public boolean waits() {
        return !reviewed && (doubt != null || drawn);
    }

    /** Whether a person is to read it without seeing the guess. */
    public boolean awaitsAudit() {
        return !reviewed && drawn && rejection == null;
    }
}
