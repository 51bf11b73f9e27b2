# The members' forces, held against statics and against the drawings. Forces that fail leave their story's members open.
format: 1
evidence: device
worked: yes

provisions:
  resists:
    title: It is a column, or a wall that takes lateral load
    clause: Forces
    formula: kind in [column, wall] or is_shear_wall

  quake_case:
    title: Load case of the earthquake along the direction
    clause: Forces
    like: load_case
    formula: if direction = x then quake_x else quake_y

  quake_V2:
    title: Earthquake shear along its axis 2
    clause: Forces
    symbol: V_2
    unit: kip
    formula: abs(at(at(member.V2, station = start), load_case = quake_case))

  quake_V3:
    title: Earthquake shear along its axis 3
    clause: Forces
    symbol: V_3
    unit: kip
    formula: abs(at(at(member.V3, station = start), load_case = quake_case))

  axis_share:
    title: Cosine between its axis 2 and the direction
    clause: Forces
    cases:
      - {when: kind = column, then: abs(if direction = x then cos(member.angle) else sin(member.angle))}
      - otherwise: abs(if direction = x then member.x2 - member.x1 else member.y2 - member.y1) / plan_length

  shear_taken:
    title: Shear that it takes along the direction of the earthquake
    clause: Forces
    symbol: V_i
    unit: kip
    cases:
      - {when: kind = column, then: "axis_share * quake_V2 + sqrt(max(1 - axis_share ^ 2, 0)) * quake_V3"}
      - when: resists and kind != masonry
        then: axis_share * quake_V2 + sqrt(max(1 - axis_share ^ 2, 0)) * first_known(quake_V3, 0 kip)
      - {when: is_panel, then: "first_known(axis_share * quake_V2, 0 kip)"}
      - otherwise: 0 kip

  story_has_forces:
    title: Each column and wall of the story has its shears, and all are of kinds that are checked
    clause: Forces
    description: Otherwise no sum can be taken, and the members that lack forces keep the building open.
    formula: or_else(all(all(stated(shear_taken) and kind != unlisted) over direction), no)

  analysis_story_share:
    title: Share of the base shear that the story takes under forces that grow with height
    clause: Forces
    symbol: s_x
    formula: sum_to_top(weight * sum_from_base(height)) / sum(weight * sum_from_base(height))

  shears_add_up:
    title: The members' shears add up to the story's
    clause: Forces
    description: >
      A twentieth is allowed at the base, and 15% above it for another distribution of mass. Modes may put 30% less on an
      upper story. Shears have no sign, so torsion and higher modes raise their sum, and twice the base shear is allowed.
    formula: >
      all(sum(shear_taken where resists) <= 2 * analysis_base_shear
          and sum(shear_taken) >= analysis_story_share * analysis_base_shear
              * (if position(story) = 1 then 95% else if analysis_method = linear_dynamic then 70% else 85%)
          over direction)

  foot_load:
    title: Axial compression at its foot
    clause: Forces
    symbol: N
    unit: kip
    cases:
      - {when: "kind in [column, wall]", then: "-at(member.P, station = start)"}
      - {when: is_panel, then: "first_known(-at(member.P, station = start), 0 kip)"}
      - otherwise: 0 kip

  drawn_dead_load:
    title: Dead load on the story's columns and walls, from the drawings
    clause: Forces
    symbol: P_D
    unit: kip
    description: The story's own infill stands on the floor below.
    formula: sum_to_top(sum(self_weight + member.added_dead)) - sum(self_weight where kind = infill)

  gravity_adds_up:
    title: The members' axial forces add up to the loads on the drawings
    clause: Forces
    description: >
      The dead load may be 15% under the take-off, or 25% over it with the story's own infill. The live load may be 25%
      under.
    formula: >
      85% * drawn_dead_load <= sum(at(foot_load, load_case = dead))
      and sum(at(foot_load, load_case = dead)) <= 125% * (drawn_dead_load + sum(self_weight where kind = infill))
      and sum(at(foot_load, load_case = live)) >= 75% * sum_to_top(sum(live_weight))

  end_moments:
    title: Sum of the sizes of its earthquake moments at both ends
    clause: Forces
    unit: kip-ft
    formula: >
      at(abs(at(member.M3, station = start)) + abs(at(member.M3, station = end))
         + (if kind = column then abs(at(member.M2, station = start)) + abs(at(member.M2, station = end)) else 0 kip-ft),
         load_case = quake_case)

  moments_balance:
    title: The end moments of the columns, walls and beams balance their shears
    clause: Forces
    description: A member's end moments add up to at least its shear times its length. 30% is allowed for rigid ends.
    formula: >
      all(presumed(sum(end_moments where kind = column) >= 70% * sum((quake_V2 + quake_V3) * free_height where kind = column))
          and presumed(sum(end_moments where kind = wall) >= 70% * sum(quake_V2 * panel_height where kind = wall))
          and presumed(sum(end_moments where in_frame) >= 70% * sum(quake_V2 * clear_length where in_frame))
          and presumed(sum(quake_V2 * span where in_frame) >= 50% * sum(end_moments where in_frame))
          over direction)

  frames_overturn:
    title: The beams' earthquake shears reach the columns as axial force
    clause: Forces
    formula: >
      all(presumed(sum(abs(at(foot_load, load_case = quake_case)))
                   >= 50% * or_else(max(quake_V2 where in_frame), 0 kip)) over direction)

  beams_sag:
    title: The beams sag under at least their own weight
    clause: Forces
    description: Half of the static moment of that weight is asked for. It shows a missing load case or a turned sign.
    formula: >
      presumed(sum(at(at(member.M3, station = middle) - (at(member.M3, station = start) + at(member.M3, station = end)) / 2,
                      load_case = dead) where in_frame)
               >= 50% * sum(self_weight * clear_length / 8 where in_frame))

  infill_takes_share:
    title: The infill takes a share of the shear that suits its stiffness
    clause: Forces
    description: A quarter of the estimated ratio of the infill's shear to the columns' is asked for.
    formula: >
      all(presumed(sum(shear_taken where is_strut and along = direction) * sum(column_stiffness where kind = column)
                   >= 25% * sum(shear_taken where kind = column) * sum(wall_stiffness where is_strut and along = direction))
          over direction)

  forces_suit:
    title: The story's member forces suit the drawings
    clause: Forces
    description: Give this as yes, with a reason, for a story whose load takes a path that is not drawn.
    requires:
      - that: not story_has_forces or shears_add_up
        because: >
          the shears of the story's columns and walls do not add up to its share of analysis_base_shear; check the load
          cases, the units and the members' axes, and draw every member that the model has
      - that: not story_has_forces or gravity_adds_up
        because: >
          the axial forces of the story's columns and walls do not add up to the dead and live loads on the drawings; check
          the load cases, and that tension is positive
      - that: moments_balance
        because: the end moments of the story's members do not balance their shears; check the units and the stations
      - that: frames_overturn
        because: the earthquake puts no axial force on the story's columns, though it shears their beams
      - that: beams_sag
        because: the story's beams do not sag under their own weight; check the dead load case, and that sagging is positive
      - that: not story_has_forces or infill_takes_share
        because: >
          the infill that is drawn takes almost no shear; put it in the model as struts, or mark its section as isolated
    formula: yes

  member_loaded:
    title: The member's forces can be used
    clause: Forces
    requires:
      - that: not resists or max(quake_V2 + (if kind = column then quake_V3 else 0 kip) over direction) > 0
        because: the earthquake puts no shear on this column or wall, so it seems to be absent from the model
    formula: forces_suit
