format: 1
evidence: secondary
source: UFC 3-330-03A, Appendix D, examples D1, D3 and D4

provisions:
  Ve:
    title: Shear in a member with a hinge at each end
    clause: §21.3.4
    symbol: V_e
    unit: kip
    arguments:
      M1: {title: Probable moment at one end, unit: kip-ft}
      M2: {title: Probable moment of the opposite sense at the other end, unit: kip-ft}
      L: {title: Clear span, unit: ft}
      w: {title: Gravity load along the span, unit: klf}
    requires:
      - {that: L > 0, because: the span must be more than zero}
    formula: (abs(M1) + abs(M2)) / L + abs(w) * L / 2

  ldh:
    title: Development length of a bar with a standard 90 degree hook
    clause: §21.5.4.1, Eq. 21-5
    description: The range of bar sizes is recalled.
    symbol: l_dh
    unit: in
    arguments:
      db: {title: Diameter of the bar, unit: in}
      fy: {like: fy}
      fc: {like: fc}
    requires:
      - {that: 0.375 in <= db <= 1.41 in, because: the formula is for bars No. 3 to No. 11}
      - {that: fy > 0, because: the bar's strength must be more than zero}
    formula: max(fy * db / (65 * root_fc(fc)), 8 * db, 6 in)

  straight_length:
    title: Development length of a straight bar where the member yields
    clause: §21.5.4.2
    symbol: l_d
    unit: in
    arguments:
      hooked: {title: Development length with a hook, unit: in}
      deep_lift: {title: More than 12 in of concrete is cast below the bar in one lift, type: yes-no}
    requires:
      - {that: hooked > 0, because: the length with a hook must be more than zero}
    cases:
      - {when: deep_lift, then: 3.5 * hooked}
      - {otherwise: 2.5 * hooked}

  rho:
    title: Reinforcement ratio of a wall or slab
    clause: §21.6.2.1
    symbol: rho
    arguments:
      As: {title: Area of the bars within one spacing, unit: in^2}
      t: {title: Thickness, unit: in}
      s: {title: Spacing, unit: in}
    requires:
      - {that: t > 0 and s > 0, because: the thickness and the spacing must be more than zero}
      - {that: 0 <= As < t * s, because: the bars' area must lie between zero and the concrete's}
    formula: As / (t * s)

  has_least_steel:
    title: A structural wall has the least reinforcement
    clause: §21.6.2.1
    arguments:
      As: {title: Area of the bars within one spacing, unit: in^2}
      t: {title: Thickness, unit: in}
      s: {title: Spacing, unit: in}
    type: yes-no
    formula: rho(As, t, s) >= 0.0025

  alpha_c_between:
    title: Coefficient of the concrete's share, for a wall between squat and slender
    clause: Eq. 21-7
    evidence: recalled
    arguments:
      aspect: {title: Height of the wall over its length}
    requires:
      - {that: 1.5 <= aspect <= 2.0, because: the line runs from a height over length of 1.5 to 2}
    formula: 3.0 - (aspect - 1.5) / 0.5

  alpha_c:
    title: Coefficient of the concrete's share of a wall's shear strength
    clause: Eq. 21-7
    symbol: alpha_c
    arguments:
      aspect: {title: Height of the wall over its length}
    requires:
      - {that: aspect > 0, because: the wall's height over length must be more than zero}
    cases:
      - {when: aspect <= 1.5, then: 3.0}
      - {when: aspect >= 2.0, then: 2.0}
      - {otherwise: alpha_c_between(aspect)}

  vn:
    title: Shear strength of a wall or diaphragm, as a stress
    clause: Eq. 21-6, Eq. 21-7
    symbol: v_n
    unit: psi
    arguments:
      alpha: {title: "Coefficient of the concrete's share: 2, or alpha_c for a squat wall"}
      rho_n: {title: Reinforcement ratio along the shear}
      fy: {like: fy}
      fc: {like: fc}
    requires:
      - {that: 2 <= alpha <= 3, because: the coefficient lies between 2 and 3}
      - {that: 0 <= rho_n < 0.1, because: the reinforcement ratio must lie between zero and 0.1}
      - {that: fy > 0, because: the bars' strength must be more than zero}
    formula: alpha * root_fc(fc) + rho_n * fy

  wall_shear_limit:
    title: Greatest shear strength of a wall
    clause: §21.6.5.6
    symbol: V_max
    unit: kip
    arguments:
      t: {title: Thickness, unit: in}
      lw: {title: "Length, less any openings", unit: in}
      one_pier: {title: It is one pier among several that share a force, type: yes-no}
      fc: {like: fc}
    requires:
      - {that: t > 0 and lw > 0, because: the thickness and the length must be more than zero}
    cases:
      - {when: one_pier, then: 10 * root_fc(fc) * t * lw}
      - {otherwise: 8 * root_fc(fc) * t * lw}

  wall_Vn:
    title: Shear strength of a wall
    clause: Eq. 21-7, §21.6.5.6
    interpretation: Each pier is held to the limit for a whole line of piers, which is the lower of the two.
    symbol: V_n
    unit: kip
    arguments:
      t: {title: Thickness, unit: in}
      lw: {title: "Length, less any openings", unit: in}
      aspect: {title: Height of the wall over its length}
      rho_n: {title: Ratio of the horizontal reinforcement}
      fy: {like: fy}
      fc: {like: fc}
    formula: min(t * lw * vn(alpha_c(aspect), rho_n, fy, fc), wall_shear_limit(t, lw, no, fc))

  diaphragm_vn:
    title: Shear strength of a slab for each unit of its length
    clause: Eq. 21-6
    interpretation: The limit for walls in §21.6.5.6 is applied to slabs too.
    symbol: v_n
    unit: klf
    arguments:
      t: {title: Thickness, unit: in}
      rho_n: {title: Reinforcement ratio along the shear}
      fy: {like: fy}
      fc: {like: fc}
    formula: min(t * vn(2, rho_n, fy, fc), wall_shear_limit(t, 1 ft, no, fc) / 1 ft)

  required_rho_n:
    title: Horizontal reinforcement ratio that a wall's shear needs
    clause: Eq. 21-6
    description: The least ratio of §21.6.2.1 applies as well.
    symbol: rho_n
    arguments:
      V: {title: Shear, unit: kip}
      t: {title: Thickness, unit: in}
      lw: {title: "Length, less any openings", unit: in}
      fy: {like: fy}
      fc: {like: fc}
    requires:
      - {that: fy > 0, because: the bars' strength must be more than zero}
      - that: abs(V) <= wall_shear_limit(t, lw, no, fc)
        because: no amount of steel gives this wall that strength
    formula: max((abs(V) / (t * lw) - vn(2, 0, fy, fc)) / fy, 0)
