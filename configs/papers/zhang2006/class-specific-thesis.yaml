# Table 5.3 and figure 5.7 with the thesis's settings: about 3,000 images of each digit, 6 clusters for a verifier's own
# class and 17 for the rest, and an adjacency of 1.
extends: class-specific.yaml

data: {limit: 30000}

views:
  reduced-70: {clusters: 6, other-clusters: 17, adjacency: 1, samples: 30000}
  reduced-50: {clusters: 6, other-clusters: 17, adjacency: 1, samples: 30000}
  reduced-20: {clusters: 6, other-clusters: 17, adjacency: 1, samples: 30000}
  reduced-10: {clusters: 6, other-clusters: 17, adjacency: 1, samples: 30000}

published:
  departures:
    clusters: null
  figures:
    - {table: "5.3", row: "0, 100 features", value: 99.1, measure: {type: count, of: forced-correct, stage: all.1, scope: alone, percent: true, truth: 0}}
    - {table: "5.3", row: "1, 100 features", value: 99.2, measure: {type: count, of: forced-correct, stage: all.1, scope: alone, percent: true, truth: 1}}
    - {table: "5.3", row: "2, 100 features", value: 99.0, measure: {type: count, of: forced-correct, stage: all.1, scope: alone, percent: true, truth: 2}}
    - {table: "5.3", row: "3, 100 features", value: 98.9, measure: {type: count, of: forced-correct, stage: all.1, scope: alone, percent: true, truth: 3}}
    - {table: "5.3", row: "4, 100 features", value: 99.0, measure: {type: count, of: forced-correct, stage: all.1, scope: alone, percent: true, truth: 4}}
    - {table: "5.3", row: "5, 100 features", value: 99.0, measure: {type: count, of: forced-correct, stage: all.1, scope: alone, percent: true, truth: 5}}
    - {table: "5.3", row: "6, 100 features", value: 99.1, measure: {type: count, of: forced-correct, stage: all.1, scope: alone, percent: true, truth: 6}}
    - {table: "5.3", row: "7, 100 features", value: 99.3, measure: {type: count, of: forced-correct, stage: all.1, scope: alone, percent: true, truth: 7}}
    - {table: "5.3", row: "8, 100 features", value: 99.1, measure: {type: count, of: forced-correct, stage: all.1, scope: alone, percent: true, truth: 8}}
    - {table: "5.3", row: "9, 100 features", value: 98.7, measure: {type: count, of: forced-correct, stage: all.1, scope: alone, percent: true, truth: 9}}
    - {table: "5.3", row: "0, 70 features", value: 99.0, measure: {type: count, of: forced-correct, stage: reduced-70.1, scope: alone, percent: true, truth: 0}}
    - {table: "5.3", row: "1, 70 features", value: 99.1, measure: {type: count, of: forced-correct, stage: reduced-70.1, scope: alone, percent: true, truth: 1}}
    - {table: "5.3", row: "2, 70 features", value: 98.7, measure: {type: count, of: forced-correct, stage: reduced-70.1, scope: alone, percent: true, truth: 2}}
    - {table: "5.3", row: "3, 70 features", value: 98.7, measure: {type: count, of: forced-correct, stage: reduced-70.1, scope: alone, percent: true, truth: 3}}
    - {table: "5.3", row: "4, 70 features", value: 98.3, measure: {type: count, of: forced-correct, stage: reduced-70.1, scope: alone, percent: true, truth: 4}}
    - {table: "5.3", row: "5, 70 features", value: 98.4, measure: {type: count, of: forced-correct, stage: reduced-70.1, scope: alone, percent: true, truth: 5}}
    - {table: "5.3", row: "6, 70 features", value: 98.9, measure: {type: count, of: forced-correct, stage: reduced-70.1, scope: alone, percent: true, truth: 6}}
    - {table: "5.3", row: "7, 70 features", value: 99.1, measure: {type: count, of: forced-correct, stage: reduced-70.1, scope: alone, percent: true, truth: 7}}
    - {table: "5.3", row: "8, 70 features", value: 99.0, measure: {type: count, of: forced-correct, stage: reduced-70.1, scope: alone, percent: true, truth: 8}}
    - {table: "5.3", row: "9, 70 features", value: 98.4, measure: {type: count, of: forced-correct, stage: reduced-70.1, scope: alone, percent: true, truth: 9}}
    - {table: "5.3", row: "0, 50 features", value: 99.0, measure: {type: count, of: forced-correct, stage: reduced-50.1, scope: alone, percent: true, truth: 0}}
    - {table: "5.3", row: "1, 50 features", value: 99.0, measure: {type: count, of: forced-correct, stage: reduced-50.1, scope: alone, percent: true, truth: 1}}
    - {table: "5.3", row: "2, 50 features", value: 98.6, measure: {type: count, of: forced-correct, stage: reduced-50.1, scope: alone, percent: true, truth: 2}}
    - {table: "5.3", row: "3, 50 features", value: 98.5, measure: {type: count, of: forced-correct, stage: reduced-50.1, scope: alone, percent: true, truth: 3}}
    - {table: "5.3", row: "4, 50 features", value: 98.2, measure: {type: count, of: forced-correct, stage: reduced-50.1, scope: alone, percent: true, truth: 4}}
    - {table: "5.3", row: "5, 50 features", value: 98.2, measure: {type: count, of: forced-correct, stage: reduced-50.1, scope: alone, percent: true, truth: 5}}
    - {table: "5.3", row: "6, 50 features", value: 98.6, measure: {type: count, of: forced-correct, stage: reduced-50.1, scope: alone, percent: true, truth: 6}}
    - {table: "5.3", row: "7, 50 features", value: 98.8, measure: {type: count, of: forced-correct, stage: reduced-50.1, scope: alone, percent: true, truth: 7}}
    - {table: "5.3", row: "8, 50 features", value: 98.7, measure: {type: count, of: forced-correct, stage: reduced-50.1, scope: alone, percent: true, truth: 8}}
    - {table: "5.3", row: "9, 50 features", value: 98.1, measure: {type: count, of: forced-correct, stage: reduced-50.1, scope: alone, percent: true, truth: 9}}
    - {table: "5.3", row: "0, 20 features", value: 98.6, measure: {type: count, of: forced-correct, stage: reduced-20.1, scope: alone, percent: true, truth: 0}}
    - {table: "5.3", row: "1, 20 features", value: 98.7, measure: {type: count, of: forced-correct, stage: reduced-20.1, scope: alone, percent: true, truth: 1}}
    - {table: "5.3", row: "2, 20 features", value: 98.4, measure: {type: count, of: forced-correct, stage: reduced-20.1, scope: alone, percent: true, truth: 2}}
    - {table: "5.3", row: "3, 20 features", value: 98.3, measure: {type: count, of: forced-correct, stage: reduced-20.1, scope: alone, percent: true, truth: 3}}
    - {table: "5.3", row: "4, 20 features", value: 98.1, measure: {type: count, of: forced-correct, stage: reduced-20.1, scope: alone, percent: true, truth: 4}}
    - {table: "5.3", row: "5, 20 features", value: 98.1, measure: {type: count, of: forced-correct, stage: reduced-20.1, scope: alone, percent: true, truth: 5}}
    - {table: "5.3", row: "6, 20 features", value: 98.4, measure: {type: count, of: forced-correct, stage: reduced-20.1, scope: alone, percent: true, truth: 6}}
    - {table: "5.3", row: "7, 20 features", value: 98.5, measure: {type: count, of: forced-correct, stage: reduced-20.1, scope: alone, percent: true, truth: 7}}
    - {table: "5.3", row: "8, 20 features", value: 98.4, measure: {type: count, of: forced-correct, stage: reduced-20.1, scope: alone, percent: true, truth: 8}}
    - {table: "5.3", row: "9, 20 features", value: 98.0, measure: {type: count, of: forced-correct, stage: reduced-20.1, scope: alone, percent: true, truth: 9}}
    - {table: "5.3", row: "0, 10 features", value: 98.4, measure: {type: count, of: forced-correct, stage: reduced-10.1, scope: alone, percent: true, truth: 0}}
    - {table: "5.3", row: "1, 10 features", value: 98.3, measure: {type: count, of: forced-correct, stage: reduced-10.1, scope: alone, percent: true, truth: 1}}
    - {table: "5.3", row: "2, 10 features", value: 97.8, measure: {type: count, of: forced-correct, stage: reduced-10.1, scope: alone, percent: true, truth: 2}}
    - {table: "5.3", row: "3, 10 features", value: 98.0, measure: {type: count, of: forced-correct, stage: reduced-10.1, scope: alone, percent: true, truth: 3}}
    - {table: "5.3", row: "4, 10 features", value: 97.3, measure: {type: count, of: forced-correct, stage: reduced-10.1, scope: alone, percent: true, truth: 4}}
    - {table: "5.3", row: "5, 10 features", value: 98.0, measure: {type: count, of: forced-correct, stage: reduced-10.1, scope: alone, percent: true, truth: 5}}
    - {table: "5.3", row: "6, 10 features", value: 98.4, measure: {type: count, of: forced-correct, stage: reduced-10.1, scope: alone, percent: true, truth: 6}}
    - {table: "5.3", row: "7, 10 features", value: 98.0, measure: {type: count, of: forced-correct, stage: reduced-10.1, scope: alone, percent: true, truth: 7}}
    - {table: "5.3", row: "8, 10 features", value: 98.1, measure: {type: count, of: forced-correct, stage: reduced-10.1, scope: alone, percent: true, truth: 8}}
    - {table: "5.3", row: "9, 10 features", value: 97.5, measure: {type: count, of: forced-correct, stage: reduced-10.1, scope: alone, percent: true, truth: 9}}
    # The published figure is the mean of table 5.3's column.
    - {table: "figure 5.7", row: "Ten verifiers as a recogniser, 100 features", value: 99.04, measure: {type: count, of: forced-correct, stage: all.1, scope: alone, percent: true}}
    - {table: "figure 5.7", row: "Ten verifiers as a recogniser, 70 features", value: 98.76, measure: {type: count, of: forced-correct, stage: reduced-70.1, scope: alone, percent: true}}
    - {table: "figure 5.7", row: "Ten verifiers as a recogniser, 50 features", value: 98.57, measure: {type: count, of: forced-correct, stage: reduced-50.1, scope: alone, percent: true}}
    - {table: "figure 5.7", row: "Ten verifiers as a recogniser, 20 features", value: 98.35, measure: {type: count, of: forced-correct, stage: reduced-20.1, scope: alone, percent: true}}
    - {table: "figure 5.7", row: "Ten verifiers as a recogniser, 10 features", value: 97.98, measure: {type: count, of: forced-correct, stage: reduced-10.1, scope: alone, percent: true}}
    - {table: "figure 5.7", row: "Each verifier on its two-class problem, 100 features", measure: {type: verifier, stage: all.1}}
    - {table: "figure 5.7", row: "Each verifier on its two-class problem, 70 features", measure: {type: verifier, stage: reduced-70.1}}
    - {table: "figure 5.7", row: "Each verifier on its two-class problem, 50 features", measure: {type: verifier, stage: reduced-50.1}}
    - {table: "figure 5.7", row: "Each verifier on its two-class problem, 20 features", measure: {type: verifier, stage: reduced-20.1}}
    - {table: "figure 5.7", row: "Each verifier on its two-class problem, 10 features", measure: {type: verifier, stage: reduced-10.1}}
