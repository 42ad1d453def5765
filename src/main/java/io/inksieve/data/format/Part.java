package io.inksieve.data.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The part of a data set that a name speaks of. */
enum Part {
    TRAINING("train", "training"),
    TEST("test", "testing", "t10k"),
    VALIDATION("val", "valid", "validation");

    private static final Pattern BETWEEN_WORDS =
            Pattern.compile("[^A-Za-z0-9]+|(?<=[a-z])(?=[A-Z])|(?<=[a-z]{3})(?=[0-9])");

    private final String words;

    Part(String... words) {
        this.words = "(?i)" + String.join("|", words);
    }

    static Optional<Part> named(String word) {
        return Stream.of(values()).filter(part -> word.matches(part.words)).findFirst();
    }

    /** By a word in its name, as in {@code x_train.npy}, {@code trainLabels.csv} or {@code zip.test}. */
    static Optional<Part> of(Path file) {
        return words(file).flatMap(word -> named(word).stream()).findFirst();
    }

    static Stream<String> words(Path file) {
        return BETWEEN_WORDS.splitAsStream(DirectoryListing.name(file));
    }

    /** Validation data stands in for a test part where there is none. */
    static <T> List<T> forTesting(Map<Part, List<T>> parts) {
        return parts.getOrDefault(TEST, parts.getOrDefault(VALIDATION, List.of()));
    }
}
