format: 1
name: Hospital wing, nonstructural items
rules: ufc-nonstructural
occupancies: [hospital]
site_class: D
Ss: 1.20 g
S1: 0.45 g
stories:
- {name: First, height: 13 ft, weight: 1500 kip}
- {name: Second, height: 12 ft, weight: 1450 kip}
- {name: Third, height: 12 ft, weight: 1150 kip}
nonstructural_items:
- name: Air handler
  kind: equipment
  roles: [operation]
  passes_checklist: true
  support: braced
  ap: 2.5
  Rp: 3
  weight: 1500 lb
  attachment_height: 37 ft
  mounting_height: 9 ft
  braces: 2
  brace_angle: 45 deg
  brace_tension_only: false
  brace_area: 0.94 in^2
  brace_length: 48 in
  brace_radius: 0.39 in
  brace_yield: 36 ksi
  friction_clips: false
  expansion_anchors: false
  parts:
  - {name: Brace anchor, kind: concrete_anchor, loaded_by: brace, angle: 45 deg, count: 1, working_shear: 1470 lb,
    working_tension: 1390 lb, share: 5%}
  - {name: Brace bolt, kind: bolt, loaded_by: brace, angle: 0 deg, count: 1, diameter: 0.5 in}
answers:
  nonstructural_components: C
  item_load_path: C
  item_drift: {status: C, note: Each item is fixed to one floor only.}
