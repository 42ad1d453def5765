package io.inksieve;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.Map.entry;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.inksieve.cli.Main;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = importProduct();

    private static final String BASE = "system setting math ";
    private static final String KINDS = "expert.mlp expert.cnn expert.ctc expert.svm expert.hmm expert.som ";
    private static final String STORED = BASE + "image feature codec expert decision cascade " + KINDS;
    private static final String RUNTIME = STORED + "number store recognition image.file image.scan math.vector ";
    private static final String DATA =
            "data data.format data.format.archive data.synthetic data.download data.catalog data.strings ";
    private static final String TRAINING = RUNTIME + DATA + "hyperparameter config device metrics train ";
    private static final String TRAINER = TRAINING + "train.projection train.calibration train.data ";
    private static final String TRAINERS =
            TRAINER + "train.mlp train.cnn train.svm train.hmm train.som train.tune train.number ";
    private static final String DIAGNOSTICS = TRAINERS + "train.cascade yaml onnx report report.markup ";
    private static final String EXPERIMENT = DIAGNOSTICS + "diagnostics device.cpu device.cuda experiment ";
    private static final String ANY = EXPERIMENT + "experiment.paper experiment.analysis form form.check output ";

    /** Every package below {@code io.inksieve}, and those that it may import. */
    private static final Map<String, String> MAY_IMPORT = Map.ofEntries(
            entry("system", ""),
            entry("setting", "system"),
            entry("math", "system"),
            entry("math.vector", "math"),
            entry("image", BASE),
            entry("image.file", BASE + "image"),
            entry("image.scan", BASE + "image image.file"),
            entry("pdf", BASE + "image.file"),
            entry("feature", BASE + "image"),
            entry("codec", BASE),
            entry("expert", BASE + "codec image"),
            entry("expert.mlp", BASE + "expert codec image feature"),
            entry("expert.cnn", BASE + "expert codec image feature"),
            entry("expert.ctc", BASE + "expert.cnn codec image"),
            entry("expert.svm", BASE + "expert codec image feature"),
            entry("expert.hmm", BASE + "expert codec image feature"),
            entry("expert.som", BASE + "expert codec image feature"),
            entry("decision", BASE + "feature expert expert.mlp"),
            entry("cascade", BASE + "image feature expert expert.mlp decision"),
            entry("number", BASE + "image image.scan expert expert.ctc cascade"),
            entry("store", STORED + "number"),
            entry("recognition", RUNTIME),
            entry("yaml", RUNTIME),
            entry("onnx", RUNTIME),
            entry("data", RUNTIME),
            entry("data.format", RUNTIME + "data data.format.archive"),
            entry("data.format.archive", RUNTIME),
            entry("data.synthetic", RUNTIME + "data data.format"),
            entry("data.download", RUNTIME + "data data.format"),
            entry("data.catalog", RUNTIME + DATA),
            entry("hyperparameter", RUNTIME),
            entry("config", RUNTIME + DATA + "hyperparameter"),
            entry("device", RUNTIME + "data hyperparameter"),
            entry("device.torch", RUNTIME + "data hyperparameter device"),
            entry("device.cpu", RUNTIME + "data hyperparameter device device.torch"),
            entry("device.cuda", RUNTIME + "data hyperparameter device"),
            entry("metrics", RUNTIME + "data"),
            entry("train", TRAINING),
            entry("train.projection", TRAINING),
            entry("train.calibration", TRAINING),
            entry("train.data", TRAINER),
            entry("train.mlp", TRAINER),
            entry("train.cnn", TRAINER),
            entry("train.svm", TRAINER),
            entry("train.hmm", TRAINER),
            entry("train.som", TRAINER),
            entry("train.cascade", TRAINERS),
            entry("train.tune", TRAINERS),
            entry("train.number", TRAINERS),
            entry("data.strings", RUNTIME + "data"),
            entry("report.markup", RUNTIME),
            entry("report", RUNTIME + "data metrics report.markup"),
            entry("form.align", BASE),
            entry("form.check", BASE),
            entry("form", RUNTIME + "yaml form.align form.check"),
            entry("output", RUNTIME + "form report.markup"),
            entry("diagnostics", DIAGNOSTICS),
            entry("experiment", EXPERIMENT),
            entry("experiment.paper", EXPERIMENT),
            entry("experiment.analysis", EXPERIMENT),
            entry("server.store", "system form"),
            entry("server", RUNTIME + "pdf form form.check output metrics server.store"),
            entry("cli", ANY + "server"));

    private static final String[] RECOGNITION = Stream.concat(Stream.of("io.inksieve"), Stream.of(packages(RUNTIME)))
            .toArray(String[]::new);

    @Test
    void packagesFormNoCycle() {
        slices().matching("io.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void eachPackageImportsOnlyWhatItMay() {
        MAY_IMPORT.forEach((name, allowed) -> noClasses()
                .that()
                .resideInAnyPackage(packages(name))
                .should()
                .dependOnClassesThat(
                        resideInAPackage("io.inksieve..").and(resideOutsideOfPackages(packages(name + " " + allowed))))
                .check(PRODUCT));
    }

    @Test
    void everyPackageIsListed() {
        classes()
                .that()
                .resideOutsideOfPackage("io.inksieve")
                .should()
                .resideInAnyPackage(packages(String.join(" ", MAY_IMPORT.keySet())))
                .check(PRODUCT);
    }

    @Test
    void recognitionNeedsOnlyItselfAndTheJdk() {
        String[] allowed = Stream.concat(
                        Stream.of(RECOGNITION), Stream.of("java..", "javax..", "jdk..", "org.jspecify.."))
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAnyPackage(RECOGNITION)
                .and()
                .doNotBelongToAnyOf(Trainer.class, FormRecognizer.class, FormReading.class)
                .should()
                .dependOnClassesThat()
                .resideOutsideOfPackages(allowed)
                .check(PRODUCT);
    }

    @Test
    void onlyTheCudaDeviceTouchesJCuda() {
        noClasses()
                .that()
                .resideOutsideOfPackage("io.inksieve.device.cuda..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("jcuda..")
                .check(PRODUCT);
    }

    @Test
    void onlyThePyTorchPackageTouchesDjl() {
        noClasses()
                .that()
                .resideOutsideOfPackage("io.inksieve.device.torch")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("ai.djl..")
                .check(PRODUCT);
    }

    @Test
    void nothingUsesJavaSerialisation() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(ObjectInputStream.class, ObjectOutputStream.class)
                .check(PRODUCT);
    }

    /** The rules need only the names of library classes, and reading those classes takes seconds. */
    private static JavaClasses importProduct() {
        ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
        return new ClassFileImporter()
                .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());
    }

    private static String[] packages(String names) {
        return Stream.of(names.strip().split(" +"))
                .map(name -> "io.inksieve." + name)
                .toArray(String[]::new);
    }
}
