# yaml-language-server: $schema=../../schema/ata-spec.schema.json
# Seven blocks in seven booklets. Each block is once in each position, and meets each other block once.
bank:
  file: items.csv           # synthetic
  id: ID
  irt: {model: 2pl, a: A, b: B}
modules:                    # the blocks
  - name: A
    length: &length 12
    rules: &block [{name: block time, sum: SECONDS, min: 870, max: 900}]
  - {name: B, length: *length, rules: *block}
  - {name: C, length: *length, rules: *block}
  - {name: D, length: *length, rules: *block}
  - {name: E, length: *length, rules: *block}
  - {name: F, length: *length, rules: *block}
  - {name: G, length: *length, rules: *block}
paths:                      # the booklets, as there is no routing
  - {name: book1, modules: [A, B, D]}
  - {name: book2, modules: [B, C, E]}
  - {name: book3, modules: [C, D, F]}
  - {name: book4, modules: [D, E, G]}
  - {name: book5, modules: [E, F, A]}
  - {name: book6, modules: [F, G, B]}
  - {name: book7, modules: [G, A, C]}
rules:                      # on every booklet
  - {name: domains, count: all, per: DOMAIN, min: 8, max: 10}
objective:
  target:
    - {information: -1, value: 7}
    - {information: 1, value: 7}
solver: {abs_gap: 0.05}
