# An invented building, typical of Pakistan's cities: shops under three floors of flats, in a concrete frame
# with brick infill. Its site values are invented too. x runs along the street, where the shops are open.
format: 1
name: Four-story infilled frame (invented)
rules: asce31-tier1
report_units: SI

building_type: C3
performance_level: LS
year_built: 1998
site_class: D
Ss: 0.9 g
S1: 0.25 g
fc: 17 MPa
fy: 275 MPa
base_width: {x: 15 m, y: 12 m}
footings_tied: yes

masonry_unit_material: clay
wall_crack_width: 1 mm
bed_joint_offset: 0 mm
infill_cracked_through: no
boundary_column_crack_width: 0 mm
wall_side_opening_share: 20%          # the stair well
exterior_side_opening_length: 2.4 m

stories:                              # lowest first; weight is the level on top of the story
  - {name: Shops, height: 3.6 m, weight: 2200 kN, wall_area: {x: 2.8 m^2, y: 8.2 m^2}, wall_lines: {x: 1, y: 3},
     stiffness: {x: 310 kN/mm, y: 760 kN/mm}, strength: {x: 1250 kN, y: 2600 kN},
     system_width: {x: 15 m, y: 12 m}, masonry_least_thickness: 230 mm, masonry_clear_height: 3.15 m}
  - {name: First, height: 3 m, weight: 2100 kN, wall_area: {x: 6.4 m^2, y: 8.2 m^2}, wall_lines: 3,
     stiffness: {x: 720 kN/mm, y: 880 kN/mm}, strength: {x: 2150 kN, y: 2600 kN},
     system_width: {x: 15 m, y: 12 m}, masonry_least_thickness: 115 mm, masonry_clear_height: 2.55 m}
  - {name: Second, height: 3 m, weight: 2100 kN, wall_area: {x: 6.4 m^2, y: 8.2 m^2}, wall_lines: 3,
     stiffness: {x: 720 kN/mm, y: 880 kN/mm}, strength: {x: 2150 kN, y: 2600 kN},
     system_width: {x: 15 m, y: 12 m}, masonry_least_thickness: 115 mm, masonry_clear_height: 2.55 m}
  - {name: Third, height: 3 m, weight: 1600 kN, wall_area: {x: 6.4 m^2, y: 8.2 m^2}, wall_lines: 3,
     stiffness: {x: 720 kN/mm, y: 880 kN/mm}, strength: {x: 2150 kN, y: 2600 kN},
     system_width: {x: 15 m, y: 12 m}, masonry_least_thickness: 115 mm, masonry_clear_height: 2.55 m}

secondary_columns:
  - {name: Typical, width: 300 mm, depth: 300 mm, effective_depth: 250 mm, clear_height: 2.55 m,
     axial_load: 450 kN, probable_moment: 85 kN-m, tie_area: 142 mm^2, tie_spacing: 230 mm}

answers:                              # c3_confirmed is left open: only an engineer with the standard can answer it
  load_path: C
  mezzanines: N/A
  vertical_discontinuities: {status: NC, note: The infill of the flats stops above the shops.}
  torsion: {status: NC, note: Along the street the shops have only their back wall.}
  concrete_deterioration: C
  masonry_units: C
  masonry_joints: C
  infill_connections: {status: NC, note: The brickwork was laid after the frame and has no ties.}
  transfer_to_walls: C
  column_dowels: C
  flat_slabs: N/A
  solid_infill: C
  full_height_infill: {status: NC, note: A strip of ventilators runs under the beams of the back wall.}
  diaphragm_continuity: C
  pile_caps: N/A
  liquefaction: C
  slope_failure: C
  fault_rupture: C
  foundation_performance: C
  pole_foundations: N/A
  nonstructural_components: {status: N/A, note: Outside the scope of the example.}
