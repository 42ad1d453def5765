package io.inksieve.device;

/**
 * One thing that a device needs.
 *
 * @param found what is here or, if it is not {@code met}, what is wrong and what to do
 */
public record Prerequisite(String name, String needed, boolean met, String found) {}
