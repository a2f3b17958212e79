# yaml-language-server: $schema=../../schema/ata-spec.schema.json
# Two parallel 1-3-3 panels. Everyone takes the router, and then goes up or down by one level at most.
bank:
  file: items.csv           # synthetic
  id: ID
  irt: {model: 2pl, a: A, b: B}
panels: 2
modules:                    # within a stage, from easy to hard
  - {name: router, length: 12, objective: {target: [{information: -1, value: 2.6}, {information: 1, value: 2.6}]}}
  - {name: easy2, length: 10, objective: {target: [{information: -1, value: 3}, {information: 1, value: 1}]}}
  - {name: mid2, length: 10, objective: {target: [{information: -1, value: 2.2}, {information: 0, value: 3}, {information: 1, value: 2.2}]}}
  - {name: hard2, length: 10, objective: {target: [{information: -1, value: 1}, {information: 1, value: 3}]}}
  - {name: easy3, length: 10, objective: {target: [{information: -1.5, value: 2.8}, {information: 1, value: 0.8}]}}
  - {name: mid3, length: 10, objective: {target: [{information: -1, value: 2.2}, {information: 0, value: 3}, {information: 1, value: 2.2}]}}
  - {name: hard3, length: 10, objective: {target: [{information: -1, value: 0.8}, {information: 1.5, value: 2.8}]}}
paths:
  - {name: low, modules: [router, easy2, easy3]}
  - {name: low-mid, modules: [router, easy2, mid3]}
  - {name: mid-low, modules: [router, mid2, easy3]}
  - {name: mid, modules: [router, mid2, mid3]}
  - {name: mid-high, modules: [router, mid2, hard3]}
  - {name: high-mid, modules: [router, hard2, mid3]}
  - {name: high, modules: [router, hard2, hard3]}
routing: {by: information}
rules:                      # on every path
  - {name: domains, count: all, per: DOMAIN, min: 7, max: 9}
  - {name: open items, count: FORMAT == "open", min: 4, max: 6}
  - {name: time, sum: SECONDS, max: 2500}
solver: {abs_gap: 0.05}
