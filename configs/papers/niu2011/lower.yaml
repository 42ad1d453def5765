# Tables 10 and 11: 26 lower-case letters.
extends: common/letters.yaml

data:
  classes: [a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, u, v, w, x, y, z]

cascade:
  layers: {combination: null, ensemble: null}

published:
  figures:
    - {table: "10", row: "Lower case, SVM", value: 89.8946, measure: {type: count, of: forced-correct, stage: svm.1, scope: alone, percent: true}}
    - {table: "10", row: "Lower case, CNN", value: 89.55, measure: {type: count, of: forced-correct, stage: cnn.1, scope: alone, percent: true}}
    - {table: "10", row: "Lower case, hybrid", value: 90.241, measure: {type: count, of: forced-correct, stage: hybrid.1, scope: alone, percent: true}}
    - {table: "11", row: "Lower case, SVM, support vectors", value: 14187, measure: {type: size, stage: svm.1, of: support-vectors}}
    - {table: "11", row: "Lower case, hybrid, support vectors", value: 4637, measure: {type: size, stage: hybrid.1, of: support-vectors}}
