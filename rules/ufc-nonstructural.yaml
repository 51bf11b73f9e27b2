format: 1
title: UFC 3-330-03A nonstructural evaluation
document: ufc
description: >
  Importance, exemptions, seismic force, supports and details of nonstructural items. This edition is cancelled.
next_step: Brace, anchor or replace the items that fail, and check them again.

basis: [group, objective, SDS, SDC]

steps:
  scope:
    title: Scope
    clause: §1-2c
    checks: [within_scope]
    where_stated: [shaking_plausible, heights_plausible, roof_height_plausible]

  nonstructural:
    title: Nonstructural screening
    clause: §4-4
    when: SDC >= B
    checks: [nonstructural_components, items_listed]

  screening_scope:
    title: Scope of the screening
    clause: §4-4b(3)
    when: SDC >= B
    checks: [screening_in_scope]

  nonstructural_basic:
    title: Basic nonstructural checklist
    clause: §4-4c(1)
    when: SDC >= B and itemize_nonstructural
    checks: &basic
      [masonry_partitions, ceiling_support, emergency_lighting, cladding_anchors, cladding_deterioration,
       cladding_isolation, cladding_connections, cladding_inserts, veneer_shelf_angles, veneer_ties,
       veneer_weak_planes, masonry_parapets, canopies, concrete_parapets, appendages, masonry_chimneys,
       chimney_anchorage, stair_walls, stair_details, tall_contents, emergency_power, hazardous_equipment,
       equipment_deterioration, attached_equipment, sprinkler_piping, flexible_couplings, toxic_substances]

  nonstructural_basic_stated:
    title: Basic nonstructural checklist, as far as the file shows it
    clause: §4-4c(1)
    when: SDC >= B and nonstructural_itemized and not itemize_nonstructural
    where_stated: *basic

  nonstructural_supplemental:
    title: Supplemental nonstructural checklist
    clause: §4-4c(1)
    when: SDC >= D and itemize_nonstructural
    checks: &supplemental
      [partition_drift, partition_joints, partition_tops, lay_in_tiles, ceiling_bracing, ceiling_edges,
       light_supports, pendant_lights, glazing, veneer_condition, veneer_backing, cabinets, access_floors,
       heavy_equipment, electrical_equipment, vibration_isolators, pipe_bracing, shut_off_valves, duct_bracing,
       gas_cylinders, elevators]

  nonstructural_supplemental_stated:
    title: Supplemental nonstructural checklist, as far as the file shows it
    clause: §4-4c(1)
    when: SDC >= D and nonstructural_itemized and not itemize_nonstructural
    where_stated: *supplemental

  item_supports:
    title: Nonstructural forces and supports
    clause: §5-3
    when: SDC >= B and has_items
    checks:
      [item_overturning, item_sliding, item_brace_yielding, item_brace_buckling, tie_stays_taut, braces_opposed,
       stop_gap, fasteners, spacer_bolts, brace_held_down, steel_supports, waler_stiffness, timber_supports,
       parts_hold_item, item_factors_confirmed, item_load_path, item_drift, item_reduction_justified]

  item_details:
    title: Nonstructural bracing and details
    clause: Chapter 9
    when: SDC >= B and has_items
    checks:
      [rod_hangers, friction_clips, expansion_anchors, snubbers, rigid_panels, partition_brace_spacing,
       ceiling_brace_layout, duct_brace_spacing, pipe_brace_spacing, sprinkler_supports]

  findings:
    title: Findings that the file records
    clause: §3-1, §6-2
    where_stated: [geologic_hazards_resolved, items_accepted]

  review:
    title: Independent review
    clause: Chapter 10
    when: motion_from_study
    checks: [independent_review]

advice:
  item_overturning: item_remedies
  item_sliding: item_remedies
  item_brace_yielding: item_remedies
  item_brace_buckling: item_remedies
  tie_stays_taut: item_remedies
  fasteners: item_remedies
  spacer_bolts: item_remedies
  brace_held_down: item_remedies
  steel_supports: item_remedies
  waler_stiffness: item_remedies
  timber_supports: item_remedies
  item_load_path: item_remedies
  item_drift: item_remedies
  rod_hangers: item_remedies
  snubbers: item_remedies
  rigid_panels: item_remedies
  partition_brace_spacing: item_remedies
  ceiling_brace_layout: item_remedies
  duct_brace_spacing: item_remedies
  pipe_brace_spacing: item_remedies

charts:
  fastener_ratios: {title: Demand over strength of the attachments, rows: [fasteners, spacer_bolts, steel_supports]}

calculations:
  Site and classification: [group, objective, SDS, SDC]
  Forces on components: [item_importance, item_force, item_design_force]

outline:
  - {title: Preliminary nonstructural assessment, values: [item_importance, item_exempt, item_evaluated],
     steps: [scope]}
  - {title: Tier 1 screening, steps: [screening_scope, nonstructural, nonstructural_basic, nonstructural_supplemental,
            nonstructural_basic_stated, nonstructural_supplemental_stated]}
  - title: Tier 2 evaluation
    values: [item_force, item_design_force]
    steps: [item_supports, item_details]
    charts: [fastener_ratios]
  - {title: Final assessment and rehabilitation strategy, steps: [findings, review], show: [deficiencies, judgements]}
