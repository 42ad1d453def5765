# Tables 10 and 11: 26 upper-case letters.
extends: common/letters.yaml

data:
  classes: [A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U, V, W, X, Y, Z]

cascade:
  layers: {combination: null, ensemble: null}

published:
  figures:
    - {table: "10", row: "Upper case, SVM", value: 95.6583, measure: {type: count, of: forced-correct, stage: svm.1, scope: alone, percent: true}}
    - {table: "10", row: "Upper case, CNN", value: 95.52, measure: {type: count, of: forced-correct, stage: cnn.1, scope: alone, percent: true}}
    - {table: "10", row: "Upper case, hybrid", value: 96.2289, measure: {type: count, of: forced-correct, stage: hybrid.1, scope: alone, percent: true}}
    - {table: "11", row: "Upper case, SVM, support vectors", value: 12537, measure: {type: size, stage: svm.1, of: support-vectors}}
    - {table: "11", row: "Upper case, hybrid, support vectors", value: 2776, measure: {type: size, stage: hybrid.1, of: support-vectors}}
