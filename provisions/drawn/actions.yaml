# A row of the table of actions for each action of each member: what it is, and its forces.
format: 1
evidence: device

axes:
  member_action:
    title: Action of the member
    choices:
      foot_x: Bending along x at the foot
      head_x: Bending along x at the top
      foot_y: Bending along y at the foot
      head_y: Bending along y at the top
      shear_x: Shear along x
      shear_y: Shear along y
      axial_force: Axial force
      joint_x: Joint shear along x
      joint_y: Joint shear along y
      thrust_x: Shear from infill along x
      thrust_y: Shear from infill along y
      captive_x: Shear as a captive column along x
      captive_y: Shear as a captive column along y
      start_moment: Bending at the start
      span_moment: Bending at midspan
      end_moment: Bending at the end
      start_shear: Shear at the start
      end_shear: Shear at the end
      unchecked: Actions that are not worked out

inputs:
  action_units:
    title: Units of the actions of drawn members
    choices: {SI: kN and kN-m, US: kip and kip-ft}
    default: SI

  infill_m:
    title: m-factor of the infill panels
    description: No source that was read gives one, except 1 for Immediate Occupancy. Of two levels, state the stricter's.
    worse: lower
    symbol: m_inf
    range: 1 to 8

  coupling_m:
    title: m-factor of the coupling beams
    description: FEMA 356's table for them is not encoded. Of two levels, state the stricter's.
    worse: lower
    symbol: m_cb
    range: 1 to 7

