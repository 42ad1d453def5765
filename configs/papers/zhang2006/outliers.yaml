# Section 3.3: experiment four, with its difficult samples duplicated and with outliers.
extends: duplication.yaml

data: {outliers: 0.05}

published:
  departures:
    outliers: >-
      For section 3.3, 3,000 outliers are added as a class of their own, which is rejected. Besides the thesis's parts
      of digits and touching pairs, they hold letters, symbols and blots. The thesis gives no number or targets.
  figures:
    - {table: "section 3.3", row: "Three gates, duplication and outliers, recognised", value: 99.19, measure: {type: count, of: correct, percent: true}}
    - {table: "section 3.3", row: "Three gates, duplication and outliers, rejected", value: 77, measure: {type: count, of: rejected}}
    - {table: "section 3.3", row: "Three gates, duplication and outliers, wrong", value: 4, measure: {type: count, of: errors}}
    - {table: "section 3.3", row: "Three gates, duplication and outliers, wrong with nothing rejected", value: 41, measure: {type: count, of: forced-errors}}
    - {table: "section 3.3", row: "Three gates, duplication and outliers, training images that level 1 gets wrong", measure: {type: count, of: errors, stage: random.1, part: training}}
  charts: []
