# An invented building, typical of Pakistan's smaller towns: one story of unreinforced brick, under a roof of
# timber joists, boards and earth. Its site values are invented too. x is the long direction.
# A house with a concrete slab for its roof is type URMA.
format: 1
name: One-story brick house (invented)
rules: asce31-tier1
report_units: SI

building_type: URM
performance_level: LS
year_built: 1975
site_class: D
Ss: 0.9 g
S1: 0.25 g
base_width: {x: 12 m, y: 8 m}
adjacent_gap: 0 mm                    # built against its neighbour
adjacent_height: 3.3 m
footings_tied: no

masonry_unit_material: clay
wall_crack_width: 2 mm
wall_cracks_clustered: no
bed_joint_offset: 0 mm
walls_anchored: no                    # the joists only rest in pockets
wall_side_opening_share: 0%
exterior_side_opening_length: 0 m

stories:                              # the middle wall takes half the roof, each way
  - {name: Ground, height: 3.3 m, weight: 820 kN, masonry_least_thickness: 230 mm,
     wall_area: {x: 5.8 m^2, y: 4.6 m^2}, wall_lines: 3, line_tributary_share: 50%, line_resistance_share: 30%}

diaphragm_spans:
  - {name: Between the cross walls, sheathing: straight, length: 6 m, depth: 8 m}
  - {name: Between the long walls, sheathing: straight, length: 4 m, depth: 12 m}

answers:                              # urm_confirmed is left open: only an engineer with the standard can answer it
  load_path: {status: NC, note: Only friction joins the roof to the walls.}
  mezzanines: N/A
  vertical_discontinuities: C
  wood_deterioration: C
  masonry_units: C
  masonry_joints: {status: NC, note: The mud mortar rakes out with a nail.}
  wood_ledgers: N/A
  transfer_to_walls: NC
  girder_connections: N/A
  masonry_layup: C
  cross_ties: NC
  other_diaphragms: C
  anchor_spacing: {status: NC, note: There are no anchors.}
  anchor_stiffness: {status: N/A, note: There are no anchors.}
  liquefaction: C
  slope_failure: C
  fault_rupture: C
  foundation_performance: C
  pole_foundations: N/A
  nonstructural_components: {status: N/A, note: Outside the scope of the example.}
