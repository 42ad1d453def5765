package io.inksieve.config;

import io.inksieve.setting.Setting;
import io.inksieve.setting.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Tag(
        name = "projection",
        doc =
                "A linear map to fewer features, fitted on the CPU to the samples and classes of each network that reads it. No"
                        + " other view can be made from it.")
public record ProjectionConfig(
        @Setting(doc = "Feature sets or views.") List<String> of,
        @Setting(doc = "How many features.", min = 1) int size,

        @Setting(
                doc = "Principal components; Fukunaga's nonparametric discriminant analysis; Bressan and"
                        + " Vitria's modification of it; or the multi-modal analysis of thesis section 5.2.",
                or = "multi-modal")
        Method method,

        @Setting(doc = "Clusters in each class, for `multi-modal`.", or = "6", min = 1, max = 100)
        int clusters,

        @Setting(
                doc = "Clusters in each class but the first, if not as many. For a class-specific verifier, that is"
                        + " the rest of the classes together.",
                min = 1,
                max = 100)
        @Nullable
        Integer otherClusters,

        @Setting(
                doc = "For `multi-modal`: clusters are adjacent within this times the distance of their"
                        + " classes' means.",
                or = "1.2",
                min = 0)
        float adjacency,

        @Setting(doc = "Nearest neighbours, for `nda` and `mnda`.", or = "5", min = 1, max = 100)
        int neighbours,

        @Setting(doc = "Most samples that it is fitted to.", or = "6000", min = 2, max = 100_000)
        int samples)
        implements ViewConfig {

    public enum Method {
        PCA,
        NDA,
        MNDA,
        MULTI_MODAL
    }
}
