# yaml-language-server: $schema=../../schema/ata-spec.schema.json
# An adaptive test of fixed length, in which no item is seen by more than a quarter of the examinees.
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
adaptive:
  exposure: {max: 25%}
