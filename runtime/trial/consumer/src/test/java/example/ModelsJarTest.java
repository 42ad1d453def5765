package example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.inksieve.NumberRecognizer;
import io.inksieve.Recognizer;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.spi.ToolProvider;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The working folder is target/runtime/consumer. */
class ModelsJarTest {
    private static final Path DIGIT = Path.of("../../../samples/photo-7.jpg");
    private static final Path NUMBER = Path.of("../../../samples/two-digits.png");
    private static final String RUNTIME = "../inksieve-runtime.jar";
    private static final String BOTH = RUNTIME + File.pathSeparator + "../inksieve-models.jar";
    private static final String PROGRAM = """
            package app;
            import io.inksieve.*;
            import java.nio.file.Path;
            public class Main {
                public static void main(String[] files) {
                    try {
                        System.out.print(Recognizer.builtIn().read(Path.of(files[0])).label().get() + " ");
                        System.out.print(NumberRecognizer.builtIn().read(Path.of(files[1])).label().get());
                    } catch (java.io.IOException fault) {
                        System.out.print(fault.getMessage());
                    }
                }
            }
            """;

    @TempDir
    Path folder;

    @Test
    void readsADigitAndANumberWithTheBuiltInModels() throws IOException {
        assertEquals(Optional.of("7"), Recognizer.builtIn().read(DIGIT).label());
        assertEquals(Optional.of("36"), NumberRecognizer.builtIn().read(NUMBER).label());
    }

    @Test
    void aModuleDoesSoWithTheTwoJarsAlone() throws IOException, InterruptedException {
        assertEquals("7 36", run("--module-path", BOTH, "--module", "app/app.Main"));
    }

    @Test
    void withoutTheModelsJarTheMessageNamesIt() throws IOException, InterruptedException {
        assertEquals(
                "the built-in model is missing; add inksieve-models.jar (io.inksieve:inksieve-models)"
                        + " to the class path or the module path",
                run("--class-path", RUNTIME, "app.Main"));
    }

    @ParameterizedTest
    @CsvSource({
        "runtime, io/inksieve/Recognizer.class",
        "runtime-sources, io/inksieve/store/ModelFile.java",
        "runtime-javadoc, io/inksieve/NumberRecognizer.html",
        "models, META-INF/model-card.md",
        "models-sources, numbers.yaml",
        "models-javadoc, number-model-card.md"
    })
    void eachJarHoldsItsPartAndNothingOfTrainingOrForms(String name, String part) throws IOException {
        try (ZipFile jar = new ZipFile("../inksieve-" + name + ".jar")) {
            assertNotNull(jar.getEntry(part));
            assertTrue(jar.stream().noneMatch(entry -> entry.getName().matches("io/inksieve/(Trainer|Form).*")));
        }
    }

    /** Compiles the program as a module, and returns what it prints in a JVM that has it and {@code jars} only. */
    private String run(String pathOption, String jars, String... main) throws IOException, InterruptedException {
        Path module = Files.writeString(
                folder.resolve("module-info.java"), "module app { requires io.inksieve; requires java.desktop; }");
        Path program = Files.writeString(folder.resolve("Main.java"), PROGRAM);
        String classes = folder.resolve("classes").toString();
        ToolProvider javac = ToolProvider.findFirst("javac").orElseThrow();
        assertEquals(0, javac.run(System.out, System.err, "-p", RUNTIME, "-d", classes, "" + module, "" + program));

        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(java, pathOption, jars + File.pathSeparator + classes));
        command.addAll(List.of(main));
        command.addAll(List.of(DIGIT.toString(), NUMBER.toString()));
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertEquals(0, process.waitFor());
        return printed;
    }
}
