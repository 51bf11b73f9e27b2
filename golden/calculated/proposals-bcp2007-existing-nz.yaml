format: 1
title: The proposed BCP chapter after the New Zealand draft
publication: None. A model worked the values out apart from the engine.
origin: calculated
amend: bcp2007-existing-buildings-nz
document: bcp2007_existing

runs:
  - title: The force
    note: >
      The cap governs, so a new building's V is 2.5 x 0.28 x 5450 / 3.5 = 1090 kN. The levels' weights times their
      heights are 6400, 12800 and 13920 kN m, so the stories take 1, 26720 / 33120 and 13920 / 33120 of 0.67 V.
    building: rawalpindi-flats
    values:
      - {id: force_level, where: §12.3.1, printed: 0.670}
      - {id: evaluation_shear, where: §12.3.2, printed: {Ground: 730.30 kN, First: 589.18 kN, Second: 306.94 kN}}
      - {id: story_strength, where: §12.3.3, printed: C}
      - {id: separation, where: §12.2.2, part: limit, printed: 192.0 mm}
      - {id: mass, where: §12.2.6, printed: {First: C, Second: NC}}

  - title: On each limit
    inputs:
      adjacent_gap: 120 mm
      stories:
        - {name: Lower, height: 3 m, weight: 1300 kN, strength: 670 kN}
        - {name: Upper, height: 3 m, weight: 1000 kN, strength: 837.5 kN}
    given:
      bcp2007.story_shear: &shear {value: 1000 kN, reason: Assumed}
    values:
      - {id: separation, where: §12.2.2, printed: C}
      - {id: weak_story, where: §12.2.3, printed: C}
      - {id: mass, where: §12.2.6, printed: {Upper: NC}}
      - {id: story_strength, where: §12.3.3, printed: C}

  - title: Just across each limit
    inputs:
      adjacent_gap: 119.9 mm
      stories:
        - {name: Lower, height: 3 m, weight: 1299 kN, strength: 669.9 kN}
        - {name: Upper, height: 3 m, weight: 1000 kN, strength: 837.5 kN}
    given:
      bcp2007.story_shear: *shear
    values:
      - {id: separation, where: §12.2.2, printed: NC}
      - {id: weak_story, where: §12.2.3, printed: {Lower: NC, Upper: C}}
      - {id: mass, where: §12.2.6, printed: {Upper: C}}
      - {id: story_strength, where: §12.3.3, printed: {Lower: NC, Upper: C}}

  - title: A weak upper story, on its limit along x and past it along y
    inputs:
      stories: [{name: Lower, strength: 1000 kN}, {name: Upper, strength: {x: 800 kN, y: 799 kN}}]
    values:
      - {id: weak_story, where: §12.2.3, at: {story: Upper}, printed: {x: C, y: NC}}

  - title: Stiffness against the mean, on its limit along x and past it along y
    inputs:
      stories:
        - {name: Bottom, stiffness: &mean {x: 80 kN/mm, y: 79.9 kN/mm}}
        - {name: Second, stiffness: 90 kN/mm}
        - {name: Third, stiffness: 120 kN/mm}
        - {name: Fourth, stiffness: 90 kN/mm}
        - {name: Top, stiffness: *mean}
    values:
      - {id: soft_story, where: §12.2.4, at: {story: Bottom}, printed: {x: C, y: NC}}
      - {id: soft_story, where: §12.2.4, at: {story: Top}, printed: {x: C, y: NC}}

  - title: Stiffness against a neighbour, on its limit along x and past it along y
    inputs:
      stories:
        - {name: Bottom, stiffness: &next {x: 70 kN/mm, y: 69.9 kN/mm}}
        - {name: Second, stiffness: 100 kN/mm}
        - {name: Third, stiffness: 50 kN/mm}
        - {name: Fourth, stiffness: 100 kN/mm}
        - {name: Top, stiffness: *next}
    values:
      - {id: soft_story, where: §12.2.4, at: {story: Bottom}, printed: {x: C, y: NC}}
      - {id: soft_story, where: §12.2.4, at: {story: Top}, printed: {x: C, y: NC}}

  - {title: Built in 2006, inputs: {year_built: 2006}, values: [{id: evaluation_required, where: §12.1, printed: yes}]}
  - {title: Built in 2007, inputs: {year_built: 2007}, values: [{id: evaluation_required, where: §12.1, printed: no}]}
