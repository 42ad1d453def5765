package io.inksieve.device;

/**
 * One thing that a device needs, or can use.
 *
 * @param found what is here or, if it is not, what is wrong and what to do
 */
public record Prerequisite(String name, String needed, Status status, String found) {
    public enum Status {
        MET,
        /** Not here, and the device works without it. */
        ABSENT,
        /** Not here, so the device cannot be used. */
        MISSING
    }

    /** The same as something that the device can do without; {@code consequence} says how. */
    public Prerequisite asOptional(String consequence) {
        return status == Status.MISSING
                ? new Prerequisite(name, needed, Status.ABSENT, consequence + "; " + found)
                : this;
    }
}
