# Zhang's cascade: three layers of four levels, each level three networks with a gate each (scheme III).
# The architecture is the thesis's. The settings are ours, chosen on validation data.
extends: ../common/hybrid-views.yaml

data: {set: mnist, validation: 0.1}
normalisation: moment
copies: 11

views:
  ranked: {probe: probe}

experts:
  net:
    type: mlp
    activation: relu
    epochs: 6
    min-steps: 1000
    optimiser: {type: adam, rate: 0.003}
    weight-decay: 0.02
  probe: {type: mlp, hidden: 63, epochs: 2}

cascade:
  levels: 4
  pass-on: 0.2
  combiner: gates
  rule: scheme-3
  layers:
    random: {experts: {net: [random-1, random-2, random-3]}}
    abe: {experts: {net: [set-a, set-b, set-e]}}
    cdf: {experts: {net: [set-c, set-d, set-f]}}
  fallback: [random, abe, cdf]

max-reject: 2.5%
