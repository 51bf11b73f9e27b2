format: 1
title: The wall under the MAE Center's changes
publication: >
  K. M. Bouchard, A Performance-Based Approach to Retrofitting Unreinforced Masonry Structures for Seismic Loads,
  MEng thesis, MIT, 2007
note: >
  Chapter 5 and Appendix D, transcribed by a model. The load pushes towards the door, so the strut of pier 2 rises the
  door's whole height. The thesis prints no rises: they are those that give its effective heights. Piers 7 and 8 repeat
  piers 6 and 5.
document: fema356
amend: fema356-mae-urm-piers
building: bouchard-wall

runs:
  - title: The piers, from geometry alone
    inputs: &struts
      stories:
        - name: First
          height: 12 ft
          weight: 83.25 kip
          masonry_above: 15 ft
          masonry_thickness: 12 in
          floor_dead_on_wall: 375 plf
          floor_live_on_wall: 375 plf
          piers:
            - {name: Pier 1, direction: x, length: 5 ft, height: 9 ft, ends: fixed}
            - {name: Pier 2, direction: x, length: 4 ft, height: 5 ft, ends: fixed, strut_rise: 9 ft}
            - {name: Pier 3, direction: x, length: 4 ft, height: 5 ft, ends: fixed}
            - {name: Pier 4, direction: x, length: 5 ft, height: 5 ft, ends: fixed}
        - name: Second
          height: 12 ft
          weight: 83.25 kip
          masonry_above: 4 ft
          masonry_thickness: 12 in
          floor_dead_on_wall: 375 plf
          floor_live_on_wall: 375 plf
          piers:
            - {name: Pier 5, direction: x, length: 5 ft, height: 5 ft, ends: fixed}
            - {name: Pier 6, direction: x, length: 4 ft, height: 5 ft, ends: fixed}
            - {name: Pier 7, direction: x, length: 4 ft, height: 5 ft, ends: fixed}
            - {name: Pier 8, direction: x, length: 5 ft, height: 5 ft, ends: fixed}
    values:
      - id: heff
        where: Appendix D
        printed: {Pier 1: 10.30 ft, Pier 2: 9.85 ft, Pier 3: 6.40 ft, Pier 4: 7.07 ft, Pier 5: 7.07 ft, Pier 6: 6.40 ft}
      - {id: pier_mode, where: §5.2 and Appendix D, printed: rocking}
      - {id: pier_action, where: §5.2 and Appendix D, printed: deformation}
      - id: pier_QCE
        where: Appendix D
        printed:
          {Pier 1: 7.93 kip, Pier 2: 5.31 kip, Pier 3: 8.16 kip, Pier 4: 11.55 kip, Pier 5: 4.31 kip, Pier 6: 3.04 kip}
      - id: pier_QCL
        where: Appendix D
        printed:
          {Pier 1: 10.23 kip, Pier 2: 6.84 kip, Pier 3: 10.53 kip, Pier 4: 14.90 kip, Pier 5: 8.61 kip,
           Pier 6: 6.08 kip}
      - id: pier_k_expected
        where: Appendix D
        printed: {Pier 1: 371 kip/in, Pier 2: 244 kip/in, Pier 3: 635 kip/in, Pier 4: 809 kip/in}
      - id: pier_k_lower
        where: Appendix D
        printed: {Pier 1: 285 kip/in, Pier 2: 188 kip/in, Pier 3: 489 kip/in, Pier 4: 622 kip/in}
      - {id: story_stiffness, where: Appendix D, at: {direction: x}, printed: {First: 2059 kip/in, Second: 2888 kip/in}}
      - id: urm_c
        where: Appendix D
        printed: {Pier 1: 0.68, Pier 2: 0.68, Pier 3: 0.68, Pier 4: 0.68, Pier 5: 0.624, Pier 6: 0.624}
      - id: urm_d
        where: Appendix D
        printed: {Pier 1: 0.82%, Pier 2: 0.98%, Pier 3: 0.64%, Pier 4: 0.57%, Pier 5: 0.566%, Pier 6: 0.640%}
      - id: urm_e
        where: Appendix D
        printed: {Pier 1: 1.65%, Pier 2: 1.97%, Pier 3: 1.28%, Pier 4: 1.13%, Pier 5: 1.131%, Pier 6: 1.281%}
      - {id: urm_x, where: Appendix D, printed: {Pier 2: 1.99%, Pier 4: 1.15%}}
      - {id: urm_x, where: Appendix D,
         printed: {Pier 1: 1.67%, Pier 3: 1.29%, Pier 5: 1.137%, Pier 6: 1.285%},
         erratum: E15, corrected: {Pier 1: 1.6646%, Pier 3: 1.2973%, Pier 5: 1.1376%, Pier 6: 1.2869%}}
      - id: pier_yield_displacement
        where: Appendix D, the piers' curves
        printed:
          {Pier 1: 0.021 in, Pier 2: 0.022 in, Pier 3: 0.013 in, Pier 4: 0.014 in, Pier 5: 0.005 in, Pier 6: 0.005 in}
      - id: pier_yield_drift
        where: Appendix D
        printed: {Pier 1: 0.017%, Pier 2: 0.018%, Pier 3: 0.017%, Pier 4: 0.017%, Pier 5: 0.006%, Pier 6: 0.006%}
      - id: pier_yield_displacement
        where: Appendix D, the building's curve
        printed: {Pier 1: 0.025 in, Pier 2: 0.026 in, Pier 3: 0.024 in, Pier 4: 0.024 in, Pier 5: 0.009 in}
        erratum: E10
        corrected: {Pier 1: 0.021 in, Pier 2: 0.022 in, Pier 3: 0.013 in, Pier 4: 0.014 in, Pier 5: 0.005 in}
      - {id: story_QCE, where: "Appendix D, the building's curve", at: {direction: x},
         printed: {First: 45.72 kip, Second: 23.11 kip},
         erratum: E10, corrected: {First: 32.95 kip, Second: 14.70 kip}}

  - title: Linear static, from geometry and site alone
    inputs: *struts
    values:
      - {id: T, where: Appendix D, at: {direction: x}, printed: 0.47 s}
      - {id: story_QUD, where: Table 11, at: {direction: x, hazard: BSE1},
         printed: {First: 21.15 kip, Second: 10.58 kip}}
      - {id: story_kQCL, where: Appendix D, at: {direction: x, story: First}, printed: 31.87 kip}
      - {id: story_kQCL, where: Appendix D, at: {direction: x},
         printed: {First: 22.04 kip, Second: 31.87 kip},
         erratum: E13, corrected: {First: 31.87 kip, Second: 22.04 kip}}
      - {id: story_deformation, where: §5.2, at: {direction: x}, printed: {BSE1: C}}
      - {id: story_mkQCE, where: Table 11, at: {direction: x, hazard: BSE2},
         printed: {First: 74.15 kip, Second: 33.07 kip},
         erratum: E5, corrected: {First: 132.3 kip, Second: 49.3 kip}}
      - {id: story_deformation, where: §5.2, at: {direction: x, hazard: BSE2},
         printed: {Second: NC},
         erratum: E5, corrected: {Second: C}}

  - title: Linear static, with the thesis's m-factors
    inputs: *struts
    given:
      Fa: {value: 1.6, reason: As in the thesis.}
      pier_m: {value: {BSE1: 1, BSE2: 3}, reason: As in the thesis.}
    values:
      - id: story_mkQCE
        where: Table 11
        at: {direction: x}
        printed: {BSE1: {First: 24.72 kip, Second: 11.02 kip}, BSE2: {First: 74.15 kip, Second: 33.07 kip}}
      - {id: story_deformation, where: §5.2, at: {direction: x}, printed: {BSE1: C, BSE2: {Second: NC}}}
      - {id: story_deformation, where: Appendix D, at: {direction: x, hazard: BSE2},
         printed: {First: C, Second: C},
         erratum: E4, corrected: {First: NC, Second: NC}}

  - title: Nonlinear static, from geometry and site alone
    inputs: *struts
    values:
      - {id: target_reached, where: §5.2, at: {direction: x, hazard: BSE1}, printed: C}
      - {id: pier_drift_limit, where: §5.2, printed: {BSE1: 0.1%}}
      - {id: pier_drift_limit, where: §5.2, at: {hazard: BSE2},
         printed: {Pier 1: 0.3%, Pier 4: 0.3%},
         erratum: E18, corrected: {Pier 1: 0.618%, Pier 4: 0.424%}}

  - title: Nonlinear static, with the thesis's period
    note: >
      The thesis starts from the period of the diaphragms, and lays the whole target displacement on the wall. The
      ruleset starts from the period of the wall, which gives a far smaller target.
    inputs: *struts
    given:
      Ti: &Ti {value: 0.470 s, reason: As in the thesis.}
    values:
      - {id: pushover_pier_drift, where: §5.2, at: {hazard: BSE1}, printed: NC}
      - {id: pushover_pier_drift, where: §5.2, at: {hazard: BSE2}, printed: NC}
      - {id: strength_retained, where: §5.2, at: {direction: x, hazard: BSE2}, printed: NC}

  - title: The first pattern's target, with the thesis's curve
    note: The thesis takes g as 386.4 in/s^2, which is 0.08% high, and prints its stiffnesses rounded.
    inputs: *struts
    given:
      Fa: &Fa {value: 1.6, reason: As in the thesis.}
      Vy: {value: 72 kip, reason: As in the thesis.}
      Ki: {value: 2474 kip/in, reason: As in the thesis.}
      Ke: {value: 1894 kip/in, reason: As in the thesis.}
      Ti: *Ti
      alpha: &alpha {value: 0, reason: The thesis takes C3 as 1.}
      C2: &C2 {value: {BSE1: 1.0, BSE2: 1.3}, reason: As in the thesis.}
    values:
      - {id: Te, where: Appendix D, printed: 0.537 s}
      - {id: Sa_nonlinear, where: Appendix D, printed: {BSE1: 0.112 g, BSE2: 0.402 g}}
      - {id: R, where: Appendix D, printed: {BSE1: 0.26, BSE2: 0.93}}
      - {id: C1_nonlinear, where: Appendix D, printed: 1.00}
      - {id: target_displacement, where: Table 12, at: {load_pattern: uniform}, printed: {BSE1: 0.36 in, BSE2: 1.70 in}}
      - {id: target_displacement, where: Appendix D, at: {load_pattern: uniform},
         tolerance: 0.15%, printed: {BSE1: 0.3628 in, BSE2: 1.698 in}}

  - title: The second pattern's target, with the thesis's curve
    inputs: *struts
    given:
      Fa: *Fa
      Vy: {value: 68 kip, reason: As in the thesis.}
      Ki: {value: 2536 kip/in, reason: As in the thesis.}
      Ke: {value: 1869 kip/in, reason: As in the thesis.}
      Ti: *Ti
      alpha: *alpha
      C2: *C2
    values:
      - {id: Te, where: Appendix D, printed: 0.547 s}
      - {id: Sa_nonlinear, where: Appendix D, printed: {BSE1: 0.110 g, BSE2: 0.395 g}}
      - {id: R, where: Appendix D, printed: {BSE1: 0.27, BSE2: 0.97}}
      - {id: target_displacement, where: Appendix D, at: {load_pattern: uniform},
         tolerance: 0.15%, printed: {BSE1: 0.3697 in, BSE2: 1.730 in}}

