format: 1
evidence: secondary
source: UFC 3-330-03A, example D1; Virk (2010) §3.5

provisions:
  m_frame:
    title: Modification factor for frames
    clause: §3.5.3.2
    symbol: m
    range: 1 to 10
    given_within: {at_most: if level = LS then 2.0 else 1.3}
    table:
      rows: level
      grid: |
        level | m
        LS    | 2.0
        IO    | 1.3

  unreinforced_walls:
    title: Unreinforced masonry takes lateral load
    clause: §3.5.3.3
    evidence: device
    formula: overlap(systems, [URM, URMA]) or (overlap(systems, [C3, C3A, S5, S5A]) and not infill_reinforced)

  m_wall:
    title: Modification factor for shear walls
    clause: §3.5.3.3, Table 3-7
    symbol: m
    range: 1 to 10
    given_within: {at_most: if level = LS then 4.0 else 2.0}
    description: The sources print 4.0 for concrete walls at Life Safety.
    interpretation: Any unreinforced masonry in the direction of loading sets the factor for all its walls.
    table:
      rows: unreinforced_walls
      columns: level
      order: {across: falling, down: falling}
      recalled: [{row: yes}, {column: IO}]
      grid: |
        unreinforced masonry | LS  | IO
        no                   | 4.0 | 2.0
        yes                  | 1.5 | *
      notes:
        "*": unreinforced masonry has no factor for Immediate Occupancy

  m_brace:
    title: Modification factor for braces
    clause: §3.5.3.4, Table 3-8
    symbol: m
    range: 1 to 10
    given_within: {at_most: if level = LS then 6.0 else 2.5}
    evidence: recalled
    table:
      rows: level
      columns: brace_buckling
      interpolate: brace_buckling
      outside: nearest
      order: {across: falling, down: falling}
      grid: |
        level | 0   | 1
        LS    | 6.0 | 3.0
        IO    | 2.5 | 1.5

  brace_buckling:
    title: Where a brace lies from stocky (0) to thin-walled (1)
    clause: §3.5.3.4, Table 3-8
    evidence: recalled
    cases:
      - when: brace_kind = tube
        then: (brace_wall_slenderness * sqrt(1.25 * steel_yield / 1 ksi) - 90) / (190 - 90)
      - when: brace_kind = pipe
        then: (brace_wall_slenderness * 1.25 * steel_yield / 1 ksi - 1500) / (6000 - 1500)
      - when: brace_kind = tension_only
        then: 1
      - otherwise: 0

  m_foundation_limit:
    title: Modification factor when the force is limited by the foundations
    clause: §3.5.2.1
    symbol: m
    range: 1 to 10
    evidence: recalled
    formula: 1.0

  m:
    title: Modification factor used
    clause: §3.5.3
    arguments:
      tabulated: {title: The factor for the component}
    formula: if use_foundation_limit then m_foundation_limit else tabulated

  shear_per_column:
    title: Shear in a typical frame column
    clause: §3.5.3.2, Eq. 3-10
    symbol: V_c
    unit: kip
    range: more than 0 kip
    description: The two end columns of a frame together count as one.
    requires:
      - that: presumed(frames >= 1 and columns > frames)
        because: a story needs at least one frame, and more columns than frames
    formula: story_shear / (columns - frames)

  drift_ratio:
    title: Story drift of a moment frame, over its height
    clause: §3.5.3.1, Eq. 3-9
    symbol: DR
    range: more than 0
    source: Virk (2010) §3.5.1
    interpretation: The column's part of the story shear is taken as in the shear stress check.
    requires:
      - that: not use_foundation_limit
        because: a drift needs the force of Eq. 3-1, which stands for the displacement
    formula: >
      (beam_stiffness + column_stiffness) / (beam_stiffness * column_stiffness)
      * height / (12 * frame_modulus) * shear_per_column
      * (if position(story) = 1 and pinned_bases then 2 else 1)

  cracked_share:
    title: Share of the gross moment of inertia that counts
    clause: §3.5.3.1
    range: 0.05 to 1
    source: Virk (2010) §3.5.1
    formula: if overlap(systems, [C1, C3, C3A, PC2, PC2A]) then 0.5 else 1

  beam_stiffness:
    title: Relative stiffness of a typical beam
    clause: §3.5.3.1
    symbol: k_b
    unit: in^3
    range: more than 0 in^3
    source: Virk (2010) §3.5.1
    formula: cracked_share * beam_inertia / beam_span

  column_stiffness:
    title: Relative stiffness of a typical column
    clause: §3.5.3.1
    symbol: k_c
    unit: in^3
    range: more than 0 in^3
    source: Virk (2010) §3.5.1
    formula: cracked_share * column_inertia / height

  column_shear_stress:
    title: Average shear stress in the frame columns
    clause: §3.5.3.2, Eq. 3-10
    symbol: v_col
    unit: psi
    range: more than 0 psi
    requires:
      - that: presumed(frames >= 1 and columns > frames)
        because: a story needs at least one frame, and more columns than frames
      - that: presumed(column_area = 0 or column_area >= 4 in^2)
        because: the column area is too small to be a column, so check the number and its unit
    formula: 1 / m(m_frame) * (columns / (columns - frames)) * (story_shear / column_area)

  wall_shear_stress:
    title: Average shear stress in the shear walls
    clause: §3.5.3.3, Eq. 3-11
    symbol: v_wall
    unit: psi
    range: more than 0 psi
    requires:
      - that: presumed(wall_area = 0 or wall_area >= 4 in^2)
        because: the wall area is too small to be a wall, so check the number and its unit
    formula: 1 / m(m_wall) * (story_shear / wall_area)

  wall_line_stress:
    title: Average shear stress in the most stressed line of walls
    clause: §3.5.2.2, §3.5.3.3
    symbol: v_line
    unit: psi
    range: more than 0 psi
    applies: flexible_diaphragms
    formula: line_factor * wall_shear_stress

  has_walls:
    title: The story has a shear wall along the direction of loading
    clause: §3.5.3.3
    evidence: device
    formula: wall_area > 0

  brace_stress:
    title: Average axial stress in the diagonal braces
    clause: §3.5.3.4
    symbol: f_br
    unit: ksi
    range: more than 0 ksi
    evidence: recalled
    formula: 1 / m(m_brace) * (story_shear / (brace_span * braces)) * (brace_length / brace_area)

  precast_girder_moment:
    title: Moment on a precast girder's connection
    clause: §3.5.3.5
    symbol: M_gj
    unit: kip-ft
    range: more than 0 kip-ft
    evidence: recalled
    formula: 1 / m(m_frame) * shear_per_column * height / 2

  overturning_force:
    title: Axial force in an end column from overturning
    clause: §3.5.3.6, Eq. 3-14
    symbol: p_ot
    unit: kip
    range: more than 0 kip
    formula: 1 / m(m_frame) * (2 / 3) * (V * roof_height / (frame_length * first(frames)))

  overturning_stress:
    title: Axial stress in an end column from overturning
    clause: §3.5.3.6
    symbol: f_ot
    unit: psi
    range: more than 0 psi
    formula: overturning_force / end_column_area
