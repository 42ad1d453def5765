package io.inksieve.config;

import io.inksieve.setting.Kinds;
import io.inksieve.setting.Tag;
import java.util.List;

/** The settings of one kind of expert. Layers say which views it is trained on. */
@Kinds({MlpConfig.class, CnnConfig.class, VerifiersConfig.class, SvmConfig.class, HmmConfig.class, SomConfig.class})
public interface ExpertConfig {
    /** The value of its {@code type} key. */
    default String kindName() {
        return getClass().getAnnotation(Tag.class).name();
    }

    /** Whether it reads the view {@code glyph}, and no other. Such an expert has inner features. */
    default boolean readsGlyph() {
        return false;
    }

    default boolean readsProjection() {
        return false;
    }

    default boolean readsInnerView() {
        return !readsGlyph();
    }

    /** The views that it reads besides the one that its layer gives it. */
    default List<String> otherViews() {
        return List.of();
    }

    /** How many networks a device holds while one such expert trains. */
    default int networks(int classes) {
        return 1;
    }
}
