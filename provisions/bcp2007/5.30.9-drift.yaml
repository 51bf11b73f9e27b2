format: 1
evidence: recalled
source: The formulas of UBC-97, as NSCP 2015 gives them

inputs:
  stiffness_is_estimated:
    title: The story's stiffness is estimated from the drawings
    per: story
    type: yes-no
    filled_only: yes

  analysis_includes_p_delta:
    title: The analysis includes P-delta effects
    type: yes-no
    default: no

provisions:
  analysis_scale:
    title: Design base shear over that of the analysis
    clause: §5.30.9 (UBC-97 §1630.9.1)
    evidence: device
    symbol: lambda
    range: more than 0
    formula: V / analysis_base_shear

  Delta_S:
    title: Story drift under the design forces
    clause: §5.30.9 (UBC-97 §1630.9.1)
    symbol: Delta_S
    unit: mm
    range: more than 0 mm
    interpretation: >
      UBC-97 lets the forces for drift ignore the least base shear and the cap on the period.
      BCP's wording is not known, so the full design forces are used.
    description: >
      The worse end drifts at least as far as the story shear over the stiffness. A tenth is allowed for another
      pattern of forces, and two fifths where the stiffness is estimated from the drawings.
    agrees:
      - with: story_shear / stiffness
        lenient: lower
        within: if shown(stiffness_is_estimated) then 40% else 10%
        from: the story's shear and stiffness
      - with: analysis_scale * (greatest_displacement - or_else(below(greatest_displacement), 0))
        lenient: lower
        within: 10%
        from: the displacements of the floors
    formula: analysis_scale * greater_end_drift

  Delta_M:
    title: Greatest inelastic story drift
    clause: §5.30.9 (UBC-97 Eq. 30-17)
    symbol: Delta_M
    unit: mm
    range: more than 0 mm
    formula: 0.7 * R * Delta_S

  drift_limit:
    title: Greatest story drift ratio
    clause: §5.30.10 (UBC-97 §1630.10.2)
    symbol: delta_max
    unit: "%"
    interpretation: Where an analysis gives the period, that period sets the limit, without its cap.
    given_within: {at_most: "first_known(if T < 0.7 s then 2.5% else 2.0%, 2.5%)"}
    formula: if (if bcp_period_method = B then max(T, analysis_period) else T) < 0.7 s then 2.5% else 2.0%

  story_drift:
    title: Story drift
    clause: §5.30.10 (UBC-97 §1630.10.2)
    applies: static_method = standard
    check: Delta_M <= drift_limit * height

  least_Delta_M:
    title: Least inelastic story drift that the story's stiffness allows
    clause: §5.30.9 (UBC-97 Eq. 30-17)
    evidence: device
    unit: mm
    description: It has no torsion, and a tenth is allowed for another pattern of forces.
    formula: 90% * 0.7 * R * story_shear / stiffness

  drift_by_stiffness:
    title: Story drift, from the stiffness where no drifts are stated
    clause: §5.30.10 (UBC-97 §1630.10.2)
    evidence: device
    applies: not stated(worse_end_drift) and static_method = standard
    check: least_Delta_M <= drift_limit * height

  separation_by_stiffness:
    title: Gap to the nearest building, from the stiffnesses where no drifts are stated
    clause: §5.33 (UBC-97 §1633.2.11)
    evidence: device
    applies: stated(adjacent_gap) and not all(stated(worse_end_drift))
    check: adjacent_gap >= sum(least_Delta_M where beside_neighbour)

  stability_ratio:
    title: Ratio of the secondary to the primary moment
    clause: §5.30.1 (UBC-97 §1630.1.3)
    symbol: theta
    range: more than 0
    interpretation: A level's gravity load is at least its seismic weight.
    formula: sum_to_top(max(gravity_load, first_known(weight, 0 kN))) * Delta_S / (story_shear * height)

  p_delta:
    title: P-delta effects are small, or are in the analysis
    clause: §5.30.1 (UBC-97 §1630.1.3)
    check: >
      or_else(stability_ratio <= 0.10, no) or high_zone and or_else(Delta_S / height <= 0.02 / R, no)
      or analysis_includes_p_delta
