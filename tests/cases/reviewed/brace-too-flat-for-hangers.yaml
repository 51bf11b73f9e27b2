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
- name: Switchgear
  kind: equipment
  roles: [operation]
  passes_checklist: true
  support: anchored
  ap: 2.5
  Rp: 3
  weight: 1500 lb
  attachment_height: 13 ft
  mounting_height: 0 ft
  center_height: 3 ft
  base_width: 2.5 ft
  friction_clips: false
  expansion_anchors: false
  parts:
  - {name: Base anchors, kind: concrete_anchor, loaded_by: base, count: 4, working_shear: 1110 lb, working_tension: 1550
      lb}
- name: Generator
  kind: equipment
  roles: [operation]
  passes_checklist: true
  support: isolated
  ap: 2.5
  Rp: 3
  weight: 2225 lb
  attachment_height: 0 ft
  mounting_height: 0 ft
  center_height: 18 in
  base_width: 36 in
  snubbers: true
  springs: 4
  spring_stiffness: 300 lb/in
  vertical_Sa: 0.45 g
  stop_gap: 1 in
  friction_clips: false
  expansion_anchors: false
  parts:
  - {name: Stop anchors, kind: concrete_anchor, loaded_by: stop, share: 50%, count: 4, stop_height: 12 in, row_spacing: 7
      in, working_shear: 1470 lb, working_tension: 1390 lb}
- name: Air handler
  kind: equipment
  roles: [operation]
  passes_checklist: true
  support: braced
  ap: 2.5
  Rp: 3
  weight: 1000 lb
  attachment_height: 37 ft
  mounting_height: 9 ft
  braces: 2
  brace_angle: 10 deg
  brace_tension_only: false
  brace_area: 0.94 in^2
  brace_length: 48 in
  brace_radius: 0.39 in
  brace_yield: 36 ksi
  friction_clips: false
  expansion_anchors: false
  parts:
  - {name: Brace anchor, kind: concrete_anchor, loaded_by: brace, angle: 45 deg, count: 1, working_shear: 1470 lb, working_tension: 1390
      lb}
  - {name: Brace bolt, kind: bolt, loaded_by: brace, angle: 0 deg, count: 1, diameter: 0.5 in}
  hanger_length: 40 in
answers:
  nonstructural_components: C
  item_load_path: C
  item_drift: {status: C, note: Each item is fixed to one floor only.}
