# yaml-language-server: $schema=../../schema/ata-spec.schema.json
# Parallel in information and in expected score at once.
bank:
  file: bank.csv
  id: ID
  enemies: ENEMIES
  irt: {model: 3pl, a: A, b: B, c: C, scale: 1.7}
forms: 8
length: 40
rules:
  - {count: all, per: DOMAIN, min: 5, max: 11}
  - {count: all, per: LEVEL, min: 7}
objective:
  target:
    - {information: -1.5, value: 4.2}
    - {information: -0.5, value: 9.6}
    - {information: 0.5, value: 10.8}
    - {information: 1.5, value: 7.0}
    - {score: -1, value: 15.8}
    - {score: 0, value: 23.7}
    - {score: 1, value: 31.8}
solver: {abs_gap: 0.02}
