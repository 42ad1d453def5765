package io.inksieve.data;

import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.image.Images;
import java.util.List;
import org.junit.jupiter.api.Test;

class ConcatDataSourceTest {
    @Test
    void classesAreMatchedByNameAndSmallImagesAreCentred() {
        DataSet wide =
                new DataSet(new Images(3, 1, new byte[] {1, 2, 3, 4, 5, 6}), new int[] {1, 0}, List.of("a", "b"));
        DataSet small = new DataSet(new Images(1, 1, new byte[] {7, 8}), new int[] {0, 1}, List.of("c", "a"));
        DataSet both = ConcatDataSource.join(List.of(wide, small));
        assertThat(both.classes()).containsExactly("a", "b", "c");
        assertThat(both.labels()).containsExactly(1, 0, 2, 0);
        assertThat(both.images().pixels()).containsExactly(1, 2, 3, 4, 5, 6, 0, 7, 0, 0, 8, 0);
    }
}
