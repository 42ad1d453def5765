package io.inksieve.config;

import io.inksieve.cascade.EnsembleMember;
import io.inksieve.feature.FeatureBlock;
import io.inksieve.feature.FeatureSet;
import io.inksieve.image.GlyphVariant;
import io.inksieve.setting.InvalidSettingException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** What can be known of a config's views before there is data: that they exist, their widths, and what they need. */
public final class ViewGraph {
    private static final int MAX_WIDTH = 65_536;
    private static final Shape NO_COLUMNS = new Shape(0, 0, List.of());

    private record Shape(int width, int inputWidth, List<FeatureBlock> blocks) {}

    private final Map<String, ViewConfig> views;
    private final Map<String, Shape> shapes = new HashMap<>();
    private final Set<String> entered = new HashSet<>();

    ViewGraph(Map<String, ViewConfig> views) {
        this.views = views;
        if (views.containsKey(EnsembleMember.GLYPH)) {
            throw new InvalidSettingException(
                    "'glyph' is the image itself; give the view another name", "views", EnsembleMember.GLYPH);
        }
        shapes.put(EnsembleMember.GLYPH, NO_COLUMNS);
        for (FeatureSet featureSet : FeatureSet.values()) {
            // A view hides a feature set of its name, so that no set that a release adds can break a config.
            if (!views.containsKey(featureSet.key())) {
                shapes.put(
                        featureSet.key(),
                        new Shape(featureSet.width(), featureSet.width(), List.of(FeatureBlock.of(featureSet))));
            }
        }
        views.keySet().forEach(this::require);
    }

    public int width(String name) {
        return shape(name).width();
    }

    /** The width of what the view chooses from. */
    public int inputWidth(String name) {
        return shape(name).inputWidth();
    }

    /** What the view's columns are drawn from. */
    public List<FeatureBlock> blocks(String name) {
        return shape(name).blocks();
    }

    /** The glyph that the view is, if it is one and not features. */
    public Optional<GlyphVariant> glyph(String name) {
        if (views.get(name) instanceof ViewConfig.Preprocessed own && own.isGlyph()) {
            return Optional.of(own.variant());
        }
        return name.equals(EnsembleMember.GLYPH) ? Optional.of(GlyphVariant.DEFAULT) : Optional.empty();
    }

    private Shape shape(String name) {
        return Objects.requireNonNull(shapes.get(name), name);
    }

    /** Checks the view and all that it is made of; {@code path} is the key that refers to it. */
    void require(String name, String... path) {
        if (shapes.containsKey(name)) {
            return;
        }
        ViewConfig view = views.get(name);
        if (view == null) {
            List<String> known = new ArrayList<>(views.keySet());
            Arrays.stream(FeatureSet.values()).map(FeatureSet::key).forEach(known::add);
            known.add(EnsembleMember.GLYPH);
            throw InvalidSettingException.unknown("view", name, known, path);
        }
        if (!entered.add(name)) {
            throw new InvalidSettingException("view '" + name + "' is made from itself", path);
        }
        if (view instanceof ViewConfig.Inner || glyph(name).isPresent()) {
            shapes.put(name, NO_COLUMNS);
            return;
        }
        long inputWidth = 0;
        GlyphVariant outer = view instanceof ViewConfig.Preprocessed own ? own.variant() : GlyphVariant.DEFAULT;
        Set<FeatureBlock> blocks = new LinkedHashSet<>();
        for (String part : view.of()) {
            require(part, "views", name, "of");
            if (glyph(part).isPresent()) {
                throw new InvalidSettingException(
                        "only a cnn or an hmm reads 'glyph'; as features, it is 'pixels'", "views", name, "of");
            }
            if (views.get(part) instanceof ProjectionConfig) {
                throw new InvalidSettingException(
                        "no view can be made from the projection '" + part + "'", "views", name, "of");
            }
            if (views.get(part) instanceof ViewConfig.Inner) {
                throw new InvalidSettingException(
                        "no view can be made from the inner view '" + part + "'", "views", name, "of");
            }
            inputWidth += width(part);
            blocks(part)
                    .forEach(block -> blocks.add(new FeatureBlock(block.glyph().within(outer), block.set())));
        }
        if (inputWidth == 0 || inputWidth > MAX_WIDTH) {
            throw new InvalidSettingException(
                    "a view takes from 1 to " + MAX_WIDTH + " features, not " + inputWidth, "views", name, "of");
        }
        shapes.put(name, new Shape(outputWidth(name, view, (int) inputWidth), (int) inputWidth, List.copyOf(blocks)));
    }

    private static int outputWidth(String name, ViewConfig view, int inputWidth) {
        int size = inputWidth;
        int available = inputWidth;
        if (view instanceof ViewConfig.Slice slice) {
            size = slice.size();
            available = Math.max(0, inputWidth - slice.from());
        } else if (view instanceof ViewConfig.Ranked ranked) {
            size = ranked.size();
        } else if (view instanceof ViewConfig.Random random) {
            size = random.size();
        } else if (view instanceof ProjectionConfig projection) {
            size = projection.size();
        }
        if (size > available) {
            throw new InvalidSettingException(
                    "view '" + name + "' asks for " + size + " features of " + available, "views", name, "size");
        }
        return size;
    }
}
