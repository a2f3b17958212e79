# As much information as can be had, from ten times the usual bank. First: ./generate.py 10000 2 > bank-10k.csv
bank:
  file: bank-10k.csv
  id: ITEM_ID
  set: CASE_ID
  enemies: ENEMY_ITEM_ID
  irt: {model: rasch, b: RASCH_DIFF}
forms: 20
length: 100
usage: {max: 1}
rules:
  - {name: BP1 topic 1, count: BP1 == 1, min: 12%}
  - {name: BP1 topic 2, count: BP1 == 2, min: 40%}
  - {name: BP1 topic 3, count: BP1 == 3, min: 6%}
  - {name: BP1 topic 4, count: BP1 == 4, min: 5%}
  - {name: BP1 topic 5, count: BP1 == 5, min: 5%}
  - {name: BP1 topic 6, count: BP1 == 6, min: 5%}
  - {name: BP1 topic 7, count: BP1 == 7, min: 6%}
  - {name: BP2 topic 1, count: BP2 == 1, min: 12%}
  - {name: BP2 topic 2, count: BP2 == 2, min: 5%}
  - {name: BP2 topic 3, count: BP2 == 3, min: 10%}
  - {name: BP2 topic 4, count: BP2 == 4, min: 13%}
  - {name: BP2 topic 5, count: BP2 == 5, min: 5%}
  - {name: BP2 topic 6, count: BP2 == 6, min: 10%}
  - {name: BP2 topic 7, count: BP2 == 7, min: 7%}
  - {name: BP2 topic 8, count: BP2 == 8, min: 10%}
  - {name: BP2 topic 9, count: BP2 == 9, min: 10%}
  - {name: BP2 topic 10, count: BP2 == 10, min: 5%}
  - {name: children, count: LIFE_STAGE == "child", min: 15%, max: 25%}
  - {name: adults, count: LIFE_STAGE == "adult", min: 50%, max: 60%}
  - {name: older adults, count: LIFE_STAGE == "geriatric", min: 20%, max: 30%}
  - {name: difficulty, mean: CTT_DIFF, min: 0.71, max: 0.74}
  - {name: discrimination, mean: CTT_DISC, min: 0.15}
  - {name: pace, mean: DURATION, within: 5%}
  - {name: case items, count: CASE_ID is present, max: 10%}
  - {name: topic spread, count: all, per: TOPIC, max: 3}
objective:
  maximize:
    - {information: -0.5}
solver: {abs_gap: 0.01}
