format: 1
evidence: recalled
source: The formulas of UBC-97, as NSCP 2015 gives them

inputs:
  element_shear_ratio:
    title: Share of the story shear in the most heavily loaded element
    worse: higher
    description: >
      For bracing, one brace. For a moment frame, two adjacent columns, counting 70% of a column that two bays share.
      For a wall, its shear times 3.05 m over its length.
    symbol: r_i
    per: [story, direction]
    range: more than 0 and at most 10
    agrees: [{with: even_shear_ratio, lenient: lower, from: an even share among the story's columns or walls}]

  ground_floor_area:
    title: Area of the ground floor
    description: A plan with cut or rounded corners fills three quarters of its outline, and a slender L two fifths.
    symbol: A_B
    unit: m^2
    range: 2 m^2 to 500000 m^2
    agrees:
      - with: min(floor_outline where not basement and foot_height = 0)
        lenient: lower
        within: if shown(max(corner_projection over direction) = 0 and not nonparallel_system) then 25% else 60%
        from: the widths of the ground story

provisions:
  r_max:
    title: Greatest element shear ratio in the lower two thirds of the height
    clause: §5.30.1 (UBC-97 §1630.1.1)
    symbol: r_max
    range: more than 0
    interpretation: A story counts if any part of it lies in the lower two thirds of the height above ground.
    formula: max(element_shear_ratio where foot_height < 2 / 3 * sum(height where not basement))

  rho_unbounded:
    title: Redundancy factor before its bounds
    clause: §5.30.1 (UBC-97 Eq. 30-3)
    symbol: rho_0
    formula: 2 - 6.1 / (r_max * sqrt(ground_floor_area / 1 m^2))

  rho:
    title: Redundancy factor
    clause: §5.30.1 (UBC-97 §1630.1.1)
    symbol: rho
    range: 1 to 1.5
    cases:
      - when: high_zone
        then: clamp(rho_unbounded, 1.0, 1.5)
      - otherwise: 1

  special_frame_redundancy:
    title: Redundancy of a special moment frame
    clause: §5.30.1 (UBC-97 §1630.1.1)
    applies: structural_system in [steel_SMRF, concrete_SMRF]
    interpretation: The limit is met by adding bays. The factor is never cut back to it.
    check: rho <= 1.25

  story_strength:
    title: Lateral strength of the story
    clause: §5.30.1 (UBC-97 §1630.1.1)
    interpretation: This is needed but is not enough, since each member must also carry its own share.
    requires:
      - that: strength_possible
        because: the story's strength is more than its weight, stiffness or concrete could explain; check its unit
      - that: columns_explain_strength
        because: the story's strength is more than its columns give when they hinge; correct it, or list every kind
    check: rho * story_shear <= strength
