format: 1
name: Three-story concrete wall building, after an earthquake (invented)
rules: fema307-damage
report_units: US
building_type: C2
fc: 4000 psi
fy: 60 ksi
stories:
- {name: Ground, height: 12 ft, weight: 900 kip}
- {name: First, height: 11 ft, weight: 880 kip}
- {name: Second, height: 11 ft, weight: 720 kip}
surveyed_walls:
- name: North
  wall_components:
  - {name: Wall, type: RC1, mode: flexure_shear, severity: moderate, length: 20 ft, thickness: 10 in, gross_area: 2400
      in^2, shear_span: 25 ft, axial_load: 0 kip, moment_strength: 13000 kip-ft, longitudinal_ratio: 0.0075, transverse_ratio: 0.0025,
    shear_steel_extent: 20 ft, drift: 0.5%, can_rock: false, crack_length: 60 ft}
- name: South
  wall_components:
  - {name: Wall, type: RC1, mode: flexure_shear, severity: moderate, length: 20 ft, thickness: 10 in, gross_area: 2400
      in^2, shear_span: 25 ft, axial_load: 0 kip, moment_strength: 13000 kip-ft, longitudinal_ratio: 0.0075, transverse_ratio: 0.0025,
    shear_steel_extent: 20 ft, drift: 0.5%, can_rock: false, crack_length: 60 ft}
- name: East
  wall_components:
  - {name: Wall, type: RC1, mode: flexure_shear, severity: insignificant, length: 20 ft, thickness: 10 in, gross_area: 2400
      in^2, shear_span: 25 ft, axial_load: 0 kip, moment_strength: 13000 kip-ft, longitudinal_ratio: 0.0075, transverse_ratio: 0.0025,
    shear_steel_extent: 20 ft, drift: 0.5%, can_rock: false, crack_length: 0 ft}
- name: West
  wall_components:
  - {name: Wall, type: RC1, mode: flexure_shear, severity: insignificant, length: 20 ft, thickness: 10 in, gross_area: 2400
      in^2, shear_span: 25 ft, axial_load: 0 kip, moment_strength: 13000 kip-ft, longitudinal_ratio: 0.0075, transverse_ratio: 0.0025,
    shear_steel_extent: 20 ft, drift: 0.5%, can_rock: false, crack_length: 0 ft}
pre_event_pushover:
- [0 in, 0.0 kip]
- [0.3 in, 1800.0 kip]
- [0.7 in, 2850.0 kip]
- [2 in, 3120.0 kip]
- [6 in, 3240.0 kip]
post_event_pushover:
  x:
  - [0 in, 0.0 kip]
  - [0.45 in, 1440.0 kip]
  - [1.05 in, 2280.0 kip]
  - [2.4 in, 2490.0 kip]
  - [6 in, 2595.0 kip]
  y:
  - [0 in, 0.0 kip]
  - [0.36 in, 1800.0 kip]
  - [0.82 in, 2850.0 kip]
  - [2.1 in, 3120.0 kip]
  - [6 in, 3240.0 kip]
restored_pushover:
- [0 in, 0.0 kip]
- [0.3 in, 1800.0 kip]
- [0.7 in, 2850.0 kip]
- [2 in, 3120.0 kip]
- [6 in, 3240.0 kip]
pre_event_period: 0.17 s
roof_factor: 1.3
p_delta_factor: 1
event_displacement: {x: 0.8 in, y: 0.3 in}
damage_objectives:
- {name: Life Safety, level: LS, SXS: 1.0 g, SX1: 0.45 g, hysteresis_factor: 1.2, pre_event_capacity: 1.3 in, post_event_capacity: 1.2
    in, restored_capacity: 1.3 in}
answers: {survey_complete: C, models_reflect_damage: C}
