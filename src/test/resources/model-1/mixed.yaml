# MLP, CNN, SVM, HMM and SOM experts, inner views, and the combiners that config.yaml lacks.
data: {set: drawn, limit: 400, validation: 0.25}
views:
  hidden: {type: inner, layer: cnn}
  forward: {type: inner, layer: hmm}
experts:
  net: {type: mlp, hidden-search: [5, 14], epochs: 25, optimiser: {type: rprop, rate: 0.02}}
  conv: {type: cnn, layers: [{type: conv, maps: 6, size: 5, stride: 4}, {type: dense, units: 20}], epochs: 4, batch: 16, optimiser: {type: adam, rate: 0.01}}
  machine: {type: svm, cost: [1, 8], search-samples: 60, samples: 12}
  chains: {type: hmm, states: 4, epochs: 4}
  map: {type: som, rounds: 2, epochs: 2}
cascade:
  rule: margin
  layers:
    cnn: {experts: {conv: glyph}, accept-at-most: 0}
    hmm: {experts: {chains: glyph}, accept-at-most: 0}
    inner: {experts: {machine: hidden, net: forward}, combiner: maximum, accept-at-most: 20%}
    plain: {experts: {net: kirsch, map: kirsch, machine: zone-operators}, combiner: median, accept-at-most: 30%}
    fuzzy: {reuse: [plain, cnn], combiner: fuzzy, accept-at-most: 45%}
    product: {reuse: [plain, hmm], combiner: {type: product, search: true}, mean-distance: true, accept-at-most: 65%}
    all: {reuse: [cnn, hmm, inner, plain], combiner: {type: mlp, expert: net}}
max-reject: 8%
