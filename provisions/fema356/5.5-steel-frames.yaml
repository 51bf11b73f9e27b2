# LSs and CPs head the columns for secondary components.
format: 1
evidence: recalled

provisions:
  steel_root_yield:
    title: Root of the expected yield strength in ksi
    clause: §5.5.2.4, Table 5-5
    symbol: s_y
    formula: sqrt(action.expected_yield / 1 ksi)

  flange_slenderness_share:
    title: Where the flange lies from compact (0) to slender (1)
    clause: §5.5.2.4, Table 5-5
    symbol: s_f
    formula: clamp((action.flange_slenderness * steel_root_yield - 52) / (65 - 52), 0, 1)

  web_slenderness_share:
    title: Where the web lies from compact (0) to slender (1)
    clause: §5.5.2.4, Table 5-5
    symbol: s_w
    cases:
      - when: action.component = steel_beam
        then: clamp((action.web_slenderness * steel_root_yield - 418) / (640 - 418), 0, 1)
      - when: action.axial_ratio < 0.2
        then: clamp((action.web_slenderness * steel_root_yield - 300) / (460 - 300), 0, 1)
      - otherwise: clamp((action.web_slenderness * steel_root_yield - 260) / (400 - 260), 0, 1)

  steel_slenderness:
    title: Where the section lies from compact (0) to slender (1)
    clause: §5.5.2.4, Table 5-5
    symbol: s
    range: 0 to 1
    description: The tables are interpolated for the flange and for the web, and the lower result holds.
    formula: max(flange_slenderness_share, web_slenderness_share)

  f_axial:
    title: Reduction of a steel column's ductility for axial load
    clause: §5.5.2.4, Table 5-5
    symbol: f
    formula: 1 - 1.7 * action.axial_ratio

  steel_beam_m:
    title: m-factor of a steel beam in flexure
    clause: §5.5.2.4, Table 5-5
    arguments:
      column: {like: action_criterion}
    table:
      rows: [steel_slenderness]
      columns: column
      interpolate: [steel_slenderness]
      outside: nearest
      order: {across: rising, down: falling}
      grid: |
        slenderness | IO   | LS | CP | LSs | CPs
        0           | 2    | 6  | 8  | 10  | 12
        1           | 1.25 | 2  | 3  | 3   | 4

  steel_column_m:
    title: m-factor of a steel column in flexure
    clause: §5.5.2.4, Table 5-5
    arguments:
      column: {like: action_criterion}
    table:
      rows: [action.axial_ratio, steel_slenderness]
      columns: column
      interpolate: [steel_slenderness]
      outside: nearest
      order: {across: rising, down: falling}
      grid: |
        P / PCL       | slenderness | IO   | LS          | CP           | LSs          | CPs
        less than 0.2 | 0           | 2    | 6           | 8            | 10           | 12
        less than 0.2 | 1           | 1.25 | 1.25        | 2            | 2            | 3
        0.2 to 0.5    | 0           | 1.25 | 9 * f_axial | 12 * f_axial | 15 * f_axial | 18 * f_axial
        0.2 to 0.5    | 1           | 1.25 | 1.25        | 1.5          | 2            | 2

  steel_beam_ductility:
    title: Plastic rotation limit of a steel beam, in yield rotations
    clause: §5.5.2.4, Table 5-6
    arguments:
      column: {like: action_criterion}
    table:
      rows: [steel_slenderness]
      columns: column
      interpolate: [steel_slenderness]
      outside: nearest
      order: {across: rising, down: falling}
      grid: |
        slenderness | IO   | LS | CP | LSs | CPs
        0           | 1    | 6  | 8  | 9   | 11
        1           | 0.25 | 2  | 3  | 3   | 4

  steel_column_ductility:
    title: Plastic rotation limit of a steel column, in yield rotations
    clause: §5.5.2.4, Table 5-6
    arguments:
      column: {like: action_criterion}
    table:
      rows: [action.axial_ratio, steel_slenderness]
      columns: column
      interpolate: [steel_slenderness]
      outside: nearest
      order: {across: rising, down: falling}
      grid: |
        P / PCL       | slenderness | IO   | LS          | CP           | LSs          | CPs
        less than 0.2 | 0           | 1    | 6           | 8            | 9            | 11
        less than 0.2 | 1           | 0.25 | 2           | 3            | 3            | 4
        0.2 to 0.5    | 0           | 0.25 | 8 * f_axial | 11 * f_axial | 14 * f_axial | 17 * f_axial
        0.2 to 0.5    | 1           | 0.25 | 0.5         | 0.8          | 1.2          | 1.2
