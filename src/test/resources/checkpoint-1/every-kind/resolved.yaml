seed: 1
data:
  set: [drawn]
  repeat: {}
  limit: 300
  classes: []
  merge: []
  validation: 0.25
  calibration: 0.15
  restyled: 0
  outliers: 0
normalisation: moment
copies: 0
distortion: {rotate: 8, scale: 0.1, shear: 0.1, shift: 1, elastic: 1.5, ink: 0.2}
views:
  hidden: {type: inner, layer: first}
experts:
  net:
    type: mlp
    activation: relu
    hidden-search: [4, 7]
    shrink: false
    epochs: 8
    min-steps: 0
    batch: 32
    optimiser: {type: adam, rate: 0.02}
    schedule: cosine
    weight-decay: 0
    label-smoothing: 0
  pair:
    type: mlp
    activation: relu
    hidden: 3
    hidden-search: []
    shrink: false
    epochs: 4
    min-steps: 0
    batch: 16
    optimiser: {type: adam, rate: 0.003}
    schedule: cosine
    weight-decay: 0
    label-smoothing: 0
  checks:
    type: verifiers
    expert: pair
    kind: cluster
    clusters: [["4", "9"], ["3", "5", "8"]]
    samples: 20
  conv:
    type: cnn
    layers:
      - {type: conv, maps: 4, size: 5, stride: 4, padded: true}
      - pool
      - {type: dense, units: 12}
    epochs: 3
    batch: 16
    optimiser: {type: adam, rate: 0.01}
    weight-decay: 0.05
    label-smoothing: 0
    averaging: 0
  slow:
    type: cnn
    layers:
      - {type: conv, maps: 3, size: 3, stride: 4, padded: true}
      - pool
      - {type: dropout, rate: 0.1}
      - {type: dense, units: 8}
    epochs: 40
    batch: 16
    optimiser: {type: adam, rate: 0.01}
    weight-decay: 0.05
    label-smoothing: 0.1
    averaging: 0.9
  machine: {type: svm, cost: [8], gamma: [1], folds: 5, search-samples: 3000, samples: 6}
  chains: {type: hmm, states: 3, epochs: 3, samples: 2000}
  map: {type: som, side: 3, rounds: 1, epochs: 2, rate: 0.3, purity: 1, samples: 2000}
cascade:
  layers:
    first:
      experts:
        conv: [glyph]
        net: [kirsch]
        checks: [kirsch]
        machine: [kirsch]
        chains: [glyph]
        map: [kirsch]
      reuse: []
      combiner: {type: mlp, expert: net}
      mean-distance: false
      accept-at-most: 0.4
    inner:
      experts: {net: [hidden], machine: [hidden]}
      reuse: []
      mean-distance: false
      accept-at-most: 0.6
    last:
      experts: {slow: [glyph]}
      reuse: [inner]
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
max-reject: 0.08
max-error-confidence: 0.95
tf32: true
published: {departures: {}, runs: 1, figures: [], charts: []}
