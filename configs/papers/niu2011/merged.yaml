# Tables 14 to 16, 17 and 18: 26 letters of either case.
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
    - {table: "section 5.4.2", row: "26 classes, SVM, cost", value: 8, measure: {type: parameter, stage: svm.1, of: cost}}
    - {table: "section 5.4.2", row: "26 classes, SVM, log2 of gamma", value: -5, measure: {type: parameter, stage: svm.1, of: log2-gamma}}
    - {table: "section 5.4.2", row: "26 classes, CNN of 25-50-100, epochs", value: 1000, measure: {type: parameter, stage: cnn.1, of: epochs}}
    - {table: "section 5.4.2", row: "26 classes, hybrid, cost", value: 8, measure: {type: parameter, stage: hybrid.1, of: cost}}
    - {table: "section 5.4.2", row: "26 classes, hybrid, log2 of gamma", value: -7, measure: {type: parameter, stage: hybrid.1, of: log2-gamma}}
    - {table: "15", row: "26 classes, combination, CNN's weight", value: 1, measure: {type: parameter, stage: combination.1, of: weight}}
    - {table: "15", row: "26 classes, combination, SVM's weight", value: 0.3, measure: {type: parameter, stage: combination.1, of: weight, expert: 1}}
    - {table: "15", row: "26 classes, ensemble, hybrid's weight", value: 0.9, measure: {type: parameter, stage: ensemble.1, of: weight}}
    - {table: "15", row: "26 classes, ensemble, CNN's weight", value: 1, measure: {type: parameter, stage: ensemble.1, of: weight, expert: 1}}
    - {table: "15", row: "26 classes, ensemble, SVM's weight", value: 0.3, measure: {type: parameter, stage: ensemble.1, of: weight, expert: 2}}
    # The thesis's counts, as percentages of its 23,670 test letters.
    - {table: "17", row: "Threshold 0.0, rejected", value: 0, measure: {type: rejection, stage: hybrid.1, of: rejected, percent: true, threshold: 0.0}}
    - {table: "17", row: "Threshold 0.0, wrong", value: 7.93, measure: {type: rejection, stage: hybrid.1, of: wrong, percent: true, threshold: 0.0}}
    - {table: "17", row: "Threshold 0.1, rejected", value: 1.24, measure: {type: rejection, stage: hybrid.1, of: rejected, percent: true, threshold: 0.1}}
    - {table: "17", row: "Threshold 0.1, wrong", value: 7.18, measure: {type: rejection, stage: hybrid.1, of: wrong, percent: true, threshold: 0.1}}
    - {table: "17", row: "Threshold 0.2, rejected", value: 2.35, measure: {type: rejection, stage: hybrid.1, of: rejected, percent: true, threshold: 0.2}}
    - {table: "17", row: "Threshold 0.2, wrong", value: 6.58, measure: {type: rejection, stage: hybrid.1, of: wrong, percent: true, threshold: 0.2}}
    - {table: "17", row: "Threshold 0.3, rejected", value: 3.34, measure: {type: rejection, stage: hybrid.1, of: rejected, percent: true, threshold: 0.3}}
    - {table: "17", row: "Threshold 0.3, wrong", value: 6.05, measure: {type: rejection, stage: hybrid.1, of: wrong, percent: true, threshold: 0.3}}
    - {table: "17", row: "Threshold 0.4, rejected", value: 4.31, measure: {type: rejection, stage: hybrid.1, of: rejected, percent: true, threshold: 0.4}}
    - {table: "17", row: "Threshold 0.4, wrong", value: 5.59, measure: {type: rejection, stage: hybrid.1, of: wrong, percent: true, threshold: 0.4}}
    - {table: "17", row: "Threshold 0.5, rejected", value: 5.45, measure: {type: rejection, stage: hybrid.1, of: rejected, percent: true, threshold: 0.5}}
    - {table: "17", row: "Threshold 0.5, wrong", value: 5.14, measure: {type: rejection, stage: hybrid.1, of: wrong, percent: true, threshold: 0.5}}
    - {table: "17", row: "Threshold 0.6, rejected", value: 6.76, measure: {type: rejection, stage: hybrid.1, of: rejected, percent: true, threshold: 0.6}}
    - {table: "17", row: "Threshold 0.6, wrong", value: 4.57, measure: {type: rejection, stage: hybrid.1, of: wrong, percent: true, threshold: 0.6}}
    - {table: "17", row: "Threshold 0.7, rejected", value: 9.18, measure: {type: rejection, stage: hybrid.1, of: rejected, percent: true, threshold: 0.7}}
    - {table: "17", row: "Threshold 0.7, wrong", value: 3.75, measure: {type: rejection, stage: hybrid.1, of: wrong, percent: true, threshold: 0.7}}
    - {table: "17", row: "Threshold 0.8, rejected", value: 12.49, measure: {type: rejection, stage: hybrid.1, of: rejected, percent: true, threshold: 0.8}}
    - {table: "17", row: "Threshold 0.8, wrong", value: 2.62, measure: {type: rejection, stage: hybrid.1, of: wrong, percent: true, threshold: 0.8}}
    - {table: "17", row: "Threshold 0.9, rejected", value: 16.15, measure: {type: rejection, stage: hybrid.1, of: rejected, percent: true, threshold: 0.9}}
    - {table: "17", row: "Threshold 0.9, wrong", value: 1.94, measure: {type: rejection, stage: hybrid.1, of: wrong, percent: true, threshold: 0.9}}
    - {table: "17", row: "Threshold 0.91, rejected", value: 16.84, measure: {type: rejection, stage: hybrid.1, of: rejected, percent: true, threshold: 0.91}}
    - {table: "17", row: "Threshold 0.91, wrong", value: 1.86, measure: {type: rejection, stage: hybrid.1, of: wrong, percent: true, threshold: 0.91}}
    - {table: "17", row: "Threshold 0.92, rejected", value: 17.57, measure: {type: rejection, stage: hybrid.1, of: rejected, percent: true, threshold: 0.92}}
    - {table: "17", row: "Threshold 0.92, wrong", value: 1.78, measure: {type: rejection, stage: hybrid.1, of: wrong, percent: true, threshold: 0.92}}
    - {table: "17", row: "Threshold 0.93, rejected", value: 18.41, measure: {type: rejection, stage: hybrid.1, of: rejected, percent: true, threshold: 0.93}}
    - {table: "17", row: "Threshold 0.93, wrong", value: 1.7, measure: {type: rejection, stage: hybrid.1, of: wrong, percent: true, threshold: 0.93}}
    - {table: "17", row: "Threshold 0.94, rejected", value: 19.35, measure: {type: rejection, stage: hybrid.1, of: rejected, percent: true, threshold: 0.94}}
    - {table: "17", row: "Threshold 0.94, wrong", value: 1.58, measure: {type: rejection, stage: hybrid.1, of: wrong, percent: true, threshold: 0.94}}
    - {table: "17", row: "Threshold 0.95, rejected", value: 20.39, measure: {type: rejection, stage: hybrid.1, of: rejected, percent: true, threshold: 0.95}}
    - {table: "17", row: "Threshold 0.95, wrong", value: 1.46, measure: {type: rejection, stage: hybrid.1, of: wrong, percent: true, threshold: 0.95}}
    - {table: "17", row: "Threshold 0.96, rejected", value: 21.74, measure: {type: rejection, stage: hybrid.1, of: rejected, percent: true, threshold: 0.96}}
    - {table: "17", row: "Threshold 0.96, wrong", value: 1.3, measure: {type: rejection, stage: hybrid.1, of: wrong, percent: true, threshold: 0.96}}
    - {table: "17", row: "Threshold 0.97, rejected", value: 23.8, measure: {type: rejection, stage: hybrid.1, of: rejected, percent: true, threshold: 0.97}}
    - {table: "17", row: "Threshold 0.97, wrong", value: 1.14, measure: {type: rejection, stage: hybrid.1, of: wrong, percent: true, threshold: 0.97}}
    - {table: "17", row: "Threshold 0.98, rejected", value: 27.47, measure: {type: rejection, stage: hybrid.1, of: rejected, percent: true, threshold: 0.98}}
    - {table: "17", row: "Threshold 0.98, wrong", value: 0.95, measure: {type: rejection, stage: hybrid.1, of: wrong, percent: true, threshold: 0.98}}
    - {table: "17", row: "Threshold 0.99, rejected", value: 38.99, measure: {type: rejection, stage: hybrid.1, of: rejected, percent: true, threshold: 0.99}}
    - {table: "17", row: "Threshold 0.99, wrong", value: 0.64, measure: {type: rejection, stage: hybrid.1, of: wrong, percent: true, threshold: 0.99}}
    - {table: "17", row: "Mean distance, threshold", value: 0.958246, measure: {type: rejection, stage: hybrid.1, of: threshold}}
    - {table: "17", row: "Mean distance, rejected", value: 21.48, measure: {type: rejection, stage: hybrid.1, of: rejected, percent: true}}
    - {table: "17", row: "Mean distance, wrong", value: 1.33, measure: {type: rejection, stage: hybrid.1, of: wrong, percent: true}}
    - {table: "18", row: "Threshold 0.0, rejected", value: 0, measure: {type: rejection, stage: ensemble.1, of: rejected, percent: true, threshold: 0.0}}
    - {table: "18", row: "Threshold 0.0, wrong", value: 7.32, measure: {type: rejection, stage: ensemble.1, of: wrong, percent: true, threshold: 0.0}}
    - {table: "18", row: "Threshold 0.1, rejected", value: 2.97, measure: {type: rejection, stage: ensemble.1, of: rejected, percent: true, threshold: 0.1}}
    - {table: "18", row: "Threshold 0.1, wrong", value: 5.73, measure: {type: rejection, stage: ensemble.1, of: wrong, percent: true, threshold: 0.1}}
    - {table: "18", row: "Threshold 0.2, rejected", value: 5.31, measure: {type: rejection, stage: ensemble.1, of: rejected, percent: true, threshold: 0.2}}
    - {table: "18", row: "Threshold 0.2, wrong", value: 4.78, measure: {type: rejection, stage: ensemble.1, of: wrong, percent: true, threshold: 0.2}}
    - {table: "18", row: "Threshold 0.3, rejected", value: 7.13, measure: {type: rejection, stage: ensemble.1, of: rejected, percent: true, threshold: 0.3}}
    - {table: "18", row: "Threshold 0.3, wrong", value: 4.08, measure: {type: rejection, stage: ensemble.1, of: wrong, percent: true, threshold: 0.3}}
    - {table: "18", row: "Threshold 0.4, rejected", value: 9.14, measure: {type: rejection, stage: ensemble.1, of: rejected, percent: true, threshold: 0.4}}
    - {table: "18", row: "Threshold 0.4, wrong", value: 3.49, measure: {type: rejection, stage: ensemble.1, of: wrong, percent: true, threshold: 0.4}}
    - {table: "18", row: "Threshold 0.5, rejected", value: 11.12, measure: {type: rejection, stage: ensemble.1, of: rejected, percent: true, threshold: 0.5}}
    - {table: "18", row: "Threshold 0.5, wrong", value: 2.99, measure: {type: rejection, stage: ensemble.1, of: wrong, percent: true, threshold: 0.5}}
    - {table: "18", row: "Threshold 0.6, rejected", value: 13.46, measure: {type: rejection, stage: ensemble.1, of: rejected, percent: true, threshold: 0.6}}
    - {table: "18", row: "Threshold 0.6, wrong", value: 2.42, measure: {type: rejection, stage: ensemble.1, of: wrong, percent: true, threshold: 0.6}}
    - {table: "18", row: "Threshold 0.7, rejected", value: 16.96, measure: {type: rejection, stage: ensemble.1, of: rejected, percent: true, threshold: 0.7}}
    - {table: "18", row: "Threshold 0.7, wrong", value: 1.64, measure: {type: rejection, stage: ensemble.1, of: wrong, percent: true, threshold: 0.7}}
    - {table: "18", row: "Threshold 0.8, rejected", value: 21.96, measure: {type: rejection, stage: ensemble.1, of: rejected, percent: true, threshold: 0.8}}
    - {table: "18", row: "Threshold 0.8, wrong", value: 0.76, measure: {type: rejection, stage: ensemble.1, of: wrong, percent: true, threshold: 0.8}}
    - {table: "18", row: "Threshold 0.9, rejected", value: 30.08, measure: {type: rejection, stage: ensemble.1, of: rejected, percent: true, threshold: 0.9}}
    - {table: "18", row: "Threshold 0.9, wrong", value: 0.38, measure: {type: rejection, stage: ensemble.1, of: wrong, percent: true, threshold: 0.9}}
    - {table: "18", row: "Threshold 0.91, rejected", value: 31.51, measure: {type: rejection, stage: ensemble.1, of: rejected, percent: true, threshold: 0.91}}
    - {table: "18", row: "Threshold 0.91, wrong", value: 0.33, measure: {type: rejection, stage: ensemble.1, of: wrong, percent: true, threshold: 0.91}}
    - {table: "18", row: "Threshold 0.92, rejected", value: 33.19, measure: {type: rejection, stage: ensemble.1, of: rejected, percent: true, threshold: 0.92}}
    - {table: "18", row: "Threshold 0.92, wrong", value: 0.29, measure: {type: rejection, stage: ensemble.1, of: wrong, percent: true, threshold: 0.92}}
    - {table: "18", row: "Threshold 0.93, rejected", value: 35.16, measure: {type: rejection, stage: ensemble.1, of: rejected, percent: true, threshold: 0.93}}
    - {table: "18", row: "Threshold 0.93, wrong", value: 0.25, measure: {type: rejection, stage: ensemble.1, of: wrong, percent: true, threshold: 0.93}}
    - {table: "18", row: "Threshold 0.94, rejected", value: 37.91, measure: {type: rejection, stage: ensemble.1, of: rejected, percent: true, threshold: 0.94}}
    - {table: "18", row: "Threshold 0.94, wrong", value: 0.21, measure: {type: rejection, stage: ensemble.1, of: wrong, percent: true, threshold: 0.94}}
    - {table: "18", row: "Threshold 0.95, rejected", value: 41.41, measure: {type: rejection, stage: ensemble.1, of: rejected, percent: true, threshold: 0.95}}
    - {table: "18", row: "Threshold 0.95, wrong", value: 0.16, measure: {type: rejection, stage: ensemble.1, of: wrong, percent: true, threshold: 0.95}}
    - {table: "18", row: "Threshold 0.96, rejected", value: 47.04, measure: {type: rejection, stage: ensemble.1, of: rejected, percent: true, threshold: 0.96}}
    - {table: "18", row: "Threshold 0.96, wrong", value: 0.16, measure: {type: rejection, stage: ensemble.1, of: wrong, percent: true, threshold: 0.96}}
    - {table: "18", row: "Threshold 0.97, rejected", value: 60.06, measure: {type: rejection, stage: ensemble.1, of: rejected, percent: true, threshold: 0.97}}
    - {table: "18", row: "Threshold 0.97, wrong", value: 0.06, measure: {type: rejection, stage: ensemble.1, of: wrong, percent: true, threshold: 0.97}}
    - {table: "18", row: "Threshold 0.98, rejected", value: 99.02, measure: {type: rejection, stage: ensemble.1, of: rejected, percent: true, threshold: 0.98}}
    - {table: "18", row: "Threshold 0.98, wrong", value: 0, measure: {type: rejection, stage: ensemble.1, of: wrong, percent: true, threshold: 0.98}}
    - {table: "18", row: "Threshold 0.99, rejected", value: 99.9, measure: {type: rejection, stage: ensemble.1, of: rejected, percent: true, threshold: 0.99}}
    - {table: "18", row: "Threshold 0.99, wrong", value: 0, measure: {type: rejection, stage: ensemble.1, of: wrong, percent: true, threshold: 0.99}}
    - {table: "18", row: "Mean distance, threshold", value: 0.904632, measure: {type: rejection, stage: ensemble.1, of: threshold}}
    - {table: "18", row: "Mean distance, rejected", value: 30.67, measure: {type: rejection, stage: ensemble.1, of: rejected, percent: true}}
    - {table: "18", row: "Mean distance, wrong", value: 0.37, measure: {type: rejection, stage: ensemble.1, of: wrong, percent: true}}
  charts:
    - {table: "figure 16", kind: margins, stages: [hybrid.1, ensemble.1]}
