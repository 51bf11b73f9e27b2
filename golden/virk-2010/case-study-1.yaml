format: 1
title: Case study 1, Tier 1 of a ten-story concrete frame in Islamabad
publication: >
  M. H. S. Virk, Seismic Vulnerability Assessment of RC Buildings in Islamabad, MS thesis, NUST, 2010
note: Transcribed by a model. The thesis carries Fv = 2.1 through its forces, so they are tested with that value given.
document: asce31
building: islamabad-tower

runs:
  - title: From the site and the weights, with the thesis's period
    values:
      - {id: W, where: §B.1, printed: 20390 kip}
      - {id: C, where: §B.2, printed: 1}
      - {id: Fa, where: §B.2, printed: 1.18}
      - {id: SDS, where: §B.2, printed: 0.63 g}
      - {id: Fv, where: §B.2, printed: 2.1, erratum: E1, corrected: 2.2}
      - {id: SD1, where: §B.2, printed: 0.21 g, erratum: E1, corrected: 0.22 g}
      - {id: V, where: §B.2, printed: 4282 kip, erratum: E1, corrected: 4485.8 kip}
      - {id: seismicity, where: §3.6.1, printed: moderate, erratum: E2, corrected: high}
      - {id: k, where: §B.3, printed: 1.25}
      - id: level_height
        where: Table B.1
        printed:
          {Roof: 125 ft, Level 9: 115 ft, Level 8: 105 ft, Level 7: 95 ft,
           Level 6: 85 ft, Level 5: 75 ft, Level 4: 65 ft, Level 3: 55 ft,
           Level 2: 45 ft, Level 1: 35 ft, Ground: 25 ft, Basement: 15 ft}
      - id: weighted_height
        where: Table B.1
        tolerance: 0.1%
        printed:
          {Roof: 175543.2 kip, Level 9: 381485.7 kip, Level 8: 340479.4 kip, Level 7: 517549.6 kip,
           Level 6: 471788.5 kip, Level 5: 403457.9 kip, Level 4: 337375.7 kip, Level 3: 305850.8 kip,
           Level 2: 237995.1 kip, Level 1: 185328.0 kip, Ground: 121694.3 kip, Basement: 67216.7 kip}
      - {id: weighted_height_sum, where: Table B.1, printed: 3545765 kip, tolerance: 0.1%}
      - id: Cvx
        where: Table B.1
        tolerance: 0.5%
        printed:
          {Roof: 0.0495, Level 9: 0.1076, Level 8: 0.0960, Level 7: 0.1460,
           Level 6: 0.1330, Level 5: 0.1138, Level 4: 0.0951, Level 3: 0.0863,
           Level 2: 0.0671, Level 1: 0.0523, Ground: 0.0343, Basement: 0.0190}
      - {id: shear_stress_limit, where: §B.4, printed: 100 psi, erratum: E9, corrected: 109.5 psi}
      - {id: mass, where: §3.6.2, printed: NC}
      - {id: column_shear, where: §3.6.2, printed: NC}
      - {id: wall_shear, where: §3.6.2, printed: NC}

  - title: The period by the number of stories, which the thesis counts as ten
    inputs: {period_by_story_count: yes}
    given:
      stiffest_system: {value: concrete_frame, reason: The thesis takes the period of the frame without its lift walls.}
      story_count: {value: 10, reason: The basement and the roof structure are not counted.}
    values:
      - {id: T, where: §B.2, printed: 1 s}

  - title: With Fv as printed
    given:
      T: {value: 1 s, reason: As in the thesis.}
      Fv: {value: 2.1, reason: As in the thesis.}
    values:
      - {id: SD1, where: §B.2, printed: 0.21 g}
      - {id: Sa, where: §B.2, printed: 0.08 g, erratum: E6, corrected: 0.21 g}
      - {id: V, where: §B.2, printed: 4282 kip}
      - id: Fx
        where: Table B.1
        tolerance: 0.2%
        printed:
          {Roof: 212 kip, Level 9: 460.75 kip, Level 8: 411 kip, Level 7: 625.2 kip,
           Level 6: 569.5 kip, Level 5: 487.3 kip, Level 4: 407.2 kip, Level 3: 369.5 kip,
           Level 2: 287.3 kip, Level 1: 224 kip}
      - {id: Fx, where: Table B.1, printed: {Ground: 147.9 kip}, erratum: E4, corrected: {Ground: 147.0 kip}}
      - id: story_shear
        where: Table B.1
        tolerance: 0.1%
        printed:
          {Roof: 212 kip, Level 9: 672.75 kip, Level 8: 1083.8 kip, Level 7: 1709 kip,
           Level 6: 2278.5 kip, Level 5: 2765.8 kip, Level 3: 3542.5 kip, Level 2: 3829.8 kip,
           Level 1: 4053.8 kip, Ground: 4201.7 kip, Basement: 4282.1 kip}
      - {id: story_shear, where: Table B.1, printed: {Level 4: 3133 kip}, erratum: E3, corrected: {Level 4: 3173 kip}}
      - {id: m_frame, where: §B.4, printed: 2}
      - {id: m_wall, where: §B.5, printed: 4}
      - id: column_shear_stress
        where: §B.4
        printed:
          x: {Basement: 128 psi, Level 2: 124 psi, Roof: 36 psi}
          y: {Basement: 140.5 psi, Level 2: 139.7 psi, Level 8: 98.2 psi}
      - id: column_shear_stress
        where: §B.4
        printed: {x: {Level 4: 129 psi}, y: {Level 4: 138.3 psi}}
        erratum: E3
        corrected: {x: {Level 4: 130.7 psi}, y: {Level 4: 140.1 psi}}
      - id: column_shear_stress
        where: §B.4
        printed: {x: {Level 8: 98.5 psi}, y: {Roof: 57.11 psi}}
        erratum: E5
        corrected: {x: {Level 8: 98.2 psi}, y: {Roof: 35.7 psi}}
      - id: column_shear
        where: §B.4
        printed:
          x: {Basement: NC, Level 4: NC, Level 8: C, Roof: C}
          y: {Basement: NC, Level 2: NC, Level 4: NC, Level 8: C, Roof: C}
      - id: wall_shear_stress
        where: §B.5
        tolerance: 0.2%
        printed: {x: {Basement: 495 psi}, y: {Basement: 225 psi}}

  - title: The basement's force, from its share as rounded in the table
    given:
      V: {value: 4282 kip, reason: As in the thesis.}
      Cvx: {value: {Basement: 0.0190}, reason: As rounded in the thesis.}
    values:
      - {id: Fx, where: Table B.1, printed: {Basement: 81.4 kip}}

  - title: Overturning, with the frame dimensions as printed
    note: The thesis prints the product of frame length and number of frames as 16 × 700, and names no direction.
    inputs: {frames: 16, frame_length: 700 in, end_column_area: 648 in^2}
    given:
      T: {value: 1 s, reason: As in the thesis.}
      Fv: {value: 2.1, reason: As in the thesis.}
    values:
      - {id: overturning_stress, where: §B.6, printed: 295 psi}
      - {id: column_axial_stress, part: limit, where: §B.6, printed: 900 psi}
      - {id: column_axial_stress, where: §B.6, printed: C}

