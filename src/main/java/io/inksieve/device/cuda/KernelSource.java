package io.inksieve.device.cuda;

import io.inksieve.system.Resources;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One file of {@code kernels/} with every header that it includes, by name. */
record KernelSource(String name, String text, SortedMap<String, String> headers) {
    private static final Pattern INCLUDE = Pattern.compile("^#include \"(.+)\"", Pattern.MULTILINE);

    static KernelSource of(String name) {
        String text = Resources.text("kernels/" + name);
        SortedMap<String, String> headers = new TreeMap<>();
        collect(text, headers);
        return new KernelSource(name, text, headers);
    }

    List<KernelArgumentType> parameters(Kernel kernel) {
        Matcher declaration = Pattern.compile("__global__[^{;]*\\s" + kernel.symbol() + "\\(([^)]*)\\)")
                .matcher(text);
        if (!declaration.find()) {
            throw new IllegalArgumentException(name + " has no kernel " + kernel.symbol());
        }
        return Arrays.stream(declaration.group(1).split(",", -1))
                .map(KernelArgumentType::of)
                .toList();
    }

    private static void collect(String text, Map<String, String> headers) {
        for (Matcher include = INCLUDE.matcher(text); include.find(); ) {
            String name = include.group(1);
            if (!headers.containsKey(name)) {
                String header = Resources.text("kernels/" + name);
                headers.put(name, header);
                collect(header, headers);
            }
        }
    }
}
