# The whole cascade in seconds, on digits that inksieve draws itself. It needs no download.
extends: cascade.yaml

data: {set: drawn, validation: 0.1}
copies: 1
experts:
  net: {epochs: 4, min-steps: 150}
  wide: {hidden: 63}
cascade:
  pass-on: 0.2
