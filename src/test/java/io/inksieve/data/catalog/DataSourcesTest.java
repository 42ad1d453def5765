package io.inksieve.data.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.data.DataSet;
import io.inksieve.data.DataSource;
import io.inksieve.data.download.Download;
import io.inksieve.data.format.IdxFiles;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.system.Environment;
import io.inksieve.system.Progress;
import io.inksieve.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DataSourcesTest {
    @TempDir
    Path data;

    @Test
    void saysWhyANameIsUnavailable() {
        IdxFiles.write(data.resolve("forms"), "train", DrawnDigits.draw(3, 1));
        assertThat(why("forms")).isEmpty();
        assertThat(why("drawn")).isEmpty();
        assertThat(why("form")).contains("no data set 'form' in " + data + "; did you mean 'forms'?");
        assertThat(why("../forms").orElseThrow()).contains("is not the name of a data set");
        assertThat(why("mnist"))
                .contains("MNIST is not in " + data.resolve("mnist") + ", and INKSIEVE_OFFLINE forbids downloading it");
    }

    @ParameterizedTest
    @CsvSource({"mnist, 60000, 10000, 28, 10, 9", "letters, 48405, 10000, 28, 52, z", "usps, 7291, 2007, 16, 10, 9"})
    void readsRealData(String name, int trainingSize, int testSize, int side, int classes, String lastClass) {
        Path all = Prerequisites.data(name).getParent();
        DataSource source = DataSources.named(name, new Environment(data, all, true), Progress.SILENT);
        DataSet training = source.training();
        assertThat(source.name()).isEqualTo(name);
        assertThat(training.size()).isEqualTo(trainingSize);
        assertThat(training.images().width()).isEqualTo(side);
        assertThat(training.classes()).hasSize(classes).endsWith(lastClass);
        assertThat(source.labelled().size()).isEqualTo(testSize);
    }

    @Test
    void theDownloadExpectsTheRealMnist() throws IOException {
        Path folder = Prerequisites.data("mnist");
        assertThat(DataSources.at(folder).labelled().labels()).startsWith(7, 2, 1, 0, 4, 1, 4, 9, 5, 9);
        for (Download.Item item : Download.mnist().files()) {
            assertThat(Download.isIntact(item, Files.readAllBytes(folder.resolve(item.name()))))
                    .as(item.name())
                    .isTrue();
        }
    }

    private Optional<String> why(String name) {
        return DataSources.whyUnavailable(name, new Environment(data, data, true), Progress.SILENT);
    }
}
