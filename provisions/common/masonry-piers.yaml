format: 1

lists:
  pier:
    title: Masonry piers
    description: >
      Every pier of the story that resists load in its own plane. Those along one direction share that
      direction's whole story shear.
    key: piers
    within: story
    may_be_empty: yes

inputs:
  masonry_condition:
    title: Source of the masonry's properties
    description: Its condition, to use the default properties, or tested.
    choices: {good: Good condition, fair: Fair condition, poor: Poor condition, tested: Found by test}

  masonry_layup:
    title: Lay-up of the masonry
    choices:
      running_bond: Running bond
      grouted: Another bond, fully grouted
      ungrouted: Another bond, partly grouted or not at all

  tested_fm:
    title: Lower-bound compressive strength of the masonry, by test
    worse: lower
    unit: psi
    range: 50 psi to 8000 psi
    remedy: test

  tested_fme:
    title: Mean compressive strength of the masonry, by test
    worse: lower
    unit: psi
    range: 50 psi to 10000 psi
    remedy: test

  tested_vte:
    title: Mean bed-joint shear strength, by test
    worse: lower
    unit: psi
    range: 1 psi to 500 psi
    remedy: test

  tested_ft:
    title: Lower-bound flexural tensile strength of the masonry, by test
    worse: lower
    unit: psi
    range: 0 psi to 300 psi
    remedy: test

  masonry_density:
    title: Unit weight of the masonry
    symbol: gamma_m
    unit: pcf
    range: 30 pcf to 200 pcf

  masonry_thickness:
    title: Thickness of the masonry walls
    symbol: t_m
    per: story
    unit: in
    range: 3 in to 120 in

  masonry_above:
    title: Height of the masonry that the story's piers carry
    symbol: h_a
    per: story
    unit: ft
    range: 0 ft to 500 ft

  floor_dead_on_wall:
    title: Dead load on the wall from the level on top of the story
    symbol: q_D
    per: story
    unit: plf
    range: 0 plf to 50000 plf

  floor_live_on_wall:
    title: Effective live and snow load on the wall from the level on top of the story
    description: A quarter of the design live load, or the actual load if that is more.
    symbol: q_L
    per: story
    unit: plf
    range: 0 plf to 50000 plf

  pier.direction: {title: Direction of its length, like: direction}
  pier.length: {title: Length, symbol: L, unit: ft, range: 0.5 ft to 300 ft}
  pier.height: {title: Clear height beside its openings, symbol: h_o, unit: ft, range: 0.5 ft to 100 ft}

  pier.thickness:
    title: Thickness
    description: For hollow units, that of the solid wall with the same net mortared area.
    symbol: t
    unit: in
    range: 3 in to 120 in
    default: at(masonry_thickness, direction = pier.direction)
    remedy: increase

  pier.ends:
    title: Restraint of its ends
    choices: {fixed: Fixed at both ends by strong spandrels, cantilever: Free at its top}

  pier.tributary_length:
    title: Length of wall whose gravity load it carries
    symbol: L_t
    unit: ft
    range: 0.5 ft to 300 ft
    default: pier.length

  pier.role:
    title: Role
    description: A secondary pier is one that the building does not need in order to resist the earthquake.
    choices: [primary, secondary]
    default: primary

  pier.reinforcement:
    title: Reinforcement
    choices:
      none: Unreinforced
      bars: Steel bars, built in or added in grouted cores
      frp: Vertical strips of fibre-reinforced polymer
    default: none

  pier.edge_area:
    title: Area of the bars or strips at each edge
    description: They are anchored past both ends of the pier.
    symbol: A_s
    unit: in^2
    range: more than 0 in^2 and at most 50 in^2

  pier.edge_distance:
    title: Distance from the edge to the center of those bars or strips
    symbol: d_e
    unit: in
    range: 0.5 in to 120 in

  pier.shear_steel:
    title: Area of horizontal bars for each unit of height
    symbol: a_v
    unit: in^2/ft
    range: 0 in^2/ft to 5 in^2/ft
    default: 0
    remedy: increase

  pier.flexure_m:
    title: m-factor of a reinforced pier in flexure
    description: From FEMA 356 Table 7-6, for the performance level at each hazard. At 1, the pier must stay elastic.
    range: 1 to 10
    default: 1

  pier.flexure_drift:
    title: Drift limit of a reinforced pier in flexure
    description: From FEMA 356 Table 7-7, for the performance level at each hazard. At 0, the pier must stay elastic.
    unit: "%"
    range: 0% to 6%
    default: 0%

  frp_strength: {title: Tensile strength of the strips, symbol: f_fu, unit: ksi, range: 10 ksi to 800 ksi}
  frp_modulus: {title: Elastic modulus of the strips, symbol: E_f, unit: ksi, range: 500 ksi to 100000 ksi}

  frp_bond_factor:
    title: Share of the strips' strength that they reach before they debond
    symbol: k_m
    range: 0.1 to 1
    default: 0.45
