package io.inksieve.manual;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A line of the manual that calls {@code inksieve}.
 *
 * @param output what the page shows it to print: the lines that follow a command with the prompt {@code $}
 */
record Example(String line, List<String> output) {
    private static final Pattern CALL = Pattern.compile("(?:^|[\\s|;&(])(?:\\S*bin/)?inksieve(?:\\s|$)");
    private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|\\S)+");
    private static final Pattern QUOTED = Pattern.compile("'([^']*)'|\"([^\"]*)\"");
    private static final String PROMPT = "$ ";

    static List<Example> in(Page page) {
        List<Example> examples = new ArrayList<>();
        for (String block : page.shellBlocks()) {
            List<String> lines = block.replaceAll("\\\\\n\\s*", "").lines().toList();
            for (int i = 0; i < lines.size(); i++) {
                String line = lines.get(i).strip().replaceFirst("(^|\\s+)# .*", "");
                if (!CALL.matcher(line).find()) {
                    continue;
                }
                examples.add(
                        line.startsWith(PROMPT)
                                ? new Example(
                                        line.substring(PROMPT.length()),
                                        lines.stream()
                                                .skip(i + 1L)
                                                .takeWhile(next -> !next.startsWith(PROMPT))
                                                .toList())
                                : new Example(line, List.of()));
            }
        }
        return examples;
    }

    /** Whether it is one command, which needs no shell except to send its output to a file. */
    boolean isPlain() {
        String bare = QUOTED.matcher(withoutRedirection()).replaceAll("");
        return bare.matches("(bin/)?inksieve( [^|;&<>$`*\\\\]*)?");
    }

    /** The words after {@code inksieve}, without their quotes. */
    List<String> arguments() {
        return WORD.matcher(withoutRedirection())
                .results()
                .map(MatchResult::group)
                .dropWhile(word -> !CALL.matcher(word).find())
                .skip(1)
                .map(word -> QUOTED.matcher(word).replaceAll("$1$2"))
                .toList();
    }

    private String withoutRedirection() {
        return line.replaceFirst(" > \\S+$", "");
    }
}
