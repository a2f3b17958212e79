# yaml-language-server: $schema=../../schema/ata-spec.schema.json
# Three parallel 1-3-3 panels. The blueprint holds on every path, and each module has its own target.
bank:
  file: bank.csv
  id: ID
  enemies: ENEMIES
  irt: {model: 3pl, a: A, b: B, c: C, scale: 1.7}
panels: 3
modules:
  - {name: 1M, length: 12, objective: {target: [{information: -1, value: 2.4}, {information: 0, value: 4.2}, {information: 1, value: 3.2}]}}
  - {name: 2E, length: 12, objective: {target: [{information: -1, value: 4.8}, {information: 0, value: 3.2}]}}
  - {name: 2M, length: 12, objective: {target: [{information: -0.5, value: 4.4}, {information: 0.5, value: 4.8}]}}
  - {name: 2H, length: 12, objective: {target: [{information: 0, value: 2.8}, {information: 1, value: 5.4}]}}
  - {name: 3E, length: 12, objective: {target: [{information: -1.5, value: 4.0}, {information: -0.5, value: 3.8}]}}
  - {name: 3M, length: 12, objective: {target: [{information: -0.5, value: 4.4}, {information: 0.5, value: 4.8}]}}
  - {name: 3H, length: 12, objective: {target: [{information: 0.5, value: 3.8}, {information: 1.5, value: 4.8}]}}
paths:
  - {name: EE, modules: [1M, 2E, 3E]}
  - {name: EM, modules: [1M, 2E, 3M]}
  - {name: ME, modules: [1M, 2M, 3E]}
  - {name: MM, modules: [1M, 2M, 3M]}
  - {name: MH, modules: [1M, 2M, 3H]}
  - {name: HM, modules: [1M, 2H, 3M]}
  - {name: HH, modules: [1M, 2H, 3H]}
routing: {by: information}
rules:
  - {name: algebra, count: DOMAIN == "algebra", min: 8, max: 10}
  - {name: data, count: DOMAIN == "data", min: 5, max: 6}
  - {name: geometry, count: DOMAIN == "geometry", min: 7, max: 8}
  - {name: measurement, count: DOMAIN == "measurement", min: 5, max: 6}
  - {name: number, count: DOMAIN == "number", min: 8, max: 10}
  - {name: levels, count: all, per: LEVEL, min: 6}
  - {name: time, sum: SECONDS, min: 2100, max: 2400}
solver: {abs_gap: 0.02}