errata:
  E1:
    where: §B.2
    printed: Fv = 2.1, so SD1 = 0.21 g and V = 4282 kip
    corrected: Fv = 2.2, SD1 = 0.22 g, V = 4485.8 kip
    arithmetic: >
      S1 = 0.15 g lies midway between 2.4 and 2.0 in the thesis's own Table 3.4, and its analysis in §C.1
      uses 2.2. Then V = 0.22 × 20390. The columns at level 8 reach 102.8 psi, over the 100 psi that the
      thesis applies, where it prints them as passing.
    changes_verdict: yes
  E2:
    where: §3.6.1
    printed: moderate seismicity
    corrected: high seismicity
    arithmetic: SDS = 0.63 g is over 0.5 g, and SD1 is over 0.2 g. The supplemental checklists are then required too.
    changes_verdict: no
  E3:
    where: Table B.1, §B.4
    printed: story shear 3133 kip at level 4; stresses 129 and 138.3 psi
    corrected: 3173 kip; 130.7 and 140.1 psi
    arithmetic: 2765.8 + 407.2 = 3173.0. The stresses are 19/15 and 19/14 of 3173000 / (2 × 106.75 × 144).
    changes_verdict: no
  E4:
    where: Table B.1
    printed: 147.9 kip at the ground floor
    corrected: 147.0 kip
    arithmetic: 121694.3 / 3545765 × 4282 = 147.0
    changes_verdict: no
  E5:
    where: §B.4
    printed: 98.5 psi at level 8 in x; 57.11 psi at the roof in y
    corrected: 98.2 psi; 35.7 psi
    arithmetic: 11/7 × 1083800 / (2 × 60.25 × 144) = 98.2, and 8/5 × 212000 / (2 × 33 × 144) = 35.7
    changes_verdict: no
  E6:
    where: §B.2
    printed: Sa = 0.08
    corrected: Sa = 0.21
    arithmetic: SD1 / T = 0.21 / 1, which the next line uses.
    changes_verdict: no
  E7:
    where: Tables 3.4 and 3.5
    printed: the table of Fa is headed with values of S1, and the last column of both with "< 0.5"
    corrected: Ss = 0.25, 0.5, 0.75, 1.0 and 1.25 g; the last column holds from its value upward
    arithmetic: Only those headings give the thesis's own Fa = 1.18 at Ss = 0.8 g, as 1.2 - 0.1 × 0.05 / 0.25.
    changes_verdict: no
  E8:
    where: §B.1
    printed: basement slabs 611 kip; 5566 ft² at levels 2 and 3
    corrected: 606 kip; 5166 ft²
    arithmetic: 0.5 × 0.15 × 1066 + 0.66 × 0.15 × 5310 = 605.6, and 0.055 × 5166 = 284. The printed level weights are kept as inputs.
    changes_verdict: no
  E9:
    where: §3.5.2, §B.4
    printed: a limit of 100 psi
    corrected: 109.5 psi
    arithmetic: The statement in §3.6.2 has a second limit, 2 × √3000 = 109.5 psi. That the greater governs is recalled.
    rests_on: the recollection that the greater limit governs
    changes_verdict: no
  E13:
    where: §3.6.2
    printed: the mass changes by about 50% from level 7 to level 8
    corrected: by 72% of the lighter level, or 42% of the heavier
    arithmetic: (1745 - 1013) / 1013 = 0.72. The roof is a larger change, at (1013 - 420) / 420 = 1.41.
    changes_verdict: no
