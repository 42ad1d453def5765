package io.inksieve.bench;

import io.inksieve.cascade.Cascade;
import io.inksieve.image.Images;
import io.inksieve.onnx.Agreement;
import io.inksieve.report.markup.Formats;
import io.inksieve.report.markup.TextTable;
import io.inksieve.store.BuiltInModel;
import io.inksieve.store.ModelFile;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** How often ONNX Runtime and Java agree on the MNIST test digits, for whole models and for each stage by itself. */
final class AgreementBench {
    private static final int BATCH = 100;

    private AgreementBench() {}

    /** Without {@code files}, it takes the built-in model. */
    static void run(List<String> files, Images digits) {
        if (files.isEmpty()) {
            compare(BuiltInModel.NAME, BuiltInModel.digits().cascade(), digits);
        }
        files.forEach(file -> compare(file, ModelFile.read(Path.of(file)).cascade(), digits));
    }

    private static void compare(String name, Cascade cascade, Images digits) {
        Map<String, Cascade> parts = new LinkedHashMap<>(Map.of("whole model", cascade));
        if (cascade.stages().size() > 1) {
            parts.putAll(Agreement.stagesAlone(cascade));
        }
        TextTable table = new TextTable(1, "part", "same label and acceptance", "and confidence within 0.001");
        parts.forEach((part, alone) -> {
            Agreement agreement = Agreement.of(alone, digits, BATCH);
            table.row(part, Formats.count(agreement.predictions()), Formats.count(agreement.confidences()));
        });
        System.out.println(name + ", of " + Formats.count(digits.count()) + " digits:\n" + table);
    }
}
