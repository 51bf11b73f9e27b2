# LSs and CPs head the columns for secondary components.
format: 1
evidence: recalled

provisions:
  beam_flexure_m:
    title: m-factor of a concrete beam controlled by flexure
    clause: §6.5.2.4, Table 6-11
    arguments:
      column: {like: action_criterion}
    table:
      rows: [action_conforms, action.steel_ratio, action.shear_ratio]
      columns: column
      interpolate: [action.steel_ratio, action.shear_ratio]
      outside: nearest
      grid: |
        conforming | steel | shear | IO   | LS | CP | LSs | CPs
        yes        | 0     | 3     | 3    | 6  | 7  | 6   | 10
        yes        | 0     | 6     | 2    | 3  | 4  | 3   | 5
        yes        | 0.5   | 3     | 2    | 3  | 4  | 3   | 5
        yes        | 0.5   | 6     | 2    | 2  | 3  | 2   | 4
        no         | 0     | 3     | 2    | 3  | 4  | 3   | 5
        no         | 0     | 6     | 1.25 | 2  | 3  | 2   | 4
        no         | 0.5   | 3     | 2    | 3  | 3  | 3   | 4
        no         | 0.5   | 6     | 1.25 | 2  | 2  | 2   | 3

  beam_other_m:
    title: m-factor of a concrete beam controlled by shear or by its bars' anchorage
    clause: §6.5.2.4, Table 6-11
    arguments:
      column: {like: action_criterion}
    requires:
      - that: action.behavior != flexure
        because: a beam controlled by flexure has rows of its own in the table
    table:
      rows: [action.behavior, stirrups_close]
      columns: column
      order: {across: rising}
      grid: |
        behavior      | close stirrups | IO   | LS  | CP   | LSs | CPs
        shear, splice | yes            | 1.25 | 1.5 | 1.75 | 3   | 4
        shear, splice | no             | 1.25 | 1.5 | 1.75 | 2   | 3
        embedment     | any            | 2    | 2   | 3    | 3   | 4

  column_flexure_m:
    title: m-factor of a concrete column controlled by flexure
    clause: §6.5.2.4, Table 6-12
    arguments:
      column: {like: action_criterion}
    table:
      rows: [action_conforms, action_axial_ratio, action.shear_ratio]
      columns: column
      interpolate: [action_axial_ratio, action.shear_ratio]
      outside: nearest
      grid: |
        conforming | axial | shear | IO   | LS  | CP   | LSs | CPs
        yes        | 0.1   | 3     | 2    | 3   | 4    | 4   | 5
        yes        | 0.1   | 6     | 2    | 2.4 | 3.2  | 3.2 | 4
        yes        | 0.4   | 3     | 1.25 | 2   | 3    | 3   | 4
        yes        | 0.4   | 6     | 1.25 | 1.6 | 2.4  | 2.4 | 3.2
        no         | 0.1   | 3     | 2    | 2   | 3    | 2   | 3
        no         | 0.1   | 6     | 2    | 1.6 | 2.4  | 1.6 | 2.4
        no         | 0.4   | 3     | 1.25 | 1.5 | 2    | 1.5 | 2
        no         | 0.4   | 6     | 1.25 | 1.5 | 1.75 | 1   | 1.6

  beam_flexure_rotation:
    title: Plastic rotation limit of a concrete beam controlled by flexure
    clause: §6.5.2.4, Table 6-7
    unit: rad
    arguments:
      column: {like: action_criterion}
    table:
      rows: [action_conforms, action.steel_ratio, action.shear_ratio]
      columns: column
      interpolate: [action.steel_ratio, action.shear_ratio]
      outside: nearest
      grid: |
        conforming | steel | shear | IO     | LS    | CP    | LSs   | CPs
        yes        | 0     | 3     | 0.01   | 0.02  | 0.025 | 0.02  | 0.05
        yes        | 0     | 6     | 0.005  | 0.01  | 0.02  | 0.02  | 0.04
        yes        | 0.5   | 3     | 0.005  | 0.01  | 0.02  | 0.02  | 0.03
        yes        | 0.5   | 6     | 0.005  | 0.005 | 0.015 | 0.015 | 0.02
        no         | 0     | 3     | 0.005  | 0.01  | 0.02  | 0.02  | 0.03
        no         | 0     | 6     | 0.0015 | 0.005 | 0.01  | 0.01  | 0.015
        no         | 0.5   | 3     | 0.005  | 0.01  | 0.01  | 0.01  | 0.015
        no         | 0.5   | 6     | 0.0015 | 0.005 | 0.005 | 0.005 | 0.01

  beam_other_rotation:
    title: Plastic rotation limit of a concrete beam controlled by shear or by its bars' anchorage
    clause: §6.5.2.4, Table 6-7
    unit: rad
    arguments:
      column: {like: action_criterion}
    requires:
      - that: action.behavior != flexure
        because: a beam controlled by flexure has rows of its own in the table
    table:
      rows: [action.behavior, stirrups_close]
      columns: column
      order: {across: rising}
      grid: |
        behavior      | close stirrups | IO     | LS    | CP    | LSs   | CPs
        shear, splice | yes            | 0.0015 | 0.002 | 0.003 | 0.01  | 0.02
        shear, splice | no             | 0.0015 | 0.002 | 0.003 | 0.005 | 0.01
        embedment     | any            | 0.01   | 0.01  | 0.015 | 0.02  | 0.03

  column_flexure_rotation:
    title: Plastic rotation limit of a concrete column controlled by flexure
    clause: §6.5.2.4, Table 6-8
    unit: rad
    arguments:
      column: {like: action_criterion}
    table:
      rows: [action_conforms, action.axial_ratio, action.shear_ratio]
      columns: column
      interpolate: [action.axial_ratio, action.shear_ratio]
      outside: nearest
      grid: |
        conforming | axial | shear | IO    | LS    | CP    | LSs   | CPs
        yes        | 0.1   | 3     | 0.005 | 0.015 | 0.02  | 0.02  | 0.03
        yes        | 0.1   | 6     | 0.005 | 0.012 | 0.016 | 0.016 | 0.024
        yes        | 0.4   | 3     | 0.003 | 0.012 | 0.015 | 0.018 | 0.025
        yes        | 0.4   | 6     | 0.003 | 0.01  | 0.012 | 0.013 | 0.02
        no         | 0.1   | 3     | 0.005 | 0.005 | 0.006 | 0.01  | 0.015
        no         | 0.1   | 6     | 0.005 | 0.004 | 0.005 | 0.008 | 0.012
        no         | 0.4   | 3     | 0.002 | 0.002 | 0.003 | 0.006 | 0.01
        no         | 0.4   | 6     | 0.002 | 0.002 | 0.002 | 0.005 | 0.008
