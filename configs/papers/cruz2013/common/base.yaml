# One network on each of nine views, trained by RPROP.
data: {set: mnist, validation: 0.2}
normalisation: moment

experts:
  net: {type: mlp, hidden: 300, epochs: 80, batch: 512, optimiser: rprop, weight-decay: 0.0001}

cascade:
  layers:
    structural: {experts: {net: structural}}
    edge-maps: {experts: {net: edge-maps}}
    projections: {experts: {net: projections}}
    zoning: {experts: {net: multi-zoning}}
    concavities: {experts: {net: concavities}}
    mat: {experts: {net: mat-gradient}}
    binary: {experts: {net: binary-gradient}}
    median-gradient: {experts: {net: roberts-gradient}}
    camastra: {experts: {net: zone-operators}}

published:
  departures:
    normalisation: >-
      Except in the tables marked "box scaling", images are normalised by their moments and deslanted. The paper only
      says that they are scaled.
    networks: >-
      Networks are ReLU with softmax, on square-rooted and standardised features. The paper names neither units nor
      scaling.
    rprop: >-
      RPROP is the variant iRPROP-, with weight decay, for a fixed 80 epochs. The paper gives no stopping rule.
    zoning: >-
      Multi-zoning has a 4x4 grid where the paper prints 4x6, since only that adds up to its 123 features.
    features: >-
      All features are computed from one 32x32 image, and the paper leaves details of most of them open.
    baseline: >-
      Camastra's baseline feature exists only in C-Cube, and has a stand-in.
