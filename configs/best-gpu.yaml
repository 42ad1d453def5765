# `best` at the size that a card affords: twelve CNNs, each on most of the images, for 80 epochs.
# It has not been trained, so its accuracy is not known.
extends: best.yaml

copies: 29
experts:
  sifter: {hidden: 479, epochs: 4}
  net: {hidden: 479, epochs: 4}
  strided: {epochs: 80}
  pooled: {epochs: 80}
  broad: {epochs: 80}
cascade:
  pass-on: 0.3
  layers:
    easy:
      later-levels:
        - {strided: [upright, upright, raw, raw], pooled: [upright, upright, raw, raw], broad: [upright, upright, raw, raw]}
