# Figures 5.3 to 5.6: how the verifier of 4 and 6 learns, with the thesis's settings.
extends: common/verifier.yaml

data: {validation: 0.1667}

views:
  reduced-50: {type: projection, of: set-a, size: 50, clusters: 6, adjacency: 1}
  reduced-10: {type: projection, of: set-a, size: 10, clusters: 6, adjacency: 1}
  reduced-1: {type: projection, of: set-a, size: 1, clusters: 6, adjacency: 1}

experts:
  small: {schedule: constant}
  pair: {type: verifiers, expert: small, kind: cluster, clusters: [[4, 6]], samples: 3000}

cascade:
  layers:
    all: {experts: {pair: set-a}}
    reduced-50: {experts: {pair: reduced-50}}
    reduced-10: {experts: {pair: reduced-10}}
    reduced-1: {experts: {pair: reduced-1}}

published:
  departures:
    curves: >-
      For figures 5.3 to 5.6 and 5.8 the learning rate is constant, a sixth of the training set is held out as the
      verification set, and the curves show the share wrong, not the share right.
  figures:
    - {table: "figure 5.3", row: "4 and 6, 100 features, validation", measure: {type: verifier, stage: all.1, part: validation}}
    - {table: "figure 5.3", row: "4 and 6, 100 features, test", measure: {type: verifier, stage: all.1, part: test}}
    - {table: "figure 5.4", row: "4 and 6, 50 features, validation", measure: {type: verifier, stage: reduced-50.1, part: validation}}
    - {table: "figure 5.4", row: "4 and 6, 50 features, test", measure: {type: verifier, stage: reduced-50.1, part: test}}
    - {table: "figure 5.5", row: "4 and 6, 10 features, validation", measure: {type: verifier, stage: reduced-10.1, part: validation}}
    - {table: "figure 5.5", row: "4 and 6, 10 features, test", measure: {type: verifier, stage: reduced-10.1, part: test}}
    - {table: "figure 5.6", row: "4 and 6, 1 feature, validation", measure: {type: verifier, stage: reduced-1.1, part: validation}}
    - {table: "figure 5.6", row: "4 and 6, 1 feature, test", measure: {type: verifier, stage: reduced-1.1, part: test}}
  charts:
    - {table: "figure 5.3", kind: learning, stages: all.1, classes: [4, 6]}
    - {table: "figure 5.4", kind: learning, stages: reduced-50.1, classes: [4, 6]}
    - {table: "figure 5.5", kind: learning, stages: reduced-10.1, classes: [4, 6]}
    - {table: "figure 5.6", kind: learning, stages: reduced-1.1, classes: [4, 6]}
