format: 1
title: PBSR classes, spectrum and verification
publication: Calculated from the equations of Bahmani (2015)
origin: calculated
note: Worked out by a model, in closed form.
document: pbsr

runs:
  - title: Soft stories at each limit
    values:
      - {id: softness, where: Table 1-1, arguments: {to_next: 0.599, to_mean: 1}, printed: extreme_soft}
      - {id: softness, where: Table 1-1, arguments: {to_next: 0.6, to_mean: 1}, printed: soft}
      - {id: softness, where: Table 1-1, arguments: {to_next: 0.699, to_mean: 1}, printed: soft}
      - {id: softness, where: Table 1-1, arguments: {to_next: 0.7, to_mean: 1}, printed: regular}
      - {id: softness, where: Table 1-1, arguments: {to_next: 1, to_mean: 0.699}, printed: extreme_soft}
      - {id: softness, where: Table 1-1, arguments: {to_next: 1, to_mean: 0.7}, printed: soft}
      - {id: softness, where: Table 1-1, arguments: {to_next: 1, to_mean: 0.799}, printed: soft}
      - {id: softness, where: Table 1-1, arguments: {to_next: 1, to_mean: 0.8}, printed: regular}

  - title: The mean is of three stories
    building:
      stories:
        - {name: S1, stiffness: 90 kip/in}
        - {name: S2, stiffness: 100 kip/in}
        - {name: S3, stiffness: 110 kip/in}
        - {name: S4, stiffness: 150 kip/in}
        - {name: S5, stiffness: 400 kip/in}
    values:
      - {id: stiffness_to_mean, where: Table 1-1, at: {direction: x}, printed: {S1: 75.00%, S4: 37.50%}}
      - {id: soft_story_class, where: Table 1-1, at: {direction: x},
         printed: {S1: soft, S4: extreme_soft, S5: regular}}

  - title: Weak stories at each limit
    building:
      stories:
        - {name: S1, strength: {x: 64.9 kip, y: 65 kip}}
        - {name: S2, strength: 100 kip}
        - {name: S3, strength: {x: 79.9 kip, y: 80 kip}}
        - {name: S4, strength: 100 kip}
    values:
      - {id: weak_story_class, where: Table 1-1, at: {direction: x},
         printed: {S1: extreme_weak, S2: regular, S3: weak, S4: regular}}
      - {id: weak_story_class, where: Table 1-1, at: {direction: y}, printed: {S1: weak, S3: regular}}

  - title: Torsion and diaphragms at each limit
    building:
      stories:
        - {name: S1, end_drift_a: 1.2 in, end_drift_b: {x: 0.8 in, y: 0.799 in}}
        - {name: S2, end_drift_b: 1.4 in, end_drift_a: {x: 0.6 in, y: 0.599 in}}
        - {name: S3, end_drift_a: 1 in, end_drift_b: 1 in, floor_peak_drift: {x: 3 in, y: 3.001 in}}
        - {name: S4, end_drift_a: 1 in, end_drift_b: -3 in}
    values:
      - {id: torsion_class, where: Table 1-1, at: {direction: x}, printed: {S1: regular, S2: irregular, S3: regular}}
      - {id: torsion_class, where: Table 1-1, at: {direction: y}, printed: {S1: irregular, S2: extreme}}
      - {id: end_drift_ratio, where: Table 1-1, at: {story: S4, direction: x}, printed: 3.0000}
      - {id: rigid_diaphragms, where: Eq. 6-5, at: {story: S3}, printed: {x: C, y: NC}}

  - title: Each branch of the spectrum
    building:
      {SMS: 1.5 g, SM1: 0.9 g, long_period_corner: 8 s, damping: 26%}
    values:
      - {id: T0, where: Eq. 3-10, printed: 0.12000 s}
      - {id: Ts, where: Eq. 3-10, printed: 0.60000 s}
      - {id: R, where: Eq. 3-10, printed: 2.0000}
      - {id: Sa, where: Eq. 3-10, arguments: {period: 0 s}, printed: 0.600000 g}
      - {id: Sa, where: Eq. 3-10, arguments: {period: 0.06 s}, printed: 1.05000 g}
      - {id: Sa, where: Eq. 3-10, arguments: {period: 0.12 s}, printed: 1.50000 g}
      - {id: Sa, where: Eq. 3-10, arguments: {period: 0.6 s}, printed: 1.50000 g}
      - {id: Sa, where: Eq. 3-10, arguments: {period: 0.61 s}, printed: 1.47541 g}
      - {id: Sa, where: Eq. 3-10, arguments: {period: 8 s}, printed: 0.112500 g}
      - {id: Sa, where: Eq. 3-10, arguments: {period: 10 s}, printed: 0.0720000 g}
      - {id: Sd, where: Eq. 3-10, arguments: {period: 2 s}, printed: 8.80176 in}

  - title: The period on the rising branch
    building:
      {SMS: 1.5 g, SM1: 0.9 g, target_drift: 0.1%, stories: [{height: 10 ft, weight: 100 kip}]}
    values:
      - {id: T, where: Eq. 3-10, printed: 0.0963251 s}
      - {id: Vb, where: Eq. 3-10, printed: 132.244 kip}

  - title: The period on the plateau
    building:
      {SMS: 1.5 g, SM1: 0.9 g, target_drift: 2%, stories: [{height: 10 ft, weight: 100 kip}]}
    values:
      - {id: T, where: Eq. 3-10, printed: 0.404479 s}
      - {id: Vb, where: Eq. 3-10, printed: 150.000 kip}

  - title: The period on the falling branch
    building:
      {SMS: 1.5 g, SM1: 0.9 g, target_drift: 8%, stories: [{height: 10 ft, weight: 100 kip}]}
    values:
      - {id: T, where: Eq. 3-10, printed: 1.09069 s}
      - {id: Vb, where: Eq. 3-10, printed: 82.5165 kip}

  - title: Seven ground motions against 66%
    building:
      target_drift: 2%
      target_non_exceedance: 66%
      stories:
        - peak_drifts:
            - {name: R1, drift: 1.0%}
            - {name: R2, drift: 1.2%}
            - {name: R3, drift: 1.5%}
            - {name: R4, drift: 1.6%}
            - {name: R5, drift: 1.9%}
            - {name: R6, drift: 2.4%}
            - {name: R7, drift: 3.1%}
    values:
      - {id: non_exceedance, where: §5.4.1, at: {direction: x}, printed: C}
      - {id: median_drift, where: §5.4.1, at: {direction: x}, printed: 1.69809%}
      - {id: dispersion, where: §5.4.1, at: {direction: x}, printed: 0.390391}
      - {id: PNE, where: §5.4.1, at: {direction: x}, printed: 66.2459%}
      - {id: drift_at_target_probability, where: §5.4.1, at: {direction: x}, printed: 1.99476%}
      - {id: plotting_position, where: §5.4.1, at: {direction: x}, printed: {R1: 12.50%, R7: 87.50%}}
      - {id: verification_required, where: §5.4.1, printed: yes}

  - title: Seven ground motions against 67%
    building:
      target_drift: 2%
      target_non_exceedance: 67%
      stories:
        - peak_drifts:
            - {name: R1, drift: 1.0%}
            - {name: R2, drift: 1.2%}
            - {name: R3, drift: 1.5%}
            - {name: R4, drift: 1.6%}
            - {name: R5, drift: 1.9%}
            - {name: R6, drift: 2.4%}
            - {name: R7, drift: 3.1%}
    values:
      - {id: non_exceedance, where: §5.4.1, at: {direction: x}, printed: NC}
