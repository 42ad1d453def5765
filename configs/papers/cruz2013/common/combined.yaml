# The same nine networks under each combiner.
extends: base.yaml

experts:
  judge: {type: mlp, hidden: 50, epochs: 40, batch: 512, optimiser: rprop, weight-decay: 0.001}

cascade:
  layers:
    sum: {reuse: [structural, edge-maps, projections, zoning, concavities, mat, binary, median-gradient, camastra]}
    product: {reuse: sum, combiner: product}
    maximum: {reuse: sum, combiner: maximum}
    median: {reuse: sum, combiner: median}
    vote: {reuse: sum, combiner: vote}
    mlp-all: {reuse: sum, combiner: {type: mlp, expert: judge}}
    mlp-selection:
      reuse: [structural, edge-maps, projections, zoning, concavities, binary]
      combiner: {type: mlp, expert: judge}

published:
  departures:
    sizes: >-
      All nine networks have one hidden size, and the combiner the paper's. The paper gives each view a size of its own.
