# The built-in model for digits: for other people's scans and photos. docs/results/model-card.md describes it.
data:
  set: [mnist, usps, scans, optdigits, semeion, drawn, printed]
  repeat: {scans: 4}
  validation: 0.06
  restyled: 0.3
  outliers: 0.3
copies: 7
distortion: {rotate: 12, scale: 0.14, shear: 0.15, shift: 1.5, elastic: 2, ink: 0.35}

experts:
  net:
    type: mlp
    hidden: 319
    epochs: 4
    optimiser: {type: adam, rate: 0.002}
    weight-decay: 0.05
    label-smoothing: 0.03
  cnn:
    type: cnn
    layers:
      - {type: conv, maps: 32, size: 5, stride: 2}
      - {type: conv, maps: 32}
      - {type: conv, maps: 64, stride: 2}
      - {type: conv, maps: 64}
      - {type: pool}
      - {type: conv, maps: 96}
      - {type: dense, units: 128}
      - {type: dropout, rate: 0.1}
    epochs: 9
    label-smoothing: 0.03
    averaging: 0.1

cascade:
  rule: margin
  layers:
    ensemble:
      experts: {cnn: glyph, net: grey-gradient}
      combiner: product

# Writers held out of the scans had nearly twice the validation reject rate, and 95% of theirs should be read.
max-reject: 2.25%
