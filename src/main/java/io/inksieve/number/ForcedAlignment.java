package io.inksieve.number;

import io.inksieve.image.scan.Strip;
import io.inksieve.system.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Viterbi's algorithm: the likeliest path through a network's frames that spells a known text. */
public final class ForcedAlignment {
    private final Frames frames;
    private final int[] required;

    /** A symbol on the path, and its {@linkplain Frames#middle place} in the strip. */
    record Placed(int symbol, double middle) {}

    /** Which symbols the path may add to the text. */
    interface Extras {
        boolean allows(int symbol, int spelt);
    }

    private ForcedAlignment(Frames frames, int[] required) {
        this.frames = frames;
        this.required = required;
    }

    /**
     * The likeliest symbols that give the label {@code text}: with crossed cells and closing marks, and with any separators
     * if it has none. Just the text's own symbols if the strip is too narrow for them.
     *
     * @throws BadInputException if the text has a character that the model does not read
     */
    public static int[] transcript(NumberModel model, Strip strip, String text) {
        return transcript(model.symbols(), Frames.of(model.networks().get(0), strip), text);
    }

    static int[] transcript(List<String> symbols, Frames frames, String text) {
        int[] required = Symbols.spell(symbols, text)
                .orElseThrow(() ->
                        new BadInputException("the label '" + text + "' has a character that the model does not read"));
        boolean anywhere = !Symbols.hasSeparator(text);
        Extras extras = (symbol, spelt) -> symbols.get(symbol).equals(Symbols.CROSSED)
                || ((anywhere || spelt == required.length) && Symbols.SEPARATORS.contains(symbols.get(symbol)));
        List<Placed> path = new ForcedAlignment(frames, required).best(extras);
        return path.isEmpty()
                ? required
                : path.stream().mapToInt(Placed::symbol).toArray();
    }

    /** Where each symbol of a transcript of these frames stands. */
    static List<Placed> place(Frames frames, int[] transcript) {
        return new ForcedAlignment(frames, transcript).best((symbol, spelt) -> false);
    }

    /** A state is how much of the text is spelt, and the class of the last frame. Empty if there is no path. */
    private List<Placed> best(Extras extras) {
        int classes = frames.classes();
        int states = (required.length + 1) * classes;
        int[][] successors = new int[states][];
        int[][] before = new int[frames.count()][states];
        double[] scores = new double[states];
        Arrays.fill(scores, Double.NEGATIVE_INFINITY);
        scores[frames.blank()] = 0;
        for (int frame = 0; frame < frames.count(); frame++) {
            double[] next = new double[states];
            Arrays.fill(next, Double.NEGATIVE_INFINITY);
            for (int state = 0; state < states; state++) {
                if (scores[state] == Double.NEGATIVE_INFINITY) {
                    continue;
                } else if (successors[state] == null) {
                    successors[state] = successors(state / classes, state % classes, extras);
                }
                for (int to : successors[state]) {
                    double score = scores[state] + frames.at(frame, to % classes);
                    if (score > next[to]) {
                        next[to] = score;
                        before[frame][to] = state;
                    }
                }
            }
            scores = next;
        }
        int end = states - 1;
        for (int state = states - classes; state < states; state++) {
            end = scores[state] > scores[end] ? state : end;
        }
        return scores[end] == Double.NEGATIVE_INFINITY ? List.of() : traced(before, end);
    }

    private int[] successors(int spelt, int last, Extras extras) {
        int classes = frames.classes();
        int[] states = new int[classes + 1];
        int count = 0;
        for (int symbol = 0; symbol < classes; symbol++) {
            if (symbol == last || symbol == frames.blank() || extras.allows(symbol, spelt)) {
                states[count++] = spelt * classes + symbol;
            }
        }
        if (spelt < required.length && required[spelt] != last) {
            states[count++] = (spelt + 1) * classes + required[spelt];
        }
        return Arrays.copyOf(states, count);
    }

    private List<Placed> traced(int[][] before, int end) {
        List<Placed> path = new ArrayList<>();
        int state = end;
        int runEnd = frames.count() - 1;
        for (int frame = runEnd; frame >= 0; frame--) {
            if (before[frame][state] != state) {
                int symbol = state % frames.classes();
                if (symbol != frames.blank()) {
                    path.add(new Placed(symbol, frames.middle(frame, runEnd)));
                }
                runEnd = frame - 1;
                state = before[frame][state];
            }
        }
        Collections.reverse(path);
        return path;
    }
}
