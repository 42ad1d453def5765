package io.inksieve.data.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.inksieve.data.DataSet;
import io.inksieve.data.DataSource;
import io.inksieve.data.SampleMetadata;
import io.inksieve.data.catalog.DataSources;
import io.inksieve.image.Images;
import io.inksieve.system.BadInputException;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SampleMetadataTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {"index\twriter\n0\t007\n1\t12\n", "label\thsf_series\twriter_id\r\n0\t4\t007\r\n1\t4\t12\r\n\r\n"
            })
    void writersComeFromTheTableBesideIdxFiles(String table) throws IOException {
        assertThat(withWriters(table).training().metadata())
                .extracting(SampleMetadata::writer)
                .containsExactly("007", "12");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "a\nb\n", "writer\na\n", "writer\na\nb\nc\n", "writer\n\nb\n", "index\twriter\n1\ta\n0\tb\n"
            })
    void aTableThatDoesNotFitTheImagesIsRefused(String table) throws IOException {
        assertThatThrownBy(withWriters(table)::training)
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(folder.resolve("train-writers.tsv") + ":");
    }

    @Test
    void aPictureOfSeveralCharactersIsMarked() throws IOException {
        for (int rings : new int[] {1, 3}) {
            BufferedImage picture = new BufferedImage(240, 100, BufferedImage.TYPE_BYTE_GRAY);
            Graphics2D pen = picture.createGraphics();
            pen.fillRect(0, 0, 240, 100);
            pen.setColor(Color.BLACK);
            pen.setStroke(new BasicStroke(5));
            for (int i = 0; i < rings; i++) {
                pen.drawOval(30 + 65 * i, 20, 36, 60);
            }
            ImageIO.write(
                    picture,
                    "png",
                    Files.createDirectory(folder.resolve("" + rings))
                            .resolve("a.png")
                            .toFile());
        }
        DataSet data = DataSources.at(folder).labelled();
        assertThat(data.size()).isEqualTo(2);
        for (int i = 0; i < data.size(); i++) {
            assertThat(data.metadata().get(i).severalCharacters()).isEqualTo(data.labels()[i] == 1);
        }
    }

    private DataSource withWriters(String table) throws IOException {
        IdxFiles.write(
                folder, "train", new DataSet(new Images(4, 4, new byte[32]), new int[] {0, 1}, List.of("0", "1")));
        Files.writeString(folder.resolve("train-writers.tsv"), table);
        return DataSources.at(folder);
    }
}
