format: 1
name: Three-story office (invented)
report_units: SI
performance_level: LS
site_class: C
Ss: 0.75 g
S1: 0.3 g
fc: 28 MPa
fy: 420 MPa
design_snow_load: 0 psf
rules: fema307-damage
building_type: C2
stories:
- {name: Ground, height: 3.5 m, weight: 6000 kN, wall_area: 7.2 m^2}
- {name: First, height: 3.5 m, weight: 6000 kN, wall_area: 7.2 m^2}
- {name: Second, height: 3.5 m, weight: 4800 kN, wall_area: 7.2 m^2}
surveyed_walls:
- {name: W0, wall_components: [{name: Wall, type: RC1, mode: ductile_flexure, severity: insignificant, crack_length: 0
        ft, analyzed_mode: ductile_flexure}]}
- {name: W1, wall_components: [{name: Wall, type: RC1, mode: preemptive_shear, severity: heavy, crack_length: 0
        ft, analyzed_mode: preemptive_shear, volume: 100 ft^3, factors_from_guide: true, lambda_K: 0.2, lambda_Q: 0.3,
      lambda_D: 0.7}]}
- {name: W2, wall_components: [{name: Wall, type: RC1, mode: preemptive_shear, severity: heavy, crack_length: 0
        ft, analyzed_mode: preemptive_shear, volume: 100 ft^3, factors_from_guide: true, lambda_K: 0.2, lambda_Q: 0.3,
      lambda_D: 0.7}]}
- {name: W3, wall_components: [{name: Wall, type: RC1, mode: preemptive_shear, severity: heavy, crack_length: 0
        ft, analyzed_mode: preemptive_shear, volume: 100 ft^3, factors_from_guide: true, lambda_K: 0.2, lambda_Q: 0.3,
      lambda_D: 0.7}]}
- {name: W4, wall_components: [{name: Wall, type: RC1, mode: preemptive_shear, severity: heavy, crack_length: 0
        ft, analyzed_mode: preemptive_shear, volume: 100 ft^3, factors_from_guide: true, lambda_K: 0.2, lambda_Q: 0.3,
      lambda_D: 0.7}]}
- {name: W5, wall_components: [{name: Wall, type: RC1, mode: preemptive_shear, severity: heavy, crack_length: 0
        ft, analyzed_mode: preemptive_shear, volume: 100 ft^3, factors_from_guide: true, lambda_K: 0.2, lambda_Q: 0.3,
      lambda_D: 0.7}]}
- {name: W6, wall_components: [{name: Wall, type: RC1, mode: preemptive_shear, severity: heavy, crack_length: 0
        ft, analyzed_mode: preemptive_shear, volume: 100 ft^3, factors_from_guide: true, lambda_K: 0.2, lambda_Q: 0.3,
      lambda_D: 0.7}]}
- {name: W7, wall_components: [{name: Wall, type: RC1, mode: preemptive_shear, severity: heavy, crack_length: 0
        ft, analyzed_mode: preemptive_shear, volume: 100 ft^3, factors_from_guide: true, lambda_K: 0.2, lambda_Q: 0.3,
      lambda_D: 0.7}]}
pre_event_pushover: [[0 mm, 0 kN], [5.4 mm, 5000 kN], [12 mm, 6300 kN], [50 mm, 6800 kN], [120 mm, 7000 kN]]
post_event_pushover: [[0 mm, 0 kN], [9 mm, 5000 kN], [18 mm, 6300 kN], [50 mm, 6800 kN], [120 mm, 7000 kN]]
restoration_planned: false
pre_event_period: 0.21 s
roof_factor: 1.3
p_delta_factor: 1
event_displacement: 8 mm
damage_objectives:
- {name: Life Safety, level: LS, SXS: 0.55 g, SX1: 0.3 g, hysteresis_factor: 1.1, pre_event_capacity: 70 mm,
  post_event_capacity: 70 mm}
answers: {survey_complete: C, models_reflect_damage: C, mode_confirmed: C}
spall_volume: 0 ft^3
repainted_area: 100 ft^2
fallen_ceiling_area: 0 ft^2
injection_rate: 25 USD/ft
replacement_rate: 74 USD/ft^3
mortar_rate: 0 USD/ft^3
painting_rate: 0.6 USD/ft^2
ceiling_rate: 2 USD/ft^2
further_repairs: []
repair_markup: 30%
