# The statics by which Appendices E and F carry an item's force into its supports, and the checks made on the way.
format: 1
evidence: primary

provisions:
  net_overturning:
    title: Overturning moment less what the item's weight resists
    clause: Examples E3, F1 and F2
    symbol: M_OT
    unit: lb-ft
    requires:
      - that: item.center_offset <= item.base_width / 2
        because: the center of mass is measured from the nearer line of supports
    formula: item_design_force * item.center_height + (item_vertical_force - 0.9 * item.weight) * item.center_offset

  item_overturning:
    title: Overturning of a loose item
    clause: Examples E3 and F1
    applies: item_evaluated and item.support = free_standing
    check: net_overturning <= 0

  item_sliding:
    title: Sliding of a loose item
    clause: §9-4b, §9-4i
    applies: item_evaluated and item.support = free_standing
    answers: [C, NC]
    judgement: If it slides, it hurts nobody, blocks no exit, tears no connection, and strikes or falls into nothing.

  edge_uplift:
    title: Uplift on one line of supports
    clause: Examples F1 and F2
    symbol: T
    unit: lb
    formula: net_overturning / item.base_width

  edge_compression:
    title: Compression on one line of supports
    clause: Example F2
    symbol: C
    unit: lb
    formula: >
      (item_design_force * item.center_height
      + (1.2 * item.weight + item_vertical_force) * (item.base_width - item.center_offset)) / item.base_width

  spring_shear:
    title: Shear on one spring
    clause: Example F2
    symbol: V_H
    unit: lb
    formula: item_design_force / item.springs

  spring_period:
    title: Vertical period on the springs
    clause: Example F2
    symbol: T_v
    unit: s
    range: more than 0 s
    formula: 2 * pi * sqrt(item.weight / (item.springs * item.spring_stiffness * 1 g))

  spring_travel:
    title: Vertical displacement on the springs
    clause: Example F2
    symbol: S_d
    unit: in
    formula: item_vertical_Sa * (spring_period / (2 * pi)) ^ 2

  stop_gap:
    title: Gap to the vertical stops
    clause: Example F2
    applies: item_evaluated and item.support = isolated and item.snubbers
    check: spring_travel <= item.stop_gap

  in_one_brace:
    title: Axial force in one brace or tie, from a load on the item
    clause: Examples E1 to E3 and F3
    unit: lb
    arguments:
      load: {title: Load on the item, unit: lb}
    formula: load / (item.braces * cos(item.brace_angle))

  item_brace_seismic:
    title: Force in a brace from the earthquake
    clause: Examples E1 to E3 and F3
    symbol: Q_E
    unit: lb
    range: more than 0 lb
    requires:
      - that: presumed(run_suits_braces)
        because: >
          the item's length is under half of its brace_spacing; state the length and weight of all that a brace holds,
          or give run_suits_braces as yes with a reason
    formula: in_one_brace(if item.support = tied then item_vertical_force else item_design_force)

  item_brace_dead:
    title: Tension in a brace from dead load
    clause: Example E2
    symbol: Q_D
    unit: lb
    formula: if item.support = tied then in_one_brace(item.weight) else 0

  item_brace_live:
    title: Tension in a brace from live load
    clause: Example E2
    symbol: Q_L
    unit: lb
    formula: if item.support = tied then in_one_brace(item.live_load) else 0

  item_brace_dead_only:
    title: Factored tension in a brace under dead load alone
    clause: Example E2
    unit: lb
    formula: 1.4 * item_brace_dead

  item_brace_gravity:
    title: Factored tension in a brace under dead and live load
    clause: Example E2
    unit: lb
    formula: 1.2 * item_brace_dead + 1.6 * item_brace_live

  item_brace_tension:
    title: Greatest tension in a brace
    clause: Eq. 7-1; example E2
    symbol: P_u
    unit: lb
    range: more than 0 lb
    formula: >
      max(1.2 * item_brace_dead + 0.5 * item_brace_live + item_brace_seismic, item_brace_gravity, item_brace_dead_only)

  item_brace_compression:
    title: Greatest compression in a brace
    clause: Example E2
    symbol: P_c
    unit: lb
    formula: item_brace_seismic - 0.9 * item_brace_dead

  item_brace_yielding:
    title: Brace in tension
    clause: Example E2
    applies: item_evaluated and item.support in [braced, tied]
    check: item_brace_tension <= lrfd.design_tension_yield(item.brace_area, item.brace_yield)

  item_brace_buckling:
    title: Brace in compression
    clause: Examples E1 to E3 and F3
    applies: item_evaluated and item.support in [braced, tied] and not item.brace_tension_only
    description: >
      A tube whose wall is a hundredth of its diameter has a radius of gyration of twice the root of its area.
    requires:
      - that: item.brace_radius <= 3 * sqrt(item.brace_area)
        because: no section of this area has so large a radius of gyration; check both and their units
    check: >
      item_brace_compression <= lrfd.design_Pn(item.brace_area, item_brace_length, item.brace_radius, item.brace_yield)

  tie_stays_taut:
    title: A tie that cannot take compression stays in tension
    clause: Example E2
    applies: item_evaluated and item.support = tied and item.brace_tension_only
    check: item_brace_seismic <= 0.9 * item_brace_dead

  braces_opposed:
    title: Braces that cannot take compression act in pairs
    clause: §9-1d
    applies: item_evaluated and item.support = braced and item.brace_tension_only
    answers: [C, NC]
    judgement: As many braces as were counted are in tension whichever way the item moves.