provisions:
  row_topic:
    title: What the action is
    clause: Actions
    choices: [bending, shearing, pressing, joint_shear, thrust, captive, left_out]
    table:
      rows: member_action
      grid: |
        action                                                                | topic
        foot_x, head_x, foot_y, head_y, start_moment, span_moment, end_moment | bending
        shear_x, shear_y, start_shear, end_shear                              | shearing
        axial_force                                                           | pressing
        joint_x, joint_y                                                      | joint_shear
        thrust_x, thrust_y                                                    | thrust
        captive_x, captive_y                                                  | captive
        unchecked                                                             | left_out

  row_way:
    title: Direction that the action's name gives
    clause: Actions
    like: direction
    formula: if member_action in [foot_y, head_y, shear_y, joint_y, thrust_y, captive_y] then y else x

  of_beams:
    title: It is an action of a beam's own
    clause: Actions
    formula: member_action in [start_moment, span_moment, end_moment, start_shear, end_shear]

  beside_strut:
    title: Infill bears hard on the column along the direction
    clause: Actions
    formula: or_else(linked(bears_hard, infill_before), no) or or_else(linked(bears_hard, infill_after), no)

  column_has_action:
    title: The column has this action
    clause: Actions
    cases:
      - {when: of_beams, then: no}
      - {when: row_topic = joint_shear, then: "at(has_joint, direction = row_way)"}
      - {when: row_topic = thrust, then: "at(beside_strut, direction = row_way)"}
      - {when: row_topic = captive, then: "at(free_height < clear_height, direction = row_way)"}
      - {when: row_topic = left_out, then: not any(has_joint over direction) and not meets_wall}
      - otherwise: yes

  has_action:
    title: The member has this action
    clause: Actions
    fills: action
    description: >
      A nonlinear analysis has its own rows. Parapets, and masonry that is short or parted from its frame, are no part of
      the lateral system.
    cases:
      - {when: "shown(analysis_method in [nonlinear_static, nonlinear_dynamic])", then: no}
      - {when: kind = column, then: column_has_action}
      - when: is_flexural
        then: >
          of_beams and (kind = beam or member_action != span_moment)
          or kind = beam and row_topic = thrust and row_way = along and or_else(max(panel_under, panel_on) > 0, no)
      - when: kind = wall
        then: row_topic = pressing or row_topic in [bending, shearing] and not of_beams and row_way = along
      - {when: kind = slab, then: "member_action in [shear_x, shear_y]"}
      - {when: is_strut, then: "member_action in [shear_x, shear_y] and row_way = along"}
      - otherwise: row_topic = left_out and (kind = unlisted or kind = masonry and not is_short and not stated(pier))

  row_derived: {title: The row comes from a drawn member, clause: Actions, fills: action.from_member, formula: yes}
  row_story: {title: Story, clause: Actions, fills: action.story, formula: position(story)}
  row_top_story: {title: Highest story that it stands for, clause: Actions, fills: action.top_story, formula: position(story)}
  row_role: {title: Every drawn member is primary, clause: Actions, fills: action.role, formula: primary}

  row_component:
    title: Component
    clause: Actions
    fills: action.component
    cases:
      - {when: row_topic = left_out, then: if kind = masonry then masonry_wall else unlisted}
      - {when: row_topic = joint_shear, then: concrete_joint}
      - otherwise: member_component

  member_component:
    title: Component that the member is
    clause: Actions
    like: action.component
    table:
      rows: kind
      grid: |
        kind     | component
        column   | concrete_column
        beam     | concrete_beam
        wall     | concrete_wall
        spandrel | coupling_beam
        slab     | diaphragm
        infill   | infill_panel
        other    | unlisted

  row_kind:
    title: Kind of action
    clause: Actions
    fills: action.kind
    formula: if row_topic = bending then flexure else if row_topic = pressing then axial else shear

  row_direction:
    title: Direction of loading that the member resists
    clause: Actions
    fills: action.direction
    cases:
      - {when: "row_topic in [pressing, left_out]", then: both}
      - {when: of_beams and along = y or row_way = y, then: y}
      - otherwise: x

  row_intersects:
    title: The member takes both directions of the earthquake
    clause: Actions
    fills: action.intersecting
    formula: kind in [column, wall]

  row_unit:
    title: Unit of the row
    clause: Actions
    fills: action.unit
    cases:
      - {when: action_units = SI, then: if row_topic = bending then kNm else kN}
      - otherwise: if row_topic = bending then kip_ft else kip

  force_unit: {title: Unit of force, clause: Actions, unit: kip, formula: if action_units = SI then 1 kN else 1 kip}
  moment_unit: {title: Unit of moment, clause: Actions, unit: kip-ft, formula: if action_units = SI then 1 kN-m else 1 kip-ft}

  # Forces

  plane_moment:
    title: Moment of bending along the direction
    clause: Actions
    symbol: M
    unit: kip-ft
    formula: if kind != column or depth_along then member.M3 else member.M2

  plane_shear:
    title: Shear along the direction
    clause: Actions
    symbol: V
    unit: kip
    formula: if kind != column or depth_along then member.V2 else member.V3

  harder_end:
    title: The end that the earthquake bends more
    clause: Actions
    like: station
    formula: >
      if kind in [column, wall] and presumed(abs(at(at(plane_moment, station = end), load_case = quake_case))
                                             > abs(at(at(plane_moment, station = start), load_case = quake_case)))
      then end else start

  sheared_end:
    title: The end that the earthquake shears more
    clause: Actions
    like: station
    description: The two differ where a model lets a wall bear on the column.
    formula: >
      if kind != infill and abs(at(at(plane_shear, station = end), load_case = quake_case))
                            > abs(at(at(plane_shear, station = start), load_case = quake_case))
      then end else start

  row_station:
    title: Place at which the action is taken
    clause: Actions
    like: station
    cases:
      - {when: "member_action in [head_x, head_y, end_moment, end_shear]", then: end}
      - {when: member_action = span_moment, then: middle}
      - when: member_action in [shear_x, shear_y] or row_topic in [thrust, captive]
        then: at(harder_end, direction = row_way)
      - otherwise: start

  row_moment:
    title: Moment at that place
    clause: Actions
    symbol: M
    unit: kip-ft
    formula: at(at(plane_moment, direction = row_way), station = row_station)

  row_axial:
    title: Axial compression at that place
    clause: Actions
    symbol: N
    unit: kip
    formula: -at(member.P, station = row_station)

  row_shear:
    title: Shear at that place
    clause: Actions
    symbol: V
    unit: kip
    cases:
      - {when: row_topic = joint_shear, then: "at(joint_force, direction = row_way)"}
      - {when: "row_topic in [thrust, captive] or kind = infill and load_case not in [quake_x, quake_y]", then: 0 kip}
      - when: kind = slab
        then: at(if load_case = quake_case then transfer_shear else 0 kip, direction = row_way)
      - {when: is_flexural, then: "at(member.V2, station = row_station)"}
      - otherwise: at(at(plane_shear, station = sheared_end), direction = row_way)

  row_force:
    title: The action in the analysis
    clause: Actions
    symbol: Q
    cases:
      - {when: row_topic = bending, then: row_moment / moment_unit}
      - {when: row_topic = pressing, then: row_axial / force_unit}
      - {when: row_topic != left_out, then: row_shear / force_unit}
      - {when: kind = column, then: 'unknown("the column carries a slab with no beam, and its punching and bending are not worked out")'}
      - {when: kind = masonry, then: 'unknown("a masonry wall is checked by its piers; list them, or count a partition as load")'}
      - otherwise: unknown("a member of this kind is not checked; type its actions, and waive this row")

  row_dead: {title: Action from dead load, clause: Actions, symbol: Q_D, fills: action.dead, formula: "at(row_force, load_case = dead)"}
  row_live: {title: Action from live load, clause: Actions, symbol: Q_L, fills: action.live, formula: "at(row_force, load_case = live)"}
  row_snow: {title: Action from snow, clause: Actions, symbol: Q_S, fills: action.snow, formula: "at(row_force, load_case = snow)"}

  row_seismic:
    title: Action from the earthquake
    clause: Actions
    symbol: Q_a
    fills: action.seismic
    requires:
      - {that: member_loaded, because: its forces do not suit the drawings}
    formula: abs(at(row_force, load_case = quake_case))

  row_upright:
    title: The row is of a column's or wall's own section
    clause: Actions
    formula: kind in [column, wall] and row_topic not in [joint_shear, left_out]

  axial_dead:
    title: Axial force from dead load
    clause: Actions
    fills: action.axial_dead
    applies: row_upright
    formula: at(row_axial, load_case = dead)

  axial_live:
    title: Axial force from live load
    clause: Actions
    fills: action.axial_live
    applies: row_upright
    formula: at(row_axial, load_case = live)

  axial_snow:
    title: Axial force from snow
    clause: Actions
    fills: action.axial_snow
    applies: row_upright
    formula: at(row_axial, load_case = snow)

  axial_seismic:
    title: Axial force from the earthquake
    clause: Actions
    fills: action.axial_seismic
    applies: row_upright
    formula: abs(at(row_axial, load_case = quake_case))

  coexisting_moment:
    title: Moment that acts with the action
    clause: Actions
    symbol: M
    unit: kip-ft
    description: Beside a column's moment it is that about the other axis. Beside a shear it is the moment at that end.
    cases:
      - when: row_topic = bending
        then: at(at(plane_moment, direction = (if row_way = x then y else x)), station = row_station)
      - otherwise: row_moment

  moment_dead: {title: Moment from dead load, clause: Actions, fills: action.moment_dead, formula: "at(coexisting_moment, load_case = dead)"}
  moment_live: {title: Moment from live load, clause: Actions, fills: action.moment_live, formula: "at(coexisting_moment, load_case = live)"}
  moment_snow: {title: Moment from snow, clause: Actions, fills: action.moment_snow, formula: "at(coexisting_moment, load_case = snow)"}

  moment_seismic:
    title: Moment from the earthquake
    clause: Actions
    fills: action.moment_seismic
    formula: abs(at(coexisting_moment, load_case = quake_case))

  row_delivery:
    title: How a force-controlled action reaches the member
    clause: Actions
    fills: action.delivery
    formula: if row_topic in [thrust, captive] then limit else elastic

  captive_shear:
    title: Shear that hinges the column at both ends of its free height
    clause: (after FEMA 310 §4.4.1.4.5)
    evidence: recalled
    symbol: V_p
    unit: kip
    description: A model seldom holds the short walls, so the shear in the analysis is no guide.
    formula: 2 * hinge_strength / free_height

  row_limit:
    title: Shear that the wall beside the member can force on it
    clause: Actions
    fills: action.limit_force
    applies: row_topic in [thrust, captive]
    formula: >
      at(if row_topic = captive then captive_shear else if kind = column then column_thrust else beam_thrust,
         direction = row_way) / force_unit

  row_hinge_shear:
    title: Earthquake shear when the beams hinge
    clause: Actions
    fills: action.hinge_shear
    description: A joint's gravity shear is part of what its beams can deliver, so the least of it is taken off.
    cases:
      - when: row_topic = joint_shear
        then: at(max(joint_hinge_shear - 0.9 * abs(at(joint_force, load_case = dead)), 0 kip), direction = row_way)
      - {when: is_flexural, then: "at(hinging_shear, direction = along)"}
      - otherwise: not_applicable

  row_inertia_share:
    title: Shear in the slab over the inertia force of its level
    clause: Actions
    fills: action.inertia_share
    applies: kind = slab
    formula: if direction = row_way then slab_share else 0
