package io.inksieve.device.cuda;

import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.emulator.Call;
import io.inksieve.emulator.Emulator;
import io.inksieve.emulator.LeakCheck;
import io.inksieve.system.Progress;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What happens when the features, or even the rest, do not fit the card. */
@ExtendWith(LeakCheck.class)
class SmallDeviceTest {
    private static final long MIB = 1 << 20;

    /** cuBLAS's, which the device takes as it opens. */
    private static final long WORKSPACE = 4 * MIB;

    /** Makes a row of features ten times as wide, so that few images overflow a card. */
    private static final String WIDE = "views.ranked.of=[pixels, grey-gradient]";

    private static final String PROJECTED =
            "copies=3;views.few={type: projection, of: binary-gradient, size: 100, method: pca};"
                    + "cascade.layers.only.experts.net=[ranked, geometry, few]";
    private static final String VERIFIED = "experts.pairs={type: verifiers, expert: net, samples: 20};"
            + "cascade.layers.only.experts={net: [ranked, geometry], pairs: geometry}";
    private static final String COMBINED = "experts.merge={type: mlp, hidden-search: [300, 400], epochs: 1};"
            + "cascade={combiner: {type: mlp, expert: merge}, rule: scheme-1}";

    /** A thousand inner features, which outweigh all else that is never streamed. */
    private static final String INNER = "experts.chain={type: hmm, states: 100, epochs: 1, samples: 2};"
            + "views.inside={type: inner, layer: first};"
            + "cascade.layers.first={experts: {chain: glyph}, levels: 1, combiner: sum, rule: confidence};"
            + "cascade.layers.last={experts: {net: inside}, levels: 1, combiner: sum, rule: confidence}";

    @TempDir
    Path folder;

    private static long mebibytes(String pattern, String text) {
        Matcher size = Pattern.compile(pattern).matcher(text);
        assertThat(size.find()).as(text).isTrue();
        return Long.parseLong(size.group(1));
    }

    private static Outcome train(SmallRun run, long freeMebibytes, String out, String settings) {
        LeakCheck.verifyAndReset();
        Emulator.splitSums(1);
        Emulator.startTrace();
        Emulator.deviceMemory(WORKSPACE + freeMebibytes * MIB);
        return run.train(
                out,
                Stream.of((WIDE + ";" + settings).split(";", -1))
                        .flatMap(setting -> Stream.of("--set", setting))
                        .toArray(String[]::new));
    }

    private static long needed(SmallRun run, String setting) {
        return mebibytes("needs (\\d+) MiB", train(run, 1, "refused", setting).complaint());
    }

    @Test
    void tooSmallADeviceIsRefusedWithBothSizesBeforeAnyWork() {
        SmallRun run = SmallRun.of(folder, 300);
        long needed = needed(run, "copies=1");
        assertThat(train(run, needed - 1, "out", "copies=1").complaint())
                .contains("needs " + needed + " MiB", (needed - 1) + " MiB is free", "lower 'copies'");
        long uploaded = Emulator.counters().bytesUp();
        LeakCheck.verifyAndReset();
        new CudaDevice(true, Progress.SILENT).close();
        assertThat(uploaded)
                .as("only the trial product's operands")
                .isEqualTo(Emulator.counters().bytesUp());
    }

    /** Each setting swells another term of the estimate. An eighth of the card is the driver's, and must stay free. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "copies=2",
                "experts.net.hidden=500",
                "experts.net.batch=512",
                PROJECTED,
                VERIFIED,
                COMBINED,
                INNER
            })
    void streamingStaysWithinTheEstimateAndChangesNoProductAndNoByte(String setting) {
        SmallRun run = SmallRun.of(folder, 300);
        long least = needed(run, setting);
        String notices = train(run, least, "streamed", setting).succeeded().err();
        assertThat(Emulator.counters().peakDeviceBytes() - WORKSPACE).isLessThanOrEqualTo(least * MIB / 8 * 7);
        assertThat(Trace.launchesOf(Kernel.EXTRACT_FEATURES)).isGreaterThan(1);
        List<Call.Gemm> products = Trace.products();

        long roomy = least + mebibytes("features \\((\\d+) MiB\\) do not fit", notices) * 8 / 7 + 1;
        assertThat(train(run, roomy, "resident", setting).succeeded().err()).doesNotContain("streamed in chunks");
        assertThat(Emulator.counters().peakDeviceBytes() - WORKSPACE).isLessThanOrEqualTo(roomy * MIB / 8 * 7);
        assertThat(Trace.launchesOf(Kernel.EXTRACT_FEATURES)).isOne();

        train(run, 8192, "ample", setting).succeeded();
        assertThat(Trace.products()).isEqualTo(products);
        assertThat(run.model("ample"))
                .hasSameBinaryContentAs(run.model("streamed"))
                .hasSameBinaryContentAs(run.model("resident"));
    }
}
