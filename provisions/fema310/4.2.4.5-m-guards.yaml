# What a row of actions claims about its ductility, held against the rest of the file.
format: 1
evidence: device

provisions:
  columns_detailed:
    title: The frame columns meet the Tier 1 statements on ductile detailing
    clause: §4.2.4.5
    formula: >
      or_else(all(column_ties), yes) and or_else(all(column_splices), yes) and or_else(all(no_shear_failures), yes)
      and or_else(all(strong_column), yes) and or_else(hooks, yes)

  beams_detailed:
    title: The frame beams meet the Tier 1 statements on ductile detailing
    clause: §4.2.4.5
    formula: >
      or_else(all(stirrups), yes) and or_else(all(beam_bars), yes) and or_else(all(beam_splices), yes)
      and or_else(hooks, yes)

  action_ductile:
    title: The beam or column is ductile
    clause: §4.2.4.5
    type: yes-no
    description: >
      A row does not say which kind of frame column or beam it belongs to, so one kind that fails questions every row.
      Give this value for the rows of the other kinds. A drawn member is then taken as not ductile, as it is in a
      building with no moment frames.
    cases:
      - when: coverage.from_member
        then: >
          action.ductile
          and (if action.component = concrete_beam then stated(frame_beam) and beams_detailed
               else stated(frame_column) and columns_detailed)
      - otherwise: action.ductile
    agrees:
      - with: >
          if action.component = concrete_beam then beams_detailed
          else if action.role = primary then columns_detailed
          else or_else(all(secondary_column.ductile), yes) and or_else(all(deflection_compatibility), yes)
        lenient: yes
        from: the Tier 1 statements on detailing
      - {with: action.conforming and action.close_stirrups, lenient: yes, from: the row's transverse reinforcement}

  action_confined:
    title: The wall's boundaries, or the chord, are confined
    clause: §4.2.4.5
    type: yes-no
    formula: action.conforming
    agrees:
      - with: >
          if coverage.from_member then not_applicable
          else if action.component = concrete_wall
          then or_else(all(wall_confinement), yes)
               and all(concrete_wall.boundary_tie_spacing < 8 * concrete_wall.boundary_bar_diameter)
          else or_else(all(column_ties), yes)
        lenient: yes
        from: the spacing of the ties

  sections_axial_ratio:
    title: Greatest axial load ratio of the listed frame columns under gravity
    clause: §4.2.4.5
    formula: max(frame_column.axial_load / (frame_column.width * frame_column.depth * fc))

  column_axial_ratio:
    title: Axial load ratio of the concrete column
    clause: §4.2.4.5
    description: >
      A row's own ratio may be under that of every listed section, high in the building or under uplift. But the table
      must hold the most loaded column, so its greatest ratio is at least three quarters of the sections' greatest.
    formula: action_axial_ratio
    agrees:
      - with: >
          if evaluation_scope = whole_building and not coverage.from_member
             and or_else(max(action.axial_ratio where coverage.member_group = column_bending)
                         < 75% * sections_axial_ratio, no)
          then sections_axial_ratio
          else not_applicable
        lenient: lower
        from: the frame columns' gravity loads

  m_ceiling:
    title: Greatest m-factor that is believed of a component with no encoded table
    clause: §4.2.4.5
    description: >
      These bounds are rounded up from Tables 4-3 to 4-6 as recalled. They question a stated factor, and never
      supply one. Masonry is unreinforced in a building that has such bearing walls and no reinforced ones.
    arguments:
      column: {like: m_column}
    table:
      rows:
        - action.component
        - shown(any(overlap(systems, [URM, URMA]) over direction)
          and not any(overlap(systems, [RM1, RM2]) over direction))
      columns: column
      grid: |
        component                | unreinforced | LS  | IO  | LSs | IOs
        steel_beam, steel_column | any          | 8   | 3   | 13  | 3
        steel_brace              | any          | 6   | 2.5 | 9   | 2.5
        concrete_wall            | any          | 3   | 2   | 4   | 2
        infill_panel             | any          | 3   | 1   | 3   | 1
        masonry_wall             | yes          | 1.5 | 1   | 3   | 1
        masonry_wall             | no           | 6   | 3   | 8   | 3
        wood_wall, diaphragm     | any          | 5   | 2.5 | 6   | 2.5
        other                    | any          | 10  | 3   | 14  | 3
