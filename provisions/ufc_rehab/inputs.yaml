format: 1

inputs:
  records_adequate:
    title: The construction documents give the details and material strengths that the analysis needs
    type: yes-no

  action.history:
    title: What the rehabilitation does to the component
    choices:
      new: It is new
      strengthened: It is an existing one that is strengthened
      deficient: It is kept as it is, and the evaluation did not accept it
      accepted: It is kept as it is, and the evaluation accepted it
    default: deficient

  action.vulnerable:
    title: No yielding, in the component or in those joined to it, limits the force-controlled action
    description: Such as the shear of a concrete beam or column that fails in shear before it hinges.
    type: yes-no
    default: >
      action.delivery = elastic
      and not shown(action.from_member and (action.kind = shear and action.behavior != shear
                                            or action.kind = axial and action.axial_path != elastic))

  action.confirming_reduction:
    title: Reduction of the earthquake action that is asked for in the confirming evaluation
    description: It counts only on a component that the evaluation accepted.
    unit: "%"
    range: 0% to 15%
    default: 0%

  action.m_SE: {title: Stated m-factor for Safe Egress, range: 1 to 20}

  action.axial_deformation:
    title: Change in the length of a brace at the target displacement
    worse: higher
    description: Its sign is ignored. List a brace once in compression and once in tension.
    symbol: Delta
    unit: in
    range: -100 in to 100 in

  action.yield_deformation:
    title: Change in the length of a brace when it buckles or yields
    symbol: Delta_y
    unit: in
    range: 0.001 in to 10 in

  action.deformation_limit:
    title: Stated limit on a brace's deformation over that at yield, for the building's objective
    range: 0.1 to 20
