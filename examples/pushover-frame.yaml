# An invented building, with an invented pushover curve and site spectrum. It describes no real structure or site.
format: 1
name: Four-story RC frame in Islamabad (invented)
rules: atc40-csm
report_units: SI

performance_level: LS
shaking_duration: short
hysteretic_quality: average

place: Islamabad                 # with the soil, this gives Ca and Cv from BCP 2007
soil_profile: SD

site_spectrum:                   # or the name of a CSV file
  [[0 s, 0.24 g], [0.1 s, 0.58 g], [0.2 s, 0.66 g], [0.4 s, 0.64 g], [0.6 s, 0.50 g], [0.8 s, 0.38 g],
   [1.0 s, 0.30 g], [1.5 s, 0.19 g], [2.0 s, 0.14 g], [3.0 s, 0.09 g]]

pushover_curve:                  # roof displacement and base shear; or {x: ..., y: ...}
  [[0 mm, 0 kN], [24 mm, 1500 kN], [45 mm, 2150 kN], [90 mm, 2450 kN], [170 mm, 2550 kN], [170 mm, 1700 kN],
   [220 mm, 1600 kN]]

stories:                         # lowest first; each drift curve is roof displacement and story drift
  - {name: Ground, height: 3.6 m, weight: 3600 kN, fundamental_shape: 0.32,
     story_drift_curve: [[0 mm, 0 mm], [24 mm, 7.7 mm], [90 mm, 38 mm], [220 mm, 120 mm]]}
  - {name: First, height: 3.2 m, weight: 3500 kN, fundamental_shape: 0.62,
     story_drift_curve: [[0 mm, 0 mm], [24 mm, 7.2 mm], [90 mm, 28 mm], [220 mm, 62 mm]]}
  - {name: Second, height: 3.2 m, weight: 3500 kN, fundamental_shape: 0.86,
     story_drift_curve: [[0 mm, 0 mm], [24 mm, 5.7 mm], [90 mm, 16 mm], [220 mm, 27 mm]]}
  - {name: Third, height: 3.2 m, weight: 2700 kN, fundamental_shape: 1.0,
     story_drift_curve: [[0 mm, 0 mm], [24 mm, 3.4 mm], [90 mm, 8 mm], [220 mm, 11 mm]]}

answers:
  pushovers_complete: {status: C, note: The frame is square and the same both ways.}
  gravity_load_retained: C
  elements_acceptable: {status: C, note: Hinges form in the beams and at the column bases.}
