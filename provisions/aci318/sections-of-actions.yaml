# The strengths of the section that a row of actions carries, at whatever axial load a procedure finds.
format: 1
evidence: device

provisions:
  action_d:
    title: Depth to the tension bars
    clause: §10.2
    symbol: d
    unit: in
    formula: action.depth - action.cover

  action_bar_stress:
    title: Stress that the bars can reach
    clause: Chapter 12
    symbol: f_s
    unit: ksi
    arguments:
      steel_factor: {title: Stress in developed bars over their yield strength}
    formula: min(steel_factor * action.bar_yield, action.lap_stress)

  action_Mn:
    title: Moment strength of the section under an axial load
    clause: §10.2
    symbol: M_n
    unit: kip-ft
    arguments:
      P: &load {title: "Axial load, positive in compression", unit: kip}
      fs: &stress {title: Stress that the bars can reach, unit: ksi}
      fc: &fc {like: fc}
      sideways: &sideways {title: It bends about its other axis, type: yes-no}
    description: Where the load alone fails the section, a token strength is left, so that the check fails with a ratio.
    formula: >
      max(if stated(action.diameter)
          then round_Mn(P, action.diameter, action.cover, action.bars, action.bar_count, fs, fc)
          else if sideways
          then rectangle_Mn(P, action.depth, action.width, action.cover, action.other_face_bars, action.other_face_bars,
                            action.bars - 2 * action.other_face_bars, action.other_side_rows, fs, fc)
          else rectangle_Mn(P, action.width, action.depth, action.cover, action.face_bars, action.face_bars,
                            action.bars - 2 * action.face_bars, action.side_rows, fs, fc),
          0.0005 * fc * action.width * action.depth ^ 2)

  least_action_Mn:
    title: Least moment strength over a range of axial load
    clause: §10.2
    symbol: M_n
    unit: kip-ft
    arguments: {least: *load, greatest: *load, fs: *stress, fc: *fc, sideways: *sideways}
    description: The diagram of moment against axial load bulges outward, so its least is at an end of the range.
    formula: min(action_Mn(least, fs, fc, sideways), action_Mn(greatest, fs, fc, sideways))

  greatest_action_Mn:
    title: Greatest moment strength over a range of axial load
    clause: §10.3.2
    symbol: M_pr
    unit: kip-ft
    arguments: {least: *load, greatest: *load, fs: *stress, fc: *fc}
    description: It is at the load that is nearest to the balanced one.
    formula: >
      action_Mn(clamp(balanced_ratio(fs, fc) * fs * action.width * action_d, least, greatest), fs, fc, no)

  spaced_tie_shear:
    title: Shear strength of ties, of which any crack must cross one
    clause: Eq. 11-15, §11.5.6
    symbol: V_s
    unit: kip
    arguments:
      bw: {title: Width, unit: in}
      d: {title: Depth to the tension bars, unit: in}
      Av: {title: Area of all legs of one tie, unit: in^2}
      s: {title: Spacing, unit: in}
      fy: {like: fy}
      fc: *fc
    formula: if s > d then 0 kip else min(tie_shear(Av, d, s, fy), tie_shear_limit(bw, d, fc))

  action_end_Vs:
    title: Shear strength of the ties near the ends
    clause: Eq. 11-15
    symbol: V_se
    unit: kip
    formula: >
      spaced_tie_shear(action.width, action_d, action.tie_area, action.tie_spacing, action.tie_yield,
                       action.concrete_strength)

  action_span_Vs:
    title: Shear strength of the ties elsewhere
    clause: Eq. 11-15
    symbol: V_s
    unit: kip
    formula: >
      spaced_tie_shear(action.width, action_d, action.span_tie_area, action.span_tie_spacing, action.tie_yield,
                       action.concrete_strength)

  action_Vc:
    title: Shear strength of the section's concrete under an axial load
    clause: §11.3.1
    symbol: V_c
    unit: kip
    arguments: {P: *load}
    formula: concrete_shear(P, action.width, action.depth, action_d, action.concrete_strength)

  token_shear:
    title: Token strength of a section in which nothing carries shear
    clause: Chapter 11
    symbol: V_0
    unit: kip
    description: It lets the check fail with a ratio.
    formula: 1% * action_Vc(0 kip)
