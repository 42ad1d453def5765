# The most accuracy for seconds of CPU: one network on grey-level gradients.
data: {set: mnist, validation: 0.08}
copies: 14

experts:
  net:
    type: mlp
    hidden: 319
    epochs: 4
    optimiser: {type: adam, rate: 0.002}
    weight-decay: 0.05
    label-smoothing: 0.05

cascade:
  rule: margin
  layers:
    gradient: {experts: {net: grey-gradient}}

max-reject: 2%
