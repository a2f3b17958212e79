# Synthetic. A bank without ids, whose steps are offsets, routed by information.
bank:
  file: tasks.csv
  irt: {model: gpcm, a: SLOPE, b: LOCATION, offsets: [TAU1, TAU2]}
modules: [{name: first, length: 1}, {name: low, length: 1}, {name: high, length: 1}]
paths: [{name: easy, modules: [first, low]}, {name: hard, modules: [first, high]}]
routing: {by: information}
