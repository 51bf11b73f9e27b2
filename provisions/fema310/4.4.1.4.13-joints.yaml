format: 1
evidence: secondary
source: UFC 3-330-03A, example D1

provisions:
  joint_gamma:
    title: Shear coefficient of a concrete joint with few or no ties
    clause: §4.4.1.4.13
    symbol: gamma
    description: It is for a tie ratio under 0.003 and no transverse beams. More of either only raises it.
    arguments:
      place: &place {title: Place of the joint in the frame, choices: [interior, exterior, corner]}
    table:
      rows: place
      order: {down: falling}
      grid: |
        place    | gamma
        interior | 10
        exterior | 6
        corner   | 4

  joint_strength:
    title: Shear strength of a joint of normal-weight concrete
    clause: §4.4.1.4.13
    symbol: Q_cl
    unit: kip
    arguments:
      place: *place
      Aj: {title: Horizontal area of the joint, unit: in^2}
      fc: {like: fc}
    requires:
      - {that: Aj > 0, because: the joint's area must be more than zero}
    formula: joint_gamma(place) * Aj * aci318.root_fc(fc)
