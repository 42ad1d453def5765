# Tables 5.4 and 5.5: verifiers for clusters of three classes, on set C.
extends: common/verifier.yaml

data: {validation: 0.1667}

experts:
  triples: {type: verifiers, expert: small, kind: cluster, clusters: [[2, 3, 5], [1, 7, 9], [4, 6, 9], [0, 6, 9]]}

cascade:
  layers:
    clusters: {experts: {triples: set-c}}

published:
  departures:
    training-rows: >-
      The training rows of table 5.4 count all images to fit, of which a verifier learnt 3,000 a class.
    one-network: >-
      A cluster has one network with three outputs. Table 5.4 scores it on one class against the other two.
  figures:
    - {table: "5.4", row: "2 against the others, training", value: 99.65, measure: {type: verifier, stage: clusters.1, classes: [2, 3, 5], only: 2, part: training}}
    - {table: "5.4", row: "3 against the others, training", value: 99.55, measure: {type: verifier, stage: clusters.1, classes: [2, 3, 5], only: 3, part: training}}
    - {table: "5.4", row: "5 against the others, training", value: 99.6, measure: {type: verifier, stage: clusters.1, classes: [2, 3, 5], only: 5, part: training}}
    - {table: "5.4", row: "2 against the others, validation", value: 99.1, measure: {type: verifier, stage: clusters.1, classes: [2, 3, 5], only: 2, part: validation}}
    - {table: "5.4", row: "3 against the others, validation", value: 99.1, measure: {type: verifier, stage: clusters.1, classes: [2, 3, 5], only: 3, part: validation}}
    - {table: "5.4", row: "5 against the others, validation", value: 99.15, measure: {type: verifier, stage: clusters.1, classes: [2, 3, 5], only: 5, part: validation}}
    - {table: "5.4", row: "2 against the others, test", value: 99.05, measure: {type: verifier, stage: clusters.1, classes: [2, 3, 5], only: 2, part: test}}
    - {table: "5.4", row: "3 against the others, test", value: 99.1, measure: {type: verifier, stage: clusters.1, classes: [2, 3, 5], only: 3, part: test}}
    - {table: "5.4", row: "5 against the others, test", value: 99.1, measure: {type: verifier, stage: clusters.1, classes: [2, 3, 5], only: 5, part: test}}
    - {table: "5.5", row: "1, 7, 9", value: 99.2, measure: {type: verifier, stage: clusters.1, classes: [1, 7, 9]}}
    - {table: "5.5", row: "4, 6, 9", value: 99.1, measure: {type: verifier, stage: clusters.1, classes: [4, 6, 9]}}
    - {table: "5.5", row: "0, 6, 9", value: 99.15, measure: {type: verifier, stage: clusters.1, classes: [0, 6, 9]}}
