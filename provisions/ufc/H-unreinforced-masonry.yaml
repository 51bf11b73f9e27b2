# Appendix H prints four checklists for unreinforced masonry bearing walls, at Life Safety. The rulesets list them.
# Most of their statements are FEMA 310's, and are read here in the document itself.
format: 1
evidence: primary

adopted:
  load_path: §4-3a, Appendix H
  mezzanines: §4-3a, Appendix H
  weak_story: §4-3a, Appendix H
  soft_story: §4-3a, Appendix H
  geometry: §4-3a, Appendix H
  vertical_discontinuities: §4-3a, Appendix H
  mass: §4-3a, Appendix H
  torsion: §4-3a, Appendix H
  wood_deterioration: §4-3a, Appendix H
  concrete_deterioration: §4-3a, Appendix H
  masonry_units: §4-3a, Appendix H
  masonry_joints: §4-3a, Appendix H
  masonry_cracks: §4-3a, Appendix H
  wall_redundancy: §4-3a, Appendix H
  urm_shear: §4-3a, Appendix H
  wall_anchorage: §4-3a, Appendix H
  wood_ledgers: §4-3a, Appendix H
  transfer_to_walls: §4-3a, Appendix H
  girder_connections: §4-3a, Appendix H
  urm_sway_proportions: Appendix H2
  urm_proportions: Appendix H4
  urm_slenderness_limit: Appendix H4
  masonry_layup: Appendix H2, H4
  cross_ties: §4-3a, Appendix H
  openings_at_masonry_walls: §4-3a, Appendix H
  openings_at_exterior_walls: §4-3a, Appendix H
  straight_sheathing: §4-3a, Appendix H
  wood_spans: §4-3a, Appendix H
  unblocked_diaphragms: §4-3a, Appendix H
  other_diaphragms: §4-3a, Appendix H
  anchor_spacing: §4-3a, Appendix H
  anchor_stiffness: §4-3a, Appendix H

provisions:
  only_bearing_masonry:
    title: Unreinforced masonry bearing walls are the only lateral system
    clause: §4-2b
    evidence: device
    formula: systems in [URM, URMA]

  adjacent_buildings:
    title: Adjacent buildings
    clause: §4-3a, Appendix H1
    replaces: fema310.adjacent_buildings
    follow_up: Tier 2 §4.3.1.2
    judgement: >
      The gap to any neighbouring building is at least 4% of the height. For unreinforced masonry bearing walls,
      that is the height of the lower building.
    interpretation: Where the neighbour's height is left out, this building's own is used.
    check: >
      adjacent_gap >= 4% * (if all(only_bearing_masonry over direction)
      then min(roof_height, first_known(adjacent_height, roof_height)) else roof_height)

  urm_shear_limit:
    title: Limit on the average shear stress in unreinforced masonry
    clause: Appendix H1, H3
    replaces: fema310.urm_shear_limit
    symbol: v_lim
    unit: psi
    range: 5 psi to 200 psi
    interpretation: The appendix is for bearing walls. Infill keeps FEMA 310's limits.
    cases:
      - {when: not only_bearing_masonry, then: fema310.urm_shear_limit}
      - {when: masonry_unit_material = clay, then: 30 psi}
      - {when: masonry_unit_material = concrete, then: 70 psi}
      - otherwise: unknown("the quick check has limits only for clay and concrete units")

  wall_anchor_demand:
    title: Force on an anchor from a wall to a diaphragm, at Life Safety
    clause: Appendix H1, H3
    evidence: recalled
    description: The appendix cites a quick check, §3.5.3.7, that it does not print. This is that of ASCE 31.
    symbol: T_c
    unit: kip
    range: more than 0 kip
    formula: 0.9 * (SDS / 1 g) * wall_unit_weight * anchor_tributary_area

  wall_anchor_capacity:
    title: Strength of wall anchors
    clause: Appendix H1, H3
    follow_up: Tier 2 §4.6.1.1
    judgement: Each anchor of an exterior wall, with its connection, can carry the force of the quick check.
    check: wall_anchor_demand <= wall_anchor_strength
