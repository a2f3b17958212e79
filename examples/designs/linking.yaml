# yaml-language-server: $schema=../../schema/ata-spec.schema.json
# A chain of four forms for equating: each shares a block of eight items with the next, and nothing with the others.
bank:
  file: items.csv           # synthetic
  id: ID
  irt: {model: 2pl, a: A, b: B}
forms: 4
length: 30
usage: {max: 2}             # a linking item is on two forms
overlap:
  - {max: 0}                # every pair that is not named below
  - {between: [1, 2], min: 8, max: 8}
  - {between: [2, 3], min: 8, max: 8}
  - {between: [3, 4], min: 8, max: 8}
rules:
  - {name: domains, count: all, per: DOMAIN, min: 6, max: 9}
objective:
  target:
    - {information: -1, value: 5.3}
    - {information: 1, value: 5.3}
solver: {abs_gap: 0.05}
