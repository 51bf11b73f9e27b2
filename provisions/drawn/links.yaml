# Which members meet, found from where they lie.
format: 1
evidence: device

provisions:
  reach:
    title: Distance within which two members meet
    clause: Links
    unit: ft
    formula: 1.5 ft

  tier:
    title: A coordinate that keeps the stories apart
    clause: Links
    unit: ft
    formula: position(story) * 2000 ft

  tier_along:
    title: A coordinate that keeps the stories and directions apart
    clause: Links
    unit: ft
    arguments:
      way: {like: direction}
    formula: tier + (if way = x then 0 ft else 1000 ft)

  runs_forward:
    title: Its end lies further along than its start
    clause: Links
    formula: if along = x then member.x2 >= member.x1 else member.y2 >= member.y1

  low_x: {title: x of its nearer end, clause: Links, unit: ft, formula: if runs_forward then member.x1 else member.x2}
  low_y: {title: y of its nearer end, clause: Links, unit: ft, formula: if runs_forward then member.y1 else member.y2}
  high_x: {title: x of its further end, clause: Links, unit: ft, formula: if runs_forward then member.x2 else member.x1}
  high_y: {title: y of its further end, clause: Links, unit: ft, formula: if runs_forward then member.y2 else member.y1}

  center:
    title: Coordinate of its center
    clause: Links
    unit: ft
    formula: if direction = x then member.center_x else member.center_y

  center_across:
    title: Coordinate of its center, across the direction
    clause: Links
    unit: ft
    formula: if direction = x then member.center_y else member.center_x

  line: {title: Coordinate of its line, clause: Links, unit: ft, formula: "at(center_across, direction = along)"}
  middle: {title: Coordinate of its middle, clause: Links, unit: ft, formula: "at(center, direction = along)"}

  found:
    title: There is such a member
    clause: Links
    arguments:
      link: {title: The member}
    formula: or_else(link > 0, no)

  column_at:
    title: The column at a place
    clause: Links
    arguments:
      east: {unit: ft}
      north: {unit: ft}
      up: {unit: ft}
    formula: nearest(kind = column, [member.x1, member.y1, tier], [east, north, up], reach)

  start_column: {title: The column at its start, clause: Links, formula: "column_at(member.x1, member.y1, tier)"}
  end_column: {title: The column at its end, clause: Links, formula: "column_at(member.x2, member.y2, tier)"}
  column_above: {title: The column above, clause: Links, formula: "column_at(member.x1, member.y1, above(tier))"}
  column_below: {title: The column below, clause: Links, formula: "column_at(member.x1, member.y1, below(tier))"}

  beam_ending_at:
    title: The beam along a direction that ends at a place
    clause: Links
    arguments: &place
      east: {unit: ft}
      north: {unit: ft}
      way: {like: direction}
    formula: >
      nearest(kind = beam and plan_length > reach, [high_x, high_y, tier_along(along)], [east, north, tier_along(way)], reach)

  beam_starting_at:
    title: The beam along a direction that starts at a place
    clause: Links
    arguments: *place
    formula: >
      nearest(kind = beam and plan_length > reach, [low_x, low_y, tier_along(along)], [east, north, tier_along(way)], reach)

  beam_before:
    title: The beam that comes to the column's top
    clause: Links
    formula: beam_ending_at(member.x1, member.y1, direction)

  beam_after:
    title: The beam that leaves the column's top
    clause: Links
    formula: beam_starting_at(member.x1, member.y1, direction)

  infill_before:
    title: The infill that comes to the column
    clause: Links
    formula: >
      nearest(tight_infill, [high_x, high_y, tier_along(along)], [member.x1, member.y1, tier_along(direction)], reach)

  infill_after:
    title: The infill that leaves the column
    clause: Links
    formula: >
      nearest(tight_infill, [low_x, low_y, tier_along(along)], [member.x1, member.y1, tier_along(direction)], reach)

  # A distance across a line counts ten times, so that a long reach along it takes in no other line.

  beam_over:
    title: The beam over the wall
    clause: Links
    formula: >
      nearest(kind = beam, [middle, 10 * line, tier_along(along)], [middle, 10 * line, tier_along(along)], 10 ft)

  wall_in:
    title: The wall in line with this one, in another story
    clause: Links
    arguments:
      shift: {unit: ft}
    formula: >
      nearest(is_shear_wall, [middle, 10 * line, tier_along(along)], [middle, 10 * line, tier_along(along) + shift],
      if is_panel then clamp(plan_length / 2, 5 ft, 15 ft) else 1 ft)

  wall_above: {title: The wall above, clause: Links, formula: wall_in(above(tier) - tier)}
  wall_below: {title: The wall below, clause: Links, formula: wall_in(below(tier) - tier)}

  low_column: {title: The column at its nearer end, clause: Links, formula: if runs_forward then start_column else end_column}
  high_column: {title: The column at its further end, clause: Links, formula: if runs_forward then end_column else start_column}

  # A model may split a beam between two columns into several.

  previous_piece:
    title: The piece of the same span before this one
    clause: Links
    formula: >
      if kind = beam and plan_length > reach and not found(low_column) then beam_ending_at(low_x, low_y, along)
      else not_applicable

  next_piece:
    title: The piece of the same span after this one
    clause: Links
    formula: >
      if kind = beam and plan_length > reach and not found(high_column) then beam_starting_at(high_x, high_y, along)
      else not_applicable

  span:
    title: Span between columns
    clause: Links
    symbol: L_b
    unit: ft
    formula: sum_along(plan_length, previous_piece) + sum_along(plan_length, next_piece) - plan_length

  in_frame:
    title: It is a beam that spans between two columns
    clause: Links
    formula: >
      kind = beam and plan_length > reach
      and sum_along(if found(low_column) then 1 else 0, previous_piece) > 0
      and sum_along(if found(high_column) then 1 else 0, next_piece) > 0

  frames_in:
    title: A beam of a frame is there
    clause: Links
    arguments:
      link: {title: The beam}
    formula: or_else(linked(in_frame, link), no)

  framed:
    title: The column belongs to a frame along the direction
    clause: Links
    formula: kind = column and (frames_in(beam_before) or frames_in(beam_after))
