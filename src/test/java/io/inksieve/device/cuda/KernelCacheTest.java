package io.inksieve.device.cuda;

import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.emulator.Emulator;
import io.inksieve.emulator.LeakCheck;
import io.inksieve.system.Environment;
import io.inksieve.system.Sha256;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@ExtendWith(LeakCheck.class)
class KernelCacheTest {
    private static final String COMPILING = "compiling the kernels";

    @TempDir
    Path folder;

    static Stream<Named<UnaryOperator<byte[]>>> damage() {
        return Stream.of(
                Named.of("emptied", entry -> new byte[0]),
                Named.of("cut", entry -> Arrays.copyOf(entry, entry.length / 2)),
                Named.of("one bit flipped", entry -> {
                    entry[entry.length / 2] ^= 1;
                    return entry;
                }));
    }

    @ParameterizedTest
    @MethodSource("damage")
    void aDamagedEntryNeverReachesTheDriver(UnaryOperator<byte[]> damage) throws IOException {
        SmallRun run = SmallRun.of(folder, 100);
        assertRecovers(run, damage);
        assertThat(Emulator.trace())
                .filteredOn(call -> call.name().equals("cuModuleLoadData"))
                .hasSameSizeAs(Kernel.files());
        assertThat(run.train("again").succeeded().err()).doesNotContain(COMPILING);
    }

    @Test
    void aWholeEntryThatTheDriverRefusesIsCompiledAgain() throws IOException {
        SmallRun run = SmallRun.of(folder, 100);
        // The hash of 32 zeros, and then those zeros.
        assertRecovers(run, entry -> Arrays.copyOf(Sha256.digest().digest(new byte[32]), 64));
        assertThat(Emulator.trace())
                .filteredOn(call -> call.name().equals("cuModuleLoadData"))
                .hasSize(Kernel.files().size() + 1);
    }

    private static List<Path> entriesOfOneFile() throws IOException {
        Path cache = Files.createDirectories(Environment.current().cache().resolve("kernels"));
        try (Stream<Path> entries = Files.list(cache)) {
            return entries.filter(each -> each.toString().contains("statistics.cu"))
                    .toList();
        }
    }

    private static void assertRecovers(SmallRun run, UnaryOperator<byte[]> damage) throws IOException {
        // Other tests leave entries for other cards.
        for (Path stale : entriesOfOneFile()) {
            Files.delete(stale);
        }
        run.train("before").succeeded();
        Path entry = entriesOfOneFile().get(0);
        Files.write(entry, damage.apply(Files.readAllBytes(entry)));
        Emulator.startTrace();
        assertThat(run.train("after").succeeded().err()).containsOnlyOnce(COMPILING);
        assertThat(run.model("after")).hasSameBinaryContentAs(run.model("before"));
    }

    @Test
    void anEntryIsFoundOnlyForItsOwnToolchainSourceAndHeaders() {
        KernelSource source = KernelSource.of("decide.cu");
        KernelCache cache = new KernelCache(folder, "sm_86");
        assertThat(cache.store(source, new byte[] {1, 2, 3})).isTrue();
        assertThat(cache.find(source)).contains(new byte[] {1, 2, 3});
        assertThat(new KernelCache(folder, "sm_90").find(source)).isEmpty();
        KernelSource newHeader = KernelSource.of("decide.cu");
        newHeader.headers().merge("combine.cuh", " ", String::concat);
        assertThat(List.of(newHeader, new KernelSource(source.name(), source.text() + " ", source.headers())))
                .allMatch(changed -> cache.find(changed).isEmpty());
    }

    @Test
    void aFolderThatCannotBeMadeIsNoFailure() throws IOException {
        KernelCache cache = new KernelCache(Files.createFile(folder.resolve("a file")), "sm_86");
        assertThat(cache.store(KernelSource.of("decide.cu"), new byte[1])).isFalse();
    }
}
