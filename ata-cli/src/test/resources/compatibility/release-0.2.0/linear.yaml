# Synthetic. One linear form for each examinee, under a limit on exposure.
bank: {calibration: bank-prm.txt}
length: 3
adaptive: {estimator: eap, refresh: never, exposure: {max: 50%}}
