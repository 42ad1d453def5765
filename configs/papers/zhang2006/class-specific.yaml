# Table 5.3 and figure 5.7: a verifier for each class against the rest, and the ten together as a recogniser.
# These are our settings; class-specific-thesis.yaml has the thesis's.
extends: common/verifier.yaml

views:
  reduced-70: {type: projection, of: set-a, size: 70, clusters: 32, adjacency: 3}
  reduced-50: {type: projection, of: set-a, size: 50, clusters: 32, adjacency: 3}
  reduced-20: {type: projection, of: set-a, size: 20, clusters: 32, adjacency: 3}
  reduced-10: {type: projection, of: set-a, size: 10, clusters: 32, adjacency: 3}

experts:
  # Each class is duplicated to match a sample of the rest.
  singles: {type: verifiers, expert: small, kind: class-specific, samples: 27000}
  small: {epochs: 10}

cascade:
  layers:
    all: {experts: {singles: set-a}}
    reduced-70: {experts: {singles: reduced-70}}
    reduced-50: {experts: {singles: reduced-50}}
    reduced-20: {experts: {singles: reduced-20}}
    reduced-10: {experts: {singles: reduced-10}}

published:
  departures:
    congregation: >-
      The ten verifiers of figure 5.7 answer with the class whose verifier is surest. The thesis does not say how it
      merges them. Table 5.3 is that recogniser's rate on each class of the test set.
    clusters: >-
      In rows of table 5.3 and figure 5.7 marked "our settings", verifiers draw on all 60,000 training images, not the
      first 30,000, and both sides have 32 clusters, not 6 and 17, with an adjacency of 3, not 1.
  figures:
    - {table: "5.3", row: "0, 100 features, our settings", value: 99.1, measure: {type: count, of: forced-correct, stage: all.1, scope: alone, percent: true, truth: 0}}
    - {table: "5.3", row: "1, 100 features, our settings", value: 99.2, measure: {type: count, of: forced-correct, stage: all.1, scope: alone, percent: true, truth: 1}}
    - {table: "5.3", row: "2, 100 features, our settings", value: 99.0, measure: {type: count, of: forced-correct, stage: all.1, scope: alone, percent: true, truth: 2}}
    - {table: "5.3", row: "3, 100 features, our settings", value: 98.9, measure: {type: count, of: forced-correct, stage: all.1, scope: alone, percent: true, truth: 3}}
    - {table: "5.3", row: "4, 100 features, our settings", value: 99.0, measure: {type: count, of: forced-correct, stage: all.1, scope: alone, percent: true, truth: 4}}
    - {table: "5.3", row: "5, 100 features, our settings", value: 99.0, measure: {type: count, of: forced-correct, stage: all.1, scope: alone, percent: true, truth: 5}}
    - {table: "5.3", row: "6, 100 features, our settings", value: 99.1, measure: {type: count, of: forced-correct, stage: all.1, scope: alone, percent: true, truth: 6}}
    - {table: "5.3", row: "7, 100 features, our settings", value: 99.3, measure: {type: count, of: forced-correct, stage: all.1, scope: alone, percent: true, truth: 7}}
    - {table: "5.3", row: "8, 100 features, our settings", value: 99.1, measure: {type: count, of: forced-correct, stage: all.1, scope: alone, percent: true, truth: 8}}
    - {table: "5.3", row: "9, 100 features, our settings", value: 98.7, measure: {type: count, of: forced-correct, stage: all.1, scope: alone, percent: true, truth: 9}}
    - {table: "5.3", row: "0, 70 features, our settings", value: 99.0, measure: {type: count, of: forced-correct, stage: reduced-70.1, scope: alone, percent: true, truth: 0}}
    - {table: "5.3", row: "1, 70 features, our settings", value: 99.1, measure: {type: count, of: forced-correct, stage: reduced-70.1, scope: alone, percent: true, truth: 1}}
    - {table: "5.3", row: "2, 70 features, our settings", value: 98.7, measure: {type: count, of: forced-correct, stage: reduced-70.1, scope: alone, percent: true, truth: 2}}
    - {table: "5.3", row: "3, 70 features, our settings", value: 98.7, measure: {type: count, of: forced-correct, stage: reduced-70.1, scope: alone, percent: true, truth: 3}}
    - {table: "5.3", row: "4, 70 features, our settings", value: 98.3, measure: {type: count, of: forced-correct, stage: reduced-70.1, scope: alone, percent: true, truth: 4}}
    - {table: "5.3", row: "5, 70 features, our settings", value: 98.4, measure: {type: count, of: forced-correct, stage: reduced-70.1, scope: alone, percent: true, truth: 5}}
    - {table: "5.3", row: "6, 70 features, our settings", value: 98.9, measure: {type: count, of: forced-correct, stage: reduced-70.1, scope: alone, percent: true, truth: 6}}
    - {table: "5.3", row: "7, 70 features, our settings", value: 99.1, measure: {type: count, of: forced-correct, stage: reduced-70.1, scope: alone, percent: true, truth: 7}}
    - {table: "5.3", row: "8, 70 features, our settings", value: 99.0, measure: {type: count, of: forced-correct, stage: reduced-70.1, scope: alone, percent: true, truth: 8}}
    - {table: "5.3", row: "9, 70 features, our settings", value: 98.4, measure: {type: count, of: forced-correct, stage: reduced-70.1, scope: alone, percent: true, truth: 9}}
    - {table: "5.3", row: "0, 50 features, our settings", value: 99.0, measure: {type: count, of: forced-correct, stage: reduced-50.1, scope: alone, percent: true, truth: 0}}
    - {table: "5.3", row: "1, 50 features, our settings", value: 99.0, measure: {type: count, of: forced-correct, stage: reduced-50.1, scope: alone, percent: true, truth: 1}}
    - {table: "5.3", row: "2, 50 features, our settings", value: 98.6, measure: {type: count, of: forced-correct, stage: reduced-50.1, scope: alone, percent: true, truth: 2}}
    - {table: "5.3", row: "3, 50 features, our settings", value: 98.5, measure: {type: count, of: forced-correct, stage: reduced-50.1, scope: alone, percent: true, truth: 3}}
    - {table: "5.3", row: "4, 50 features, our settings", value: 98.2, measure: {type: count, of: forced-correct, stage: reduced-50.1, scope: alone, percent: true, truth: 4}}
    - {table: "5.3", row: "5, 50 features, our settings", value: 98.2, measure: {type: count, of: forced-correct, stage: reduced-50.1, scope: alone, percent: true, truth: 5}}
    - {table: "5.3", row: "6, 50 features, our settings", value: 98.6, measure: {type: count, of: forced-correct, stage: reduced-50.1, scope: alone, percent: true, truth: 6}}
    - {table: "5.3", row: "7, 50 features, our settings", value: 98.8, measure: {type: count, of: forced-correct, stage: reduced-50.1, scope: alone, percent: true, truth: 7}}
    - {table: "5.3", row: "8, 50 features, our settings", value: 98.7, measure: {type: count, of: forced-correct, stage: reduced-50.1, scope: alone, percent: true, truth: 8}}
    - {table: "5.3", row: "9, 50 features, our settings", value: 98.1, measure: {type: count, of: forced-correct, stage: reduced-50.1, scope: alone, percent: true, truth: 9}}
    - {table: "5.3", row: "0, 20 features, our settings", value: 98.6, measure: {type: count, of: forced-correct, stage: reduced-20.1, scope: alone, percent: true, truth: 0}}
    - {table: "5.3", row: "1, 20 features, our settings", value: 98.7, measure: {type: count, of: forced-correct, stage: reduced-20.1, scope: alone, percent: true, truth: 1}}
    - {table: "5.3", row: "2, 20 features, our settings", value: 98.4, measure: {type: count, of: forced-correct, stage: reduced-20.1, scope: alone, percent: true, truth: 2}}
    - {table: "5.3", row: "3, 20 features, our settings", value: 98.3, measure: {type: count, of: forced-correct, stage: reduced-20.1, scope: alone, percent: true, truth: 3}}
    - {table: "5.3", row: "4, 20 features, our settings", value: 98.1, measure: {type: count, of: forced-correct, stage: reduced-20.1, scope: alone, percent: true, truth: 4}}
    - {table: "5.3", row: "5, 20 features, our settings", value: 98.1, measure: {type: count, of: forced-correct, stage: reduced-20.1, scope: alone, percent: true, truth: 5}}
    - {table: "5.3", row: "6, 20 features, our settings", value: 98.4, measure: {type: count, of: forced-correct, stage: reduced-20.1, scope: alone, percent: true, truth: 6}}
    - {table: "5.3", row: "7, 20 features, our settings", value: 98.5, measure: {type: count, of: forced-correct, stage: reduced-20.1, scope: alone, percent: true, truth: 7}}
    - {table: "5.3", row: "8, 20 features, our settings", value: 98.4, measure: {type: count, of: forced-correct, stage: reduced-20.1, scope: alone, percent: true, truth: 8}}
    - {table: "5.3", row: "9, 20 features, our settings", value: 98.0, measure: {type: count, of: forced-correct, stage: reduced-20.1, scope: alone, percent: true, truth: 9}}
    - {table: "5.3", row: "0, 10 features, our settings", value: 98.4, measure: {type: count, of: forced-correct, stage: reduced-10.1, scope: alone, percent: true, truth: 0}}
    - {table: "5.3", row: "1, 10 features, our settings", value: 98.3, measure: {type: count, of: forced-correct, stage: reduced-10.1, scope: alone, percent: true, truth: 1}}
    - {table: "5.3", row: "2, 10 features, our settings", value: 97.8, measure: {type: count, of: forced-correct, stage: reduced-10.1, scope: alone, percent: true, truth: 2}}
    - {table: "5.3", row: "3, 10 features, our settings", value: 98.0, measure: {type: count, of: forced-correct, stage: reduced-10.1, scope: alone, percent: true, truth: 3}}
    - {table: "5.3", row: "4, 10 features, our settings", value: 97.3, measure: {type: count, of: forced-correct, stage: reduced-10.1, scope: alone, percent: true, truth: 4}}
    - {table: "5.3", row: "5, 10 features, our settings", value: 98.0, measure: {type: count, of: forced-correct, stage: reduced-10.1, scope: alone, percent: true, truth: 5}}
    - {table: "5.3", row: "6, 10 features, our settings", value: 98.4, measure: {type: count, of: forced-correct, stage: reduced-10.1, scope: alone, percent: true, truth: 6}}
    - {table: "5.3", row: "7, 10 features, our settings", value: 98.0, measure: {type: count, of: forced-correct, stage: reduced-10.1, scope: alone, percent: true, truth: 7}}
    - {table: "5.3", row: "8, 10 features, our settings", value: 98.1, measure: {type: count, of: forced-correct, stage: reduced-10.1, scope: alone, percent: true, truth: 8}}
    - {table: "5.3", row: "9, 10 features, our settings", value: 97.5, measure: {type: count, of: forced-correct, stage: reduced-10.1, scope: alone, percent: true, truth: 9}}
    # The published figure is the mean of table 5.3's column.
    - {table: "figure 5.7", row: "Ten verifiers as a recogniser, 100 features, our settings", value: 99.04, measure: {type: count, of: forced-correct, stage: all.1, scope: alone, percent: true}}
    - {table: "figure 5.7", row: "Ten verifiers as a recogniser, 70 features, our settings", value: 98.76, measure: {type: count, of: forced-correct, stage: reduced-70.1, scope: alone, percent: true}}
    - {table: "figure 5.7", row: "Ten verifiers as a recogniser, 50 features, our settings", value: 98.57, measure: {type: count, of: forced-correct, stage: reduced-50.1, scope: alone, percent: true}}
    - {table: "figure 5.7", row: "Ten verifiers as a recogniser, 20 features, our settings", value: 98.35, measure: {type: count, of: forced-correct, stage: reduced-20.1, scope: alone, percent: true}}
    - {table: "figure 5.7", row: "Ten verifiers as a recogniser, 10 features, our settings", value: 97.98, measure: {type: count, of: forced-correct, stage: reduced-10.1, scope: alone, percent: true}}
    - {table: "figure 5.7", row: "Each verifier on its two-class problem, 100 features, our settings", measure: {type: verifier, stage: all.1}}
    - {table: "figure 5.7", row: "Each verifier on its two-class problem, 70 features, our settings", measure: {type: verifier, stage: reduced-70.1}}
    - {table: "figure 5.7", row: "Each verifier on its two-class problem, 50 features, our settings", measure: {type: verifier, stage: reduced-50.1}}
    - {table: "figure 5.7", row: "Each verifier on its two-class problem, 20 features, our settings", measure: {type: verifier, stage: reduced-20.1}}
    - {table: "figure 5.7", row: "Each verifier on its two-class problem, 10 features, our settings", measure: {type: verifier, stage: reduced-10.1}}
