# Section 5.3: 45 pairwise verifiers decide between the top two of a recogniser on set B.
# These are our settings; verified-thesis.yaml has the thesis's.
extends: common/verifier.yaml

views:
  reduced: {type: projection, of: set-a, size: 20, clusters: 32, adjacency: 3}

experts:
  pairs: {type: verifiers, expert: small, samples: 5400, recogniser: {expert: net, view: set-b}}

cascade:
  layers:
    verified: {experts: {pairs: reduced}}

published:
  departures:
    pairs: >-
      In rows marked "our settings", pair verifiers learn 5,400 digits a class, not 3,000, and their analysis has 32
      clusters a class, not 6, with an adjacency of 3, not 1. On held-out training data each of these did better.
  figures:
    - {table: "section 5.3", row: "With verification, our settings", value: 99.1, measure: {type: count, of: forced-correct, stage: verified.1, scope: alone, percent: true}}
