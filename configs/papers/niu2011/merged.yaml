# Tables 14 and 16: 26 letters of either case.
extends: common/letters.yaml

data:
  merge: [
    [A, a], [B, b], [C, c], [D, d], [E, e], [F, f], [G, g], [H, h], [I, i], [J, j], [K, k], [L, l], [M, m], [N, n],
    [O, o], [P, p], [Q, q], [R, r], [S, s], [T, t], [U, u], [V, v], [W, w], [X, x], [Y, y], [Z, z]]

published:
  figures:
    - {table: "14", row: "26 classes, SVM", value: 91.504, measure: {type: count, of: forced-correct, stage: svm.1, scope: alone, percent: true}}
    - {table: "14", row: "26 classes, CNN", value: 91.68, measure: {type: count, of: forced-correct, stage: cnn.1, scope: alone, percent: true}}
    - {table: "14", row: "26 classes, hybrid", value: 92.0744, measure: {type: count, of: forced-correct, stage: hybrid.1, scope: alone, percent: true}}
    - {table: "16", row: "26 classes, combination", value: 92.5306, measure: {type: count, of: forced-correct, stage: combination.1, scope: alone, percent: true}}
    - {table: "16", row: "26 classes, ensemble", value: 92.6785, measure: {type: count, of: forced-correct, stage: ensemble.1, scope: alone, percent: true}}
