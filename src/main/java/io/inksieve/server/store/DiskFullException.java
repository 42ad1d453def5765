package io.inksieve.server.store;

import io.inksieve.system.IoErrors;
import java.io.IOException;

/** A write to the store failed, as it does on a full disk. Nothing of it was kept, and it may be tried again. */
public final class DiskFullException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public DiskFullException(IOException fault) {
        this(IoErrors.cause(fault), fault);
    }

    DiskFullException(String detail, Exception fault) {
        super("the store cannot be written; is its disk full? (" + detail + ")", fault);
    }
}
