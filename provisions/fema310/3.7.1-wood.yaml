format: 1
evidence: recalled

provisions:
  panel_fasteners:
    title: Fasteners of wood shear panels
    clause: §3.7.1
    follow_up: Tier 2 §4.3.3.2
    applies: level = IO
    judgement: At most 15% of the shear panels' fasteners are overdriven, badly spaced or otherwise unfit.
    check: overdriven_fastener_share <= 15%

  wood_unit_shear:
    title: Average shear in the wood shear walls, for each unit of length
    clause: §3.5.3.3, Eq. 3-11
    symbol: v_wall
    unit: plf
    range: more than 0 plf
    formula: 1 / m(m_wall) * (story_shear / sheathed_wall_length)

  straight_sheathing_limit:
    title: Limit on the shear in walls of straight boards
    clause: §3.7.1
    unit: plf
    range: 10 plf to 500 plf
    formula: 80 plf

  wood_shear_limit:
    title: Limit on the shear in wood shear walls
    clause: §3.7.1
    symbol: v_lim
    unit: plf
    range: 10 plf to 5000 plf
    table:
      rows: weakest_wall_sheathing
      order: {down: falling}
      grid: |
        sheathing | limit
        panel     | 1000
        diagonal  | 700
        straight  | straight_sheathing_limit
        finish    | 100

  wood_shear:
    title: Shear in wood shear walls
    clause: §3.7.1
    follow_up: Tier 2 §4.4.2.7.1
    answers: [C, NC]
    judgement: By the quick check of §3.5.3.3, the walls' average shear is under the limit for their sheathing.
    interpretation: A story with no wall in the direction of loading fails.
    check: wood_unit_shear < wood_shear_limit and sheathed_wall_length > 0

  stucco_walls:
    title: Stucco shear walls
    clause: §3.7.1
    follow_up: Tier 2 §4.4.2.7.2
    judgement: A building of several stories has a main lateral system other than its exterior stucco.

  gypsum_walls:
    title: Gypsum board or plaster shear walls
    clause: §3.7.1
    follow_up: Tier 2 §4.4.2.7.3
    judgement: A building of several stories does not count interior plaster or gypsum board as shear wall.

  narrow_wood_walls:
    title: Narrow wood shear walls
    clause: §3.7.1
    follow_up: Tier 2 §4.4.2.7.4
    answers: [C, NC]
    judgement: No wall that takes lateral load is over twice as tall as it is long (1.5 times for Immediate Occupancy).
    interpretation: The stricter limit is also kept for Immediate Occupancy in low seismicity.
    check: wood_wall_aspect_ratio <= (if level = IO then 1.5 else 2)

  walls_through_floors:
    title: Walls connected through floors
    clause: §3.7.1
    follow_up: Tier 2 §4.4.2.7.5
    judgement: Ties through each floor pass shear and overturning from one story's walls to the next.

  hillside_walls:
    title: Hillside site
    clause: §3.7.1
    follow_up: Tier 2 §4.4.2.7.6
    judgement: >
      Where the slope makes one side over half a story taller, each shear wall on that side is less tall than
      it is long (half as tall, for Immediate Occupancy).
    check: >
      grade_difference <= first(height) / 2 or hillside_wall_aspect_ratio < (if level = IO then 0.5 else 1)

  cripple_walls:
    title: Cripple walls
    clause: §3.7.1
    follow_up: Tier 2 §4.4.2.7.7
    judgement: Structural panels brace any short stud wall between the foundation and the lowest shear walls.

  open_wood_walls:
    title: Large openings in wood walls
    clause: §3.7.1
    follow_up: Tier 2 §4.4.2.7.8
    judgement: >
      A wall that is over 80% open, as at a garage, has structural panels at most 1.5 times as tall as they are
      long, or is tied to construction that can brace it.
    check: wood_wall_opening_share <= 80% or open_walls_braced

  hold_downs:
    title: Hold-down anchors
    clause: §3.7.1
    follow_up: Tier 2 §4.4.2.7.9
    applies: level = IO
    judgement: Every shear wall has well-built hold-downs on both end studs.

  roof_chords:
    title: Roof chord continuity
    clause: §3.7.1
    follow_up: Tier 2 §4.5.1.3
    judgement: The roof's chords run unbroken, also where the roof changes level.

  wood_posts:
    title: Wood posts
    clause: §3.7.1
    follow_up: Tier 2 §4.6.3.3
    judgement: Hardware fastens each wood post to its foundation.

  wood_sills:
    title: Wood sills
    clause: §3.7.1
    follow_up: Tier 2 §4.6.3.4
    answers: [C, NC]
    judgement: Bolts hold every sill to the foundation.

  sill_bolts:
    title: Wood sill bolts
    clause: §3.7.1
    follow_up: Tier 2 §4.6.3.9
    judgement: Sill bolts are at most 6 ft apart (4 ft for Immediate Occupancy), and far enough from edges and ends.
    check: sill_bolt_spacing <= (if level = IO then 4 ft else 6 ft) and sill_bolt_edges_adequate
