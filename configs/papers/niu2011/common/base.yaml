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
      The CNN has batch normalisation and ReLU, and trains by Adam with weight decay and weight averaging. Its
      distortions add shear, shifts and stroke width to the thesis's elastic, scaling and rotation.
    held-out: >-
      A tenth of the training images is held out as validation data. The thesis holds out none.
    search: >-
      Cost and gamma are cross-validated on 3,000 samples over a grid of nine, on square-rooted and standardised
      features. The thesis uses all its samples and scales otherwise, so its values do not carry over.
    weights: >-
      The products' weights are chosen on validation data, one at a time. The thesis tries all, and does not say on what
      data.
    ensemble: >-
      The ensemble has a weight each for the hybrid, the CNN and the SVM, from 0.1 to 1. The thesis weights the hybrid
      against the finished combination; its weights are shown multiplied out.
    curves: >-
      The error-reject curves stop at 15% rejected, and scale the ensemble's scores to add up to 1. The tables do not
      scale them, and nor does the thesis.
    time: >-
      The hybrid's time includes its CNN's, which the thesis's cannot, being a fraction of it.
    memory: >-
      Our megabytes are the weights alone, at four bytes each. The thesis gives "memory usage" without saying of what,
      so a smaller figure of ours is no saving.
