# The fewest errors. A cheap network keeps the easy digits; four CNNs and a second network see only the rest.
data: {set: mnist, validation: 0.08}
copies: 19

experts:
  sifter:
    type: mlp
    hidden: 159
    epochs: 2
    optimiser: {type: adam, rate: 0.002}
    weight-decay: 0.05
  net:
    type: mlp
    hidden: 479
    epochs: 4
    optimiser: {type: adam, rate: 0.002}
    weight-decay: 0.05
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
    epochs: 20
    label-smoothing: 0.05
    averaging: 0.1
    distortion: {rotate: 12, scale: 0.14, shear: 0.15, shift: 1.5, elastic: 2.2, ink: 0.3}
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
    epochs: 20
    label-smoothing: 0.05
    averaging: 0.1
    distortion: {rotate: 10, scale: 0.12, shear: 0.15, shift: 1.5, elastic: 1.8, ink: 0.3}

cascade:
  rule: margin
  layers:
    easy:
      experts: {sifter: grey-gradient}
      accept-at-most: 88%
    hard:
      experts: {strided: [glyph, glyph], pooled: [glyph, glyph], net: grey-gradient}
      combiner: product

max-reject: 0.85%
