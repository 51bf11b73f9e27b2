# Appendix H of the UFC prints these statements for Life Safety, from a ballot draft of this handbook's successor.
# A provision that adds anything to them, such as a limit for Immediate Occupancy, is graded as recalled.
format: 1
evidence: secondary
source: UFC 3-330-03A, Appendix H, from a draft of ASCE 31

provisions:
  masonry_units:
    title: Masonry units
    clause: §3.7
    follow_up: Tier 2 §4.3.3.7
    answers: [C, NC]
    judgement: The bricks or blocks show no decay.

  masonry_joints:
    title: Masonry joints
    clause: §3.7
    follow_up: Tier 2 §4.3.3.8
    answers: [C, NC]
    judgement: The mortar has not worn away anywhere, and a metal hand tool does not easily rake it out.

  masonry_crack_limit:
    title: Limit on the width of a diagonal crack in masonry
    symbol: w_lim
    clause: §3.7
    unit: in
    range: 0.01 in to 1 in
    description: The limit for Immediate Occupancy is recalled to be that of concrete walls.
    cases:
      - {when: level = IO, then: 0.0625 in, evidence: recalled}
      - otherwise: 0.125 in

  masonry_cracks:
    title: Masonry wall cracks
    clause: §3.7
    follow_up: Tier 2 §4.3.3.10
    answers: [C, NC]
    judgement: >
      Diagonal cracks in the masonry are narrower than 1/8 in (1/16 in for Immediate Occupancy), and neither
      gather in one place nor cross in an X.
    check: wall_crack_width < masonry_crack_limit and not wall_cracks_clustered

  bed_joint_offsets:
    title: Offsets in unreinforced masonry
    clause: §3.7
    follow_up: Tier 2 §4.3.3
    evidence: recalled
    judgement: No bed joint has slipped out of plane by more than 1/8 in (1/16 in for Immediate Occupancy).
    check: bed_joint_offset <= crack_limit

  urm_shear_limit:
    title: Limit on the average shear stress in unreinforced masonry
    clause: §3.7.15
    symbol: v_lim
    unit: psi
    range: 5 psi to 200 psi
    evidence: recalled
    description: The UFC's Appendix H prints the higher limits of ASCE 31, 30 psi and 70 psi.
    table:
      rows: masonry_unit_material
      grid: |
        units          | limit
        clay           | 15
        concrete       | 30
        stone_or_earth | *
      notes:
        "*": the quick check has limits only for clay and concrete units

  urm_shear:
    title: Shear stress in unreinforced masonry walls
    clause: §3.7.15
    follow_up: Tier 2 §4.4.2.5.1
    applies: unreinforced_walls
    answers: [C, NC]
    judgement: By the quick check of §3.5.3.3, the unreinforced walls' average shear stress is under the limit.
    interpretation: A story with no wall in the direction of loading fails.
    check: max(wall_shear_stress, wall_line_stress) < urm_shear_limit and has_walls

  masonry_slenderness:
    title: Height over thickness of a masonry wall
    clause: §3.7.15
    symbol: h/t
    range: more than 0
    applies: stated(masonry_least_thickness) or not shown(drawn_without_masonry)
    formula: masonry_clear_height / masonry_least_thickness

  urm_slenderness_limit:
    title: Limit on the height over thickness of an unreinforced wall
    symbol: r_lim
    clause: §3.7.15
    range: 5 to 30
    interpretation: The first story is the lowest above the ground. The story under a penthouse is also a top story.
    cases:
      - when: story_count = 1
        then: 13
      - when: position(story) = count(story) or or_else(above(penthouse), no)
        then: 9
      - when: story_number = 1
        then: 15
      - otherwise: 13

  urm_proportions:
    title: Proportions of unreinforced walls
    clause: §3.7.15
    follow_up: Tier 2 §4.4.2.5.2
    answers: [C, NC]
    judgement: >
      A wall's height over thickness is under 9 in the top story of several, under 15 in the first of several,
      and under 13 elsewhere.
    check: masonry_slenderness < urm_slenderness_limit

  urm_sway_proportions:
    title: Thickness of walls held by flexible diaphragms
    clause: §3.7.15
    follow_up: Tier 2 §4.4.2.5.2
    evidence: recalled
    judgement: A wall is more than twice as thick as the flexible diaphragm that holds it is expected to move.
    description: >
      The draft prints the statement, but not its quick check for that movement, so the engineer supplies it. That
      this handbook has the statement is recalled.
    check: masonry_least_thickness > 2 * diaphragm_sway

  masonry_layup:
    title: Masonry lay-up
    clause: §3.7.15
    follow_up: Tier 2 §4.4.2.5.3
    judgement: Where a wall has several wythes with filled collar joints, the filling is all but solid.

  openings_at_masonry_walls:
    title: Openings at masonry shear walls
    clause: §3.7
    follow_up: Tier 2 §4.5.1.4
    judgement: Floor openings alongside a shear wall take up less than 25% of its length (15% for Immediate Occupancy).
    description: The limit for Immediate Occupancy is printed in the UFC's example D1.
    check: wall_side_opening_share < side_opening_limit

  openings_at_exterior_walls:
    title: Openings at exterior masonry shear walls
    clause: §3.7
    follow_up: Tier 2 §4.5.1.6
    evidence: recalled
    judgement: A floor opening alongside an exterior masonry wall is at most 8 ft long (4 ft for Immediate Occupancy).
    description: The UFC's Appendix H confirms the limit for Life Safety.
    check: exterior_side_opening_length <= (if level = IO then 4 ft else 8 ft)
