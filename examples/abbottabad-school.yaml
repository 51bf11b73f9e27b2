# An invented school, typical of northern Pakistan, described as its drawings show it. x runs along the building.
# The classrooms' windows run from column to column, so the long walls stop at the sills.
format: 1
name: Four-story school, Abbottabad (invented)
rules: asce31-tier1
report_units: SI

year_built: 1995
performance_level: LS
hazard_from: zone
zone: 3
soil_profile: SD
fc: 17 MPa
fy: 275 MPa
masonry_unit_material: clay

bays_x: 5 x 4.5 m
bays_y: 3 x 4.5 m
stories:
  - {name: Ground, height: 3.3 m, analysis_eccentricity: 5%}
  - {name: First, height: 3.3 m, repeat: 3, analysis_eccentricity: 5%}

sections:
  - {name: C1, kind: column, width: 450 mm, depth: 300 mm, bars: "8-#6", ties: "#3 @ 200", joint_ties: none,
     hook: 90 deg, lap: 570 mm}
  - {name: B1, kind: beam, width: 300 mm, depth: 450 mm, top_bars: "4-#6", bottom_bars: "3-#5",
     through_top_bars: "2-#6", ties: "#3 @ 200", hook: 90 deg, lap: 760 mm}
  - {name: Floor, kind: slab, thickness: 125 mm, mesh: "#3 @ 200", finishes: 1.5 kPa, live_load: 2 kPa}
  - {name: Roof, kind: slab, thickness: 125 mm, mesh: "#3 @ 200", finishes: 2.5 kPa, live_load: 1.5 kPa}
  - {name: Brick, kind: infill, thickness: 230 mm, shear_strength: 0.24 MPa}
  - {name: Sill, kind: infill, thickness: 230 mm, height: 1.5 m}
  - {name: Parapet, kind: parapet, thickness: 230 mm, height: 0.9 m}

layout:
  - {section: C1}
  - {section: B1}
  - {section: Floor}
  - {section: Roof, at: roof}
  - {section: Sill, at: "A, D"}
  - {section: Brick, at: "1, 6, 3/A-B, 4/A-B, 3/C-D, 4/C-D"}
  - {section: Parapet}

import: abbottabad-school-forces.csv  # made with PyNite by tools/frame_forces.py
analysis_method: linear_static
model_3d: yes
design_snow_load: 0 kPa               # the roof's live load covers the light snow
infill_m: 3                           # the engineer's choice: no source that was read gives one

adjacent_gap: 6 m                     # from the visit to the site
footings_tied: yes
wall_crack_width: 1 mm
bed_joint_offset: 0 mm
infill_cracked_through: no
boundary_column_crack_width: 0 mm

answers:                              # c3_confirmed is left open: only an engineer with the standard can answer it
  load_path: C
  mezzanines: N/A
  concrete_deterioration: C
  post_tensioning_anchors: N/A
  prestressed_frames: N/A
  column_dowels: C
  flat_slabs: N/A
  diaphragm_continuity: C
  pile_caps: N/A
  masonry_units: C
  masonry_joints: C
  infill_connections: {status: NC, note: The brickwork was laid after the frame and has no ties.}
  transfer_to_walls: C
  solid_infill: C
  liquefaction: C
  slope_failure: C
  fault_rupture: C
  foundation_performance: C
  pole_foundations: N/A
  nonstructural_components: {status: NC, note: The parapet is not braced.}
  tier1_sufficient: {status: NC, note: The whole building goes on to Tier 2.}
