# A box is left, top, width and height, in the pixels of the page.
page: blank.png
blank: true
fields:
  customer: {box: [620, 70, 220, 54], cells: 5, pattern: '\d{5}', required: true}
  packets: {box: [708, 210, 132, 216], cells: 3, rows: 4}
  total: {box: [708, 450, 132, 54], cells: 3}
  express: {box: [57, 457, 40, 40], type: tick}
checks:
  - total = sum(packets)
