# yaml-language-server: $schema=../../schema/ata-spec.schema.json
# A fresh linear form for each examinee, each with the same information at the pass mark.
bank:
  file: items.csv           # synthetic
  id: ID
  set: CASE
  irt: {model_column: MODEL, a: A, b: B, c: C, steps: [STEP1, STEP2, STEP3]}
length: 20
sets: {min: 3, max: 4}
rules:
  - {name: cases, count: all, level: set, equals: 2}
  - {name: domains, count: all, per: DOMAIN, min: 4}
  - {name: tasks, count: MODEL == "gpcm", min: 2, max: 4}
  - {name: time, sum: SECONDS, max: 2400}
scoring:
  population: {mean: 0, sd: 1}
  cuts: [-0.5]
objective:
  target:
    - {information: -0.5, value: 7}
adaptive:
  refresh: never
solver: {abs_gap: 0.1}
