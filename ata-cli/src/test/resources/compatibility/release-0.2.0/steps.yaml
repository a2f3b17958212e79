# Synthetic. A calibration with a file of steps.
bank:
  calibration: {file: ifile.csv, format: winsteps, steps_file: sfile.txt}
length: 1
objective: {maximize: [{information: 0}]}
