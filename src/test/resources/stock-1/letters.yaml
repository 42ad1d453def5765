seed: 1
data:
  set: [letters]
  repeat: {}
  classes: []
  merge:
    - [A, a]
    - [B, b]
    - [C, c]
    - [D, d]
    - [E, e]
    - [F, f]
    - [G, g]
    - [H, h]
    - [I, i]
    - [J, j]
    - [K, k]
    - [L, l]
    - [M, m]
    - [N, n]
    - [O, o]
    - [P, p]
    - [Q, q]
    - [R, r]
    - [S, s]
    - [T, t]
    - [U, u]
    - [V, v]
    - [W, w]
    - [X, x]
    - [Y, y]
    - [Z, z]
  validation: 0.1
  calibration: 0.15
  restyled: 0
  outliers: 0
normalisation: moment
copies: 14
distortion: {rotate: 8, scale: 0.1, shear: 0.1, shift: 1, elastic: 1.5, ink: 0.2}
views: {}
experts:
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
  cnn:
    type: cnn
    layers:
      - {type: conv, maps: 32, size: 5, stride: 2, padded: true}
      - {type: conv, maps: 32, size: 3, stride: 1, padded: true}
      - {type: conv, maps: 64, size: 3, stride: 2, padded: true}
      - {type: conv, maps: 64, size: 3, stride: 1, padded: true}
      - {type: conv, maps: 128, size: 3, stride: 2, padded: true}
      - {type: dropout, rate: 0.1}
      - {type: dense, units: 128}
    epochs: 12
    batch: 64
    optimiser: {type: adam, rate: 0.003}
    weight-decay: 0.05
    label-smoothing: 0.05
    averaging: 0.1
    distortion: {rotate: 10, scale: 0.12, shear: 0.15, shift: 1.5, elastic: 1.8, ink: 0.3}
cascade:
  layers:
    all:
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
max-reject: 0.1
max-error-confidence: 0.95
tf32: true
published: {departures: {}, runs: 1, figures: [], charts: []}
