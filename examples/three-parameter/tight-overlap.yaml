# yaml-language-server: $schema=../../schema/ata-spec.schema.json
# Many forms that reuse the best items but share few.
bank:
  file: bank.csv
  id: ID
  enemies: ENEMIES
  irt: {model: 3pl, a: A, b: B, c: C, scale: 1.7}
forms: 30
length: 30
usage: {max: 4}
overlap: {max: 3}
rules:
  - {count: all, per: DOMAIN, min: 4, max: 8}
objective:
  maximize:
    - {information: -0.5}
    - {information: 0.5}
solver: {rel_gap: 0.5%}
