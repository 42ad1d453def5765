# Tables 1 and 4: lower-case letters.
extends: common/letters.yaml

data:
  classes: [a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, u, v, w, x, y, z]

published:
  figures:
    - {table: "1", row: "Lower case, Structural", value: 77.7, measure: {type: count, of: forced-correct, stage: structural.1, scope: alone, percent: true}}
    - {table: "1", row: "Lower case, Edge maps", value: 81.13, measure: {type: count, of: forced-correct, stage: edge-maps.1, scope: alone, percent: true}}
    - {table: "1", row: "Lower case, Projections", value: 79.9, measure: {type: count, of: forced-correct, stage: projections.1, scope: alone, percent: true}}
    - {table: "1", row: "Lower case, Multi-zoning", value: 78.07, measure: {type: count, of: forced-correct, stage: zoning.1, scope: alone, percent: true}}
    - {table: "1", row: "Lower case, Concavities", value: 81.89, measure: {type: count, of: forced-correct, stage: concavities.1, scope: alone, percent: true}}
    - {table: "1", row: "Lower case, MAT gradient", value: 79.22, measure: {type: count, of: forced-correct, stage: mat.1, scope: alone, percent: true}}
    - {table: "1", row: "Lower case, Binary gradient", value: 79.89, measure: {type: count, of: forced-correct, stage: binary.1, scope: alone, percent: true}}
    - {table: "1", row: "Lower case, Median gradient", value: 79.48, measure: {type: count, of: forced-correct, stage: median-gradient.1, scope: alone, percent: true}}
    - {table: "1", row: "Lower case, Camastra", value: 84.37, measure: {type: count, of: forced-correct, stage: camastra.1, scope: alone, percent: true}}
    - {table: "4", row: "Lower case, Sum", value: 86.94, measure: {type: count, of: forced-correct, stage: sum.1, scope: alone, percent: true}}
    - {table: "4", row: "Lower case, Product", value: 79.52, measure: {type: count, of: forced-correct, stage: product.1, scope: alone, percent: true}}
    - {table: "4", row: "Lower case, Maximum", value: 85.22, measure: {type: count, of: forced-correct, stage: maximum.1, scope: alone, percent: true}}
    - {table: "4", row: "Lower case, Median", value: 87.33, measure: {type: count, of: forced-correct, stage: median.1, scope: alone, percent: true}}
    - {table: "4", row: "Lower case, Vote", value: 87.44, measure: {type: count, of: forced-correct, stage: vote.1, scope: alone, percent: true}}
    - {table: "4", row: "Lower case, MLP, all views", value: 88.45, measure: {type: count, of: forced-correct, stage: mlp-all.1, scope: alone, percent: true}}
    - {table: "4", row: "Lower case, MLP, six views", value: 88.25, measure: {type: count, of: forced-correct, stage: mlp-selection.1, scope: alone, percent: true}}
    - {table: "4", row: "Lower case, Oracle", value: 97.24, measure: {type: oracle, stage: sum.1}}
    - {table: "section 5.3", row: "Lower case: Sum beats every view, p (the paper: under 0.05)", measure: {type: kruskal-wallis, stage: sum.1, against: [structural.1, edge-maps.1, projections.1, zoning.1, concavities.1, mat.1, binary.1, median-gradient.1, camastra.1]}}
    - {table: "section 5.3", row: "Lower case: Product beats every view, p (the paper: over 0.05 against edge maps)", measure: {type: kruskal-wallis, stage: product.1, against: [structural.1, edge-maps.1, projections.1, zoning.1, concavities.1, mat.1, binary.1, median-gradient.1, camastra.1]}}
    - {table: "section 5.3", row: "Lower case: Maximum beats every view, p (the paper: under 0.05)", measure: {type: kruskal-wallis, stage: maximum.1, against: [structural.1, edge-maps.1, projections.1, zoning.1, concavities.1, mat.1, binary.1, median-gradient.1, camastra.1]}}
    - {table: "section 5.3", row: "Lower case: Median beats every view, p (the paper: under 0.05)", measure: {type: kruskal-wallis, stage: median.1, against: [structural.1, edge-maps.1, projections.1, zoning.1, concavities.1, mat.1, binary.1, median-gradient.1, camastra.1]}}
    - {table: "section 5.3", row: "Lower case: Vote beats every view, p (the paper: under 0.05)", measure: {type: kruskal-wallis, stage: vote.1, against: [structural.1, edge-maps.1, projections.1, zoning.1, concavities.1, mat.1, binary.1, median-gradient.1, camastra.1]}}
    - {table: "section 5.3", row: "Lower case: MLP, all views beats every view, p (the paper: under 0.05)", measure: {type: kruskal-wallis, stage: mlp-all.1, against: [structural.1, edge-maps.1, projections.1, zoning.1, concavities.1, mat.1, binary.1, median-gradient.1, camastra.1]}}
    - {table: "section 5.3", row: "Lower case: MLP, six views beats every view, p (the paper: under 0.05)", measure: {type: kruskal-wallis, stage: mlp-selection.1, against: [structural.1, edge-maps.1, projections.1, zoning.1, concavities.1, mat.1, binary.1, median-gradient.1, camastra.1]}}
    - {table: "section 5.3", row: "Lower case: MLP, all views beats every fixed rule, p (the paper: under 0.05)", measure: {type: kruskal-wallis, stage: mlp-all.1, against: [sum.1, product.1, maximum.1, median.1, vote.1]}}
    - {table: "section 5.3", row: "Lower case: MLP, six views beats every fixed rule, p (the paper: under 0.05)", measure: {type: kruskal-wallis, stage: mlp-selection.1, against: [sum.1, product.1, maximum.1, median.1, vote.1]}}
    - {table: "section 5.3", row: "Lower case: MLP, all views beats six, p (the paper: over 0.05)", measure: {type: kruskal-wallis, stage: mlp-all.1, against: mlp-selection.1}}
    - {table: "section 5.3", row: "Lower case: MLP, six views beats all, p (the paper: over 0.05)", measure: {type: kruskal-wallis, stage: mlp-selection.1, against: mlp-all.1}}
