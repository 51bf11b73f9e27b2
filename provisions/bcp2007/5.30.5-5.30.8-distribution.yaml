format: 1
evidence: recalled
source: The formulas of UBC-97, in part as NSCP 2015 gives them

provisions:
  Ft:
    title: Concentrated force at the top
    clause: §5.30.5 (UBC-97 Eq. 30-14)
    symbol: F_t
    unit: kN
    range: at least 0 kN
    cases:
      - when: static_method = simplified or T <= 0.7 s
        then: 0 kN
      - otherwise: min(0.07 * (T / 1 s) * V, 0.25 * V)

  level_height:
    title: Height of the level above the base
    clause: §5.30.5 (UBC-97 §1630.5)
    symbol: h_x
    unit: m
    formula: sum_from_base(height)

  Fx:
    title: Lateral force on the level, apart from the force at the top
    clause: §5.30.5 (UBC-97 Eq. 30-15)
    symbol: F_x
    unit: kN
    cases:
      - when: static_method = simplified
        then: V * weight / sum(weight)
        clause: §5.30.2 (UBC-97 Eq. 30-12)
      - otherwise: (V - Ft) * weight * level_height / sum(weight * level_height)

  story_shear:
    title: Design story shear
    clause: §5.30.6 (UBC-97 §1630.6)
    symbol: V_x
    unit: kN
    range: more than 0 kN
    formula: Ft + sum_to_top(Fx)

  accidental_eccentricity:
    title: Accidental eccentricity
    clause: §5.30.6 (UBC-97 §1630.6)
    symbol: e_a
    unit: m
    description: It is measured across the direction of loading.
    formula: 5% * at(plan_width, direction = (if direction = x then y else x))

  Ax:
    title: Amplification of accidental torsion
    clause: §5.30.7 (UBC-97 Eq. 30-16)
    symbol: A_x
    range: 1 to 3
    interpretation: A torsional irregularity in any story brings in the factor at every level.
    cases:
      - when: any(torsion_irregular)
        then: clamp((sum_from_base(greater_end_drift) / (1.2 * sum_from_base(mean_end_drift))) ^ 2, 1, 3.0)
      - otherwise: 1

  accidental_torsion:
    title: Accidental torsional moment in the story
    clause: §5.30.7 (UBC-97 §1630.7)
    symbol: M_ta
    unit: kN*m
    applies: transmits_torsion
    formula: Ft * last(Ax * accidental_eccentricity) + sum_to_top(Fx * Ax * accidental_eccentricity)

  overturning_moment:
    title: Overturning moment at the foot of the story
    clause: §5.30.8 (UBC-97 §1630.8)
    symbol: M_x
    unit: kN*m
    formula: sum_to_top(story_shear * height)

  analysis_follows_code:
    title: Analysis that gave the drifts and member actions
    clause: §5.30.1 to §5.30.8 (UBC-97 §1630.1 to §1630.8)
    answers: [C, NC]
    judgement: >
      The analysis has the whole seismic weight, partitions, equipment and stored goods included. It spreads its base
      shear up the height as the code does, includes actual and amplified accidental torsion, and allows for cracking
      in concrete and masonry.

  torsion_analyzed:
    title: Accidental eccentricity of the analysis
    clause: §5.30.6, §5.30.7 (UBC-97 §1630.6, §1630.7)
    applies: stated(analysis_eccentricity) and transmits_torsion
    check: analysis_eccentricity >= 5% * Ax

  analysis_is_linear:
    title: Drifts and actions that can be scaled
    clause: §5.30.9 (UBC-97 §1630.9.1)
    applies: shown(analysis_method in [nonlinear_static, nonlinear_dynamic])
    not_encoded: the results of a nonlinear analysis, which cannot be scaled to the design base shear
