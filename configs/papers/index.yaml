# What `inksieve reproduce` runs. Configs that want the same glyphs stand together, and so share their features.
papers:
  zhang2006:
    title: "Ping Zhang (2006), Reliable Recognition of Handwritten Digits Using a Cascade Ensemble Classifier System and Hybrid Features"
    configs: [
      hybrid-sets, random-sets, pairs-thesis, pairs, times, pair-curves, verified-thesis, verified,
      class-specific-thesis, class-specific, class-curves, scheme-1, scheme-2, scheme-3, clusters,
      samples-10000, samples-20000, samples-30000, samples-40000, samples-50000, samples-60000,
      with-gates, without-gates, duplication, outliers, random-sets-outliers]
    # The thesis gives a learning rule and a range of rates, but no number of epochs.
    full:
      all:
        - "experts.net={batch: 1, schedule: constant, optimiser: {type: sgd, rate: 0.1, momentum: 0}}"
        - >-
          published.departures.training=Recognisers train by plain backpropagation, one sample at a time at the rate
          0.1, from Glorot's first weights. The thesis gives no number of epochs. Verifiers train by Adam.
  zaramian2006:
    title: "Nancy Zaramian (2006), Handwritten Digit Classification Using Cascading Neural Network Ensembles"
    configs: [chain-codes, distances, until-no-gain]
    full:
      all:
        - "experts.net.epochs=1000"
        - >-
          published.departures.schedule=Networks train for 1,000 epochs, the thesis's least. It then goes on,
          50 at a time, until the validation error stops falling.
  cruz2013:
    title: "Rafael Cruz et al. (2013), Feature Representation Selection Based on Classifier Projection Space and Oracle Analysis"
    configs: [digits, hidden-sizes, upper, lower, joint]
  cho1997:
    title: "Sung-Bae Cho (1997), Neural-Network Classifiers for Recognizing Totally Unconstrained Handwritten Numerals"
    configs: [mnist, usps]
  niu2011:
    title: "Xiaoxiao Niu (2011), Fusions of CNN and SVM Classifiers for Recognizing Handwritten Characters"
    configs: [digits, upper, lower, merged, cases]
