package io.inksieve.codec;

/** A sound file names a kind of part that this release lacks. New kinds are added without a new format version. */
public final class UnknownPartException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UnknownPartException(String part, String name) {
        super("this one has no " + part + " '" + name.replaceAll("\\p{Cntrl}", "?") + "'");
    }
}
