# Experiment four and five, with the thesis's thresholds.
extends: common/three-layers.yaml

cascade:
  rule: scheme-3
  combiner: {type: gates, joint: false, evolution: {max-weight: 1, grow: false}}

published:
  departures:
    speed: >-
      Section 7.6 is timed on one core of this machine, from images in memory. The thesis's times are of a Pentium 4,
      and include reading and writing files.
  figures:
    - {table: "section 7.4", row: "Experiment four, rejected after layer 1", value: 168, measure: {type: count, of: rejected, stage: random.4, scope: up-to}}
    - {table: "section 7.4", row: "Experiment four, wrong after layer 1", value: 4, measure: {type: count, of: errors, stage: random.4, scope: up-to}}
    - {table: "section 7.4", row: "Experiment four, rejected after layer 2", value: 94, measure: {type: count, of: rejected, stage: abe.4, scope: up-to}}
    - {table: "section 7.4", row: "Experiment four, wrong after layer 2", value: 4, measure: {type: count, of: errors, stage: abe.4, scope: up-to}}
    - {table: "section 7.4", row: "Experiment four, rejected after layer 3", value: 77, measure: {type: count, of: rejected, stage: cdf.4, scope: up-to}}
    - {table: "section 7.4", row: "Experiment four, wrong after layer 3", value: 4, measure: {type: count, of: errors, stage: cdf.4, scope: up-to}}
    - {table: "section 7.4", row: "Experiment five, wrong with nothing rejected", value: 41, measure: {type: count, of: forced-errors}}
    - {table: "7.8", row: "Three gates, recognised", value: 99.19, measure: {type: count, of: correct, percent: true}}
    - {table: "7.8", row: "Three gates, rejected", value: 77, measure: {type: count, of: rejected}}
    - {table: "7.8", row: "Three gates, wrong", value: 4, measure: {type: count, of: errors}}
    - {table: "7.8", row: "Three gates, reliability", value: 99.96, measure: {type: count, of: not-wrong, percent: true}}
    - {table: "section 7.6", row: "Features, ms a digit", value: 30, measure: {type: speed, of: features}}
    - {table: "section 7.6", row: "Classifiers, ms a digit", value: 10, measure: {type: speed, of: classifiers}}
    - {table: "section 7.6", row: "Both, ms a digit", value: 40, measure: {type: speed}}
    - {table: "section 7.6", row: "Digits a second", value: 25, measure: {type: speed, per-second: true}}
  charts:
    - {table: "figure 7.7", kind: fallback}
    - {table: "figure 7.8", kind: trade-off}
