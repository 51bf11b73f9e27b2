format: 1
evidence: secondary
source: UFC 3-330-03A, example D3

provisions:
  overlay_yield:
    title: Yield shear of a wood panel overlay on straight sheathing
    clause: §8.5.8.2
    symbol: v_y
    unit: plf
    description: An approximate value, for choosing among schemes.
    formula: 450 plf

  overlay_ultimate:
    title: Ultimate shear of a wood panel overlay on straight sheathing
    clause: §8.5.8.2
    symbol: v_u
    unit: plf
    formula: overlay_yield / 65%

  overlay_worth_trying:
    title: The roof's elastic shear is within the ultimate shear of an overlay
    clause: §8.5.8.2
    type: yes-no
    description: Example D3's first trial. It accepts nothing, and the overlay must still meet §3.4.2.
    arguments:
      v: {title: Shear in the roof at the spectral acceleration, unit: plf}
    formula: abs(v) <= overlay_ultimate
