# yaml-language-server: $schema=../../schema/ata-spec.schema.json
# Exact counts, and exactly forty minutes.
bank:
  file: bank.csv
  id: ID
  enemies: ENEMIES
  irt: {model: 3pl, a: A, b: B, c: C, scale: 1.7}
forms: 10
length: 40
rules:
  - {count: DOMAIN == "algebra", equals: 10}
  - {count: DOMAIN == "data", equals: 6}
  - {count: DOMAIN == "geometry", equals: 8}
  - {count: DOMAIN == "measurement", equals: 6}
  - {count: LEVEL == 1, equals: 12}
  - {count: LEVEL == 2, equals: 20}
  - {count: all, per: KEY, equals: 10}
  - {sum: SECONDS, equals: 2400}
