extends: combined.yaml

data: {set: letters}

experts:
  judge: {hidden: 300}

published:
  other-data: The paper reads C-Cube's cursive letters, with four features of their place on the line; ours are EMNIST's.
  departures:
    runs: >-
      Letters have one seed, not 10, and so every p-value on letters is 1.
