package io.inksieve.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.inksieve.testing.Prerequisites;
import io.inksieve.testing.Run;
import io.inksieve.testing.RunningServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The manual's links lead somewhere, and the commands of Start and Guides work as they are written. */
class ManualTest {
    private static final Path INDEX = Path.of("docs/README.md");

    /** Of these commands only the syntax is checked here. */
    private static final List<Exemption> EXEMPTIONS = List.of(
            new Exemption("convert .* \\| inksieve read -", "cli.ReadInputsTest", "it needs ImageMagick and a pipe"),
            new Exemption(
                    "inksieve (doctor|bench --device cuda)",
                    "device.cuda.WholeRunTest",
                    "they launch every kernel, which is too slow on the emulator to do twice"),
            new Exemption(
                    "inksieve reproduce \\w+( --full)?",
                    "experiment.paper.PaperRowsTest",
                    "a whole paper trains dozens of models"));

    /** Commands that match the regular expression {@code lines}, the test that runs their like, and why this one does not. */
    private record Exemption(String lines, String test, String reason) {
        boolean covers(Example example) {
            return example.line().matches(lines);
        }
    }

    @Test
    void everyLinkLeadsToAFileAndAHeading() throws IOException {
        assertThat(Stream.concat(Stream.of(Page.read(Path.of("README.md"))), Page.under("docs").stream())
                        .flatMap(page -> page.brokenLinks().stream().map(link -> page.file() + ": " + link)))
                .isEmpty();
    }

    @Test
    void theIndexListsEveryPage() throws IOException {
        Page index = Page.read(INDEX);
        List<Path> listed = index.links().stream().map(index::target).toList();

        assertThat(Page.under("docs").stream().map(Page::file).filter(file -> !listed.contains(file)))
                .containsExactly(INDEX);
    }

    @Test
    void everyPageThatTheSourcesNameExists() throws IOException {
        Pattern mention = Pattern.compile("(?<![\\w/])docs/[\\w/.-]*\\w(#[\\w-]+)?");
        List<String> named = new ArrayList<>();
        for (String folder : List.of("src/main", "make", "configs", "kernels")) {
            try (Stream<Path> files = Files.walk(Path.of(folder))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    mention.matcher(Files.readString(file, StandardCharsets.ISO_8859_1))
                            .results()
                            .map(MatchResult::group)
                            .forEach(path -> named.add("[link](" + path + ")"));
                }
            }
        }

        assertThat(named).isNotEmpty();
        assertThat(Page.of(Path.of("sources"), String.join("\n", named)).brokenLinks())
                .isEmpty();
    }

    /** Each page starts in a folder of its own, so that none relies on another's results. */
    @TestFactory
    List<DynamicTest> theCommandsOfStartAndGuidesWork(@TempDir Path temporary) throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Page page : startAndGuides()) {
            ManualFolder folder = new ManualFolder(temporary.resolve(page.file()), page);
            for (Example example : Example.in(page)) {
                String name = page.file() + ": " + example.line();
                tests.add(dynamicTest(name, () -> check(name, example, folder)));
            }
        }
        assertThat(tests).hasSizeGreaterThan(30);
        return tests;
    }

    @Test
    void everyExemptionIsInUseAndNamesATest() throws IOException {
        List<Example> examples = startAndGuides().stream()
                .flatMap(page -> Example.in(page).stream())
                .toList();
        for (Exemption exemption : EXEMPTIONS) {
            assertThat(examples).as("exempt because %s", exemption.reason()).anyMatch(exemption::covers);
            assertThat(Path.of("src/test/java/io/inksieve", exemption.test().replace('.', '/') + ".java"))
                    .exists();
        }
    }

    @Test
    void brokenLinksAndCommandsThatNeedAShellAreNoticed() {
        Page page = Page.of(Path.of("docs/trial.md"), """
                # View: `join`

                [a](#view-join) [b](#view) [c](README.md#start) [d](README.md#end) [e](absent.md) ![f](absent.png)

                    inksieve read --pattern '\\d|x y' \\
                        a.png > out.csv    # a remark
                    cat a.png | bin/inksieve read -
                    inksieve read $HOME
                    cp model.inksieve other.inksieve
                """);

        assertThat(page.brokenLinks()).containsExactly("#view", "README.md#end", "absent.md", "absent.png");
        assertThat(Example.in(page)).map(Example::isPlain).containsExactly(true, false, false);
        assertThat(Example.in(page).get(0).arguments()).containsExactly("read", "--pattern", "\\d|x y", "a.png");
    }

    private static List<Page> startAndGuides() throws IOException {
        return Stream.concat(Page.under("docs/start").stream(), Page.under("docs/guides").stream())
                .toList();
    }

    private static void check(String name, Example example, ManualFolder folder) throws IOException {
        if (EXEMPTIONS.stream().anyMatch(exemption -> exemption.covers(example))) {
            SmallCommand.parse(example.arguments(), new HashSet<>());
            return;
        }
        assertThat(example.isPlain())
                .as("%s needs a shell: simplify it, or add an exemption", name)
                .isTrue();
        List<String> words = SmallCommand.of(example.arguments(), folder);
        if (words.contains("cuda")) {
            Prerequisites.emulator();
        }
        if (words.get(0).equals("serve")) {
            assertThat(words).as("%s must stay on loopback", name).noneMatch(word -> word.startsWith("--host"));
            assertServes(words.subList(1, words.size()));
            return;
        }
        Run run = Run.of(words.toArray());
        assertThat(run.status()).as("%s%n%s", name, run.err()).isZero();
        if (!example.output().isEmpty()) {
            assertThat(withoutConfidences(folder.relativise(run.out()).strip()))
                    .as(name)
                    .isEqualTo(withoutConfidences(
                            String.join("\n", example.output()).strip()));
        }
    }

    private static void assertServes(List<String> options) throws IOException {
        try (RunningServer server = RunningServer.of(options.toArray());
                InputStream health = URI.create(server.url() + "/health")
                        .toURL()
                        .openConnection(Proxy.NO_PROXY)
                        .getInputStream()) {
            assertThat(health).asString(StandardCharsets.UTF_8).contains("ok");
        }
    }

    /** Their last digit may differ between processors. */
    private static String withoutConfidences(String output) {
        return output.replaceAll(" \\([0-9.]+%\\)", "");
    }
}
