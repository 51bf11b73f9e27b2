# What a row of actions carries from a drawn member, so that each document can find the strength at its own forces.
format: 1

inputs:
  action.from_member:
    title: The row comes from a drawn member
    type: yes-no
    filled_only: yes

  action.width:
    {title: Width across the plane of bending, symbol: b, unit: in,
     range: &size more than 0 in and at most 1000 ft, filled_only: yes}
  action.depth: {title: Depth in the plane of bending, symbol: h, unit: in, range: *size, filled_only: yes}
  action.diameter: {title: Diameter of a round section, symbol: D, unit: in, range: *size, filled_only: yes}
  action.cover: {title: Cover to the center of the bars, symbol: d', unit: in, range: *size, filled_only: yes}
  action.concrete_strength:
    {title: Strength of the concrete, symbol: f'_c, unit: psi, range: 300 psi to 20000 psi, filled_only: yes}
  action.bar_yield:
    {title: Yield strength of the longitudinal bars, symbol: f_y, unit: ksi, range: 20 ksi to 130 ksi, filled_only: yes}
  action.lap_stress:
    {title: Stress to which a short lap limits the bars, symbol: f_s, unit: ksi,
     range: 1 ksi to 200 ksi, filled_only: yes}

  action.bars:
    {title: Area of all the longitudinal bars, symbol: A_st, unit: in^2,
     range: &area 0 in^2 to 10000 in^2, filled_only: yes}
  action.bar_count: {title: Number of bars in a round section, symbol: n, range: &count 0 to 100000, filled_only: yes}
  action.face_bars:
    {title: Area of the bars at the tension face, symbol: A_s, unit: in^2, range: *area, filled_only: yes}
  action.side_rows: {title: Rows of bars between the two faces, symbol: n_r, range: *count, filled_only: yes}
  action.other_face_bars:
    {title: Area of the bars at a side face, symbol: A_s2, unit: in^2, range: *area, filled_only: yes}
  action.other_side_rows: {title: Rows of bars between the side faces, symbol: n_r2, range: *count, filled_only: yes}

  action.tie_area:
    {title: Area of all legs of one tie near the ends, symbol: A_ve, unit: in^2, range: *area, filled_only: yes}
  action.tie_spacing: {title: Spacing of the ties near the ends, symbol: s_e, unit: in, range: *size, filled_only: yes}
  action.span_tie_area:
    {title: Area of all legs of one tie elsewhere, symbol: A_v, unit: in^2, range: *area, filled_only: yes}
  action.span_tie_spacing: {title: Spacing of the ties elsewhere, symbol: s, unit: in, range: *size, filled_only: yes}
  action.tie_yield:
    {title: Yield strength of the ties, symbol: f_yt, unit: ksi, range: 20 ksi to 130 ksi, filled_only: yes}
  action.ties_anchored: {title: The ties' hooks are bent into the core, type: yes-no, filled_only: yes}

  # Axial forces are positive in compression. Those of an earthquake are sizes, from the same analysis as the row's.

  action.axial_dead:
    {title: Axial force from dead load, symbol: N_D, unit: kip, range: &force -5e6 kip to 5e6 kip, filled_only: yes}
  action.axial_live:
    {title: Axial force from the design live load, symbol: N_L, unit: kip, range: *force, filled_only: yes}
  action.axial_snow:
    {title: Axial force from the design snow load, symbol: N_S, unit: kip, range: *force, filled_only: yes}
  action.axial_seismic:
    {title: Axial force from the earthquake, symbol: N_a, per: direction, unit: kip, range: *force, filled_only: yes}

  action.axial_path:
    title: What delivers the earthquake's axial force
    choices: {beams: Beams in bending, panels: Infill panels, elastic: Members that may stay elastic}
    filled_only: yes

  # Beside a column's moment, that about its other axis. Beside a shear, the moment at that end.

  action.moment_dead:
    {title: Coexisting moment from dead load, symbol: M_D, unit: kip-ft,
     range: &moment -5e8 kip-ft to 5e8 kip-ft, filled_only: yes}
  action.moment_live:
    {title: Coexisting moment from the design live load, symbol: M_L, unit: kip-ft, range: *moment, filled_only: yes}
  action.moment_snow:
    {title: Coexisting moment from the design snow load, symbol: M_S, unit: kip-ft, range: *moment, filled_only: yes}
  action.moment_seismic:
    {title: Coexisting moment from the earthquake, symbol: M_a, per: direction, unit: kip-ft,
     range: *moment, filled_only: yes}
  action.hinge_moment:
    {title: Expected moment strength of the beam's end, symbol: M_CE, per: sense, unit: kip-ft,
     range: *moment, filled_only: yes}

  action.shear_span:
    {title: Moment over shear of a column or wall when it hinges, symbol: a_v, unit: ft, range: *size, filled_only: yes}
  action.hinge_shear:
    {title: Earthquake shear in a beam or joint when the beams hinge, symbol: V_p, unit: kip,
     range: *force, filled_only: yes}
  action.inertia_share:
    {title: Shear in a slab over the inertia force of its level, symbol: s_d, per: direction,
     range: 0 to 1, filled_only: yes}
