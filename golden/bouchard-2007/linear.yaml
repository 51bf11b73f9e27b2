format: 1
title: The linear static and dynamic procedures, before strengthening
publication: >
  K. M. Bouchard, A Performance-Based Approach to Retrofitting Unreinforced Masonry Structures for Seismic Loads,
  MEng thesis, MIT, 2007
note: >
  Transcribed by a model. The thesis compares whole stories; the rulesets check each pier as well.
document: fema356
building: bouchard-wall

runs:
  - title: Linear static, from geometry and site alone
    inputs: {waivers: {}}
    values:
      - {id: diaphragm_inertia, where: Appendix C, printed: 3888000 in^4}
      - {id: diaphragm_weight, where: Appendix C, printed: 22500 lb}
      - {id: diaphragm_deflection, where: Appendix C, printed: 2.86 in}
      - {id: T, where: Appendix C, at: {direction: x}, printed: 0.47 s}
      - {id: Sa, where: Appendix C, at: {direction: x}, printed: {BSE1: 0.127 g}}
      - {id: C1, where: Appendix C, at: {direction: x}, printed: {BSE1: 1.00}}
      - {id: C2, where: Appendix C, printed: 1.00}
      - {id: C3, where: Appendix C, at: {direction: x}, printed: 1.00}
      - {id: Cm, where: Appendix C, printed: 1.00}
      - {id: kappa, where: Appendix C, printed: 0.75}
      - {id: Fx, where: Appendix C, at: {direction: x}, printed: {BSE1: 10.58 kip}}
      - {id: J, where: Appendix C, printed: {BSE1: 1.0}}
      - {id: story_QUD, where: Appendix C, at: {direction: x, hazard: BSE1},
         printed: {First: 21.15 kip, Second: 10.58 kip}}
      - {id: story_QUF, where: Table 8, at: {direction: x, hazard: BSE1},
         printed: {First: 21.15 kip, Second: 10.58 kip}}
      - {id: story_kQCL, where: Table 8, at: {direction: x}, printed: {First: 24.43 kip, Second: 9.34 kip}}
      - id: story_force
        where: Appendix C
        at: {direction: x}
        printed: {BSE1: {First: C, Second: NC}, BSE2: {First: NC, Second: NC}}
      - {id: knowledge_suits_objective, where: §2.2 and §3.3.1, printed: C, erratum: E19, corrected: NC}
      - {id: pier_m, where: Appendix C, at: {pier: Pier 1},
         printed: {BSE1: 1, BSE2: 3},
         erratum: E5, corrected: {BSE1: 2.7, BSE2: 5.4}}

  - title: Linear static at BSE-2, with Fa as printed
    given:
      Fa: {value: 1.6, reason: As in the thesis.}
    values:
      - {id: Sa, where: Appendix C, at: {direction: x}, printed: {BSE2: 0.448 g}}
      - {id: C1, where: Appendix C, at: {direction: x}, printed: {BSE2: 1.01}}
      - {id: Fx, where: Appendix C, at: {direction: x, hazard: BSE2},
         printed: 37.30 kip,
         erratum: E2, corrected: 37.78 kip}
      - {id: story_QUD, where: Appendix C, at: {direction: x, hazard: BSE2},
         printed: {First: 74.59 kip, Second: 37.30 kip},
         erratum: E2, corrected: {First: 75.56 kip, Second: 37.78 kip}}

  - title: Force-controlled shears with the thesis's J, which is the first story's ratio in rocking
    inputs: {piers_shielded: yes, delivering_DCR: 1.610}
    given:
      Fa: {value: 1.6, reason: As in the thesis.}
    values:
      - {id: J, where: Appendix C, printed: {BSE2: 1.6}}
      - {id: story_QUF, where: Table 8, at: {direction: x, hazard: BSE2},
         printed: {First: 45.73 kip, Second: 22.87 kip},
         erratum: E2, corrected: {First: 46.33 kip, Second: 23.17 kip}}

  - title: Rocking capacity with the thesis's m-factors
    given:
      pier_m: {value: {BSE1: 1, BSE2: 3}, reason: As in the thesis.}
      urm_ductile_mode: {value: rocking, reason: The thesis takes every pier as rocking.}
    values:
      - {id: story_mkQCE, where: Appendix C, at: {direction: x, hazard: BSE1},
         printed: {First: 34.74 kip, Second: 14.98 kip}}
      - {id: story_mkQCE, where: Appendix C, at: {direction: x, hazard: BSE2},
         printed: {First: 104.22 kip, Second: 44.93 kip}}

  - title: Modes, from geometry alone
    values:
      - {id: T1, where: Appendix C, at: {direction: x}, printed: 0.081 s, erratum: E7, corrected: 0.083 s}

  - title: Modes of the thesis's model
    given:
      Fa: {value: 1.6, reason: As in the thesis.}
      story_stiffness:
        value: {First: 5.383e8 N/m, Second: 8.702e8 N/m}
        reason: As in the thesis.
    values:
      - {id: Tm, where: Appendix C, at: {direction: x}, printed: {mode1: 0.081 s, mode2: 0.027 s}}
      - {id: omega, where: Appendix C, at: {direction: x}, tolerance: 0.5%,
         printed: {mode1: 77.6 rad/s, mode2: 232.7 rad/s}}
      - {id: phi, where: Appendix C, at: {direction: x, mode: mode1}, printed: {First: 0.74, Second: 1}}
      - {id: participation, where: Appendix C, at: {direction: x}, printed: {mode1: 1.125}}
      - {id: modal_Sa, where: Appendix C, at: {direction: x, mode: mode1},
         printed: {BSE1: 0.144 g, BSE2: 0.448 g},
         erratum: E7, corrected: {BSE1: 0.141 g, BSE2: 0.404 g}}

  - title: Response of the thesis's model on the plateau of the spectrum
    note: The thesis squares a frequency taken from the rounded period, and converts rounded metres to inches.
    inputs: {analysis_combination: SRSS}
    given:
      story_stiffness:
        value: {First: 5.383e8 N/m, Second: 8.702e8 N/m}
        reason: As in the thesis.
      modal_Sa: {value: {BSE1: 0.144 g, BSE2: 0.448 g}, reason: As in the thesis.}
    values:
      - {id: modal_Sd, where: Appendix C, at: {direction: x, mode: mode1}, tolerance: 1%,
         printed: {BSE1: 0.000234 m, BSE2: 0.000730 m}}
      - id: modal_displacement
        where: Appendix C
        at: {direction: x, mode: mode1}
        tolerance: 1%
        printed: {BSE1: {First: 0.000195 m, Second: 0.000263 m}, BSE2: {First: 0.000608 m, Second: 0.000821 m}}
      - {id: combined_displacement, where: Appendix C, at: {direction: x, story: Second},
         printed: {BSE1: 0.010 in, BSE2: 0.032 in}}
      - {id: dynamic_story_QUF, where: Table 9, at: {direction: x, hazard: BSE1},
         printed: {First: 15.8 kip, Second: 5.1 kip},
         erratum: E6, corrected: {First: 23.4 kip, Second: 13.6 kip}}
      - {id: dynamic_story_QUF, where: Table 9, at: {direction: x, hazard: BSE2},
         printed: {First: 38.0 kip, Second: 17.8 kip},
         erratum: E6, corrected: {First: 72.9 kip, Second: 42.2 kip}}

  - title: Linear dynamic, from geometry and site alone
    values:
      - id: dynamic_story_force
        where: §4.3.2
        at: {direction: x}
        printed: {BSE1: {First: C}, BSE2: {First: NC, Second: NC}}
      - {id: dynamic_story_force, where: §4.3.2, at: {direction: x, hazard: BSE1},
         printed: {Second: C},
         erratum: E6, corrected: {Second: NC}}

