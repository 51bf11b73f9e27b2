format: 1
title: The bracing limits of Chapter 9
publication: Worked out by a model from the text of UFC 3-330-03A, without the engine
origin: calculated
document: ufc

runs:
  - title: Hangers
    inputs:
      item_evaluated: yes
      nonstructural_items:
        - {name: At, kind: equipment, support: hung, hanger_length: 12 in}
        - {name: Over, kind: equipment, support: hung, hanger_length: 12.01 in}
    values:
      - {id: rod_hangers, where: §9-1e(3), printed: {At: C, Over: NC}}

  - title: Friction clips
    inputs:
      item_evaluated: yes
      nonstructural_items:
        - {name: With, support: anchored, friction_clips: yes}
        - {name: Without, support: anchored, friction_clips: no}
    values:
      - {id: friction_clips, where: §9-1e(5), printed: {With: NC, Without: C}}

  - title: Expansion anchors
    inputs:
      item_evaluated: yes
      nonstructural_items:
        - {name: At, kind: equipment, support: anchored, expansion_anchors: yes, power: 10 hp}
        - {name: Over, kind: equipment, support: anchored, expansion_anchors: yes, power: 10.01 hp}
        - {name: Undercut, kind: equipment, support: anchored, expansion_anchors: no}
    values:
      - {id: expansion_anchors, where: §9-1e(6), printed: {At: C, Over: NC, Undercut: C}}

  - title: Panels
    inputs:
      item_evaluated: yes
      nonstructural_items:
        - {name: Free, kind: panel, bearing_levels: 1, fixed_edges: 1}
        - {name: Two floors, kind: panel, bearing_levels: 2, fixed_edges: 1}
        - {name: Two edges, kind: panel, bearing_levels: 1, fixed_edges: 2}
    values:
      - {id: rigid_panels, where: §9-3a, printed: {Free: C, Two floors: NC, Two edges: NC}}

  - title: Partitions
    inputs:
      item_evaluated: yes
      nonstructural_items:
        - {name: At, kind: partition, top_supported: no, support: braced, brace_spacing: 12 ft}
        - {name: Over, kind: partition, top_supported: no, support: braced, brace_spacing: 12.01 ft}
        - {name: Unbraced, kind: partition, top_supported: no, support: anchored}
    values:
      - {id: partition_brace_spacing, where: §9-3e, printed: {At: C, Over: NC, Unbraced: NC}}

  - title: Ceilings
    inputs:
      item_evaluated: yes
      nonstructural_items:
        - {name: At, kind: ceiling, support: braced, four_way: yes, wire_gauge: 12, brace_spacing: 12 ft,
           wall_distance: 6 ft}
        - {name: Thin, kind: ceiling, support: braced, four_way: yes, wire_gauge: 13, brace_spacing: 12 ft,
           wall_distance: 6 ft}
        - {name: Wide, kind: ceiling, support: braced, four_way: yes, wire_gauge: 12, brace_spacing: 12.01 ft,
           wall_distance: 6 ft}
        - {name: Far, kind: ceiling, support: braced, four_way: yes, wire_gauge: 12, brace_spacing: 12 ft,
           wall_distance: 6.01 ft}
        - {name: Two-way, kind: ceiling, support: braced, four_way: no, wire_gauge: 12, brace_spacing: 12 ft,
           wall_distance: 6 ft}
    values:
      - {id: ceiling_brace_layout, where: §9-3f, printed: {At: C, Thin: NC, Wide: NC, Far: NC, Two-way: NC}}

  - title: Ducts that need braces
    inputs:
      nonstructural_items:
        - {name: Round, kind: duct, round: yes, diameter: 28 in, hanger_length: 24 in, hung_by_top: yes}
        - {name: Small round, kind: duct, round: yes, diameter: 27.99 in, hanger_length: 24 in, hung_by_top: yes}
        - {name: Square, kind: duct, round: no, duct_area: 6 ft^2, hanger_length: 24 in, hung_by_top: yes}
        - {name: Small square, kind: duct, round: no, duct_area: 5.99 ft^2, hanger_length: 24 in, hung_by_top: yes}
        - {name: Close, kind: duct, round: no, duct_area: 9 ft^2, hanger_length: 12 in, hung_by_top: yes}
        - {name: Not close, kind: duct, round: no, duct_area: 9 ft^2, hanger_length: 12.01 in, hung_by_top: yes}
        - {name: Slung, kind: duct, round: no, duct_area: 9 ft^2, hanger_length: 12 in, hung_by_top: no}
    values:
      - {id: duct_needs_braces, where: §9-4c(1), printed: {Round: yes, Small round: no, Square: yes, Small square: no,
         Close: no, Not close: yes, Slung: yes}}

  - title: Duct braces
    inputs:
      item_evaluated: yes
      duct_needs_braces: yes
      nonstructural_items:
        - {name: At, kind: duct, support: braced, turns_braced: yes, brace_spacing: 30 ft, longitudinal_spacing: 60 ft}
        - {name: Across, kind: duct, support: braced, turns_braced: yes, brace_spacing: 30.01 ft,
           longitudinal_spacing: 60 ft}
        - {name: Along, kind: duct, support: braced, turns_braced: yes, brace_spacing: 30 ft,
           longitudinal_spacing: 60.01 ft}
        - {name: Turns, kind: duct, support: braced, turns_braced: no}
    values:
      - {id: duct_brace_spacing, where: §9-4c(1), printed: {At: C, Across: NC, Along: NC, Turns: NC}}

  - title: Pipe braces
    inputs:
      item_evaluated: yes
      nonstructural_items:
        - {name: At, kind: pipe, diameter: 4 in, support: braced, brace_spacing: 40 ft, longitudinal_spacing: 80 ft}
        - {name: Across, kind: pipe, diameter: 4 in, support: braced, brace_spacing: 40.01 ft,
           longitudinal_spacing: 80 ft}
        - {name: Along, kind: pipe, diameter: 4 in, support: braced, brace_spacing: 40 ft,
           longitudinal_spacing: 80.01 ft}
        - {name: Large, kind: pipe, diameter: 2.5 in, special_service: no, support: hung}
        - {name: Small, kind: pipe, diameter: 2.49 in, special_service: no, support: hung}
        - {name: Gas, kind: pipe, diameter: 1 in, special_service: yes, support: hung}
    values:
      - {id: pipe_brace_spacing, where: §9-4c(2), printed: {At: C, Across: NC, Along: NC, Large: NC, Small: N/A,
         Gas: NC}}

  - title: Remedies
    inputs:
      nonstructural_items:
        - {name: Parapet, kind: parapet, support: anchored}
        - {name: Chiller, kind: equipment, support: hung}
        - {name: Generator, kind: equipment, support: isolated}
    values:
      - {id: item_remedies, where: Chapter 9, printed: {Parapet: "brace, lower, shotcrete, replace", Chiller: "attach,
         brace, strengthen, replace", Generator: "stops, strengthen, replace"}}
