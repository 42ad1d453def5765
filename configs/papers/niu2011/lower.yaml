# Tables 9 to 12: 26 lower-case letters.
extends: common/letters.yaml

data:
  classes: [a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, u, v, w, x, y, z]

cascade:
  layers: {combination: null, ensemble: null}

published:
  departures:
    threshold: >-
      Table 12's thresholds give about 1% errors on the thesis's test set. We apply those, and also find our own for 1%
      on validation data.
  figures:
    - {table: "9", row: "Lower case, SVM, cost", value: 8, measure: {type: parameter, stage: svm.1, of: cost}}
    - {table: "9", row: "Lower case, SVM, log2 of gamma", value: -7, measure: {type: parameter, stage: svm.1, of: log2-gamma}}
    - {table: "9", row: "Lower case, CNN of 25-50-100, epochs", value: 420, measure: {type: parameter, stage: cnn.1, of: epochs}}
    - {table: "9", row: "Lower case, hybrid, cost", value: 8, measure: {type: parameter, stage: hybrid.1, of: cost}}
    - {table: "9", row: "Lower case, hybrid, log2 of gamma", value: -9, measure: {type: parameter, stage: hybrid.1, of: log2-gamma}}
    - {table: "10", row: "Lower case, SVM", value: 89.8946, measure: {type: count, of: forced-correct, stage: svm.1, scope: alone, percent: true}}
    - {table: "10", row: "Lower case, CNN", value: 89.55, measure: {type: count, of: forced-correct, stage: cnn.1, scope: alone, percent: true}}
    - {table: "10", row: "Lower case, hybrid", value: 90.241, measure: {type: count, of: forced-correct, stage: hybrid.1, scope: alone, percent: true}}
    - {table: "11", row: "Lower case, SVM, support vectors", value: 14187, measure: {type: size, stage: svm.1, of: support-vectors}}
    - {table: "11", row: "Lower case, hybrid, support vectors", value: 4637, measure: {type: size, stage: hybrid.1, of: support-vectors}}
    - {table: "11", row: "Lower case, SVM, time over the CNN's", value: 1.25, measure: {type: reading-time, stage: svm.1, against: cnn.1}}
    - {table: "11", row: "Lower case, hybrid, time over the CNN's", value: 0.19, measure: {type: reading-time, stage: hybrid.1, against: cnn.1}}
    - {table: "11", row: "Lower case, SVM, megabytes", value: 34.2, measure: {type: size, stage: svm.1, of: megabytes}}
    - {table: "11", row: "Lower case, CNN, megabytes", value: 5.4, measure: {type: size, stage: cnn.1, of: megabytes}}
    - {table: "11", row: "Lower case, hybrid's SVM, megabytes", value: 5.7, measure: {type: size, stage: hybrid.1, of: megabytes}}
    - {table: "12", row: "Lower case, the thesis's threshold, recognised", value: 70.01, measure: {type: rejection, stage: hybrid.1, of: recognised, percent: true, threshold: 0.968}}
    - {table: "12", row: "Lower case, the thesis's threshold, rejected", value: 29.07, measure: {type: rejection, stage: hybrid.1, of: rejected, percent: true, threshold: 0.968}}
    - {table: "12", row: "Lower case, the thesis's threshold, wrong", value: 0.92, measure: {type: rejection, stage: hybrid.1, of: wrong, percent: true, threshold: 0.968}}
    - {table: "12", row: "Lower case, the thesis's threshold, reliability", value: 99.08, measure: {type: rejection, stage: hybrid.1, of: reliability, percent: true, threshold: 0.968}}
    - {table: "12", row: "Lower case, 1% wrong on validation data, threshold", value: 0.968, measure: {type: rejection, stage: hybrid.1, of: threshold, error: 0.01}}
    - {table: "12", row: "Lower case, 1% wrong on validation data, recognised", value: 70.01, measure: {type: rejection, stage: hybrid.1, of: recognised, percent: true, error: 0.01}}
    - {table: "12", row: "Lower case, 1% wrong on validation data, rejected", value: 29.07, measure: {type: rejection, stage: hybrid.1, of: rejected, percent: true, error: 0.01}}
    - {table: "12", row: "Lower case, 1% wrong on validation data, wrong", value: 0.92, measure: {type: rejection, stage: hybrid.1, of: wrong, percent: true, error: 0.01}}
    - {table: "12", row: "Lower case, 1% wrong on validation data, reliability", value: 99.08, measure: {type: rejection, stage: hybrid.1, of: reliability, percent: true, error: 0.01}}
