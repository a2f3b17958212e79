# yaml-language-server: $schema=../../schema/ata-spec.schema.json
# Five or six items from each passage that is used.
bank:
  file: passages.csv
  id: ID
  set: PASSAGE
  irt: {model: 3pl, a: A, b: B, c: C, scale: 1.7}
forms: 6
length: 33
sets: {min: 5, max: 6}
rules:
  - {count: all, per: DOMAIN, min: 5, max: 8}
  - {count: all, per: KEY, min: 7}
objective:
  maximize:
    - {information: -1}
    - {information: 0}
    - {information: 1}
solver: {rel_gap: 0.5%}
