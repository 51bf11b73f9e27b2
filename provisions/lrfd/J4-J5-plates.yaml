format: 1
evidence: secondary
source: UFC 3-330-03A, example D2

provisions:
  net_area:
    title: Area of a plate along a line, less its holes
    clause: §J4
    symbol: A_n
    unit: in^2
    arguments:
      t: {title: Thickness, unit: in}
      length: {title: Length of the line, unit: in}
      holes: {title: "Holes on the line, with a half for one that it ends in"}
      hole: {title: Width deducted for each hole, unit: in}
    requires:
      - {that: t > 0 and hole > 0, because: the thickness and the hole's width must be more than zero}
      - {that: 0 <= holes * hole < length, because: the holes must leave some of the plate}
    formula: t * (length - holes * hole)

  shear_yield:
    title: Strength of a plate against yielding in shear
    clause: §J5.3, Eq. J5-3
    symbol: R_n
    unit: kip
    arguments:
      Agv: {title: Gross area in shear, unit: in^2}
      Fy: {title: Yield stress, unit: ksi}
    requires:
      - {that: Agv > 0 and Fy > 0, because: the area and the yield stress must be more than zero}
    formula: 0.6 * Agv * Fy

  shear_rupture:
    title: Strength of a plate against rupture in shear
    clause: §J4.1
    symbol: R_n
    unit: kip
    arguments:
      Anv: {title: Net area in shear, unit: in^2}
      Fu: {title: Tensile strength, unit: ksi}
    requires:
      - {that: Anv > 0 and Fu > 0, because: the area and the tensile strength must be more than zero}
    formula: 0.6 * Anv * Fu

  block_shear_yielding:
    title: Block shear, by yielding in shear and rupture in tension
    clause: §J4.3, Eq. J4-3a
    symbol: R_n
    unit: kip
    arguments:
      Agv: {title: Gross area in shear, unit: in^2}
      Ant: {title: Net area in tension, unit: in^2}
      Fy: {title: Yield stress, unit: ksi}
      Fu: {title: Tensile strength, unit: ksi}
    requires:
      - {that: Ant > 0, because: the area in tension must be more than zero}
      - {that: Fu >= Fy, because: the tensile strength cannot be less than the yield stress}
    formula: shear_yield(Agv, Fy) + Fu * Ant

  block_shear_rupturing:
    title: Block shear, by rupture in shear and yielding in tension
    clause: §J4.3, Eq. J4-3b
    symbol: R_n
    unit: kip
    arguments:
      Anv: {title: Net area in shear, unit: in^2}
      Agt: {title: Gross area in tension, unit: in^2}
      Fy: {title: Yield stress, unit: ksi}
      Fu: {title: Tensile strength, unit: ksi}
    formula: shear_rupture(Anv, Fu) + tension_yield(Agt, Fy)

  block_shear:
    title: Strength in block shear
    clause: §J4.3
    interpretation: The lesser of the two equations governs, since example D2 checks both.
    symbol: R_n
    unit: kip
    arguments:
      Agv: {title: Gross area in shear, unit: in^2}
      Anv: {title: Net area in shear, unit: in^2}
      Agt: {title: Gross area in tension, unit: in^2}
      Ant: {title: Net area in tension, unit: in^2}
      Fy: {title: Yield stress, unit: ksi}
      Fu: {title: Tensile strength, unit: ksi}
    requires:
      - {that: Anv <= Agv and Ant <= Agt, because: a net area cannot exceed its gross area}
    formula: min(block_shear_yielding(Agv, Ant, Fy, Fu), block_shear_rupturing(Anv, Agt, Fy, Fu))

  plate_radius:
    title: Radius of gyration of a plate, out of its plane
    clause: §E2
    symbol: r
    unit: in
    arguments:
      t: {title: Thickness, unit: in}
    requires:
      - {that: t > 0, because: the thickness must be more than zero}
    formula: t / sqrt(12)

  gusset_buckling:
    title: Strength of a gusset plate in compression
    clause: §E2
    interpretation: The longest strip within the Whitmore width is a column with K = 1.2, as in example D2.
    symbol: P_cr
    unit: kip
    arguments:
      width: {title: "Whitmore width, within the plate's edges", unit: in}
      t: {title: Thickness, unit: in}
      L: {title: Length of the longest strip beyond the brace's end, unit: in}
      Fy: {title: Yield stress, unit: ksi}
    formula: Pn(width * t, 1.2 * L, plate_radius(t), Fy)
