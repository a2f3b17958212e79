# yaml-language-server: $schema=../../schema/ata-spec.schema.json
# Three parallel forms, which go to a committee. docs/review.md goes through the year.
bank:
  file: ../designs/items.csv    # synthetic
  id: ID
  irt: {model: 2pl, a: A, b: B}
forms: 3
length: 30
rules:
  - {name: domains, count: all, per: DOMAIN, min: 6}
  - {name: time, sum: SECONDS, max: 2700}
objective:
  target:
    - {information: -1, value: 6}
    - {information: 0, value: 7}
solver: {abs_gap: 0.02}
