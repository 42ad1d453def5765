package io.inksieve.manual;

import static java.util.Map.entry;

import io.inksieve.cli.Main;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import picocli.CommandLine;

/** Turns a command of the manual into one that runs in a moment, and in a folder of the test's. */
final class SmallCommand {
    private static final String LOOSE_BOUND = "30%";
    private static final List<String> CASCADE = List.of(
            "copies=0",
            "data={limit: 100, test-limit: 20, validation: 0.2}",
            "experts={net: {epochs: 1, min-steps: 0}, wide: {hidden: 15, epochs: 1}}",
            "cascade={levels: 2, combiner: {evolution: {generations: 2}}}");

    /** The {@code --set} options to add, by the first words of a command. */
    private static final Map<String, List<String>> SETTINGS = Map.ofEntries(
            entry("train demo", CASCADE),
            entry("train cascade", CASCADE),
            entry("analyze cascade", CASCADE),
            entry("train fast", List.of("copies=0", "experts.net.hidden=31")),
            entry("train mine.yaml", List.of("copies=0", "experts.net.hidden=31")),
            entry(
                    "train numbers",
                    List.of(
                            "strings={count: 32, width: 48}",
                            "network={epochs: 1, layers: [{maps: 16, stride: [4, 4]}, {maps: 16, size: [8, 1], stride: [1, 2]}]}")),
            entry("reproduce zhang2006", List.of("data={limit: 100, test-limit: 20}", "experts.net.epochs=1")),
            entry("tune my-digits", List.of("epochs=1", "min-steps=1", "data.limit=50")),
            entry("tune --number", List.of("strips=32", "networks=1")));

    private SmallCommand() {}

    static List<String> of(List<String> arguments, ManualFolder folder) throws IOException {
        List<String> words = new ArrayList<>(arguments);
        loosenBound(words);
        String typed = String.join(" ", arguments) + " ";
        CommandLine.ParseResult command = parse(arguments, new HashSet<>()).subcommand();
        if (command != null && !command.matchedPositionals().isEmpty()) {
            // The defaults would be the emulator, a download, and a folder of the repository.
            addDefault(words, command, "--device", "cpu");
            addDefault(words, command, "--data", "mnist");
            addDefault(words, command, "--out", "runs/" + arguments.get(1).replaceAll(".*/|\\.yaml$", ""));
        }
        SETTINGS.keySet().stream()
                .filter(start -> typed.startsWith(start + " "))
                .sorted()
                .flatMap(start -> SETTINGS.getOrDefault(start, List.of()).stream())
                .forEach(setting -> Collections.addAll(words, "--set", setting));

        Set<String> paths = new HashSet<>();
        parse(words, paths);
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            String value = word.replaceFirst("^--[a-z-]+=", "");
            if (paths.contains(value) || value.endsWith(".yaml")) {
                words.set(i, word.substring(0, word.length() - value.length()) + folder.resolve(value));
            }
        }
        return words;
    }

    /** Fails if the command line is wrong. Adds those of its words that are paths to {@code paths}. */
    static CommandLine.ParseResult parse(List<String> arguments, Set<String> paths) {
        return new CommandLine(Main.class)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(Path.class, word -> {
                    paths.add(word);
                    return Path.of(word);
                })
                .parseArgs(arguments.toArray(String[]::new));
    }

    /** A bound of 1% takes hundreds of images to prove. */
    private static void loosenBound(List<String> words) {
        words.replaceAll(word -> word.replaceFirst("max-error=.*", "max-error=" + LOOSE_BOUND));
        if (words.contains("--max-error")) {
            words.set(words.indexOf("--max-error") + 1, LOOSE_BOUND);
        }
    }

    private static void addDefault(List<String> words, CommandLine.ParseResult command, String option, String value) {
        if (command.commandSpec().findOption(option) != null && !command.hasMatchedOption(option)) {
            Collections.addAll(words, option, value);
        }
    }
}
