format: 1
evidence: primary

provisions:
  V_mechanism:
    title: Shear at which the component yields in flexure or rocks
    clause: §7.2.4.2
    symbol: V_m
    unit: kip
    formula: min(V_flexure, V_rocking)

  shares_shear:
    title: The component is one of a wall's coupled piers
    clause: §7.2.4.3
    type: yes-no
    formula: segment.coupled and segment.type in [RC1, RC2]

  coupled_mechanism:
    title: Shear at which the coupled piers together yield or rock
    clause: §7.2.4.3
    unit: kip
    applies: any(shares_shear)
    formula: sum(V_mechanism where shares_shear)

  coupled_Vn:
    title: Diagonal tension strength of the coupled piers together
    clause: §7.2.4.3
    unit: kip
    applies: any(shares_shear)
    formula: sum(Vn_low where shares_shear)

  shear_comes_first:
    title: Diagonal tension comes before yield or rocking
    clause: §7.2.4.2, §7.2.4.3
    type: yes-no
    interpretation: A tie goes to the brittle mode.
    cases:
      - {when: shares_shear, then: coupled_Vn <= coupled_mechanism}
      - otherwise: Vn_low <= V_mechanism

  rocks_before_yield:
    title: Rocking comes before flexural yield
    clause: §7.2.4.2, §7.2.4.3
    type: yes-no
    formula: V_mechanism < V_flexure

  web_crushes_first:
    title: Web crushing has the least strength
    clause: §7.2.4.2
    type: yes-no
    cases:
      - {when: "Vwc <= min(Vn_low, V_mechanism)", then: yes}
      - otherwise: no

  V_after_yield:
    title: Least strength of the modes that can follow flexural yield
    clause: §7.2.4.2, §7.2.4.3
    unit: kip
    formula: min(Vn_high, Vwc, V_sliding)

  concrete_mode:
    title: Governing mode of a concrete component
    clause: §7.2.4.2, §7.2.4.3
    like: segment.mode
    applies: segment.type in [RC1, RC2, RC3]
    interpretation: >
      The least strength governs among the modes that can occur. Sliding, and diagonal tension at high ductility, need
      flexural yield first. Web crushing weakens with drift, so it is preemptive only in a wall that would otherwise
      fail in shear or rock.
    cases:
      - when: web_crushes_first and (or_else(shear_comes_first, no) or rocks_before_yield)
        then: preemptive_web_crushing
      - {when: shear_comes_first, then: preemptive_shear}
      - {when: rocks_before_yield and (shares_shear or segment.type = RC2), then: pier_rocking}
      - {when: rocks_before_yield, then: wall_rocking}
      - {when: V_after_yield > V_flexure, then: detailing_mode}
      - {when: V_after_yield = Vn_high, then: flexure_shear}
      - {when: V_after_yield = Vwc, then: flexure_web_crushing}
      - otherwise: flexure_sliding

  detailing_mode:
    title: Mode of a component that keeps its shear strength after yield
    clause: §7.2.3.2
    like: segment.mode
    requires:
      - that: >
          segment.mode_after_yield in
          [ductile_flexure, flexure_sliding, flexure_boundary, flexure_splice, flexure_buckling]
        because: the mode after yield must be ductile flexure, sliding, boundary crushing, splice slip or buckling
    formula: segment.mode_after_yield

  governing_shear:
    title: Shear at the strength of the concrete component before the earthquake
    clause: §7.2.4, §7.4.2.2
    symbol: Q
    unit: kip
    applies: segment.type in [RC1, RC2, RC3]
    cases:
      - {when: concrete_mode = preemptive_web_crushing, then: Vwc}
      - otherwise: min(Vn_low, V_mechanism)
