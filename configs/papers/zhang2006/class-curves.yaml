# Figure 5.8: how the verifier of 4 against the rest learns, from about 3,000 images of each digit.
extends: common/verifier.yaml

data: {limit: 36000, validation: 0.1667}

experts:
  small: {epochs: 10, schedule: constant}
  singles: {type: verifiers, expert: small, kind: class-specific, samples: 27000}

cascade:
  layers:
    all: {experts: {singles: set-a}}

published:
  departures:
    curves: >-
      For figures 5.3 to 5.6 and 5.8 the learning rate is constant, a sixth of the training set is held out as the
      verification set, and the curves show the share wrong, not the share right.
  figures:
    - {table: "figure 5.8", row: "4 against the rest, validation", measure: {type: verifier, stage: all.1, classes: [4], part: validation}}
    - {table: "figure 5.8", row: "4 against the rest, test", measure: {type: verifier, stage: all.1, classes: [4], part: test}}
  charts:
    - {table: "figure 5.8", kind: learning, stages: all.1, classes: [4]}
