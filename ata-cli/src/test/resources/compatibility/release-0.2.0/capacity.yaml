# Synthetic. The bank carries five such forms.
bank: {file: bank.csv, id: ID}
forms: 2
length: 6
rules:
  - {name: topics, count: all, per: TOPIC, equals: 3}
overlap: {max: 0}
solver: {threads: 1}
