package io.inksieve;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.inksieve.cli.Main;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = importProduct();

    /** Each package may use only those before it. */
    private static final List<String> ORDER = List.of(
            "system",
            "setting",
            "math",
            "image",
            "feature",
            "model",
            "store",
            "recognition",
            "data",
            "device",
            "config",
            "train",
            "report",
            "experiment",
            "cli");

    private static final String[] RECOGNITION = {
        "io.inksieve",
        "io.inksieve.recognition..",
        "io.inksieve.image..",
        "io.inksieve.feature..",
        "io.inksieve.model..",
        "io.inksieve.math..",
        "io.inksieve.store",
        "io.inksieve.system..",
        "io.inksieve.setting"
    };

    @Test
    void packagesFormNoCycle() {
        slices().matching("io.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void importsPointOneWay() {
        for (int i = 0; i < ORDER.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(ORDER.subList(i, i + 1)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(ORDER.subList(i + 1, ORDER.size())))
                    .check(PRODUCT);
        }
    }

    @Test
    void everyPackageHasItsPlaceInThatOrder() {
        classes()
                .that()
                .resideOutsideOfPackage("io.inksieve")
                .should()
                .resideInAnyPackage(packages(ORDER))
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
                .doNotBelongToAnyOf(Trainer.class)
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
    void trainingKnowsNoParticularDevice() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(List.of("train", "config")))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(List.of("device.cpu", "device.cuda")))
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

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "io.inksieve." + name + "..").toArray(String[]::new);
    }
}
