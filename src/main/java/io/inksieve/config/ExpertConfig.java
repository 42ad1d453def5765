package io.inksieve.config;

/** A recipe for an expert. Layers say which views it is trained on. */
public sealed interface ExpertConfig permits MlpConfig, CnnConfig, VerifiersConfig, SvmConfig, HmmConfig, SomConfig {
    /** Whether it reads the view {@code glyph}, and no other. Such an expert has inner features. */
    default boolean readsGlyph() {
        return this instanceof CnnConfig || this instanceof HmmConfig;
    }
}
