# Tables 2 and 5: 39 classes, the 13 letters whose cases look alike being merged.
extends: common/letters.yaml

data:
  merge: [
    [C, c], [F, f], [J, j], [K, k], [M, m], [N, n], [O, o], [U, u], [V, v], [W, w], [X, x], [Y, y], [Z, z]]

published:
  figures:
    - {table: "2", row: "Structural", value: 77.07, measure: {type: count, of: forced-correct, stage: structural.1, scope: alone, percent: true}}
    - {table: "2", row: "Edge maps", value: 82.49, measure: {type: count, of: forced-correct, stage: edge-maps.1, scope: alone, percent: true}}
    - {table: "2", row: "Projections", value: 73.85, measure: {type: count, of: forced-correct, stage: projections.1, scope: alone, percent: true}}
    - {table: "2", row: "Multi-zoning", value: 78.6, measure: {type: count, of: forced-correct, stage: zoning.1, scope: alone, percent: true}}
    - {table: "2", row: "Concavities", value: 74.9, measure: {type: count, of: forced-correct, stage: concavities.1, scope: alone, percent: true}}
    - {table: "2", row: "MAT gradient", value: 80.83, measure: {type: count, of: forced-correct, stage: mat.1, scope: alone, percent: true}}
    - {table: "2", row: "Binary gradient", value: 81.46, measure: {type: count, of: forced-correct, stage: binary.1, scope: alone, percent: true}}
    - {table: "2", row: "Median gradient", value: 79.96, measure: {type: count, of: forced-correct, stage: median-gradient.1, scope: alone, percent: true}}
    - {table: "2", row: "Camastra", value: 79.97, measure: {type: count, of: forced-correct, stage: camastra.1, scope: alone, percent: true}}
    - {table: "5", row: "Sum", value: 88.22, measure: {type: count, of: forced-correct, stage: sum.1, scope: alone, percent: true}}
    - {table: "5", row: "Product", value: 85.52, measure: {type: count, of: forced-correct, stage: product.1, scope: alone, percent: true}}
    - {table: "5", row: "Maximum", value: 85.73, measure: {type: count, of: forced-correct, stage: maximum.1, scope: alone, percent: true}}
    - {table: "5", row: "Median", value: 88.04, measure: {type: count, of: forced-correct, stage: median.1, scope: alone, percent: true}}
    - {table: "5", row: "Vote", value: 88.0, measure: {type: count, of: forced-correct, stage: vote.1, scope: alone, percent: true}}
    - {table: "5", row: "MLP, all views", value: 89.28, measure: {type: count, of: forced-correct, stage: mlp-all.1, scope: alone, percent: true}}
    - {table: "5", row: "MLP, six views", value: 88.98, measure: {type: count, of: forced-correct, stage: mlp-selection.1, scope: alone, percent: true}}
    - {table: "5", row: "Oracle", value: 97.25, measure: {type: oracle, stage: sum.1}}
    - {table: "section 5.3", row: "39 classes: Sum beats every view, p (the paper: under 0.05)", measure: {type: kruskal-wallis, stage: sum.1, against: [structural.1, edge-maps.1, projections.1, zoning.1, concavities.1, mat.1, binary.1, median-gradient.1, camastra.1]}}
    - {table: "section 5.3", row: "39 classes: Product beats every view, p (the paper: under 0.05)", measure: {type: kruskal-wallis, stage: product.1, against: [structural.1, edge-maps.1, projections.1, zoning.1, concavities.1, mat.1, binary.1, median-gradient.1, camastra.1]}}
    - {table: "section 5.3", row: "39 classes: Maximum beats every view, p (the paper: under 0.05)", measure: {type: kruskal-wallis, stage: maximum.1, against: [structural.1, edge-maps.1, projections.1, zoning.1, concavities.1, mat.1, binary.1, median-gradient.1, camastra.1]}}
    - {table: "section 5.3", row: "39 classes: Median beats every view, p (the paper: under 0.05)", measure: {type: kruskal-wallis, stage: median.1, against: [structural.1, edge-maps.1, projections.1, zoning.1, concavities.1, mat.1, binary.1, median-gradient.1, camastra.1]}}
    - {table: "section 5.3", row: "39 classes: Vote beats every view, p (the paper: under 0.05)", measure: {type: kruskal-wallis, stage: vote.1, against: [structural.1, edge-maps.1, projections.1, zoning.1, concavities.1, mat.1, binary.1, median-gradient.1, camastra.1]}}
    - {table: "section 5.3", row: "39 classes: MLP, all views beats every view, p (the paper: under 0.05)", measure: {type: kruskal-wallis, stage: mlp-all.1, against: [structural.1, edge-maps.1, projections.1, zoning.1, concavities.1, mat.1, binary.1, median-gradient.1, camastra.1]}}
    - {table: "section 5.3", row: "39 classes: MLP, six views beats every view, p (the paper: under 0.05)", measure: {type: kruskal-wallis, stage: mlp-selection.1, against: [structural.1, edge-maps.1, projections.1, zoning.1, concavities.1, mat.1, binary.1, median-gradient.1, camastra.1]}}
    - {table: "section 5.3", row: "39 classes: MLP, all views beats every fixed rule, p (the paper: under 0.05)", measure: {type: kruskal-wallis, stage: mlp-all.1, against: [sum.1, product.1, maximum.1, median.1, vote.1]}}
    - {table: "section 5.3", row: "39 classes: MLP, six views beats every fixed rule, p (the paper: under 0.05)", measure: {type: kruskal-wallis, stage: mlp-selection.1, against: [sum.1, product.1, maximum.1, median.1, vote.1]}}
    - {table: "section 5.3", row: "39 classes: MLP, all views beats six, p (the paper: over 0.05)", measure: {type: kruskal-wallis, stage: mlp-all.1, against: mlp-selection.1}}
    - {table: "section 5.3", row: "39 classes: MLP, six views beats all, p (the paper: over 0.05)", measure: {type: kruskal-wallis, stage: mlp-selection.1, against: mlp-all.1}}
