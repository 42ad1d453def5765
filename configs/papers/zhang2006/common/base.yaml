# What all of the thesis's experiments share: its normalisation, its kind of network, no distortions.
extends: ../../../common/hybrid-views.yaml

data: {set: mnist, validation: 0}
normalisation: box

experts:
  net: {type: mlp, activation: sigmoid, epochs: 30, min-steps: 2000, optimiser: {type: adam, rate: 0.003}}

published:
  departures:
    training: >-
      Networks train by Adam on batches of 128 for a fixed number of epochs, from Glorot's first weights. The thesis
      uses plain backpropagation and gives no schedule.
    scaling: >-
      Features are square-rooted and standardised, not scaled to a range.
    definitions: >-
      The 20 geometrical features and the dual-tree filters are ours, since the thesis does not define them.
    divergence: >-
      Divergence counts all pairs of classes alike. The thesis weights them by confusions on the test set.
    practice: >-
      Section 3.3's duplication of difficult samples and its outliers are used only in the rows of "section 3.3". The
      thesis does not say which of its experiments use them.
