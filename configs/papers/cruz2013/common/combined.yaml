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
      All nine networks have 300 hidden units. The paper searches for each view's size.
    combiner: >-
      The MLP combiner has the hidden size that the paper found, with no search of ours, and trains for 40 epochs. The
      six views are the paper's choice too.
    vote: >-
      The surest voter breaks a tied vote. The paper gives no rule.
    test: >-
      The Kruskal-Wallis test compares two methods at a time, with exact p-values. Each seed also draws its own
      validation set, where the paper only speaks of new first weights.
