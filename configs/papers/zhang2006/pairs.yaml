# Table 5.1 and figure 5.9: verifiers for the 20 most confusing pairs, on fewer and fewer features.
# These are our settings; pairs-thesis.yaml has the thesis's.
extends: common/verifier.yaml

views:
  multi-modal-70: {type: projection, of: set-a, method: multi-modal, size: 70, clusters: 32, adjacency: 3}
  multi-modal-50: {type: projection, of: set-a, method: multi-modal, size: 50, clusters: 32, adjacency: 3}
  multi-modal-20: {type: projection, of: set-a, method: multi-modal, size: 20, clusters: 32, adjacency: 3}
  multi-modal-10: {type: projection, of: set-a, method: multi-modal, size: 10, clusters: 32, adjacency: 3}
  multi-modal-5: {type: projection, of: set-a, method: multi-modal, size: 5, clusters: 32, adjacency: 3}
  multi-modal-1: {type: projection, of: set-a, method: multi-modal, size: 1, clusters: 32, adjacency: 3}
  nda-20: {type: projection, of: set-a, method: nda, size: 20}
  nda-10: {type: projection, of: set-a, method: nda, size: 10}
  nda-5: {type: projection, of: set-a, method: nda, size: 5}
  nda-1: {type: projection, of: set-a, method: nda, size: 1}
  mnda-20: {type: projection, of: set-a, method: mnda, size: 20}
  mnda-10: {type: projection, of: set-a, method: mnda, size: 10}
  mnda-5: {type: projection, of: set-a, method: mnda, size: 5}
  mnda-1: {type: projection, of: set-a, method: mnda, size: 1}
  pca-20: {type: projection, of: set-a, method: pca, size: 20}
  pca-10: {type: projection, of: set-a, method: pca, size: 10}
  pca-5: {type: projection, of: set-a, method: pca, size: 5}
  pca-1: {type: projection, of: set-a, method: pca, size: 1}

experts:
  pairs:
    type: verifiers
    expert: small
    kind: cluster
    samples: 5400
    clusters: [
      [4, 6], [0, 8], [2, 3], [2, 1], [4, 0], [7, 3], [9, 7], [4, 9], [5, 3], [0, 6],
      [8, 3], [7, 1], [9, 5], [7, 2], [9, 8], [8, 2], [6, 5], [8, 5], [9, 0], [8, 4]]

cascade:
  layers:
    all: {experts: {pairs: set-a}}
    multi-modal-70: {experts: {pairs: multi-modal-70}}
    multi-modal-50: {experts: {pairs: multi-modal-50}}
    multi-modal-20: {experts: {pairs: multi-modal-20}}
    multi-modal-10: {experts: {pairs: multi-modal-10}}
    multi-modal-5: {experts: {pairs: multi-modal-5}}
    multi-modal-1: {experts: {pairs: multi-modal-1}}
    nda-20: {experts: {pairs: nda-20}}
    nda-10: {experts: {pairs: nda-10}}
    nda-5: {experts: {pairs: nda-5}}
    nda-1: {experts: {pairs: nda-1}}
    mnda-20: {experts: {pairs: mnda-20}}
    mnda-10: {experts: {pairs: mnda-10}}
    mnda-5: {experts: {pairs: mnda-5}}
    mnda-1: {experts: {pairs: mnda-1}}
    pca-20: {experts: {pairs: pca-20}}
    pca-10: {experts: {pairs: pca-10}}
    pca-5: {experts: {pairs: pca-5}}
    pca-1: {experts: {pairs: pca-1}}

