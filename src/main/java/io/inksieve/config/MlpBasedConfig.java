package io.inksieve.config;

/** An expert that is made of MLPs. Those of all such experts train in the same groups. */
public sealed interface MlpBasedConfig extends ExpertConfig permits MlpConfig, VerifiersConfig {
    @Override
    default boolean readsProjection() {
        return true;
    }
}
