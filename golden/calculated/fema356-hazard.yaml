format: 1
title: FEMA 356 hazard levels and spectrum
publication: Worked out from the clauses by separate arithmetic, by a model
origin: calculated
document: fema356
note: The labels of the axis of modes serve here only to hold several cases in one run.

runs:
  - title: Site class A
    inputs: {site_class: A, Ss: {mode1: 0.25 g, mode2: 0.5 g, mode3: 0.75 g, mode4: 1 g, mode5: 1.25 g},
      S1: {mode1: 0.1 g, mode2: 0.2 g, mode3: 0.3 g, mode4: 0.4 g, mode5: 0.5 g}}
    values:
      - {id: Fa, where: Table 1-4, printed: {mode1: 0.80000, mode2: 0.80000, mode3: 0.80000, mode4: 0.80000,
         mode5: 0.80000}}
      - {id: Fv, where: Table 1-5, printed: {mode1: 0.80000, mode2: 0.80000, mode3: 0.80000, mode4: 0.80000,
         mode5: 0.80000}}
  - title: Site class B
    inputs: {site_class: B, Ss: {mode1: 0.25 g, mode2: 0.5 g, mode3: 0.75 g, mode4: 1 g, mode5: 1.25 g},
      S1: {mode1: 0.1 g, mode2: 0.2 g, mode3: 0.3 g, mode4: 0.4 g, mode5: 0.5 g}}
    values:
      - {id: Fa, where: Table 1-4, printed: {mode1: 1.0000, mode2: 1.0000, mode3: 1.0000, mode4: 1.0000,
         mode5: 1.0000}}
      - {id: Fv, where: Table 1-5, printed: {mode1: 1.0000, mode2: 1.0000, mode3: 1.0000, mode4: 1.0000,
         mode5: 1.0000}}
  - title: Site class C
    inputs: {site_class: C, Ss: {mode1: 0.25 g, mode2: 0.5 g, mode3: 0.75 g, mode4: 1 g, mode5: 1.25 g},
      S1: {mode1: 0.1 g, mode2: 0.2 g, mode3: 0.3 g, mode4: 0.4 g, mode5: 0.5 g}}
    values:
      - {id: Fa, where: Table 1-4, printed: {mode1: 1.2000, mode2: 1.2000, mode3: 1.1000, mode4: 1.0000,
         mode5: 1.0000}}
      - {id: Fv, where: Table 1-5, printed: {mode1: 1.7000, mode2: 1.6000, mode3: 1.5000, mode4: 1.4000,
         mode5: 1.3000}}
  - title: Site class D
    inputs: {site_class: D, Ss: {mode1: 0.25 g, mode2: 0.5 g, mode3: 0.75 g, mode4: 1 g, mode5: 1.25 g},
      S1: {mode1: 0.1 g, mode2: 0.2 g, mode3: 0.3 g, mode4: 0.4 g, mode5: 0.5 g}}
    values:
      - {id: Fa, where: Table 1-4, printed: {mode1: 1.6000, mode2: 1.4000, mode3: 1.2000, mode4: 1.1000,
         mode5: 1.0000}}
      - {id: Fv, where: Table 1-5, printed: {mode1: 2.4000, mode2: 2.0000, mode3: 1.8000, mode4: 1.6000,
         mode5: 1.5000}}
  - title: Site class E
    inputs: {site_class: E, Ss: {mode1: 0.25 g, mode2: 0.5 g, mode3: 0.75 g, mode4: 1 g, mode5: 1.25 g},
      S1: {mode1: 0.1 g, mode2: 0.2 g, mode3: 0.3 g, mode4: 0.4 g, mode5: 0.5 g}}
    values:
      - {id: Fa, where: Table 1-4, printed: {mode1: 2.5000, mode2: 1.7000, mode3: 1.2000, mode4: 0.90000,
         mode5: 0.90000}}
      - {id: Fv, where: Table 1-5, printed: {mode1: 3.5000, mode2: 3.2000, mode3: 2.8000, mode4: 2.4000,
         mode5: 2.4000}}
  - title: Damping
    inputs: {damping: {mode1: 1%, mode2: 2%, mode3: 5%, mode4: 10%, mode5: 20%, mode6: 30%, mode7: 40%, mode8: 50%,
      mode9: 60%, mode10: 15%}}
    values:
      - {id: BS, where: Table 1-6, printed: {mode1: 0.80000, mode2: 0.80000, mode3: 1.0000, mode4: 1.3000,
         mode5: 1.8000, mode6: 2.3000, mode7: 2.7000, mode8: 3.0000, mode9: 3.0000, mode10: 1.5500}}
      - {id: B1, where: Table 1-6, printed: {mode1: 0.80000, mode2: 0.80000, mode3: 1.0000, mode4: 1.2000,
         mode5: 1.5000, mode6: 1.7000, mode7: 1.9000, mode8: 2.0000, mode9: 2.0000, mode10: 1.3500}}
  - title: The spectrum at 20% damping
    inputs: {site_class: B, Ss: 1 g, S1: 0.4 g, damping: 20%, T: {mode1: 0.05 s, mode2: 0.3 s, mode3: 2 s}}
    values:
      - {id: Ts, where: Eq. 1-11, printed: 0.48000 s}
      - {id: T0, where: Eq. 1-12, printed: 0.096000 s}
      - {id: Sa, where: Eqs. 1-8 to 1-10, printed: {mode1: 0.48102 g, mode2: 0.55556 g, mode3: 0.13333 g}}
      - {id: vertical_spectrum_at, where: §1.6.1.5.2, arguments: {period: 0.3 s}, printed: 0.37037 g}
  - title: BSE-1 as two thirds of BSE-2
    inputs: {site_class: D, Ss: 1 g, S1: 0.4 g, hazard_basis: {BSE1: design, BSE2: mapped}}
    values:
      - {id: SXS, where: §1.6.1.2, printed: {BSE1: 0.73333 g, BSE2: 1.1000 g}}
      - {id: SX1, where: §1.6.1.2, printed: {BSE1: 0.42667 g, BSE2: 0.64000 g}}
  - title: BSE-1 as the lesser of that and the shaking at 10% in 50 years
    inputs: {site_class: D, Ss: 1 g, S1: 0.4 g, hazard_basis: {BSE1: design, BSE2: mapped}, Ss_10_in_50: 0.5 g,
      S1_10_in_50: 0.3 g}
    values:
      - {id: SXS, where: §1.6.1.2, printed: {BSE1: 0.70000 g, BSE2: 1.1000 g}}
      - {id: SX1, where: §1.6.1.2, printed: {BSE1: 0.42667 g, BSE2: 0.64000 g}}
  - title: Other probabilities
    inputs: {site_class: B, S1: 0.4 g, hazard_basis: probability, Ss_10_in_50: 0.5 g, S1_10_in_50: 0.2 g,
      Ss_hazard_exponent: 0.44, S1_hazard_exponent: 0.59, exceedance_in_50_years: {mode1: 5%, mode2: 10%, mode3: 50%},
      Ss: 1.49 g}
    values:
      - {id: return_period, where: Eq. 1-2, printed: {mode1: 974.79 yr, mode2: 474.56 yr, mode3: 72.135 yr}}
      - {id: SXS, where: Eqs. 1-1 and 1-3, printed: {mode1: 0.80895 g, mode2: 0.49980 g, mode3: 0.21818 g}}
      - {id: SX1, where: Eq. 1-3, printed: {mode3: 0.065779 g}}
  - title: Where the shaking is strong
    inputs: {site_class: B, S1: 0.4 g, hazard_basis: probability, Ss_10_in_50: 0.5 g, S1_10_in_50: 0.2 g,
      Ss_hazard_exponent: 0.44, S1_hazard_exponent: 0.59, exceedance_in_50_years: {mode1: 5%, mode2: 10%, mode3: 50%},
      Ss: 1.5 g}
    values:
      - {id: SXS, where: Eq. 1-3, printed: {mode1: 0.68603 g}}
  - title: Zones of seismicity
    inputs: {performance_level: LS, Ss: {mode1: 0.166 g, mode2: 0.167 g, mode3: 0.1 g, mode4: 0.499 g, mode5: 0.5 g,
      mode6: 0.1 g}, site_class: B, S1: {mode1: 0.066 g, mode2: 0.05 g, mode3: 0.067 g, mode4: 0.199 g, mode5: 0.1 g,
      mode6: 0.2 g}}
    values:
      - {id: seismicity, where: §1.6.3, printed: {mode1: low, mode2: moderate, mode3: moderate, mode4: moderate,
         mode5: high, mode6: high}}
      - {id: J, where: §3.4.2.1.2, printed: {mode1: 1.0000, mode2: 1.5000, mode3: 1.5000, mode4: 1.5000,
         mode5: 2.0000, mode6: 2.0000}}
  - title: LS at BSE-1 and CP at BSE-2
    building: {stories: [{name: S1, height: 10 ft, weight: 100 kip}]}
    inputs: {performance_level: {BSE1: LS, BSE2: CP}, knowledge_level: {mode1: minimum, mode2: usual,
      mode3: comprehensive}}
    values:
      - {id: objective, where: §1.4, printed: basic}
      - {id: kappa, where: Table 2-1, printed: {mode1: 0.75000, mode2: 1.0000, mode3: 1.0000}}
      - {id: knowledge_suits_objective, where: Table 2-1, printed: C}
      - {id: knowledge_suits_nonlinear, where: Table 2-1, printed: {mode1: NC, mode2: C, mode3: C}}
  - title: IO at BSE-1 and CP at BSE-2
    building: {stories: [{name: S1, height: 10 ft, weight: 100 kip}]}
    inputs: {performance_level: {BSE1: IO, BSE2: CP}, knowledge_level: {mode1: minimum, mode2: usual,
      mode3: comprehensive}}
    values:
      - {id: objective, where: §1.4, printed: enhanced}
      - {id: kappa, where: Table 2-1, printed: {mode1: 0.75000, mode2: 0.75000, mode3: 1.0000}}
      - {id: knowledge_suits_objective, where: Table 2-1, printed: {mode1: NC, mode2: C, mode3: C}}
      - {id: knowledge_suits_nonlinear, where: Table 2-1, printed: {mode1: NC, mode2: C, mode3: C}}
  - title: LS at BSE-1 and LS at BSE-2
    building: {stories: [{name: S1, height: 10 ft, weight: 100 kip}]}
    inputs: {performance_level: {BSE1: LS, BSE2: LS}, knowledge_level: {mode1: minimum, mode2: usual,
      mode3: comprehensive}}
    values:
      - {id: objective, where: §1.4, printed: enhanced}
      - {id: kappa, where: Table 2-1, printed: {mode1: 0.75000, mode2: 0.75000, mode3: 1.0000}}
      - {id: knowledge_suits_objective, where: Table 2-1, printed: {mode1: NC, mode2: C, mode3: C}}
      - {id: knowledge_suits_nonlinear, where: Table 2-1, printed: {mode1: NC, mode2: C, mode3: C}}
  - title: CP at BSE-1 and CP at BSE-2
    building: {stories: [{name: S1, height: 10 ft, weight: 100 kip}]}
    inputs: {performance_level: {BSE1: CP, BSE2: CP}, knowledge_level: {mode1: minimum, mode2: usual,
      mode3: comprehensive}}
    values:
      - {id: objective, where: §1.4, printed: limited}
      - {id: kappa, where: Table 2-1, printed: {mode1: 0.75000, mode2: 1.0000, mode3: 1.0000}}
      - {id: knowledge_suits_objective, where: Table 2-1, printed: C}
      - {id: knowledge_suits_nonlinear, where: Table 2-1, printed: {mode1: NC, mode2: C, mode3: C}}
