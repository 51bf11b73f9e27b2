format: 1
evidence: secondary
source: UFC 3-330-03A, examples D1 and D2; Virk (2010) §3.4.2, §4.2.1.1

provisions:
  k:
    title: Exponent of the vertical distribution
    clause: §4.2.2.1.2
    range: 1 to 2
    table:
      columns: T
      interpolate: T
      outside: nearest
      grid: |
        0.5 s | 2.5 s
        1     | 2

  level_height:
    title: Height of the level above the base
    clause: §4.2.2.1.2
    symbol: h_x
    unit: ft
    range: more than 0 ft
    formula: sum_from_base(height)

  weighted_height:
    title: Weight times height to the power k, with the height in feet
    clause: §4.2.2.1.2
    symbol: a_x
    unit: kip
    range: more than 0 kip
    formula: weight * (level_height / 1 ft) ^ k

  weighted_height_sum:
    title: Sum of weight times height to the power k
    clause: §4.2.2.1.2
    symbol: a
    unit: kip
    range: more than 0 kip
    formula: sum(weighted_height)

  Cvx:
    title: The level's share of the lateral force
    clause: §4.2.2.1.2, Eq. 4-3
    symbol: C_vx
    range: 0 to 1
    formula: weighted_height / weighted_height_sum

  Fx:
    title: Lateral force at the level
    clause: §4.2.2.1.2, Eq. 4-2
    symbol: F_x
    unit: kip
    range: at least 0 kip
    formula: Cvx * V

  C_in_force:
    title: The part of the lateral force that stands for inelastic displacement
    clause: §4.2.4.3.2
    symbol: C
    range: 1 to 3
    source: Virk (2010) §4.2.3.1.2
    description: The force of Eq. 3-2 holds no factor C, so none is taken out of it.
    formula: if use_foundation_limit then 1 else C

  Fpx:
    title: Inertia force on the diaphragm
    clause: §4.2.2.1.3, Eq. 4-4
    symbol: F_px
    unit: kip
    range: more than 0 kip
    interpretation: Both sums run from this level to the roof, as the numbers of the UFC's example D2 do.
    formula: sum_to_top(Fx) / weight_above * weight / C_in_force

  least_diaphragm_force:
    title: Least inertia force for which the diaphragm is evaluated
    clause: §4.2.2
    symbol: F_pmin
    unit: kip
    range: more than 0 kip
    source: Virk (2010) §4.2.1.1.2, §4.2.1.2.4
    cases:
      - {when: analysis_method = linear_static, then: Fpx}
      - {when: analysis_method = linear_dynamic, then: 85% * Fpx}
      - otherwise: unknown("Tier 2 takes a linear analysis, so evaluate a nonlinear one by Tier 3")

  diaphragm_loading:
    title: Force on the diaphragms
    clause: §4.2.2
    answers: [C, NC]
    judgement: >
      Each diaphragm was evaluated for at least this inertia force, and for the forces that offsets and changes of
      stiffness pass through it.
    applies: (evaluation_scope = whole_building or any(action.component = diaphragm)) and not coverage.slabs_drawn
    check: analysis_diaphragm_force >= least_diaphragm_force
