format: 1
title: UFC 3-330-03A nonstructural evaluation
document: ufc
description: Importance, exemptions, seismic force, supports and details of nonstructural items. This edition is cancelled.

basis: [group, objective, SDS, SDC]

steps:
  scope:
    title: Scope
    clause: §1-2c
    checks: [within_scope]

  item_screening:
    title: Nonstructural screening
    clause: §4-4
    when: SDC != A
    checks: [items_screened]

  item_supports:
    title: Nonstructural forces and supports
    clause: §5-3
    when: SDC != A
    checks:
      [item_overturning, item_sliding, item_brace_yielding, item_brace_buckling, tie_stays_taut, braces_opposed, stop_gap,
       fasteners, spacer_bolts, steel_supports, timber_supports, item_load_path, item_drift, item_reduction_justified]

  item_details:
    title: Nonstructural bracing and details
    clause: Chapter 9
    when: SDC != A
    checks:
      [rod_hangers, friction_clips, expansion_anchors, snubbers, rigid_panels, partition_brace_spacing,
       ceiling_brace_layout, duct_brace_spacing, pipe_brace_spacing, sprinkler_supports]

advice:
  item_overturning: item_remedies
  item_sliding: item_remedies
  item_brace_yielding: item_remedies
  item_brace_buckling: item_remedies
  tie_stays_taut: item_remedies
  fasteners: item_remedies
  spacer_bolts: item_remedies
  steel_supports: item_remedies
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

outline:
  - {title: Preliminary nonstructural assessment, values: [item_importance, item_exempt, item_evaluated], steps: [scope]}
  - {title: Tier 1 screening, steps: [item_screening]}
  - title: Tier 2 evaluation
    values: [item_force, item_design_force]
    steps: [item_supports, item_details]
    charts: [fastener_ratios]
  - {title: Final assessment and rehabilitation strategy, show: [deficiencies, judgements]}
