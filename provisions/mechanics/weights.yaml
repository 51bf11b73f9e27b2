format: 1
evidence: primary

lists:
  weight_part:
    title: Parts of the level's seismic weight
    description: The roof or floor on top of the story, and the height of each wall that it holds.
    key: weight_parts
    within: story

inputs:
  weight_part.length: {title: Length, symbol: L, unit: ft, range: 0.1 ft to 3000 ft}
  weight_part.width: {title: Width or tributary height, symbol: b, unit: ft, range: 0.1 ft to 3000 ft}
  weight_part.solid: {title: Share that is solid, symbol: s, unit: "%", range: 1% to 100%, default: 100%}
  weight_part.unit_weight: {title: Weight for each unit of area, symbol: q, unit: psf, range: 0.1 psf to 2000 psf}

  weight_part.area:
    title: Area
    description: State it for a part that is not a rectangle.
    symbol: A
    unit: ft^2
    range: more than 0 ft^2 and at most 9000000 ft^2
    default: weight_part.length * weight_part.width * weight_part.solid

  weight_part.path:
    title: Where the part's inertia goes
    per: direction
    choices:
      span: Into the diaphragm's span
      support: Straight into a wall or frame that supports the span
      elsewhere: Into a structure that is evaluated apart
    default: span

provisions:
  part_weight:
    title: Weight of the part
    clause: Example D3, K.6
    symbol: w_i
    unit: kip
    formula: weight_part.area * weight_part.unit_weight

  level_weight:
    title: Seismic weight of the level, from its parts
    clause: Example D3, K.6
    symbol: w
    unit: kip
    range: more than 0 kip
    formula: sum(part_weight where weight_part.path != elsewhere)

  span_weight:
    title: Weight whose inertia the diaphragm's span carries
    clause: Example D3, K.6
    symbol: W_d
    unit: kip
    range: more than 0 kip
    formula: sum(part_weight where weight_part.path = span)
