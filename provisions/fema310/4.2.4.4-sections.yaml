# Strengths of the rows that come from drawn members, at the forces of Tier 2.
format: 1
evidence: secondary
source: UFC 3-330-03A, examples D1 and D4

provisions:
  greatest_gravity:
    title: Greatest of the gravity combinations of a coexisting action
    symbol: Q_G
    clause: §4.2.4.2, Eq. 4-6 and 4-7
    evidence: recalled
    arguments: &loads
      dead: {title: Action from dead load}
      live: {title: Action from the design live load}
      snow: {title: Action from the design snow load}
    formula: >
      max(1.1 * (dead + effective_live_share * live + (if design_snow_load < 30 psf then 0 else 70% * snow)), 0.9 * dead)

  gravity_axial_force:
    title: Gravity axial force that is worse in compression, or in tension
    clause: §4.2.4.2
    symbol: N_G
    unit: kip
    arguments: &sign
      sign: {title: "1 for the greatest, and -1 for the least"}
    formula: >
      sign * 1 kip * greatest_gravity(sign * action.axial_dead / 1 kip, sign * action.axial_live / 1 kip,
                                      sign * action.axial_snow / 1 kip)

  gravity_moment:
    title: Coexisting gravity moment, in the sense
    clause: §4.2.4.2
    symbol: M_G
    unit: kip-ft
    formula: >
      1 kip-ft * greatest_gravity(sense_sign * action.moment_dead / 1 kip-ft, sense_sign * action.moment_live / 1 kip-ft,
                                  sense_sign * action.moment_snow / 1 kip-ft)

  path_yielding:
    title: Mean demand over strength of the members that deliver the axial force
    clause: §4.2.4.3.2
    evidence: device
    symbol: DCR_N
    formula: analysis_scale * coverage.path_loading

  greatest_axial_J:
    title: Greatest force-delivery reduction of a column's axial force
    clause: §4.2.4.3.2, Eq. 4-11
    symbol: J
    formula: min(1.5 + SDS / 1 g, 2.5)

  axial_J:
    title: Force-delivery reduction factor of the axial force
    clause: §4.2.4.3.2, Eq. 4-9
    symbol: J_N
    interpretation: Beams and infill shield a column only as far as they yield, and concrete walls do not shield it.
    formula: if use_foundation_limit then 1 else clamp(path_yielding / C, 1, greatest_axial_J)

  axial_along:
    title: Earthquake axial force from one direction
    clause: §4.2.4.3.2, Eq. 4-9 and 4-10
    symbol: N_E1
    unit: kip
    interpretation: >
      It is force-controlled wherever it is used, since the frame can deliver no more. Example D1 finds its columns'
      moment strengths at the unreduced force.
    formula: analysis_scale * abs(action.axial_seismic) / (C_in_force * axial_J)

  seismic_axial:
    title: Earthquake axial force
    clause: §4.2.3.5
    symbol: N_E
    unit: kip
    formula: max(axial_along over direction) + concurrent_share * min(axial_along over direction)

  greatest_axial:
    title: Greatest axial compression
    clause: §4.2.4.3.2
    symbol: N_max
    unit: kip
    formula: gravity_axial_force(1) + seismic_axial

  least_axial:
    title: Least axial compression
    clause: §4.2.4.3.2
    symbol: N_min
    unit: kip
    formula: gravity_axial_force(-1) - seismic_axial

  action_axial_ratio:
    title: Axial load ratio
    clause: §4.2.4.5, Table 4-4
    evidence: device
    symbol: n
    cases:
      - when: coverage.under_axial_load
        then: greatest_axial / (action.width * action.depth * action.concrete_strength)
      - otherwise: action.axial_ratio

  section_bar_stress:
    title: Stress at which the bars are taken
    clause: §4.2.4.4
    symbol: f_s
    unit: ksi
    description: A force-controlled moment has its nominal strength. Any other has the expected one.
    formula: aci318.action_bar_stress(if action.kind = flexure and action.control = force then 1 else 1.25)

  section_moment:
    title: Moment strength under the coexisting axial force
    clause: §4.2.4.4
    symbol: M_C
    unit: kip-ft
    formula: aci318.least_action_Mn(least_axial, greatest_axial, section_bar_stress, action.concrete_strength, no)

  other_axis_strength:
    title: Moment strength about the column's other axis
    clause: §4.2.4.4
    symbol: M_C2
    unit: kip-ft
    formula: aci318.least_action_Mn(least_axial, greatest_axial, section_bar_stress, action.concrete_strength, yes)

  moment_along:
    title: Coexisting earthquake moment from one direction
    clause: §4.2.2
    symbol: M_E1
    unit: kip-ft
    formula: >
      analysis_scale * abs(action.moment_seismic)
      / (if action.kind = flexure and action.control = force then C_in_force else 1)

  other_axis_moment:
    title: Moment about the column's other axis
    clause: §4.2.3.5
    symbol: M_U2
    unit: kip-ft
    description: The direction that bends the column most about the row's axis acts in full.
    formula: >
      max(gravity_moment over sense)
      + sum(moment_along * (if QE_along = max(QE_along over direction) then 1 else concurrent_share) over direction)

  action_other_axis:
    title: Coexisting moment about the column's other axis, over its strength
    clause: §4.2.4.5
    symbol: r_y
    formula: if coverage.from_member then other_axis_moment / other_axis_strength else action.other_axis_ratio

  hinge_demand_ratio:
    title: Moment at the beam's end, over its expected strength
    clause: §4.2.4.4
    symbol: DCR
    formula: >
      max((gravity_moment + max(moment_along over direction) + concurrent_share * min(moment_along over direction))
          / action.hinge_moment over sense)

  section_shear:
    title: Shear strength of the beam or column
    clause: §4.2.4.4
    symbol: V_n
    unit: kip
    interpretation: >
      By ACI 318, where the ties give least. A column has its least axial force. The concrete of a beam's end counts for
      nothing, as in example D1, unless its moment is under twice its strength, as in D4.
    cases:
      - when: action.component = concrete_column
        then: max(aci318.action_Vc(least_axial) + min(aci318.action_end_Vs, aci318.action_span_Vs), aci318.token_shear)
      - when: hinge_demand_ratio < 2
        then: aci318.action_Vc(0 kip) + min(aci318.action_end_Vs, aci318.action_span_Vs)
      - otherwise: max(min(aci318.action_end_Vs, aci318.action_Vc(0 kip) + aci318.action_span_Vs), aci318.token_shear)

  mechanism_shear:
    title: Greatest earthquake shear that yielding in flexure can deliver
    clause: §4.2.4.3.2
    symbol: V_p
    unit: kip
    applies: action.kind = shear and action.component not in [infill_panel, masonry_wall, diaphragm]
    cases:
      - when: coverage.under_axial_load
        then: >
          aci318.greatest_action_Mn(least_axial, greatest_axial, 1.25 * action.bar_yield, action.concrete_strength)
          / action.shear_span
      - otherwise: action.hinge_shear

  member_QF:
    title: Earthquake action that reaches a drawn member's force-controlled action
    clause: §4.2.4.3.2
    symbol: Q_F
    interpretation: A shear is the lesser of the elastic one and that of the mechanism, and takes no factor J.
    cases:
      - {when: action.kind = axial, then: seismic_axial / row_force_unit}
      - otherwise: >
          min(both_directions(at(QF_along, direction = x), at(QF_along, direction = y)), mechanism_shear / row_force_unit)

  slab_QE_along:
    title: Shear in a drawn slab, from its level's inertia and from the walls that stop on it
    clause: §4.2.2.1.3
    evidence: device
    symbol: Q_E1
    formula: >
      action.inertia_share * linked(Fpx, action.story) / row_force_unit + analysis_scale * abs(action.seismic) / C_in_force
