format: 1
title: Case study 1, Tier 2 of a ten-story concrete frame in Islamabad
publication: >
  M. H. S. Virk, Seismic Vulnerability Assessment of RC Buildings in Islamabad, MS thesis, NUST, 2010
note: >
  Transcribed by a model from the program output in Appendix C. The member actions survive only as charts, so they
  are not tested. The row of mode 10's mass is missing from the copy read: it is taken as zero, and the running
  sums are tested up to mode 9.
document: asce31
building: islamabad-tower

runs:
  - title: The spectrum, the period by formula, and J
    inputs: {Ss: 0.83 g}
    given:
      stiffest_system: {value: concrete_frame, reason: The thesis takes the period of the frame without its lift walls.}
    values:
      - {id: Fa, where: §C.1, printed: 1.168}
      - {id: Fv, where: §C.1, printed: 2.2}
      - {id: SDS, where: §C.1, printed: 0.6463 g}
      - {id: SD1, where: §C.1, printed: 0.2200 g}
      - {id: T, where: §C.1, printed: 1.1215 s}
      - {id: J, where: §4.3, printed: 1.5, erratum: E11, corrected: 2.5}

  - title: The forces at the program's periods and weight
    inputs: {Ss: {x: 0.83 g, y: 0.831 g}}
    given:
      T: {value: {x: 1.4585 s, y: 1.5477 s}, reason: From the program's modes.}
      W: {value: 22554.33 kip, reason: The program's own weight.}
    values:
      - {id: Fa, where: §C.1, at: {direction: y}, printed: 1.1676}
      - {id: SDS, where: §C.1, at: {direction: y}, printed: 0.6469 g}
      - {id: Sa, where: §C.1, printed: {x: 0.1508 g, y: 0.1421 g}}
      - {id: V, where: §C.1, tolerance: 0.01%, printed: {x: 3402.08 kip, y: 3206.05 kip}}
      - {id: k, where: §C.1, tolerance: 0.01%, printed: {x: 1.4793, y: 1.5238}}

  - title: Story shears along x, from the program's forces
    given:
      Fx:
        reason: The program's level weights are not printed.
        value: {Roof: 127.67 kip, Level 9: 395.40 kip, Level 8: 367.31 kip, Level 7: 530.39 kip, Level 6: 472.84 kip,
                Level 5: 392.92 kip, Level 4: 317.96 kip, Level 3: 280.76 kip, Level 2: 211.59 kip,
                Level 1: 158.17 kip, Ground: 97.06 kip, Basement: 50.00 kip}
    values:
      - id: story_shear
        where: §C.1, story forces
        at: {direction: x}
        printed: {Roof: 127.7 kip, Level 9: 523.1 kip, Level 8: 890.4 kip, Level 7: 1421 kip, Level 6: 1894 kip,
                  Level 5: 2287 kip, Level 4: 2604 kip, Level 3: 2885 kip, Level 2: 3097 kip, Level 1: 3255 kip,
                  Ground: 3352 kip, Basement: 3402 kip}

  - title: Modal masses
    inputs:
      imported_modes: 12
      mode_period: {mode1: 1.68764 s, mode2: 1.45851 s, mode3: 1.17198 s, mode4: 0.59641 s, mode5: 0.42044 s,
                    mode6: 0.39930 s, mode7: 0.33846 s, mode8: 0.29606 s, mode9: 0.23948 s, mode10: 0.23020 s,
                    mode11: 0.17962 s, mode12: 0.15058 s}
      mode_mass_ratio:
        mode1: {x: 1.11%, y: 37.47%}
        mode2: {x: 68.91%, y: 0.06%}
        mode3: {x: 0.51%, y: 30.94%}
        mode4: {x: 2.96%, y: 7.44%}
        mode5: {x: 0.01%, y: 0.04%}
        mode6: {x: 14.45%, y: 3.46%}
        mode7: {x: 0.24%, y: 0.05%}
        mode8: {x: 0.80%, y: 12.02%}
        mode9: {x: 0.00%, y: 0.06%}
        mode10: {x: 0%, y: 0%}
        mode11: {x: 3.79%, y: 1.88%}
        mode12: {x: 0.74%, y: 0.61%}
    values:
      - id: modal_mass_so_far
        where: §C.1, modal participating mass ratios
        printed:
          mode1: {x: 1%, y: 37%}
          mode2: {x: 70%, y: 38%}
          mode3: {x: 71%, y: 68%}
          mode4: {x: 73%, y: 76%}
          mode5: {x: 73%, y: 76%}
          mode6: {x: 88%, y: 79%}
          mode7: {x: 88%, y: 79%}
          mode8: {x: 89%, y: 91%}
          mode9: {x: 89%, y: 92%}

  - title: Displacement ratios
    inputs:
      greatest_displacement:
        x: {Roof: 8.1158 in, Level 9: 7.4371 in, Level 8: 6.7124 in, Level 7: 5.9532 in, Level 6: 5.1608 in,
            Level 5: 4.3645 in, Level 4: 3.6409 in, Level 3: 2.8983 in, Level 2: 2.2122 in, Level 1: 1.5617 in,
            Ground: 0.9894 in, Basement: 0.4768 in}
        y: {Roof: 7.3601 in, Level 9: 8.3280 in, Level 8: 7.6379 in, Level 7: 6.8475 in, Level 6: 6.0191 in,
            Level 5: 5.1370 in, Level 4: 4.2244 in, Level 3: 3.3215 in, Level 2: 2.4911 in, Level 1: 1.8588 in,
            Ground: 1.1215 in, Basement: 0.5105 in}
      average_displacement:
        x: {Roof: 7.8276 in, Level 9: 7.2141 in, Level 8: 6.5494 in, Level 7: 5.7523 in, Level 6: 5.0838 in,
            Level 5: 4.3626 in, Level 4: 3.6033 in, Level 3: 2.8410 in, Level 2: 2.1191 in, Level 1: 1.4473 in,
            Ground: 0.8634 in, Basement: 0.3843 in}
        y: {Roof: 6.7612 in, Level 9: 6.9874 in, Level 8: 6.3721 in, Level 7: 5.6962 in, Level 6: 4.9956 in,
            Level 5: 4.2579 in, Level 4: 3.5017 in, Level 3: 2.7540 in, Level 2: 2.0601 in, Level 1: 1.4842 in,
            Ground: 0.8892 in, Basement: 0.4019 in}
    values:
      - id: displacement_ratio
        where: §C.1, story maximum and average lateral displacements
        tolerance: 0.1%
        printed:
          x: {Roof: 1.037, Level 9: 1.031, Level 8: 1.025, Level 7: 1.035, Level 6: 1.015, Level 5: 1.000,
              Level 4: 1.010, Level 3: 1.020, Level 2: 1.044, Level 1: 1.079, Ground: 1.146, Basement: 1.240}
          y: {Roof: 1.089, Level 9: 1.192, Level 8: 1.199, Level 7: 1.202, Level 6: 1.205, Level 5: 1.206,
              Level 4: 1.206, Level 3: 1.206, Level 2: 1.209, Level 1: 1.252, Ground: 1.261, Basement: 1.27}

  - title: The m-factors of a non-ductile column
    building:
      performance_level: LS
      actions:
        - {name: Light, component: concrete_column, kind: flexure, control: deformation, behavior: flexure,
           ductile: no, axial_ratio: 0.1}
    values:
      - {id: action_m, where: Table 4.1, printed: 1.5, erratum: E10, corrected: 2.5}

  - title: The demand of Tier 3
    document: asce31_tier3
    values:
      - {id: demand_factor, where: §5.2.1, printed: 75%}
      - {id: demand_factor, where: §5.2.2, printed: 25%, erratum: E12, corrected: 75%}

errata:
  E10:
    where: Table 4.1
    printed: 2.5, 1.5, 3 and 2 beside the heading of non-ductile columns, 1.5 at a ratio of 0.1, and nothing at 0.4
    corrected: 2.5, 1.5, 3 and 2 at an axial ratio of 0.1, and 1.5 at 0.4
    arithmetic: >
      The two rows stand one line too high, since the heading of ductile columns has no values and the last line
      has none. The fault may be that of the copy read. The thesis itself takes 1.5 for every column.
    changes_verdict: no
  E11:
    where: §4.3
    printed: J = 1.5, for moderate seismicity
    corrected: J = 2.5
    arithmetic: >
      The thesis's own §4.2.3.1.2 gives 2 for moderate seismicity and 2.5 for high, and SDS = 0.65 g is high.
      Its force-controlled earthquake actions are 2.5 / 1.5 times too large. Whether the columns and the beam
      that it fails in shear would pass cannot be told from the text.
    changes_verdict: no
  E12:
    where: §5.2.2
    printed: demands are reduced by 75%, which leaves 25%
    corrected: they are reduced to 75%
    arithmetic: §5.2.1 has the same factor the right way round.
    changes_verdict: no
