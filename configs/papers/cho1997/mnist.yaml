# Tables II to IV and figures 10 to 14, on MNIST's first 4,000 training and 2,000 test digits.
extends: common/base.yaml

data: {set: mnist, limit: 4000, test-limit: 2000}

published:
  figures:
    - {table: "II", row: "MNIST, MLP 1 (image), recognised", value: 89.05, measure: {type: count, of: correct, stage: image.1, scope: alone, percent: true}}
    - {table: "II", row: "MNIST, MLP 1 (image), substituted", value: 7.0, measure: {type: count, of: errors, stage: image.1, scope: alone, percent: true}}
    - {table: "II", row: "MNIST, MLP 1 (image), rejected", value: 3.95, measure: {type: count, of: rejected, stage: image.1, scope: alone, percent: true}}
    - {table: "II", row: "MNIST, MLP 1 (image), reliability", value: 92.71, measure: {type: count, of: reliability, stage: image.1, scope: alone, percent: true}}
    - {table: "II", row: "MNIST, MLP 2 (Kirsch), recognised", value: 95.4, measure: {type: count, of: correct, stage: kirsch.1, scope: alone, percent: true}}
    - {table: "II", row: "MNIST, MLP 2 (Kirsch), substituted", value: 3.75, measure: {type: count, of: errors, stage: kirsch.1, scope: alone, percent: true}}
    - {table: "II", row: "MNIST, MLP 2 (Kirsch), rejected", value: 0.85, measure: {type: count, of: rejected, stage: kirsch.1, scope: alone, percent: true}}
    - {table: "II", row: "MNIST, MLP 2 (Kirsch), reliability", value: 96.22, measure: {type: count, of: reliability, stage: kirsch.1, scope: alone, percent: true}}
    - {table: "II", row: "MNIST, MLP 3 (contour), recognised", value: 93.95, measure: {type: count, of: correct, stage: contour.1, scope: alone, percent: true}}
    - {table: "II", row: "MNIST, MLP 3 (contour), substituted", value: 4.1, measure: {type: count, of: errors, stage: contour.1, scope: alone, percent: true}}
    - {table: "II", row: "MNIST, MLP 3 (contour), rejected", value: 1.95, measure: {type: count, of: rejected, stage: contour.1, scope: alone, percent: true}}
    - {table: "II", row: "MNIST, MLP 3 (contour), reliability", value: 95.82, measure: {type: count, of: reliability, stage: contour.1, scope: alone, percent: true}}
    - {table: "II", row: "MNIST, voting, recognised", value: 96.7, measure: {type: count, of: correct, stage: voting.1, scope: alone, percent: true}}
    - {table: "II", row: "MNIST, voting, substituted", value: 3.05, measure: {type: count, of: errors, stage: voting.1, scope: alone, percent: true}}
    - {table: "II", row: "MNIST, voting, rejected", value: 0.25, measure: {type: count, of: rejected, stage: voting.1, scope: alone, percent: true}}
    - {table: "II", row: "MNIST, voting, reliability", value: 96.94, measure: {type: count, of: reliability, stage: voting.1, scope: alone, percent: true}}
    - {table: "II", row: "MNIST, average, recognised", value: 97.15, measure: {type: count, of: correct, stage: average.1, scope: alone, percent: true}}
    - {table: "II", row: "MNIST, average, substituted", value: 2.35, measure: {type: count, of: errors, stage: average.1, scope: alone, percent: true}}
    - {table: "II", row: "MNIST, average, rejected", value: 0.5, measure: {type: count, of: rejected, stage: average.1, scope: alone, percent: true}}
    - {table: "II", row: "MNIST, average, reliability", value: 97.64, measure: {type: count, of: reliability, stage: average.1, scope: alone, percent: true}}
    - {table: "II", row: "MNIST, fuzzy, recognised", value: 97.35, measure: {type: count, of: correct, stage: fuzzy.1, scope: alone, percent: true}}
    - {table: "II", row: "MNIST, fuzzy, substituted", value: 2.3, measure: {type: count, of: errors, stage: fuzzy.1, scope: alone, percent: true}}
    - {table: "II", row: "MNIST, fuzzy, rejected", value: 0.35, measure: {type: count, of: rejected, stage: fuzzy.1, scope: alone, percent: true}}
    - {table: "II", row: "MNIST, fuzzy, reliability", value: 97.69, measure: {type: count, of: reliability, stage: fuzzy.1, scope: alone, percent: true}}
    - {table: "figure 14", row: "MNIST, MLP on directions", value: 95.1, measure: {type: count, of: forced-correct, stage: directions.1, scope: alone, percent: true}}
    - {table: "figure 14", row: "MNIST, HMM", value: 93.95, measure: {type: count, of: forced-correct, stage: hmm.1, scope: alone, percent: true}}
    - {table: "figure 14", row: "MNIST, hybrid", value: 96.55, measure: {type: count, of: forced-correct, stage: hybrid.1, scope: alone, percent: true}}
    - {table: "III", row: "MNIST, SOM, recognised", value: 96.05, measure: {type: count, of: forced-correct, stage: som.1, scope: alone, percent: true}}
    - {table: "III", row: "MNIST, SOM, substituted", value: 3.95, measure: {type: count, of: forced-errors, stage: som.1, scope: alone, percent: true}}
    - {table: "IV", row: "MNIST, SOM, digit 0", value: 98.5, measure: {type: count, of: forced-correct, stage: som.1, scope: alone, truth: 0, percent: true}}
    - {table: "IV", row: "MNIST, SOM, digit 1", value: 96, measure: {type: count, of: forced-correct, stage: som.1, scope: alone, truth: 1, percent: true}}
    - {table: "IV", row: "MNIST, SOM, digit 2", value: 94.5, measure: {type: count, of: forced-correct, stage: som.1, scope: alone, truth: 2, percent: true}}
    - {table: "IV", row: "MNIST, SOM, digit 3", value: 95, measure: {type: count, of: forced-correct, stage: som.1, scope: alone, truth: 3, percent: true}}
    - {table: "IV", row: "MNIST, SOM, digit 4", value: 96.5, measure: {type: count, of: forced-correct, stage: som.1, scope: alone, truth: 4, percent: true}}
    - {table: "IV", row: "MNIST, SOM, digit 5", value: 96.5, measure: {type: count, of: forced-correct, stage: som.1, scope: alone, truth: 5, percent: true}}
    - {table: "IV", row: "MNIST, SOM, digit 6", value: 95.5, measure: {type: count, of: forced-correct, stage: som.1, scope: alone, truth: 6, percent: true}}
    - {table: "IV", row: "MNIST, SOM, digit 7", value: 96.5, measure: {type: count, of: forced-correct, stage: som.1, scope: alone, truth: 7, percent: true}}
    - {table: "IV", row: "MNIST, SOM, digit 8", value: 94, measure: {type: count, of: forced-correct, stage: som.1, scope: alone, truth: 8, percent: true}}
    - {table: "IV", row: "MNIST, SOM, digit 9", value: 97.5, measure: {type: count, of: forced-correct, stage: som.1, scope: alone, truth: 9, percent: true}}
  charts:
    - {table: "figure 10", kind: map, stages: som.1}
    - {table: "figure 12", kind: margins, stages: [image.1, kirsch.1, contour.1, fuzzy.1]}
    - {table: "figure 13", kind: margins, stages: [voting.1, average.1, fuzzy.1]}
