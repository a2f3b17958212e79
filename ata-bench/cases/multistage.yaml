# yaml-language-server: $schema=../../schema/ata-spec.schema.json
# Three 1-3-3 panels take 252 of 600 synthetic items. The benchmark generates the bank.
bank:
  file: generated.csv       # replaced by the benchmark, or with --bank
  id: ITEM
  enemies: ENEMY
  irt: {model: 3pl, a: SLOPE, b: DIFFICULTY, c: GUESSING, scale: 1.7}
panels: 3
modules:
  - {name: start, length: 12, objective: {target: [{information: -1, value: 2.4}, {information: 0, value: 4.2}, {information: 1, value: 3.2}]}}
  - {name: low2, length: 12, objective: {target: [{information: -1, value: 4.8}, {information: 0, value: 3.2}]}}
  - {name: mid2, length: 12, objective: &middle {target: [{information: -0.5, value: 4.4}, {information: 0.5, value: 4.8}]}}
  - {name: high2, length: 12, objective: {target: [{information: 0, value: 2.8}, {information: 1, value: 5.4}]}}
  - {name: low3, length: 12, objective: {target: [{information: -1.5, value: 4}, {information: -0.5, value: 3.8}]}}
  - {name: mid3, length: 12, objective: *middle}
  - {name: high3, length: 12, objective: {target: [{information: 0.5, value: 3.8}, {information: 1.5, value: 4.8}]}}
paths:
  - {name: LL, modules: [start, low2, low3]}
  - {name: LM, modules: [start, low2, mid3]}
  - {name: ML, modules: [start, mid2, low3]}
  - {name: MM, modules: [start, mid2, mid3]}
  - {name: MH, modules: [start, mid2, high3]}
  - {name: HM, modules: [start, high2, mid3]}
  - {name: HH, modules: [start, high2, high3]}
routing: {by: information}
rules:
  - {name: large areas, count: AREA <= 2, per: AREA, min: 8, max: 10}
  - {name: area 3, count: AREA == 3, min: 7, max: 8}
  - {name: small areas, count: AREA >= 4, per: AREA, min: 5, max: 6}
  - {name: skills, count: all, per: SKILL, min: 6}
  - {name: time, sum: DURATION, min: 2100, max: 2400}
solver: {abs_gap: 0.02}
