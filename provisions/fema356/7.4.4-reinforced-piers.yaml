# Reinforced piers, and unreinforced ones that grouted cores or bonded strips have turned into them.
format: 1
evidence: recalled

provisions:
  rm_depth:
    title: Depth to the bars or strips in tension
    clause: §7.4.4.2
    symbol: d
    unit: in
    applies: pier.reinforcement != none
    requires:
      - that: pier.edge_distance < pier.length / 2
        because: the bars or strips must lie between the edge and the middle of the pier
    formula: pier.length - pier.edge_distance

  rm_block:
    title: Length of the rectangular stress block
    clause: §7.4.4.2.1
    unit: in
    arguments:
      compression: {title: Force on the block, unit: kip}
      compressive: {title: Strength of the masonry, unit: psi}
    formula: compression / (0.85 * compressive * pier.thickness)

  rm_flexure_for:
    title: Shear at which the pier reaches its strength in flexure
    clause: §7.4.4.2.1
    unit: kip
    interpretation: >
      The block is 0.85 of the way to the neutral axis, and the masonry crushes at a strain of 0.003. Bars in
      compression and along the web are ignored. Bouchard (2007) prints no working for this strength.
    arguments:
      tension: {title: Force in the bars or strips, unit: kip}
      strain: {title: Strain that this force needs}
      compressive: {title: Strength of the masonry, unit: psi}
      axial: {title: Axial load, unit: kip}
    requires:
      - that: rm_block(tension + axial, compressive) / 0.85 <= rm_depth * 0.003 / (0.003 + strain)
        because: the masonry crushes before the bars or strips reach their strength
    formula: >
      (tension * (rm_depth - pier.length / 2)
      + (tension + axial) * (pier.length - rm_block(tension + axial, compressive)) / 2) * 2 * pier_alpha / heff

  rm_fye:
    title: Expected yield strength of the bars
    clause: §7.3.2.8
    symbol: f_ye
    unit: ksi
    description: The factor is that of Table 6-4.
    formula: 1.25 * fy

  frp_stress:
    title: Stress at which the strips debond
    clause: §7.4.1.3
    symbol: f_fe
    unit: ksi
    interpretation: >
      The document has no rule for strips. They are treated as brittle bars, as in Bouchard (2007) §6.4.2, but at
      a share of their strength. The default share is recalled from ACI 440.7R.
    formula: frp_bond_factor * frp_strength

  strip_bond_tested:
    title: Bond of the strips
    clause: §7.4.1.3
    evidence: device
    applies: or_else(any(any(pier.reinforcement = frp)), no) and frp_bond_factor > 0.45
    answers: [C, NC]
    judgement: Tests of these strips on this masonry show that they reach the stated share of their strength.

  rm_flexure_under:
    title: Shear at the expected strength in flexure, under any axial load
    clause: §7.4.4.2.1
    unit: kip
    applies: pier.reinforcement != none
    arguments:
      axial: {title: Axial load, unit: kip}
    cases:
      - when: pier.reinforcement = bars
        then: rm_flexure_for(pier.edge_area * rm_fye, rm_fye / 29000 ksi, fme, axial)
      - otherwise: rm_flexure_for(pier.edge_area * frp_stress, frp_stress / frp_modulus, fme, axial)

  rm_flexure_expected:
    title: Shear at the expected strength in flexure, under the least gravity load
    clause: §7.4.4.2.1
    symbol: V_fe
    unit: kip
    range: more than 0 kip
    formula: rm_flexure_under(PL)

  rm_flexure_greatest:
    title: Greatest shear that flexure can deliver
    clause: §7.4.4.2.1
    symbol: V_fg
    unit: kip
    range: more than 0 kip
    formula: rm_flexure_under(PE)

  frp_flexure_lower:
    title: Shear at the lower-bound strength in flexure of a pier with strips
    clause: §7.4.4.2.1
    symbol: V_fL
    unit: kip
    range: more than 0 kip
    applies: pier.reinforcement = frp
    formula: rm_flexure_for(pier.edge_area * frp_stress, frp_stress / frp_modulus, fm, PL)

  rm_shear_span:
    title: Moment over shear and length
    clause: §7.4.4.2.2
    symbol: r_M
    range: 0 to 1
    applies: pier.reinforcement != none
    formula: min(heff / (2 * pier_alpha * pier.length), 1)

  rm_root_strength:
    title: Net area times the root of the masonry's strength in psi
    clause: §7.4.4.2.2
    symbol: V_0
    unit: kip
    formula: An * sqrt(fm / 1 psi) * 1 psi

  VmL:
    title: Lower-bound shear strength of the masonry
    clause: §7.4.4.2.2, Eq. 7-11
    symbol: V_mL
    unit: kip
    evidence: secondary
    source: Bouchard (2007) Eq. 6-1
    formula: (4.0 - 1.75 * rm_shear_span) * rm_root_strength + 0.25 * PL

  VsL:
    title: Lower-bound shear strength of the horizontal bars
    clause: §7.4.4.2.2, Eq. 7-12
    symbol: V_sL
    unit: kip
    formula: if pier.shear_steel > 0 then 0.5 * pier.shear_steel * fy * pier.length else 0

  rm_shear_cap:
    title: Upper limit of the shear strength
    clause: §7.4.4.2.2, Eqs. 7-9 and 7-10
    symbol: V_max
    unit: kip
    table:
      columns: rm_shear_span
      interpolate: rm_shear_span
      outside: nearest
      grid: |
        0.25                 | 1.0
        6 * rm_root_strength | 4 * rm_root_strength

  VCL:
    title: Lower-bound shear strength of a reinforced pier
    clause: §7.4.4.2.2, Eq. 7-8
    symbol: V_CL
    unit: kip
    range: more than 0 kip
    applies: pier.reinforcement != none
    given_within: {at_most: "first_known(rm_shear_cap, not_applicable)"}
    formula: min(VmL + VsL, rm_shear_cap)

  rm_flexure_governs:
    title: The pier reaches its strength in flexure before that in shear
    clause: §7.4.4.3
    formula: (if pier.reinforcement = frp then frp_flexure_lower else rm_flexure_greatest) < VCL

  rm_action:
    title: What controls a reinforced pier
    clause: §7.4.4.3
    choices: {deformation: Deformation-controlled, force: Force-controlled}
    evidence: secondary
    source: Bouchard (2007) §6.4
    interpretation: Only the yielding of bars is ductile. Shear, and the flexure of a pier with strips, are not.
    formula: if pier.reinforcement = bars and or_else(rm_flexure_governs, no) then deformation else force

  rm_QCL:
    title: Lower-bound strength of a reinforced pier
    clause: §7.4.4.2
    symbol: Q_CL
    unit: kip
    formula: min(VCL, frp_flexure_lower)
