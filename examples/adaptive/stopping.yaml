# yaml-language-server: $schema=../../schema/ata-spec.schema.json
# An adaptive test with two cases and some scored tasks, which stops once the estimate is precise enough.
bank:
  file: items.csv           # synthetic
  id: ID
  set: CASE
  irt: {model_column: MODEL, a: A, b: B, c: C, steps: [STEP1, STEP2, STEP3]}
length: {min: 15, max: 25}
sets: {min: 3, max: 4}
rules:
  - {name: cases, count: all, level: set, equals: 2}
  - {name: domains, count: all, per: DOMAIN, min: 4}
  - {name: tasks, count: MODEL == "gpcm", min: 2, max: 4}
  - {name: time, sum: SECONDS, max: 2400}
scoring:
  population: {mean: 0, sd: 1}
  cuts: [-0.5]
adaptive:
  estimator: eap
  stop: {se: 0.3}
