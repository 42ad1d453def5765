package io.inksieve.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ConfigReaderTest {
    @Test
    void fillsInEveryDefault() {
        assertThat(Plan.parse(""))
                .isEqualTo(new Plan(
                        "plan",
                        1,
                        0.1,
                        false,
                        Plan.Scaling.MOMENT,
                        null,
                        Map.of(),
                        List.of(),
                        List.of(List.of(1.0, 2.0), List.of(3.0)),
                        new Plan.Scheme3(0.25, 0.5)));
    }

    @Test
    void readsScalarsByTheTypeOfTheirKey() {
        Plan plan = Plan.parse("{name: no, seed: 010, held-out: 0.7%, deslant: True, limit: 60_000}");
        assertThat(plan.name()).isEqualTo("no");
        assertThat(plan.seed()).isEqualTo(10);
        assertThat(plan.heldOut()).isEqualTo(0.007);
        assertThat(plan.deslant()).isTrue();
        assertThat(plan.limit()).isEqualTo(60_000);
        assertThat(Plan.parse("scaling: bounding-box").scaling()).isEqualTo(Plan.Scaling.BOUNDING_BOX);
    }

    @Test
    void takesShortFormsAndKeepsTheOrderOfNames() {
        Plan plan = Plan.parse("experts: {z: mlp, a: {type: mlp, hidden: 30}}");
        assertThat(plan.experts())
                .containsExactly(
                        Map.entry("z", new Plan.Mlp(List.of(100), 10, 0.001f)),
                        Map.entry("a", new Plan.Mlp(List.of(30), 10, 0.001f)));
        assertThatThrownBy(() -> plan.experts().clear()).isInstanceOf(UnsupportedOperationException.class);
    }

    @Test
    void noBreakSpacesIndentAsSpacesDo() {
        assertThat(Plan.parse("experts:\n\u00a0\u00a0a: mlp\n  b: mlp").experts())
                .containsOnlyKeys("a", "b");
    }

    @Test
    void followsAnchorsAndMergeKeys() {
        Plan plan = Plan.parse("experts: {a: &net {type: mlp, epochs: 3, hidden: 5}, b: {epochs: 4, <<: *net}}");
        assertThat(plan.experts().get("b")).isEqualTo(new Plan.Mlp(List.of(5), 4, 0.001f));
    }

    @Test
    void changingOneKeyOfADefaultKeepsItsOthers() {
        assertThat(Plan.parse("fallback: {floor: 0.9}").fallback()).isEqualTo(new Plan.Scheme3(0.25, 0.9));
        assertThat(Plan.parse("fallback: {floor: null}").fallback()).isEqualTo(new Plan.Scheme3(0.25, null));
        assertThat(Plan.parse("fallback: always").fallback()).isEqualTo(new Plan.Always());
        assertThat(Plan.parse("", "grid.0.1=7").grid()).containsExactly(List.of(1.0, 7.0), List.of(3.0));
    }

    @Test
    void overridesReachIntoListsAndShortForms() {
        Plan plan = Plan.parse(
                "{experts: {a: mlp, b: {type: mlp, hidden: 4}}, stages: [{expert: b}, {expert: a, rule: scheme-3}]}",
                "experts.a.epochs=2",
                "experts.b.hidden.0=6",
                "stages.1.rule.margin=5%",
                "stages.0=null",
                "name=a=b");
        assertThat(plan.experts().values())
                .containsExactly(new Plan.Mlp(List.of(100), 2, 0.001f), new Plan.Mlp(List.of(6), 10, 0.001f));
        assertThat(plan.stages()).containsExactly(new Plan.Stage("a", new Plan.Scheme3(0.05, null)));
        assertThat(plan.name()).isEqualTo("a=b");
    }

    @Test
    void aBareTypeKeepsInheritedKeysOnlyIfItIsTheSame() {
        String yaml = "experts: {a: {type: mlp, epochs: 3}, b: {type: svm, cost: 1}}";
        assertThat(Plan.parse(yaml, "experts.a=mlp", "experts.b=mlp").experts().values())
                .containsExactly(new Plan.Mlp(List.of(100), 3, 0.001f), new Plan.Mlp(List.of(100), 10, 0.001f));
    }
}
