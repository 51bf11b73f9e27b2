# An invented building with no study of its site: it has only a place and a soil profile, which ASCE 31-03 cannot use.
# Run it with --rules bcp2007-existing and --amend bcp2007-existing-buildings, or bcp2007-existing-buildings-nz.
format: 1
name: Three-story flats in Rawalpindi (invented)
rules: asce31-tier1
report_units: SI

place: Rawalpindi
soil_profile: SD
year_built: 1988

building_type: C1
performance_level: LS
structural_system: concrete_OMRF      # this line and the next serve the New Zealand alternative
occupancy_category: standard
fc: 21 MPa
fy: 275 MPa
base_width: {x: 16 m, y: 12 m}
adjacent_gap: 300 mm
footings_tied: yes

stories:                              # lowest first; weight is the level on top of the story
  - {name: Ground, height: 3.2 m, weight: 2000 kN, columns: 20, column_area: 2.9 m^2, frames: {x: 4, y: 5},
     stiffness: 190 kN/mm, strength: 1150 kN, system_width: &plan {x: 16 m, y: 12 m}}
  - {name: First, height: 3.2 m, weight: 2000 kN, columns: 20, column_area: 2.9 m^2, frames: {x: 4, y: 5},
     stiffness: 175 kN/mm, strength: 1050 kN, system_width: *plan}
  - {name: Second, height: 3.2 m, weight: 1450 kN, columns: 20, column_area: 2.9 m^2, frames: {x: 4, y: 5},
     stiffness: 170 kN/mm, strength: 900 kN, system_width: *plan}

answers:                              # from a walk round the building; what needs drawings is left open
  load_path: C
  mezzanines: N/A
  vertical_discontinuities: C
  torsion: C
  concrete_deterioration: C
  post_tensioning_anchors: N/A
  interfering_walls: {status: C, note: The partitions are of board and stand clear of the columns.}
  slope_failure: C
  fault_rupture: C
  foundation_performance: C
  pole_foundations: N/A