errata:
  E2:
    where: Appendix C, Table 8
    printed: At BSE-2 each floor takes 37.30 kip, and QUF is 45.73 and 22.87 kip
    corrected: 37.78 kip, and 46.33 and 23.17 kip
    arithmetic: >
      C1 = 1.0129 is left out of the load and then divided out of it. The load is 1.0129 x 0.448 x 83.25, and QUF is
      0.448 x 83.25 / 1.610 for each floor.
    changes_verdict: no
  E5:
    where: Appendix C
    printed: m = 1 and 3 for rocking
    corrected: 1.5 and 3 times the height over the length, or 2.7 and 5.4 for pier 1
    arithmetic: >
      The printed factors are the row of Table 7 for sliding. These piers are force-controlled, so m does not enter
      their check.
    changes_verdict: no
  E6:
    where: Table 9, §4.3.2, Appendix C
    printed: Story shears of 15.8 and 5.1 kip at BSE-1, which the wall passes
    corrected: 23.4 and 13.6 kip, and the second story fails
    arithmetic: >
      The displacements are multiplied by 1584 and 2222 kip/in, the stiffnesses of the modified piers of Chapter 5, in
      place of the model's 3074 and 4969. The first story also takes the roof's displacement. The second story's
      capacity is 9.34 kip.
    changes_verdict: yes
  E7:
    where: Appendix C
    printed: A period of 0.081 s, with Sa = 0.144 and 0.448
    corrected: 0.083 s; and at 0.081 s, Sa = 0.141 and 0.404
    arithmetic: >
      The model pairs the first story's lower-bound stiffness, 3074 kip/in, with the second's expected one, 4969. Its
      period is short of T0, so it lies on the rising branch.
    changes_verdict: no
  E19:
    where: §2.2, §3.3.1, §4.3.3
    printed: Default properties serve an enhanced objective and a nonlinear procedure
    corrected: Both need tests
    arithmetic: >
      The thesis's Table 6 confines untested properties to the linear procedures and to the Basic Safety Objective or
      less.
    changes_verdict: no
  E20:
    where: §4.3.1, Appendix C
    printed: The wood diaphragm has a modulus of 1500 psi
    corrected: Timber's is near 1500 ksi
    arithmetic: >
      With 1500 ksi the formula gives T = 0.015 s. The printed value is kept as an effective modulus, since every
      result rests on it.
    changes_verdict: no
  E23:
    where: §4.3.2, §4.3.3
    printed: The dynamic and pushover calculations are in Appendices D and E
    corrected: Both are in Appendix C
    arithmetic: >
      See the appendices' own titles.
    changes_verdict: no
