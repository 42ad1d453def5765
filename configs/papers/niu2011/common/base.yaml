# A CNN, an SVM on hand-made features, an SVM on the CNN's hidden layer, and weighted products of them.
data: {validation: 0.1}

views:
  hand-made: {type: join, of: [zone-gradient, border-distance, chain-histogram]}
  hidden: {type: inner, layer: cnn}

experts:
  net:
    type: cnn
    layers:
      - {type: conv, maps: 25, size: 5, stride: 2, padded: false}
      - {type: conv, maps: 50, size: 5, stride: 2, padded: false}
      - {type: dense, units: 100}
    averaging: 0.1
    distortion: {rotate: 12, scale: 0.12, shear: 0.1, shift: 1.5, elastic: 1.8, ink: 0.2}
  machine: {type: svm, cost: [2, 8, 32], gamma: [0.1, 0.3, 1]}

cascade:
  rule: margin
  layers:
    cnn: {experts: {net: glyph}}
    svm: {experts: {machine: hand-made}}
    hybrid: {experts: {machine: hidden}, mean-distance: true}
    combination: {reuse: [cnn, svm], combiner: {type: product, search: true}}
    ensemble: {reuse: [hybrid, cnn, svm], combiner: {type: product, search: true}, mean-distance: true}

published:
  departures:
    cnn: >-
      The CNN has batch normalisation and ReLU, and trains by Adam with our own distortions.
    search: >-
      Cost and gamma are cross-validated on 3,000 samples over a grid of nine, on square-rooted and standardised
      features.
    weights: >-
      The products' weights are chosen on a tenth of the training images, held out, and scaled to add up to 1. The
      thesis does not say on what data it chose them.
