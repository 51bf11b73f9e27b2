# Example D1 of UFC 3-330-03A, Appendix D, from screening to the confirming evaluation. x is the long direction.
# The top level is the building as it stands, and 'states' holds what differs at each later stage.
format: 1
name: Three-story concrete barracks, Fort Lewis, and its rehabilitation
rules: ufc-evaluation
report_units: US

building_type: {x: C1, y: C2}
use_group: I
year_built: 1956
site_class: D
Ss: 1.20 g
S1: 0.39 g
fc: 3000 psi
fy: 40 ksi
roof_height: 30.6 ft      # left out, it is the sum of the story heights
base_width: {x: 117 ft, y: 39.67 ft}
frame_length: {x: 117 ft}
end_column_area: {x: 216 in^2}
adjacent_gap: 2 in
design_snow_load: 0 psf
review_grounds: []
nonstructural_items: []
nonstructural_need: none  # outside the scope of the example
structural_need: new_system

stories:                  # lowest first; weight is the level on top of the story
  - {name: First, height: 10 ft, weight: 858.5 kip, columns: 14, column_area: 3714 in^2,
     frames: {x: 2}, bays: {x: 6}, wall_area: {y: 7169 in^2}, wall_lines: {y: 2}}
  - {name: Second, height: 10 ft, weight: 858.2 kip, columns: 14, column_area: 3714 in^2,
     frames: {x: 2}, bays: {x: 6}, wall_area: {y: 7169 in^2}, wall_lines: {y: 2}}
  - {name: Third, height: 10 ft, weight: 676.2 kip, columns: 14, column_area: 3714 in^2,
     frames: {x: 2}, bays: {x: 6}, wall_area: {y: 7169 in^2}, wall_lines: {y: 2}}

frame_columns:
  - {name: Interior, width: 12 in, depth: 23.75 in, effective_depth: 21.5 in, clear_height: 9 ft,
     axial_load: 130 kip, probable_moment: 190 kip-ft, tie_area: 0.22 in^2, tie_spacing: 12 in,
     bar_diameter: 0.75 in, splice_length: 15 in}
  - {name: End, width: 12 in, depth: 18 in, effective_depth: 15.75 in, clear_height: 9 ft,
     axial_load: 70 kip, probable_moment: 115 kip-ft, tie_area: 0.22 in^2, tie_spacing: 12 in,
     bar_diameter: 0.75 in, splice_length: 15 in}

secondary_columns:
  - {name: Gravity, width: 14 in, depth: 14 in, effective_depth: 11.69 in, clear_height: 9 ft 4 in,
     axial_load: 200 kip, probable_moment: 104 kip-ft, tie_area: 0.22 in^2, tie_spacing: 12 in}

joints:
  - {name: Third floor, column_moment_above: 1699 kip-in, column_moment_below: 1993 kip-in,
     beam_moment_positive: 1237 kip-in, beam_moment_negative: 1184 kip-in, has_ties: no}

concrete_walls:
  - {name: End walls, thickness: 8 in, length: 39.67 ft,
     vertical_bar_area: 0.31 in^2, vertical_bar_spacing: 15 in,
     horizontal_bar_area: 0.31 in^2, horizontal_bar_spacing: 15 in}

coupling_beams: []

# Tier 2. The example prints each demand with gravity already added, so each is entered whole: a moment as an
# earthquake action, and a force as a limit that is not scaled again. The number in a name is the story.
evaluation_scope: deficiencies
analysis_method: linear_static
analysis_base_shear: 1962 kip
model_3d: no

