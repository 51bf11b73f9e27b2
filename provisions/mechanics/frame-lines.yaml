format: 1
evidence: primary

provisions:
  line_force:
    title: Force that one line of framing takes from a level
    clause: Examples D1 and D2, F.3
    unit: kip
    arguments:
      F: &force {title: Force on the level, unit: kip}
      share: &share {title: "The line's share, by tributary width or by stiffness"}
    requires:
      - {that: 0 < share <= 1, because: a share lies between zero and one}
    formula: abs(F) * share

  shear_along_line:
    title: Shear that a diaphragm passes to one line of framing, for each unit of its length
    clause: Example D2, F.3
    symbol: v
    unit: klf
    arguments:
      F: *force
      share: *share
      depth: {title: Length of the line, unit: ft}
    requires:
      - {that: depth > 0, because: the length must be more than zero}
    formula: line_force(F, share) / depth
