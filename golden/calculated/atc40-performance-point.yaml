format: 1
title: ATC-40 performance points and response limits
publication: None. A model worked the values out apart from the engine.
origin: calculated
note: >
  The points come from Procedure A, repeated in a separate program until it no longer moves.
document: atc40

runs:
  - title: Elastic, on the plateau, type B
    inputs: {Ca: 0.28, Cv: 0.4, behavior_type: B, capacity_spectrum: [[0 in, 0 g], [2 in, 2 g]]}
    values:
      - {id: performance_displacement, where: §8.2.2.1, printed: 0.69854 in}
      - {id: performance_acceleration, where: §8.2.2.1, printed: 0.69854 g}
      - {id: effective_damping, where: Eq. 8-8, printed: 5.0000%}
      - {id: effective_period, where: §8.2.2.1, printed: 0.31977 s}
      - {id: yield_displacement, where: §8.2.2.1, printed: 0.69854 in}
      - {id: yield_acceleration, where: §8.2.2.1, printed: 0.69854 g}
      - {id: strength_loss, where: §11.3, printed: 0.000%}
      - {id: meets_code_demand, where: §8.2.2.1, printed: C}
  - title: Elastic, past the plateau, type B
    inputs: {Ca: 0.28, Cv: 0.4, behavior_type: B, capacity_spectrum: [[0 in, 0 g], [10 in, 1 g]]}
    values:
      - {id: performance_displacement, where: §8.2.2.1, printed: 3.9560 in}
      - {id: performance_acceleration, where: §8.2.2.1, printed: 0.39560 g}
      - {id: effective_damping, where: Eq. 8-8, printed: 5.0000%}
      - {id: effective_period, where: §8.2.2.1, printed: 1.0112 s}
      - {id: yield_displacement, where: §8.2.2.1, printed: 3.9560 in}
      - {id: yield_acceleration, where: §8.2.2.1, printed: 0.39560 g}
      - {id: strength_loss, where: §11.3, printed: 0.000%}
      - {id: meets_code_demand, where: §8.2.2.1, printed: C}
  - title: Elastic-perfectly-plastic, type B
    inputs: {Ca: 0.28, Cv: 0.4, behavior_type: B, capacity_spectrum: [[0 in, 0 g], [1 in, 0.2 g], [12 in, 0.2 g]]}
    values:
      - {id: performance_displacement, where: §8.2.2.1, printed: 2.6090 in}
      - {id: performance_acceleration, where: §8.2.2.1, printed: 0.20000 g}
      - {id: effective_damping, where: Eq. 8-8, printed: 27.390%}
      - {id: effective_period, where: §8.2.2.1, printed: 1.1549 s}
      - {id: yield_displacement, where: §8.2.2.1, printed: 1.0000 in}
      - {id: yield_acceleration, where: §8.2.2.1, printed: 0.20000 g}
      - {id: strength_loss, where: §11.3, printed: 0.000%}
      - {id: meets_code_demand, where: §8.2.2.1, printed: C}
  - title: Yielding on the plateau, type A
    inputs: {Ca: 0.28, Cv: 0.4, behavior_type: A, capacity_spectrum: [[0 in, 0 g], [0.3 in, 0.45 g], [3 in, 0.5 g]]}
    values:
      - {id: performance_displacement, where: §8.2.2.1, printed: 0.35722 in}
      - {id: performance_acceleration, where: §8.2.2.1, printed: 0.45106 g}
      - {id: effective_damping, where: Eq. 8-8, printed: 15.054%}
      - {id: effective_period, where: §8.2.2.1, printed: 0.28457 s}
      - {id: yield_displacement, where: §8.2.2.1, printed: 0.30000 in}
      - {id: yield_acceleration, where: §8.2.2.1, printed: 0.45000 g}
      - {id: strength_loss, where: §11.3, printed: 0.000%}
      - {id: meets_code_demand, where: §8.2.2.1, printed: C}
  - title: Three slopes and a drop in strength, type C
    inputs:
      Ca: 0.28
      Cv: 0.4
      behavior_type: C
      capacity_spectrum: [[0 in, 0 g], [0.8 in, 0.14 g], [2 in, 0.2 g], [2.5 in, 0.2 g], [2.6 in, 0.17 g], [9 in,
        0.16 g]]
    values:
      - {id: performance_displacement, where: §8.2.2.1, printed: 4.1933 in}
      - {id: performance_acceleration, where: §8.2.2.1, printed: 0.16751 g}
      - {id: effective_damping, where: Eq. 8-8, printed: 22.726%}
      - {id: effective_period, where: §8.2.2.1, printed: 1.5999 s}
      - {id: yield_displacement, where: §8.2.2.1, printed: 1.0459 in}
      - {id: yield_acceleration, where: §8.2.2.1, printed: 0.18304 g}
      - {id: strength_loss, where: §11.3, printed: 16.245%}
      - {id: meets_code_demand, where: §8.2.2.1, printed: C}
  - title: Both spectra, of which the site's governs
    inputs:
      zone: 2B
      soil_profile: SD
      behavior_type: B
      capacity_spectrum: [[0 in, 0 g], [1 in, 0.2 g], [12 in, 0.2 g]]
      site_spectrum: [[0 s, 0.3 g], [0.2 s, 0.8 g], [0.5 s, 0.7 g], [1 s, 0.5 g], [3 s, 0.1 g]]
    values:
      - {id: code_displacement, where: §8.2.2.1, printed: 2.6090 in}
      - {id: site_displacement, where: §8.2.2.1, printed: 5.7481 in}
      - {id: performance_displacement, where: §8.2.2.1, printed: 5.7481 in}
      - {id: site_over_code, where: §8.2.2.1, printed: 2.2032}
      - {id: code_damping, where: §8.2.2.1, printed: 27.390%}
      - {id: site_damping, where: §8.2.2.1, printed: 30.077%}
      - {id: site_acceleration, where: §8.2.2.1, printed: 0.2000 g}
      - {id: code_acceleration, where: §8.2.2.1, printed: 0.2000 g}
      - {id: meets_site_demand, where: §8.2.2.1, printed: C}
      - {id: initial_period, where: §8.2.2.1, printed: 0.715025 s}
      - {id: site_demand, where: §8.2.2.1, arguments: {period: 0.1 s, sra: 0.5, srv: 0.6}, printed: 0.275000 g}
      - {id: site_demand, where: §8.2.2.1, arguments: {period: 0.5 s, sra: 0.5, srv: 0.6}, printed: 0.400000 g}
      - {id: code_demand, where: §8.2.2.1, arguments: {period: 0 s, sra: 0.5, srv: 0.6}, printed: 0.350000 g}
      - {id: demand_displacement, where: §8.2.2.1, arguments: {period: 2 s, beta: 15%, spectrum: code},
         printed: 5.68860 in}
      - {id: site_spectrum_covers, where: §8.2.2.1, arguments: {period: 3 s}, printed: yes}
      - {id: site_spectrum_covers, where: §8.2.2.1, arguments: {period: 3.01 s}, printed: no}
  - title: A curve that ends just past the demand
    inputs: {Ca: 0.28, Cv: 0.4, behavior_type: B, capacity_spectrum: [[0 in, 0 g], [1 in, 0.2 g], [2.614 in, 0.2 g]]}
    values:
      - {id: meets_code_demand, where: §8.2.2.1, printed: C}
      - {id: performance_displacement, where: §8.2.2.1, printed: 2.6090 in}
  - title: A curve that ends just short of the demand
    inputs: {Ca: 0.28, Cv: 0.4, behavior_type: B, capacity_spectrum: [[0 in, 0 g], [1 in, 0.2 g], [2.604 in, 0.2 g]]}
    values:
      - {id: meets_code_demand, where: §8.2.2.1, printed: NC}
      - {id: performance_displacement, where: §8.2.2.1, printed: unknown}
  - title: A curve that ends just past the site spectrum
    inputs:
      behavior_type: B
      capacity_spectrum: [[0 in, 0 g], [1 in, 0.2 g], [5.753 in, 0.2 g]]
      site_spectrum: [[0 s, 0.3 g], [0.2 s, 0.8 g], [0.5 s, 0.7 g], [1 s, 0.5 g], [3 s, 0.1 g]]
    values:
      - {id: meets_site_demand, where: §8.2.2.1, printed: C}
      - {id: meets_code_demand, where: §8.2.2.1, printed: N/A}
  - title: A curve that ends just short of the site spectrum
    inputs:
      behavior_type: B
      capacity_spectrum: [[0 in, 0 g], [1 in, 0.2 g], [5.743 in, 0.2 g]]
      site_spectrum: [[0 s, 0.3 g], [0.2 s, 0.8 g], [0.5 s, 0.7 g], [1 s, 0.5 g], [3 s, 0.1 g]]
    values:
      - {id: meets_site_demand, where: §8.2.2.1, printed: NC}
      - {id: meets_code_demand, where: §8.2.2.1, printed: N/A}
  - title: A collapse before the site spectrum
    inputs:
      behavior_type: B
      capacity_spectrum: [[0 in, 0 g], [1 in, 0.2 g], [1.5 in, 0 g]]
      site_spectrum: [[0 s, 0.3 g], [0.2 s, 0.8 g], [0.5 s, 0.7 g], [1 s, 0.5 g], [3 s, 0.1 g]]
    values:
      - {id: meets_site_demand, where: §8.2.2.1, printed: NC}
      - {id: performance_displacement, where: §8.2.2.1, printed: unknown}
  - title: A site spectrum that ends too early to tell
    inputs:
      behavior_type: B
      capacity_spectrum: [[0 in, 0 g], [1 in, 0.2 g], [12 in, 0.2 g]]
      site_spectrum: [[0 s, 0.3 g], [0.2 s, 0.8 g], [0.5 s, 0.7 g], [1 s, 0.5 g]]
    values:
      - {id: meets_site_demand, where: §8.2.2.1, printed: unknown}
      - {id: performance_displacement, where: §8.2.2.1, printed: unknown}
  - title: A soft first step
    inputs: {capacity_spectrum: [[0 in, 0 g], [0.1 in, 0.001 g], [1 in, 0.2 g], [5 in, 0.2 g]]}
    values: [{id: initial_stiffness, where: "§8.2.2.1, (0.2 - 0.001) / (1 - 0.1)", printed: 0.221111 g/in}]
  - title: A pushover curve of three stories, for Structural Stability
    inputs:
      Ca: 0.28
      Cv: 0.4
      behavior_type: B
      performance_level: CP
      pushover_curve: [[0 in, 0 kip], [1.2 in, 180 kip], [10 in, 220 kip]]
      stories:
        - {name: S1, height: 10 ft, weight: 400 kip, gravity_load: 450 kip, fundamental_shape: -2,
           story_drift_curve: [[0 in, 0 in], [1.2 in, 0.48 in], [10 in, 6 in]]}
        - {name: S2, height: 10 ft, weight: 400 kip, gravity_load: 450 kip, fundamental_shape: -4,
           story_drift_curve: [[0 in, 0 in], [1.2 in, 0.48 in], [10 in, 3 in]]}
        - {name: S3, height: 10 ft, weight: 200 kip, gravity_load: 220 kip, fundamental_shape: -5,
           story_drift_curve: [[0 in, 0 in], [1.2 in, 0.24 in], [10 in, 1 in]]}
    values:
      - {id: PF1, where: §8.2.2.1, printed: 1.30769}
      - {id: alpha1, where: §8.2.2.1, printed: 0.889231}
      - {id: roof_displacement, where: §8.2.2.1, printed: 3.2707 in}
      - {id: base_shear, where: §8.2.2.1, printed: 189.41 kip}
      - {id: total_drift, where: §11.3, printed: {S1: 1.4824%, S2: 0.89415%, S3: 0.34903%}}
      - {id: inelastic_drift, where: §11.3, printed: {S1: 1.0824%, S2: 0.49415%, S3: 0.14903%}}
      - {id: total_drift_limit, where: §11.3, printed: {S1: 5.5809%, S2: 7.1341%, S3: 8.3564%}}
      - {id: story_inelastic_drift, where: §11.3, printed: N/A}
  - title: Immediate Occupancy, on its limits
    inputs: {performance_level: IO, stories: [{name: S1, height: 100 in, weight: 100 kip}]}
    given:
      performance_displacement: {value: 1 in, reason: Assumed}
      yield_displacement: {value: 0.5 in, reason: Assumed}
    values:
      - {id: story_drift, where: §11.3, printed: C}
      - {id: roof_drift, where: §11.3, printed: C}
      - {id: story_inelastic_drift, where: §11.3, printed: C}
  - title: Immediate Occupancy, just past its limits
    inputs: {performance_level: IO, stories: [{name: S1, height: 100 in, weight: 100 kip}]}
    given:
      performance_displacement: {value: 1.001 in, reason: Assumed}
      yield_displacement: {value: 0.5 in, reason: Assumed}
    values:
      - {id: story_drift, where: §11.3, printed: NC}
      - {id: roof_drift, where: §11.3, printed: NC}
      - {id: story_inelastic_drift, where: §11.3, printed: NC}
  - title: Damage Control, on its limits
    inputs: {structural_level: DC, damage_control_share: 40%, stories: [{name: S1, height: 100 in, weight: 100 kip}]}
    given:
      performance_displacement: {value: 1.4 in, reason: Assumed}
      yield_displacement: {value: 0.5 in, reason: Assumed}
    values:
      - {id: story_drift, where: §11.3, printed: C}
      - {id: roof_drift, where: §11.3, printed: C}
      - {id: story_inelastic_drift, where: §11.3, printed: C}
  - title: Damage Control, just past its limits
    inputs: {structural_level: DC, damage_control_share: 40%, stories: [{name: S1, height: 100 in, weight: 100 kip}]}
    given:
      performance_displacement: {value: 1.401 in, reason: Assumed}
      yield_displacement: {value: 0.5 in, reason: Assumed}
    values:
      - {id: story_drift, where: §11.3, printed: NC}
      - {id: roof_drift, where: §11.3, printed: NC}
      - {id: story_inelastic_drift, where: §11.3, printed: NC}
  - title: Life Safety, on its limits
    inputs: {performance_level: LS, stories: [{name: S1, height: 100 in, weight: 100 kip}]}
    given:
      performance_displacement: {value: 2 in, reason: Assumed}
      yield_displacement: {value: 0.5 in, reason: Assumed}
    values:
      - {id: story_drift, where: §11.3, printed: C}
      - {id: roof_drift, where: §11.3, printed: C}
      - {id: story_inelastic_drift, where: §11.3, printed: N/A}
  - title: Life Safety, just past its limits
    inputs: {performance_level: LS, stories: [{name: S1, height: 100 in, weight: 100 kip}]}
    given:
      performance_displacement: {value: 2.001 in, reason: Assumed}
      yield_displacement: {value: 0.5 in, reason: Assumed}
    values:
      - {id: story_drift, where: §11.3, printed: NC}
      - {id: roof_drift, where: §11.3, printed: NC}
      - {id: story_inelastic_drift, where: §11.3, printed: N/A}
  - title: A loss of strength of 20%
    given: {strength_loss: {value: 20%, reason: Assumed}}
    values: [{id: lateral_strength_retained, where: §11.3, printed: C}]
  - title: A loss of strength of 20.01%
    given: {strength_loss: {value: 20.01%, reason: Assumed}}
    values: [{id: lateral_strength_retained, where: §11.3, printed: NC}]
  - title: Higher modes at 1 s
    given: {initial_period: {value: 1 s, reason: Assumed}}
    values: [{id: higher_modes_considered, where: §8.2, printed: N/A}]
  - title: Higher modes at 1.001 s
    given: {initial_period: {value: 1.001 s, reason: Assumed}}
    values: [{id: higher_modes_considered, where: §8.2, printed: unknown}]
  - title: Story drifts of 5 and 4.5 in under a roof displacement of 10 in
    inputs:
      stories:
        - {name: S1, height: 500 in, story_drift_curve: [[0 in, 0 in], [10 in, 5 in]]}
        - {name: S2, height: 500 in, story_drift_curve: [[0 in, 0 in], [10 in, 4.5 in]]}
    given: {PF1: {value: 1, reason: Assumed}, performance_displacement: {value: 10 in, reason: Assumed}}
    values: [{id: total_drift, where: §11.3, printed: {S1: 1.0000%}}]
  - title: Story drifts of 5 and 4.49 in under a roof displacement of 10 in
    inputs:
      stories:
        - {name: S1, height: 500 in, story_drift_curve: [[0 in, 0 in], [10 in, 5 in]]}
        - {name: S2, height: 500 in, story_drift_curve: [[0 in, 0 in], [10 in, 4.49 in]]}
    given: {PF1: {value: 1, reason: Assumed}, performance_displacement: {value: 10 in, reason: Assumed}}
    values: [{id: total_drift, where: §11.3, printed: {S1: unknown}}]
