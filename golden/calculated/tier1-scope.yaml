format: 1
title: Where Tier 1 statements apply
publication: None. Worked out by a model, apart from the engine.
origin: calculated
note: >
  A statement that applies and lacks its data is unknown. The directions x and y carry two cases of each run.
document: asce31
building: {performance_level: LS, site_class: B, Ss: 0.75 g, S1: 0.3 g}

runs:
  - title: Statements for Immediate Occupancy alone
    inputs: {performance_level: {x: LS, y: IO}}
    values:
      - {id: joint_eccentricity, where: §3.7.8S, printed: {x: N/A, y: unknown}}
      - {id: hooks, where: §3.7.8S, printed: {x: N/A, y: unknown}}
      - {id: bare_decks, where: §3.7, printed: {x: N/A, y: unknown}}
      - {id: panel_to_panel_connections, where: §3.7.11, printed: {x: N/A, y: unknown}}
      - {id: masonry_opening_bars, where: §3.7.13, printed: {x: N/A, y: unknown}}
      - {id: rm_proportions, where: §3.7.13, printed: {x: N/A, y: unknown}}
      - {id: braced_column_splices, where: §3.7.4, printed: {x: N/A, y: unknown}}
      - {id: brace_joint_bracing, where: §3.7.4, printed: {x: N/A, y: unknown}}
      - {id: tension_only_braces, where: §3.7.4, printed: {x: N/A, y: unknown}}
      - {id: chevron_bracing, where: §3.7.4, printed: {x: N/A, y: unknown}}
      - {id: concentric_joints, where: §3.7.4, printed: {x: N/A, y: unknown}}
      - {id: boundary_column_splices, where: §3.7.6, printed: {x: N/A, y: unknown}}
      - {id: wall_overturning, where: §3.7.9S, printed: {x: N/A, y: unknown}}
      - {id: wall_confinement, where: §3.7.9S, printed: {x: N/A, y: unknown}}
      - {id: wall_opening_bars, where: §3.7.9S, printed: {x: N/A, y: unknown}}
      - {id: wall_thickness, where: §3.7.9S, printed: {x: N/A, y: unknown}}
      - {id: plan_irregularities, where: §3.7, printed: {x: N/A, y: unknown}}
      - {id: diaphragm_openings, where: §3.7, printed: {x: N/A, y: unknown}}
      - {id: beam_penetrations, where: §3.7.3, printed: {x: N/A, y: unknown}}
      - {id: continuity_plates, where: §3.7.3, printed: {x: N/A, y: unknown}}
      - {id: joint_bracing, where: §3.7.3, printed: {x: N/A, y: unknown}}
      - {id: bottom_flange_bracing, where: §3.7.3, printed: {x: N/A, y: unknown}}
      - {id: panel_fasteners, where: §3.7.1, printed: {x: N/A, y: unknown}}
      - {id: hold_downs, where: §3.7.1, printed: {x: N/A, y: unknown}}
      - {id: foundation_deterioration, where: §3.8, printed: {x: N/A, y: unknown}}
      - {id: deep_foundations, where: §3.8, printed: {x: N/A, y: unknown}}
      - {id: sloping_site, where: §3.8, printed: {x: N/A, y: unknown}}

  - title: Statements that low seismicity does without
    inputs: {performance_level: IO, Ss: {x: 0.1 g, y: 0.5 g}, S1: 0.05 g}
    values:
      - {id: liquefaction, where: §3.8, printed: {x: N/A, y: unknown}}
      - {id: slope_failure, where: §3.8, printed: {x: N/A, y: unknown}}
      - {id: fault_rupture, where: §3.8, printed: {x: N/A, y: unknown}}
      - {id: foundation_deterioration, where: §3.8, printed: {x: N/A, y: unknown}}
      - {id: foundation_overturning, where: §3.8, printed: {x: N/A, y: unknown}}
      - {id: deep_foundations, where: §3.8, printed: {x: N/A, y: unknown}}
      - {id: sloping_site, where: §3.8, printed: {x: N/A, y: unknown}}
      - {id: foundation_ties, where: §3.8, printed: {x: N/A, y: C}}

  - title: Foundation capacity for Life Safety
    inputs: {Ss: {x: 0.5 g, y: 0.75 g}, S1: 0.05 g}
    values: [{id: foundation_capacity_applies, where: §3.8, printed: {x: no, y: yes}}]

  - title: Tension-only braces in two stories
    inputs: {performance_level: IO, stories: [{tension_only_share: 100%}, {tension_only_share: 100%}]}
    values: [{id: tension_only_braces, where: §3.7.4, printed: C}]

  - title: A frame with no strands
    inputs: {strands: {x: 0, y: 1}}
    values: [{id: prestressed_frames, where: §3.7.8S, printed: {x: C, y: unknown}}]

  - title: A light frame with no braces
    inputs:
      {building_type: S3, steel_yield: 36 ksi, stories: [{height: 10 ft, weight: 100 kip, braces: 0,
       brace_span: 20 ft, brace_length: 24 ft, brace_kind: section, brace_area: 1 in^2}]}
    values: [{id: brace_axial_stress, where: §3.7.4, printed: unknown}]

  - title: Infill, unreinforced and reinforced
    inputs: {building_type: C3, infill_reinforced: {x: no, y: yes}}
    values:
      - {id: urm_shear, where: §3.7.15, printed: {x: unknown, y: N/A}}
      - {id: rm_shear, where: §3.7.13, printed: {x: N/A, y: unknown}}
      - {id: rm_steel, where: §3.7.13, printed: {x: N/A, y: unknown}}
      - {id: anchor_spacing, where: §3.7, printed: N/A}

  - title: Stone and earth have no limit
    inputs: {masonry_unit_material: stone_or_earth}
    values:
      - {id: urm_shear_limit, where: §3.7.15, printed: unknown}
      - {id: fema310.urm_shear_limit, where: §3.7.15, printed: unknown}

  - title: A failure brings in the nonstructural statements
    inputs: {unbraced_equipment_weight: {x: 20 lb, y: 21 lb}}
    values: [{id: nonstructural_itemized, where: §3.9, printed: {x: no, y: yes}}]

  - title: So does a failure of a supplemental one
    inputs: {unanchored_equipment_weight: {x: 100 lb, y: 101 lb}}
    values: [{id: nonstructural_itemized, where: §3.9, printed: {x: no, y: yes}}]

  - title: So does asking for them
    inputs: {itemize_nonstructural: {x: no, y: yes}}
    values: [{id: nonstructural_itemized, where: §3.9, printed: {x: no, y: yes}}]
