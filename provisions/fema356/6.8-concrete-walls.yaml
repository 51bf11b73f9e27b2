# LSs and CPs head the columns for secondary components.
format: 1
evidence: recalled

provisions:
  wall_flexure_m:
    title: m-factor of a concrete wall controlled by flexure
    clause: §6.8.2.4, Table 6-20
    arguments:
      column: {like: action_criterion}
    table:
      rows: [action_conforms, action_axial_ratio, action.shear_ratio]
      columns: column
      interpolate: [action_axial_ratio, action.shear_ratio]
      outside: nearest
      order: {across: rising}
      grid: |
        confined | axial | shear | IO   | LS  | CP   | LSs  | CPs
        yes      | 0.1   | 3     | 2    | 4   | 6    | 6    | 8
        yes      | 0.1   | 6     | 2    | 3   | 4    | 4    | 6
        yes      | 0.25  | 3     | 1.5  | 3   | 4    | 4    | 6
        yes      | 0.25  | 6     | 1.25 | 2   | 2.5  | 2.5  | 4
        no       | 0.1   | 3     | 2    | 2.5 | 4    | 4    | 6
        no       | 0.1   | 6     | 1.5  | 2   | 2.5  | 2.5  | 4
        no       | 0.25  | 3     | 1.25 | 1.5 | 2    | 2    | 3
        no       | 0.25  | 6     | 1.25 | 1.5 | 1.75 | 1.75 | 2

  wall_shear_m:
    title: m-factor of a concrete wall controlled by shear
    clause: §6.8.2.4, Table 6-21
    arguments:
      column: {like: action_criterion}
    table:
      columns: column
      grid: |
        IO | LS | CP | LSs | CPs
        2  | 2  | 3  | 2   | 3

  wall_flexure_rotation:
    title: Plastic rotation limit of a concrete wall controlled by flexure
    clause: §6.8.2.4, Table 6-18
    unit: rad
    arguments:
      column: {like: action_criterion}
    table:
      rows: [action_conforms, action.axial_ratio, action.shear_ratio]
      columns: column
      interpolate: [action.axial_ratio, action.shear_ratio]
      outside: nearest
      order: {across: rising}
      grid: |
        confined | axial | shear | IO     | LS    | CP    | LSs   | CPs
        yes      | 0.1   | 3     | 0.005  | 0.01  | 0.015 | 0.015 | 0.02
        yes      | 0.1   | 6     | 0.004  | 0.008 | 0.01  | 0.01  | 0.015
        yes      | 0.25  | 3     | 0.003  | 0.006 | 0.009 | 0.009 | 0.012
        yes      | 0.25  | 6     | 0.0015 | 0.003 | 0.005 | 0.005 | 0.01
        no       | 0.1   | 3     | 0.002  | 0.004 | 0.008 | 0.008 | 0.015
        no       | 0.1   | 6     | 0.002  | 0.004 | 0.006 | 0.006 | 0.01
        no       | 0.25  | 3     | 0.001  | 0.002 | 0.003 | 0.003 | 0.005
        no       | 0.25  | 6     | 0.001  | 0.001 | 0.002 | 0.002 | 0.004

  wall_shear_drift:
    title: Limit on the total drift ratio of a concrete wall controlled by shear
    clause: §6.8.2.4, Table 6-19
    unit: rad
    description: The last cell is unverified. ASCE 41-17 allows only 1.0% there, above an axial ratio of 0.05.
    arguments:
      column: {like: action_criterion}
    table:
      columns: column
      order: {across: rising}
      grid: |
        IO    | LS    | CP     | LSs    | CPs
        0.004 | 0.006 | 0.0075 | 0.0075 | 0.015
