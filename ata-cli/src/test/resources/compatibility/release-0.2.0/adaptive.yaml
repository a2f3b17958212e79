# Synthetic. An adaptive test that may stop early.
bank: {file: bank.csv, id: ID, calibration: bank-prm.txt}
length: {min: 3, max: 4}
rules:
  - {name: topics, count: all, per: TOPIC, min: 1}
scoring: {cuts: [0]}
adaptive:
  start: 0
  estimator: wle
  refresh: [1, 3]
  stop: {se: 0.3, confidence: 0.95}
  deadline: 10