actions:
  - &column
    {name: End column 1 pulled, seismic: {x: 682, y: 0}, strength: 24, axial_ratio: -0.10,
     component: concrete_column, kind: flexure, control: deformation, unit: kip_ft, dead: 0, live: 0,
     behavior: flexure, ductile: no, other_axis_ratio: 0, m_LS: 1.5}
  - {<<: *column, name: End column 2 pulled, seismic: {x: 300, y: 0}, strength: 38, axial_ratio: -0.06}
  - {<<: *column, name: End column 3 pulled, seismic: {x: 302, y: 0}, strength: 51, axial_ratio: -0.03}
  - {<<: *column, name: End column 1 pushed, seismic: {x: 707, y: 0}, strength: 125, axial_ratio: 0.27}
  - {<<: *column, name: End column 2 pushed, seismic: {x: 361, y: 0}, strength: 114, axial_ratio: 0.17}
  - {<<: *column, name: End column 3 pushed, seismic: {x: 386, y: 0}, strength: 95, axial_ratio: 0.08}
  - {<<: *column, name: Inner column 1, seismic: {x: 1554, y: 0}, strength: 178, axial_ratio: 0.16}
  - {<<: *column, name: Inner column 2, seismic: {x: 700, y: 0}, strength: 153, axial_ratio: 0.10}
  - {<<: *column, name: Inner column 3, seismic: {x: 687, y: 0}, strength: 121, axial_ratio: 0.05}
  - &beam
    {name: End beam 1 sagging, seismic: {x: 452, y: 0}, strength: 81,
     component: concrete_beam, kind: flexure, control: deformation, unit: kip_ft, dead: 0, live: 0,
     behavior: flexure, ductile: no}
  - {<<: *beam, name: End beam 2 sagging, seismic: {x: 437, y: 0}, strength: 81}
  - {<<: *beam, name: End beam 3 sagging, seismic: {x: 411, y: 0}, strength: 53}
  - {<<: *beam, name: End beam 1 hogging, seismic: {x: 302, y: 0}, strength: 81}
  - {<<: *beam, name: End beam 2 hogging, seismic: {x: 286, y: 0}, strength: 81}
  - {<<: *beam, name: End beam 3 hogging, seismic: {x: 288, y: 0}, strength: 59}
  - {<<: *beam, name: Inner beam 1 sagging, seismic: {x: 452, y: 0}, strength: 86}
  - {<<: *beam, name: Inner beam 2 sagging, seismic: {x: 438, y: 0}, strength: 86}
  - {<<: *beam, name: Inner beam 3 sagging, seismic: {x: 412, y: 0}, strength: 59}
  - {<<: *beam, name: Inner beam 1 hogging, seismic: {x: 300, y: 0}, strength: 80}
  - {<<: *beam, name: Inner beam 2 hogging, seismic: {x: 286, y: 0}, strength: 80}
  - {<<: *beam, name: Inner beam 3 hogging, seismic: {x: 286, y: 0}, strength: 59}
  - &axial
    {name: End column 1 tension, limit_force: 3, strength: 95,
     component: concrete_column, kind: axial, control: force, unit: kip, dead: 0, live: 0, delivery: limit}
  - {<<: *axial, name: End column 2 tension, limit_force: 3, strength: 95}
  - {<<: *axial, name: End column 3 tension, limit_force: 3, strength: 95}
  - {<<: *axial, name: End column 1 compression, limit_force: 112, strength: 520}
  - {<<: *axial, name: End column 2 compression, limit_force: 72, strength: 520}
  - {<<: *axial, name: End column 3 compression, limit_force: 33, strength: 520}
  - {<<: *axial, name: Inner column 1 compression, limit_force: 135, strength: 660}
  - {<<: *axial, name: Inner column 2 compression, limit_force: 87, strength: 660}
  - {<<: *axial, name: Inner column 3 compression, limit_force: 40, strength: 660}
  - &column_shear
    {name: End column 1 pulled shear, limit_force: 29, strength: 11.6,
     component: concrete_column, kind: shear, control: force, unit: kip, dead: 0, live: 0, delivery: limit}
  - {<<: *column_shear, name: End column 2 pulled shear, limit_force: 22, strength: 11.6}
  - {<<: *column_shear, name: End column 3 pulled shear, limit_force: 10, strength: 11.6}
  - {<<: *column_shear, name: End column 1 pushed shear, limit_force: 37, strength: 38}
  - {<<: *column_shear, name: End column 2 pushed shear, limit_force: 35, strength: 36}
  - {<<: *column_shear, name: End column 3 pushed shear, limit_force: 25, strength: 34}
  - {<<: *column_shear, name: Inner column 1 shear, limit_force: 71, strength: 50}
  - {<<: *column_shear, name: Inner column 2 shear, limit_force: 58, strength: 48}
  - {<<: *column_shear, name: Inner column 3 shear, limit_force: 30, strength: 46}
  - &beam_shear
    {name: End beam 1 shear, limit_force: 40, strength: 9.8,
     component: concrete_beam, kind: shear, control: force, unit: kip, dead: 0, live: 0, delivery: limit}
  - {<<: *beam_shear, name: End beam 2 shear, limit_force: 40, strength: 9.8}
  - {<<: *beam_shear, name: End beam 3 shear, limit_force: 35, strength: 11.6}
  - {<<: *beam_shear, name: Inner beam 1 shear, limit_force: 40, strength: 9.8}
  - {<<: *beam_shear, name: Inner beam 2 shear, limit_force: 40, strength: 9.8}
  - {<<: *beam_shear, name: Inner beam 3 shear, limit_force: 35, strength: 11.6}
  - &joint
    {name: End joint at the roof, limit_force: 60, strength: 47,
     component: concrete_joint, kind: shear, control: force, unit: kip, dead: 0, live: 0, delivery: limit}
  - {<<: *joint, name: Inner joint at the roof, limit_force: 104, strength: 156}
  - {<<: *joint, name: End joint at a floor, limit_force: 96, strength: 71}
  - {<<: *joint, name: Inner joint at a floor, limit_force: 150, strength: 156}

