# The whole cascade in seconds, on digits that inksieve draws itself. It needs no download.
extends: cascade@1.yaml

data: {set: drawn}
copies: 1
experts:
  net: {epochs: 4, min-steps: 150}
cascade:
  combiner: {type: gates, evolution: {generations: 60, samples: 1024}}
