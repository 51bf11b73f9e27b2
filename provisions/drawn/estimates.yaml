# Story stiffness and strength by hand methods. They serve to compare stories and to place the center of rigidity.
format: 1
evidence: device
worked: yes

provisions:
  E_c:
    title: Elastic modulus of its concrete
    clause: Estimates
    symbol: E_c
    unit: ksi
    formula: aci318.Ec(member_fc)

  cracked:
    title: Share of the gross moment of inertia that counts
    clause: (after FEMA 356 Table 6-5)
    evidence: recalled
    symbol: alpha_cr
    formula: 0.5

  beam_rigidity:
    title: Bending stiffness of a frame beam
    clause: Estimates
    symbol: k_b
    unit: kip-ft
    formula: if in_frame then cracked * E_c * b * h ^ 3 / 12 / span else not_applicable

  top_restraint:
    title: Bending stiffness of the beams at the column's top
    clause: Estimates
    symbol: k_top
    unit: kip-ft
    description: With no beam, a strip of slab on each side serves, a quarter as wide as it is long.
    formula: >
      if framed then sum(linked(beam_rigidity, beam_before), linked(beam_rigidity, beam_after))
      else 2 * cracked * E_c * slab_thickness ^ 3 / 12 / 4

  column_rigidity:
    title: Bending stiffness of the column
    clause: Estimates
    symbol: k_c
    unit: kip-ft
    formula: cracked * E_c * size_across * size_along ^ 3 / 12 / height

  restraint_ratio:
    title: Stiffness of the beams over that of the column
    clause: Estimates
    symbol: k
    formula: mean(top_restraint, linked(top_restraint, column_below)) / column_rigidity

  sway_factor:
    title: Share of the stiffness of a column with fixed ends, by Muto's method
    clause: Estimates
    symbol: a
    cases:
      - {when: position(story) > 1, then: restraint_ratio / (2 + restraint_ratio)}
      - {when: shown(pinned_bases), then: 0.5 * restraint_ratio / (1 + 2 * restraint_ratio)}
      - otherwise: (0.5 + restraint_ratio) / (2 + restraint_ratio)

  column_stiffness:
    title: Lateral stiffness of the column
    clause: Estimates
    symbol: K_c
    unit: kip/in
    formula: max(sway_factor * 12 * column_rigidity / height ^ 2, captive_stiffness)

  propping_wall:
    title: The short wall that props the column
    clause: Estimates
    formula: >
      or_else(linked(if is_short and acts_as_strut then row_number(member) else not_applicable, infill_before),
      linked(if is_short and acts_as_strut then row_number(member) else not_applicable, infill_after))

  propped_height:
    title: Height of the column that the short wall holds
    clause: Estimates
    symbol: h_p
    unit: ft
    formula: linked(max(headroom - gap_height, 1 in), propping_wall)

  captive_restraint:
    title: Stiffness of the beams and the propped part, over that of the free part
    clause: Estimates
    symbol: k_f
    formula: >
      (top_restraint + 2 / 3 * column_rigidity * height / propped_height) / 2
      / (column_rigidity * height / (height - propped_height))

  captive_stiffness:
    title: Lateral stiffness of the column's free part, in series with the short wall
    clause: Estimates
    symbol: K_f
    unit: kip/in
    formula: >
      1 / ((2 + captive_restraint) / captive_restraint * (height - propped_height) ^ 3 / (12 * column_rigidity * height)
      + 1 / linked(max(solid_strut_stiffness, 1 kip/in), propping_wall))

  solid_strut_stiffness:
    title: Lateral stiffness of the panel as a strut, with no openings
    clause: Estimates
    symbol: K_s
    unit: kip/in
    formula: E_m * panel_strut_width * t * clear_length ^ 2 / panel_diagonal ^ 3

  usual_fm:
    title: Expected compressive strength of its masonry, for estimates
    clause: (after FEMA 356 Tables 7-1 and 7-2)
    evidence: secondary
    source: Bouchard (2007) Table 3 and Appendix B
    symbol: f_me
    unit: psi
    interpretation: Untested masonry is taken to be good, which makes a story without it the softer and weaker.
    formula: 1.3 * first_known(linked(section.fm, member.section), first_known(tested_fm, 900 psi))

  usual_fv:
    title: Expected shear strength of its masonry, for estimates
    clause: (after FEMA 356 Tables 7-1 and 7-2)
    evidence: secondary
    source: Bouchard (2007) Table 3 and Appendix B
    symbol: f_ve
    unit: psi
    formula: first_known(linked(section.shear_strength, member.section), first_known(tested_vte, 1.3 * 27 psi))

  E_m:
    title: Elastic modulus of its masonry
    clause: (after FEMA 356 Tables 7-1 and 7-2)
    evidence: secondary
    source: Bouchard (2007) Table 3 and Appendix B
    symbol: E_m
    unit: ksi
    formula: 550 * usual_fm

  panel_diagonal:
    title: Length of the panel's diagonal
    clause: Estimates
    symbol: r_inf
    unit: ft
    formula: sqrt(panel_height ^ 2 + clear_length ^ 2)

  bounding_rigidity:
    title: Gross rigidity of the columns beside the panel
    clause: Estimates
    symbol: EI_col
    unit: kip*in^2
    formula: >
      at(mean(linked(column_rigidity * height / cracked, start_column),
      linked(column_rigidity * height / cracked, end_column)), direction = along)

  panel_strut_width:
    title: Width of the panel's equivalent strut
    clause: (after FEMA 273 Eq. 7-14)
    evidence: secondary
    source: UFC 3-330-03A, example D4
    symbol: a
    unit: in
    formula: >
      0.175 * panel_diagonal
      * (E_m * t * sin(2 * atan(panel_height / clear_length)) * height ^ 4 / (4 * bounding_rigidity * panel_height)) ^ -0.1

  open_share:
    title: Share of the panel's face that is open
    clause: Estimates
    symbol: r_o
    formula: min(member.opening_width * opening_height / (clear_length * panel_height), 1)

  opening_factor:
    title: Share of a strut that its openings leave
    clause: Estimates
    description: It is recalled from Al-Chaar's work on infilled frames.
    symbol: R_o
    formula: 0.6 * open_share ^ 2 - 1.6 * open_share + 1

  acts_as_strut:
    title: The wall is infill between two columns
    clause: Estimates
    formula: tight_infill and found(start_column) and found(end_column)

  wall_stiffness:
    title: Lateral stiffness of the wall in its plane
    clause: Estimates
    symbol: K_w
    unit: kip/in
    description: A wall that is no strut bends between fixed floors and shears, as two piers if it has openings.
    cases:
      - when: acts_as_strut
        then: opening_factor * solid_strut_stiffness
      - when: net_length = 0
        then: 0 kip/in
      - otherwise: >
          (if kind = wall then E_c else E_m) * t
          / ((if member.opening_width > 0 then 4 else 1) * (height / net_length) ^ 3 / cracked + 3 * height / net_length)

  member_stiffness:
    title: Lateral stiffness of the member
    clause: Estimates
    symbol: K_i
    unit: kip/in
    cases:
      - {when: kind = column, then: column_stiffness}
      - {when: is_wall_along, then: wall_stiffness}
      - otherwise: 0 kip/in

  bare_stiffness:
    title: Stiffness of the story without its infill
    clause: Estimates
    symbol: K_bare
    unit: kip/in
    formula: >
      sum(sway_factor * 12 * column_rigidity / height ^ 2 where kind = column)
      + sum(member_stiffness where kind in [wall, masonry])

  has_concrete_walls:
    title: Concrete walls take lateral load along the direction
    clause: Estimates
    formula: or_else(any(any(is_wall_along and kind = wall) where not basement), no)

  story_stiffness:
    title: Stiffness of the story, estimated from the drawings
    clause: Estimates
    symbol: K
    fills: stiffness
    assumption: Story stiffnesses are estimated from the drawings by hand methods, with cracked sections and infill as struts.
    description: It leaves out the drift that comes from the stories below bending, which makes no story a soft one.
    holds_stated:
      - {lenient: higher, within: 200%, from: the estimate from the drawings}
      - {with: sway_stiffness, lenient: lower, within: 60%, from: the estimate from the drawings}
    applies: is_drawn and not has_unlisted
    formula: sum(member_stiffness)

  uses_estimate:
    title: The file leaves the story's stiffness to the estimate
    clause: Estimates
    fills: bcp2007.stiffness_is_estimated
    from_stated: yes
    formula: not any(stated(stiffness) over direction)

  story_rigidity_center:
    title: Center of rigidity of the story, estimated from the drawings
    clause: Estimates
    symbol: x_r
    fills: rigidity_center
    holds_stated: [{lenient: either, within: 10% * floor_width, from: the estimate from the drawings}]
    applies: is_drawn and not has_unlisted
    formula: >
      at(sum(member_stiffness * center_across) / sum(member_stiffness), direction = (if direction = x then y else x))

  column_sway_strength:
    title: Shear at which the column hinges at both ends, or fails in shear
    clause: Estimates
    symbol: V_c
    unit: kip
    formula: >
      min(2 * column_moment(dead_axial, 1) / free_height,
      aci318.concrete_shear(dead_axial, size_across, size_along, d_along, member_fc)
      + aci318.tie_shear(tie_area, d_along, tie_spacing, tie_fy))

  web_steel:
    title: Ratio of a wall's horizontal bars
    clause: Estimates
    symbol: rho_h
    formula: >
      linked(if section.horizontal_bars = 0 then 0
      else section.horizontal_bars / (section.thickness * bar_spacing(section.horizontal_bars)), member.section)

  member_strength:
    title: Lateral strength of the member
    clause: Estimates
    symbol: V_i
    unit: kip
    cases:
      - {when: kind = column, then: column_sway_strength}
      - {when: not is_wall_along, then: 0 kip}
      - {when: kind = wall, then: "Ag * min(aci318.vc(member_fc) + web_steel * member_fy, 4 * aci318.vc(member_fc))"}
      - otherwise: Ag * usual_fv

  bare_strength:
    title: Strength of the story without its infill
    clause: Estimates
    symbol: V_bare
    unit: kip
    formula: sum(member_strength where kind != infill)

  story_strength:
    title: Strength of the story, estimated from the drawings
    clause: Estimates
    symbol: V_y
    fills: strength
    assumption: Story strengths are estimated from the drawings, with every column and wall at its own strength.
    holds_stated: [{lenient: either, within: 60%, from: the estimate from the drawings}]
    applies: is_drawn and not has_unlisted
    formula: bare_strength + sum(member_strength where kind = infill)
