# Demands are in the unit that each row of actions names. Each is found in the positive and the negative sense.
format: 1
evidence: secondary
source: UFC 3-330-03A, examples D1, D2 and D4; Virk (2010) §4.2.3.1

provisions:
  sense_sign:
    title: Sign of the sense
    clause: §4.2.4.3.1, Eq. 4-8
    evidence: device
    symbol: s
    formula: if sense = positive then 1 else -1

  QS:
    title: Action from the effective snow load
    clause: §4.2.4.2
    symbol: Q_S
    evidence: recalled
    description: The UFC's example D1 confirms the limit of 30 psf.
    formula: if design_snow_load < 30 psf then 0 else 70% * action.snow

  QG_heavy:
    title: Gravity action with live load and snow
    clause: §4.2.4.2, Eq. 4-6
    symbol: Q_G1
    evidence: recalled
    formula: 1.1 * (action.dead + effective_live_share * action.live + QS)

  QG_light:
    title: Gravity action with the least dead load
    clause: §4.2.4.2, Eq. 4-7
    symbol: Q_G2
    formula: 0.9 * action.dead

  QG:
    title: Gravity action that is worse in this sense
    clause: §4.2.4.2
    symbol: Q_G
    formula: if sense = positive then max(QG_heavy, QG_light) else min(QG_heavy, QG_light)

  analysis_scale:
    title: Factor from the engineer's analysis to the required force
    clause: §4.2.2
    symbol: s_a
    range: more than 0
    source: Virk (2010) §4.2, §4.2.1.2.3
    cases:
      - {when: analysis_method = linear_static, then: plane_model_factor * V / analysis_shear}
      - {when: analysis_method = linear_dynamic, then: plane_model_factor * C * dynamic_scale}
      - otherwise: unknown("Tier 2 takes a linear analysis")

  QE_along:
    title: Earthquake action from one direction
    clause: §4.2.2
    symbol: Q_E1
    range: at least 0
    interpretation: >
      A diaphragm's actions come from its own force, which is checked apart and holds no factor C. They still
      rise with a dynamic analysis that falls short of the spectrum.
    cases:
      - {when: coverage.drawn_slab, then: slab_QE_along}
      - {when: action.seismic = 0, then: 0}
      - {when: action.component != diaphragm, then: analysis_scale * abs(action.seismic)}
      - {when: analysis_method = linear_dynamic, then: dynamic_scale * abs(action.seismic)}
      - otherwise: abs(action.seismic)

  both_directions:
    title: The greater of two directions' actions, with the share of the other that acts with it
    clause: §4.2.3.5
    arguments:
      along_x: {title: Action from the earthquake along x}
      along_y: {title: Action from the earthquake along y}
    formula: max(along_x, along_y) + concurrent_share * min(along_x, along_y)

  QE:
    title: Earthquake action
    clause: §4.2.3.5
    symbol: Q_E
    range: at least 0
    formula: both_directions(at(QE_along, direction = x), at(QE_along, direction = y))

  QUD:
    title: Deformation-controlled action
    clause: §4.2.4.3.1, Eq. 4-8
    symbol: Q_UD
    applies: action.control = deformation
    formula: QG + sense_sign * QE

  J:
    title: Force-delivery reduction factor
    clause: §4.2.4.3.2, Eq. 4-11
    range: 1 to 2.5
    formula: min(1.5 + SDS / 1 g, 2.5)
    given_within: {at_most: "min(1.5 + SDS / 1 g, 2.5)"}

  QF_along:
    title: Earthquake action that reaches a force-controlled component, from one direction
    clause: §4.2.4.3.2
    symbol: Q_F1
    range: at least 0
    cases:
      - {when: action.component = diaphragm or use_foundation_limit, then: QE_along}
      - {when: action.delivery = yielding, then: QE_along / (C * J), clause: "§4.2.4.3.2, Eq. 4-9"}
      - {otherwise: QE_along / C, clause: "§4.2.4.3.2, Eq. 4-10"}

  QF:
    title: Earthquake action that reaches a force-controlled component
    clause: §4.2.4.3.2
    symbol: Q_F
    range: at least 0
    cases:
      - {when: action.delivery = limit, then: action.limit_force}
      - {when: coverage.from_member, then: member_QF}
      - otherwise: both_directions(at(QF_along, direction = x), at(QF_along, direction = y))
    description: >
      A mechanism cuts the elastic action by no more than its members are overloaded. A stated limit under half of
      that is questioned.
    agrees:
      - with: if action.delivery = limit then QE / max(max(C over direction), greatest_demand_ratio) else not_applicable
        lenient: lower
        within: 50%
        from: the row's elastic action and the yielding in the table

  QUF:
    title: Force-controlled action
    clause: §4.2.4.3.2
    symbol: Q_UF
    applies: action.control = force
    formula: QG + sense_sign * QF
