page: blank.png
blank: true
align: frame
frame: [10, 10, 800, 600.5]
identifiers: [[700, 570, 80, 24]]
decimal: comma
fields:
  pupil: {box: [20, 20, 200, 50], cells: 3, one-of: ["007", "012"], required: true}
  card: {box: [20, 80, 400, 50], pattern: "\\d{8}", check: luhn, model: cards.inksieve}
  marks: {box: [20, 140, 300, 200], type: digit, rows: 2, columns: 3}
  absent: {box: [20, 400, 60, 30], type: tick, columns: 2}
checks: ["sum(marks[1,*]) <= 20", "absent[1] + absent[2] = 1"]
