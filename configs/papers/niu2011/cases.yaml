# Tables 14 and 16: 52 classes.
extends: common/letters.yaml

published:
  figures:
    - {table: "14", row: "52 classes, SVM", value: 69.7169, measure: {type: count, of: forced-correct, stage: svm.1, scope: alone, percent: true}}
    - {table: "14", row: "52 classes, CNN", value: 69.77, measure: {type: count, of: forced-correct, stage: cnn.1, scope: alone, percent: true}}
    - {table: "14", row: "52 classes, hybrid", value: 70.2408, measure: {type: count, of: forced-correct, stage: hybrid.1, scope: alone, percent: true}}
    - {table: "16", row: "52 classes, combination", value: 70.5619, measure: {type: count, of: forced-correct, stage: combination.1, scope: alone, percent: true}}
    - {table: "16", row: "52 classes, ensemble", value: 70.9844, measure: {type: count, of: forced-correct, stage: ensemble.1, scope: alone, percent: true}}
