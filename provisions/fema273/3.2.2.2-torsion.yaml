# FEMA 310 has the same offset and the same amplification, so its formulas serve.
format: 1
evidence: secondary
source: UFC 3-330-03A, example D4

provisions:
  displacement_ratio:
    title: Greatest displacement of the diaphragm over its mean
    clause: §3.2.2.2
    symbol: eta
    range: at least 1
    formula: fema310.displacement_ratio

  Ax:
    title: Amplification of accidental torsion
    clause: §3.2.2.2, Eq. 3-1
    symbol: A_x
    range: 1 to 3
    formula: fema310.Ax

  accidental_torque:
    title: Accidental torque at the level
    clause: §3.2.2.2
    symbol: M_ta
    unit: kip-ft
    range: more than 0 kip-ft
    interpretation: The clause lets it go where it adds 10% or less to the displacements. It is always given here.
    formula: fema310.accidental_offset * at(plan_width, direction = (if direction = x then y else x)) * Fx
