package io.inksieve.device.cuda;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Needs neither NVIDIA's tools nor the emulator, so it is never skipped. */
class KernelArchiveTest {
    static final String STALE = "the compiled kernels are stale against kernels/: run 'make kernels'";

    @Test
    void theShippedKernelsAreThoseOfTheSources() {
        KernelArchive shipped = KernelArchive.shipped();
        assertThat(Kernel.files())
                .filteredOn(file -> !shipped.holds(KernelSource.of(file)))
                .as(STALE)
                .isEmpty();
        List<String> names = new ArrayList<>();
        for (String file : Kernel.files()) {
            names.add(KernelArchive.hashEntry(file));
            KernelArchive.TARGETS.forEach(target -> names.add(KernelArchive.imageEntry(file, target)));
        }
        assertThat(shipped.names()).as(STALE).containsExactlyInAnyOrderElementsOf(names);
    }

    @Test
    void anEditToASourceOrToAHeaderIsNoticed() throws IOException {
        KernelSource source = KernelSource.of("decide.cu");
        byte[] packed = KernelArchiveBuilder.pack(
                new TreeMap<>(Map.of(KernelArchive.hashEntry(source.name()), KernelArchive.hash(source))));
        KernelArchive archive = KernelArchive.read(new ByteArrayInputStream(packed));
        KernelSource newHeader = KernelSource.of("decide.cu");
        newHeader.headers().merge(newHeader.headers().firstKey(), " ", String::concat);
        KernelSource newText = new KernelSource(source.name(), source.text() + " ", source.headers());
        assertThat(archive.holds(source)).isTrue();
        assertThat(List.of(newHeader, newText, KernelSource.of("evolve.cu"))).noneMatch(archive::holds);
    }

    @ParameterizedTest
    @CsvSource({
        "60, sm_60 compute_60",
        "61, sm_60 compute_60",
        "75, sm_70 compute_60",
        "80, sm_80 compute_60",
        "89, sm_86 compute_60",
        "90, sm_90 compute_60",
        "100, compute_60",
        "120, compute_60"
    })
    void aCardIsOfferedItsNearestCubinAndThenPtx(int architecture, String offered) {
        assertThat(KernelArchive.targetsFor(architecture).stream()
                        .map(KernelTarget::name)
                        .collect(joining(" ")))
                .isEqualTo(offered);
    }
}
