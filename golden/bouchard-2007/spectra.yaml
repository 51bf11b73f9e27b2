format: 1
title: The spectra of the Boston site
publication: >
  K. M. Bouchard, A Performance-Based Approach to Retrofitting Unreinforced Masonry Structures for Seismic Loads,
  MEng thesis, MIT, 2007
note: >
  Transcribed by a model. Both hazard levels are worked in each run.
document: fema356
building: bouchard-wall

runs:
  - title: From the site alone
    values:
      - {id: Fa, where: Appendix A, printed: {BSE1: 1.6}}
      - {id: Fv, where: Appendix A, printed: 2.4}
      - {id: SXS, where: Appendix A, printed: {BSE1: 0.144 g}}
      - {id: SXS, where: Appendix A, printed: {BSE2: 0.448 g}, erratum: E25, corrected: {BSE2: 0.4413 g}}
      - {id: SX1, where: Appendix A, printed: {BSE1: 0.060 g, BSE2: 0.216 g}}
      - {id: BS, where: Appendix A, printed: 1.0}
      - {id: B1, where: Appendix A, printed: 1.0}
      - {id: Ts, where: Appendix A, printed: {BSE1: 0.417 s}}
      - {id: T0, where: Appendix A, printed: {BSE1: 0.083 s}}
      - {id: objective, where: §2.2, printed: enhanced}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 0 s}, printed: {BSE1: 0.058 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 0.01 s}, printed: {BSE1: 0.068 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 0.02 s}, printed: {BSE1: 0.078 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 0.03 s}, printed: {BSE1: 0.089 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 0.04 s}, printed: {BSE1: 0.099 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 0.05 s}, printed: {BSE1: 0.109 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 0.06 s}, printed: {BSE1: 0.120 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 0.07 s}, printed: {BSE1: 0.130 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 0.08 s}, printed: {BSE1: 0.141 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 0.083 s}, printed: {BSE1: 0.144 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 0.417 s}, printed: {BSE1: 0.144 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 0.50 s}, printed: {BSE1: 0.120 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 0.60 s}, printed: {BSE1: 0.100 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 0.70 s}, printed: {BSE1: 0.086 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 0.80 s}, printed: {BSE1: 0.075 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 0.90 s}, printed: {BSE1: 0.067 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 1.00 s}, printed: {BSE1: 0.060 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 1.10 s}, printed: {BSE1: 0.055 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 1.20 s}, printed: {BSE1: 0.050 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 1.30 s}, printed: {BSE1: 0.046 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 1.40 s}, printed: {BSE1: 0.043 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 1.50 s}, printed: {BSE1: 0.040 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 1.60 s}, printed: {BSE1: 0.038 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 1.70 s}, printed: {BSE1: 0.035 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 1.80 s}, printed: {BSE1: 0.033 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 1.90 s}, printed: {BSE1: 0.032 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 2.00 s}, printed: {BSE1: 0.030 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 2.10 s}, printed: {BSE1: 0.029 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 2.20 s}, printed: {BSE1: 0.027 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 2.30 s}, printed: {BSE1: 0.026 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 2.40 s}, printed: {BSE1: 0.025 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 2.50 s}, printed: {BSE1: 0.024 g}}

  - title: BSE-2 with Fa as printed
    note: The ordinate printed at 0.096 s is that of the corner, 0.0964 s.
    given:
      Fa: {value: 1.6, reason: As in the thesis.}
    values:
      - {id: SXS, where: Appendix A, printed: {BSE2: 0.448 g}}
      - {id: Ts, where: Appendix A, printed: {BSE2: 0.482 s}}
      - {id: T0, where: Appendix A, printed: {BSE2: 0.096 s}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 0 s}, printed: {BSE2: 0.179 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 0.01 s}, printed: {BSE2: 0.207 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 0.02 s}, printed: {BSE2: 0.235 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 0.03 s}, printed: {BSE2: 0.263 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 0.04 s}, printed: {BSE2: 0.291 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 0.05 s}, printed: {BSE2: 0.319 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 0.06 s}, printed: {BSE2: 0.346 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 0.07 s}, printed: {BSE2: 0.374 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 0.08 s}, printed: {BSE2: 0.402 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 0.09 s}, printed: {BSE2: 0.430 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 0.0964 s}, printed: {BSE2: 0.448 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 0.482 s}, printed: {BSE2: 0.448 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 0.50 s}, printed: {BSE2: 0.432 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 0.60 s}, printed: {BSE2: 0.360 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 0.70 s}, printed: {BSE2: 0.309 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 0.80 s}, printed: {BSE2: 0.270 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 0.90 s}, printed: {BSE2: 0.240 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 1.00 s}, printed: {BSE2: 0.216 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 1.10 s}, printed: {BSE2: 0.196 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 1.20 s}, printed: {BSE2: 0.180 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 1.30 s}, printed: {BSE2: 0.166 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 1.40 s}, printed: {BSE2: 0.154 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 1.50 s}, printed: {BSE2: 0.144 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 1.60 s}, printed: {BSE2: 0.135 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 1.70 s}, printed: {BSE2: 0.127 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 1.80 s}, printed: {BSE2: 0.120 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 1.90 s}, printed: {BSE2: 0.114 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 2.00 s}, printed: {BSE2: 0.108 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 2.10 s}, printed: {BSE2: 0.103 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 2.20 s}, printed: {BSE2: 0.098 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 2.30 s}, printed: {BSE2: 0.094 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 2.40 s}, printed: {BSE2: 0.090 g}}
      - {id: spectrum_at, where: Appendix A, arguments: {period: 2.50 s}, printed: {BSE2: 0.086 g}}

  - title: The row of Fv for class E
    inputs: {site_class: E}
    values:
      - {id: Fv_at, where: Appendix A, arguments: {rock: 0.1 g}, printed: 2.5, erratum: E1, corrected: 3.5}
      - {id: Fv_at, where: Appendix A, arguments: {rock: 0.2 g}, printed: 1.7, erratum: E1, corrected: 3.2}
      - {id: Fv_at, where: Appendix A, arguments: {rock: 0.3 g}, printed: 1.2, erratum: E1, corrected: 2.8}
      - {id: Fv_at, where: Appendix A, arguments: {rock: 0.4 g}, printed: 0.9, erratum: E1, corrected: 2.4}
      - {id: Fv_at, where: Appendix A, arguments: {rock: 0.5 g}, printed: 0.9, erratum: E1, corrected: 2.4}

errata:
  E1:
    where: Appendix A, Table 1-5
    printed: Fv for class E is 2.5, 1.7, 1.2, 0.9, 0.9
    corrected: 3.5, 3.2, 2.8, 2.4, 2.4
    arithmetic: >
      The row repeats that of Fa, and would make soft soil milder than stiff soil. Virk (2010) prints the right one.
      The thesis's own site is of class D.
    changes_verdict: no
  E21:
    where: Table 2, Appendix A
    printed: Ss and S1 in %g
    corrected: In g
    arithmetic: >
      SXS = 1.6 x 0.090 = 0.144 is then used as 0.144 g.
    changes_verdict: no
  E25:
    where: Appendix A
    printed: Fa = 1.6 and SXS = 0.448 at BSE-2
    corrected: Fa = 1.576 and SXS = 0.441
    arithmetic: >
      Ss = 0.28 lies past the first column of Table 1-4, so Fa = 1.6 - 0.2 x 0.03 / 0.25. The thesis's demands are
      1.5% high.
    changes_verdict: no
