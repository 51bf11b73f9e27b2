format: 1
evidence: secondary
source: Virk (2010) §4.2.2; UFC 3-330-03A, examples D2 and D4

provisions:
  displacement_ratio:
    title: Greatest displacement of the diaphragm over its mean
    clause: §4.2.3
    symbol: eta
    range: at least 1
    applies: diaphragm_is_stiff
    formula: greatest_displacement / average_displacement

  greatest_displacement_ratio:
    title: Greatest displacement ratio in the building
    clause: §4.2.3
    symbol: eta_max
    range: at least 1
    description: It is 1 where every diaphragm is flexible.
    formula: max(1, max(max(displacement_ratio over direction)))

  torsionally_irregular:
    title: The building is torsionally irregular
    clause: §4.2.3
    formula: greatest_displacement_ratio > 1.2

  Ax:
    title: Amplification of accidental torsion
    clause: §4.2.3, Eq. 4-5
    symbol: A_x
    range: 1 to 3
    formula: clamp((displacement_ratio / 1.2) ^ 2, 1, 3)

  accidental_offset:
    title: Accidental offset of the mass, over the plan width across the loading
    clause: §4.2.3
    symbol: e
    unit: "%"
    formula: 5% * Ax

  accidental_torque:
    title: Accidental torque at the level
    clause: §4.2.3
    symbol: M_ta
    unit: kip-ft
    range: more than 0 kip-ft
    formula: accidental_offset * at(plan_width, direction = (if direction = x then y else x)) * Fx

  accidental_torsion:
    title: Accidental torsion in the model
    clause: §4.2.3
    applies: model_3d and diaphragm_is_stiff
    check: analysis_eccentricity >= accidental_offset

  plane_model:
    title: Torsion is small enough for a two-dimensional model
    clause: §4.2.3
    applies: not model_3d
    check: greatest_displacement_ratio <= 1.5

  plane_model_factor:
    title: Increase of a two-dimensional model's actions for torsion
    clause: §4.2.3
    symbol: s_t
    range: at least 1
    formula: if model_3d then 1 else greatest_displacement_ratio

  concurrent_share:
    title: Share of the perpendicular earthquake that acts at the same time
    clause: §4.2.3.5
    symbol: c
    range: 0 to 1
    formula: if action.intersecting or torsionally_irregular then 30% else 0
