# Synthetic. Two panels from a calibration, routed by given cuts.
bank:
  file: bank.csv
  id: ID
  calibration: {file: bank-prm.txt, format: flexmirt, scale: 1}
panels: 2
modules:
  - {name: router, length: 3, rules: [{name: middle, mean: b, min: -0.5, max: 0.5}]}
  - {name: low, length: 3, objective: {target: [{information: -1, value: 0.9}]}}
  - {name: high, length: 3}
paths:
  - {name: easy, modules: [router, low], length: 6, rules: [{name: time, sum: SECONDS, max: 450}]}
  - {name: hard, modules: [router, high], objective: {target: [{information: 1, value: 1.6}]}}
routing: {cuts: {router: [0.1]}}
scoring: {cuts: [0]}
solver: {abs_gap: 0.2, threads: 1}
