# Masonry infill in frames of steel (§3.7.7) or concrete (§3.7.10).
format: 1
evidence: recalled

provisions:
  infill_cracks:
    title: Cracks in infill walls
    clause: §3.7.7, §3.7.10
    follow_up: Tier 2 §4.3.3.12
    judgement: >
      No diagonal crack crosses a whole infill panel. No such crack is wider, and no bed joint has slipped out of
      plane by more, than 1/8 in (1/16 in for Immediate Occupancy).
    check: wall_crack_width <= crack_limit and bed_joint_offset <= crack_limit and not infill_cracked_through

  boundary_column_cracks:
    title: Cracks in boundary columns
    clause: §3.7.10
    follow_up: Tier 2 §4.3.3.13
    judgement: >
      Diagonal cracks in concrete columns beside infill are at most 1/8 in wide (1/16 in for Immediate Occupancy).
    check: boundary_column_crack_width <= crack_limit

  infill_connections:
    title: Connections of infill to the frame
    clause: §3.7.7, §3.7.10
    follow_up: Tier 2 §4.4.2.6.1
    answers: [C, NC]
    judgement: >
      Each infill panel is fastened to its frame against falling out.
      For Immediate Occupancy the fastenings match the panel's out-of-plane strength.

  infill_slenderness_limit:
    title: Limit on the height over thickness of infill
    symbol: r_lim
    clause: §3.7.7, §3.7.10
    range: 5 to 30
    interpretation: >
      The limit of 13 is given for Immediate Occupancy in moderate seismicity. It also serves the milder cases,
      in which this handbook does not ask for the statement.
    table:
      rows: seismicity
      columns: level
      order: {across: falling, down: falling}
      grid: |
        seismicity    | LS | IO
        low, moderate | 13 | 13
        high          | 9  | 8

  infill_proportions:
    title: Proportions of infill walls
    clause: §3.7.7, §3.7.10
    follow_up: Tier 2 §4.4.2.6.2
    answers: [C, NC]
    judgement: >
      An infill's height over thickness is under 9 in high seismicity (8 for Immediate Occupancy), and under 13
      elsewhere.
    check: masonry_slenderness < infill_slenderness_limit

  solid_infill:
    title: Solid walls
    clause: §3.7.7, §3.7.10
    follow_up: Tier 2 §4.4.2.6.3
    judgement: No infill is a cavity wall.

  full_height_infill:
    title: Infill up to the beams
    clause: §3.7.7, §3.7.10
    follow_up: Tier 2 §4.4.2.6.4
    judgement: Each infill panel reaches the underside of the beam above it.
    check: not infill_stops_short
