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
    worse: lower
    description: Measured along the direction of loading.
    per: direction
    unit: ft
    range: 1 ft to 3000 ft

  pole_embedment:
    title: Least embedment of pole foundations
    unit: ft
    range: 0 ft to 200 ft

  footings_tied:
    title: Ties, beams or slabs hold the footings, piles and piers together
    type: yes-no

  grade_difference:
    title: Difference in ground level between opposite sides of the building
    unit: ft
    range: 0 ft to 300 ft
