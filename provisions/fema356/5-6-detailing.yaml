# Holds what a row of actions claims against the members that the file describes. A row does not name its member, so
# a claim stands if some listed kind bears it out and each poorer kind could be another row.
format: 1
evidence: device

provisions:
  column_hoops_conform:
    title: The column's hoops are at a third of its depth or closer
    clause: §6.5.2.4, Table 6-8
    formula: >
      presumed(first_known(frame_column.hinge_tie_spacing, frame_column.tie_spacing)
      <= first_known(frame_column.effective_depth, frame_column.depth) / 3)

  secondary_hoops_conform:
    title: The secondary column's hoops could conform
    clause: §6.5.2.4, Table 6-8
    formula: >
      presumed(shown(secondary_column.ductile) or secondary_column.tie_spacing
      <= first_known(secondary_column.effective_depth, secondary_column.depth) / 3)

  beam_hoops_conform:
    title: The beam's hoops are at a third of its depth or closer
    clause: §6.5.2.4, Table 6-7
    formula: >
      presumed(first_known(frame_beam.hinge_stirrup_spacing, frame_beam.stirrup_spacing)
      <= frame_beam.effective_depth / 3)

  boundary_confined:
    title: The wall's boundary ties are at eight bar diameters or closer
    clause: §6.8.2.4, Table 6-18
    formula: presumed(concrete_wall.boundary_tie_spacing <= 8 * concrete_wall.boundary_bar_diameter)

  column_can_hinge:
    title: The column can reach its strength in flexure
    clause: §6.5.2.4, Table 6-8
    description: >
      It fails in shear first if its hinges, at their nominal strength, need more shear than it has. No lap under
      24 bar diameters develops a bar.
    formula: >
      presumed(fema310.column_hinge_shear / 1.25 <= fema310.column_shear_strength
      and frame_column.splice_length >= 24 * frame_column.bar_diameter)

  nonconforming_row:
    title: Some bending row of this component claims no conforming hoops
    clause: Chapter 6
    arguments:
      member: {like: action.component}
    formula: >
      any(action.component = member and action.kind = flexure and not shown(action.conforming))

  listed_hoops_conform:
    title: The members that the file describes bear out conforming hoops
    clause: Chapter 6
    cases:
      - when: coverage.from_member
        then: yes
      - when: action.component = concrete_column and action.role = secondary and stated(secondary_column)
        then: >
          or_else(any(secondary_hoops_conform), yes)
          and (or_else(all(secondary_hoops_conform), no) or nonconforming_row(concrete_column))
      - when: action.component = concrete_column and stated(frame_column)
        then: any(column_hoops_conform) and (all(column_hoops_conform) or nonconforming_row(concrete_column))
      - when: action.component = concrete_beam and stated(frame_beam)
        then: any(beam_hoops_conform) and (all(beam_hoops_conform) or nonconforming_row(concrete_beam))
      - when: action.component = concrete_wall and stated(concrete_wall)
        then: any(boundary_confined) and (all(boundary_confined) or nonconforming_row(concrete_wall))
      - otherwise: yes

  action_conforms:
    title: The transverse reinforcement is conforming
    clause: Chapter 6
    agrees:
      - {with: listed_hoops_conform, lenient: yes, from: the ties of the listed members}
      - {with: action.close_stirrups, lenient: yes, from: the row's own stirrups}
    formula: action.conforming

  stirrups_close:
    title: Stirrups are at half the depth or closer
    clause: §6.5.2.4, Table 6-7
    agrees:
      - with: coverage.from_member or any(frame_beam.stirrup_spacing <= frame_beam.effective_depth / 2)
        lenient: yes
        from: the stirrups of the listed beams
    formula: action.close_stirrups

  listed_columns_hinge:
    title: The columns that the file describes bear out yielding in flexure
    clause: §6.5.2.4, Table 6-8
    applies: action.component = concrete_column and action.role = primary and stated(frame_column) and not coverage.from_member
    formula: >
      any(column_can_hinge) and (all(column_can_hinge) or any(action.component = concrete_column
      and action.kind = flexure and (action.control = force or action.behavior != flexure)))

  yields_in_flexure:
    title: Flexure limits the member
    clause: Chapter 6
    description: >
      ACI 318 credits a beam or wall with a shear stress of 10 times the root of f'c at most. Axial load may raise
      that to 12 in a column.
    agrees:
      - {with: listed_columns_hinge, lenient: yes, from: the shear strengths and laps of the listed columns}
      - with: action.shear_ratio <= (if action.component = concrete_column then 12 else 10)
        lenient: yes
        from: the row's shear stress
    formula: action.behavior = flexure

  steel_yield_rotation:
    title: Yield rotation of the steel member
    clause: §5.5.2.2, Eq. 5-1
    symbol: theta_y
    unit: rad
    description: A wide-flange member 30 times as long as it is deep yields at about 12 times its yield strain.
    agrees:
      - {with: 12 * action.expected_yield / 29000 ksi * 1 rad, lenient: higher, from: the most slender likely member}
    formula: action.yield_rotation

  most_ductile_m:
    title: Greatest m-factor that the tables could give a component of this kind
    clause: Chapters 5 to 8
    description: A column or wall that the encoded tables leave out is more brittle than those in them.
    table:
      rows: action.component
      columns: action_criterion
      grid: |
        component                                  | IO   | LS | CP | LSs | CPs
        concrete_column, concrete_joint            | 2    | 2  | 3  | 3   | 4
        concrete_wall                              | 2.25 | 3  | 4  | 4   | 6
        coupling_beam, slab_column, infill_chord   | 4    | 6  | 7  | 9   | 12
        other                                      | 5    | 9  | 13 | 13  | 15

  most_ductile_rotation:
    title: Greatest rotation limit that the tables could give a component of this kind
    clause: Chapters 5 to 8
    unit: rad
    table:
      rows: action.component
      columns: action_criterion
      grid: |
        component                                  | IO    | LS    | CP    | LSs   | CPs
        concrete_column, concrete_joint            | 0.005 | 0.012 | 0.015 | 0.02  | 0.03
        concrete_wall                              | 0.004 | 0.006 | 0.009 | 0.009 | 0.015
        coupling_beam, slab_column, infill_chord   | 0.01  | 0.02  | 0.03  | 0.03  | 0.05
        infill_panel, masonry_wall                 | 0.01  | 0.02  | 0.03  | 0.04  | 0.06
        other                                      | 0.03  | 0.11  | 0.14  | 0.14  | 0.16
