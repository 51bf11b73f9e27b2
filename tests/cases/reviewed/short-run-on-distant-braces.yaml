format: 1
name: Short run on distant braces (invented)
rules: ufc-nonstructural
use_group: IIIE
site_class: D
Ss: 1.0 g
S1: 0.4 g
roof_height: 36 ft
nonstructural_items:
  - {name: Main, kind: pipe, roles: [operation], passes_checklist: false, support: braced, ap: 2.5, Rp: 3,
     weight: 250 lb, length: 5 ft, diameter: 8 in, special_service: false, attachment_height: 36 ft, hanger_length: 24
       in, brace_spacing: 40 ft, longitudinal_spacing: 80 ft, braces: 1, brace_angle: 45 deg, brace_tension_only: false,
     brace_area: 0.48 in^2, brace_length: 34 in, brace_radius: 0.39 in, brace_yield: 36 ksi, friction_clips: false,
     expansion_anchors: false, parts: [{name: A, kind: concrete_anchor, loaded_by: brace, angle: 45 deg,
         count: 1, working_shear: 900 lb, working_tension: 900 lb}]}
answers: {nonstructural_components: C, item_load_path: C, item_drift: C}