published:
  departures:
    pairs: >-
      In rows marked "our settings", pair verifiers learn 5,400 digits a class, not 3,000, and their analysis has 32
      clusters a class, not 6, with an adjacency of 3, not 1. On held-out training data each of these did better.
  figures:
    - {table: "5.1", row: "4 and 6, 100 features, our settings", value: 99.8, measure: {type: verifier, stage: all.1, classes: [4, 6]}}
    - {table: "5.1", row: "0 and 8, 100 features, our settings", value: 99.7, measure: {type: verifier, stage: all.1, classes: [0, 8]}}
    - {table: "5.1", row: "2 and 3, 100 features, our settings", value: 99.3, measure: {type: verifier, stage: all.1, classes: [2, 3]}}
    - {table: "5.1", row: "2 and 1, 100 features, our settings", value: 99.6, measure: {type: verifier, stage: all.1, classes: [2, 1]}}
    - {table: "5.1", row: "4 and 0, 100 features, our settings", value: 99.5, measure: {type: verifier, stage: all.1, classes: [4, 0]}}
    - {table: "5.1", row: "7 and 3, 100 features, our settings", value: 99.5, measure: {type: verifier, stage: all.1, classes: [7, 3]}}
    - {table: "5.1", row: "9 and 7, 100 features, our settings", value: 99.6, measure: {type: verifier, stage: all.1, classes: [9, 7]}}
    - {table: "5.1", row: "4 and 9, 100 features, our settings", value: 99.2, measure: {type: verifier, stage: all.1, classes: [4, 9]}}
    - {table: "5.1", row: "5 and 3, 100 features, our settings", value: 99.4, measure: {type: verifier, stage: all.1, classes: [5, 3]}}
    - {table: "5.1", row: "0 and 6, 100 features, our settings", value: 99.5, measure: {type: verifier, stage: all.1, classes: [0, 6]}}
    - {table: "5.1", row: "4 and 6, 70 features, our settings", value: 99.8, measure: {type: verifier, stage: multi-modal-70.1, classes: [4, 6]}}
    - {table: "5.1", row: "0 and 8, 70 features, our settings", value: 99.7, measure: {type: verifier, stage: multi-modal-70.1, classes: [0, 8]}}
    - {table: "5.1", row: "2 and 3, 70 features, our settings", value: 99.3, measure: {type: verifier, stage: multi-modal-70.1, classes: [2, 3]}}
    - {table: "5.1", row: "2 and 1, 70 features, our settings", value: 99.6, measure: {type: verifier, stage: multi-modal-70.1, classes: [2, 1]}}
    - {table: "5.1", row: "4 and 0, 70 features, our settings", value: 99.5, measure: {type: verifier, stage: multi-modal-70.1, classes: [4, 0]}}
    - {table: "5.1", row: "7 and 3, 70 features, our settings", value: 99.5, measure: {type: verifier, stage: multi-modal-70.1, classes: [7, 3]}}
    - {table: "5.1", row: "9 and 7, 70 features, our settings", value: 99.6, measure: {type: verifier, stage: multi-modal-70.1, classes: [9, 7]}}
    - {table: "5.1", row: "4 and 9, 70 features, our settings", value: 99.2, measure: {type: verifier, stage: multi-modal-70.1, classes: [4, 9]}}
    - {table: "5.1", row: "5 and 3, 70 features, our settings", value: 99.4, measure: {type: verifier, stage: multi-modal-70.1, classes: [5, 3]}}
    - {table: "5.1", row: "0 and 6, 70 features, our settings", value: 99.5, measure: {type: verifier, stage: multi-modal-70.1, classes: [0, 6]}}
    - {table: "5.1", row: "4 and 6, 50 features, our settings", value: 99.8, measure: {type: verifier, stage: multi-modal-50.1, classes: [4, 6]}}
    - {table: "5.1", row: "0 and 8, 50 features, our settings", value: 99.7, measure: {type: verifier, stage: multi-modal-50.1, classes: [0, 8]}}
    - {table: "5.1", row: "2 and 3, 50 features, our settings", value: 99.3, measure: {type: verifier, stage: multi-modal-50.1, classes: [2, 3]}}
    - {table: "5.1", row: "2 and 1, 50 features, our settings", value: 99.6, measure: {type: verifier, stage: multi-modal-50.1, classes: [2, 1]}}
    - {table: "5.1", row: "4 and 0, 50 features, our settings", value: 99.5, measure: {type: verifier, stage: multi-modal-50.1, classes: [4, 0]}}
    - {table: "5.1", row: "7 and 3, 50 features, our settings", value: 99.5, measure: {type: verifier, stage: multi-modal-50.1, classes: [7, 3]}}
    - {table: "5.1", row: "9 and 7, 50 features, our settings", value: 99.6, measure: {type: verifier, stage: multi-modal-50.1, classes: [9, 7]}}
    - {table: "5.1", row: "4 and 9, 50 features, our settings", value: 99.2, measure: {type: verifier, stage: multi-modal-50.1, classes: [4, 9]}}
    - {table: "5.1", row: "5 and 3, 50 features, our settings", value: 99.4, measure: {type: verifier, stage: multi-modal-50.1, classes: [5, 3]}}
    - {table: "5.1", row: "0 and 6, 50 features, our settings", value: 99.5, measure: {type: verifier, stage: multi-modal-50.1, classes: [0, 6]}}
    - {table: "5.1", row: "4 and 6, 20 features, our settings", value: 99.8, measure: {type: verifier, stage: multi-modal-20.1, classes: [4, 6]}}
    - {table: "5.1", row: "0 and 8, 20 features, our settings", value: 99.6, measure: {type: verifier, stage: multi-modal-20.1, classes: [0, 8]}}
    - {table: "5.1", row: "2 and 3, 20 features, our settings", value: 99.3, measure: {type: verifier, stage: multi-modal-20.1, classes: [2, 3]}}
    - {table: "5.1", row: "2 and 1, 20 features, our settings", value: 99.6, measure: {type: verifier, stage: multi-modal-20.1, classes: [2, 1]}}
    - {table: "5.1", row: "4 and 0, 20 features, our settings", value: 99.4, measure: {type: verifier, stage: multi-modal-20.1, classes: [4, 0]}}
    - {table: "5.1", row: "7 and 3, 20 features, our settings", value: 99.5, measure: {type: verifier, stage: multi-modal-20.1, classes: [7, 3]}}
    - {table: "5.1", row: "9 and 7, 20 features, our settings", value: 99.6, measure: {type: verifier, stage: multi-modal-20.1, classes: [9, 7]}}
    - {table: "5.1", row: "4 and 9, 20 features, our settings", value: 99.2, measure: {type: verifier, stage: multi-modal-20.1, classes: [4, 9]}}
    - {table: "5.1", row: "5 and 3, 20 features, our settings", value: 99.4, measure: {type: verifier, stage: multi-modal-20.1, classes: [5, 3]}}
    - {table: "5.1", row: "0 and 6, 20 features, our settings", value: 99.5, measure: {type: verifier, stage: multi-modal-20.1, classes: [0, 6]}}
    - {table: "5.1", row: "4 and 6, 10 features, our settings", value: 99.8, measure: {type: verifier, stage: multi-modal-10.1, classes: [4, 6]}}
    - {table: "5.1", row: "0 and 8, 10 features, our settings", value: 99.6, measure: {type: verifier, stage: multi-modal-10.1, classes: [0, 8]}}
    - {table: "5.1", row: "2 and 3, 10 features, our settings", value: 99.2, measure: {type: verifier, stage: multi-modal-10.1, classes: [2, 3]}}
    - {table: "5.1", row: "2 and 1, 10 features, our settings", value: 99.6, measure: {type: verifier, stage: multi-modal-10.1, classes: [2, 1]}}
    - {table: "5.1", row: "4 and 0, 10 features, our settings", value: 99.4, measure: {type: verifier, stage: multi-modal-10.1, classes: [4, 0]}}
    - {table: "5.1", row: "7 and 3, 10 features, our settings", value: 99.5, measure: {type: verifier, stage: multi-modal-10.1, classes: [7, 3]}}
    - {table: "5.1", row: "9 and 7, 10 features, our settings", value: 99.5, measure: {type: verifier, stage: multi-modal-10.1, classes: [9, 7]}}
    - {table: "5.1", row: "4 and 9, 10 features, our settings", value: 99.1, measure: {type: verifier, stage: multi-modal-10.1, classes: [4, 9]}}
    - {table: "5.1", row: "5 and 3, 10 features, our settings", value: 99.3, measure: {type: verifier, stage: multi-modal-10.1, classes: [5, 3]}}
    - {table: "5.1", row: "0 and 6, 10 features, our settings", value: 99.5, measure: {type: verifier, stage: multi-modal-10.1, classes: [0, 6]}}
    - {table: "5.1", row: "4 and 6, 5 features, our settings", value: 99.6, measure: {type: verifier, stage: multi-modal-5.1, classes: [4, 6]}}
    - {table: "5.1", row: "0 and 8, 5 features, our settings", value: 99.5, measure: {type: verifier, stage: multi-modal-5.1, classes: [0, 8]}}
    - {table: "5.1", row: "2 and 3, 5 features, our settings", value: 99.2, measure: {type: verifier, stage: multi-modal-5.1, classes: [2, 3]}}
    - {table: "5.1", row: "2 and 1, 5 features, our settings", value: 99.5, measure: {type: verifier, stage: multi-modal-5.1, classes: [2, 1]}}
    - {table: "5.1", row: "4 and 0, 5 features, our settings", value: 99.4, measure: {type: verifier, stage: multi-modal-5.1, classes: [4, 0]}}
    - {table: "5.1", row: "7 and 3, 5 features, our settings", value: 99.5, measure: {type: verifier, stage: multi-modal-5.1, classes: [7, 3]}}
    - {table: "5.1", row: "9 and 7, 5 features, our settings", value: 99.5, measure: {type: verifier, stage: multi-modal-5.1, classes: [9, 7]}}
    - {table: "5.1", row: "4 and 9, 5 features, our settings", value: 99.1, measure: {type: verifier, stage: multi-modal-5.1, classes: [4, 9]}}
    - {table: "5.1", row: "5 and 3, 5 features, our settings", value: 99.2, measure: {type: verifier, stage: multi-modal-5.1, classes: [5, 3]}}
    - {table: "5.1", row: "0 and 6, 5 features, our settings", value: 99.4, measure: {type: verifier, stage: multi-modal-5.1, classes: [0, 6]}}
    - {table: "5.1", row: "4 and 6, 1 feature, our settings", value: 99.5, measure: {type: verifier, stage: multi-modal-1.1, classes: [4, 6]}}
    - {table: "5.1", row: "0 and 8, 1 feature, our settings", value: 99.4, measure: {type: verifier, stage: multi-modal-1.1, classes: [0, 8]}}
    - {table: "5.1", row: "2 and 3, 1 feature, our settings", value: 99.1, measure: {type: verifier, stage: multi-modal-1.1, classes: [2, 3]}}
    - {table: "5.1", row: "2 and 1, 1 feature, our settings", value: 99.4, measure: {type: verifier, stage: multi-modal-1.1, classes: [2, 1]}}
    - {table: "5.1", row: "4 and 0, 1 feature, our settings", value: 99.3, measure: {type: verifier, stage: multi-modal-1.1, classes: [4, 0]}}
    - {table: "5.1", row: "7 and 3, 1 feature, our settings", value: 99.4, measure: {type: verifier, stage: multi-modal-1.1, classes: [7, 3]}}
    - {table: "5.1", row: "9 and 7, 1 feature, our settings", value: 99.4, measure: {type: verifier, stage: multi-modal-1.1, classes: [9, 7]}}
    - {table: "5.1", row: "4 and 9, 1 feature, our settings", value: 99.1, measure: {type: verifier, stage: multi-modal-1.1, classes: [4, 9]}}
    - {table: "5.1", row: "5 and 3, 1 feature, our settings", value: 99.1, measure: {type: verifier, stage: multi-modal-1.1, classes: [5, 3]}}
    - {table: "5.1", row: "0 and 6, 1 feature, our settings", value: 99.3, measure: {type: verifier, stage: multi-modal-1.1, classes: [0, 6]}}
    - {table: "figure 5.9", row: "Multi-modal, 20 features, our settings", measure: {type: verifier, stage: multi-modal-20.1}}
    - {table: "figure 5.9", row: "NDA, 20 features, our settings", measure: {type: verifier, stage: nda-20.1}}
    - {table: "figure 5.9", row: "MNDA, 20 features, our settings", measure: {type: verifier, stage: mnda-20.1}}
    - {table: "figure 5.9", row: "PCA, 20 features, our settings", measure: {type: verifier, stage: pca-20.1}}
    - {table: "figure 5.9", row: "Multi-modal, 10 features, our settings", measure: {type: verifier, stage: multi-modal-10.1}}
    - {table: "figure 5.9", row: "NDA, 10 features, our settings", measure: {type: verifier, stage: nda-10.1}}
    - {table: "figure 5.9", row: "MNDA, 10 features, our settings", measure: {type: verifier, stage: mnda-10.1}}
    - {table: "figure 5.9", row: "PCA, 10 features, our settings", measure: {type: verifier, stage: pca-10.1}}
    - {table: "figure 5.9", row: "Multi-modal, 5 features, our settings", measure: {type: verifier, stage: multi-modal-5.1}}
    - {table: "figure 5.9", row: "NDA, 5 features, our settings", measure: {type: verifier, stage: nda-5.1}}
    - {table: "figure 5.9", row: "MNDA, 5 features, our settings", measure: {type: verifier, stage: mnda-5.1}}
    - {table: "figure 5.9", row: "PCA, 5 features, our settings", measure: {type: verifier, stage: pca-5.1}}
    - {table: "figure 5.9", row: "Multi-modal, 1 feature, our settings", measure: {type: verifier, stage: multi-modal-1.1}}
    - {table: "figure 5.9", row: "NDA, 1 feature, our settings", measure: {type: verifier, stage: nda-1.1}}
    - {table: "figure 5.9", row: "MNDA, 1 feature, our settings", measure: {type: verifier, stage: mnda-1.1}}
    - {table: "figure 5.9", row: "PCA, 1 feature, our settings", measure: {type: verifier, stage: pca-1.1}}
