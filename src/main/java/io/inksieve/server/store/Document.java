package io.inksieve.server.store;

import org.jspecify.annotations.Nullable;

/**
 * One uploaded file.
 *
 * @param attempts how often reading it has started since a page was last stored
 * @param toReview how many fields are in doubt and wait for a person; audits are not among them
 * @param error why it failed, or null
 */
public record Document(
        long id,
        String name,
        String sha256,
        String template,
        int pages,
        int pagesRead,
        int attempts,
        int toReview,
        @Nullable String error) {

    public enum Status {
        QUEUED,
        REVIEW,
        DONE,
        FAILED
    }

    public Status status() {
        if (error != null) {
            return Status.FAILED;
        } else if (pagesRead < pages) {
            return Status.QUEUED;
        }
        return toReview > 0 ? Status.REVIEW : Status.DONE;
    }
}
