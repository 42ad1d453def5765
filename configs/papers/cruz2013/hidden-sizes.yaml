# Section 4.5: the search for each view's hidden size, all sizes and views in one group.
extends: common/base.yaml

experts:
  net: {hidden-search: [150, 225, 300, 375, 450, 525, 600]}

cascade:
  layers: {mat: null, median-gradient: null, camastra: null}

published:
  departures:
    search: >-
      The search goes from 150 to 600 hidden units in steps of 75, on validation data. The paper cross-validates steps
      of 10.
  figures:
    - {table: "section 4.5", row: "Structural, hidden units", value: 340, measure: {type: size, stage: structural.1, of: hidden-units}}
    - {table: "section 4.5", row: "Edge maps, hidden units", value: 300, measure: {type: size, stage: edge-maps.1, of: hidden-units}}
    - {table: "section 4.5", row: "Projections, hidden units", value: 330, measure: {type: size, stage: projections.1, of: hidden-units}}
    - {table: "section 4.5", row: "Multi-zoning, hidden units", value: 360, measure: {type: size, stage: zoning.1, of: hidden-units}}
    - {table: "section 4.5", row: "Concavities, hidden units", value: 175, measure: {type: size, stage: concavities.1, of: hidden-units}}
    - {table: "section 4.5", row: "Binary gradient, hidden units", value: 300, measure: {type: size, stage: binary.1, of: hidden-units}}
