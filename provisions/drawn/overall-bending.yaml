# The drift that walls and infilled bays gain by bending as cantilevers, as an analysis program reports it.
format: 1
evidence: device

provisions:
  next_panel:
    title: The wall that carries on in line with this one
    clause: Estimates
    formula: >
      if is_shear_wall and plan_length > reach
      then nearest(is_shear_wall and plan_length > reach, [low_x, low_y, tier_along(along)],
      [high_x, high_y, tier_along(along)], reach / 3)
      else not_applicable

  previous_panel:
    title: The wall that this one carries on
    clause: Estimates
    formula: >
      if is_shear_wall and plan_length > reach
      then nearest(is_shear_wall and plan_length > reach, [high_x, high_y, tier_along(along)],
      [low_x, low_y, tier_along(along)], reach / 3)
      else not_applicable

  run_length:
    title: Length of the unbroken run of walls that it belongs to
    clause: Estimates
    symbol: L_r
    unit: ft
    formula: sum_along(plan_length, next_panel) + sum_along(plan_length, previous_panel) - plan_length

  run_rigidity:
    title: Its share of the run's rigidity in overall bending
    clause: Estimates
    symbol: EI_r
    unit: kip*in^2
    description: Infill bends as a truss whose chords are the columns at its ends.
    cases:
      - when: acts_as_strut
        then: linked(E_c * Ag, start_column) * run_length * plan_length / 2
      - otherwise: cracked * (if kind = wall then E_c else E_m) * t * run_length ^ 2 * plan_length / 12

  pattern_shear:
    title: Story shear under forces in proportion to floor area and height, at any scale
    clause: Estimates
    unit: m^3
    formula: sum_to_top(max(floor_area, 1 ft^2) * sum_from_base(height))

  story_rotation:
    title: Rotation that the story's walls gain over its height, at that scale
    clause: Estimates
    unit: m^3/kN
    formula: >
      if any(is_wall_along)
      then (sum_to_top(pattern_shear * height) - pattern_shear * height / 2) * height / sum(run_rigidity where is_wall_along)
      else 0 m^3/kN

  sway_stiffness:
    title: Story shear over story drift, with overall bending
    clause: Estimates
    symbol: K_sway
    unit: kip/in
    cases:
      - when: any(is_wall_along)
        then: >
          sum(member_stiffness where kind = column)
          + 1 / (1 / sum(member_stiffness where is_wall_along)
          + (sum_from_base(story_rotation) - story_rotation / 2) * height / pattern_shear)
      - otherwise: sum(member_stiffness)
