# Synthetic. Linked groups of forms, in order, with history and scoring.
version: 1
bank:
  file: bank.csv
  id: ID
  set: CASE
  set_file: cases.csv
  enemies: [ENEMY, CLONE, RIVAL]
  irt: {model: 2pl, a: SLOPE, intercept: INTERCEPT, scale_column: SCALE}
  columns: {SPREAD: sqrt(P * (1 - P))}
  history: {LAST_YEAR: earlier.csv}
forms:
  - {name: easy, objective: {target: [{information: -1, value: 1.3}]}}
  - {name: hard}
length: 5
usage: {max: 2}
anchors: LINK == 1
overlap:
  - {max: 0}
  - {between: [easy, hard], min: 1, max: 2}
order:
  by: [{column: TOPIC, descending: true}]
  shuffle: true
  max_run: {KEY: 2}
  anchors: same
rules:
  - {name: spread, sum: SPREAD, min: 2}
  - {name: earlier, count: LAST_YEAR is present, across: [easy, hard], max: 2}
objective:
  target: [{information: 0, value: 2.8, across: [easy, hard]}]
scoring: {population: {mean: 0, sd: 1}, cuts: [-0.5], range: [-4, 4]}
solver: {abs_gap: 0.2, threads: 1}
