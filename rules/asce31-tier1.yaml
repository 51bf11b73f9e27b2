format: 1
title: ASCE 31-03 Tier 1 screening
document: asce31
description: Checklists and quick checks that find the deficiencies which need a Tier 2 evaluation.
next: asce31-tier2
next_step: >
  Evaluate each deficiency further in Tier 2, by a linear analysis of the members that it concerns or of the whole
  building. Or design a retrofit that removes it.
extends: fema310-tier1
same_clauses: yes

steps:
  urm_supplemental:
    title: Supplemental checklist, unreinforced masonry, flexible diaphragms (URM)
    clause: §3.7.15S
    when: screened(URM) and supplemental in checklists
    checks:
      [urm_proportions, masonry_layup, cross_ties, openings_at_masonry_walls, openings_at_exterior_walls,
       straight_sheathing, wood_spans, unblocked_diaphragms, other_diaphragms, anchor_spacing, anchor_stiffness]

  nonstructural_intermediate:
    title: Intermediate nonstructural checklist
    clause: §3.9
    when: supplemental in checklists and itemize_nonstructural
    checks: &intermediate [lay_in_tiles, ceiling_bracing, light_supports, glazing, vibration_isolators, duct_bracing]

  nonstructural_intermediate_stated:
    title: Intermediate nonstructural checklist, as far as the file shows it
    clause: §3.9
    when: supplemental in checklists and nonstructural_itemized and not itemize_nonstructural
    where_stated: *intermediate
