# Tables 3 and 6 with all that the paper states: images that are only scaled, and its hidden size for each view.
extends: common/combined.yaml

normalisation: box

experts:
  net-175: {type: mlp, hidden: 175, epochs: 80, batch: 512, optimiser: rprop, weight-decay: 0.0001}
  net-330: {type: mlp, hidden: 330, epochs: 80, batch: 512, optimiser: rprop, weight-decay: 0.0001}
  net-340: {type: mlp, hidden: 340, epochs: 80, batch: 512, optimiser: rprop, weight-decay: 0.0001}
  net-360: {type: mlp, hidden: 360, epochs: 80, batch: 512, optimiser: rprop, weight-decay: 0.0001}

cascade:
  layers:
    structural: {experts: {net: null, net-340: structural}}
    projections: {experts: {net: null, net-330: projections}}
    zoning: {experts: {net: null, net-360: multi-zoning}}
    concavities: {experts: {net: null, net-175: concavities}}

published:
  departures:
    normalisation: null
    test: null
    sizes: >-
      With box scaling, each view has the paper's hidden size. It gives none for Camastra's, which has 300.
    runs: >-
      With box scaling there is one seed, not 10.
  figures:
    - {table: "table 3, box scaling", row: "Structural", value: 96.95, measure: {type: count, of: forced-correct, stage: structural.1, scope: alone, percent: true}}
    - {table: "table 3, box scaling", row: "Edge maps", value: 94.78, measure: {type: count, of: forced-correct, stage: edge-maps.1, scope: alone, percent: true}}
    - {table: "table 3, box scaling", row: "Projections", value: 95.72, measure: {type: count, of: forced-correct, stage: projections.1, scope: alone, percent: true}}
    - {table: "table 3, box scaling", row: "Multi-zoning", value: 96.84, measure: {type: count, of: forced-correct, stage: zoning.1, scope: alone, percent: true}}
    - {table: "table 3, box scaling", row: "Concavities", value: 94.31, measure: {type: count, of: forced-correct, stage: concavities.1, scope: alone, percent: true}}
    - {table: "table 3, box scaling", row: "MAT gradient", value: 95.83, measure: {type: count, of: forced-correct, stage: mat.1, scope: alone, percent: true}}
    - {table: "table 3, box scaling", row: "Binary gradient", value: 96.47, measure: {type: count, of: forced-correct, stage: binary.1, scope: alone, percent: true}}
    - {table: "table 3, box scaling", row: "Median gradient", value: 96.38, measure: {type: count, of: forced-correct, stage: median-gradient.1, scope: alone, percent: true}}
    - {table: "table 3, box scaling", row: "Camastra", value: 96.47, measure: {type: count, of: forced-correct, stage: camastra.1, scope: alone, percent: true}}
    - {table: "table 6, box scaling", row: "Sum", value: 98.96, measure: {type: count, of: forced-correct, stage: sum.1, scope: alone, percent: true}}
    - {table: "table 6, box scaling", row: "Product", value: 99.27, measure: {type: count, of: forced-correct, stage: product.1, scope: alone, percent: true}}
    - {table: "table 6, box scaling", row: "Maximum", value: 99.43, measure: {type: count, of: forced-correct, stage: maximum.1, scope: alone, percent: true}}
    - {table: "table 6, box scaling", row: "Median", value: 98.85, measure: {type: count, of: forced-correct, stage: median.1, scope: alone, percent: true}}
    - {table: "table 6, box scaling", row: "Vote", value: 98.63, measure: {type: count, of: forced-correct, stage: vote.1, scope: alone, percent: true}}
    - {table: "table 6, box scaling", row: "MLP, all views", value: 99.7, measure: {type: count, of: forced-correct, stage: mlp-all.1, scope: alone, percent: true}}
    - {table: "table 6, box scaling", row: "MLP, six views", value: 99.72, measure: {type: count, of: forced-correct, stage: mlp-selection.1, scope: alone, percent: true}}
    - {table: "table 6, box scaling", row: "Oracle", value: 100, measure: {type: oracle, stage: sum.1}}
