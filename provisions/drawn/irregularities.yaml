# The plan, offsets and redundancy that BCP 2007 and FEMA 356 ask about.
format: 1
evidence: device

provisions:
  is_askew:
    title: It lies along neither axis
    clause: Plan
    cases:
      - {when: kind = column, then: not is_round and abs(sin(2 * member.angle)) > 10%}
      - {when: "kind in [slab, parapet]", then: no}
      - otherwise: min(abs(member.x2 - member.x1), abs(member.y2 - member.y1)) > 5% * plan_length

  all_square:
    title: Every member lies along an axis
    clause: Plan
    description: Where some do not, the engineer is asked whether they matter.
    formula: all_drawn and not or_else(any(any(is_askew)), yes)

  is_orthogonal:
    title: The members lie at right angles, by the drawings
    clause: Plan
    fills: fema356.orthogonal_system
    applies: all_square
    formula: yes

  is_nonparallel:
    title: Members lie askew to the axes, by the drawings
    clause: Plan
    fills: bcp2007.nonparallel_system
    applies: all_square
    formula: no

  ground_area:
    title: Area of the floor over the ground story, from the drawings
    clause: Plan
    worked: yes
    symbol: A_B
    fills: bcp2007.ground_floor_area
    holds_stated: [{lenient: lower, within: 25%, from: the drawings}]
    applies: all_drawn and or_else(first(floor_area where not basement) > 0, no)
    formula: first(floor_area where not basement)

  slab_side:
    title: Side of the rectangle round it
    clause: Plan
    unit: ft
    formula: greatest_coordinate - least_coordinate

  at_near_edge:
    title: It is a slab at the floor's nearer edge
    clause: Plan
    formula: kind = slab and or_else(least_coordinate - min(least_coordinate) < 1 in, no)

  at_far_edge:
    title: It is a slab at the floor's further edge
    clause: Plan
    formula: kind = slab and or_else(max(greatest_coordinate) - greatest_coordinate < 1 in, no)

  lacking_share:
    title: Share of the rectangle round the floor that it lacks, besides the cuts in its edges
    clause: Plan
    formula: >
      1 - floor_area / (at(floor_width, direction = x) * at(floor_width, direction = y))
      - at(notch, direction = x) * at(notch, direction = y)

  edge_share:
    title: Share of the shorter edge along the direction that the floor reaches
    clause: Plan
    formula: >
      min(sum(slab_side where at(at_near_edge, direction = crosswise)),
          sum(slab_side where at(at_far_edge, direction = crosswise))) / floor_width

  crosswise: {title: The other direction, clause: Plan, like: direction, formula: if direction = x then y else x}

  notch:
    title: Share of that edge that is cut away
    clause: Plan
    formula: max(1 - edge_share, 0)

  is_notched_rectangle:
    title: The floor is a rectangle, an L or a T
    clause: Plan
    description: The cuts in its edges account for all the area that it lacks, or no edge is cut.
    formula: >
      or_else(all(kind != slab or member.area >= 90% * at(slab_side, direction = x) * at(slab_side, direction = y)), no)
      and (or_else(max(notch over direction) < 1%, no) or or_else(abs(lacking_share) < 1%, no))

  projection:
    title: Projection of the plan past a re-entrant corner, from the drawings
    clause: Plan
    fills: bcp2007.corner_projection
    holds_stated: [{lenient: lower, within: 55%, from: the drawings}]
    description: The two arms of a T are added, so a stated value may be half of this.
    applies: all_drawn and all(penthouse or is_notched_rectangle)
    formula: max(notch where not penthouse)

  open_area:
    title: Open share of the floors, from the drawings
    clause: Plan
    fills: bcp2007.diaphragm_open_area
    applies: all_drawn and all(penthouse or is_notched_rectangle)
    formula: max(max(lacking_share, 0) where not penthouse)

  slab_change:
    title: Greatest change in the slabs' thickness from one story to the next
    clause: Plan
    fills: bcp2007.diaphragm_stiffness_change
    applies: floors_whole
    formula: >
      max(or_else(max(slab_thickness / above(slab_thickness), above(slab_thickness) / slab_thickness) - 1, 0))

  # Offsets

  wall_in_line_below:
    title: The story below has a wall on its line
    clause: Offsets
    formula: >
      or_else(nearest(is_shear_wall, [line, tier_along(along)], [line, tier_along(along) + below(tier) - tier], reach) > 0, no)

  is_offset:
    title: It is a discontinued part of the lateral system
    clause: Offsets
    description: Infill counts where its whole line stops.
    formula: or_else(is_discontinuous, no) and (kind != infill or not wall_in_line_below)

  shifts_in_plane:
    title: A wall is offset along its line, by the drawings
    clause: Offsets
    fills: bcp2007.in_plane_offset
    holds_stated: [{lenient: no, from: the drawings}]
    applies: all_listed
    formula: or_else(any(any(is_offset and is_panel and wall_in_line_below)), no)

  shifts_out_of_plane:
    title: A column or a line of wall stops above the foundation, by the drawings
    clause: Offsets
    fills: bcp2007.out_of_plane_offset
    holds_stated: [{lenient: no, from: the drawings}]
    applies: all_listed
    formula: or_else(any(any(is_offset and not (is_panel and wall_in_line_below))), no)

  under_offset_line:
    title: A discontinued column or wall stands on its line along the direction
    clause: Offsets
    formula: >
      (kind = column or kind != slab and along = direction)
      and or_else(nearest(is_offset and (kind = column or along = direction), [center_across, tier],
                          [center_across, above(tier)], reach) > 0, no)

  bears_offset:
    title: It bears what stops at the top of its story
    clause: Offsets
    description: Where the load does not land on the beam of a frame, its path is not followed, and every member counts.
    formula: >
      any(under_offset_line over direction)
      or or_else(above(any(is_offset)), no)
         and (kind = slab or count(in_frame and any(under_offset_line over direction)) = 0
              or count(kind = beam and not in_frame and any(under_offset_line over direction)) > 0)

  row_supports_offset:
    title: The member supports a discontinued column or wall, by the drawings
    clause: Offsets
    fills: bcp2007.action.supports_offset
    applies: all_listed and (shifts_in_plane or shifts_out_of_plane)
    formula: sum_along(if bears_offset then 1 else 0, support_above) > 0

  # Redundancy

  bay_column_shear:
    title: The column's shear, or 70% of it where two bays share the column
    clause: (after UBC-97 §1630.1.1)
    evidence: recalled
    unit: kip
    formula: shear_taken * (if frames_in(beam_before) and frames_in(beam_after) then 70% else 100%)

  element_shear:
    title: Shear of the bay's two columns, or of 3.05 m of the wall
    clause: (after UBC-97 §1630.1.1)
    evidence: recalled
    unit: kip
    cases:
      - when: in_frame and along = direction
        then: >
          sum_along(if kind = beam then or_else(linked(bay_column_shear, low_column), 0 kip) else 0 kip, previous_piece)
          + sum_along(if kind = beam then or_else(linked(bay_column_shear, high_column), 0 kip) else 0 kip, next_piece)
      - {when: is_wall_along and kind != infill, then: shear_taken * 3.05 m / plan_length}
      - {when: kind = column, then: shear_taken}
      - otherwise: 0 kip

  greatest_element_share:
    title: Share of the story's shear in the most heavily loaded element, from the members' forces
    clause: Redundancy
    worked: yes
    symbol: r_i
    fills: bcp2007.element_shear_ratio
    holds_stated: [{lenient: lower, within: 15%, from: the members' forces}]
    description: Infill is no part of the system, so its shear is left out of the story's.
    applies: is_drawn and story_has_forces
    formula: max(element_shear) / sum(shear_taken where resists and kind != infill)

  # FEMA 356

  dead_above:
    title: Dead load above the foot of the story
    clause: Overturning
    worked: yes
    symbol: W_D
    unit: kip
    formula: sum_to_top(sum(self_weight + member.added_dead))

  dead_center:
    title: Center of that load
    clause: Overturning
    symbol: x_D
    unit: ft
    formula: sum_to_top(sum((self_weight + member.added_dead) * center)) / dead_above

  righting_moment:
    title: Moment of the dead load about the nearer line of columns or walls, from the drawings
    clause: Overturning
    worked: yes
    symbol: M_ST
    fills: fema356.stabilizing_moment
    description: The foundations and their reach beyond the columns are left out. State the moment to count them.
    applies: all_drawn
    formula: >
      dead_above * min(dead_center - min(least_coordinate where is_support), max(greatest_coordinate where is_support) - dead_center)

  side_drift:
    title: Drift of the worse end over the mean of both, from the analysis
    clause: Plan
    fills: asce31_tier3.side_drift_ratio
    applies: stated(bcp2007.worse_end_drift) and stated(bcp2007.other_end_drift)
    formula: bcp2007.greater_end_drift / bcp2007.mean_end_drift
