# The built-in number model. docs/internals/numbers.md says how its strips are composed, and
# docs/results/number-model-card.md what it reads.
strings:
  characters: {mnist: 30, scans: 26, cursive: 32, drawn: 4, usps: 5, optdigits: 3}
  restyled: {mnist: 0.8}
  print: [printed]
  # Letters that nobody takes for a digit or a cross.
  outliers: {letters: [A, E, F, H, K, M, N, P, R, V, W, d, e, f, k, m, n, p, r, v, w]}
  fields: [numbers/sudoku-rows]
  field-share: 0.02
  count: 230000

network:
  layers:
    - {maps: 16, size: [5, 5], stride: [2, 2]}
    - {maps: 48, stride: [2, 2]}
    - {maps: 48}
    - {maps: 64, stride: [2, 1]}
    - {maps: 64}
    - {maps: 128, size: [4, 3]}
    - {maps: 128, size: [1, 3], dilation: 2}
    - {maps: 128, size: [1, 3]}
  epochs: 3

# Chosen on the training parts of cheques and comb boxes, for about 1% wrong among the accepted fields.
min-confidence: 0.85
