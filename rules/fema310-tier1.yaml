format: 1
title: FEMA 310 Tier 1 screening
document: fema310
description: Checklists and quick checks that find the deficiencies which need a Tier 2 evaluation.

basis: [systems, level, site, Fa, Fv, SDS, SD1, seismicity, checklists, T, Sa, C, W, V]

steps:
  low_seismicity:
    title: Checklist for low seismicity
    clause: §3.6
    when: low_seismicity in checklists
    checks: [low_seismicity_checklist]

  c1_basic:
    title: Basic checklist, concrete moment frames (C1)
    clause: §3.7.8
    when: screened(C1) and basic in checklists
    checks:
      [load_path, adjacent_buildings, mezzanines, weak_story, soft_story, geometry, vertical_discontinuities,
       mass, torsion, concrete_deterioration, post_tensioning_anchors, frame_redundancy, interfering_walls,
       column_shear, column_axial_stress, column_dowels]

  c1_supplemental:
    title: Supplemental checklist, concrete moment frames (C1)
    clause: §3.7.8S
    when: screened(C1) and supplemental in checklists
    checks:
      [flat_slab_frames, prestressed_frames, captive_columns, no_shear_failures, strong_column, beam_bars,
       column_splices, beam_splices, column_ties, stirrups, joint_ties, joint_eccentricity, hooks,
       deflection_compatibility, flat_slabs, diaphragm_continuity, plan_irregularities, diaphragm_openings,
       pile_caps]

  c2_basic:
    title: Basic checklist, concrete shear walls (C2)
    clause: §3.7.9
    when: screened(C2) and basic in checklists
    checks:
      [load_path, mezzanines, weak_story, soft_story, geometry, vertical_discontinuities, mass, torsion,
       concrete_deterioration, post_tensioning_anchors, wall_cracks, complete_frames, wall_redundancy,
       wall_shear, wall_steel, transfer_to_walls, wall_dowels]

  c2_supplemental:
    title: Supplemental checklist, concrete shear walls (C2)
    clause: §3.7.9S
    when: screened(C2) and supplemental in checklists
    checks:
      [deflection_compatibility, flat_slabs, coupling_beams, wall_overturning, wall_confinement,
       wall_opening_bars, wall_thickness, diaphragm_continuity, openings_at_walls, plan_irregularities,
       diaphragm_openings, pile_caps]

  other_types:
    title: Checklists of other building types
    clause: §3.7
    when: >
      (secondary_types not in [C1, C2] or building_type not in [C1, C2] and not benchmark(building_type))
      and basic in checklists
    checks: [other_checklists]

  geologic:
    title: Geologic hazards and foundations
    clause: §3.8
    when: geologic in checklists
    checks:
      [liquefaction, slope_failure, fault_rupture, foundation_performance, foundation_deterioration,
       pole_foundations, foundation_overturning, foundation_ties, deep_foundations, sloping_site]

  nonstructural:
    title: Nonstructural checklists
    clause: §3.9
    when: nonstructural in checklists
    checks: [nonstructural_components]

  further_evaluation:
    title: Need for further evaluation
    clause: §3.4
    when: not benchmark(building_type) or screened(C1) or screened(C2)
    checks: [tier1_sufficient]

charts:
  spectrum:
    title: Design spectrum and the building's period
    x: Period
    y: Spectral acceleration
    curves: [spectrum]
    points: [{title: Building, x: T, y: Sa}]
  story_shears: {title: Story shear, rows: [story_shear]}
  shear_ratios: {title: Shear stress over its limit, rows: [column_shear, wall_shear]}
