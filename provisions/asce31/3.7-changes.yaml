# Where the checklists of the standard differ from those of FEMA 310, on masonry, wood, steel and anchors.
format: 1
evidence: recalled

provisions:
  urm_shear_limit:
    title: Limit on the average shear stress in unreinforced masonry
    clause: §3.7.15
    replaces: fema310.urm_shear_limit
    symbol: v_lim
    unit: psi
    range: 5 psi to 200 psi
    evidence: secondary
    source: UFC 3-330-03A, Appendix H, from a draft of this standard
    table:
      rows: masonry_unit_material
      grid: |
        units          | limit
        clay           | 30
        concrete       | 70
        stone_or_earth | *
      notes:
        "*": the quick check has limits only for clay and concrete units

  rm_shear_limit:
    title: Limit on the average shear stress in reinforced masonry
    clause: §3.7.13
    replaces: fema310.rm_shear_limit
    symbol: v_lim
    unit: psi
    range: 10 psi to 200 psi
    formula: 70 psi

  straight_sheathing_limit:
    title: Limit on the shear in walls of straight boards
    clause: §3.7.1
    replaces: fema310.straight_sheathing_limit
    unit: plf
    range: 10 plf to 500 plf
    formula: 100 plf

  brace_stress_limit:
    title: Limit on the average axial stress in braces
    clause: §3.7.4
    replaces: fema310.brace_stress_limit
    symbol: f_lim
    unit: ksi
    range: 5 ksi to 70 ksi
    formula: 0.50 * steel_yield

  unblocked_span:
    title: The limits on unblocked diaphragms cover this span
    clause: §3.7
    replaces: fema310.unblocked_span
    description: Diagonal boards are held to them too.
    formula: diaphragm_span.sheathing in [unblocked, diagonal]

  wall_anchorage:
    title: Wall anchorage
    clause: §3.7
    replaces: fema310.wall_anchorage
    follow_up: Tier 2 §4.6.1.1
    evidence: secondary
    source: UFC 3-330-03A, Appendix H, from a draft of this standard
    judgement: >
      At every floor and roof, steel anchors, dowels or straps stop the exterior concrete or masonry walls falling
      away, and can carry the force of §3.5.3.7.
    check: wall_anchor_strength >= anchor_force and walls_anchored

  anchor_spacing:
    title: Anchor spacing
    clause: §3.7
    replaces: fema310.anchor_spacing
    follow_up: Tier 2 §4.6.1
    applies: overlap(systems, [URM, URMA])
    judgement: Anchors from exterior masonry to the floors and roof are at most 4 ft apart.
    interpretation: >
      The standard is recalled to check the anchors' strength in place of their spacing. Its draft, in the UFC's
      Appendix H, checks both for unreinforced bearing walls, so both are kept there.
    check: wall_anchor_spacing <= 4 ft

  anchor_stiffness:
    title: Stiffness of wall anchors
    clause: §3.7
    replaces: fema310.anchor_stiffness
    follow_up: Tier 2 §4.6.1
    judgement: Anchors from heavy walls to timber are taut, and take load before the wall has moved more than 1/8 in.
    check: wall_anchor_slack <= 0.125 in
