format: 1
evidence: secondary
source: Bouchard (2007) §3.2.1, Table 7 and Appendix B

provisions:
  vme:
    title: Expected shear strength of the masonry
    clause: §7.3.2.6, Eq. 7-1
    symbol: v_me
    unit: psi
    range: more than 0 psi
    interpretation: The inner 0.75, which a wall of one wythe may drop, is always kept.
    formula: 0.75 * (0.75 * vte + PE / An) / 1.5

  Vbjs:
    title: Strength in bed-joint sliding
    clause: §7.4.2.2.1, Eq. 7-3
    symbol: V_bjs
    unit: kip
    range: more than 0 kip
    formula: vme * An

  rocking_strength:
    title: Strength in rocking, of any pier
    clause: §7.4.2.2.1, Eq. 7-4
    unit: kip
    arguments:
      alpha: {title: Factor for the end restraint}
      axial: {title: Axial load, unit: kip}
      aspect: {title: Length over height}
    formula: 0.9 * alpha * axial * aspect

  Vr:
    title: Strength in rocking
    clause: §7.4.2.2.1, Eq. 7-4
    symbol: V_r
    unit: kip
    range: more than 0 kip
    formula: rocking_strength(pier_alpha, PE, pier.length / heff)

  urm_aspect:
    title: Length over height, for the lower-bound strengths
    clause: §7.4.2.2.2
    symbol: r_L
    range: more than 0
    formula: max(pier.length / heff, 0.67)

  pier_fa:
    title: Axial stress from gravity
    clause: §7.4.2.2.2
    symbol: f_a
    unit: psi
    formula: PL / An

  fdt:
    title: Diagonal tension strength of the masonry
    clause: §7.4.2.2.2
    symbol: f'_dt
    unit: psi
    range: more than 0 psi
    formula: vme

  diagonal_strength:
    title: Strength in diagonal tension, of any pier
    clause: §7.4.2.2.2, Eq. 7-5
    unit: kip
    arguments:
      tensile: {title: Diagonal tension strength of the masonry, unit: psi}
      section: {title: Net area, unit: in^2}
      aspect: {title: Length over height}
      stress: {title: Axial stress, unit: psi}
    formula: tensile * section * aspect * sqrt(1 + stress / tensile)

  Vdt:
    title: Strength in diagonal tension
    clause: §7.4.2.2.2, Eq. 7-5
    symbol: V_dt
    unit: kip
    range: more than 0 kip
    formula: diagonal_strength(fdt, An, urm_aspect, pier_fa)

  toe_strength:
    title: Strength in toe crushing, of any pier
    clause: §7.4.2.2.2, Eq. 7-6
    unit: kip
    arguments:
      alpha: {title: Factor for the end restraint}
      axial: {title: Axial load, unit: kip}
      aspect: {title: Length over height}
      stress: {title: Axial stress, unit: psi}
      compressive: {title: Compressive strength of the masonry, unit: psi}
    formula: alpha * axial * aspect * (1 - stress / (0.7 * compressive))

  Vtc:
    title: Strength in toe crushing
    clause: §7.4.2.2.2, Eq. 7-6
    symbol: V_tc
    unit: kip
    range: more than 0 kip
    formula: toe_strength(pier_alpha, PL, urm_aspect, pier_fa, fm)

  urm_ductile_mode:
    title: Weaker of the two ductile modes
    clause: §7.4.2.2.1
    choices: {sliding: Bed-joint sliding, rocking: Rocking}
    formula: if Vbjs < Vr then sliding else rocking

  urm_QCE:
    title: Expected strength of an unreinforced pier
    clause: §7.4.2.2.1
    symbol: Q_CE
    unit: kip
    formula: if urm_ductile_mode = sliding then Vbjs else Vr

  urm_QCL:
    title: Lower-bound strength of an unreinforced pier
    clause: §7.4.2.2.2
    symbol: Q_CL
    unit: kip
    formula: min(Vdt, Vtc)

  urm_action:
    title: What controls an unreinforced pier
    clause: §7.4.2.3
    choices: {deformation: Deformation-controlled, force: Force-controlled}
    formula: if urm_QCE < urm_QCL then deformation else force

  pier_slenderness:
    title: Effective height over length
    clause: §7.4.2.3
    symbol: r_h
    formula: heff / pier.length

  urm_m:
    title: m-factor of an unreinforced pier
    clause: §7.4.2.3.1, Table 7-3
    symbol: m
    range: at least 1
    table:
      rows: [pier.role, level]
      columns: urm_ductile_mode
      order: {down: rising}
      grid: |
        role      | level | sliding | rocking
        any       | IO    | 1       | max(1.5 * pier_slenderness, 1)
        primary   | LS    | 3       | max(3 * pier_slenderness, 1.5)
        primary   | CP    | 4       | max(4 * pier_slenderness, 2)
        secondary | LS    | 6       | max(6 * pier_slenderness, 3)
        secondary | CP    | 8       | max(8 * pier_slenderness, 4)

  urm_drift_limit:
    title: Drift limit of an unreinforced pier
    clause: §7.4.2.3.2, Table 7-4
    symbol: theta_lim
    unit: "%"
    evidence: recalled
    table:
      rows: [pier.role, level]
      columns: urm_ductile_mode
      order: {down: rising}
      grid: |
        role      | level | sliding | rocking
        any       | IO    | 0.1%    | 0.1%
        primary   | LS    | 0.3%    | 0.3% * pier_slenderness
        primary   | CP    | 0.4%    | 0.4% * pier_slenderness
        secondary | LS    | 0.6%    | 0.6% * pier_slenderness
        secondary | CP    | 0.8%    | 0.8% * pier_slenderness

  urm_c:
    title: Residual strength over the expected strength
    clause: §7.4.2.3.2, Table 7-4
    symbol: c
    range: 0 to 1
    evidence: recalled
    formula: 0.6

  urm_d:
    title: Drift at which the strength falls
    clause: §7.4.2.3.2, Table 7-4
    symbol: d
    unit: "%"
    evidence: recalled
    formula: if urm_ductile_mode = sliding then 0.4% else 0.4% * pier_slenderness

  urm_e:
    title: Drift at which the residual strength is lost
    clause: §7.4.2.3.2, Table 7-4
    symbol: e
    unit: "%"
    evidence: recalled
    formula: if urm_ductile_mode = sliding then 0.8% else 0.8% * pier_slenderness

  urm_backbone:
    title: Shear against displacement of a deformation-controlled unreinforced pier
    clause: §7.4.2.3.2
    curve: {x: in, y: kip}
    evidence: recalled
    formula: >
      curve(0 in, 0 kip, pier_yield_displacement, urm_QCE, urm_d * heff, urm_QCE, urm_d * heff, urm_c * urm_QCE,
      urm_e * heff, urm_c * urm_QCE, urm_e * heff, 0 kip)

  # Sums over a story, for comparison with its shear. The checks are made pier by pier.

  story_Vbjs:
    title: Sliding strength of the story's unreinforced piers
    clause: §7.4.2.2.1
    symbol: V_bjs
    unit: kip
    applies: story_has_piers
    formula: sum(Vbjs where pier.direction = direction and pier.reinforcement = none)

  story_Vr:
    title: Rocking strength of the story's unreinforced piers
    clause: §7.4.2.2.1
    symbol: V_r
    unit: kip
    applies: story_has_piers
    formula: sum(Vr where pier.direction = direction and pier.reinforcement = none)

  story_Vdt:
    title: Diagonal tension strength of the story's unreinforced piers
    clause: §7.4.2.2.2
    symbol: V_dt
    unit: kip
    applies: story_has_piers
    formula: sum(Vdt where pier.direction = direction and pier.reinforcement = none)

  story_Vtc:
    title: Toe crushing strength of the story's unreinforced piers
    clause: §7.4.2.2.2
    symbol: V_tc
    unit: kip
    applies: story_has_piers
    formula: sum(Vtc where pier.direction = direction and pier.reinforcement = none)
