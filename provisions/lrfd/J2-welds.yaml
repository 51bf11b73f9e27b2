format: 1
evidence: secondary
source: UFC 3-330-03A, examples D2, D3, D5 and E1

provisions:
  phi_w:
    title: Resistance factor for fillet welds
    clause: §J2.4
    symbol: phi_w
    formula: 0.75

  Fw:
    title: Strength of fillet weld metal
    clause: §J2.4
    symbol: F_w
    unit: ksi
    arguments:
      FEXX: {title: Strength of the electrode, unit: ksi}
    requires:
      - {that: FEXX > 0, because: the electrode's strength must be more than zero}
    formula: 0.6 * FEXX

  fillet_weld:
    title: Strength of a fillet weld for each unit of its length
    clause: §J2.4
    description: The weld metal alone. The base metal is checked apart.
    symbol: r_w
    unit: kip/in
    arguments:
      size: {title: Leg of the weld, unit: in}
      FEXX: {title: Strength of the electrode, unit: ksi}
    requires:
      - {that: size > 0, because: the weld's size must be more than zero}
    formula: Fw(FEXX) * 0.707 * size

  design_fillet_weld:
    title: Design strength of a fillet weld for each unit of its length
    clause: §J2.4
    unit: kip/in
    arguments:
      size: {title: Leg of the weld, unit: in}
      FEXX: {title: Strength of the electrode, unit: ksi}
    formula: phi_w * fillet_weld(size, FEXX)

  weld_strength:
    title: Strength of a length of fillet weld
    clause: §J2.4
    symbol: R_n
    unit: kip
    arguments:
      size: {title: Leg of the weld, unit: in}
      FEXX: {title: Strength of the electrode, unit: ksi}
      length: {title: Length of all the welds together, unit: in}
    requires:
      - {that: length > 0, because: the weld's length must be more than zero}
    formula: fillet_weld(size, FEXX) * length

  design_weld_strength:
    title: Design strength of a length of fillet weld
    clause: §J2.4
    unit: kip
    arguments:
      size: {title: Leg of the weld, unit: in}
      FEXX: {title: Strength of the electrode, unit: ksi}
      length: {title: Length of all the welds together, unit: in}
    formula: phi_w * weld_strength(size, FEXX, length)

  required_weld_length:
    title: Length of fillet weld that a force needs, without a resistance factor
    clause: §J2.4
    unit: in
    arguments:
      P: {title: Force, unit: kip}
      size: {title: Leg of the weld, unit: in}
      FEXX: {title: Strength of the electrode, unit: ksi}
    formula: abs(P) / fillet_weld(size, FEXX)

  base_metal_tension:
    title: Strength of the base metal across a weld, for each unit of length
    clause: §J2.4
    unit: kip/in
    arguments:
      t: {title: Thickness, unit: in}
      Fy: {title: Yield stress, unit: ksi}
    formula: tension_yield(t * 1 in, Fy) / 1 in

  base_metal_shear:
    title: Strength of the base metal along a weld, for each unit of length
    clause: §J2.4
    unit: kip/in
    arguments:
      t: {title: Thickness, unit: in}
      Fu: {title: Tensile strength, unit: ksi}
    formula: shear_rupture(t * 1 in, Fu) / 1 in
