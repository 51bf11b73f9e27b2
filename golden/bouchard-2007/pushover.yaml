format: 1
title: The nonlinear static procedure, before strengthening
publication: >
  K. M. Bouchard, A Performance-Based Approach to Retrofitting Unreinforced Masonry Structures for Seismic Loads,
  MEng thesis, MIT, 2007
note: >
  Transcribed by a model. The thesis's targets are tested with its own yield strengths and periods given.
document: fema356
building: bouchard-wall

runs:
  - title: The piers, and the wall from geometry and site alone
    values:
      - id: pier_kQCL
        where: Appendix C
        printed: {Pier 1: 5.55 kip, Pier 2: 5.30 kip, Pier 4: 8.28 kip, Pier 5: 2.85 kip, Pier 6: 1.82 kip}
      - id: pier_yield_displacement
        where: Appendix C
        printed: {Pier 1: 0.019 in, Pier 2: 0.009 in, Pier 4: 0.010 in, Pier 5: 0.003 in, Pier 6: 0.003 in}
      - id: pier_yield_drift
        where: Appendix C
        printed: {Pier 1: 0.018%, Pier 2: 0.015%, Pier 4: 0.016%, Pier 5: 0.006%, Pier 6: 0.005%}
      - {id: C0, where: Appendix C, at: {load_pattern: uniform}, printed: 1.15}
      - {id: target_reached, where: §4.3.3, at: {direction: x}, printed: {BSE1: NC, BSE2: NC}}
      - {id: Ke, where: Appendix C, at: {direction: x, load_pattern: uniform},
         printed: 3408 kip/in,
         erratum: E8, corrected: 2193 kip/in}
      - {id: Ke, where: Appendix C, at: {direction: x, load_pattern: modal},
         printed: 3464 kip/in,
         erratum: E9, corrected: 2077 kip/in}
      - {id: Vt, where: Appendix C, at: {direction: x, load_pattern: uniform},
         printed: {BSE1: 53.45 kip, BSE2: 168.17 kip},
         erratum: E26, corrected: {BSE1: 0 kip, BSE2: 0 kip}}
      - {id: C2_nonlinear, where: Appendix C, at: {direction: x, load_pattern: uniform},
         printed: {BSE2: 1.1},
         erratum: E12, corrected: {BSE2: 1.3}}

  - title: The first pattern, with the period of the wall
    note: The thesis takes g as 386.4 in/s^2, which is 0.08% high.
    given:
      Fa: {value: 1.6, reason: As in the thesis.}
      Vy: {value: 17.90 kip, reason: As in the thesis.}
      Ki: {value: 3408 kip/in, reason: As in the thesis.}
      Ke: {value: 3408 kip/in, reason: As in the thesis.}
      Ti: {value: 0.081 s, reason: As in the thesis.}
      alpha: {value: 0, reason: The thesis's curve does not soften.}
      C2: {value: {BSE1: 1.0, BSE2: 1.1}, reason: As in the thesis.}
    values:
      - {id: Te, where: Appendix C, printed: 0.081 s}
      - {id: Sa_nonlinear, where: Appendix C, printed: {BSE1: 0.142 g, BSE2: 0.405 g}}
      - {id: R, where: Appendix C, printed: {BSE1: 1.32, BSE2: 3.77}}
      - {id: C1_nonlinear, where: Appendix C, printed: {BSE1: 1.50, BSE2: 1.5}}
      - {id: C3_nonlinear, where: Appendix C, printed: 1.0}
      - {id: target_displacement, where: Appendix C, at: {load_pattern: uniform},
         printed: {BSE1: 0.0157 in, BSE2: 0.049 in}}

  - title: The second pattern, with the period of the diaphragm
    given:
      Fa: {value: 1.6, reason: As in the thesis.}
      Vy: {value: 15.50 kip, reason: As in the thesis.}
      Ki: {value: 3464 kip/in, reason: As in the thesis.}
      Ke: {value: 3464 kip/in, reason: As in the thesis.}
      Ti: {value: 0.470 s, reason: As in the thesis.}
      alpha: {value: 0, reason: The thesis's curve does not soften.}
      C2: {value: {BSE1: 1.0, BSE2: 1.1}, reason: As in the thesis.}
    values:
      - {id: Te, where: Appendix C, printed: 0.470 s}
      - {id: Sa_nonlinear, where: Appendix C, printed: {BSE1: 0.128 g, BSE2: 0.448 g}}
      - {id: R, where: Appendix C, printed: {BSE1: 1.37, BSE2: 4.81}}
      - {id: C1_nonlinear, where: Appendix C, printed: {BSE1: 1.00, BSE2: 1.0}}
      - {id: target_displacement, where: Appendix C, at: {load_pattern: uniform},
         tolerance: 0.1%, printed: {BSE1: 0.3174 in}}
      - {id: target_displacement, where: Appendix C, at: {load_pattern: uniform},
         printed: {BSE2: 1.250 in},
         erratum: E27, corrected: {BSE2: 1.244 in}}

  - title: The second target at BSE-2, with the uncapped C1 that the thesis carries
    given:
      Fa: {value: 1.6, reason: As in the thesis.}
      Vy: {value: 15.50 kip, reason: As in the thesis.}
      Ki: {value: 3464 kip/in, reason: As in the thesis.}
      Ke: {value: 3464 kip/in, reason: As in the thesis.}
      Ti: {value: 0.470 s, reason: As in the thesis.}
      alpha: {value: 0, reason: The thesis's curve does not soften.}
      C2: {value: {BSE1: 1.0, BSE2: 1.1}, reason: As in the thesis.}
      C1: {value: 1.0205, reason: '(1 + 3.812 x 0.4821 / 0.470) / 4.812'}
    values:
      - {id: target_displacement, where: Appendix C, at: {load_pattern: uniform},
         tolerance: 0.1%, printed: {BSE2: 1.250 in}}

errata:
  E8:
    where: Appendix C
    printed: Ke = 3408 kip/in under the uniform pattern
    corrected: 2193 kip/in
    arithmetic: >
      The first story's drift is found from one floor's force in place of the story shear. In equilibrium Ke = 1 / (1
      / 3074 + 0.5 / 3822).
    changes_verdict: no
  E9:
    where: Appendix C
    printed: Ke = 3464 kip/in under the modal pattern
    corrected: 2077 kip/in
    arithmetic: >
      The table of steps repeats the uniform one, and the stiffness has the fault of E8. With a mode shape of 0.676
      and 1, Ke = 1 / (1 / 3074 + 0.597 / 3822). The period also changes from the wall's to the diaphragm's between
      the two patterns.
    changes_verdict: no
  E12:
    where: Appendix C
    printed: C2 = 1.1 for Life Safety at 0.081 s
    corrected: 1.3
    arithmetic: >
      Table 3-3, as recalled, gives framing type 1 a factor of 1.3 up to 0.1 s, falling to 1.1 at Ts.
    rests_on: Table 3-3 of FEMA 356, as recalled
    changes_verdict: no
  E16:
    where: Appendix C
    printed: The second story's pier curves peak at Q / Qy = 0.81
    corrected: 1.00
    arithmetic: >
      They are divided by the drift at the expected rocking strength, in place of that at toe crushing.
    changes_verdict: no
  E26:
    where: Appendix C
    printed: The base shear at the target is 53.45 and 168.17 kip
    corrected: None, as the wall has collapsed
    arithmetic: >
      The printed values are Ke times the target, far past the peak of the curve.
    changes_verdict: no
  E27:
    where: Appendix C
    printed: A target of 1.250 in at BSE-2, with C1 shown as 1.0
    corrected: 1.244 in
    arithmetic: >
      It carries C1 = 1.0205. The linear procedure's value of 1.0159 caps it, as the thesis does for the first
      pattern.
    rests_on: our reading that the cap on C1 holds for both load patterns
    changes_verdict: no
