# Every member, one by one. A layout or an imported model writes these rows.
format: 1

axes:
  station:
    title: Place along the member
    choices: {start: Start or bottom, middle: Middle, end: End or top}

  load_case:
    title: Load case
    choices:
      {dead: Dead load, live: Live load, snow: Snow, quake_x: Earthquake along x, quake_y: Earthquake along y}

lists:
  grid_line:
    title: Grid lines
    key: grid_lines

  member:
    title: Members
    description: Those that stand in the story, and those that lie in or stand on the floor at its top as a parapet does.
    key: members
    may_be_empty: yes
    within: story

inputs:
  grid_line.axis: {title: The coordinate that is fixed along it, choices: [x, y]}
  grid_line.coordinate: {title: Coordinate, unit: ft, range: &anywhere -30000 ft to 30000 ft}

  member.section: {title: Section, row_of: section}

  member.x1:
    title: x of its start
    description: Of a column, its center. Of a slab, one corner of the rectangle that bounds it.
    unit: ft
    range: *anywhere

  member.y1: {title: y of its start, unit: ft, range: *anywhere}
  member.x2: {title: x of its end, unit: ft, range: *anywhere, default: member.x1}
  member.y2: {title: y of its end, unit: ft, range: *anywhere, default: member.y1}

  member.angle:
    title: Turn of a column's depth from x towards y
    unit: deg
    range: -360 deg to 360 deg
    default: 0 deg

  member.area:
    title: Area of a slab, less its openings
    unit: ft^2
    range: 0 ft^2 to 1000000 ft^2
    default: abs((member.x2 - member.x1) * (member.y2 - member.y1))

  member.center_x: {title: x of its center, unit: ft, range: *anywhere, default: (member.x1 + member.x2) / 2}
  member.center_y: {title: y of its center, unit: ft, range: *anywhere, default: (member.y1 + member.y2) / 2}

  member.opening_width:
    title: Width of a wall's openings, added up
    worse: higher
    unit: ft
    range: 0 ft to 1000 ft
    default: 0 ft

  member.opening_height: {title: Height of its openings, unit: ft, range: 0 ft to 150 ft}
  member.sill: {title: Height of their sills, unit: ft, range: 0 ft to 150 ft}

  member.height:
    title: Height of a wall that does not fill its story, or depth of a coupling beam
    unit: ft
    range: 0.1 ft to 150 ft

  member.own_weight:
    title: Own weight, where a model states it
    worse: higher
    unit: kip
    range: 0 kip to 500000 kip

  member.added_dead:
    title: Further dead load on it, in all
    description: Beyond its own weight, and its section's finishes and partitions.
    worse: higher
    unit: kip
    range: 0 kip to 500000 kip
    default: 0 kip

  member.added_live:
    title: Further live load on it, in all
    worse: higher
    unit: kip
    range: 0 kip to 500000 kip
    default: 0 kip

  member.added_mass:
    title: Further weight that counts only in an earthquake, such as a share of the live load
    worse: higher
    unit: kip
    range: 0 kip to 500000 kip
    default: 0 kip

  member.length_with_forces:
    title: Distance from the first station of its forces to the last
    unit: ft
    range: 0 ft to 30000 ft

  # Forces of a linear analysis, unfactored, in the member's own axes as ETABS and SAP2000 set them. Axis 2 runs along
  # a column's depth, up a beam, and along a wall. Of an earthquake, the sign counts for nothing.

  member.P: {title: "Axial force, tension positive", per: &forces [station, load_case], unit: kip, range: &force -5e6 kip to 5e6 kip}
  member.V2: {title: Shear along axis 2, symbol: V_2, per: *forces, unit: kip, range: *force}
  member.V3: {title: Shear along axis 3, symbol: V_3, per: *forces, unit: kip, range: *force}
  member.M2: {title: Moment about axis 2, symbol: M_2, per: *forces, unit: kip-ft, range: &moment -5e8 kip-ft to 5e8 kip-ft}
  member.M3: {title: "Moment about axis 3, sagging positive in a beam", symbol: M_3, per: *forces, unit: kip-ft, range: *moment}
