# Where each member's bars stand, and the moments that they give it.
format: 1
evidence: device
worked: yes

provisions:
  section_tie_area:
    title: Area of all legs of one tie, where they are furthest apart
    clause: Bars
    symbol: A_v
    unit: in^2
    requires:
      - that: section.ties = 0 or presumed(largest_bar(section.ties) < 1 in)
        because: &thick_ties "no tie is an inch thick; # counts eighths of an inch, so write a metric bar as 10 mm"
    formula: if stated(bar_count(section.ties)) then section.ties else 2 * section.ties

  section_end_tie_area:
    title: Area of all legs of one tie, near the ends
    clause: Bars
    symbol: A_ve
    unit: in^2
    requires:
      - {that: presumed(section.end_ties = 0 or largest_bar(section.end_ties) < 1 in), because: *thick_ties}
    cases:
      - {when: not stated(section.end_ties), then: section_tie_area}
      - {when: stated(bar_count(section.end_ties)), then: section.end_ties}
      - otherwise: 2 * section.end_ties

  tie_area:
    title: Area of all legs of one tie, where they are furthest apart
    clause: Bars
    symbol: A_v
    unit: in^2
    formula: linked(section_tie_area, member.section)

  end_tie_area:
    title: Area of all legs of one tie, near the ends
    clause: Bars
    symbol: A_ve
    unit: in^2
    formula: linked(section_end_tie_area, member.section)

  tie_spacing:
    title: Greatest spacing of the ties
    clause: Bars
    symbol: s
    unit: in
    description: With no ties, it is taken as 5 ft.
    formula: linked(if section.ties > 0 then bar_spacing(section.ties) else 5 ft, member.section)

  end_tie_spacing:
    title: Spacing of the ties near the ends
    clause: Bars
    symbol: s_e
    unit: in
    cases:
      - {when: "not linked(stated(section.end_ties), member.section)", then: tie_spacing}
      - otherwise: linked(if section.end_ties > 0 then bar_spacing(section.end_ties) else 5 ft, member.section)

  section_bar_diameter:
    title: Diameter of the largest longitudinal bar
    clause: Bars
    symbol: d_b
    unit: in
    cases:
      - {when: section.kind = column, then: largest_bar(section.bars)}
      - when: section.kind = wall
        then: max(largest_bar(section.vertical_bars), first_known(largest_bar(section.boundary_bars), 0 in))
      - otherwise: max(largest_bar(section.top_bars), first_known(largest_bar(section.bottom_bars), 0 in))

  main_bar:
    title: Diameter of the largest longitudinal bar
    clause: Bars
    symbol: d_b
    unit: in
    formula: linked(section_bar_diameter, member.section)

  bar_cover:
    title: Cover to the center of the longitudinal bars
    clause: Bars
    symbol: d'
    unit: in
    description: The bars of each face are taken to stand in one layer.
    formula: >
      linked(section.cover + section_bar_diameter / 2
             + (if section.kind = wall or section.ties = 0 then 0 in else largest_bar(section.ties)), member.section)

  # Columns

  d_along:
    title: Depth to the column's tension bars, for bending along the direction
    clause: Bars
    symbol: d
    unit: in
    formula: size_along - bar_cover

  column_bars:
    title: Area of the column's longitudinal bars
    clause: Bars
    symbol: A_st
    unit: in^2
    requires:
      - {that: column_bar_count >= 4, because: a column needs at least four bars}
    formula: linked(section.bars, member.section)

  column_bar_count:
    title: Number of the column's longitudinal bars
    clause: Bars
    symbol: n
    formula: linked(bar_count(section.bars), member.section)

  bars_in_width:
    title: Bars in a face that is as long as the width
    clause: Bars
    symbol: n_b
    requires:
      - that: presumed(2 * linked(section.bars_along_width, member.section) <= column_bar_count)
        because: the two faces would hold more bars than the column has
    formula: >
      first_known(linked(section.bars_along_width, member.section),
                  2 + floor(floor(column_bar_count / 2 - 2) * b / (b + h) + 0.49))

  bars_in_face:
    title: Bars in the face that bending along the direction stretches
    clause: Bars
    symbol: n_f
    formula: if depth_along then bars_in_width else floor(column_bar_count / 2) + 2 - bars_in_width

  face_bars:
    title: Area of the bars in that face
    clause: Bars
    symbol: A_s
    unit: in^2
    description: Bars of different sizes are taken as evenly mixed.
    formula: column_bars * bars_in_face / column_bar_count

  side_rows:
    title: Rows of bars between that face and the opposite one
    clause: Bars
    symbol: n_r
    formula: ceil(column_bar_count / 2 - bars_in_face)

  round_diameter:
    title: Diameter of a round column
    clause: Bars
    symbol: D
    unit: in
    formula: linked(section.diameter, member.section)

  column_moment:
    title: Moment strength of the column, for bending along the direction
    clause: Strengths
    symbol: M_n
    unit: kip-ft
    arguments: &loaded
      P: {title: "Axial load, positive in compression", unit: kip}
      steel_factor: {title: Stress in the bars over their yield strength}
    applies: kind = column
    cases:
      - when: is_round
        then: >
          aci318.round_Mn(P, round_diameter, bar_cover, column_bars, column_bar_count, steel_factor * member_fy, member_fc)
      - otherwise: >
          aci318.rectangle_Mn(P, size_across, size_along, bar_cover, face_bars, face_bars, column_bars - 2 * face_bars,
                              side_rows, steel_factor * member_fy, member_fc)

  # Beams

  beam_width:
    title: Width of the beam
    clause: Bars
    symbol: b_w
    unit: in
    formula: if kind = spandrel then first_known(b, t) else b

  beam_d:
    title: Depth to the beam's tension bars
    clause: Bars
    symbol: d
    unit: in
    formula: h - bar_cover

  end_bars:
    title: Bars that a moment of this sense stretches at the beam's supports
    clause: Bars
    symbol: A_s
    unit: in^2
    formula: linked(if sense = positive then section.bottom_bars else section.top_bars, member.section)

  span_bars:
    title: Bars that a moment of this sense stretches at midspan
    clause: Bars
    symbol: A_s
    unit: in^2
    formula: >
      linked(if sense = positive then first_known(section.span_bottom_bars, section.bottom_bars)
             else through_top, member.section)

  opposite_sense:
    title: The other sense
    clause: Bars
    like: sense
    formula: if sense = positive then negative else positive

  beam_Mn:
    title: Moment strength of the beam's rectangle
    clause: Strengths
    symbol: M_n
    unit: kip-ft
    description: The slab and its bars are not counted.
    arguments:
      As: {title: Area of the tension bars, unit: in^2}
      Asc: {title: Area of the compression bars, unit: in^2}
      fs: {title: Stress that the bars can reach, unit: ksi}
    applies: kind in [beam, spandrel]
    formula: aci318.rectangle_Mn(0 kip, beam_width, h, bar_cover, As, Asc, 0 in^2, 0, fs, member_fc)

  beam_moment:
    title: Moment strength of the beam at its supports, with its bars fully developed
    clause: Strengths
    symbol: M_n
    unit: kip-ft
    arguments:
      steel_factor: {title: Stress in the bars over their yield strength}
    formula: beam_Mn(end_bars, at(end_bars, sense = opposite_sense), steel_factor * member_fy)

  # Walls

  wall_length:
    title: Length of the wall's section
    clause: Bars
    symbol: l_w
    unit: ft
    description: Columns at its ends are checked by themselves.
    requires:
      - that: member.opening_width = 0
        because: a concrete wall with openings must be drawn as its piers and coupling beams
    formula: clear_length

  wall_rows:
    title: Rows of vertical bars along the wall
    clause: Bars
    symbol: n_r
    formula: >
      if linked(section.vertical_bars, member.section) = 0 then 0
      else floor(wall_length / linked(bar_spacing(section.vertical_bars), member.section))

  wall_web_bars:
    title: Area of the vertical bars that are spread along the wall
    clause: Bars
    symbol: A_sw
    unit: in^2
    formula: wall_rows * linked(section.vertical_bars, member.section)

  wall_end_bars:
    title: Area of the further bars at each end of the wall
    clause: Bars
    symbol: A_s
    unit: in^2
    formula: linked(first_known(section.boundary_bars, 0 in^2), member.section)

  wall_end_cover:
    title: Distance from the wall's end to the center of those bars
    clause: Bars
    symbol: d'
    unit: in
    description: They are taken to stand in pairs, 6 in apart, within a quarter of the wall.
    formula: >
      min(bar_cover + 3 in * max(linked(first_known(bar_count(section.boundary_bars), 0), member.section) / 2 - 1, 0),
          wall_length / 4)

  wall_moment:
    title: Moment strength of the wall in its plane
    clause: Strengths
    symbol: M_n
    unit: kip-ft
    description: Walls that meet it are not counted as flanges.
    arguments: *loaded
    applies: kind = wall
    formula: >
      aci318.rectangle_Mn(P, t, wall_length, wall_end_cover, wall_end_bars, wall_end_bars, wall_web_bars, wall_rows,
                          steel_factor * member_fy, member_fc)
