# What unreinforced and reinforced piers share: geometry, gravity load, stiffness and backbone.
format: 1
evidence: secondary
source: Bouchard (2007) §3.2.1, Appendices B and C

provisions:
  heff:
    title: Effective height of the pier
    clause: §7.4.2.1
    symbol: h_eff
    unit: ft
    range: more than 0 ft
    requires:
      - {that: pier.height <= height, because: a pier cannot be taller than its story}
    formula: pier.height

  An:
    title: Net area of the pier
    clause: §7.4.2.2
    symbol: A_n
    unit: in^2
    formula: pier.length * pier.thickness

  pier_Ig:
    title: Gross moment of inertia of the pier
    clause: §7.4.2.1
    symbol: I_g
    unit: in^4
    formula: pier.thickness * pier.length ^ 3 / 12

  pier_alpha:
    title: Factor for the pier's end restraint
    clause: §7.4.2.2.1
    symbol: alpha
    range: 0.5 to 1
    formula: if pier.ends = fixed then 1.0 else 0.5

  masonry_line_load:
    title: Weight of the masonry on the story's piers
    clause: §3.2.8
    symbol: q_m
    unit: plf
    interpretation: The masonry above is taken to be as thick as this story's.
    formula: masonry_density * masonry_thickness * masonry_above

  wall_dead_load:
    title: Dead load along the wall
    clause: §3.2.8
    symbol: Q_D
    unit: plf
    formula: masonry_line_load + sum_to_top(floor_dead_on_wall)

  wall_load_additive:
    title: Greatest gravity load along the wall
    clause: §3.2.8, Eq. 3-3
    symbol: Q_G1
    unit: plf
    formula: gravity_additive(wall_dead_load / 1 plf, sum_to_top(floor_live_on_wall) / 1 plf) * 1 plf

  wall_load_counteracting:
    title: Least gravity load along the wall
    clause: §3.2.8, Eq. 3-4
    symbol: Q_G2
    unit: plf
    formula: gravity_counteracting(wall_dead_load / 1 plf) * 1 plf

  PE:
    title: Expected axial load on the pier
    clause: §7.4.2.2.1
    symbol: P_E
    unit: kip
    range: more than 0 kip
    formula: at(wall_load_additive, direction = pier.direction) * pier.tributary_length

  PL:
    title: Lower-bound axial load on the pier
    clause: §7.4.2.2.2
    symbol: P_L
    unit: kip
    range: more than 0 kip
    formula: at(wall_load_counteracting, direction = pier.direction) * pier.tributary_length

  story_pier_load:
    title: Dead load on all the story's piers along the direction
    clause: §3.2.8
    symbol: P_D
    unit: kip
    evidence: device
    applies: story_has_piers
    description: >
      Load makes a pier stronger. The piers carry no more than the seismic weight above them and the lower half of
      their own story.
    agrees:
      - with: >
          sum_to_top(weight)
          + masonry_density * masonry_thickness * height / 2 * sum(pier.tributary_length where pier.direction =
          direction)
        lenient: higher
        within: 10%
        from: the weight of the levels above
    formula: wall_dead_load * sum(pier.tributary_length where pier.direction = direction)

  story_floor_load:
    title: Dead load on the story's piers from the level on top of it
    clause: §3.2.8
    symbol: P_F
    unit: kip
    evidence: device
    applies: story_has_piers
    agrees:
      - {with: weight, lenient: higher, within: 10%, from: the weight of the level}
    formula: floor_dead_on_wall * sum(pier.tributary_length where pier.direction = direction)

  story_pier_area:
    title: Area of all the story's piers along the direction
    clause: §7.4.2.2
    symbol: A_p
    unit: ft^2
    evidence: device
    applies: story_has_piers
    agrees:
      - {with: wall_area, lenient: higher, within: 10%, from: the story's wall area}
    formula: sum(An where pier.direction = direction)

  PCL:
    title: Lower-bound axial strength of the pier
    clause: §7.4.2.2.3, Eq. 7-7
    symbol: P_CL
    unit: kip
    range: more than 0 kip
    formula: 0.80 * 0.85 * fm * An

  pier_compression:
    title: Axial compression of the pier
    clause: §7.4.2.2.3
    requires:
      - that: at(story_pier_load > 0 and story_floor_load >= 0 and story_pier_area > 0, direction = pier.direction)
        because: the story's piers carry no load
      - that: presumed(pier.length <= at(plan_width, direction = pier.direction))
        because: the pier is longer than the plan is wide
    check: PE <= kappa * PCL

  pier_k_for:
    title: Lateral stiffness of the pier, for any moduli
    clause: §7.4.2.1
    unit: kip/in
    interpretation: A strengthened pier keeps its uncracked stiffness.
    arguments:
      elastic: {title: Elastic modulus, unit: psi}
      shear: {title: Shear modulus, unit: psi}
    formula: 1 / (heff ^ 3 / ((if pier.ends = fixed then 12 else 3) * elastic * pier_Ig) + heff / (An * shear))

  pier_k_lower:
    title: Lower-bound stiffness of the pier
    clause: §7.4.2.1
    symbol: k_L
    unit: kip/in
    formula: pier_k_for(Em, Gm)

  pier_k_expected:
    title: Expected stiffness of the pier
    clause: §7.4.2.1
    symbol: k_E
    unit: kip/in
    formula: pier_k_for(Eme, Gme)

  pier_k:
    title: Stiffness of the pier in the analysis
    clause: §7.4.2.1
    symbol: k
    unit: kip/in
    range: more than 0 kip/in
    interpretation: >
      Force-controlled piers take the lower bound, as in Bouchard (2007). The rest of their story does too, so that
      mixing the two moduli draws no load away from them.
    formula: if any(pier_action = force) then pier_k_lower else pier_k_expected

  pier_share:
    title: The pier's share of the story shear
    clause: §3.3.1.3.3
    symbol: s_p
    range: more than 0 and at most 1
    formula: pier_k / at(sum(pier_k where pier.direction = direction), direction = pier.direction)

  pier_action:
    title: What controls the pier
    clause: §2.4.4
    choices: {deformation: Deformation-controlled, force: Force-controlled}
    formula: if pier.reinforcement = none then urm_action else rm_action

  pier_mode:
    title: Governing mode of the pier
    clause: §7.4
    choices:
      sliding: Bed-joint sliding
      rocking: Rocking
      diagonal_tension: Diagonal tension
      toe_crushing: Toe crushing
      flexure: Flexure
      shear: Shear
    cases:
      - when: pier.reinforcement != none
        then: if rm_flexure_governs then flexure else shear
      - when: urm_action = deformation
        then: if urm_ductile_mode = sliding then sliding else rocking
      - otherwise: if Vdt < Vtc then diagonal_tension else toe_crushing

  pier_QCE:
    title: Expected lateral strength of the pier
    clause: §3.4.2.2
    symbol: Q_CE
    unit: kip
    range: more than 0 kip
    formula: if pier.reinforcement = none then urm_QCE else rm_flexure_expected

  pier_QCL:
    title: Lower-bound lateral strength of the pier
    clause: §3.4.2.2
    symbol: Q_CL
    unit: kip
    range: more than 0 kip
    formula: if pier.reinforcement = none then urm_QCL else rm_QCL

  pier_strength:
    title: Lateral strength of the pier in its governing mode
    clause: §2.4.4
    symbol: Q_y
    unit: kip
    formula: if pier_action = deformation then pier_QCE else pier_QCL

  pier_m:
    title: m-factor of the pier
    clause: §7.4
    symbol: m
    range: at least 1
    formula: if pier.reinforcement = none then urm_m else pier.flexure_m

  pier_yield_displacement:
    title: Displacement at which the pier reaches its strength
    clause: §7.4.2.3.2
    symbol: Delta_y
    unit: in
    formula: pier_strength / pier_k

  pier_yield_drift:
    title: Drift at which the pier reaches its strength
    clause: §7.4.2.3.2
    symbol: theta_y
    unit: "%"
    formula: pier_yield_displacement / heff

  pier_drift_limit:
    title: Drift limit of a deformation-controlled pier
    clause: §7.4
    symbol: theta_lim
    unit: "%"
    range: more than 0%
    formula: if pier.reinforcement = none then urm_drift_limit else max(pier.flexure_drift, pier_yield_drift)

  pier_backbone:
    title: Shear against displacement of the pier
    symbol: V_pier
    clause: §7.4
    curve: {x: in, y: kip}
    interpretation: >
      A force-controlled pier loses all its strength at once, and so does a reinforced one at its drift limit.
    cases:
      - when: pier_action = force
        then: curve(0 in, 0 kip, pier_yield_displacement, pier_QCL, pier_yield_displacement, 0 kip)
      - when: pier.reinforcement = none
        then: urm_backbone
      - otherwise: >
          curve(0 in, 0 kip, pier_yield_displacement, pier_QCE, pier_drift_limit * heff, pier_QCE,
          pier_drift_limit * heff, 0 kip)
