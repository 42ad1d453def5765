package io.inksieve.train.cascade;

import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.EnsembleMember;
import io.inksieve.cascade.InnerView;
import io.inksieve.feature.FeatureBlock;
import io.inksieve.feature.FeatureLayout;
import io.inksieve.feature.Standardiser;
import io.inksieve.image.Normalisation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Takes out of a trained cascade what only training needs. Glyphs that differ only in their distortion become one, so
 * that reading computes each glyph and each feature set once.
 */
final class RecognitionLayout {
    private RecognitionLayout() {}

    static Cascade of(Cascade trained) {
        Normalisation usual = trained.normalisation();
        UnaryOperator<FeatureBlock> simplified =
                block -> new FeatureBlock(block.glyph().forRecognition(usual), block.set());
        FeatureLayout layout = FeatureLayout.ofBlocks(
                trained.features().blocks().stream().map(simplified).toList());
        int[] moved = trained.features().blocks().stream()
                .flatMapToInt(block -> IntStream.of(layout.columns(simplified.apply(block))))
                .toArray();
        // Merged blocks were standardised alike, on the same undistorted glyphs.
        Standardiser standardiser = new Standardiser(new float[layout.width()], new float[layout.width()]);
        for (int column = 0; column < moved.length; column++) {
            standardiser.mean()[moved[column]] = trained.standardiser().mean()[column];
            standardiser.factor()[moved[column]] = trained.standardiser().factor()[column];
        }
        List<EnsembleMember> members = new ArrayList<>();
        for (EnsembleMember member : trained.members()) {
            InnerView inner = member.innerView();
            members.add(new EnsembleMember(
                    member.view(),
                    IntStream.of(member.columns()).map(column -> moved[column]).toArray(),
                    member.expert(),
                    inner == null
                            ? null
                            : new InnerView(
                                    members.get(trained.members().indexOf(inner.source())), inner.standardiser()),
                    member.glyph().forRecognition(usual)));
        }
        return new Cascade(
                trained.classes(),
                trained.outlierClass(),
                usual,
                layout,
                standardiser,
                members,
                trained.stages(),
                trained.fallback(),
                trained.thresholdPolicy());
    }
}
