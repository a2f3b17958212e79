# For `ata capacity`: as many interchangeable forms as the bank can give.
# The bank is synthetic: python3 ../three-parameter/generate.py 1000 1 | cut -d, -f1,6,7 > bank.csv
bank:
  file: bank.csv
  id: ID
  irt: {model: 2pl, a: A, b: B, scale: 1.7}
length: 25
usage: {max: 1000000}
overlap: {max: 8}
rules:
  - {information: -2, min: 3.4, max: 3.8}
  - {information: -1, min: 7.6, max: 8.0}
  - {information: 0, min: 10.0, max: 10.4}
  - {information: 1, min: 7.6, max: 8.0}
  - {information: 2, min: 3.4, max: 3.8}
