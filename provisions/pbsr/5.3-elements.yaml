format: 1
evidence: primary

provisions:
  element_displacement:
    title: Displacement of the element at the target drift
    clause: §5.3.1; §5.3.2
    symbol: Delta
    unit: in
    range: more than 0 in
    requires:
      - that: lateral_element.effective_height <= height
        because: the element is taller than its story
      - that: lateral_element.effective_height >= 2 / 3 * height
        because: so short an element takes more than its share of the story's drift; state its secant stiffness instead
    formula: target_drift * lateral_element.effective_height

  element_reaches_target:
    title: Displacement of each element at the target drift
    clause: §5.3
    evidence: device
    applies: stated(lateral_element.ultimate_displacement)
    interpretation: An element that fails before the target drift has no secant stiffness there.
    check: element_displacement <= lateral_element.ultimate_displacement

  element_stiffness:
    title: Secant stiffness of the element
    clause: §5.3
    symbol: k
    unit: kip/in
    range: at least 0 kip/in
    agrees: [{with: lateral_element.initial_stiffness, lenient: higher, within: 2%, from: its initial stiffness}]
    cases:
      - when: lateral_element.kind = wood_wall
        then: unit_stiffness * lateral_element.length
        clause: §5.3.2
      - when: lateral_element.kind = steel_frame
        then: frame_stiffness
        clause: §5.3.1
      - otherwise: lateral_element.secant_stiffness

  secant_share:
    title: Secant stiffness of a bilinear spring, over its initial stiffness
    clause: §5.3.1, Eq. 5-1
    arguments:
      mu: {title: Displacement over that at yield}
      r: {title: Stiffness after yield over that before}
    interpretation: The equation holds from yield onward. Before it, the spring has its initial stiffness.
    formula: if mu <= 1 then 1 else (1 - r + r * mu) / mu

  frame_secant:
    title: Secant stiffness of the frame at any displacement
    clause: §5.3.1, Eq. 5-1
    unit: kip/in
    applies: lateral_element.kind = steel_frame
    arguments:
      Delta: {title: Displacement, unit: in}
    formula: >
      secant_share(Delta / lateral_element.yield_displacement, lateral_element.hardening)
      * lateral_element.initial_stiffness

  frame_stiffness:
    title: Secant stiffness of the frame
    clause: §5.3.1, Eq. 5-1
    symbol: K_sec
    unit: kip/in
    formula: frame_secant(element_displacement)

  design_parameter:
    title: Backbone parameter of one foot of sheathing
    clause: §5.3.2, Table 5-8
    symbol: p_table
    description: K0 is in lb/in, F0 in lb, and Du in inches.
    arguments:
      parameter: {title: Parameter, choices: [K0, F0, r1, r2, Du]}
    table:
      rows: sheathing_layer.material
      columns: parameter
      grid: |
        material | K0   | F0   | r1    | r2     | Du
        HWS      | 148  | 45   | 0.095 | *      | 8.1
        GWB      | 450  | 100  | 0.023 | -0.040 | 1.1
        WSP2     | 4232 | 1989 | 0.030 | -0.073 | 1.97
        WSP3     | 3787 | 1277 | 0.032 | -0.060 | 1.90
        WSP4     | 3028 | 1006 | 0.026 | -0.056 | 1.85
        WSP6     | 2359 | 675  | 0.025 | -0.049 | 1.84
        WSP12    | 724  | 207  | 0.025 | -0.049 | 1.84
        other    |      |      |       |        |
      notes:
        "*": the slope printed for siding past its peak disagrees with the tests of Table 4-3

  tested:
    title: The sheathing's parameters come from tests
    clause: §5.3.2
    type: yes-no
    formula: sheathing_layer.material in [tested_panel, tested_finish]

  K0:
    title: Initial stiffness of the sheathing
    clause: §5.3.2, Table 5-8
    symbol: K_0
    unit: lb/in/ft
    formula: if tested then sheathing_layer.tested_K0 else design_parameter(K0) * 1 lb/in/ft

  F0:
    title: Force intercept of the sheathing
    clause: §5.3.2, Table 5-8
    symbol: F_0
    unit: lb/ft
    formula: if tested then sheathing_layer.tested_F0 else design_parameter(F0) * 1 lb/ft

  r1:
    title: Slope of the rising asymptote, over the initial stiffness
    clause: §5.3.2, Table 5-8
    symbol: r_1
    formula: if tested then sheathing_layer.tested_r1 else design_parameter(r1)

  r2:
    title: Slope past the peak, over the initial stiffness
    clause: §5.3.2, Table 5-8
    symbol: r_2
    formula: if tested then sheathing_layer.tested_r2 else design_parameter(r2)

  Du:
    title: Displacement at the sheathing's peak
    clause: §5.3.2, Table 5-8
    symbol: D_u
    unit: in
    formula: if tested then sheathing_layer.tested_Du else design_parameter(Du) * 1 in

  rising_force:
    title: Force in one face of sheathing, up to its peak
    symbol: F_r
    clause: §5.3.2, Eq. 5-2
    unit: lb/ft
    arguments:
      Delta: {title: Displacement, unit: in}
    formula: (1 - exp(-K0 * Delta / F0)) * (r1 * K0 * Delta + F0)

  sheathing_force:
    title: Force in one face of sheathing
    clause: §5.3.2, Eq. 5-2
    symbol: F_bk
    unit: lb/ft
    arguments:
      Delta: {title: Displacement, unit: in}
    interpretation: The falling branch stops at zero force.
    cases:
      - when: Delta <= Du
        then: rising_force(Delta)
      - otherwise: max(rising_force(Du) + r2 * K0 * (Delta - Du), 0)

  unit_stiffness:
    title: Secant stiffness of the wall, per length
    clause: §5.3.2
    symbol: k_u
    unit: lb/in/ft
    applies: lateral_element.kind = wood_wall
    requires:
      - that: presumed(lateral_element.length <= 1.02 * at(plan_width, direction = lateral_element.resists))
        because: the wall is longer than the floor; list each line of wall by itself
      - that: presumed(lateral_element.effective_height <= 3.5 * lateral_element.length)
        because: a wall over 3.5 times as tall as it is long is softer than its sheathing; state its secant stiffness
      - that: sum(sheathing_layer.faces where structural_panel) <= 2
        because: a wall has two faces for structural panels, and this one lists more
      - that: panels_fit_line
        because: >
          the walls on this line have more structural panel than both faces of the floor's width hold; correct their
          lengths or coordinates, or give panels_fit_line as yes with a reason
    formula: wall_force(element_displacement) / element_displacement

  assigned_stiffness:
    title: The wall's part of the retrofit stiffness
    clause: §5.3.2
    symbol: k_ret
    unit: kip/in
    applies: lateral_element.kind = wood_wall and lateral_element.retrofit
    interpretation: >
      Where no design stiffness is stated, the added elements share what the story needs in the proportions that
      they now have.
    formula: >
      first_known(lateral_element.design_stiffness,
      element_stiffness * at(Kret / Kadded, direction = lateral_element.resists))

  panel_length:
    title: Length of panel needed
    clause: §5.3.2, Table 5-9
    symbol: L_req
    unit: ft
    range: at least 0 ft
    formula: assigned_stiffness / unit_stiffness

  element_force:
    title: Force in the element at any displacement
    clause: §5.3, Eqs. 5-1 and 5-2
    unit: kip
    applies: lateral_element.kind != stated
    arguments:
      Delta: {title: Displacement, unit: in}
    cases:
      - when: lateral_element.kind = wood_wall
        then: wall_force(Delta) * lateral_element.length
      - otherwise: frame_secant(Delta) * Delta

  force_at_target:
    title: Force in the element at the target drift
    clause: §5.3
    unit: kip
    formula: element_stiffness * element_displacement

  backbone:
    title: Backbone of the element
    clause: §5.3, Eqs. 5-1 and 5-2
    curve: {x: in, y: kip}
    formula: sampled(element_force, 0 in, 2 * element_displacement)
