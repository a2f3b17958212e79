# Synthetic. A calibration that does not name its model.
bank:
  calibration: {file: mirt.csv, format: mirt, model: grm}
length: 1
objective: {maximize: [{information: 0}]}
