# Demands are in the unit that each row of actions names, as a size in each sense.
format: 1
evidence: primary

adopted:
  V: §7-2f(5)(c)

provisions:
  QS:
    title: Action from snow
    clause: §7-2f(5)(b)
    replaces: fema273.QS
    symbol: Q_S
    evidence: secondary
    source: Examples D1 and D2, which quote FEMA 273 §3.2.8
    interpretation: Eq. 7-1 is a combination of ASCE 7, so it takes the whole design snow load.
    formula: if design_snow_load < 30 psf then 0 else action.snow

  QG_heavy:
    title: Gravity action with live load and snow
    clause: §7-2f(5)(b), Eq. 7-1
    symbol: Q_G1
    description: It takes the place of FEMA 273's Eq. 3-2. The live load is the design load, as in the examples.
    formula: 1.2 * action.dead + 0.5 * action.live + 0.2 * QS

  QG:
    title: Gravity action that is worse in this sense
    clause: §7-2f(5)(b)
    replaces: fema273.QG
    symbol: Q_G
    formula: max(action_sign * QG_heavy, action_sign * gravity_counteracting(action.dead))

  greatest_gravity:
    title: Greatest of the gravity combinations of a coexisting action
    clause: §7-2f(5)(b), Eq. 7-1
    replaces: fema273.greatest_gravity
    arguments:
      dead: {title: Action from dead load}
      live: {title: Action from the design live load}
      snow: {title: Action from the design snow load}
    formula: max(1.2 * dead + 0.5 * live + (if design_snow_load < 30 psf then 0 else 0.2 * snow), gravity_counteracting(dead))

  kappa:
    title: Knowledge factor of the existing structure
    clause: §7-2f(5)(d)3
    replaces: fema273.kappa
    symbol: kappa
    range: 0.5 to 1
    given_within: {at_most: "if presumed(records_adequate) then 1 else 0.75"}
    formula: if records_adequate then 1.0 else 0.75

  action_kappa:
    title: Knowledge factor of the component
    clause: §7-2f(5)(d)3
    symbol: kappa
    range: 0.5 to 1
    interpretation: A strengthened component counts as an existing one. The factor applies to every kind of action.
    given_within: {at_most: "if action.history = new then 1 else first_known(kappa, 1)"}
    formula: if action.history = new then 1.0 else kappa

  reduction:
    title: Reduction of the earthquake action
    clause: §7-2f(5)(d), §7-2g
    symbol: r_d
    unit: "%"
    range: 0% to 15%
    interpretation: >
      §7-2f(5)(d) allows no reduction once a building needs rehabilitation, and §7-2g allows one on a component that
      was acceptable before. The second is read as the only exception to the first.
    given_within: {at_most: "if action.history = accepted then 15% else 0%"}
    cases:
      - {when: action.confirming_reduction = 0%, then: 0%}
      - {when: action.history = accepted, then: action.confirming_reduction, clause: §7-2g}
      - {otherwise: 0%, clause: §7-2f(5)(d)}

  reduction_justified:
    title: Reduced demand on a component that was acceptable
    clause: §7-2g
    applies: reduction > 0%
    answers: [C, NC]
    judgement: The evaluation accepted this component, and the reduction spares strengthening or replacing it.

  QCL:
    title: Nominal strength
    clause: §7-2f(5)(d)1ii
    replaces: fema273.QCL
    symbol: Q_CN
    range: more than 0
    description: It stands for FEMA 273's lower-bound strength.
    agrees:
      - {with: coverage.if_typed(action.expected_strength), lenient: higher, within: 1%, from: the expected strength}
    cases:
      - {when: coverage.from_member, then: member_QCL}
      - otherwise: ufc.QCN

  QCE:
    title: Expected strength
    clause: §7-2f(5)(d)1i
    replaces: fema273.QCE
    symbol: Q_CE
    range: more than 0
    agrees:
      - {with: coverage.if_typed(action.strength), lenient: higher, within: 65%, from: the nominal strength}
    cases:
      - {when: coverage.bends_under_load, then: section_moment / fema310.row_moment_unit}
      - otherwise: first_known(action.expected_strength, 1.25 * QCL)

  QUD:
    title: Deformation-controlled action
    clause: §7-2f(5)(d)1i
    replaces: fema273.QUD
    symbol: Q_UD
    range: at least 0
    applies: action.control = deformation
    formula: max(QG + (1 - reduction) * QE, 0)

  vulnerable_factor:
    title: Increase of the earthquake action on a vulnerable component
    clause: §7-2f(5)(d)1ii, Eq. 7-4
    symbol: k_v
    interpretation: >
      The clause gives its reason for Life Safety, and states the rule for every objective. No example applies it.
    requires:
      - that: action.vulnerable or not shown(fails_in_shear)
        because: a concrete beam or column that shear limits is vulnerable, so its delivery must be elastic
    formula: if action.vulnerable then 1.25 else 1

  fails_in_shear:
    title: The action is the shear of a concrete beam or column that shear limits
    clause: §7-2f(5)(a)
    formula: >
      action.component in [concrete_beam, concrete_column] and action.kind = shear and action.behavior = shear
      and not (coverage.from_member and action.delivery = limit)

  delivery:
    title: How the force-controlled action reaches the component
    clause: §7-2f(5)(d)1ii
    evidence: device
    like: action.delivery
    requires:
      - that: action.delivery = elastic or not action.vulnerable
        because: a vulnerable action is one that no yielding limits, so its delivery must be elastic
    formula: action.delivery

  QUF:
    title: Force-controlled action
    clause: §7-2f(5)(d)1ii
    replaces: fema273.QUF
    symbol: Q_UF
    range: at least 0
    applies: action.control = force
    interpretation: A force that a mechanism sets does not fall with the earthquake, so it takes no reduction.
    cases:
      - {when: delivery = limit, then: "max(QG + QF, 0)"}
      - otherwise: max(QG + (1 - reduction) * vulnerable_factor * QF, 0)

  deformation_controlled:
    title: Deformation-controlled actions
    clause: §7-2f(5)(d)1i, Eq. 7-2
    replaces: fema273.deformation_controlled
    applies: action.control = deformation
    check: QUD <= action_m * action_kappa * QCE

  force_controlled:
    title: Force-controlled actions
    clause: §7-2f(5)(d)1ii, Eq. 7-3
    replaces: fema273.force_controlled
    applies: action.control = force
    check: QUF <= action_kappa * QCL

  bending_ratio:
    title: Sum of a column's two bending ratios
    clause: §7-2f(5)(d)1i
    replaces: fema273.bending_ratio
    symbol: r_M
    range: at least 0
    interpretation: One m-factor serves both axes.
    formula: (QUD / QCE + action_other_axis) / (action_m * action_kappa)

  interaction_ratio:
    title: Combined ratio of a column's coexisting actions
    clause: §7-2f(5)(d)1i
    replaces: fema273.interaction_ratio
    symbol: r
    range: at least 0
    evidence: secondary
    source: Examples D2 and D4
    applies: action.component in [concrete_column, steel_column] and action.kind = flexure
    interpretation: A concrete column adds its two bending ratios, since its strengths allow for the axial load.
    requires:
      - that: action.component = steel_column or presumed(action.axial_ratio <= 1)
        because: the axial load alone is more than the column's concrete can carry
    cases:
      - when: action.control = force
        then: >
          (QUF / QCL + action_other_axis
          + (if action.component = steel_column then abs(action.axial_ratio) else 0)) / action_kappa
        evidence: recalled
      - when: action.component = steel_column
        then: steel_interaction(action.axial_ratio / action_kappa, bending_ratio)
      - otherwise: bending_ratio

  detailing_factor:
    title: Factor from the pseudo lateral load to the forces for which FEMA 302 details new work
    clause: §7-2f(4)
    symbol: alpha
    evidence: secondary
    source: Example D1
    arguments:
      system_R: {title: Response modification factor of the new system}
    requires:
      - {that: 1 <= system_R <= 8, because: the response modification factor lies between 1 and 8}
    formula: 1 / (C123 * system_R)
