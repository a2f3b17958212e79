# yaml-language-server: $schema=../../schema/ata-spec.schema.json
# The least licence cost that still measures well.
bank:
  file: bank.csv
  id: ID
  enemies: ENEMIES
  irt: {model: 3pl, a: A, b: B, c: C, scale: 1.7}
forms: 8
length: 35
rules:
  - {count: all, per: DOMAIN, min: 5, max: 10}
  - {information: -1, min: 6.5}
  - {information: 0, min: 10.5}
  - {information: 1, min: 9}
  - {sum: SECONDS, max: 2200}
objective:
  minimize:
    - {sum: COST}
solver: {rel_gap: 0.5%}
