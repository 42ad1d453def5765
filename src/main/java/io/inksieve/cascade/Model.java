package io.inksieve.cascade;

import java.util.List;

/**
 * What a model file holds.
 *
 * @param config the resolved config as YAML, from which the same model can be trained again
 * @param provenance where the model came from; nothing that varies between two runs, such as a time or a path
 */
public record Model(Cascade cascade, String config, List<Property> provenance) {
    public Model {
        provenance = List.copyOf(provenance);
    }

    public Model with(Cascade other) {
        return new Model(other, config, provenance);
    }

    public record Property(String name, String value) {}
}
