format: 1
evidence: secondary
source: UFC 3-330-03A, examples D2, D5, E2 and E3

provisions:
  phi_bolt:
    title: Resistance factor for bolts
    clause: Table J3.2
    evidence: recalled
    symbol: phi
    formula: 0.75

  Fv:
    title: Shear strength of a bolt in a bearing connection
    clause: Table J3.2
    evidence: recalled
    description: Example D2 prints 48 ksi, and 24 ksi gives the design strength in example E2.
    symbol: F_v
    unit: ksi
    arguments:
      grade: {title: Grade of bolt, choices: [A307, A325, A490]}
      threads_excluded: {title: The threads are clear of the shear planes, type: yes-no}
    table:
      rows: grade
      columns: threads_excluded
      order: {across: rising, down: rising}
      grid: |
        grade | no | yes
        A307  | 24 | 24
        A325  | 48 | 60
        A490  | 60 | 75

  Ft:
    title: Tensile strength of a bolt
    clause: Table J3.2
    evidence: recalled
    description: 45 ksi gives the design strength in example E3.
    symbol: F_t
    unit: ksi
    arguments:
      grade: {title: Grade of bolt, choices: [A307, A325, A490]}
    table:
      rows: grade
      order: {down: rising}
      grid: |
        grade | Ft
        A307  | 45
        A325  | 90
        A490  | 113

  Ab:
    title: Area of a bolt's unthreaded body
    clause: §J3.6
    symbol: A_b
    unit: in^2
    arguments:
      d: {title: Diameter of the bolt, unit: in}
    requires:
      - {that: d > 0, because: the bolt's diameter must be more than zero}
    formula: pi * d ^ 2 / 4

  bolt_shear:
    title: Shear strength of a concentrically loaded group of bolts
    clause: §J3.6
    symbol: R_n
    unit: kip
    arguments:
      grade: {title: Grade of bolt, choices: [A307, A325, A490]}
      threads_excluded: {title: The threads are clear of the shear planes, type: yes-no}
      d: {title: Diameter of a bolt, unit: in}
      n: {title: Number of bolts times their shear planes, type: count}
    requires:
      - {that: n >= 1, because: there must be at least one bolt}
    formula: Fv(grade, threads_excluded) * Ab(d) * n

  bolt_tension:
    title: Tensile strength of a group of bolts, without prying
    clause: §J3.6
    symbol: R_n
    unit: kip
    arguments:
      grade: {title: Grade of bolt, choices: [A307, A325, A490]}
      d: {title: Diameter of a bolt, unit: in}
      n: {title: Number of bolts, type: count}
    requires:
      - {that: n >= 1, because: there must be at least one bolt}
    formula: Ft(grade) * Ab(d) * n

  design_bolt_shear:
    title: Design shear strength of a concentrically loaded group of bolts
    clause: §J3.6
    unit: kip
    arguments:
      grade: {title: Grade of bolt, choices: [A307, A325, A490]}
      threads_excluded: {title: The threads are clear of the shear planes, type: yes-no}
      d: {title: Diameter of a bolt, unit: in}
      n: {title: Number of bolts times their shear planes, type: count}
    formula: phi_bolt * bolt_shear(grade, threads_excluded, d, n)

  design_bolt_tension:
    title: Design tensile strength of a group of bolts, without prying
    clause: §J3.6
    unit: kip
    arguments:
      grade: {title: Grade of bolt, choices: [A307, A325, A490]}
      d: {title: Diameter of a bolt, unit: in}
      n: {title: Number of bolts, type: count}
    formula: phi_bolt * bolt_tension(grade, d, n)

  bolt_bearing:
    title: Bearing strength at standard bolt holes
    clause: §J3.10, Eq. J3-1a
    description: The limits on edge distance and spacing are recalled.
    symbol: R_n
    unit: kip
    arguments:
      d: {title: Diameter of a bolt, unit: in}
      t: {title: Thickness of the thinner part, unit: in}
      Fu: {title: Tensile strength of that part, unit: ksi}
      n: {title: Number of bolts, type: count}
      Le: {title: Distance from a hole's center to the edge along the force, unit: in}
      s: {title: Spacing of the bolts along the force, unit: in}
    requires:
      - {that: d > 0 and t > 0 and Fu > 0, because: the sizes and the tensile strength must be more than zero}
      - that: n >= 2 and Le >= 1.5 * d and s >= 3 * d
        because: the equation needs two or more bolts, 1.5 diameters from the edge and 3 diameters apart
    formula: 2.4 * d * t * Fu * n
