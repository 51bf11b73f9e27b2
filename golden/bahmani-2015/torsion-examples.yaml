format: 1
title: The examples with torsion, and their time histories
publication: >
  P. Bahmani, Performance-Based Seismic Retrofit (PBSR) Methodology for Multi-Story Buildings with Full-Scale
  Experimental Validation, PhD dissertation, Colorado State University, 2015
note: >
  Transcribed by a model. The layouts are only in figures, so no design of Chapter 2 can be repeated. The drifts are
  those of the first story, which governs.
document: pbsr

runs:
  - title: Three-story building with a soft first story, Table 2-1
    building:
      target_drift: 2%
      stories:
        - peak_drifts:
            [{drift: 1.880%}, {drift: 1.787%}, {drift: 1.978%}, {drift: 1.788%}, {drift: 1.813%}, {drift: 1.908%},
             {drift: 1.788%}, {drift: 1.967%}, {drift: 1.951%}, {drift: 1.809%}, {drift: 1.930%}, {drift: 1.945%},
             {drift: 2.495%}, {drift: 1.854%}, {drift: 2.062%}, {drift: 2.146%}, {drift: 1.827%}, {drift: 1.892%},
             {drift: 1.861%}, {drift: 1.950%}, {drift: 1.932%}, {drift: 1.928%}]
    values:
      - {id: median_drift, where: §2.2.4.2, at: {direction: x}, printed: 1.93%}
      - {id: non_exceedance, where: §2.2.4.2, at: {direction: x}, printed: C}

  - title: Ten-story braced frame, Table 2-2
    building:
      target_drift: 2%
      period_before_yield: 1.71 s
      system_ductility: 2
      system_hardening: 0
      stories:
        - peak_drifts:
            [{drift: 1.27%}, {drift: 1.35%}, {drift: 1.90%}, {drift: 1.66%}, {drift: 0.56%}, {drift: 1.61%},
             {drift: 1.61%}, {drift: 4.50%}, {drift: 1.66%}, {drift: 2.16%}, {drift: 1.63%}, {drift: 1.85%},
             {drift: 1.79%}, {drift: 3.39%}, {drift: 6.23%}, {drift: 1.80%}, {drift: 2.48%}, {drift: 4.86%},
             {drift: 2.13%}, {drift: 0.35%}, {drift: 3.16%}, {drift: 2.96%}]
    values:
      - {id: TE, where: §2.2.4.3, printed: 2.42 s}
      - {id: median_drift, where: §2.2.4.3, at: {direction: x}, printed: 1.91%, erratum: E22, corrected: 1.94%}
      - {id: non_exceedance, where: §2.2.4.3, at: {direction: x}, printed: C}

  - title: Three-story building before its retrofit, Table 3-1
    note: Only the ratios are printed.
    building:
      stories:
        - {name: First, stiffness: 100 kip/in}
        - {name: Second, stiffness: 200 kip/in}
        - {name: Third, stiffness: 180 kip/in}
    values:
      - {id: stiffness_to_next, where: §3.1.1, at: {story: First, direction: x}, printed: 50%}
      - {id: soft_story_class, where: §3.1.1, at: {story: First, direction: x}, printed: extreme_soft}

errata:
  E1:
    where: §2.2.2.4.2
    printed: -K2 + K3 and -γ2 + γ3 as the second term of the diagonal
    corrected: K2 + K3 and γ2 + γ3
    arithmetic: Eq. A-4 has the sum.
    changes_verdict: no
  E2:
    where: Eq. 2-22
    printed: story i in both numerator and denominator
    corrected: story 1 in the denominator
    arithmetic: As printed the ratio is always 1. Eq. 2-21 shows the form.
    changes_verdict: no
  E3:
    where: Eq. 2-30
    printed: T1st on the left
    corrected: TE
    arithmetic: The text defines TE, and 1.71 × √2 = 2.42 s is the equivalent period of §2.2.4.3.
    changes_verdict: no
  E11:
    where: §3.1.1
    printed: a median of 4.5% before the retrofit, and every story within 2% after it
    corrected: 4.65% before, and 2.03% in the third story after
    arithmetic: Both are in Table 3-1.
    changes_verdict: yes
  E13:
    where: §2.2.4.2
    printed: K1/K2 = 0.77 makes a weak story
    corrected: a weak story is one that lacks strength
    arithmetic: In Table 1-1, stiffness makes a story soft, and 0.77 is over the limit of 0.7 on the story above.
    changes_verdict: no
  E17:
    where: §2.2.4
    printed: four examples
    corrected: three
    arithmetic: The four-story wood building that is announced does not follow.
    changes_verdict: no
  E22:
    where: §2.2.4.3
    printed: a median of 1.91%
    corrected: 1.94%
    arithmetic: >
      The geometric mean of the first story's column in Table 2-2 is 1.942%, and its middle value 1.825%. The same
      fit gives the 1.93% printed for Table 2-1. The dissertation's way of fitting is not stated.
    rests_on: our way of fitting the distribution
    changes_verdict: no
