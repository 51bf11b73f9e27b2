format: 1
title: Tier 1 limits on nonstructural components
publication: None. Worked out by a model, apart from the engine.
origin: calculated
note: >
  Each run puts a value that just passes along x and one that just fails along y. Where a limit is a number, one of
  the two lies exactly on it.
document: asce31
building: {performance_level: LS, site_class: B, Ss: 0.75 g, S1: 0.3 g}

runs:
  - title: Unreinforced masonry partitions, by masonry partition brace spacing
    inputs: {masonry_partition_brace_spacing: {x: 6 ft, y: 6.01 ft}}
    values: [{id: masonry_partitions, where: §3.9.1, printed: {x: C, y: NC}}]

  - title: Unreinforced masonry partitions, by masonry partition brace spacing, in moderate seismicity
    inputs: {Ss: 0.5 g, S1: 0.2 g, masonry_partition_brace_spacing: {x: 10 ft, y: 10.01 ft}}
    values: [{id: masonry_partitions, where: §3.9.1, printed: {x: C, y: NC}}]

  - title: Cladding anchors, by cladding anchor spacing
    inputs: {cladding_anchor_spacing: {x: 4 ft, y: 4.01 ft}}
    values: [{id: cladding_anchors, where: §3.9.1, printed: {x: C, y: NC}}]

  - title: Cladding anchors, by cladding anchor spacing, in moderate seismicity
    inputs: {Ss: 0.5 g, S1: 0.2 g, cladding_anchor_spacing: {x: 6 ft, y: 6.01 ft}}
    values: [{id: cladding_anchors, where: §3.9.1, printed: {x: C, y: NC}}]

  - title: Cladding isolation, by cladding drift capacity
    inputs: {cladding_drift_capacity: {x: 0.02, y: 0.01999}}
    values: [{id: cladding_isolation, where: §3.9.1, printed: {x: C, y: NC}}]

  - title: Drift of partitions, by partition drift capacity
    inputs: {partition_drift_capacity: {x: 0.02, y: 0.01999}}
    values: [{id: partition_drift, where: §3.9.2, printed: {x: C, y: NC}}]

  - title: Cladding panel connections, by cladding bearing connections
    inputs: {cladding_bearing_connections: {x: 2, y: 1}, cladding_tie_connections: 4}
    values: [{id: cladding_connections, where: §3.9.1, printed: {x: C, y: NC}}]

  - title: Cladding panel connections, by cladding tie connections
    inputs: {cladding_tie_connections: {x: 4, y: 3}, cladding_bearing_connections: 2}
    values: [{id: cladding_connections, where: §3.9.1, printed: {x: C, y: NC}}]

  - title: Veneer ties, by veneer tie spacing
    inputs: {veneer_tie_spacing: {x: 24 in, y: 24.01 in}, veneer_area_per_tie: 2 ft^2}
    values: [{id: veneer_ties, where: §3.9.1, printed: {x: C, y: NC}}]

  - title: Veneer ties, by veneer area per tie
    inputs: {veneer_area_per_tie: {x: 384 in^2, y: 384.1 in^2}, veneer_tie_spacing: 16 in}
    values: [{id: veneer_ties, where: §3.9.1, printed: {x: C, y: NC}}]

  - title: Unreinforced masonry parapets, by masonry parapet height
    inputs: {masonry_parapet_height: {x: 15 in, y: 15.01 in}, masonry_parapet_thickness: 10 in}
    values: [{id: masonry_parapets, where: §3.9.1, printed: {x: C, y: NC}}]

  - title: Unreinforced masonry parapets, by masonry parapet height, in moderate seismicity
    inputs: {Ss: 0.5 g, S1: 0.2 g, masonry_parapet_height: {x: 25 in, y: 25.01 in}, masonry_parapet_thickness: 10 in}
    values: [{id: masonry_parapets, where: §3.9.1, printed: {x: C, y: NC}}]

  - title: Canopies, by canopy anchor spacing
    inputs: {canopy_anchor_spacing: {x: 6 ft, y: 6.01 ft}}
    values: [{id: canopies, where: §3.9.1, printed: {x: C, y: NC}}]

  - title: Canopies, by canopy anchor spacing, in moderate seismicity
    inputs: {Ss: 0.5 g, S1: 0.2 g, canopy_anchor_spacing: {x: 10 ft, y: 10.01 ft}}
    values: [{id: canopies, where: §3.9.1, printed: {x: C, y: NC}}]

  - title: Concrete parapets, by concrete parapet slenderness
    inputs: {concrete_parapet_slenderness: {x: 2.5, y: 2.501}}
    values: [{id: concrete_parapets, where: §3.9.1, printed: {x: C, y: NC}}]

  - title: Unreinforced masonry chimneys, by masonry chimney height
    inputs: {masonry_chimney_height: {x: 4 ft, y: 4.01 ft}, masonry_chimney_width: 2 ft}
    values: [{id: masonry_chimneys, where: §3.9.1, printed: {x: C, y: NC}}]

  - title: Unreinforced masonry chimneys, by masonry chimney height, in moderate seismicity
    inputs: {Ss: 0.5 g, S1: 0.2 g, masonry_chimney_height: {x: 6 ft, y: 6.01 ft}, masonry_chimney_width: 2 ft}
    values: [{id: masonry_chimneys, where: §3.9.1, printed: {x: C, y: NC}}]

  - title: Masonry walls round stairs, by stair wall slenderness
    inputs: {stair_wall_slenderness: {x: 12, y: 12.01}}
    values: [{id: stair_walls, where: §3.9.1, printed: {x: C, y: NC}}]

  - title: Masonry walls round stairs, by stair wall slenderness, in moderate seismicity
    inputs: {Ss: 0.5 g, S1: 0.2 g, stair_wall_slenderness: {x: 15, y: 15.01}}
    values: [{id: stair_walls, where: §3.9.1, printed: {x: C, y: NC}}]

  - title: Tall narrow contents, by loose contents slenderness
    inputs: {loose_contents_slenderness: {x: 3, y: 3.001}}
    values: [{id: tall_contents, where: §3.9.1, printed: {x: C, y: NC}}]

  - title: Tall narrow contents, by loose contents slenderness, in moderate seismicity
    inputs: {Ss: 0.5 g, S1: 0.2 g, loose_contents_slenderness: {x: 4, y: 4.001}}
    values: [{id: tall_contents, where: §3.9.1, printed: {x: C, y: NC}}]

  - title: Attached equipment, by unbraced equipment weight
    inputs: {unbraced_equipment_weight: {x: 20 lb, y: 20.01 lb}}
    values: [{id: attached_equipment, where: §3.9.1, printed: {x: C, y: NC}}]

  - title: Heavy equipment, by unanchored equipment weight
    inputs: {unanchored_equipment_weight: {x: 100 lb, y: 100.1 lb}}
    values: [{id: heavy_equipment, where: §3.9.2, printed: {x: C, y: NC}}]
