format: 1
evidence: secondary
source: UFC 3-330-03A, examples D3 and D4, which quote the table from TI 809-04

provisions:
  wall_behavior:
    title: What limits a concrete wall or wall pier
    clause: §6.8.2.3
    choices: [flexure, shear]
    interpretation: Where the two are equal, shear limits it.
    arguments:
      Vn: {title: Shear strength, unit: kip}
      hinging: &hinging {title: Shear when it yields in flexure, unit: kip}
    requires:
      - {that: Vn > 0 and hinging > 0, because: both shears must be more than zero}
    formula: if Vn > hinging then flexure else shear

  wall_shear_demand:
    title: Shear for which a concrete wall or wall pier is checked
    clause: §6.8.2.3
    symbol: V_u
    unit: kip
    arguments:
      analysis: {title: Shear in the analysis, unit: kip}
      M: {title: Moment in the analysis, unit: kip-ft}
      MCE: {title: Expected moment strength at the axial load that goes with it, unit: kip-ft}
      hinging: *hinging
    requires:
      - {that: MCE > 0 and hinging > 0, because: the strength and the shear at yield must be more than zero}
    formula: if abs(M) < MCE then abs(analysis) else hinging

  ductile_shear_ratio:
    title: Greatest shear stress over the root of f'c at which a wall may yield in shear
    clause: §6.8.2.4
    symbol: v_max
    formula: 6

  ductile_shear_stress:
    title: Greatest shear stress at which a wall may yield in shear
    clause: §6.8.2.4
    symbol: v_max
    unit: psi
    arguments:
      fc: {like: fc}
    formula: ductile_shear_ratio * aci318.root_fc(fc)

  action_may_yield:
    title: The action may be taken as deformation-controlled
    clause: §6.8.2.4
    replaces: fema356.action_may_yield
    description: A wall that shear limits also needs symmetric vertical bars. Otherwise list it as force-controlled.
    cases:
      - when: action.component = concrete_wall and action.behavior = shear
        then: fema356.action_may_yield and action.shear_ratio <= ductile_shear_ratio
      - otherwise: fema356.action_may_yield
