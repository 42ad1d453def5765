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
    configs: [digits-box, digits, hidden-sizes, upper, lower, joint]
    full:
      digits-box: [published.runs=10, published.departures.runs=null]
      digits: [published.runs=10, published.departures.runs=null]
      upper: [published.runs=10, published.departures.runs=null]
      lower: [published.runs=10, published.departures.runs=null]
      joint: [published.runs=10, published.departures.runs=null]
      hidden-sizes:
        - >-
          experts.net.hidden-search=[150, 160, 170, 180, 190, 200, 210, 220, 230, 240, 250, 260, 270, 280, 290, 300,
          310, 320, 330, 340, 350, 360, 370, 380, 390, 400, 410, 420, 430, 440, 450, 460, 470, 480, 490, 500, 510,
          520, 530, 540, 550, 560, 570, 580, 590, 600]
        - published.departures.search=Hidden sizes are compared on validation data. The paper cross-validates them.
  cho1997:
    title: "Sung-Bae Cho (1997), Neural-Network Classifiers for Recognizing Totally Unconstrained Handwritten Numerals"
    configs: [mnist-sigmoid, mnist, usps]
    # The paper's schedule is that of its sigmoid networks, so the other configs keep theirs.
    full:
      mnist-sigmoid:
        - experts.net.epochs=1000
        - experts.small.epochs=1000
        - published.departures.epochs=The sigmoid networks train for all 1,000 epochs. The paper's may stop sooner.
  niu2011:
    title: "Xiaoxiao Niu (2011), Fusions of CNN and SVM Classifiers for Recognizing Handwritten Characters"
    configs: [digits, upper, lower, merged, cases]
    full:
      all: [published.departures.epochs=null]
      digits: [experts.net.epochs=500]
      upper: [experts.net.epochs=370]
      lower: [experts.net.epochs=420]
      merged: [experts.net.epochs=1000]
      cases: [experts.net.epochs=1000]
