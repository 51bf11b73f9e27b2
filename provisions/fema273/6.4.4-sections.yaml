# Where the strengths of drawn members differ from FEMA 356's.
format: 1
evidence: secondary
source: UFC 3-330-03A, examples D1 and D4

provisions:
  expected_concrete_factor:
    title: Expected strength of concrete over the stated one
    clause: §6.4.2.2
    replaces: fema356.expected_concrete_factor
    symbol: k_c
    range: 1 to 1.5
    description: The examples raise only the strength of the bars.
    formula: 1

  greatest_axial_J:
    title: Greatest force-delivery reduction of a column's axial force
    clause: §3.4.2.1B
    replaces: fema356.greatest_axial_J
    evidence: recalled
    symbol: J
    formula: J

  shear_with_ties:
    title: Shear strength of the beam or column, with some ties and at some demand for ductility
    clause: §6.4.4, §6.5.2.3
    symbol: V_n
    unit: kip
    arguments:
      Av: {title: Area of all legs of one tie, unit: in^2}
      s: {title: Spacing of the ties, unit: in}
      demand: {like: ductility_demand}
    cases:
      - when: action.component = concrete_column
        then: >
          column_Vn(least_axial, action.width, action.depth, aci318.action_d, Av, s, demand, action.tie_yield,
                    action.concrete_strength)
      - otherwise: beam_Vn(action.width, aci318.action_d, Av, s, demand, action.tie_yield, action.concrete_strength)

  section_shear:
    title: Shear strength of the beam or column
    clause: §6.4.4
    replaces: fema356.section_shear
    symbol: V_n
    unit: kip
    description: It is the lesser of that at the ends and that elsewhere.
    formula: >
      max(min(shear_with_ties(action.tie_area, action.tie_spacing, ductility_demand(max(hinge_demand_ratio, 0))),
              shear_with_ties(action.span_tie_area, action.span_tie_spacing, low)),
          aci318.token_shear)
