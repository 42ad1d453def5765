# Section 5.3 with the thesis's settings: 3,000 samples and 6 clusters a class, and an adjacency of 1.
extends: verified.yaml

views:
  reduced: {clusters: 6, adjacency: 1}

experts:
  pairs: {samples: 3000}

published:
  departures:
    pairs: null
  figures:
    - {table: "section 5.3", row: "Set B alone", value: 98.58, measure: {type: count, of: forced-correct, stage: verified.1, scope: unverified, percent: true}}
    - {table: "section 5.3", row: "With verification", value: 99.1, measure: {type: count, of: forced-correct, stage: verified.1, scope: alone, percent: true}}
