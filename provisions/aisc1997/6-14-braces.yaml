format: 1
evidence: secondary
source: UFC 3-330-03A, examples D2 and D5

provisions:
  Fye:
    title: Expected yield stress
    clause: Eq. 6-1
    symbol: F_ye
    unit: ksi
    arguments:
      Ry: {title: Expected over specified yield stress}
      Fy: {title: Specified yield stress, unit: ksi}
    requires:
      - {that: 1 <= Ry <= 1.5, because: Ry lies between 1 and 1.5}
      - {that: Fy > 0, because: the yield stress must be more than zero}
    formula: Ry * Fy

  tube_wall_limit:
    title: Greatest width over thickness of the wall of a rectangular tube brace
    clause: Table I-9-1
    symbol: lambda_p
    arguments:
      Fy: {title: Specified yield stress, unit: ksi}
    requires:
      - {that: Fy > 0, because: the yield stress must be more than zero}
    formula: 110 / sqrt(Fy / 1 ksi)

  tube_is_compact:
    title: The wall of a rectangular tube brace is thick enough
    clause: Table I-9-1
    arguments:
      b: {title: Width of the wall, unit: in}
      t: {title: Thickness of the wall, unit: in}
      Fy: {title: Specified yield stress, unit: ksi}
    requires:
      - {that: b > 0 and t > 0, because: the sizes must be more than zero}
    type: yes-no
    formula: b / t < tube_wall_limit(Fy)

  flange_bracing_force:
    title: Lateral force on each flange of a beam where chevron braces meet it
    clause: §14.4a(4)
    unit: kip
    arguments:
      bf: {title: Width of the flange, unit: in}
      tf: {title: Thickness of the flange, unit: in}
      Fy: {title: Specified yield stress, unit: ksi}
    requires:
      - {that: tf > 0, because: the thickness must be more than zero}
    formula: 2% * lrfd.tension_yield(bf * tf, Fy)
