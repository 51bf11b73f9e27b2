# A row of the checklists' lists for each concrete wall and coupling beam.
format: 1
evidence: device

provisions:
  shear_wall_rows:
    title: It is a concrete shear wall
    clause: Details
    fills: concrete_wall
    description: The walls round the basement of a frame are no part of its type.
    formula: kind = wall and is_shear_wall and (not basement or any(has_concrete_walls over direction))

  wall_thickness:
    title: Thickness
    clause: Details
    fills: concrete_wall.thickness
    formula: t

  whole_wall_length:
    title: Length of the whole wall
    clause: Details
    fills: concrete_wall.length
    formula: >
      sum_along(if kind = wall then plan_length else 0 ft, next_panel)
      + sum_along(if kind = wall then plan_length else 0 ft, previous_panel) - plan_length

  wall_height:
    title: Height of the whole wall
    clause: Details
    fills: concrete_wall.height
    formula: >
      sum_along(height, if is_panel then wall_above else not_applicable)
      + sum_along(height, if is_panel then wall_below else not_applicable) - height

  wall_bears:
    title: It carries floor load
    clause: Details
    fills: concrete_wall.bearing
    formula: is_support

  wall_span:
    title: The lesser of its free height and length
    clause: Details
    fills: concrete_wall.unsupported_span
    formula: panel_height

  wall_vertical:
    title: Vertical bars at one spacing
    clause: Details
    fills: concrete_wall.vertical_bar_area
    formula: linked(section.vertical_bars, member.section)

  wall_vertical_pitch:
    title: Spacing of the vertical bars
    clause: Details
    fills: concrete_wall.vertical_bar_spacing
    formula: >
      linked(if section.vertical_bars = 0 then 120 in else bar_spacing(section.vertical_bars), member.section)

  wall_horizontal:
    title: Horizontal bars at one spacing
    clause: Details
    fills: concrete_wall.horizontal_bar_area
    formula: linked(section.horizontal_bars, member.section)

  wall_horizontal_pitch:
    title: Spacing of the horizontal bars
    clause: Details
    fills: concrete_wall.horizontal_bar_spacing
    formula: >
      linked(if section.horizontal_bars = 0 then 120 in else bar_spacing(section.horizontal_bars), member.section)

  wall_end_ties:
    title: Spacing of the ties at its ends
    clause: Details
    fills: concrete_wall.boundary_tie_spacing
    formula: linked(if section.ties = 0 then 120 in else bar_spacing(section.ties), member.section)

  wall_end_bar:
    title: Diameter of the smallest bars at its ends
    clause: Details
    fills: concrete_wall.boundary_bar_diameter
    formula: >
      linked(first_known(smallest_bar(section.boundary_bars), smallest_bar(section.vertical_bars)), member.section)

  wall_floor_opening:
    title: Length of the floor openings alongside
    clause: Details
    fills: concrete_wall.floor_opening_length
    formula: wall_side_opening_share * whole_wall_length

  spandrel_rows:
    title: It is a coupling beam
    clause: Details
    fills: coupling_beam
    formula: kind = spandrel

  spandrel_depth:
    title: Depth to the tension bars
    clause: Details
    fills: coupling_beam.effective_depth
    formula: beam_d

  spandrel_stirrups:
    title: Greatest stirrup spacing
    clause: Details
    fills: coupling_beam.stirrup_spacing
    formula: tie_spacing

  spandrel_hook:
    title: Bend of the stirrup hooks
    clause: Details
    fills: coupling_beam.hook_angle
    formula: hook_bend
