format: 1
evidence: primary

lists:
  pierced_wall:
    title: Walls with one row of openings
    key: pierced_walls

  solid_pier:
    title: Piers beside the openings
    description: One entry for each pier of one panel.
    key: solid_piers
    within: pierced_wall

inputs:
  pierced_wall.height: {title: Height, symbol: h, unit: ft, range: 3 ft to 300 ft}
  pierced_wall.length: {title: Length of one panel, symbol: L, unit: ft, range: 1 ft to 1000 ft}
  pierced_wall.panels: {title: Number of like panels in line, type: count, range: 1 to 100, default: 1}
  pierced_wall.opening_height: {title: Height of the openings, symbol: h_o, unit: ft, range: 1 ft to 300 ft}
  pierced_wall.fixed_top: {title: Its top is held against rotation, type: yes-no}
  pierced_wall.thickness: {title: Equivalent solid thickness, symbol: t, unit: in, range: 1 in to 120 in}
  pierced_wall.modulus: {title: Modulus of elasticity, symbol: E, unit: ksi, range: 30 ksi to 10000 ksi}
  pierced_wall.overlay_thickness:
    title: Thickness of a concrete overlay
    symbol: t_o
    unit: in
    range: 0 in to 60 in
    default: 0 in
  pierced_wall.overlay_modulus: {title: Modulus of the overlay, symbol: E_o, unit: ksi, range: 500 ksi to 10000 ksi}
  pierced_wall.shear: {title: Shear on all its panels, symbol: V, unit: kip, range: 0 kip to 100000 kip}
  solid_pier.length: {title: Length, symbol: L_p, unit: ft, range: 0.5 ft to 1000 ft}

