format: 1
evidence: secondary
source: UFC 3-330-03A, examples D1, D2 and D4; Virk (2010) §4.2.3

provisions:
  QCN:
    title: Nominal strength
    clause: §4.2.4.4
    symbol: Q_CN
    range: more than 0
    description: >
      A column's may be half as much again as that of the listed sections, which carry gravity alone.
    requires:
      - that: >
          (action.kind in [flexure, twist])
          = (action.unit in [kip_ft, kip_in, kNm, tonf_m, kip_ft_per_ft, kNm_per_m])
        because: the row's unit does not suit its kind of action
    cases:
      - {when: coverage.sheared_section, then: section_shear / row_force_unit}
      - {when: coverage.bends_under_load and action.control = force, then: section_moment / row_moment_unit}
      - otherwise: action.strength
    agrees:
      - {with: coverage.if_typed(action.expected_strength), lenient: higher, from: the expected strength}
      - {with: coverage.if_typed(strongest_column), lenient: higher, within: 50%, from: the frame columns' sections}

  QCE:
    title: Expected strength
    clause: §4.2.4.4
    symbol: Q_CE
    range: more than 0
    interpretation: >
      An expected strength that the engineer has calculated is used as it stands. No material's is much over 1.6 times
      its nominal strength, so a greater one beside a nominal strength is questioned.
    cases:
      - {when: coverage.bends_under_load, then: section_moment / row_moment_unit}
      - otherwise: first_known(action.expected_strength, 1.25 * QCN)
    agrees:
      - {with: coverage.if_typed(1.25 * action.strength), lenient: higher, within: 30%, from: the nominal strength}

  deformation_demand:
    title: Size of the deformation-controlled action in this sense
    clause: §4.2.4.5
    symbol: Q_UD
    range: at least 0
    applies: action.control = deformation
    formula: max(0, sense_sign * QUD)

  force_demand:
    title: Size of the force-controlled action in this sense
    clause: §4.2.4.5
    symbol: Q_UF
    range: at least 0
    applies: action.control = force
    formula: max(0, sense_sign * QUF)

  deformation_controlled:
    title: Deformation-controlled actions
    clause: §4.2.4.5, Eq. 4-12
    applies: action.control = deformation
    check: deformation_demand <= action_m * QCE

  force_controlled:
    title: Force-controlled actions
    clause: §4.2.4.5, Eq. 4-13
    applies: action.control = force
    check: force_demand <= QCN

  biaxial_bending:
    title: Sum of a column's two bending ratios
    clause: §4.2.4.5
    symbol: r_M
    range: at least 0
    interpretation: One m-factor serves both axes.
    formula: (deformation_demand / QCE + action_other_axis) / action_m

  interaction_ratio:
    title: Combined ratio of a column's coexisting actions
    clause: §4.2.4.5
    symbol: r
    range: at least 0
    applies: action.component in [concrete_column, steel_column] and action.kind = flexure
    interpretation: >
      As the UFC's examples D2 and D4 do. A steel column follows FEMA 273's Eqs. 5-10 and 5-11. A concrete column
      adds its two bending ratios, since its strengths already allow for the axial load. A force-controlled
      column adds its ratios with no m-factor.
    cases:
      - when: action.control = force
        then: >
          force_demand / QCN + action_other_axis
          + (if action.component = steel_column then abs(action.axial_ratio) else 0)
      - {when: action.component != steel_column, then: biaxial_bending}
      - {when: abs(action.axial_ratio) >= 0.2, then: abs(action.axial_ratio) + 8 / 9 * biaxial_bending}
      - otherwise: abs(action.axial_ratio) / 2 + biaxial_bending

  column_interaction:
    title: Columns under coexisting actions
    clause: §4.2.4.5
    check: interaction_ratio <= 1
