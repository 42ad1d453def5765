extends: base.yaml

data: {set: letters}
normalisation: moment

experts:
  net:
    epochs: 15
    # A letter fills its glyph, so the first layer must reach the edge.
    layers:
      - {type: conv, maps: 25, size: 5, stride: 2}
      - {type: conv, maps: 50, size: 5, stride: 2, padded: false}
      - {type: dense, units: 100}

published:
  other-data: The thesis reads parts of NIST SD19 by separate writers; ours are EMNIST letters, whose two parts share writers.
  departures:
    letters: >-
      Letters are 32x32 and deslanted, not 48x48, and the CNN's first convolution is padded.
    epochs: >-
      On letters the CNNs train for 15 epochs, not 370 to 1,000.
    samples: >-
      There are 48,405 letters to train on and 10,000 to test, which the two cases share out. The thesis has 84,834 and
      23,670, and for one case alone equally many of each letter.
