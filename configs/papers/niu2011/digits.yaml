# Tables 2 to 8, and sections 4.2 and 4.3. Unpadded, the CNN reads a window of 29x29 pixels, as Simard's does.
extends: common/base.yaml

data: {set: mnist}
normalisation: none

experts:
  net: {epochs: 40}

published:
  departures:
    epochs: >-
      On digits the CNN trains for 40 epochs, not 500.
    confusions: >-
      Tables 3 and 4 have a row only for each confusion that the thesis found. "All errors" also counts our others.
  figures:
    - {table: "2", row: "Hybrid, wrong", value: 0.19, measure: {type: count, of: forced-errors, stage: hybrid.1, scope: alone, percent: true}}
    - {table: "5", row: "SVM, wrong", value: 1.69, measure: {type: count, of: forced-errors, stage: svm.1, scope: alone, percent: true}}
    - {table: "5", row: "CNN, wrong", value: 0.59, measure: {type: count, of: forced-errors, stage: cnn.1, scope: alone, percent: true}}
    - {table: "5", row: "Combination, wrong", value: 0.54, measure: {type: count, of: forced-errors, stage: combination.1, scope: alone, percent: true}}
    - {table: "5", row: "Hybrid, wrong", value: 0.19, measure: {type: count, of: forced-errors, stage: hybrid.1, scope: alone, percent: true}}
    - {table: "5", row: "Ensemble, wrong", value: 0.2, measure: {type: count, of: forced-errors, stage: ensemble.1, scope: alone, percent: true}}
    - {table: "3", row: "All errors", value: 19, measure: {type: count, of: forced-errors, stage: hybrid.1, scope: alone}}
    - {table: "3", row: "3 read as 5", value: 1, measure: {type: count, of: forced-errors, stage: hybrid.1, scope: alone, truth: 3, guess: 5}}
    - {table: "3", row: "4 read as 9", value: 5, measure: {type: count, of: forced-errors, stage: hybrid.1, scope: alone, truth: 4, guess: 9}}
    - {table: "3", row: "5 read as 0", value: 1, measure: {type: count, of: forced-errors, stage: hybrid.1, scope: alone, truth: 5, guess: 0}}
    - {table: "3", row: "5 read as 3", value: 3, measure: {type: count, of: forced-errors, stage: hybrid.1, scope: alone, truth: 5, guess: 3}}
    - {table: "3", row: "5 read as 6", value: 1, measure: {type: count, of: forced-errors, stage: hybrid.1, scope: alone, truth: 5, guess: 6}}
    - {table: "3", row: "6 read as 0", value: 1, measure: {type: count, of: forced-errors, stage: hybrid.1, scope: alone, truth: 6, guess: 0}}
    - {table: "3", row: "6 read as 1", value: 1, measure: {type: count, of: forced-errors, stage: hybrid.1, scope: alone, truth: 6, guess: 1}}
    - {table: "3", row: "7 read as 2", value: 1, measure: {type: count, of: forced-errors, stage: hybrid.1, scope: alone, truth: 7, guess: 2}}
    - {table: "3", row: "7 read as 9", value: 1, measure: {type: count, of: forced-errors, stage: hybrid.1, scope: alone, truth: 7, guess: 9}}
    - {table: "3", row: "8 read as 9", value: 1, measure: {type: count, of: forced-errors, stage: hybrid.1, scope: alone, truth: 8, guess: 9}}
    - {table: "3", row: "9 read as 4", value: 2, measure: {type: count, of: forced-errors, stage: hybrid.1, scope: alone, truth: 9, guess: 4}}
    - {table: "3", row: "9 read as 7", value: 1, measure: {type: count, of: forced-errors, stage: hybrid.1, scope: alone, truth: 9, guess: 7}}
    - {table: "4", row: "All errors", value: 20, measure: {type: count, of: forced-errors, stage: ensemble.1, scope: alone}}
    - {table: "4", row: "3 read as 5", value: 1, measure: {type: count, of: forced-errors, stage: ensemble.1, scope: alone, truth: 3, guess: 5}}
    - {table: "4", row: "4 read as 9", value: 6, measure: {type: count, of: forced-errors, stage: ensemble.1, scope: alone, truth: 4, guess: 9}}
    - {table: "4", row: "5 read as 0", value: 1, measure: {type: count, of: forced-errors, stage: ensemble.1, scope: alone, truth: 5, guess: 0}}
    - {table: "4", row: "5 read as 3", value: 3, measure: {type: count, of: forced-errors, stage: ensemble.1, scope: alone, truth: 5, guess: 3}}
    - {table: "4", row: "5 read as 6", value: 1, measure: {type: count, of: forced-errors, stage: ensemble.1, scope: alone, truth: 5, guess: 6}}
    - {table: "4", row: "6 read as 0", value: 1, measure: {type: count, of: forced-errors, stage: ensemble.1, scope: alone, truth: 6, guess: 0}}
    - {table: "4", row: "6 read as 1", value: 1, measure: {type: count, of: forced-errors, stage: ensemble.1, scope: alone, truth: 6, guess: 1}}
    - {table: "4", row: "7 read as 2", value: 1, measure: {type: count, of: forced-errors, stage: ensemble.1, scope: alone, truth: 7, guess: 2}}
    - {table: "4", row: "7 read as 9", value: 1, measure: {type: count, of: forced-errors, stage: ensemble.1, scope: alone, truth: 7, guess: 9}}
    - {table: "4", row: "8 read as 9", value: 1, measure: {type: count, of: forced-errors, stage: ensemble.1, scope: alone, truth: 8, guess: 9}}
    - {table: "4", row: "9 read as 4", value: 2, measure: {type: count, of: forced-errors, stage: ensemble.1, scope: alone, truth: 9, guess: 4}}
    - {table: "4", row: "9 read as 7", value: 1, measure: {type: count, of: forced-errors, stage: ensemble.1, scope: alone, truth: 9, guess: 7}}
    - {table: "6", row: "Threshold 0.0, rejected", value: 0, measure: {type: rejection, stage: hybrid.1, of: rejected, threshold: 0.0}}
    - {table: "6", row: "Threshold 0.0, wrong", value: 19, measure: {type: rejection, stage: hybrid.1, of: wrong, threshold: 0.0}}
    - {table: "6", row: "Threshold 0.1, rejected", value: 5, measure: {type: rejection, stage: hybrid.1, of: rejected, threshold: 0.1}}
    - {table: "6", row: "Threshold 0.1, wrong", value: 18, measure: {type: rejection, stage: hybrid.1, of: wrong, threshold: 0.1}}
    - {table: "6", row: "Threshold 0.2, rejected", value: 9, measure: {type: rejection, stage: hybrid.1, of: rejected, threshold: 0.2}}
    - {table: "6", row: "Threshold 0.2, wrong", value: 15, measure: {type: rejection, stage: hybrid.1, of: wrong, threshold: 0.2}}
    - {table: "6", row: "Threshold 0.3, rejected", value: 12, measure: {type: rejection, stage: hybrid.1, of: rejected, threshold: 0.3}}
    - {table: "6", row: "Threshold 0.3, wrong", value: 12, measure: {type: rejection, stage: hybrid.1, of: wrong, threshold: 0.3}}
    - {table: "6", row: "Threshold 0.4, rejected", value: 13, measure: {type: rejection, stage: hybrid.1, of: rejected, threshold: 0.4}}
    - {table: "6", row: "Threshold 0.4, wrong", value: 11, measure: {type: rejection, stage: hybrid.1, of: wrong, threshold: 0.4}}
    - {table: "6", row: "Threshold 0.5, rejected", value: 17, measure: {type: rejection, stage: hybrid.1, of: rejected, threshold: 0.5}}
    - {table: "6", row: "Threshold 0.5, wrong", value: 11, measure: {type: rejection, stage: hybrid.1, of: wrong, threshold: 0.5}}
    - {table: "6", row: "Threshold 0.6, rejected", value: 21, measure: {type: rejection, stage: hybrid.1, of: rejected, threshold: 0.6}}
    - {table: "6", row: "Threshold 0.6, wrong", value: 9, measure: {type: rejection, stage: hybrid.1, of: wrong, threshold: 0.6}}
    - {table: "6", row: "Threshold 0.7, rejected", value: 26, measure: {type: rejection, stage: hybrid.1, of: rejected, threshold: 0.7}}
    - {table: "6", row: "Threshold 0.7, wrong", value: 8, measure: {type: rejection, stage: hybrid.1, of: wrong, threshold: 0.7}}
    - {table: "6", row: "Threshold 0.8, rejected", value: 32, measure: {type: rejection, stage: hybrid.1, of: rejected, threshold: 0.8}}
    - {table: "6", row: "Threshold 0.8, wrong", value: 7, measure: {type: rejection, stage: hybrid.1, of: wrong, threshold: 0.8}}
    - {table: "6", row: "Threshold 0.9, rejected", value: 75, measure: {type: rejection, stage: hybrid.1, of: rejected, threshold: 0.9}}
    - {table: "6", row: "Threshold 0.9, wrong", value: 3, measure: {type: rejection, stage: hybrid.1, of: wrong, threshold: 0.9}}
    - {table: "6", row: "Threshold 0.91, rejected", value: 87, measure: {type: rejection, stage: hybrid.1, of: rejected, threshold: 0.91}}
    - {table: "6", row: "Threshold 0.91, wrong", value: 3, measure: {type: rejection, stage: hybrid.1, of: wrong, threshold: 0.91}}
    - {table: "6", row: "Threshold 0.92, rejected", value: 103, measure: {type: rejection, stage: hybrid.1, of: rejected, threshold: 0.92}}
    - {table: "6", row: "Threshold 0.92, wrong", value: 2, measure: {type: rejection, stage: hybrid.1, of: wrong, threshold: 0.92}}
    - {table: "6", row: "Threshold 0.93, rejected", value: 120, measure: {type: rejection, stage: hybrid.1, of: rejected, threshold: 0.93}}
    - {table: "6", row: "Threshold 0.93, wrong", value: 1, measure: {type: rejection, stage: hybrid.1, of: wrong, threshold: 0.93}}
    - {table: "6", row: "Threshold 0.94, rejected", value: 138, measure: {type: rejection, stage: hybrid.1, of: rejected, threshold: 0.94}}
    - {table: "6", row: "Threshold 0.94, wrong", value: 1, measure: {type: rejection, stage: hybrid.1, of: wrong, threshold: 0.94}}
    - {table: "6", row: "Threshold 0.95, rejected", value: 162, measure: {type: rejection, stage: hybrid.1, of: rejected, threshold: 0.95}}
    - {table: "6", row: "Threshold 0.95, wrong", value: 1, measure: {type: rejection, stage: hybrid.1, of: wrong, threshold: 0.95}}
    - {table: "6", row: "Threshold 0.96, rejected", value: 191, measure: {type: rejection, stage: hybrid.1, of: rejected, threshold: 0.96}}
    - {table: "6", row: "Threshold 0.96, wrong", value: 1, measure: {type: rejection, stage: hybrid.1, of: wrong, threshold: 0.96}}
    - {table: "6", row: "Threshold 0.97, rejected", value: 241, measure: {type: rejection, stage: hybrid.1, of: rejected, threshold: 0.97}}
    - {table: "6", row: "Threshold 0.97, wrong", value: 1, measure: {type: rejection, stage: hybrid.1, of: wrong, threshold: 0.97}}
    - {table: "6", row: "Threshold 0.98, rejected", value: 326, measure: {type: rejection, stage: hybrid.1, of: rejected, threshold: 0.98}}
    - {table: "6", row: "Threshold 0.98, wrong", value: 1, measure: {type: rejection, stage: hybrid.1, of: wrong, threshold: 0.98}}
    - {table: "6", row: "Threshold 0.99, rejected", value: 560, measure: {type: rejection, stage: hybrid.1, of: rejected, threshold: 0.99}}
    - {table: "6", row: "Threshold 0.99, wrong", value: 0, measure: {type: rejection, stage: hybrid.1, of: wrong, threshold: 0.99}}
    - {table: "6", row: "Mean distance, threshold", value: 0.996105, measure: {type: rejection, stage: hybrid.1, of: threshold}}
    - {table: "6", row: "Mean distance, rejected", value: 1448, measure: {type: rejection, stage: hybrid.1, of: rejected}}
    - {table: "6", row: "Mean distance, wrong", value: 0, measure: {type: rejection, stage: hybrid.1, of: wrong}}
    - {table: "7", row: "Threshold 0.0, rejected", value: 0, measure: {type: rejection, stage: ensemble.1, of: rejected, threshold: 0.0}}
    - {table: "7", row: "Threshold 0.0, wrong", value: 20, measure: {type: rejection, stage: ensemble.1, of: wrong, threshold: 0.0}}
    - {table: "7", row: "Threshold 0.1, rejected", value: 6, measure: {type: rejection, stage: ensemble.1, of: rejected, threshold: 0.1}}
    - {table: "7", row: "Threshold 0.1, wrong", value: 18, measure: {type: rejection, stage: ensemble.1, of: wrong, threshold: 0.1}}
    - {table: "7", row: "Threshold 0.2, rejected", value: 8, measure: {type: rejection, stage: ensemble.1, of: rejected, threshold: 0.2}}
    - {table: "7", row: "Threshold 0.2, wrong", value: 16, measure: {type: rejection, stage: ensemble.1, of: wrong, threshold: 0.2}}
    - {table: "7", row: "Threshold 0.3, rejected", value: 11, measure: {type: rejection, stage: ensemble.1, of: rejected, threshold: 0.3}}
    - {table: "7", row: "Threshold 0.3, wrong", value: 13, measure: {type: rejection, stage: ensemble.1, of: wrong, threshold: 0.3}}
    - {table: "7", row: "Threshold 0.4, rejected", value: 16, measure: {type: rejection, stage: ensemble.1, of: rejected, threshold: 0.4}}
    - {table: "7", row: "Threshold 0.4, wrong", value: 11, measure: {type: rejection, stage: ensemble.1, of: wrong, threshold: 0.4}}
    - {table: "7", row: "Threshold 0.5, rejected", value: 19, measure: {type: rejection, stage: ensemble.1, of: rejected, threshold: 0.5}}
    - {table: "7", row: "Threshold 0.5, wrong", value: 10, measure: {type: rejection, stage: ensemble.1, of: wrong, threshold: 0.5}}
    - {table: "7", row: "Threshold 0.6, rejected", value: 26, measure: {type: rejection, stage: ensemble.1, of: rejected, threshold: 0.6}}
    - {table: "7", row: "Threshold 0.6, wrong", value: 8, measure: {type: rejection, stage: ensemble.1, of: wrong, threshold: 0.6}}
    - {table: "7", row: "Threshold 0.7, rejected", value: 33, measure: {type: rejection, stage: ensemble.1, of: rejected, threshold: 0.7}}
    - {table: "7", row: "Threshold 0.7, wrong", value: 8, measure: {type: rejection, stage: ensemble.1, of: wrong, threshold: 0.7}}
    - {table: "7", row: "Threshold 0.8, rejected", value: 61, measure: {type: rejection, stage: ensemble.1, of: rejected, threshold: 0.8}}
    - {table: "7", row: "Threshold 0.8, wrong", value: 6, measure: {type: rejection, stage: ensemble.1, of: wrong, threshold: 0.8}}
    - {table: "7", row: "Threshold 0.9, rejected", value: 150, measure: {type: rejection, stage: ensemble.1, of: rejected, threshold: 0.9}}
    - {table: "7", row: "Threshold 0.9, wrong", value: 1, measure: {type: rejection, stage: ensemble.1, of: wrong, threshold: 0.9}}
    - {table: "7", row: "Threshold 0.91, rejected", value: 171, measure: {type: rejection, stage: ensemble.1, of: rejected, threshold: 0.91}}
    - {table: "7", row: "Threshold 0.91, wrong", value: 1, measure: {type: rejection, stage: ensemble.1, of: wrong, threshold: 0.91}}
    - {table: "7", row: "Threshold 0.92, rejected", value: 196, measure: {type: rejection, stage: ensemble.1, of: rejected, threshold: 0.92}}
    - {table: "7", row: "Threshold 0.92, wrong", value: 1, measure: {type: rejection, stage: ensemble.1, of: wrong, threshold: 0.92}}
    - {table: "7", row: "Threshold 0.93, rejected", value: 222, measure: {type: rejection, stage: ensemble.1, of: rejected, threshold: 0.93}}
    - {table: "7", row: "Threshold 0.93, wrong", value: 1, measure: {type: rejection, stage: ensemble.1, of: wrong, threshold: 0.93}}
    - {table: "7", row: "Threshold 0.94, rejected", value: 270, measure: {type: rejection, stage: ensemble.1, of: rejected, threshold: 0.94}}
    - {table: "7", row: "Threshold 0.94, wrong", value: 1, measure: {type: rejection, stage: ensemble.1, of: wrong, threshold: 0.94}}
    - {table: "7", row: "Threshold 0.95, rejected", value: 347, measure: {type: rejection, stage: ensemble.1, of: rejected, threshold: 0.95}}
    - {table: "7", row: "Threshold 0.95, wrong", value: 1, measure: {type: rejection, stage: ensemble.1, of: wrong, threshold: 0.95}}
    - {table: "7", row: "Threshold 0.96, rejected", value: 452, measure: {type: rejection, stage: ensemble.1, of: rejected, threshold: 0.96}}
    - {table: "7", row: "Threshold 0.96, wrong", value: 1, measure: {type: rejection, stage: ensemble.1, of: wrong, threshold: 0.96}}
    - {table: "7", row: "Threshold 0.97, rejected", value: 716, measure: {type: rejection, stage: ensemble.1, of: rejected, threshold: 0.97}}
    - {table: "7", row: "Threshold 0.97, wrong", value: 0, measure: {type: rejection, stage: ensemble.1, of: wrong, threshold: 0.97}}
    - {table: "7", row: "Threshold 0.98, rejected", value: 5203, measure: {type: rejection, stage: ensemble.1, of: rejected, threshold: 0.98}}
    - {table: "7", row: "Threshold 0.98, wrong", value: 0, measure: {type: rejection, stage: ensemble.1, of: wrong, threshold: 0.98}}
    - {table: "7", row: "Threshold 0.99, rejected", value: 9996, measure: {type: rejection, stage: ensemble.1, of: rejected, threshold: 0.99}}
    - {table: "7", row: "Threshold 0.99, wrong", value: 0, measure: {type: rejection, stage: ensemble.1, of: wrong, threshold: 0.99}}
    - {table: "7", row: "Mean distance, threshold", value: 0.973471, measure: {type: rejection, stage: ensemble.1, of: threshold}}
    - {table: "7", row: "Mean distance, rejected", value: 1039, measure: {type: rejection, stage: ensemble.1, of: rejected}}
    - {table: "7", row: "Mean distance, wrong", value: 0, measure: {type: rejection, stage: ensemble.1, of: wrong}}
    - {table: "8", row: "SVM, time over the CNN's", value: 1.8, measure: {type: reading-time, stage: svm.1, against: cnn.1}}
    - {table: "8", row: "Hybrid, time over the CNN's", value: 0.16, measure: {type: reading-time, stage: hybrid.1, against: cnn.1}}
    - {table: "8", row: "SVM, megabytes", value: 13.2, measure: {type: size, stage: svm.1, of: megabytes}}
    - {table: "8", row: "CNN, megabytes", value: 1.6, measure: {type: size, stage: cnn.1, of: megabytes}}
    - {table: "8", row: "Hybrid's SVM, megabytes", value: 1.3, measure: {type: size, stage: hybrid.1, of: megabytes}}
    - {table: "8", row: "SVM, support vectors", value: 5991, measure: {type: size, stage: svm.1, of: support-vectors}}
    - {table: "8", row: "Hybrid, support vectors", value: 1034, measure: {type: size, stage: hybrid.1, of: support-vectors}}
    - {table: "section 4.2", row: "Digits, SVM, cost", value: 32, measure: {type: parameter, stage: svm.1, of: cost}}
    - {table: "section 4.2", row: "Digits, SVM, log2 of gamma", value: -5, measure: {type: parameter, stage: svm.1, of: log2-gamma}}
    - {table: "section 4.2", row: "Digits, CNN of 25-50-100, epochs", value: 500, measure: {type: parameter, stage: cnn.1, of: epochs}}
    - {table: "section 4.2", row: "Digits, hybrid, cost", value: 128, measure: {type: parameter, stage: hybrid.1, of: cost}}
    - {table: "section 4.2", row: "Digits, hybrid, log2 of gamma", value: -11, measure: {type: parameter, stage: hybrid.1, of: log2-gamma}}
    - {table: "section 4.2", row: "Digits, combination, CNN's weight", value: 1, measure: {type: parameter, stage: combination.1, of: weight}}
    - {table: "section 4.2", row: "Digits, combination, SVM's weight", value: 0.2, measure: {type: parameter, stage: combination.1, of: weight, expert: 1}}
    - {table: "section 4.2", row: "Digits, ensemble, hybrid's weight", value: 1, measure: {type: parameter, stage: ensemble.1, of: weight}}
    - {table: "section 4.2", row: "Digits, ensemble, CNN's weight", value: 0.1, measure: {type: parameter, stage: ensemble.1, of: weight, expert: 1}}
    - {table: "section 4.2", row: "Digits, ensemble, SVM's weight", value: 0.02, measure: {type: parameter, stage: ensemble.1, of: weight, expert: 2}}
    - {table: "section 4.3", row: "Misread, of the 7 digits that both people and the thesis's hybrid misread", value: 7, measure: {type: misread, stage: hybrid.1, images: [947, 1901, 2130, 2654, 3422, 5937, 9729]}}
    - {table: "section 4.3", row: "Misread, of the 1 digit that all people read and the thesis's hybrid did not", value: 1, measure: {type: misread, stage: hybrid.1, images: [938]}}
  charts:
    - {table: "figure 11", kind: margins, stages: [hybrid.1, ensemble.1]}
    - {table: "section 4.3", kind: misread, stages: hybrid.1}
