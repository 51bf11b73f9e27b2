# The pier strengths of FEMA 273, in the forms that reproduce §4.1.1. FEMA 356 later changed the limits on L / heff.
format: 1
evidence: secondary
source: Fitted to the strengths that FEMA 307 §4.1.1 calculates by FEMA 273, whose equations it does not print

inputs:
  segment.effective_height:
    title: Effective height of a masonry pier
    symbol: h_eff
    unit: ft
    range: 1 ft to 200 ft

  segment.ends:
    title: Restraint of the pier's ends
    choices: {fixed: Fixed at both ends, cantilever: Free at the top}

  segment.axial_stress:
    title: Axial stress from gravity
    symbol: f_a
    unit: psi
    range: more than 0 psi and at most 3000 psi

  segment.prism_strength:
    title: Compressive strength of the masonry
    symbol: f'_m
    unit: psi
    range: 100 psi to 10000 psi

  segment.unit_strength:
    title: Compressive strength of a brick, laid flat
    symbol: f_b
    unit: psi
    range: 100 psi to 30000 psi

  segment.push_test:
    title: Shear strength of a bed joint, from push tests in the wall
    symbol: v_te
    unit: psi
    range: 0 psi to 1000 psi

  segment.bond:
    title: Bond strength of a bed joint
    description: Left out, it is three quarters of the push tests' strength.
    symbol: c
    unit: psi
    range: 0 psi to 1000 psi
    default: 0.75 * segment.push_test

  segment.friction:
    title: Coefficient of friction of a bed joint
    description: It is 1 where the bond comes from push tests.
    symbol: mu
    range: 0.2 to 1.2

  segment.very_high_stress:
    title: The axial stress is so high that a slender pier crushes its toe
    description: By the limit of FEMA 306 §7.3, which FEMA 307 does not print.
    type: yes-no

