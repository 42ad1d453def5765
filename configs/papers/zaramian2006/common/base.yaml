# Two networks a level, which must agree and be almost certain; a third network settles what is left.
data: {set: mnist, validation: 0.1667}
normalisation: none

experts:
  net:
    type: mlp
    activation: relu
    hidden: 70
    shrink: true
    epochs: 30
    min-steps: 3000
    optimiser: {type: adam, rate: 0.002}

cascade:
  levels: 4
  pass-on-rejected: true
  rule: {type: unanimous, threshold: 0.9995}
  layers:
    pair: {experts: {net: [peeled-pixels, chain-code]}}
    third: {experts: {net: horizontal-distance}, levels: 1, accept-at-most: 0}
  fallback: [pair, third]
  fallback-combiner: vote

published:
  departures:
    units: >-
      The thesis names no activation and speaks of posterior probabilities, so networks are ReLU with softmax.
    training: >-
      Networks train by Adam on batches of 128, not by plain backpropagation, and their inputs are square-rooted and
      standardised.
    schedule: >-
      Networks train for 30 epochs. The thesis trains for 1,000, and then on until the validation error stops falling.
    threshold: >-
      The threshold is the thesis's 0.9995, which it chose on validation data for its own networks.
    speed: >-
      Times are those of one core of this machine, for images read in batches. The thesis's are of an Athlon 1600+.
    validation: >-
      The 10,000 validation images are drawn at random.
    preprocessing: >-
      The thinning is one pass of Guo and Hall's algorithm, and chain codes are padded with zeros.
    post-processor: >-
      Where two of the post-processor's three networks agree, they win. The thesis decides by past performance, and
      does not say how.
