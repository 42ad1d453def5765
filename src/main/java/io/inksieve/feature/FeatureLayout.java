package io.inksieve.feature;

import io.inksieve.image.GlyphVariant;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The columns of a row of features: each block's, side by side. */
public record FeatureLayout(List<FeatureBlock> blocks) {
    public FeatureLayout {
        blocks = List.copyOf(blocks);
    }

    /** The given feature sets of the run's own glyph, once each and in their declared order. */
    public static FeatureLayout of(Collection<FeatureSet> wanted) {
        return ofBlocks(wanted.stream().map(FeatureBlock::of).toList());
    }

    /** The given blocks, once each. Those of one glyph are together, and the run's own glyph is first. */
    public static FeatureLayout ofBlocks(Collection<FeatureBlock> wanted) {
        List<GlyphVariant> order = glyphs(wanted);
        return new FeatureLayout(wanted.stream()
                .distinct()
                .sorted(Comparator.comparing((FeatureBlock block) -> order.indexOf(block.glyph()))
                        .thenComparing(FeatureBlock::set))
                .toList());
    }

    private static List<GlyphVariant> glyphs(Collection<FeatureBlock> blocks) {
        return blocks.stream()
                .map(FeatureBlock::glyph)
                .distinct()
                .sorted(Comparator.comparing(glyph -> !glyph.equals(GlyphVariant.DEFAULT)))
                .toList();
    }

    /** The glyphs that a row is made from. */
    public List<GlyphVariant> glyphs() {
        return glyphs(blocks);
    }

    public List<FeatureBlock> blocks(GlyphVariant glyph) {
        return blocks.stream().filter(block -> block.glyph().equals(glyph)).toList();
    }

    public int width() {
        return blocks.stream().mapToInt(FeatureBlock::width).sum();
    }

    /** The first column of {@code block}, or -1 if it has none. */
    public int offset(FeatureBlock block) {
        int offset = 0;
        for (FeatureBlock each : blocks) {
            if (each.equals(block)) {
                return offset;
            }
            offset += each.width();
        }
        return -1;
    }

    public int[] columns(FeatureBlock block) {
        return IntStream.range(offset(block), offset(block) + block.width()).toArray();
    }

    /** Of the run's own glyph. */
    public int[] columns(FeatureSet set) {
        return columns(FeatureBlock.of(set));
    }

    /** The blocks that own any of {@code columns}. */
    public List<FeatureBlock> owners(int[] columns) {
        return blocks.stream()
                .filter(each -> {
                    int first = offset(each);
                    return IntStream.of(columns).anyMatch(column -> column >= first && column < first + each.width());
                })
                .toList();
    }
}
