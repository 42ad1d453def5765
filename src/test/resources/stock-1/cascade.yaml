seed: 1
data:
  set: [mnist]
  repeat: {}
  classes: []
  merge: []
  validation: 0.1
  calibration: 0.15
  restyled: 0
  outliers: 0
normalisation: moment
copies: 11
distortion: {rotate: 8, scale: 0.1, shear: 0.1, shift: 1, elastic: 1.5, ink: 0.2}
views:
  set-a: {type: join, of: [kirsch-wavelet, geometry]}
  set-b: {type: join, of: [mat-gradient, geometry]}
  set-c: {type: join, of: [complex-wavelet, geometry]}
  set-d: {type: join, of: [binary-gradient, geometry]}
  set-e: {type: join, of: [roberts-gradient, geometry]}
  set-f: {type: join, of: [thinning-distance, geometry]}
  row-distance: {type: slice, of: [thinning-distance], from: 0, size: 64}
  set-g: {type: join, of: [kirsch-wavelet, row-distance, geometry]}
  ranked:
    type: ranked
    of:
      - kirsch-wavelet
      - mat-gradient
      - complex-wavelet
      - binary-gradient
      - roberts-gradient
      - thinning-distance
      - geometry
    size: 450
    probe: probe
  random-1: {type: random, of: [ranked], size: 200}
  random-2: {type: random, of: [ranked], size: 218}
  random-3: {type: random, of: [ranked], size: 240}
experts:
  net:
    type: mlp
    activation: relu
    hidden-search: []
    shrink: false
    epochs: 6
    min-steps: 1000
    batch: 128
    optimiser: {type: adam, rate: 0.003}
    schedule: cosine
    weight-decay: 0.02
    label-smoothing: 0
  probe:
    type: mlp
    activation: relu
    hidden: 63
    hidden-search: []
    shrink: false
    epochs: 2
    min-steps: 0
    batch: 128
    optimiser: {type: adam, rate: 0.003}
    schedule: cosine
    weight-decay: 0
    label-smoothing: 0
cascade:
  layers:
    random:
      experts: {net: [random-1, random-2, random-3]}
      reuse: []
      mean-distance: false
      accept-at-most: 1
    abe:
      experts: {net: [set-a, set-b, set-e]}
      reuse: []
      mean-distance: false
      accept-at-most: 1
    cdf:
      experts: {net: [set-c, set-d, set-f]}
      reuse: []
      mean-distance: false
      accept-at-most: 1
  levels: 4
  pass-on: 0.2
  pass-on-rejected: false
  until-no-gain: false
  balance: false
  duplicate-difficult: 0
  combiner:
    type: gates
    joint: false
    evolution:
      population: 48
      survivors: 24
      mutation: 0.01
      max-weight: 5
      grow: true
      generations: 200
      patience: 20
      tolerance: 0.001
      samples: 4096
  rule: {type: scheme-3, each: 0.6, gates: 0.65, third-gate: 0.45, pair: 1.99, dissent: 0.6}
  fallback: [random, abe, cdf]
  fallback-combiner: sum
max-reject: 0.025
max-error-confidence: 0.95
tf32: true
published: {departures: {}, runs: 1, figures: [], charts: []}
