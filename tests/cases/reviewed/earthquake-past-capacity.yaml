format: 1
name: Earthquake past capacity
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
  - {name: Wall, type: RC1, mode: flexure_shear, severity: moderate, length: 20 ft, thickness: 10 in,
    gross_area: 2400 in^2, shear_span: 25 ft, axial_load: 0 kip, moment_strength: 13000 kip-ft, longitudinal_ratio: 0.0075,
    transverse_ratio: 0.0025, shear_steel_extent: 20 ft, drift: 0.5%, can_rock: false, crack_length: 60
      ft}
- name: South
  wall_components:
  - {name: Wall, type: RC1, mode: flexure_shear, severity: moderate, length: 20 ft, thickness: 10 in,
    gross_area: 2400 in^2, shear_span: 25 ft, axial_load: 0 kip, moment_strength: 13000 kip-ft, longitudinal_ratio: 0.0075,
    transverse_ratio: 0.0025, shear_steel_extent: 20 ft, drift: 0.5%, can_rock: false, crack_length: 60
      ft}
- name: East
  wall_components:
  - {name: Wall, type: RC1, mode: flexure_shear, severity: insignificant, length: 20 ft, thickness: 10
      in, gross_area: 2400 in^2, shear_span: 25 ft, axial_load: 0 kip, moment_strength: 13000 kip-ft,
    longitudinal_ratio: 0.0075, transverse_ratio: 0.0025, shear_steel_extent: 20 ft, drift: 0.5%, can_rock: false,
    crack_length: 0 ft}
- name: West
  wall_components:
  - {name: Wall, type: RC1, mode: flexure_shear, severity: insignificant, length: 20 ft, thickness: 10
      in, gross_area: 2400 in^2, shear_span: 25 ft, axial_load: 0 kip, moment_strength: 13000 kip-ft,
    longitudinal_ratio: 0.0075, transverse_ratio: 0.0025, shear_steel_extent: 20 ft, drift: 0.5%, can_rock: false,
    crack_length: 0 ft}
pre_event_pushover:
- [0 in, 0 kip]
- [0.3 in, 600 kip]
- [0.7 in, 950 kip]
- [2 in, 1040 kip]
- [6 in, 1080 kip]
post_event_pushover:
  x:
  - [0 in, 0 kip]
  - [0.45 in, 480 kip]
  - [1.05 in, 760 kip]
  - [2.4 in, 830 kip]
  - [6 in, 865 kip]
  y:
  - [0 in, 0 kip]
  - [0.36 in, 600 kip]
  - [0.82 in, 950 kip]
  - [2.1 in, 1040 kip]
  - [6 in, 1080 kip]
restored_pushover:
- [0 in, 0 kip]
- [0.3 in, 600 kip]
- [0.7 in, 950 kip]
- [2 in, 1040 kip]
- [6 in, 1080 kip]
pre_event_period: 0.28 s
roof_factor: 1.3
p_delta_factor: 1
event_displacement: {x: 5 in, y: 0.5 in}
damage_objectives:
- name: Life Safety
  level: LS
  SXS: 1.0 g
  SX1: 0.45 g
  hysteresis_factor: 1.2
  pre_event_capacity: 4.2 in
  post_event_capacity: {x: 3.8 in, y: 4.2 in}
  restored_capacity: 4.2 in
answers: {survey_complete: C, models_reflect_damage: C}
