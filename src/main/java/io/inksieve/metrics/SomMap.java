package io.inksieve.metrics;

import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.Stage;
import io.inksieve.expert.som.Som;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The nodes of a self-organising map in a stage, with the names of their classes. */
public record SomMap(String stage, List<String> classes, List<Som.Node> nodes) {
    /** Every map once, under the first stage that has it. */
    public static List<SomMap> of(Cascade cascade) {
        Set<Integer> seen = new HashSet<>();
        List<SomMap> maps = new ArrayList<>();
        for (Stage stage : cascade.stages()) {
            maps.addAll(of(
                    cascade, stage, stage.members().stream().filter(seen::add).toList()));
        }
        return maps;
    }

    public static List<SomMap> of(Cascade cascade, Stage stage) {
        return of(cascade, stage, stage.members());
    }

    private static List<SomMap> of(Cascade cascade, Stage stage, List<Integer> members) {
        List<String> classes = new ArrayList<>(cascade.classes());
        classes.add("outlier");
        return members.stream()
                .flatMap(member -> cascade.members().get(member).expert() instanceof Som som
                        ? Stream.of(new SomMap(stage.name(), classes, som.nodes()))
                        : Stream.empty())
                .toList();
    }
}
