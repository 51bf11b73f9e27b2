format: 1
evidence: secondary
source: FEMA 307 §7.2.4, which quotes FEMA 306

provisions:
  fce:
    title: Expected strength of the concrete
    clause: §7.2.4.1 (FEMA 306 §5.3.2)
    symbol: f'_ce
    unit: psi
    formula: concrete_strength_gain * fc

  fye:
    title: Expected yield strength of the bars
    clause: §7.2.4.1
    evidence: primary
    symbol: f_ye
    unit: ksi
    formula: 1.25 * fy

  root_fce:
    title: Square root of the expected concrete strength
    symbol: f_root
    clause: §7.2.4.3
    evidence: primary
    unit: psi
    formula: sqrt(fce / 1 psi) * 1 psi

  Me_estimate:
    title: Estimate of a wall's moment strength
    clause: §7.2.4.2
    evidence: primary
    symbol: M_e
    unit: kip-ft
    range: more than 0 kip-ft
    description: Every bar outside the compression boundary yields, and the section turns about that boundary.
    requires:
      - {that: segment.type != RC3, because: a beam's moment strength needs a section analysis}
    formula: >
      (segment.boundary_steel * fye + segment.flange_steel * fye + segment.flange_load) * segment.length
      + (segment.web_steel * fye + segment.axial_load) * segment.length / 2

  Me:
    title: Expected moment strength
    clause: §7.2.4.2
    evidence: primary
    symbol: M_e
    unit: kip-ft
    cases:
      - {when: segment.type = RC3, then: segment.moment_strength}
      - otherwise: first_known(segment.moment_strength, Me_estimate)

  V_flexure:
    title: Shear at the moment strength
    clause: §7.2.4.2
    evidence: primary
    symbol: V_f
    unit: kip
    formula: Me / segment.shear_span

  rho_g:
    title: Ratio of longitudinal steel
    clause: §7.2.4.2
    evidence: primary
    range: 0 to 0.08
    formula: first_known(segment.longitudinal_ratio, segment.longitudinal_steel / segment.gross_area)

  alpha:
    title: Factor on the concrete's shear strength for the aspect ratio
    clause: §7.2.4.2 (FEMA 306 §5.3.6b)
    evidence: recalled
    description: FEMA 307 prints only the result, which is 1.5 in each of its cases.
    formula: clamp(3 - segment.shear_span / (0.8 * segment.length), 1, 1.5)

  beta:
    title: Factor on the concrete's shear strength for the longitudinal steel
    clause: §7.2.4.2 (FEMA 306 §5.3.6b)
    evidence: recalled
    description: The line fits the three results that FEMA 307 prints. They do not reach its upper limit.
    formula: min(0.5 + 20 * rho_g, 1)

  krc:
    title: Factor on the concrete's shear strength for flexural ductility
    clause: §7.2.4.2 (FEMA 306 §5.3.6b)
    symbol: k_rc
    arguments:
      demand: {title: Flexural ductility, choices: {low: At most 2, high: At least 5}}
    formula: if demand = low then 3.5 else 0.6

  Vc:
    title: Shear strength of the concrete
    clause: §7.2.4.2 (FEMA 306 Eq. 5-2)
    symbol: V_c
    unit: kip
    arguments:
      demand: {title: Flexural ductility, choices: {low: At most 2, high: At least 5}}
    formula: alpha * beta * krc(demand) * root_fce * segment.thickness * 0.8 * segment.length

  tension_factor:
    title: Factor on the concrete's shear strength for net tension
    clause: §7.2.4.3 (ACI 318-95 Eq. 11-8)
    source: FEMA 307 §7.2.4.3, which quotes ACI 318-95
    cases:
      - {when: segment.type = RC3 or segment.axial_load >= 0, then: 1}
      - otherwise: max(1 + segment.axial_load / (500 psi * segment.gross_area), 0)

  Vc_net:
    title: Shear strength of the concrete, less the loss to tension
    clause: §7.2.4.3
    evidence: primary
    symbol: V_cn
    unit: kip
    arguments:
      demand: {title: Flexural ductility, choices: {low: At most 2, high: At least 5}}
    formula: tension_factor * Vc(demand)

  Vs:
    title: Shear strength of the transverse steel
    clause: §7.2.4.2 (FEMA 306 Eq. 5-5)
    symbol: V_s
    unit: kip
    requires:
      - that: segment.type != RC3 or segment.shear_steel_extent <= segment.clear_span
        because: stirrups beyond the clear span cannot cross the crack
    formula: segment.transverse_ratio * fye * segment.thickness * segment.shear_steel_extent

  Vp:
    title: Shear strength from axial compression
    clause: §7.2.4.2 (FEMA 306 Eq. 5-6)
    symbol: V_p
    unit: kip
    range: at least 0 kip
    cases:
      - {when: segment.type = RC3 or segment.axial_load <= 0, then: 0}
      - otherwise: (segment.length - segment.neutral_axis) * segment.axial_load / (2 * segment.shear_span)

  Vn_low:
    title: Diagonal tension strength at low ductility
    clause: §7.2.4.2 (FEMA 306 Eq. 5-1)
    symbol: V_nl
    unit: kip
    formula: Vc_net(low) + Vs + Vp

  Vn_high:
    title: Diagonal tension strength at high ductility
    clause: §7.2.4.2 (FEMA 306 Eq. 5-1)
    symbol: V_nh
    unit: kip
    formula: Vc_net(high) + Vs + Vp

  axial_ratio:
    title: Axial load over the strength of the gross section
    clause: §7.2.4.3 (FEMA 306 Eq. 5-7)
    symbol: n
    formula: segment.axial_load / (segment.gross_area * fce)

  Vwc:
    title: Web crushing strength
    clause: §7.2.4.3 (FEMA 306 Eq. 5-7)
    symbol: V_wc
    unit: kip
    applies: segment.type != RC3 and segment.axial_load >= 0
    interpretation: The axial load is taken over the gross area, as in §7.2.4.3. §7.2.4.2 misprints the steel area.
    requires:
      - {that: axial_ratio < 0.3, because: "at so high an axial load, the equation gains strength with drift"}
    formula: 1.8 * fce * segment.thickness * 0.8 * segment.length / (1 + (600 - 2000 * axial_ratio) * segment.drift)

  V_sliding:
    title: Sliding strength of a coupling beam that has yielded
    clause: §7.2.4.3 (FEMA 306 §5.3.6d)
    symbol: V_sl
    unit: kip
    applies: segment.type = RC3
    requires:
      - {that: segment.effective_depth <= segment.length, because: the bars must lie within the beam's depth}
    formula: 3 * (segment.clear_span / segment.length) * root_fce * segment.thickness * segment.effective_depth

  M_rocking:
    title: Moment that overturns a solid wall
    clause: §7.2.4.2
    evidence: primary
    symbol: M_or
    unit: kip-ft
    range: more than 0 kip-ft
    description: A lower bound, since a wall that lifts picks up more of the floors.
    formula: segment.rocking_load * segment.length / 2 + segment.lifted_end_load * segment.length

  V_rocking:
    title: Shear at which the wall or pier rocks
    clause: §7.2.4.2, §7.2.4.3
    evidence: primary
    symbol: V_or
    unit: kip
    applies: segment.type != RC3 and segment.can_rock
    cases:
      - {when: segment.coupled, then: segment.rocking_shear}
      - otherwise: first_known(segment.rocking_shear, M_rocking / segment.shear_span)
