# A pier spans the story's height. Strengthening in its plane is not counted on.
format: 1
evidence: recalled

provisions:
  wall_position:
    title: Place of the wall in the building
    clause: §7.4.3.3, Table 7-5
    choices: {only_story: One-story building, first_story: First story, top_story: Top story, between: Another story}
    interpretation: The story under a penthouse is still a top story.
    cases:
      - {when: roof_penthouse, then: top_story}
      - {when: stories_above_ground <= 1, then: only_story}
      - {when: position(story) = 1, then: first_story}
      - {when: "or_else(above(roof_penthouse), yes)", then: top_story}
      - otherwise: between

  slenderness_limit:
    title: Permitted height over thickness
    clause: §7.4.3.3, Table 7-5
    symbol: r_lim
    table:
      rows: wall_position
      columns: SX1
      order: {across: falling}
      grid: |
        wall        | at most 0.24 g | more than 0.24 g and at most 0.37 g | more than 0.37 g
        only_story  | 20             | 16                                  | 13
        first_story | 20             | 18                                  | 15
        top_story   | 14             | 14                                  | 9
        between     | 20             | 16                                  | 13

  out_of_plane_stability:
    title: Height over thickness of the piers
    clause: §7.4.3.3, Table 7-5
    follow_up: A time-history analysis of the cracked wall, or bracing
    check: height / pier.thickness <= slenderness_limit

  out_of_plane_tension:
    title: Net tension in the pier from bending out of its plane
    clause: §7.4.3.2
    symbol: f_b
    unit: psi
    interpretation: A simply supported strip, relieved by the least gravity stress.
    formula: >
      max(out_of_plane_acceleration * masonry_density * height ^ 2 / 8 * 6 / pier.thickness - pier_fa, 0 psi)

  out_of_plane_cracking:
    title: The piers do not crack out of their plane
    clause: §7.4.3.3
    applies: level = IO
    check: out_of_plane_tension <= kappa * masonry_fte
