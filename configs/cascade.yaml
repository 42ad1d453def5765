# Zhang's cascade: three layers of four levels, each level three networks behind an evolved gate.
# The first levels are the thesis's. The rest is ours, chosen on validation data: docs/internals/method.md.
extends: common/hybrid-views.yaml

data: {set: mnist, validation: 0.08}
normalisation: moment
copies: 11
distortion: {rotate: 10, scale: 0.12, shear: 0.15, shift: 1.2, elastic: 2, ink: 0.3}

views:
  ranked: {probe: probe}
  raw:
    type: preprocessed
    of: grey-gradient
    normalisation: none
    distortion: {rotate: 12, scale: 0.12, shear: 0.2, shift: 2, elastic: 1.8, ink: 0.3}
  grey-c: {type: join, of: [grey-gradient, set-c]}
  grey-e: {type: join, of: [grey-gradient, set-e]}
  raw-b: {type: join, of: [raw, set-b]}
  raw-c: {type: join, of: [raw, set-c]}

experts:
  # One epoch is enough to keep the easy digits and to find the hard samples.
  net:
    type: mlp
    activation: relu
    epochs: 1
    min-steps: 1000
    optimiser: {type: adam, rate: 0.003}
    weight-decay: 0.05
  # Most of the time goes here, on the samples that are worth it.
  wide:
    type: mlp
    hidden: 287
    epochs: 7
    optimiser: {type: adam, rate: 0.002}
    weight-decay: 0.2
    label-smoothing: 0.05
  probe: {type: mlp, hidden: 63, epochs: 2}

cascade:
  levels: 4
  pass-on: 0.16
  accumulate: true
  combiner:
    type: product-gate
    evolution:
      {population: 32, survivors: 12, mutation: 0.2, max-weight: 1.5, generations: 50, patience: 15, samples: 8192}
  rule: margin
  layers:
    random:
      experts: {net: [random-1, random-2, random-3]}
      later-levels:
        - {wide: [grey-gradient, raw, grey-c]}
        - {net: [set-a, set-b, set-e]}
        - {net: [set-c, set-d, set-f]}
    abe:
      experts: {net: [set-a, set-b, set-e]}
      later-levels:
        - {wide: [grey-gradient, raw, raw-c]}
        - {net: [set-c, set-d, set-f]}
        - {net: [random-1, random-2, random-3]}
    cdf:
      experts: {net: [set-c, set-d, set-f]}
      later-levels:
        - {wide: [grey-e, raw, raw-b]}
        - {net: [random-1, random-2, random-3]}
        - {net: [set-a, set-b, set-e]}

max-reject: 2.5%
