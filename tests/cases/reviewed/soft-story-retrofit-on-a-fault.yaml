format: 1
name: Wood flats
rules: pbsr-retrofit
report_units: SI
target_drift: 2%
damping: 15%
SMS: 1.5 g
SM1: 0.9 g
stories:
- name: Ground
  height: 2.7 m
  weight: 200 kN
  plan_width: {x: 12 m, y: 8 m}
  mass_center: {x: 6 m, y: 4 m}
  lateral_elements:
  - {name: x0, resists: x, coordinate: 0 m, kind: steel_frame, retrofit: true, initial_stiffness: 10 kN/mm, yield_displacement: 18
      mm, hardening: 0.1}
  - {name: x8, resists: x, coordinate: 8 m, kind: steel_frame, retrofit: true, initial_stiffness: 10 kN/mm, yield_displacement: 18
      mm, hardening: 0.1}
  - {name: y0, resists: y, coordinate: 0 m, kind: steel_frame, retrofit: true, initial_stiffness: 10 kN/mm, yield_displacement: 18
      mm, hardening: 0.1}
  - {name: y12, resists: y, coordinate: 12 m, kind: steel_frame, retrofit: true, initial_stiffness: 10 kN/mm, yield_displacement: 18
      mm, hardening: 0.1}
- name: First
  height: 2.7 m
  weight: 200 kN
  plan_width: {x: 12 m, y: 8 m}
  mass_center: {x: 6 m, y: 4 m}
  lateral_elements:
  - {name: x0, resists: x, coordinate: 0 m, kind: steel_frame, retrofit: true, initial_stiffness: 8.5 kN/mm, yield_displacement: 18
      mm, hardening: 0.1}
  - {name: x8, resists: x, coordinate: 8 m, kind: steel_frame, retrofit: true, initial_stiffness: 8.5 kN/mm, yield_displacement: 18
      mm, hardening: 0.1}
  - {name: y0, resists: y, coordinate: 0 m, kind: steel_frame, retrofit: true, initial_stiffness: 8.5 kN/mm, yield_displacement: 18
      mm, hardening: 0.1}
  - {name: y12, resists: y, coordinate: 12 m, kind: steel_frame, retrofit: true, initial_stiffness: 8.5 kN/mm, yield_displacement: 18
      mm, hardening: 0.1}
- name: Second
  height: 2.7 m
  weight: 140 kN
  plan_width: {x: 12 m, y: 8 m}
  mass_center: {x: 6 m, y: 4 m}
  lateral_elements:
  - {name: x0, resists: x, coordinate: 0 m, kind: steel_frame, retrofit: true, initial_stiffness: 5 kN/mm, yield_displacement: 18
      mm, hardening: 0.1}
  - {name: x8, resists: x, coordinate: 8 m, kind: steel_frame, retrofit: true, initial_stiffness: 5 kN/mm, yield_displacement: 18
      mm, hardening: 0.1}
  - {name: y0, resists: y, coordinate: 0 m, kind: steel_frame, retrofit: true, initial_stiffness: 5 kN/mm, yield_displacement: 18
      mm, hardening: 0.1}
  - {name: y12, resists: y, coordinate: 12 m, kind: steel_frame, retrofit: true, initial_stiffness: 5 kN/mm, yield_displacement: 18
      mm, hardening: 0.1}
answers: {rigid_diaphragms: C, overturning_path: C, asce31.fault_rupture: NC}
