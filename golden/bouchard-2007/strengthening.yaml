format: 1
title: The wall with grouted cores, and with FRP strips
publication: >
  K. M. Bouchard, A Performance-Based Approach to Retrofitting Unreinforced Masonry Structures for Seismic Loads,
  MEng thesis, MIT, 2007
note: >
  Transcribed by a model. The thesis prints no working for its strengths in flexure, which could not be
  reproduced. Its story capacities are 103.70 and 106.36 kip with cores and 47.44 and 48.65 kip with strips.
document: fema356
building: bouchard-wall-cores

runs:
  - title: Grouted cores, from geometry and site alone
    values:
      - {id: story_kQCL, where: Appendix E, at: {direction: x},
         printed: {First: 198.22 kip, Second: 193.07 kip},
         erratum: E11, corrected: {First: 142.66 kip, Second: 146.77 kip}}
      - {id: pier_force, where: Appendix E, printed: {BSE1: C, BSE2: C}}
      - {id: pier_mode, where: §6.4.1, printed: flexure, erratum: E28, corrected: shear}

  - title: Shear strength with no moment, as the thesis has it
    given:
      rm_shear_span: {value: 0, reason: As in the thesis.}
    values:
      - {id: story_kQCL, where: Appendix E, at: {direction: x}, printed: {First: 198.22 kip, Second: 193.07 kip}}

  - title: The demands, with Fa as printed
    given:
      Fa: {value: 1.6, reason: As in the thesis.}
    values:
      - {id: story_QUD, where: Table 13, at: {direction: x, hazard: BSE2},
         printed: {First: 73.65 kip, Second: 36.82 kip},
         erratum: E3, corrected: {First: 75.56 kip, Second: 37.78 kip}}
      - {id: story_QUF, where: Appendix E, at: {direction: x, hazard: BSE2},
         printed: {First: 73.65 kip, Second: 36.82 kip},
         erratum: E3, corrected: {First: 74.59 kip, Second: 37.30 kip}}

  - title: FRP strips, from geometry and site alone
    building: bouchard-wall-frp
    values:
      - {id: pier_mode, where: §6.4.2, printed: flexure}
      - {id: pier_action, where: §6.4.2, printed: force}
      - id: story_force
        where: Appendix E
        at: {direction: x}
        printed: {BSE1: {First: C, Second: C}, BSE2: {First: NC, Second: C}}

errata:
  E3:
    where: Tables 13 and 14, Appendix E
    printed: QUD and QUF at BSE-2 are both 73.65 and 36.82 kip
    corrected: QUD is 75.56 and 37.78 kip, and QUF is 74.59 and 37.30 kip
    arithmetic: >
      The tables copy the appendix's QUF, which is divided by a C1 that its load never held. QUF = 0.448 x 166.5 and
      QUD = 1.0129 x QUF.
    changes_verdict: no
  E11:
    where: Appendix E
    printed: Shear capacities of 198.22 and 193.07 kip
    corrected: 142.66 and 146.77 kip
    arithmetic: >
      The printed values need M / (V dv) = 0 in Eq. 6-1. A pier fixed at both ends has h / 2L, from 0.5 to 0.9 here.
    changes_verdict: no
  E28:
    where: §6.4.1
    printed: Flexure limits every pier with cores, so m = 3 applies
    corrected: Shear limits them, and the wall passes without m
    arithmetic: >
      Pier 5's bars give about 48 kip x 50 in at each end, or a shear of 2M / h = 80 kip. Its strength in shear is 56
      kip once E11 is mended. The thesis's strengths in flexure are near M / h.
    rests_on: our reading that the pier bends in double curvature
    changes_verdict: no
