# What the experiments of chapter 5 share.
extends: base.yaml

experts:
  small:
    type: mlp
    activation: sigmoid
    hidden: 20
    epochs: 60
    weight-decay: 0.02
    optimiser: {type: adam, rate: 0.03}

published:
  departures:
    testing: >-
      Verifiers are tested on the official test set, about 1,000 digits a class. The thesis draws 1,000 a class and
      does not say from where.
    analysis: >-
      Multi-modal analysis makes the nearest two clusters of two classes adjacent even beyond the threshold, and adds
      a small ridge to the within-class scatter.
    decay: >-
      Verifiers have weight decay, and their samples are drawn at random. The thesis has no decay, and takes the first.
