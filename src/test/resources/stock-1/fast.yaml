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
copies: 14
distortion: {rotate: 8, scale: 0.1, shear: 0.1, shift: 1, elastic: 1.5, ink: 0.2}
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
    label-smoothing: 0.05
cascade:
  layers:
    gradient:
      experts: {net: [grey-gradient]}
      reuse: []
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
max-reject: 0.02
max-error-confidence: 0.95
tf32: true
published: {departures: {}, runs: 1, figures: [], charts: []}
