# yaml-language-server: $schema=../../schema/ata-spec.schema.json
# The same blueprint a year on, linked to the revised forms that docs/review.md writes.
bank:
  file: ../designs/items.csv    # synthetic
  id: ID
  irt: {model: 2pl, a: A, b: B}
  history:
    LAST_YEAR: ../../out/final/forms.csv
    REJECTED: rejected.csv
forms: 3
length: 30
rules:
  - {name: domains, count: all, per: DOMAIN, min: 6}
  - {name: time, sum: SECONDS, max: 2700}
  - {name: link, count: LAST_YEAR is present, equals: 20%}
  - {name: from one form, count: all, per: LAST_YEAR, max: 2}
  - {name: rejected, exclude: REJECTED is present}
objective:
  target:
    - {information: -1, value: 6}
    - {information: 0, value: 7}
solver: {abs_gap: 0.02}