provisions:
  An:
    title: Bedded area of an unreinforced pier
    clause: §4.1.1
    symbol: A_n
    unit: in^2
    applies: segment.type = URM_pier
    formula: segment.length * segment.thickness

  aspect:
    title: Length over effective height
    clause: §4.1.1
    evidence: primary
    symbol: r
    formula: segment.length / segment.effective_height

  vme1:
    title: Shear strength of a bed joint, with bond and friction
    clause: §4.1.1
    evidence: primary
    symbol: v_me1
    unit: psi
    formula: 0.75 / 1.5 * segment.bond + vme2

  vme2:
    title: Shear strength of a bed joint, with friction alone
    clause: §4.1.1
    evidence: primary
    symbol: v_me2
    unit: psi
    formula: 0.75 / 1.5 * segment.friction * segment.axial_stress

  restraint:
    title: Factor for the pier's end restraint
    clause: §4.1.1 (FEMA 273)
    symbol: alpha
    formula: if segment.ends = fixed then 1 else 0.5

  pier_load:
    title: Axial load on the pier
    clause: §4.1.1 (FEMA 273)
    symbol: P
    unit: kip
    formula: segment.axial_stress * An

  Vr:
    title: Strength in rocking
    clause: §4.1.1 (FEMA 273)
    symbol: V_r
    unit: kip
    formula: fema356.rocking_strength(restraint, pier_load, aspect)

  Vtc:
    title: Strength in toe crushing
    clause: §4.1.1 (FEMA 273)
    symbol: V_tc
    unit: kip
    range: more than 0 kip
    formula: fema356.toe_strength(restraint, pier_load, aspect, segment.axial_stress, segment.prism_strength)

  Vbjs1:
    title: Strength in bed-joint sliding, with bond and friction
    clause: §4.1.1, §4.3
    symbol: V_bjs1
    unit: kip
    formula: vme1 * An

  Vbjs2:
    title: Strength in bed-joint sliding, once the bond is lost
    clause: §4.1.1, §4.3
    symbol: V_bjs2
    unit: kip
    formula: vme2 * An

  urm_beta:
    title: Factor on diagonal tension for the aspect ratio
    clause: §4.3
    evidence: primary
    symbol: beta
    formula: clamp(aspect, 0.67, 1)

  Vdt:
    title: Strength in diagonal tension, for a tensile strength
    clause: §4.1.1 (FEMA 273)
    symbol: V_dt
    unit: kip
    arguments:
      fdt: {title: Diagonal tension strength of the masonry, unit: psi}
    formula: fema356.diagonal_strength(fdt, An, urm_beta, segment.axial_stress)

  Vdt1:
    title: Strength in diagonal tension, from the bed joints
    clause: §4.1.1
    evidence: primary
    symbol: V_dt1
    unit: kip
    formula: Vdt(vme1)

  Vdt2:
    title: Strength in diagonal tension, from the bricks
    clause: §4.1.1
    evidence: primary
    symbol: V_dt2
    unit: kip
    description: A second estimate, for comparison. It does not enter the choice of mode.
    formula: Vdt(segment.unit_strength / 30)

  fema273_strength:
    title: Strength of an unreinforced pier by FEMA 273
    clause: §4.1.1 (FEMA 273)
    unit: kip
    formula: min(Vr, Vtc, Vbjs1, Vdt1)

  fema273_mode:
    title: Mode of an unreinforced pier by FEMA 273
    clause: §4.1.1 (FEMA 273)
    like: segment.mode
    applies: segment.type = URM_pier
    formula: mode_of_strength(fema273_strength)

  mode_of_strength:
    title: Mode that has a given strength
    clause: §4.1.1 (FEMA 273)
    like: segment.mode
    arguments:
      V: {title: Strength, unit: kip}
    interpretation: A tie goes to the less ductile mode.
    cases:
      - {when: V = Vdt1, then: preemptive_shear}
      - {when: V = Vtc, then: toe_crushing}
      - {when: V = Vbjs1, then: bed_joint_sliding}
      - otherwise: pier_rocking

  wall_line_strength:
    title: Strength of a wall's unreinforced piers together, by FEMA 273
    clause: §4.1.1.1
    unit: kip
    applies: any(segment.type = URM_pier)
    description: It holds where the wall's piers stand side by side in one story.
    formula: sum(fema273_strength)

  urm_flexure:
    title: Strength of an unreinforced pier in flexure
    clause: §4.1.2.1 (FEMA 306 §7.3)
    source: FEMA 307 §4.1.2.1, which describes FEMA 306
    unit: kip
    description: The shape of the pier, and not the lesser strength, decides between rocking and toe crushing.
    cases:
      - {when: aspect > 1.25, then: Vtc}
      - {when: "or_else(Vtc < Vr, yes) and segment.very_high_stress", then: Vtc}
      - otherwise: Vr

  urm_strength:
    title: Strength of an unreinforced pier
    clause: §4.1.2.1 (FEMA 306 §7.3)
    source: FEMA 307 §4.1.2.1, which describes FEMA 306
    unit: kip
    applies: segment.type = URM_pier
    formula: min(urm_flexure, Vbjs1, Vdt1)

  urm_mode:
    title: Governing mode of an unreinforced pier
    clause: §4.1.2.1 (FEMA 306 §7.3)
    source: FEMA 307 §4.1.2.1, which describes FEMA 306
    like: segment.mode
    applies: segment.type = URM_pier
    interpretation: It names the mode that sets the strength. No credit is taken for sliding after the toe crushes.
    formula: mode_of_strength(urm_strength)

  urm_drift:
    title: Drift at which a pier's strength drops
    clause: §4.1.2.1 (FEMA 273)
    source: FEMA 307 §4.1.2.1, which quotes FEMA 273
    symbol: d
    unit: "%"
    arguments:
      behavior: {title: Behavior mode, like: segment.mode}
    cases:
      - {when: behavior = pier_rocking, then: 0.4% / aspect}
      - {when: behavior = bed_joint_sliding, then: 0.4%}
      - otherwise: unknown("FEMA 307 gives this drift only for rocking and bed-joint sliding")

  fema273_drift:
    title: Drift at which the strength drops, in the mode of FEMA 273
    clause: §4.1.1 (FEMA 273)
    source: FEMA 307 §4.1.2.1, which quotes FEMA 273
    symbol: d
    unit: "%"
    formula: urm_drift(fema273_mode)

  urm_drift_capacity:
    title: Drift at which the strength drops, in the governing mode
    clause: §4.1.2.1 (FEMA 273)
    source: FEMA 307 §4.1.2.1, which quotes FEMA 273
    symbol: d
    unit: "%"
    formula: urm_drift(urm_mode)

  urm_residual_strength:
    title: Strength past that drift
    clause: §4.1.2.1, §4.1.2.2 (FEMA 273)
    source: FEMA 307 §4.1.2, which quotes FEMA 273
    unit: kip
    requires:
      - that: urm_mode in [pier_rocking, bed_joint_sliding]
        because: FEMA 307 gives a residual strength only for rocking and bed-joint sliding
    formula: 0.6 * urm_strength
