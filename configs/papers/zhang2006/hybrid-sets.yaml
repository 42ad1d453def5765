# Table 4.6 and figure 4.8: one network on each hybrid feature set.
extends: common/base.yaml

cascade:
  layers:
    a: {experts: {net: set-a}}
    b: {experts: {net: set-b}}
    c: {experts: {net: set-c}}
    d: {experts: {net: set-d}}
    e: {experts: {net: set-e}}
    f: {experts: {net: set-f}}
    g: {experts: {net: set-g}}

published:
  departures:
    set-g: >-
      Set G includes the 20 geometrical features. Table 4.6 does not name them, but its 164 features need them.
  figures:
    - {table: "4.6", row: "Set A", value: 98.55, measure: {type: count, of: forced-correct, stage: a.1, scope: alone, percent: true}}
    - {table: "4.6", row: "Set B", value: 98.58, measure: {type: count, of: forced-correct, stage: b.1, scope: alone, percent: true}}
    - {table: "4.6", row: "Set C", value: 98.3, measure: {type: count, of: forced-correct, stage: c.1, scope: alone, percent: true}}
    - {table: "4.6", row: "Set D", value: 98.47, measure: {type: count, of: forced-correct, stage: d.1, scope: alone, percent: true}}
    - {table: "4.6", row: "Set E", value: 98.4, measure: {type: count, of: forced-correct, stage: e.1, scope: alone, percent: true}}
    - {table: "4.6", row: "Set F", value: 97.55, measure: {type: count, of: forced-correct, stage: f.1, scope: alone, percent: true}}
    - {table: "4.6", row: "Set G", value: 98.49, measure: {type: count, of: forced-correct, stage: g.1, scope: alone, percent: true}}
  charts:
    - {table: "figure 4.8", kind: divergence, views: [kirsch-wavelet, mat-gradient, complex-wavelet]}
