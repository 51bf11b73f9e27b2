# The building's type, and the general statements that its drawings settle.
format: 1
evidence: device

provisions:
  has_infill_walls:
    title: Infill takes lateral load along the direction
    clause: Systems
    formula: any(any(is_wall_along and kind = infill))

  has_masonry_walls:
    title: Masonry walls with no frame take lateral load along the direction
    clause: Systems
    formula: any(any(is_wall_along and kind = masonry))

  has_open_story:
    title: Some story has only its columns along the direction
    clause: Systems
    description: Infill that does not run from column to column braces no frame.
    formula: >
      any(count(is_wall_along and (kind != infill or acts_as_strut)) = 0 and count(kind = column) > 0 and not penthouse)

  drawn_type:
    title: Building type, from the drawings
    clause: Systems
    fills: building_type
    applies: all_listed
    cases:
      - {when: has_concrete_walls, then: C2}
      - {when: has_infill_walls, then: C3}
      - {when: has_masonry_walls, then: URMA}
      - otherwise: C1

  further:
    title: A system that the drawings show, unless it is the building's first type
    clause: Systems
    like: building_type
    type: list
    arguments:
      drawn: {type: yes-no}
      system: {like: building_type}
    formula: if drawn and system != building_type then [system] else []

  drawn_systems:
    title: Systems that the drawings show
    clause: Systems
    fills: secondary_types
    holds_stated: [{lenient: lower, from: the systems that the drawings show}]
    applies: all_drawn
    requires:
      - that: not any(any(kind = unlisted))
        because: some members are of a kind that is not checked; state secondary_types, with any system that they form
    formula: "[further(has_open_story, C1), further(has_concrete_walls, C2), further(has_infill_walls, C3),
               further(has_masonry_walls, URMA)]"

  has_walls_of:
    title: The story has walls of this kind along the direction
    clause: Systems
    arguments:
      material: {like: section.kind}
    formula: or_else(any(is_wall_along and kind = material), no)

  systems_in_story:
    title: Systems that the story has, by the drawings
    clause: Systems
    fills: story_systems
    description: It serves a story that lacks some of the building's walls, as an open ground story does.
    applies: >
      all_listed
      and (has_concrete_walls and not has_walls_of(wall) or or_else(has_infill_walls, no) and not has_walls_of(infill)
           or or_else(has_masonry_walls, no) and not has_walls_of(masonry))
    formula: >
      [if has_walls_of(wall) then [C2] else [], if has_walls_of(infill) then [C3] else [],
       if has_walls_of(masonry) then [URMA] else [], if count(is_wall_along) = 0 then [C1] else []]

  any_tight_infill:
    title: Every infill wall is parted from its frame, by the drawings
    clause: Systems
    fills: infills_isolated
    holds_stated: [{lenient: yes, from: the drawings}]
    applies: all_drawn and or_else(any(any(kind = infill)), no)
    formula: not any(any(tight_infill))

  any_short_infill:
    title: Some infill stops short of its beam, by the drawings
    clause: Systems
    fills: infill_stops_short
    holds_stated: [{lenient: no, from: the drawings}]
    applies: all_drawn and or_else(any(any(kind = infill)), no)
    formula: any(any(tight_infill and is_short))

  stands_on_wall:
    title: A concrete wall ends under the column
    clause: Systems
    formula: >
      found(nearest(kind = wall, [member.x1, member.y1, tier], [member.x1, member.y1, below(tier)], reach))
      or found(nearest(kind = wall, [member.x2, member.y2, tier], [member.x1, member.y1, below(tier)], reach))

  is_discontinuous:
    title: Nothing of its kind stands under it
    clause: Systems
    description: >
      A concrete wall needs one under three quarters of it, and infill any wall. A basement's walls need not match the
      infill.
    cases:
      - {when: position(story) = 1, then: no}
      - {when: kind = column, then: not found(column_below) and not stands_on_wall}
      - {when: "kind = infill and or_else(below(basement), no)", then: no}
      - when: is_shear_wall and kind = wall
        then: or_else(linked(kind != wall, wall_below) or linked(run_length, wall_below) < 75% * plan_length, yes)
      - {when: is_shear_wall, then: "or_else(linked(not is_shear_wall, wall_below), yes)"}
      - otherwise: no

  any_discontinuous:
    title: A column or wall stops above the foundation, by the drawings
    clause: Systems
    fills: elements_discontinued
    holds_stated: [{lenient: no, from: the drawings}]
    applies: all_drawn and (or_else(any(any(is_discontinuous)), no) or all_listed)
    formula: any(any(is_discontinuous))

  any_slab_frame:
    title: The frames rely on slabs, by the drawings
    clause: Systems
    fills: slabs_act_as_beams
    holds_stated: [{lenient: no, from: the drawings}]
    applies: all_drawn
    description: They are taken to where, along either direction, over a quarter of a story's columns have no beam.
    formula: or_else(any(any(count(kind = column and not framed) > 25% * column_count) over direction), no)
