# Tables 9 to 12: 26 upper-case letters.
extends: common/letters.yaml

data:
  classes: [A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U, V, W, X, Y, Z]

cascade:
  layers: {combination: null, ensemble: null}

published:
  departures:
    threshold: >-
      Table 12's thresholds give about 1% errors on the thesis's test set. We apply those, and also find our own for 1%
      on validation data.
  figures:
    - {table: "9", row: "Upper case, SVM, cost", value: 32, measure: {type: parameter, stage: svm.1, of: cost}}
    - {table: "9", row: "Upper case, SVM, log2 of gamma", value: -5, measure: {type: parameter, stage: svm.1, of: log2-gamma}}
    - {table: "9", row: "Upper case, CNN of 25-50-100, epochs", value: 370, measure: {type: parameter, stage: cnn.1, of: epochs}}
    - {table: "9", row: "Upper case, hybrid, cost", value: 8, measure: {type: parameter, stage: hybrid.1, of: cost}}
    - {table: "9", row: "Upper case, hybrid, log2 of gamma", value: -9, measure: {type: parameter, stage: hybrid.1, of: log2-gamma}}
    - {table: "10", row: "Upper case, SVM", value: 95.6583, measure: {type: count, of: forced-correct, stage: svm.1, scope: alone, percent: true}}
    - {table: "10", row: "Upper case, CNN", value: 95.52, measure: {type: count, of: forced-correct, stage: cnn.1, scope: alone, percent: true}}
    - {table: "10", row: "Upper case, hybrid", value: 96.2289, measure: {type: count, of: forced-correct, stage: hybrid.1, scope: alone, percent: true}}
    - {table: "11", row: "Upper case, SVM, support vectors", value: 12537, measure: {type: size, stage: svm.1, of: support-vectors}}
    - {table: "11", row: "Upper case, hybrid, support vectors", value: 2776, measure: {type: size, stage: hybrid.1, of: support-vectors}}
    - {table: "11", row: "Upper case, SVM, time over the CNN's", value: 1.15, measure: {type: reading-time, stage: svm.1, against: cnn.1}}
    - {table: "11", row: "Upper case, hybrid, time over the CNN's", value: 0.12, measure: {type: reading-time, stage: hybrid.1, against: cnn.1}}
    - {table: "11", row: "Upper case, SVM, megabytes", value: 31.5, measure: {type: size, stage: svm.1, of: megabytes}}
    - {table: "11", row: "Upper case, CNN, megabytes", value: 5.4, measure: {type: size, stage: cnn.1, of: megabytes}}
    - {table: "11", row: "Upper case, hybrid's SVM, megabytes", value: 3.5, measure: {type: size, stage: hybrid.1, of: megabytes}}
    - {table: "12", row: "Upper case, the thesis's threshold, recognised", value: 90.27, measure: {type: rejection, stage: hybrid.1, of: recognised, percent: true, threshold: 0.91}}
    - {table: "12", row: "Upper case, the thesis's threshold, rejected", value: 8.72, measure: {type: rejection, stage: hybrid.1, of: rejected, percent: true, threshold: 0.91}}
    - {table: "12", row: "Upper case, the thesis's threshold, wrong", value: 1.01, measure: {type: rejection, stage: hybrid.1, of: wrong, percent: true, threshold: 0.91}}
    - {table: "12", row: "Upper case, the thesis's threshold, reliability", value: 98.99, measure: {type: rejection, stage: hybrid.1, of: reliability, percent: true, threshold: 0.91}}
    - {table: "12", row: "Upper case, 1% wrong on validation data, threshold", value: 0.91, measure: {type: rejection, stage: hybrid.1, of: threshold, error: 0.01}}
    - {table: "12", row: "Upper case, 1% wrong on validation data, recognised", value: 90.27, measure: {type: rejection, stage: hybrid.1, of: recognised, percent: true, error: 0.01}}
    - {table: "12", row: "Upper case, 1% wrong on validation data, rejected", value: 8.72, measure: {type: rejection, stage: hybrid.1, of: rejected, percent: true, error: 0.01}}
    - {table: "12", row: "Upper case, 1% wrong on validation data, wrong", value: 1.01, measure: {type: rejection, stage: hybrid.1, of: wrong, percent: true, error: 0.01}}
    - {table: "12", row: "Upper case, 1% wrong on validation data, reliability", value: 98.99, measure: {type: rejection, stage: hybrid.1, of: reliability, percent: true, error: 0.01}}