errata:
  E4:
    where: Appendix D, §5.2
    printed: At BSE-2 both stories pass in rocking on the sheet, and the first passes in the text
    corrected: With the thesis's own m-factor, both fail
    arithmetic: >
      33.07 is less than 37.30, and 74.15 is less than 74.59. Table 11 passes the first story only because it prints
      the force-controlled demand, 73.65 kip.
    changes_verdict: yes
  E5:
    where: Table 11, Appendix D
    printed: m = 3 for rocking at Life Safety, so the second story fails
    corrected: m = 3 h / L, so the stories carry 132.3 and 49.3 kip and both pass
    arithmetic: >
      The printed factor is Table 7's for sliding. With 3 h / L each pier carries 3 x 0.75 x 0.9 PE, and the stories'
      PE are 65.34 and 24.35 kip.
    changes_verdict: yes
  E10:
    where: Appendix D, Figure 15
    printed: The stories reach 45.72 and 23.11 kip, the wall 68.6 kip, and Vy is 72 or 68 kip
    corrected: The stories can carry 32.95 and 14.70 kip, and the base shear is the first story's alone
    arithmetic: >
      Each pier's drift is multiplied by the story's 144 in, in place of its own height, so it stays elastic too long.
      The two story shears are then added. The rocking strengths sum to 7.93 + 5.31 + 8.16 + 11.55 and
      2 x (4.31 + 3.04). The second pattern repeats the first one's table.
    changes_verdict: no
  E13:
    where: Appendix D
    printed: In diagonal tension the second story carries 31.87 kip, and at BSE-1 the first carries 22.04 kip
    corrected: The first carries 31.87 kip and the second 22.04 kip, at both hazards
    arithmetic: >
      0.75 x (10.23 + 6.84 + 10.53 + 14.90) and 0.75 x 2 x (8.61 + 6.08). The sheet's demand on the second story at
      BSE-2 is 24.55 kip, so its pass there is a failure. The rulesets make no such check of a pier that rocks first.
    changes_verdict: yes
  E14:
    where: Appendix D
    printed: Piers 1 and 2 carry 10.23 and 6.84 kip in diagonal tension
    corrected: 14.11 and 11.29 kip, by the changes that Chapter 5 describes
    arithmetic: >
      The sheets use L / h = 0.49 and 0.41 without the floor of 0.67 that Appendix B applies, and the text does not
      mention it. The proposal drops the floor openly, so the printed values are the ones tested.
    changes_verdict: no
  E15:
    where: Appendix D
    printed: x = 1.67% for pier 1, and c is labelled as a percentage
    corrected: x = 1.665%, and c is a plain ratio
    arithmetic: >
      The yield displacement in inches is added to e in percent, 1.647 + 0.021. The yield drift is 0.017%. For piers 2
      and 4 the slip is lost in rounding.
    changes_verdict: no
  E18:
    where: §5.2, Table 12
    printed: Drifts of 0.1% and 0.3% are allowed, as an earlier section is said to note, and they apply to the roof
    corrected: They apply to each pier, and a rocking pier is allowed 0.3% times h / L for Life Safety
    arithmetic: >
      §2.1.2.1 gives 0.3% and 0.6%, from another table. The figures used are those of FEMA 356's Table 7-4, as
      recalled, for sliding. In rocking, pier 1 is allowed 0.3% x 10.296 / 5 and pier 4 is allowed 0.3% x 7.071 / 5.
    changes_verdict: no
