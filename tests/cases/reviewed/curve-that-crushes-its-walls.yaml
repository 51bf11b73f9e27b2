format: 1
name: Curve that crushes its walls (invented)
rules: atc40-csm
building_type: C2
performance_level: LS
Ca: 0.36
Cv: 0.54
behavior_type: B
pushover_curve: [[0 in, 0 kip], [0.25 in, 1250 kip], [0.4 in, 1700 kip], [0.8 in, 1850 kip], [3 in, 1950 kip]]
stories:
  - {name: G, height: 12 ft, weight: 1000 kip, fundamental_shape: 0.2, story_drift_curve: [[0 in, 0 in], [
         0.25 in, 0.05 in], [3 in, 0.96 in]], wall_area: 1500 in^2}
  - {name: L2, height: 12 ft, weight: 1000 kip, fundamental_shape: 0.575, story_drift_curve: [[0 in, 0 in],
       [0.25 in, 0.09375 in], [3 in, 1.005 in]], wall_area: 1500 in^2}
  - {name: L3, height: 12 ft, weight: 800 kip, fundamental_shape: 1, story_drift_curve: [[0 in, 0 in], [0.25
           in, 0.1062 in], [3 in, 1.035 in]], wall_area: 1500 in^2}
answers: {pushovers_complete: C, gravity_load_retained: C, elements_acceptable: C}
fc: 4000 psi
