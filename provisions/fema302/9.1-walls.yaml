format: 1
evidence: secondary
source: UFC 3-330-03A, example D1

provisions:
  boundary_axial_limit:
    title: Greatest axial load on a symmetrical wall without boundary zones
    clause: §9.1.1.13
    unit: kip
    arguments:
      t: {title: Thickness, unit: in}
      lw: {title: Length, unit: in}
      fc: {like: fc}
    requires:
      - {that: t > 0 and lw > 0 and fc > 0, because: the sizes and the concrete's strength must be more than zero}
    formula: 0.10 * t * lw * fc

  boundary_shear_limit:
    title: Greatest shear on a slender wall without boundary zones
    clause: §9.1.1.13
    unit: kip
    arguments:
      t: {title: Thickness, unit: in}
      lw: {title: Length, unit: in}
      fc: {like: fc}
    requires:
      - {that: t > 0 and lw > 0, because: the thickness and the length must be more than zero}
    formula: 3 * t * lw * aci318.root_fc(fc)

  shear_span_ratio:
    title: Moment over shear and length of a wall
    clause: §9.1.1.13
    arguments:
      Mu: {title: Design moment, unit: kip-ft}
      Vu: {title: Design shear, unit: kip}
      lw: {title: Length, unit: in}
    requires:
      - {that: lw > 0, because: the length must be more than zero}
    formula: abs(Mu / Vu) / lw

  needs_no_boundary_zones:
    title: A symmetrical wall may do without boundary zones
    clause: §9.1.1.13
    description: The forces are those of FEMA 302, reduced by R.
    arguments:
      Pu: {title: Design axial load, unit: kip}
      Mu: {title: Design moment, unit: kip-ft}
      Vu: {title: Design shear, unit: kip}
      t: {title: Thickness, unit: in}
      lw: {title: Length, unit: in}
      fc: {like: fc}
    type: yes-no
    formula: >
      abs(Pu) <= boundary_axial_limit(t, lw, fc)
      and (shear_span_ratio(Mu, Vu, lw) < 1
      or (shear_span_ratio(Mu, Vu, lw) < 3 and abs(Vu) < boundary_shear_limit(t, lw, fc)))
