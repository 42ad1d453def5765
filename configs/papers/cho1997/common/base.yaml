# The three classifiers: three networks in consensus, HMMs with a network behind them, and a growing map.
data: {validation: 0.1}
normalisation: moment

views:
  forward: {type: inner, layer: hmm}
  both: {type: join, of: [kirsch, contour]}

experts:
  net: {type: mlp, hidden: 80, epochs: 40, batch: 32, weight-decay: 0.1, label-smoothing: 0.05}
  small: {type: mlp, hidden: 20, epochs: 40, batch: 32, weight-decay: 0.1, label-smoothing: 0.05}
  chains: {type: hmm, states: 10}
  map: {type: som, side: 4}

cascade:
  rule: {type: margin, threshold: 0.05}
  layers:
    image: {experts: {net: small-image}}
    kirsch: {experts: {net: kirsch}}
    contour: {experts: {net: contour}}
    voting: {reuse: [image, kirsch, contour], combiner: vote}
    average: {reuse: voting, combiner: sum}
    fuzzy: {reuse: voting, combiner: fuzzy}
    directions: {experts: {net: outline-directions}}
    hmm: {experts: {chains: glyph}}
    hybrid: {experts: {small: forward}}
    som: {experts: {map: both}}

published:
  runs: 3
  other-data: >-
    The paper reads CENPARMI's digits, 4,000 to train and 2,000 to test. Ours are as many of MNIST's, or all of USPS's.
  departures:
    normalisation: >-
      Except in the rows marked "sigmoid", images are normalised by their moments and deslanted, and outlines are traced at 32x32.
    training: >-
      Except in those rows, networks are ReLU with softmax, and train by Adam for 40 epochs with weight decay and label
      smoothing, on square-rooted and standardised features. The three have 80 hidden units; the paper gives no size.
    rejection: >-
      A digit is rejected where the top two confidences differ by less than 0.05. The paper gives no rule.
    validation: >-
      A tenth of the training images is held out, for the densities of the fuzzy integral. The paper trains on all.
    hybrid: >-
      The hybrid's inputs are logarithms of the forward variables, relative to the best model.
    som: >-
      The map reads the Kirsch and contour features together, and stops growing after 8 rounds. The paper does not say
      what it reads. Neighbours learn with the winner only while the map is being put in order.
    image: >-
      MLP 1 reads all 16x16 grey pixels. The paper's "normalized image" is binary, and may be the 4x4 one of its features.
    combiners: >-
      The surest voter breaks a tied vote, and the fuzzy integral's densities follow the networks' accuracies. The paper
      gives neither.
    confusions: >-
      Of table IV's confusion matrix, only the rate for each digit is compared.