given:
  greatest_displacement_ratio: {value: 1, reason: "The end walls take all the torsion, so the frames take none."}

answers:                  # the engineer's finding where a statement cannot be computed
  geologic_screening: C
  geologic_hazards_resolved: {status: C, note: None was found.}
  no_obvious_deficiency: C
  load_path: C
  mezzanines: {status: C, note: There are none.}
  weak_story: C
  soft_story: C
  geometry: C
  vertical_discontinuities: C
  torsion: {status: C, note: The plan is symmetric.}
  concrete_deterioration: C
  post_tensioning_anchors: N/A
  interfering_walls: {status: C, note: Joints isolate the infill at its sides and top.}
  column_dowels: C
  flat_slab_frames: C
  prestressed_frames: C
  captive_columns: C
  beam_bars: {status: NC, note: The bottom bars stop at the joints.}
  beam_splices: {status: C, note: The laps are at midspan.}
  stirrups: {status: NC, note: Stirrups are 12 in apart.}
  flat_slabs: C
  diaphragm_continuity: C
  pile_caps: {status: N/A, note: There are no piles.}
  wall_cracks: C
  complete_frames: C
  transfer_to_walls: C
  wall_dowels: C
  openings_at_walls: C
  liquefaction: {status: C, note: By the geotechnical report.}
  slope_failure: {status: C, note: By the geotechnical report.}
  fault_rupture: {status: C, note: By the geotechnical report.}
  foundation_performance: C
  pole_foundations: N/A
  foundation_ties: {status: C, note: The slab holds the footings.}
  nonstructural_components: {status: N/A, note: Outside the scope of the example.}
  tier1_sufficient: {status: C, note: Only the deficiencies found here go on to Tier 2.}
  material_strengths: {status: C, note: From the drawings.}
  global_stability: {status: C, note: Assumed. The example does not check it.}
  screened_first: C
  linear_analysis_allowed: C
  actions_complete: C
  diaphragm_loading: {status: N/A, note: Screening found no fault in the diaphragms.}
  vertical_motion: N/A
  other_deficiencies: N/A

waivers:                  # a failure that the engineer accepts, and why
  adjacent_buildings:
    reason: The neighbour is as tall and its floors line up, so pounding would not harm the structure.
