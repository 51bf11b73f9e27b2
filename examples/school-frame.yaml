# An invented two-story concrete frame, with the governing actions of each kind of member.
# The analysis was run for 100 kip each way; its actions are scaled to the force that the procedure requires.
format: 1
name: Two-story concrete school
rules: asce31-tier2
report_units: US

building_type: C1
performance_level: LS
site_class: C
Ss: 0.5 g
S1: 0.2 g
design_snow_load: 0 psf

analysis_method: linear_static
analysis_base_shear: 100 kip
model_3d: yes

stories:
  - {name: Ground, height: 12 ft, weight: 600 kip, stiffness: 900 kip/in, system_width: {x: 80 ft, y: 50 ft},
     greatest_displacement: {x: 0.115 in, y: 0.140 in}, average_displacement: 0.111 in,
     analysis_eccentricity: 6%, analysis_diaphragm_force: 250 kip}
  - {name: Top, height: 12 ft, weight: 450 kip, stiffness: 800 kip/in, system_width: {x: 80 ft, y: 50 ft},
     greatest_displacement: {x: 0.195 in, y: 0.220 in}, average_displacement: 0.186 in,
     analysis_eccentricity: 6%, analysis_diaphragm_force: 260 kip}

# Gravity parts carry their sign, and strengths are magnitudes. The members are the same in both stories, so a row
# holds the worse of the two and names both.
actions:
  - {name: B1 end moment, story: Ground, top_story: Top, component: concrete_beam, kind: flexure, control: deformation,
     unit: kip_ft, dead: -60, live: -24, seismic: {x: 42, y: 0}, strength: {positive: 70, negative: 140},
     behavior: flexure, ductile: no}
  - {name: B1 shear, story: Ground, top_story: Top, component: concrete_beam, kind: shear, control: force, unit: kip,
     dead: 18, live: 7, seismic: {x: 4.4, y: 0}, strength: 38, delivery: yielding}
  - {name: C1 base moment, story: Ground, top_story: Top, component: concrete_column, kind: flexure,
     control: deformation, unit: kip_ft, dead: 8, live: 3, seismic: {x: 48, y: 4}, strength: 130, other_axis_ratio: 0.4,
     behavior: flexure, ductile: no, axial_ratio: 0.16}
  - {name: C1 shear, story: Ground, top_story: Top, component: concrete_column, kind: shear, control: force, unit: kip,
     dead: 2, live: 1, seismic: {x: 7.5, y: 0.6}, strength: 15, delivery: yielding}
  - {name: C1 axial force, story: Ground, top_story: Top, component: concrete_column, kind: axial, control: force,
     unit: kip, dead: 110, live: 40, seismic: {x: 8, y: 11}, strength: {positive: 620, negative: 140}}
  - {name: B2 end moment, story: Ground, top_story: Top, component: concrete_beam, kind: flexure, control: deformation,
     unit: kip_ft, dead: -45, live: -18, seismic: {x: 0, y: 38}, strength: {positive: 70, negative: 120},
     behavior: flexure, ductile: no}
  - {name: C2 base moment, story: Ground, top_story: Top, component: concrete_column, kind: flexure,
     control: deformation, unit: kip_ft, dead: 6, live: 2, seismic: {x: 4, y: 44}, strength: 130, other_axis_ratio: 0.4,
     behavior: flexure, ductile: no, axial_ratio: 0.14}
  - {name: C2 shear, story: Ground, top_story: Top, component: concrete_column, kind: shear, control: force, unit: kip,
     dead: 1.5, live: 0.5, seismic: {x: 0.6, y: 6.9}, strength: 21, delivery: yielding}
  - {name: W1 shear, story: Ground, component: masonry_wall, kind: shear, control: deformation, role: secondary,
     unit: kip, dead: 0, live: 0, seismic: {x: 0, y: 9}, strength: 22, m_LS: 2}
  - {name: Roof slab shear, story: Ground, top_story: Top, component: diaphragm, kind: shear, control: force, unit: klf,
     dead: 0, live: 0, seismic: {x: 1.6, y: 2.6}, strength: 6.5}

answers:
  actions_complete: {status: C, note: A real table has a row for every governing action.}
  vertical_motion: N/A
  other_deficiencies: N/A
