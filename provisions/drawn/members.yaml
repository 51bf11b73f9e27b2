# Each member's kind, sizes and materials, from its section and its place.
format: 1
evidence: device
worked: yes

provisions:
  is_drawn:
    title: The story's members are drawn
    clause: Members
    formula: stated(member)

  all_drawn:
    title: Every story's members are drawn
    clause: Members
    formula: stated(story) and all(is_drawn)

  kind:
    title: Kind of member
    clause: Members
    like: section.kind
    formula: linked(section.kind, member.section)

  has_unlisted:
    title: The story has a member of a kind that is not checked
    clause: Members
    formula: or_else(any(kind = unlisted), no)

  all_listed:
    title: Every story is drawn, with members of the kinds that are checked
    clause: Members
    formula: all_drawn and not any(has_unlisted)

  tight_infill:
    title: It is infill that bears against its frame
    clause: Members
    formula: kind = infill and not linked(section.isolated, member.section)

  is_masonry:
    title: It is a wall of masonry
    clause: Members
    formula: kind in [infill, masonry]

  is_panel:
    title: It is a wall of any kind
    clause: Members
    formula: kind in [wall, infill, masonry]

  is_round:
    title: The section is round
    clause: Members
    formula: linked(stated(section.diameter), member.section)

  b:
    title: Width
    clause: Members
    unit: in
    description: A round column counts as the square of the same area.
    formula: linked(if stated(section.diameter) then sqrt(pi / 4) * section.diameter else section.width, member.section)

  h:
    title: Depth
    clause: Members
    unit: in
    cases:
      - {when: is_round, then: b}
      - {when: kind = spandrel and stated(member.height), then: member.height}
      - otherwise: linked(section.depth, member.section)

  t:
    title: Thickness
    clause: Members
    unit: in
    formula: linked(section.thickness, member.section)

  Ag:
    title: Gross cross-section
    clause: Members
    symbol: A_g
    unit: in^2
    cases:
      - {when: "linked(stated(section.area), member.section)", then: "linked(section.area, member.section)"}
      - {when: is_panel, then: t * net_length}
      - {when: kind = spandrel, then: "first_known(b, t) * h"}
      - otherwise: b * h

  member_fc:
    title: Compressive strength of its concrete
    clause: Members
    symbol: f'_c
    unit: psi
    formula: linked(if stated(section.fc) then section.fc else fc, member.section)

  member_fy:
    title: Yield strength of its longitudinal bars
    clause: Members
    symbol: f_y
    unit: ksi
    formula: linked(if stated(section.fy) then section.fy else fy, member.section)

  tie_fy:
    title: Yield strength of its ties
    clause: Members
    symbol: f_yt
    unit: ksi
    formula: first_known(linked(section.tie_fy, member.section), member_fy)

  along:
    title: Direction in which it runs
    clause: Members
    like: direction
    formula: if abs(member.x2 - member.x1) >= abs(member.y2 - member.y1) then x else y

  depth_along:
    title: The column's depth lies nearer to this direction than to the other
    clause: Members
    formula: (abs(cos(member.angle)) >= abs(sin(member.angle))) = (direction = x)

  size_along:
    title: Side of the column along the direction
    clause: Members
    symbol: h_c
    unit: in
    formula: if depth_along then h else b

  size_across:
    title: Side of the column across the direction
    clause: Members
    symbol: b_c
    unit: in
    formula: if depth_along then b else h

  plan_length:
    title: Length in plan
    clause: Members
    symbol: L
    unit: ft
    formula: sqrt((member.x2 - member.x1) ^ 2 + (member.y2 - member.y1) ^ 2)

  is_upright:
    title: It stands at one point of the plan
    clause: Members
    formula: kind = column or kind = unlisted and plan_length < reach

  length:
    title: Length between centers
    clause: Members
    symbol: L
    unit: ft
    formula: if is_upright then height else plan_length

  half_column:
    title: Half of a column's side along the member, or nothing where there is none
    clause: Members
    unit: in
    arguments:
      link: {title: The column}
    formula: or_else(at(linked(size_along, link), direction = along) / 2, 0 in)

  clear_length:
    title: Length between the faces of the columns
    clause: Members
    symbol: L_n
    unit: ft
    formula: max(plan_length - half_column(start_column) - half_column(end_column), 0 ft)

  net_length:
    title: Length of a wall, less its openings
    clause: Members
    symbol: L_w
    unit: ft
    requires:
      - {that: member.opening_width <= plan_length, because: the openings are wider than the wall is long}
    formula: max(clear_length - member.opening_width, 0 ft)

  slab_thickness:
    title: Thickness of the story's slab
    clause: Members
    symbol: t_s
    unit: in
    formula: or_else(max(t where kind = slab), 0 in)

  headroom:
    title: Height between the floor and the beam or slab over the wall
    symbol: h_r
    clause: Members
    unit: ft
    formula: height - or_else(linked(h, beam_over), slab_thickness)

  drawn_height:
    title: Height that is stated for the wall
    clause: Members
    unit: ft
    formula: first_known(member.height, linked(section.height, member.section))

  panel_height:
    title: Height of the wall
    clause: Members
    symbol: h_w
    unit: ft
    cases:
      - {when: kind = parapet, then: drawn_height}
      - {when: stated(drawn_height), then: "min(drawn_height, headroom)"}
      - otherwise: headroom

  opening_height:
    title: Height of the wall's openings
    clause: Members
    symbol: h_o
    unit: ft
    formula: if member.opening_width > 0 then min(member.opening_height, panel_height) else 0 ft

  gap_height:
    title: Height over which the wall leaves its columns free
    symbol: h_gap
    clause: Members
    unit: ft
    description: >
      That is the gap over a short wall, or the height of an opening that leaves under a foot of wall beside each column.
    formula: headroom - panel_height + (if net_length < 2 ft then opening_height else 0 ft)

  is_short:
    title: The wall stops short of the beam, or its opening runs from column to column
    clause: Members
    formula: is_panel and gap_height > 2 in

  is_shear_wall:
    title: The wall takes lateral load
    clause: Members
    formula: (kind in [wall, masonry] or tight_infill) and not is_short

  clear_height:
    title: Height of the column under its beams
    clause: Members
    symbol: h_n
    unit: ft
    formula: height - max(linked(h, beam_before), linked(h, beam_after), slab_thickness)

  gap_beside:
    title: Height over which an infill panel leaves a column free
    clause: Members
    unit: ft
    arguments:
      link: {title: The panel}
    formula: linked(if is_short then gap_height else not_applicable, link)

  free_height:
    title: Height over which the column is free to bend
    clause: Members
    symbol: h_f
    unit: ft
    description: Infill that stops short holds the rest of it. No less than the column's own side is taken.
    formula: min(clear_height, max(min(gap_beside(infill_before), gap_beside(infill_after), height), size_along))
