# Tables 1 and 4: upper-case letters.
extends: common/letters.yaml

data:
  classes: [A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U, V, W, X, Y, Z]

published:
  figures:
    - {table: "1", row: "Upper case, Structural", value: 81.94, measure: {type: count, of: forced-correct, stage: structural.1, scope: alone, percent: true}}
    - {table: "1", row: "Upper case, Edge maps", value: 86.52, measure: {type: count, of: forced-correct, stage: edge-maps.1, scope: alone, percent: true}}
    - {table: "1", row: "Upper case, Projections", value: 71.73, measure: {type: count, of: forced-correct, stage: projections.1, scope: alone, percent: true}}
    - {table: "1", row: "Upper case, Multi-zoning", value: 84.46, measure: {type: count, of: forced-correct, stage: zoning.1, scope: alone, percent: true}}
    - {table: "1", row: "Upper case, Concavities", value: 73.35, measure: {type: count, of: forced-correct, stage: concavities.1, scope: alone, percent: true}}
    - {table: "1", row: "Upper case, MAT gradient", value: 85.77, measure: {type: count, of: forced-correct, stage: mat.1, scope: alone, percent: true}}
    - {table: "1", row: "Upper case, Binary gradient", value: 86.35, measure: {type: count, of: forced-correct, stage: binary.1, scope: alone, percent: true}}
    - {table: "1", row: "Upper case, Median gradient", value: 85.1, measure: {type: count, of: forced-correct, stage: median-gradient.1, scope: alone, percent: true}}
    - {table: "1", row: "Upper case, Camastra", value: 79.63, measure: {type: count, of: forced-correct, stage: camastra.1, scope: alone, percent: true}}
    - {table: "4", row: "Upper case, Sum", value: 91.21, measure: {type: count, of: forced-correct, stage: sum.1, scope: alone, percent: true}}
    - {table: "4", row: "Upper case, Product", value: 85.92, measure: {type: count, of: forced-correct, stage: product.1, scope: alone, percent: true}}
    - {table: "4", row: "Upper case, Maximum", value: 89.83, measure: {type: count, of: forced-correct, stage: maximum.1, scope: alone, percent: true}}
    - {table: "4", row: "Upper case, Median", value: 91.0, measure: {type: count, of: forced-correct, stage: median.1, scope: alone, percent: true}}
    - {table: "4", row: "Upper case, Vote", value: 90.99, measure: {type: count, of: forced-correct, stage: vote.1, scope: alone, percent: true}}
    - {table: "4", row: "Upper case, MLP, all views", value: 91.39, measure: {type: count, of: forced-correct, stage: mlp-all.1, scope: alone, percent: true}}
    - {table: "4", row: "Upper case, MLP, six views", value: 90.89, measure: {type: count, of: forced-correct, stage: mlp-selection.1, scope: alone, percent: true}}
    - {table: "4", row: "Upper case, Oracle", value: 96.87, measure: {type: oracle, stage: sum.1}}
    - {table: "section 5.3", row: "Upper case: Sum beats every view, p (the paper: under 0.05)", measure: {type: kruskal-wallis, stage: sum.1, against: [structural.1, edge-maps.1, projections.1, zoning.1, concavities.1, mat.1, binary.1, median-gradient.1, camastra.1]}}
    - {table: "section 5.3", row: "Upper case: Product beats every view, p (the paper: over 0.05 against edge maps)", measure: {type: kruskal-wallis, stage: product.1, against: [structural.1, edge-maps.1, projections.1, zoning.1, concavities.1, mat.1, binary.1, median-gradient.1, camastra.1]}}
    - {table: "section 5.3", row: "Upper case: Maximum beats every view, p (the paper: under 0.05)", measure: {type: kruskal-wallis, stage: maximum.1, against: [structural.1, edge-maps.1, projections.1, zoning.1, concavities.1, mat.1, binary.1, median-gradient.1, camastra.1]}}
    - {table: "section 5.3", row: "Upper case: Median beats every view, p (the paper: under 0.05)", measure: {type: kruskal-wallis, stage: median.1, against: [structural.1, edge-maps.1, projections.1, zoning.1, concavities.1, mat.1, binary.1, median-gradient.1, camastra.1]}}
    - {table: "section 5.3", row: "Upper case: Vote beats every view, p (the paper: under 0.05)", measure: {type: kruskal-wallis, stage: vote.1, against: [structural.1, edge-maps.1, projections.1, zoning.1, concavities.1, mat.1, binary.1, median-gradient.1, camastra.1]}}
    - {table: "section 5.3", row: "Upper case: MLP, all views beats every view, p (the paper: under 0.05)", measure: {type: kruskal-wallis, stage: mlp-all.1, against: [structural.1, edge-maps.1, projections.1, zoning.1, concavities.1, mat.1, binary.1, median-gradient.1, camastra.1]}}
    - {table: "section 5.3", row: "Upper case: MLP, six views beats every view, p (the paper: under 0.05)", measure: {type: kruskal-wallis, stage: mlp-selection.1, against: [structural.1, edge-maps.1, projections.1, zoning.1, concavities.1, mat.1, binary.1, median-gradient.1, camastra.1]}}
    - {table: "section 5.3", row: "Upper case: MLP, all views beats every fixed rule, p (the paper: under 0.05)", measure: {type: kruskal-wallis, stage: mlp-all.1, against: [sum.1, product.1, maximum.1, median.1, vote.1]}}
    - {table: "section 5.3", row: "Upper case: MLP, six views beats every fixed rule, p (the paper: under 0.05)", measure: {type: kruskal-wallis, stage: mlp-selection.1, against: [sum.1, product.1, maximum.1, median.1, vote.1]}}
    - {table: "section 5.3", row: "Upper case: MLP, all views beats six, p (the paper: over 0.05)", measure: {type: kruskal-wallis, stage: mlp-all.1, against: mlp-selection.1}}
    - {table: "section 5.3", row: "Upper case: MLP, six views beats all, p (the paper: over 0.05)", measure: {type: kruskal-wallis, stage: mlp-selection.1, against: mlp-all.1}}
