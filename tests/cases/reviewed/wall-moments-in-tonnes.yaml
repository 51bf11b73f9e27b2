format: 1
name: Walls whose moments are a tenth of their size
rules: fema356-ldp
report_units: SI
building_type: C2
performance_level: {BSE1: LS, BSE2: CP}
hazard_basis: {BSE1: design, BSE2: mapped}
site_class: C
Ss: 0.9 g
S1: 0.3 g
knowledge_level: usual
linear_irregularities: []
design_snow_load: 0 kPa
analysis_method: linear_dynamic
analysis_base_shear: 4000 kN
stories:
- {name: Ground, height: 3.6 m, weight: 4200 kN, stiffness: 2600 kN/mm, stabilizing_moment: 140000 kN-m}
- {name: First, height: 3.2 m, weight: 4100 kN, stiffness: 1900 kN/mm, stabilizing_moment: 100000 kN-m}
- {name: Second, height: 3.2 m, weight: 4100 kN, stiffness: 1400 kN/mm, stabilizing_moment: 65000 kN-m}
- {name: Third, height: 3.2 m, weight: 3200 kN, stiffness: 800 kN/mm, stabilizing_moment: 28000 kN-m}
actions:
- {name: Ground wall moment, story: Ground, component: concrete_wall, kind: flexure, control: deformation, unit: kNm,
  dead: 60, live: 20, seismic: 1020, intersecting: false, strength: 2550, expected_strength: 3060, behavior: flexure,
  conforming: false, axial_ratio: 0.09, shear_ratio: 3.5}
- {name: Ground wall shear, story: Ground, component: concrete_wall, kind: shear, control: force, unit: kN, dead: 10,
  live: 4, seismic: 1050, intersecting: false, strength: 3600}
- {name: First wall moment, story: First, component: concrete_wall, kind: flexure, control: deformation, unit: kNm, dead: 60,
  live: 20, seismic: 650, intersecting: false, strength: 1800, expected_strength: 2160, behavior: flexure, conforming: false,
  axial_ratio: 0.07, shear_ratio: 3.5}
- {name: First wall shear, story: First, component: concrete_wall, kind: shear, control: force, unit: kN, dead: 10, live: 4,
  seismic: 950, intersecting: false, strength: 3300}
- {name: Second wall moment, story: Second, component: concrete_wall, kind: flexure, control: deformation, unit: kNm,
  dead: 60, live: 20, seismic: 350, intersecting: false, strength: 1110, expected_strength: 1332, behavior: flexure, conforming: false,
  axial_ratio: 0.05, shear_ratio: 3.5}
- {name: Second wall shear, story: Second, component: concrete_wall, kind: shear, control: force, unit: kN, dead: 10,
  live: 4, seismic: 730, intersecting: false, strength: 2700}
- {name: Third wall moment, story: Third, component: concrete_wall, kind: flexure, control: deformation, unit: kNm, dead: 60,
  live: 20, seismic: 120, intersecting: false, strength: 450, expected_strength: 540, behavior: flexure, conforming: false,
  axial_ratio: 0.02, shear_ratio: 3.5}
- {name: Third wall shear, story: Third, component: concrete_wall, kind: shear, control: force, unit: kN, dead: 10, live: 4,
  seismic: 380, intersecting: false, strength: 2000}
answers: {components_complete: C, other_chapters: C, model_complete: C, anchorage_strength: C, anchorage_spacing: C, other_walls_out_of_plane: C,
  diaphragm_acceptance: C, chords_and_ties: C}
