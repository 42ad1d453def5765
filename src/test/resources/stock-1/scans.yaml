seed: 1
data:
  set: [mnist, scans, drawn]
  repeat: {scans: 5}
  classes: []
  merge: []
  validation: 0.08
  calibration: 0.15
  restyled: 0.3
  outliers: 0.25
normalisation: moment
copies: 7
distortion: {rotate: 12, scale: 0.14, shear: 0.15, shift: 1.5, elastic: 2, ink: 0.35}
views: {}
experts:
  net:
    type: mlp
    activation: relu
    hidden: 319
    hidden-search: []
    shrink: false
    epochs: 4
    min-steps: 0
    batch: 128
    optimiser: {type: adam, rate: 0.002}
    schedule: cosine
    weight-decay: 0.05
    label-smoothing: 0.03
  cnn:
    type: cnn
    layers:
      - {type: conv, maps: 32, size: 5, stride: 2, padded: true}
      - {type: conv, maps: 32, size: 3, stride: 1, padded: true}
      - {type: conv, maps: 64, size: 3, stride: 2, padded: true}
      - {type: conv, maps: 64, size: 3, stride: 1, padded: true}
      - pool
      - {type: conv, maps: 96, size: 3, stride: 1, padded: true}
      - {type: dense, units: 128}
      - {type: dropout, rate: 0.1}
    epochs: 7
    batch: 64
    optimiser: {type: adam, rate: 0.003}
    weight-decay: 0.05
    label-smoothing: 0.03
    averaging: 0.1
cascade:
  layers:
    ensemble:
      experts: {cnn: [glyph, glyph], net: [grey-gradient]}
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
max-reject: 0.0225
max-error-confidence: 0.95
tf32: true
published: {departures: {}, runs: 1, figures: [], charts: []}
