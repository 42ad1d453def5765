# Table 5.1 and figure 5.9 with the thesis's settings: 3,000 samples and 6 clusters a class, and an adjacency of 1.
extends: pairs.yaml

views:
  multi-modal-70: {clusters: 6, adjacency: 1}
  multi-modal-50: {clusters: 6, adjacency: 1}
  multi-modal-20: {clusters: 6, adjacency: 1}
  multi-modal-10: {clusters: 6, adjacency: 1}
  multi-modal-5: {clusters: 6, adjacency: 1}
  multi-modal-1: {clusters: 6, adjacency: 1}

experts:
  pairs: {samples: 3000}

published:
  departures:
    pairs: null
  figures:
    - {table: "5.1", row: "4 and 6, 100 features", value: 99.8, measure: {type: verifier, stage: all.1, classes: [4, 6]}}
    - {table: "5.1", row: "0 and 8, 100 features", value: 99.7, measure: {type: verifier, stage: all.1, classes: [0, 8]}}
    - {table: "5.1", row: "2 and 3, 100 features", value: 99.3, measure: {type: verifier, stage: all.1, classes: [2, 3]}}
    - {table: "5.1", row: "2 and 1, 100 features", value: 99.6, measure: {type: verifier, stage: all.1, classes: [2, 1]}}
    - {table: "5.1", row: "4 and 0, 100 features", value: 99.5, measure: {type: verifier, stage: all.1, classes: [4, 0]}}
    - {table: "5.1", row: "7 and 3, 100 features", value: 99.5, measure: {type: verifier, stage: all.1, classes: [7, 3]}}
    - {table: "5.1", row: "9 and 7, 100 features", value: 99.6, measure: {type: verifier, stage: all.1, classes: [9, 7]}}
    - {table: "5.1", row: "4 and 9, 100 features", value: 99.2, measure: {type: verifier, stage: all.1, classes: [4, 9]}}
    - {table: "5.1", row: "5 and 3, 100 features", value: 99.4, measure: {type: verifier, stage: all.1, classes: [5, 3]}}
    - {table: "5.1", row: "0 and 6, 100 features", value: 99.5, measure: {type: verifier, stage: all.1, classes: [0, 6]}}
    - {table: "5.1", row: "4 and 6, 70 features", value: 99.8, measure: {type: verifier, stage: multi-modal-70.1, classes: [4, 6]}}
    - {table: "5.1", row: "0 and 8, 70 features", value: 99.7, measure: {type: verifier, stage: multi-modal-70.1, classes: [0, 8]}}
    - {table: "5.1", row: "2 and 3, 70 features", value: 99.3, measure: {type: verifier, stage: multi-modal-70.1, classes: [2, 3]}}
    - {table: "5.1", row: "2 and 1, 70 features", value: 99.6, measure: {type: verifier, stage: multi-modal-70.1, classes: [2, 1]}}
    - {table: "5.1", row: "4 and 0, 70 features", value: 99.5, measure: {type: verifier, stage: multi-modal-70.1, classes: [4, 0]}}
    - {table: "5.1", row: "7 and 3, 70 features", value: 99.5, measure: {type: verifier, stage: multi-modal-70.1, classes: [7, 3]}}
    - {table: "5.1", row: "9 and 7, 70 features", value: 99.6, measure: {type: verifier, stage: multi-modal-70.1, classes: [9, 7]}}
    - {table: "5.1", row: "4 and 9, 70 features", value: 99.2, measure: {type: verifier, stage: multi-modal-70.1, classes: [4, 9]}}
    - {table: "5.1", row: "5 and 3, 70 features", value: 99.4, measure: {type: verifier, stage: multi-modal-70.1, classes: [5, 3]}}
    - {table: "5.1", row: "0 and 6, 70 features", value: 99.5, measure: {type: verifier, stage: multi-modal-70.1, classes: [0, 6]}}
    - {table: "5.1", row: "4 and 6, 50 features", value: 99.8, measure: {type: verifier, stage: multi-modal-50.1, classes: [4, 6]}}
    - {table: "5.1", row: "0 and 8, 50 features", value: 99.7, measure: {type: verifier, stage: multi-modal-50.1, classes: [0, 8]}}
    - {table: "5.1", row: "2 and 3, 50 features", value: 99.3, measure: {type: verifier, stage: multi-modal-50.1, classes: [2, 3]}}
    - {table: "5.1", row: "2 and 1, 50 features", value: 99.6, measure: {type: verifier, stage: multi-modal-50.1, classes: [2, 1]}}
    - {table: "5.1", row: "4 and 0, 50 features", value: 99.5, measure: {type: verifier, stage: multi-modal-50.1, classes: [4, 0]}}
    - {table: "5.1", row: "7 and 3, 50 features", value: 99.5, measure: {type: verifier, stage: multi-modal-50.1, classes: [7, 3]}}
    - {table: "5.1", row: "9 and 7, 50 features", value: 99.6, measure: {type: verifier, stage: multi-modal-50.1, classes: [9, 7]}}
    - {table: "5.1", row: "4 and 9, 50 features", value: 99.2, measure: {type: verifier, stage: multi-modal-50.1, classes: [4, 9]}}
    - {table: "5.1", row: "5 and 3, 50 features", value: 99.4, measure: {type: verifier, stage: multi-modal-50.1, classes: [5, 3]}}
    - {table: "5.1", row: "0 and 6, 50 features", value: 99.5, measure: {type: verifier, stage: multi-modal-50.1, classes: [0, 6]}}
    - {table: "5.1", row: "4 and 6, 20 features", value: 99.8, measure: {type: verifier, stage: multi-modal-20.1, classes: [4, 6]}}
    - {table: "5.1", row: "0 and 8, 20 features", value: 99.6, measure: {type: verifier, stage: multi-modal-20.1, classes: [0, 8]}}
    - {table: "5.1", row: "2 and 3, 20 features", value: 99.3, measure: {type: verifier, stage: multi-modal-20.1, classes: [2, 3]}}
    - {table: "5.1", row: "2 and 1, 20 features", value: 99.6, measure: {type: verifier, stage: multi-modal-20.1, classes: [2, 1]}}
    - {table: "5.1", row: "4 and 0, 20 features", value: 99.4, measure: {type: verifier, stage: multi-modal-20.1, classes: [4, 0]}}
    - {table: "5.1", row: "7 and 3, 20 features", value: 99.5, measure: {type: verifier, stage: multi-modal-20.1, classes: [7, 3]}}
    - {table: "5.1", row: "9 and 7, 20 features", value: 99.6, measure: {type: verifier, stage: multi-modal-20.1, classes: [9, 7]}}
    - {table: "5.1", row: "4 and 9, 20 features", value: 99.2, measure: {type: verifier, stage: multi-modal-20.1, classes: [4, 9]}}
    - {table: "5.1", row: "5 and 3, 20 features", value: 99.4, measure: {type: verifier, stage: multi-modal-20.1, classes: [5, 3]}}
    - {table: "5.1", row: "0 and 6, 20 features", value: 99.5, measure: {type: verifier, stage: multi-modal-20.1, classes: [0, 6]}}
    - {table: "5.1", row: "4 and 6, 10 features", value: 99.8, measure: {type: verifier, stage: multi-modal-10.1, classes: [4, 6]}}
    - {table: "5.1", row: "0 and 8, 10 features", value: 99.6, measure: {type: verifier, stage: multi-modal-10.1, classes: [0, 8]}}
    - {table: "5.1", row: "2 and 3, 10 features", value: 99.2, measure: {type: verifier, stage: multi-modal-10.1, classes: [2, 3]}}
    - {table: "5.1", row: "2 and 1, 10 features", value: 99.6, measure: {type: verifier, stage: multi-modal-10.1, classes: [2, 1]}}
    - {table: "5.1", row: "4 and 0, 10 features", value: 99.4, measure: {type: verifier, stage: multi-modal-10.1, classes: [4, 0]}}
    - {table: "5.1", row: "7 and 3, 10 features", value: 99.5, measure: {type: verifier, stage: multi-modal-10.1, classes: [7, 3]}}
    - {table: "5.1", row: "9 and 7, 10 features", value: 99.5, measure: {type: verifier, stage: multi-modal-10.1, classes: [9, 7]}}
    - {table: "5.1", row: "4 and 9, 10 features", value: 99.1, measure: {type: verifier, stage: multi-modal-10.1, classes: [4, 9]}}
    - {table: "5.1", row: "5 and 3, 10 features", value: 99.3, measure: {type: verifier, stage: multi-modal-10.1, classes: [5, 3]}}
    - {table: "5.1", row: "0 and 6, 10 features", value: 99.5, measure: {type: verifier, stage: multi-modal-10.1, classes: [0, 6]}}
    - {table: "5.1", row: "4 and 6, 5 features", value: 99.6, measure: {type: verifier, stage: multi-modal-5.1, classes: [4, 6]}}
    - {table: "5.1", row: "0 and 8, 5 features", value: 99.5, measure: {type: verifier, stage: multi-modal-5.1, classes: [0, 8]}}
    - {table: "5.1", row: "2 and 3, 5 features", value: 99.2, measure: {type: verifier, stage: multi-modal-5.1, classes: [2, 3]}}
    - {table: "5.1", row: "2 and 1, 5 features", value: 99.5, measure: {type: verifier, stage: multi-modal-5.1, classes: [2, 1]}}
    - {table: "5.1", row: "4 and 0, 5 features", value: 99.4, measure: {type: verifier, stage: multi-modal-5.1, classes: [4, 0]}}
    - {table: "5.1", row: "7 and 3, 5 features", value: 99.5, measure: {type: verifier, stage: multi-modal-5.1, classes: [7, 3]}}
    - {table: "5.1", row: "9 and 7, 5 features", value: 99.5, measure: {type: verifier, stage: multi-modal-5.1, classes: [9, 7]}}
    - {table: "5.1", row: "4 and 9, 5 features", value: 99.1, measure: {type: verifier, stage: multi-modal-5.1, classes: [4, 9]}}
    - {table: "5.1", row: "5 and 3, 5 features", value: 99.2, measure: {type: verifier, stage: multi-modal-5.1, classes: [5, 3]}}
    - {table: "5.1", row: "0 and 6, 5 features", value: 99.4, measure: {type: verifier, stage: multi-modal-5.1, classes: [0, 6]}}
    - {table: "5.1", row: "4 and 6, 1 feature", value: 99.5, measure: {type: verifier, stage: multi-modal-1.1, classes: [4, 6]}}
    - {table: "5.1", row: "0 and 8, 1 feature", value: 99.4, measure: {type: verifier, stage: multi-modal-1.1, classes: [0, 8]}}
    - {table: "5.1", row: "2 and 3, 1 feature", value: 99.1, measure: {type: verifier, stage: multi-modal-1.1, classes: [2, 3]}}
    - {table: "5.1", row: "2 and 1, 1 feature", value: 99.4, measure: {type: verifier, stage: multi-modal-1.1, classes: [2, 1]}}
    - {table: "5.1", row: "4 and 0, 1 feature", value: 99.3, measure: {type: verifier, stage: multi-modal-1.1, classes: [4, 0]}}
    - {table: "5.1", row: "7 and 3, 1 feature", value: 99.4, measure: {type: verifier, stage: multi-modal-1.1, classes: [7, 3]}}
    - {table: "5.1", row: "9 and 7, 1 feature", value: 99.4, measure: {type: verifier, stage: multi-modal-1.1, classes: [9, 7]}}
    - {table: "5.1", row: "4 and 9, 1 feature", value: 99.1, measure: {type: verifier, stage: multi-modal-1.1, classes: [4, 9]}}
    - {table: "5.1", row: "5 and 3, 1 feature", value: 99.1, measure: {type: verifier, stage: multi-modal-1.1, classes: [5, 3]}}
    - {table: "5.1", row: "0 and 6, 1 feature", value: 99.3, measure: {type: verifier, stage: multi-modal-1.1, classes: [0, 6]}}
    - {table: "figure 5.9", row: "Multi-modal, 20 features", measure: {type: verifier, stage: multi-modal-20.1}}
    - {table: "figure 5.9", row: "NDA, 20 features", measure: {type: verifier, stage: nda-20.1}}
    - {table: "figure 5.9", row: "MNDA, 20 features", measure: {type: verifier, stage: mnda-20.1}}
    - {table: "figure 5.9", row: "PCA, 20 features", measure: {type: verifier, stage: pca-20.1}}
    - {table: "figure 5.9", row: "Multi-modal, 10 features", measure: {type: verifier, stage: multi-modal-10.1}}
    - {table: "figure 5.9", row: "NDA, 10 features", measure: {type: verifier, stage: nda-10.1}}
    - {table: "figure 5.9", row: "MNDA, 10 features", measure: {type: verifier, stage: mnda-10.1}}
    - {table: "figure 5.9", row: "PCA, 10 features", measure: {type: verifier, stage: pca-10.1}}
    - {table: "figure 5.9", row: "Multi-modal, 5 features", measure: {type: verifier, stage: multi-modal-5.1}}
    - {table: "figure 5.9", row: "NDA, 5 features", measure: {type: verifier, stage: nda-5.1}}
    - {table: "figure 5.9", row: "MNDA, 5 features", measure: {type: verifier, stage: mnda-5.1}}
    - {table: "figure 5.9", row: "PCA, 5 features", measure: {type: verifier, stage: pca-5.1}}
    - {table: "figure 5.9", row: "Multi-modal, 1 feature", measure: {type: verifier, stage: multi-modal-1.1}}
    - {table: "figure 5.9", row: "NDA, 1 feature", measure: {type: verifier, stage: nda-1.1}}
    - {table: "figure 5.9", row: "MNDA, 1 feature", measure: {type: verifier, stage: mnda-1.1}}
    - {table: "figure 5.9", row: "PCA, 1 feature", measure: {type: verifier, stage: pca-1.1}}
