# The take-off of weights, and how they come down the columns and walls.
format: 1
evidence: device
worked: yes

provisions:
  density:
    title: Unit weight
    clause: Take-off
    symbol: gamma
    unit: pcf
    formula: linked(section.density, member.section)

  finishes:
    title: Weight of its finishes
    clause: Take-off
    symbol: q_f
    unit: psf
    cases:
      - {when: kind = slab, then: "linked(section.finishes, member.section)"}
      - when: is_masonry or kind = parapet
        then: first_known(linked(section.finishes, member.section), 10 psf)
      - otherwise: first_known(linked(section.finishes, member.section), 0 psf)

  face_area:
    title: Area of the wall's face, less its openings
    clause: Take-off
    symbol: A_f
    unit: ft^2
    cases:
      - {when: kind = parapet, then: plan_length * panel_height}
      - when: kind = wall and not stated(drawn_height)
        then: plan_length * height - member.opening_width * opening_height
      - otherwise: max(clear_length * panel_height - member.opening_width * opening_height, 0 ft^2)

  self_weight:
    title: Own weight, with finishes and partitions
    clause: Take-off
    symbol: w_m
    unit: kip
    description: Concrete that a slab shares with a beam, column or wall counts in both, as it does in an analysis program.
    cases:
      - {when: stated(member.own_weight), then: member.own_weight}
      - when: kind = slab
        then: member.area * (t * density + finishes + linked(section.partitions, member.section))
      - {when: is_panel or kind = parapet, then: face_area * (t * density + finishes)}
      - {when: is_upright, then: Ag * height * density}
      - otherwise: Ag * clear_length * density

  live_weight:
    title: Design live load on it
    clause: Take-off
    symbol: w_L
    unit: kip
    formula: (if kind = slab then member.area * linked(section.live_load, member.section) else 0 kip) + member.added_live

  stored_weight:
    title: Stored load that counts in an earthquake
    clause: (after FEMA 310 §3.5.2.1)
    evidence: recalled
    symbol: w_s
    unit: kip
    formula: 25% * live_weight

  snow_weight:
    title: Snow that counts in an earthquake
    clause: (after BCP 2007 §5.30.1)
    evidence: recalled
    symbol: w_sn
    unit: kip
    description: FEMA 310 takes a fifth. It lies on the floor that no story covers.
    formula: 25% * design_snow_load * max(floor_area - or_else(above(floor_area), 0 ft^2), 0 ft^2)

  share_to_top:
    title: Share of its weight that the level on top of the story takes
    clause: Take-off
    symbol: s
    cases:
      - {when: is_short, then: panel_height / (2 * height)}
      - {when: is_upright or is_panel, then: 0.5}
      - otherwise: 1

  weight_to_top:
    title: Its seismic weight at the level on top of the story
    symbol: w_top
    clause: Take-off
    unit: kip
    formula: share_to_top * self_weight + imposed

  weight_to_foot:
    title: Its seismic weight at the level under the story
    symbol: w_foot
    clause: Take-off
    unit: kip
    formula: (1 - share_to_top) * self_weight

  imposed:
    title: Further seismic weight on it
    symbol: w_i
    clause: Take-off
    unit: kip
    formula: >
      member.added_dead + member.added_mass + (if linked(section.storage, member.section) then stored_weight else 0 kip)

  floor_area:
    title: Floor area
    clause: Take-off
    symbol: A
    unit: ft^2
    formula: sum(member.area where kind = slab)

  slab_weight:
    title: Slabs, with finishes and partitions
    clause: Take-off
    symbol: w_slab
    unit: kip
    formula: sum(self_weight where kind = slab)

  beam_weight:
    title: Beams
    clause: Take-off
    symbol: w_beam
    unit: kip
    formula: sum(self_weight where kind in [beam, spandrel, unlisted] and not is_upright)

  column_weight:
    title: Columns, half from each story
    clause: Take-off
    symbol: w_col
    unit: kip
    formula: (sum(self_weight where is_upright) + or_else(above(sum(self_weight where is_upright)), 0 kip)) / 2

  wall_weight:
    title: Walls and parapets
    clause: Take-off
    symbol: w_wall
    unit: kip
    formula: >
      sum(share_to_top * self_weight where is_panel or kind = parapet)
      + or_else(above(sum(weight_to_foot where is_panel)), 0 kip)

  imposed_weight:
    title: Further loads, storage and snow
    clause: Take-off
    symbol: w_add
    unit: kip
    formula: sum(imposed) + (if shown(design_snow_load > 30 psf) then snow_weight else 0 kip)

  level_weight:
    title: Seismic weight of the level, from the drawings
    clause: Take-off
    symbol: w
    fills: weight
    holds_stated: [{lenient: lower, within: 15%, from: the take-off from the drawings}]
    applies: is_drawn and or_else(above(is_drawn), yes)
    requires:
      - that: presumed(floor_area > 0 or sum(imposed) > 0)
        because: the story has no slab and no further load; draw its floor, or state its weight
    formula: slab_weight + beam_weight + column_weight + wall_weight + imposed_weight

  level_gravity_load:
    title: Gravity load of the level, from the drawings
    clause: Take-off
    symbol: P_x
    fills: gravity_load
    applies: is_drawn and stated(sum(live_weight))
    formula: weight + effective_live_share * sum(live_weight)

  level_mass_center:
    title: Center of mass of the level, from the drawings
    clause: Take-off
    symbol: x_m
    fills: mass_center
    holds_stated: [{lenient: either, within: 5% * floor_width, from: the take-off from the drawings}]
    applies: is_drawn and or_else(above(is_drawn), yes)
    formula: >
      (sum(weight_to_top * center) + or_else(above(sum(weight_to_foot * center)), 0 kip-ft))
      / (sum(weight_to_top) + or_else(above(sum(weight_to_foot)), 0 kip))

  # Down the columns and walls

  is_support:
    title: It carries the floor
    clause: Take-down
    formula: is_upright or kind in [wall, masonry] and not is_short

  carried:
    title: What a support takes of a load on each member
    symbol: P_t
    clause: Take-down
    unit: kip
    formula: >
      tributary(member.added_dead + (if is_support or is_panel then 0 kip else self_weight), is_support,
      member.x1, member.y1, member.x2, member.y2)

  walls_carried:
    title: What a support takes of the story's walls that carry no floor
    clause: Take-down
    unit: kip
    formula: >
      tributary(if is_panel and not is_support then self_weight else 0 kip, is_support,
      member.x1, member.y1, member.x2, member.y2)

  support_above:
    title: The column or wall that stands on it
    clause: Take-down
    cases:
      - {when: kind = column, then: column_above}
      - when: is_support and is_panel and or_else(linked(is_support, wall_above), no)
        then: if linked(wall_below, wall_above) = row_number(member) then wall_above else not_applicable
      - otherwise: not_applicable

  dead_at_level:
    title: Dead load that it takes from its own story
    clause: Take-down
    symbol: P_D1
    unit: kip
    formula: self_weight + carried + or_else(linked(walls_carried, support_above), 0 kip)

  dead_axial:
    title: Axial force from dead load, by tributary area
    clause: Take-down
    symbol: P_D
    unit: kip
    applies: is_support
    formula: sum_along(dead_at_level, support_above)

  live_at_level:
    title: Live load that it takes from its own story
    clause: Take-down
    symbol: P_L1
    unit: kip
    formula: tributary(live_weight, is_support, member.x1, member.y1, member.x2, member.y2)

  live_axial:
    title: Axial force from the design live load, by tributary area
    clause: Take-down
    symbol: P_L
    unit: kip
    applies: is_support
    formula: sum_along(live_at_level, support_above)

  gravity_axial:
    title: Axial force from gravity in an earthquake
    clause: Take-down
    symbol: P_G
    unit: kip
    formula: dead_axial + effective_live_share * live_axial
