format: 1
name: Objective with slipped SX1 (invented)
rules: fema307-damage
building_type: C2
fc: 4000 psi
fy: 60 ksi
stories:
  - {name: G, height: 12 ft, weight: 1000 kip, wall_area: 11520 in^2, plan_width: {x: 100 ft, y: 60 ft}}
  - {name: L2, height: 12 ft, weight: 1000 kip, wall_area: 11520 in^2, plan_width: {x: 100 ft, y: 60 ft}}
  - {name: L3, height: 12 ft, weight: 800 kip, wall_area: 11520 in^2, plan_width: {x: 100 ft, y: 60 ft}}
surveyed_walls:
  - {name: W0, wall_components: [{name: Wall, type: RC1, mode: ductile_flexure, severity: insignificant, crack_length: 10
           ft}]}
  - {name: W1, wall_components: [{name: Wall, type: RC1, mode: ductile_flexure, severity: insignificant, crack_length: 10
           ft}]}
spall_volume: 0 ft^3
repainted_area: 500 ft^2
fallen_ceiling_area: 0 ft^2
injection_rate: 25 USD/ft
replacement_rate: 74 USD/ft^3
mortar_rate: 50 USD/ft^3
painting_rate: 1 USD/ft^2
ceiling_rate: 2 USD/ft^2
further_repairs: []
repair_markup: 30%
pre_event_pushover: [[0 in, 0 kip], [0.25 in, 1250 kip], [0.4 in, 1700 kip], [0.8 in, 1850 kip], [3 in, 1950 kip]]
post_event_pushover: [[0 in, 0 kip], [0.31 in, 1250 kip], [0.48 in, 1700 kip], [0.85 in, 1850 kip], [3 in, 1950 kip]]
restored_pushover: [[0 in, 0 kip], [0.25 in, 1250 kip], [0.4 in, 1700 kip], [0.8 in, 1850 kip], [3 in, 1950 kip]]
pre_event_period: 0.19 s
roof_factor: 1.3
p_delta_factor: 1
event_displacement: 0.1 in
damage_objectives:
  - {name: LS, level: LS, SXS: 0.73 g, SX1: 0.043 g, hysteresis_factor: 1, pre_event_capacity: 0.25 in, post_event_capacity: 0.25
       in, restored_capacity: 0.25 in}
answers: {survey_complete: C, mode_confirmed: C, models_reflect_damage: C}
