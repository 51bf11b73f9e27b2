# One story whose flexible roof spans between two lines of walls or frames. Forces hold C1, C2 and C3.
format: 1
evidence: secondary
source: UFC 3-330-03A, examples D3 and D5

provisions:
  inertia_force:
    title: Share of the pseudo lateral load that comes from one weight
    clause: §3.3.1.3
    symbol: F
    unit: kip
    arguments:
      part: {title: Weight, unit: kip}
    requires:
      - {that: story_count = 1, because: the load follows the weight alone only in a building of one story}
      - {that: part >= 0, because: a weight cannot be negative}
    formula: V * part / W

  span_force:
    title: Force on the roof's span
    clause: §3.3.1.3
    symbol: F_d
    unit: kip
    range: more than 0 kip
    requires:
      - {that: flexible_diaphragms, because: only a flexible diaphragm acts as a simple span}
    formula: inertia_force(last(mechanics.span_weight))

  span_load:
    title: Load along the roof's span
    clause: §3.3.1.3
    symbol: w_d
    unit: plf
    formula: span_force / diaphragm_length

  span_reaction:
    title: Force that the roof passes to each of its two supports
    clause: §3.3.1.3
    symbol: R_d
    unit: kip
    formula: mechanics.simple_span_shear(span_load, diaphragm_length)

  span_shear:
    title: Shear in the roof along each support
    clause: §3.3.1.3
    symbol: v_d
    unit: plf
    formula: span_reaction / diaphragm_depth

  span_moment:
    title: Moment at the middle of the roof's span
    clause: §3.3.1.3
    symbol: M_d
    unit: kip-ft
    formula: mechanics.simple_span_moment(span_load, diaphragm_length)

  span_chord_force:
    title: Force in each chord of the roof
    clause: §3.3.1.3
    symbol: T_d
    unit: kip
    formula: span_moment / diaphragm_depth

  support_shear:
    title: Shear in a wall or frame that supports the roof
    clause: §3.3.1.3
    symbol: V_w
    unit: kip
    arguments:
      part: {title: "Weight that loads it directly, its own included", unit: kip}
    formula: span_reaction + inertia_force(part)
