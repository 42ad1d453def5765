# The fewest errors. Two MLPs keep the easy digits and find the hard training images; six CNNs learn those, and see only
# the digits that the MLPs pass on. The CNNs differ in normalisation, distortion and kernel size, and so in their errors.
data: {set: mnist, validation: 0.05}
copies: 14
distortion: {rotate: 10, scale: 0.12, shear: 0.15, shift: 1.2, elastic: 2, ink: 0.3}

views:
  raw-gradient:
    type: preprocessed
    of: grey-gradient
    normalisation: none
    distortion: {rotate: 12, scale: 0.12, shear: 0.2, shift: 2, elastic: 1.8, ink: 0.3}
  upright:
    type: preprocessed
    of: glyph
    distortion: {rotate: 12, scale: 0.14, shear: 0.15, shift: 1.5, elastic: 2.2, ink: 0.3}
  raw:
    type: preprocessed
    of: glyph
    normalisation: none
    distortion: {rotate: 20, scale: 0.12, shear: 0.15, shift: 2.5, elastic: 1.2, ink: 0.3}

experts:
  sifter:
    type: mlp
    hidden: 319
    epochs: 3
    optimiser: {type: adam, rate: 0.002}
    weight-decay: 0.1
    label-smoothing: 0.05
  net:
    type: mlp
    hidden: 319
    epochs: 3
    optimiser: {type: adam, rate: 0.002}
    weight-decay: 0.1
    label-smoothing: 0.05
  strided:
    type: cnn
    layers:
      - {type: conv, maps: 32, size: 5, stride: 2}
      - {type: conv, maps: 32}
      - {type: conv, maps: 64, stride: 2}
      - {type: conv, maps: 64}
      - {type: conv, maps: 128, stride: 2}
      - {type: conv, maps: 128}
      - {type: dropout, rate: 0.1}
      - {type: dense, units: 128}
    epochs: 15
    label-smoothing: 0.05
    averaging: 0.1
  pooled:
    type: cnn
    layers:
      - {type: conv, maps: 32, size: 5, stride: 2}
      - {type: conv, maps: 48}
      - {type: pool}
      - {type: conv, maps: 64}
      - {type: conv, maps: 96}
      - {type: pool}
      - {type: conv, maps: 96}
      - {type: dense, units: 128}
      - {type: dropout, rate: 0.2}
    epochs: 15
    label-smoothing: 0.05
    averaging: 0.1
  broad:
    type: cnn
    layers:
      - {type: conv, maps: 32, size: 7, stride: 2}
      - {type: conv, maps: 32, size: 5, padded: false}
      - {type: conv, maps: 64, size: 5, padded: false}
      - {type: conv, maps: 96, size: 5, padded: false}
      - {type: dropout, rate: 0.1}
      - {type: dense, units: 128}
    epochs: 15
    label-smoothing: 0.05
    averaging: 0.1

cascade:
  accumulate: true
  combiner: product
  rule: margin
  pass-on: 0.08
  layers:
    easy:
      levels: 2
      experts: {sifter: grey-gradient, net: raw-gradient}
      later-levels: [{strided: [upright, raw], pooled: [upright, raw], broad: [upright, raw]}]
      accept-at-most: 88%
    # The same eight experts, with no limit on the share that they accept.
    hard: {reuse: easy}

max-reject: 0.85%
