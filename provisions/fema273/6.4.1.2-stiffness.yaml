format: 1
evidence: secondary
source: UFC 3-330-03A, example D4

provisions:
  effective_inertia:
    title: Effective moment of inertia of a rectangular concrete member
    clause: §6.4.1.2, Table 6-4
    symbol: I_e
    unit: in^4
    arguments:
      member: {title: Kind of member, choices: [beam, compressed_column, stretched_column, cracked_wall]}
      b: {title: Width, unit: in}
      h: {title: Depth, unit: in}
    formula: flexural_rigidity_share(member) * mechanics.rectangle_inertia(b, h)
