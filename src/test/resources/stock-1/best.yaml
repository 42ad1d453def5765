seed: 1
data:
  set: [mnist]
  repeat: {}
  classes: []
  merge: []
  validation: 0.08
  calibration: 0.15
  restyled: 0
  outliers: 0
normalisation: moment
copies: 19
distortion: {rotate: 8, scale: 0.1, shear: 0.1, shift: 1, elastic: 1.5, ink: 0.2}
views: {}
experts:
  sifter:
    type: mlp
    activation: relu
    hidden: 159
    hidden-search: []
    shrink: false
    epochs: 2
    min-steps: 0
    batch: 128
    optimiser: {type: adam, rate: 0.002}
    schedule: cosine
    weight-decay: 0.05
    label-smoothing: 0
  net:
    type: mlp
    activation: relu
    hidden: 479
    hidden-search: []
    shrink: false
    epochs: 4
    min-steps: 0
    batch: 128
    optimiser: {type: adam, rate: 0.002}
    schedule: cosine
    weight-decay: 0.05
    label-smoothing: 0.05
  strided:
    type: cnn
    layers:
      - {type: conv, maps: 32, size: 5, stride: 2, padded: true}
      - {type: conv, maps: 32, size: 3, stride: 1, padded: true}
      - {type: conv, maps: 64, size: 3, stride: 2, padded: true}
      - {type: conv, maps: 64, size: 3, stride: 1, padded: true}
      - {type: conv, maps: 128, size: 3, stride: 2, padded: true}
      - {type: conv, maps: 128, size: 3, stride: 1, padded: true}
      - {type: dropout, rate: 0.1}
      - {type: dense, units: 128}
    epochs: 20
    batch: 64
    optimiser: {type: adam, rate: 0.003}
    weight-decay: 0.05
    label-smoothing: 0.05
    averaging: 0.1
    distortion: {rotate: 12, scale: 0.14, shear: 0.15, shift: 1.5, elastic: 2.2, ink: 0.3}
  pooled:
    type: cnn
    layers:
      - {type: conv, maps: 32, size: 5, stride: 2, padded: true}
      - {type: conv, maps: 48, size: 3, stride: 1, padded: true}
      - pool
      - {type: conv, maps: 64, size: 3, stride: 1, padded: true}
      - {type: conv, maps: 96, size: 3, stride: 1, padded: true}
      - pool
      - {type: conv, maps: 96, size: 3, stride: 1, padded: true}
      - {type: dense, units: 128}
      - {type: dropout, rate: 0.2}
    epochs: 20
    batch: 64
    optimiser: {type: adam, rate: 0.003}
    weight-decay: 0.05
    label-smoothing: 0.05
    averaging: 0.1
    distortion: {rotate: 10, scale: 0.12, shear: 0.15, shift: 1.5, elastic: 1.8, ink: 0.3}
cascade:
  layers:
    easy:
      experts: {sifter: [grey-gradient]}
      reuse: []
      mean-distance: false
      accept-at-most: 0.88
    hard:
      experts: {strided: [glyph, glyph], pooled: [glyph, glyph], net: [grey-gradient]}
      reuse: []
      combiner: {type: product, weights: [], search: false}
      mean-distance: false
      accept-at-most: 1
  levels: 1
  pass-on: 0.2
  pass-on-rejected: false
  until-no-gain: false
  balance: false
  duplicate-difficult: 0
  combiner: sum
  rule: {type: margin, threshold: 0.8}
  fallback: []
  fallback-combiner: sum
max-reject: 0.0085
max-error-confidence: 0.95
tf32: true
published: {departures: {}, runs: 1, figures: [], charts: []}
