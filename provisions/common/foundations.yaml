format: 1

inputs:
  shallow_foundations:
    title: The building stands on shallow foundations
    type: yes-no

  has_basement:
    title: The building has a basement
    type: yes-no

  base_width:
    title: Extent of the lateral system at the foundation
    symbol: B_f
    worse: lower
    description: Measured along the direction of loading. Footings may spread it by half beyond the floors.
    per: direction
    unit: ft
    range: 1 ft to 3000 ft
    agrees:
      - {with: max(plan_width), lenient: higher, within: 50%, from: the width of the floors}
    remedy: increase

  pole_embedment:
    title: Least embedment of pole foundations
    unit: ft
    range: 0 ft to 200 ft
    remedy: increase

  footings_tied:
    title: Ties, beams or slabs hold the footings, piles and piers together
    type: yes-no

  grade_difference:
    title: Difference in ground level between opposite sides of the building
    unit: ft
    range: 0 ft to 300 ft
