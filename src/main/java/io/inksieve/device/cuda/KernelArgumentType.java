package io.inksieve.device.cuda;

/** The kinds of value that a kernel takes. The driver copies bytes, and would not notice one given for another. */
enum KernelArgumentType {
    POINTER,
    LONG,
    INT,
    FLOAT;

    /** From a declaration such as {@code const float* __restrict__ scores}. */
    static KernelArgumentType of(String declaration) {
        if (declaration.contains("*")) {
            return POINTER;
        }
        return switch (declaration.strip().replaceAll("\\s+\\w+$", "")) {
            case "long long" -> LONG;
            case "int", "unsigned" -> INT;
            case "float" -> FLOAT;
            default -> throw new IllegalArgumentException("a launch cannot pass '" + declaration.strip() + "'");
        };
    }
}
