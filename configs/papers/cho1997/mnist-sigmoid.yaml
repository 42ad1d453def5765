# Tables II and III and figure 14 with the paper's own networks, on images that are only scaled.
extends: common/base.yaml

data: {set: mnist, limit: 4000, test-limit: 2000}
normalisation: box

experts:
  net:
    activation: sigmoid
    epochs: 100
    optimiser: {type: sgd, rate: 0.4, momentum: 0.6}
    schedule: constant
    weight-decay: 0
    label-smoothing: 0
  small:
    activation: sigmoid
    epochs: 100
    optimiser: {type: sgd, rate: 0.4, momentum: 0.6}
    schedule: constant
    weight-decay: 0
    label-smoothing: 0

published:
  departures:
    normalisation: null
    training: >-
      The sigmoid networks have the paper's rate and momentum, but learn in batches of 32 from square-rooted and
      standardised features. The three have 80 hidden units; the paper gives no size.
    epochs: >-
      The sigmoid networks train for 100 epochs. The paper's stop at a low error, or after 1,000.
  figures:
    - {table: "II", row: "MNIST, sigmoid, MLP 1 (image), recognised", value: 89.05, measure: {type: count, of: correct, stage: image.1, scope: alone, percent: true}}
    - {table: "II", row: "MNIST, sigmoid, MLP 1 (image), substituted", value: 7.0, measure: {type: count, of: errors, stage: image.1, scope: alone, percent: true}}
    - {table: "II", row: "MNIST, sigmoid, MLP 1 (image), rejected", value: 3.95, measure: {type: count, of: rejected, stage: image.1, scope: alone, percent: true}}
    - {table: "II", row: "MNIST, sigmoid, MLP 1 (image), reliability", value: 92.71, measure: {type: count, of: reliability, stage: image.1, scope: alone, percent: true}}
    - {table: "II", row: "MNIST, sigmoid, MLP 2 (Kirsch), recognised", value: 95.4, measure: {type: count, of: correct, stage: kirsch.1, scope: alone, percent: true}}
    - {table: "II", row: "MNIST, sigmoid, MLP 2 (Kirsch), substituted", value: 3.75, measure: {type: count, of: errors, stage: kirsch.1, scope: alone, percent: true}}
    - {table: "II", row: "MNIST, sigmoid, MLP 2 (Kirsch), rejected", value: 0.85, measure: {type: count, of: rejected, stage: kirsch.1, scope: alone, percent: true}}
    - {table: "II", row: "MNIST, sigmoid, MLP 2 (Kirsch), reliability", value: 96.22, measure: {type: count, of: reliability, stage: kirsch.1, scope: alone, percent: true}}
    - {table: "II", row: "MNIST, sigmoid, MLP 3 (contour), recognised", value: 93.95, measure: {type: count, of: correct, stage: contour.1, scope: alone, percent: true}}
    - {table: "II", row: "MNIST, sigmoid, MLP 3 (contour), substituted", value: 4.1, measure: {type: count, of: errors, stage: contour.1, scope: alone, percent: true}}
    - {table: "II", row: "MNIST, sigmoid, MLP 3 (contour), rejected", value: 1.95, measure: {type: count, of: rejected, stage: contour.1, scope: alone, percent: true}}
    - {table: "II", row: "MNIST, sigmoid, MLP 3 (contour), reliability", value: 95.82, measure: {type: count, of: reliability, stage: contour.1, scope: alone, percent: true}}
    - {table: "II", row: "MNIST, sigmoid, voting, recognised", value: 96.7, measure: {type: count, of: correct, stage: voting.1, scope: alone, percent: true}}
    - {table: "II", row: "MNIST, sigmoid, voting, substituted", value: 3.05, measure: {type: count, of: errors, stage: voting.1, scope: alone, percent: true}}
    - {table: "II", row: "MNIST, sigmoid, voting, rejected", value: 0.25, measure: {type: count, of: rejected, stage: voting.1, scope: alone, percent: true}}
    - {table: "II", row: "MNIST, sigmoid, voting, reliability", value: 96.94, measure: {type: count, of: reliability, stage: voting.1, scope: alone, percent: true}}
    - {table: "II", row: "MNIST, sigmoid, average, recognised", value: 97.15, measure: {type: count, of: correct, stage: average.1, scope: alone, percent: true}}
    - {table: "II", row: "MNIST, sigmoid, average, substituted", value: 2.35, measure: {type: count, of: errors, stage: average.1, scope: alone, percent: true}}
    - {table: "II", row: "MNIST, sigmoid, average, rejected", value: 0.5, measure: {type: count, of: rejected, stage: average.1, scope: alone, percent: true}}
    - {table: "II", row: "MNIST, sigmoid, average, reliability", value: 97.64, measure: {type: count, of: reliability, stage: average.1, scope: alone, percent: true}}
    - {table: "II", row: "MNIST, sigmoid, fuzzy, recognised", value: 97.35, measure: {type: count, of: correct, stage: fuzzy.1, scope: alone, percent: true}}
    - {table: "II", row: "MNIST, sigmoid, fuzzy, substituted", value: 2.3, measure: {type: count, of: errors, stage: fuzzy.1, scope: alone, percent: true}}
    - {table: "II", row: "MNIST, sigmoid, fuzzy, rejected", value: 0.35, measure: {type: count, of: rejected, stage: fuzzy.1, scope: alone, percent: true}}
    - {table: "II", row: "MNIST, sigmoid, fuzzy, reliability", value: 97.69, measure: {type: count, of: reliability, stage: fuzzy.1, scope: alone, percent: true}}
    - {table: "figure 14", row: "MNIST, sigmoid, MLP on directions", value: 95.1, measure: {type: count, of: forced-correct, stage: directions.1, scope: alone, percent: true}}
    - {table: "figure 14", row: "MNIST, sigmoid, HMM", value: 93.95, measure: {type: count, of: forced-correct, stage: hmm.1, scope: alone, percent: true}}
    - {table: "figure 14", row: "MNIST, sigmoid, hybrid", value: 96.55, measure: {type: count, of: forced-correct, stage: hybrid.1, scope: alone, percent: true}}
    - {table: "III", row: "MNIST, sigmoid, SOM, recognised", value: 96.05, measure: {type: count, of: forced-correct, stage: som.1, scope: alone, percent: true}}
    - {table: "III", row: "MNIST, sigmoid, SOM, substituted", value: 3.95, measure: {type: count, of: forced-errors, stage: som.1, scope: alone, percent: true}}