provisions:
  rectangle_inertia:
    title: Moment of inertia of a rectangle
    clause: Example D4, F.3
    symbol: I
    unit: in^4
    arguments:
      b: {title: Width, unit: in}
      h: {title: Depth, unit: in}
    requires:
      - {that: b > 0 and h > 0, because: the width and the depth must be more than zero}
    formula: b * h ^ 3 / 12

  panel_flexibility:
    title: Deflection of a solid cracked wall under a unit force
    clause: Example D3, K.6
    description: Half the gross inertia acts in flexure, and the shear modulus is 0.4 E, after FEMA 273 Table 6-4.
    symbol: Delta
    unit: in/kip
    arguments:
      h: {title: Height, unit: in}
      L: {title: Length, unit: in}
      t: {title: Thickness, unit: in}
      E: {title: Modulus of elasticity, unit: ksi}
      fixed: {title: Its top is held against rotation, type: yes-no}
    requires:
      - {that: h > 0 and E > 0, because: the height and the modulus must be more than zero}
    formula: h ^ 3 / ((if fixed then 12 else 3) * E * 0.5 * rectangle_inertia(t, L)) + 1.2 * h / (t * L * 0.4 * E)

  panel_rigidity:
    title: Rigidity of a solid cracked wall
    clause: Example D3, K.6
    symbol: R
    unit: kip/in
    arguments:
      h: {title: Height, unit: in}
      L: {title: Length, unit: in}
      t: {title: Thickness, unit: in}
      E: {title: Modulus of elasticity, unit: ksi}
      fixed: {title: Its top is held against rotation, type: yes-no}
    formula: 1 / panel_flexibility(h, L, t, E, fixed)

  wall_modulus:
    title: Modulus that gives the wall alone the stiffness of wall and overlay
    clause: Example D3, K.6
    symbol: E_w
    unit: ksi
    cases:
      - {when: pierced_wall.overlay_thickness = 0, then: pierced_wall.modulus}
      - otherwise: >
          pierced_wall.modulus + pierced_wall.overlay_modulus * pierced_wall.overlay_thickness / pierced_wall.thickness

  pier_rigidity:
    title: Rigidity of a pier fixed at both ends
    clause: Example D3, K.6
    symbol: R_p
    unit: kip/in
    formula: panel_rigidity(pierced_wall.opening_height, solid_pier.length, pierced_wall.thickness, wall_modulus, yes)

  piers_rigidity:
    title: Rigidity of one panel's piers together
    clause: Example D3, K.6
    symbol: R_piers
    unit: kip/in
    requires:
      - {that: sum(solid_pier.length) <= pierced_wall.length, because: the piers are longer than their wall}
    formula: sum(pier_rigidity)

  solid_flexibility:
    title: Deflection of the panel without its openings, under a unit force
    clause: Example D3, K.6
    symbol: Delta_solid
    unit: in/kip
    formula: >
      panel_flexibility(pierced_wall.height, pierced_wall.length, pierced_wall.thickness, wall_modulus,
      pierced_wall.fixed_top)

  strip_flexibility:
    title: Deflection of a solid strip as high as the openings, under a unit force
    clause: Example D3, K.6
    symbol: Delta_strip
    unit: in/kip
    requires:
      - {that: pierced_wall.opening_height <= pierced_wall.height, because: the openings are higher than their wall}
    formula: >
      panel_flexibility(pierced_wall.opening_height, pierced_wall.length, pierced_wall.thickness, wall_modulus,
      pierced_wall.fixed_top)

  pierced_flexibility:
    title: Deflection of the panel with its openings, under a unit force
    clause: Example D3, K.6
    symbol: Delta_wall
    unit: in/kip
    formula: solid_flexibility - strip_flexibility + 1 / piers_rigidity

  wall_rigidity:
    title: Rigidity of the wall
    clause: Example D3, K.6
    symbol: R_wall
    unit: kip/in
    formula: pierced_wall.panels / pierced_flexibility

  pier_shear:
    title: A pier's share of the wall's shear
    clause: Example D3, K.6
    symbol: V_p
    unit: kip
    formula: pierced_wall.shear / pierced_wall.panels * pier_rigidity / piers_rigidity

  pier_shear_stress:
    title: Shear stress in a pier
    clause: Example D3, K.6
    description: An overlay is taken to carry all of the shear.
    symbol: v_p
    unit: psi
    cases:
      - {when: pierced_wall.overlay_thickness = 0, then: pier_shear / (solid_pier.length * pierced_wall.thickness)}
      - {otherwise: pier_shear / (solid_pier.length * pierced_wall.overlay_thickness)}

  pier_moment:
    title: Moment at each end of a pier
    clause: Example D3, K.6
    symbol: M_p
    unit: kip-ft
    formula: pier_shear * pierced_wall.opening_height / 2

  masonry_shear:
    title: Shear strength of a masonry pier along its bed joints
    clause: Example D4, F.4
    symbol: V_m
    unit: kip
    arguments:
      t: {title: Equivalent solid thickness, unit: in}
      L: {title: Length, unit: in}
      v: {title: Shear strength of the masonry, unit: psi}
    requires:
      - {that: t > 0 and L > 0 and v > 0, because: the sizes and the strength must be more than zero}
    formula: t * L * v

  couple_moment:
    title: Moment strength of a wall from the bars at its ends
    clause: Example D3, K.6
    symbol: M
    unit: kip-ft
    arguments:
      As: {title: Area of the bars at one end, unit: in^2}
      fs: {title: Yield strength of those bars, unit: ksi}
      arm: {title: Distance between the two groups of bars, unit: ft}
    requires:
      - {that: arm > 0, because: the lever arm must be more than zero}
    formula: aci318.bar_tension(As, fs) * arm

  required_end_bars:
    title: Area of bars that a moment needs at each end of a wall
    clause: Example D1, I.3
    symbol: A_s
    unit: in^2
    arguments:
      M: {title: Moment, unit: kip-ft}
      fs: {title: Yield strength of the bars, unit: ksi}
      arm: {title: Distance between the two groups of bars, unit: ft}
    formula: abs(M) / couple_moment(1 in^2, fs, arm) * 1 in^2
