# Design strengths of the rows that come from drawn members, at the factored forces along each direction.
format: 1
evidence: recalled

provisions:
  coexisting:
    title: Greatest factored value of a coexisting action
    clause: §5.12.2, §5.12.4 (UBC-97 Eqs. 12-5, 12-6, 12-17 and 12-18)
    symbol: U
    arguments:
      dead: {title: Action from dead load}
      live: {title: Action from live load}
      snow: {title: Action from snow}
      quake: {title: Action from the horizontal earthquake}
    formula: >
      max(material_factor * (max(1.2 * dead + f1 * max(live, 0)
                                 + (if shown(design_snow_load = 0) then 0 else f2 * max(snow, 0)), 0.9 * dead)
                             + rho * quake + abs(Ev(dead))),
          if action.supports_offset then max(1.2 * dead + f1 * max(live, 0), 0.9 * dead) + Omega0 * quake
          else not_applicable)

  axial_along:
    title: Axial force from the design base shear along the direction
    clause: §5.30.1 (UBC-97 §1630.1.1)
    symbol: N_h1
    unit: kN
    formula: analysis_scale * abs(action.axial_seismic)

  moment_along:
    title: Moment about the other axis from the design base shear along the direction
    clause: §5.30.1 (UBC-97 §1630.1.1)
    symbol: M_h1
    unit: kN-m
    formula: analysis_scale * abs(action.moment_seismic)

  factored_axial:
    title: Factored axial compression
    clause: §5.12.2 (UBC-97 §1612.2)
    symbol: P_u
    unit: kN
    arguments:
      sign: {title: "1 for the greatest, and -1 for the least"}
    formula: >
      sign * 1 kN * coexisting(sign * action.axial_dead / 1 kN, sign * action.axial_live / 1 kN, sign * action.axial_snow / 1 kN,
      (axial_along + orthogonal_share * at(axial_along, direction = (if direction = x then y else x))) / 1 kN)

  greatest_axial:
    title: Greatest factored axial compression
    clause: §5.12.2 (UBC-97 §1612.2)
    symbol: P_max
    unit: kN
    formula: factored_axial(1)

  least_axial:
    title: Least factored axial compression
    clause: §5.12.2 (UBC-97 §1612.2)
    symbol: P_min
    unit: kN
    formula: factored_axial(-1)

  other_axis_moment:
    title: Factored moment about the column's other axis
    clause: §5.12.2 (UBC-97 §1612.2)
    symbol: M_u2
    unit: kN-m
    formula: >
      1 kN-m * max(coexisting(in_sense(action.moment_dead / 1 kN-m), in_sense(action.moment_live / 1 kN-m),
      in_sense(action.moment_snow / 1 kN-m),
      (moment_along + orthogonal_share * at(moment_along, direction = (if direction = x then y else x))) / 1 kN-m) over sense)

  compression_phi:
    title: Strength reduction factor of a tied column or wall in flexure
    clause: §5.12.2 (UBC-97 §1909.3.2.2)
    symbol: phi
    arguments:
      Pu: &load {title: Factored axial compression, unit: kN}
    formula: clamp(0.9 - 0.2 * Pu / (0.1 * action.concrete_strength * action.width * action.depth), 0.7, 0.9)

  design_moment_at:
    title: Design moment strength under a factored axial force
    clause: §5.12.2 (UBC-97 §1910.2)
    symbol: phi_Mn
    unit: kN-m
    arguments:
      Pu: *load
      sideways: {title: It bends about its other axis, type: yes-no}
    formula: >
      compression_phi(Pu)
      * aci318.action_Mn(Pu / compression_phi(Pu), aci318.action_bar_stress(1), action.concrete_strength, sideways)

  design_moment:
    title: Design moment strength under the coexisting axial force
    clause: §5.12.2 (UBC-97 §1910.2)
    symbol: phi_Mn
    unit: kN-m
    formula: min(design_moment_at(least_axial, no), design_moment_at(greatest_axial, no))

  other_design_moment:
    title: Design moment strength about the column's other axis
    clause: §5.12.2 (UBC-97 §1910.2)
    symbol: phi_Mn2
    unit: kN-m
    formula: min(design_moment_at(least_axial, yes), design_moment_at(greatest_axial, yes))

  column_shear_strength:
    title: Shear strength of the column under its least axial force
    clause: §5.12.2 (UBC-97 §1911.3)
    symbol: V_n
    unit: kN
    formula: max(aci318.action_Vc(least_axial) + min(aci318.action_end_Vs, aci318.action_span_Vs), aci318.token_shear)

  member_phi:
    title: Strength reduction factor of a drawn member
    clause: §5.12.2 (UBC-97 §1909.3)
    symbol: phi
    description: Masonry takes 0.6 in shear, and so does a wall that fails in shear before it yields in flexure.
    cases:
      - {when: action.kind = flexure, then: 0.9}
      - {when: action.kind = axial, then: if sense = positive then 0.7 else 0.9}
      - when: action.component in [infill_panel, masonry_wall] or action.component = concrete_wall and action.behavior = shear
        then: 0.6
      - otherwise: 0.85

  design_strength:
    title: Design strength
    clause: §5.12.2 (UBC-97 §1612.2)
    symbol: phi_Rn
    cases:
      - {when: not coverage.from_member, then: action.phi * action.strength}
      - {when: coverage.under_axial_load and action.kind = flexure, then: design_moment / fema310.row_moment_unit}
      - when: coverage.member_group = column_shear
        then: member_phi * column_shear_strength / fema310.row_force_unit
      - otherwise: member_phi * action.strength

  diaphragm_force:
    title: Design force on the diaphragm
    clause: §5.33 (UBC-97 §1633.2.9, Eq. 33-1)
    symbol: F_px
    unit: kN
    formula: clamp(story_shear / sum_to_top(weight), 0.5 * Ca * I, Ca * I) * weight

  required_strength:
    title: Required strength
    clause: §5.12.2 (UBC-97 §1612.2)
    symbol: U
    interpretation: >
      A drawn column adds its two bending ratios, which is safe for any section. The shear that infill or a short wall
      can force on a member is taken in full, whatever the design force.
    cases:
      - {when: not coverage.from_member, then: factored_action}
      - when: coverage.member_group = column_bending
        then: factored_action + other_axis_moment / other_design_moment * design_strength
      - {when: action.delivery = limit, then: factored_action + action.limit_force}
      - when: action.component = diaphragm
        then: >
          factored_action
          + material_factor * action.inertia_share * linked(diaphragm_force, action.story) / fema310.row_force_unit
      - otherwise: factored_action
