format: 1
evidence: secondary
source: Virk (2010) Table 4.1

provisions:
  action_m:
    title: m-factor of the action
    clause: §4.2.4.5
    symbol: m
    range: 1 to 20
    applies: action.control = deformation
    formula: m_at(level)
    given_within: {at_most: m_cap(level)}

  m_at:
    title: m-factor of the action at a performance level
    clause: §4.2.4.5
    arguments:
      state: &state {title: Performance level, choices: [LS, IO]}
    requires:
      - that: action_may_yield
        because: this action must be checked as force-controlled
    interpretation: A stated factor can lower a tabulated one, and never raises it.
    cases:
      - {when: use_foundation_limit, then: 1}
      - when: m_tabulated(state)
        then: min(m_from_table(state), first_known(m_stated(state), m_from_table(state)))
      - when: m_stated(state) <= m_ceiling(m_column(state))
        then: m_stated(state)
      - otherwise: unknown("the stated m-factor is more than any table is known to give such a component")

  m_cap:
    title: Greatest m-factor that can be given for the action
    clause: §4.2.4.5
    evidence: device
    arguments: {state: *state}
    cases:
      - {when: use_foundation_limit or not action_may_yield, then: 1}
      - {when: m_tabulated(state), then: m_from_table(state)}
      - otherwise: not_applicable

  m_stated:
    title: m-factor stated by the engineer
    clause: §4.2.4.5
    evidence: device
    arguments: {state: *state}
    formula: if state = IO then action.m_IO else action.m_LS

  action_may_yield:
    title: The action may be taken as deformation-controlled
    clause: §4.2.4.3
    source: UFC 3-330-03A, examples D1 and D2; Virk (2010) Table 4.1
    interpretation: >
      The shear of a concrete beam or wall may yield only where shear is what limits the member. The tables are not
      carried to an axial load that alone would crush the concrete, which is taken as 0.85 of Ag f'c. What example D2
      lists as force-controlled in its steel frame is taken to be so in any building.
    cases:
      - when: action.component in [concrete_column, concrete_wall] and shown(action.axial_ratio >= 0.85)
        then: no
      - {when: "action.component in [concrete_joint, connection, foundation]", then: no}
      - {when: "action.component in [steel_beam, steel_column, slab_column]", then: action.kind = flexure}
      - {when: action.component = infill_chord, then: "action.kind in [axial, flexure]"}
      - {when: action.component = coupling_beam, then: "action.kind in [flexure, shear]"}
      - {when: action.component = concrete_column, then: action.kind = flexure and action.behavior != shear}
      - when: action.component in [concrete_beam, concrete_wall]
        then: action.kind = flexure or action.kind = shear and action.behavior = shear
      - otherwise: yes

  m_tabulated:
    title: An encoded table covers the action
    clause: §4.2.4.5
    evidence: device
    arguments: {state: *state}
    formula: >
      action.component in [concrete_beam, concrete_column, coupling_beam, infill_chord]
      or action.component = concrete_wall and action.behavior in [flexure, shear]
      or action.component = slab_column and action.kind = flexure
      or state = IO and (action.component = infill_panel or action.component = steel_beam and action.kind = flexure)
      or state = IO and action.component = steel_column and action.kind = flexure
      and (if stated(action.m_IO) then abs(action.axial_ratio) >= 0.2 else abs(action.axial_ratio) <= 0.5)

  m_column:
    title: Column of the table of m-factors
    clause: §4.2.4.5, Table 4-4
    choices:
      {LS: "Life Safety, primary", IO: "Immediate Occupancy, primary",
       LSs: "Life Safety, secondary", IOs: "Immediate Occupancy, secondary"}
    arguments: {state: *state}
    table:
      rows: state
      columns: action.role
      grid: |
        level | primary | secondary
        LS    | LS      | LSs
        IO    | IO      | IOs

  m_from_table:
    title: m-factor from the tables
    clause: §4.2.4.5
    arguments: {state: *state}
    cases:
      - when: action.component = steel_beam
        then: m_steel_beam
      - when: action.component = steel_column
        then: m_steel_column
      - when: action.component = infill_panel
        then: m_infill_panel
      - when: action.component = concrete_beam and action.behavior = flexure and action_ductile
        then: m_ductile_beam(m_column(state))
      - when: action.component = concrete_column
        then: m_concrete_column(m_column(state))
      - when: action.component = concrete_wall and action.behavior = flexure
        then: m_wall_flexure(m_column(state))
      - when: action.component = slab_column
        then: m_slab_column
      - when: action.component = infill_chord
        then: m_infill_chord(m_column(state))
      - otherwise: m_other_concrete(m_column(state))

  m_ductile_beam:
    title: m-factor of a ductile concrete beam in flexure
    clause: §4.2.4.5, Table 4-4
    arguments: &column
      column: {like: m_column}
    interpretation: Here and in the other rows of this table, values between two limits are interpolated.
    table:
      rows: action.shear_ratio
      columns: column
      interpolate: action.shear_ratio
      outside: nearest
      order: {down: falling}
      grid: |
        shear | LS | IO  | LSs | IOs
        3     | 8  | 3   | 8   | 3
        6     | 4  | 2.5 | 4   | 2.5

  m_concrete_column:
    title: m-factor of a concrete column in flexure
    symbol: m
    clause: §4.2.4.5, Table 4-4
    arguments: *column
    interpretation: >
      The source prints the two non-ductile rows one line above their axial ratios. A column that is limited by
      its splices or anchorage is not ductile.
    table:
      rows: [action.behavior = flexure and action_ductile, column_axial_ratio]
      columns: column
      interpolate: column_axial_ratio
      outside: nearest
      grid: |
        ductile | axial | LS  | IO  | LSs | IOs
        yes     | 0.1   | 5   | 3   | 5   | 3
        yes     | 0.4   | 2   | 1.5 | 2   | 1.5
        no      | 0.1   | 2.5 | 1.5 | 3   | 2
        no      | 0.4   | 1.5 | 1.5 | 1.5 | 1.5

  m_wall_flexure:
    title: m-factor of a concrete wall controlled by flexure
    clause: §4.2.4.5, Table 4-4
    arguments: *column
    table:
      rows: [action_confined, action_axial_ratio]
      columns: column
      interpolate: action_axial_ratio
      outside: nearest
      grid: |
        confined | axial | LS | IO  | LSs | IOs
        yes      | 0.1   | 5  | 3   | 6   | 3
        yes      | 0.25  | 3  | 1.5 | 4   | 1.5
        no       | 0.1   | 3  | 2   | 4   | 2
        no       | 0.25  | 2  | 1.5 | 2.5 | 1.5

  m_slab_column:
    title: m-factor of a slab-column system
    clause: §4.2.4.5, Table 4-4
    table:
      columns: action.gravity_shear_ratio
      interpolate: action.gravity_shear_ratio
      outside: nearest
      grid: |
        0.1 | 0.4
        3   | 1.5

  m_infill_chord:
    title: m-factor of a concrete column that acts as the chord of an infilled frame
    clause: §4.2.4.5, Table 4-4
    arguments: *column
    table:
      rows: action_confined
      columns: column
      order: {down: falling}
      grid: |
        confined | LS  | IO  | LSs | IOs
        yes      | 4   | 1.5 | 5   | 1.5
        no       | 1.5 | 1.5 | 1.5 | 1.5

  m_other_concrete:
    title: m-factor of a non-ductile beam, a coupling beam, or a beam or wall controlled by shear
    clause: §4.2.4.5, Table 4-4
    arguments: *column
    table:
      rows: [action.component, action.component != coupling_beam and action.behavior = shear]
      columns: column
      grid: |
        component     | shear | LS  | IO  | LSs | IOs
        concrete_beam | no    | 2.5 | 1.5 | 3   | 1.5
        concrete_beam | yes   | 2   | 1.5 | 3.5 | 2.5
        coupling_beam | no    | 2.5 | 1.5 | 4   | 2
        concrete_wall | yes   | 2.5 | 1.5 | 3   | 2
        other         | any   | *   | *   | *   | *
      notes:
        "*": this table has no row for the component, so state its m-factor

  m_steel_beam:
    title: m-factor of a steel beam in flexure, for Immediate Occupancy
    clause: §4.2.4.5, Table 4-3
    source: UFC 3-330-03A, example D2
    table:
      columns: action.flange_slenderness * sqrt(action.expected_yield / 1 ksi)
      interpolate: action.flange_slenderness * sqrt(action.expected_yield / 1 ksi)
      outside: nearest
      grid: |
        52 | 95
        3  | 2

  m_steel_column:
    title: m-factor of a steel column in flexure, for Immediate Occupancy
    clause: §4.2.4.5, Table 4-3
    source: UFC 3-330-03A, example D2
    interpretation: >
      The example prints 2 for an axial load of 0.2 to 0.5 of yield, and 3 as the other value. So under an axial ratio
      of 0.2 a greater factor may be stated. Over 0.5 the column may be force-controlled, so it must be stated.
    formula: 2

  m_infill_panel:
    title: m-factor of an unreinforced masonry infill panel, for Immediate Occupancy
    clause: §4.2.4.5, Table 4-5
    source: UFC 3-330-03A, example D4
    formula: 1
