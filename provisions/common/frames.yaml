format: 1

inputs:
  frame_length:
    title: Overall length of a frame
    description: A frame may stand a little outside the floor, so it can be 10% longer than that is wide.
    symbol: L
    per: direction
    unit: ft
    range: 3 ft to 3000 ft
    agrees:
      - {with: max(plan_width), lenient: higher, within: 10%, from: the width of the floors}
      - {with: max(system_width), lenient: higher, within: 10%, from: the extent of the lateral system}

  end_column_area:
    title: Cross-section of a frame's end column at the base
    worse: lower
    symbol: A_col
    per: direction
    unit: in^2
    range: 1 in^2 to 200 ft^2
    agrees:
      - {with: max(column_area) / 2, lenient: higher, from: half of all the columns of a story}
    remedy: increase

  end_column_gravity_stress:
    title: Greatest gravity stress in a column that resists overturning
    description: The column carries at least its own weight, and half as much as the least loaded column listed.
    per: direction
    unit: psi
    range: more than 0 psi and at most 100 ksi
    agrees:
      - {with: 100 pcf * max(height), lenient: lower, from: the column's own weight}
      - with: min(frame_column.axial_load / (frame_column.width * frame_column.depth))
        lenient: lower
        within: 50%
        from: the least loaded of the frame columns

  pinned_bases:
    title: The columns are free to rotate at their bases
    per: direction
    type: yes-no

  beam_inertia:
    title: Gross moment of inertia of a typical frame beam
    symbol: I_b
    per: [story, direction]
    unit: in^4
    range: 1 in^4 to 10000000 in^4

  beam_span:
    title: Span of a typical frame beam, between column centers
    symbol: L_b
    per: [story, direction]
    unit: ft
    range: 2 ft to 200 ft

  column_inertia:
    title: Gross moment of inertia of a typical frame column
    symbol: I_c
    per: [story, direction]
    unit: in^4
    range: 1 in^4 to 10000000 in^4

  typical_column_slenderness:
    title: Height over depth of the story's typical column
    per: [story, direction]
    range: 0.2 to 100

  least_column_slenderness:
    title: Clear height over depth of the story's stubbiest column
    per: [story, direction]
    range: 0.2 to 100

  braces:
    title: Number of diagonal braces
    description: Count only those in tension if the braces cannot take compression.
    symbol: N_br
    per: [story, direction]
    type: count
    range: 0 to 2000
    remedy: increase

  brace_area:
    title: Average cross-section of a brace
    worse: lower
    symbol: A_br
    per: [story, direction]
    unit: in^2
    range: 0.05 in^2 to 1000 in^2
    remedy: increase

  brace_length:
    title: Average length of a brace
    symbol: L_br
    per: [story, direction]
    unit: ft
    range: 2 ft to 200 ft

  brace_span:
    title: Average horizontal span of a brace
    symbol: s
    per: [story, direction]
    unit: ft
    range: 1 ft to 200 ft

  brace_kind:
    title: Kind of brace
    per: [story, direction]
    choices: {tube: Rectangular tube, pipe: Round pipe, tension_only: Tension only, section: Any other section}

  brace_wall_slenderness:
    title: Depth over wall thickness of a tube or pipe brace
    symbol: d/t
    per: [story, direction]
    range: 2 to 500

  strand_force:
    title: Effective force in one prestressing strand
    symbol: f_pe
    unit: kip
    range: 1 kip to 200 kip

  strands:
    title: Number of strands in a prestressed frame member
    symbol: n_p
    type: count
    range: 0 to 1000

  prestressed_area:
    title: Gross cross-section of that member
    symbol: A_p
    unit: in^2
    range: 4 in^2 to 500 ft^2
