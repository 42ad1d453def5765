# Section 3.3: the networks of section 4.3, with their difficult samples duplicated and with outliers.
extends: random-sets.yaml

data: {outliers: 0.05}
cascade: {duplicate-difficult: 3}

published:
  departures:
    practice: null
    duplication: >-
      For section 3.3, each level is trained again with 3 more copies of the samples that it misread. The thesis says
      "several".
    outliers: >-
      For section 3.3, 3,000 outliers are added as a class of their own, which is rejected. Besides the thesis's parts
      of digits and touching pairs, they hold letters, symbols and blots. The thesis gives no number or targets.
  figures:
    - {table: "section 3.3", row: "Random set I, duplication and outliers", value: 99.11, measure: {type: count, of: forced-correct, stage: random-1.1, scope: alone, percent: true}}
    - {table: "section 3.3", row: "Random set II, duplication and outliers", value: 98.9, measure: {type: count, of: forced-correct, stage: random-2.1, scope: alone, percent: true}}
    - {table: "section 3.3", row: "Random set III, duplication and outliers", value: 99.12, measure: {type: count, of: forced-correct, stage: random-3.1, scope: alone, percent: true}}
    - {table: "section 3.3", row: "Majority vote, duplication and outliers", value: 99.16, measure: {type: count, of: forced-correct, percent: true}}
