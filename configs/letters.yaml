# Our best for letters: 26 classes, each named by its capital and standing for both cases.
# Two CNNs and a network on gradients, as a product. Take out `merge` for 52 classes.
data:
  set: letters
  validation: 0.1
  merge: [
    [A, a], [B, b], [C, c], [D, d], [E, e], [F, f], [G, g], [H, h], [I, i], [J, j], [K, k], [L, l], [M, m], [N, n],
    [O, o], [P, p], [Q, q], [R, r], [S, s], [T, t], [U, u], [V, v], [W, w], [X, x], [Y, y], [Z, z]]
copies: 14

experts:
  net:
    type: mlp
    hidden: 479
    epochs: 4
    optimiser: {type: adam, rate: 0.002}
    weight-decay: 0.05
    label-smoothing: 0.05
  cnn:
    type: cnn
    layers:
      - {type: conv, maps: 32, size: 5, stride: 2}
      - {type: conv, maps: 32}
      - {type: conv, maps: 64, stride: 2}
      - {type: conv, maps: 64}
      - {type: conv, maps: 128, stride: 2}
      - {type: dropout, rate: 0.1}
      - {type: dense, units: 128}
    epochs: 12
    label-smoothing: 0.05
    averaging: 0.1
    distortion: {rotate: 10, scale: 0.12, shear: 0.15, shift: 1.5, elastic: 1.8, ink: 0.3}

cascade:
  rule: margin
  layers:
    all:
      experts: {cnn: [glyph, glyph], net: grey-gradient}
      combiner: product

max-reject: 10%
