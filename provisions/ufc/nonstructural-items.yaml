# The inventory of nonstructural components, which the document calls items.
format: 1

lists:
  item:
    title: Nonstructural items
    description: Each item that fails a Tier 1 statement, and each that has an importance factor of 1.5.
    key: nonstructural_items
    may_be_empty: yes

inputs:
  item.kind:
    title: Kind of item
    choices:
      parapet: Parapet
      panel: Rigid cladding panel or veneer
      partition: Partition
      ceiling: Suspended ceiling
      architectural: Other architectural item, such as a canopy or shelving
      equipment: Mechanical or electrical equipment
      duct: Duct
      pipe: Pipe
      sprinkler: Fire sprinkler piping
      conduit: Conduit, tray or another distribution system

  item.roles:
    title: What makes the item important
    description: Write [] if nothing does.
    type: list
    choices:
      egress: It is needed for a safe exit
      hazardous: Its contents are hazardous
      public_rack: It is a storage rack in a space open to the public
      operation: The facility cannot go on working if it fails

  item.passes_checklist:
    title: As found, it meets every Tier 1 statement that concerns it
    type: yes-no

  item.support:
    title: How it is held
    choices:
      free_standing: It stands loose
      anchored: It is fixed directly to the structure
      isolated: It rests on vibration isolators
      braced: Braces take its horizontal force
      tied: It projects from a wall, and sloping ties or struts take its vertical load
      hung: It hangs, with no braces

  item.ap: {title: Amplification factor, symbol: a_p, range: 1 to 2.5, worse: higher}
  item.Rp: {title: Response modification factor, symbol: R_p, range: 1 to 5, worse: lower}
  item.weight: {title: Operating weight, symbol: W_p, unit: lb, range: more than 0 lb and at most 2000 kip,
     worse: higher}
  item.live_load: {title: Live load that its ties carry, symbol: L_p, unit: lb, range: 0 lb to 2000 kip}
  item.length: {title: Length of the run that has this weight, unit: ft, range: 0.1 ft to 3000 ft}
  item.attachment_height: {title: Height of its attachment above the base, symbol: x, unit: ft,
     range: 0 ft to 3000 ft, worse: higher}
  item.mounting_height: {title: Height at which it is mounted above its floor, unit: ft, range: 0 ft to 200 ft}
  item.on_structural_wall: {title: The parapet stands on a bearing wall or shear wall, type: yes-no}

  item.demand_reduction:
    title: Reduction of the seismic force, allowed for a marginal deficiency
    unit: "%"
    range: 0% to 15%
    default: 0%

  # An item that stands on a floor

  item.center_height: {title: Height of its center of mass over its base, symbol: h_cg, unit: in,
     range: 0 in to 100 ft, worse: higher}
  item.base_width: {title: Least width between its supports, symbol: L, unit: in, range: 1 in to 100 ft, worse: lower,
    remedy: increase}

  item.center_offset:
    title: Distance in plan from its center of mass to the nearer line of supports
    symbol: e
    unit: in
    range: 0 in to 50 ft
    default: item.base_width / 2

  # Braces and ties

  item.braces: {title: Number of braces or ties that share one force, symbol: n_b, type: count, range: 1 to 200,
    remedy: increase}
  item.brace_angle: {title: Angle between a brace and that force, symbol: theta, unit: deg, range: 0 deg to 85 deg}
  item.brace_tension_only: {title: The braces are rods or wires that cannot take compression, type: yes-no}
  item.brace_area: {title: Area of a brace, symbol: A_g, unit: in^2, range: 0.001 in^2 to 100 in^2, worse: lower,
    remedy: increase}
  item.brace_length: {title: Effective length of a brace, symbol: KL, unit: in, range: 1 in to 60 ft}
  item.brace_radius: {title: Least radius of gyration of a brace, symbol: r, unit: in, range: 0.01 in to 10 in}
  item.brace_yield: {title: Yield stress of a brace, symbol: F_y, unit: ksi, range: 20 ksi to 130 ksi}
  item.hanger_length: {title: Length of its hangers from the structure, unit: in, range: 0 in to 60 ft}
  item.brace_spacing: {title: Greatest spacing of the braces across it, unit: ft, range: 0.5 ft to 1000 ft,
    remedy: decrease}
  item.longitudinal_spacing: {title: Greatest spacing of the braces along the run, unit: ft, range: 0.5 ft to 1000 ft,
    remedy: decrease}

  # Vibration isolators

  item.snubbers: {title: Snubbers or stops hold it vertically and in both horizontal directions, type: yes-no}
  item.springs: {title: Number of springs, symbol: n_s, type: count, range: 1 to 200}
  item.spring_stiffness: {title: Vertical stiffness of a spring, symbol: k, unit: lb/in, range: 1 lb/in to 1000 kip/in}
  item.stop_gap: {title: Vertical gap to the stops, unit: in, range: 0 in to 12 in, remedy: decrease}

  item.vertical_Sa:
    title: Vertical spectral acceleration at the period of its springs
    symbol: S_av
    unit: g
    range: more than 0 g and at most 6 g

  # What the details of Chapter 9 ask

  item.friction_clips: {title: Friction clips anchor it, type: yes-no}
  item.expansion_anchors: {title: It has expansion anchors that are not undercut, type: yes-no}
  item.power: {title: Rated power of the machine, unit: hp, range: 0 hp to 100000 hp}
  item.bearing_levels: {title: Number of floors that carry its weight, type: count, range: 1 to 100}
  item.fixed_edges: {title: Number of its edges that are rigidly fixed to the structure, type: count, range: 0 to 4}
  item.top_supported: {title: The framing above or a braced ceiling holds the partition's top, type: yes-no}
  item.wall_distance: {title: Greatest distance from a wall to the first ceiling brace, unit: ft, range: 0 ft to 300 ft}
  item.wire_gauge: {title: Gauge of the ceiling's diagonal wires, type: count, range: 0 to 30}
  item.four_way: {title: Each ceiling brace has four diagonal wires and a strut, type: yes-no}
  item.round: {title: The duct is round, type: yes-no}
  item.diameter: {title: Diameter of the pipe or round duct, unit: in, range: 0.1 in to 240 in}
  item.duct_area: {title: Cross-section of the rectangular duct, unit: ft^2, range: 0.01 ft^2 to 400 ft^2}
  item.hung_by_top: {title: The straps are fixed to the top of the duct, type: yes-no}
  item.turns_braced: {title: The duct is braced at every turn and at both ends of each run, type: yes-no}

  item.special_service:
    title: The pipe carries fuel, medical gas or compressed air, or is in a boiler or machinery room
    type: yes-no
