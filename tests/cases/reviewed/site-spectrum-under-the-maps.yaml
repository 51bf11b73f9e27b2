format: 1
name: Site spectrum under the maps (invented)
rules: atc40-csm
building_type: C2
performance_level: LS
behavior_type: B
pushover_curve: [[0 in, 0 kip], [0.25 in, 1250 kip], [0.3 in, 1300 kip]]
stories:
  - {name: G, height: 12 ft, weight: 1000 kip, fundamental_shape: 0.2, story_drift_curve: [[0 in, 0 in], [
         0.25 in, 0.05 in], [3 in, 0.96 in]]}
  - {name: L2, height: 12 ft, weight: 1000 kip, fundamental_shape: 0.575, story_drift_curve: [[0 in, 0 in],
       [0.25 in, 0.09375 in], [3 in, 1.005 in]]}
  - {name: L3, height: 12 ft, weight: 800 kip, fundamental_shape: 1, story_drift_curve: [[0 in, 0 in], [0.25
           in, 0.1062 in], [3 in, 1.035 in]]}
answers: {pushovers_complete: C, gravity_load_retained: C, elements_acceptable: C}
site_class: D
Ss: 1.5 g
S1: 0.6 g
site_spectrum: [[0 s, 0.1 g], [0.1 s, 0.25 g], [0.5 s, 0.25 g], [1 s, 0.12 g], [3 s, 0.04 g]]
