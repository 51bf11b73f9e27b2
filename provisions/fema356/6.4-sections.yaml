# Strengths of the rows that come from drawn members, at the forces of the linear procedures.
format: 1
evidence: recalled

provisions:
  greatest_gravity:
    title: Greatest of the gravity combinations of a coexisting action
    clause: §3.2.8
    arguments:
      dead: {title: Action from dead load}
      live: {title: Action from the design live load}
      snow: {title: Action from the design snow load}
    formula: >
      max(gravity_additive(dead, effective_live_share * live + (if design_snow_load <= 30 psf then 0 else 20% * snow)),
          gravity_counteracting(dead))

  gravity_axial_force:
    title: Gravity axial force that is worse in compression, or in tension
    clause: §3.2.8
    symbol: N_G
    unit: kip
    arguments:
      sign: {title: "1 for the greatest, and -1 for the least"}
    formula: >
      sign * 1 kip * greatest_gravity(sign * action.axial_dead / 1 kip, sign * action.axial_live / 1 kip,
                                      sign * action.axial_snow / 1 kip)

  gravity_moment:
    title: Coexisting gravity moment, in the sense
    clause: §3.2.8
    symbol: M_G
    unit: kip-ft
    formula: >
      1 kip-ft * greatest_gravity(action_sign * action.moment_dead / 1 kip-ft, action_sign * action.moment_live / 1 kip-ft,
                                  action_sign * action.moment_snow / 1 kip-ft)

  displacement_factors:
    title: Product of C1, C2 and C3 in the analysis
    clause: §3.4.2.1.2, Eq. 3-19
    symbol: C_123
    formula: if analysis_method = linear_dynamic then dynamic_factor else C1 * C2 * C3

  path_yielding:
    title: Mean demand over strength of the members that deliver the axial force
    clause: §3.4.2.1.2
    evidence: device
    symbol: DCR_N
    formula: action_scale * coverage.path_loading

  greatest_axial_J:
    title: Greatest force-delivery reduction of a column's axial force
    clause: §3.4.2.1.2
    symbol: J
    formula: if level = IO then 1 else max(first_known(delivering_DCR, J_by_zone), 1)

  axial_J:
    title: Force-delivery reduction factor of the axial force
    clause: §3.4.2.1.2
    symbol: J_N
    interpretation: Beams and infill shield a column only as far as they yield, and concrete walls do not shield it.
    formula: clamp(path_yielding / displacement_factors, 1, greatest_axial_J)

  axial_along:
    title: Earthquake axial force from one direction
    clause: §3.4.2.1.2, Eq. 3-19
    symbol: N_E1
    unit: kip
    applies: analysed
    formula: action_scale * abs(action.axial_seismic) / (displacement_factors * axial_J)

  seismic_axial:
    title: Earthquake axial force
    clause: §3.2.7.1
    symbol: N_E
    unit: kip
    formula: max(axial_along + concurrent_share * (sum(axial_along over direction) - axial_along) over direction)

  greatest_axial:
    title: Greatest axial compression
    clause: §6.4.3
    symbol: N_max
    unit: kip
    formula: gravity_axial_force(1) + seismic_axial

  least_axial:
    title: Least axial compression
    clause: §6.4.3
    symbol: N_min
    unit: kip
    formula: gravity_axial_force(-1) - seismic_axial

  action_axial_ratio:
    title: Axial load ratio
    clause: Chapter 6
    evidence: device
    symbol: n
    cases:
      - when: coverage.under_axial_load
        then: greatest_axial / (action.width * action.depth * action.concrete_strength)
      - otherwise: action.axial_ratio

  expected_concrete_factor:
    title: Expected strength of concrete over its lower bound
    clause: §6.3.2, Table 6-4
    symbol: k_c
    range: 1 to 1.5
    description: Give it as 1 where the stated strength is the mean of tests. Beams gain little, and do not take it.
    formula: 1.5

  takes_expected:
    title: The section is taken at its expected strength
    clause: §6.4.2
    interpretation: A column or wall that no encoded table covers must stay within its lower-bound strength.
    formula: action.kind = shear or action.control = deformation and or_else(action_table != stated, no)

  section_bar_stress:
    title: Stress at which the bars are taken
    clause: §6.4.2, Table 6-4
    symbol: f_s
    unit: ksi
    formula: aci318.action_bar_stress(if takes_expected then 1.25 else 1)

  section_concrete:
    title: Strength at which the concrete is taken in flexure
    clause: §6.4.2, Table 6-4
    symbol: f_c
    unit: psi
    formula: (if takes_expected then expected_concrete_factor else 1) * action.concrete_strength

  section_moment:
    title: Moment strength under the coexisting axial force
    clause: §6.4.3
    symbol: M_C
    unit: kip-ft
    formula: aci318.least_action_Mn(least_axial, greatest_axial, section_bar_stress, section_concrete, no)

  other_axis_strength:
    title: Moment strength about the column's other axis
    clause: §6.4.3
    symbol: M_C2
    unit: kip-ft
    formula: aci318.least_action_Mn(least_axial, greatest_axial, section_bar_stress, section_concrete, yes)

  moment_along:
    title: Coexisting earthquake moment from one direction
    clause: §3.4.2.1
    symbol: M_E1
    unit: kip-ft
    applies: analysed
    formula: >
      action_scale * abs(action.moment_seismic)
      / (if action.kind = flexure and action.control = force then displacement_factors else 1)

  other_axis_moment:
    title: Moment about the column's other axis
    clause: §3.2.7.1
    symbol: M_U2
    unit: kip-ft
    description: The direction that bends the column most about the row's axis acts in full.
    formula: >
      max(gravity_moment over sense)
      + sum(moment_along * (if QE_along = max(QE_along over direction) then 1 else concurrent_share) over direction)

  action_other_axis:
    title: Coexisting moment about the column's other axis, over its strength
    clause: §6.4.3
    symbol: r_y
    formula: if coverage.from_member then other_axis_moment / other_axis_strength else action.other_axis_ratio

  hinge_demand_ratio:
    title: Moment at the member's end, over its expected strength
    clause: §6.4.2.4, Table 6-6
    symbol: DCR
    description: The demand for ductility is low under 2, and high over 4.
    formula: >
      max((gravity_moment
           + max(moment_along + concurrent_share * (sum(moment_along over direction) - moment_along) over direction))
          / (if coverage.under_axial_load then section_moment else action.hinge_moment) over sense)

  end_tie_share:
    title: Share of the ties near the ends that counts
    clause: §6.4.4
    symbol: k_se
    description: Ties count by half past d/2. So do ties with open hooks at a moderate demand, and at a high one not at all.
    formula: >
      min(if action.tie_spacing > aci318.action_d / 2 then 0.5 else 1,
          if hinge_demand_ratio < 2 then 1 else if action.ties_anchored then 1 else if hinge_demand_ratio <= 4 then 0.5 else 0)

  span_tie_share:
    title: Share of the other ties that counts
    clause: §6.4.4
    symbol: k_s
    formula: if action.span_tie_spacing > aci318.action_d / 2 then 0.5 else 1

  column_concrete_shear:
    title: Shear strength of the column's concrete, at a low demand for ductility
    clause: §6.5.2.3, Eq. 6-4
    symbol: V_c
    unit: kip
    interpretation: M/Vd is kept from 2 to 4, as in ASCE 41. FEMA 356 may stop at 3, which gives more.
    formula: >
      6 * aci318.root_fc(action.concrete_strength) / clamp(action.shear_span / (0.8 * action.depth), 2, 4)
      * sqrt(1 + max(least_axial, 0 kip) / (6 * aci318.root_fc(action.concrete_strength) * action.width * action.depth))
      * 0.8 * action.width * action.depth

  end_concrete_shear:
    title: Shear strength of the concrete where the member may yield
    clause: §6.4.4, §6.5.2.3
    symbol: V_ce
    unit: kip
    cases:
      - when: action.component = concrete_column
        then: clamp(1 - 0.15 * (hinge_demand_ratio - 2), 0.7, 1) * column_concrete_shear
      - {when: hinge_demand_ratio < 2, then: aci318.action_Vc(0 kip)}
      - otherwise: 0 kip

  section_shear:
    title: Shear strength of the beam or column
    clause: §6.4.4
    symbol: V_n
    unit: kip
    description: It is the lesser of that at the ends and that elsewhere.
    formula: >
      max(min(end_concrete_shear + end_tie_share * aci318.action_end_Vs,
              (if action.component = concrete_column then column_concrete_shear else aci318.action_Vc(0 kip))
              + span_tie_share * aci318.action_span_Vs),
          aci318.token_shear)

  member_QCL:
    title: Lower-bound strength of a drawn member
    clause: §6.4.2
    symbol: Q_CL
    cases:
      - {when: coverage.sheared_section, then: section_shear / fema310.row_force_unit}
      - {when: coverage.bends_under_load and action.control = force, then: section_moment / fema310.row_moment_unit}
      - otherwise: action.strength

  mechanism_shear:
    title: Greatest earthquake shear that yielding in flexure can deliver
    clause: §3.4.2.1.2
    symbol: V_p
    unit: kip
    applies: action.kind = shear and action.component not in [infill_panel, masonry_wall, diaphragm]
    cases:
      - when: coverage.under_axial_load
        then: >
          aci318.greatest_action_Mn(least_axial, greatest_axial, 1.25 * action.bar_yield, section_concrete)
          / action.shear_span
      - otherwise: action.hinge_shear

  member_QF:
    title: Earthquake action that reaches a drawn member's force-controlled action
    clause: §3.4.2.1.2
    symbol: Q_F
    interpretation: A shear is the lesser of the elastic one and that of the mechanism, and takes no factor J.
    cases:
      - {when: action.kind = axial, then: seismic_axial / fema310.row_force_unit}
      - otherwise: >
          min(max(QF_along + concurrent_share * (sum(QF_along over direction) - QF_along) over direction),
              mechanism_shear / fema310.row_force_unit)

  slab_QE_along:
    title: Shear in a drawn slab, from its level's inertia and from the walls that stop on it
    clause: §3.3.1.3.4
    evidence: device
    symbol: Q_E1
    formula: action.inertia_share * linked(Fpx, action.story) / fema310.row_force_unit + action_scale * abs(action.seismic)

  joint_gamma:
    title: Shear coefficient of a concrete joint
    clause: §6.5.2.3, Table 6-10
    symbol: gamma
    description: The UFC's example D1 prints the three cells for no ties and no transverse beams.
    arguments:
      place: {title: Place of the joint in the frame, choices: [interior, exterior, corner]}
      transverse_beams: {title: Beams frame into both of its other faces, type: yes-no}
      tied: {title: Its tie ratio is 0.003 or more, type: yes-no}
    table:
      rows: [tied, transverse_beams]
      columns: place
      grid: |
        tied | transverse | interior | exterior | corner
        no   | no         | 10       | 6        | 4
        no   | yes        | 12       | 8        | 4
        yes  | no         | 15       | 12       | 8
        yes  | yes        | 20       | 15       | 8
