# Section 3.3: experiment four, with its difficult samples duplicated.
extends: scheme-3.yaml

cascade: {duplicate-difficult: 3}

published:
  departures:
    practice: null
    duplication: >-
      For section 3.3, each level is trained again with 3 more copies of the samples that it misread. The thesis says
      "several".
  figures:
    - {table: "section 3.3", row: "Three gates, duplication, recognised", value: 99.19, measure: {type: count, of: correct, percent: true}}
    - {table: "section 3.3", row: "Three gates, duplication, rejected", value: 77, measure: {type: count, of: rejected}}
    - {table: "section 3.3", row: "Three gates, duplication, wrong", value: 4, measure: {type: count, of: errors}}
    - {table: "section 3.3", row: "Three gates, duplication, wrong with nothing rejected", value: 41, measure: {type: count, of: forced-errors}}
    - {table: "section 3.3", row: "Three gates, duplication, training images that level 1 gets wrong", measure: {type: count, of: errors, stage: random.1, part: training}}
  charts: []
