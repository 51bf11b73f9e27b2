format: 1
title: Displacement demands and performance indices of the example building
publication: "FEMA 307, Evaluation of Earthquake Damaged Concrete and Masonry Wall Buildings: Technical Resources, 1998"
note: >
  Transcribed by a model. The pushover curves are printed only as figures, so the example building's are fitted to the
  printed yield points, and its weight to Vy / W = 0.28. Its restored capacities are fitted to the restored indices,
  which are therefore not tested.
document: fema307
building: damaged-walls

runs:
  - title: With the yield points as printed
    given: &yield_points
      Vy: {value: {pre_event: 6000 kip, post_event: 5600 kip, restored: 6000 kip}, reason: As in §7.4.5.1.}
      Dy: {value: {pre_event: 0.31 in, post_event: 0.32 in, restored: 0.31 in}, reason: As in §7.4.5.1.}
    values:
      - id: Ke
        where: §7.4.5.1
        at: &before {direction: x, condition: pre_event, objective: Life Safety}
        printed: 19400 kip/in
        tolerance: 0.3%
      - id: Ke
        where: §7.4.5.1
        at: &after {direction: x, condition: post_event, objective: Life Safety}
        printed: 17500 kip/in
      - {id: Te, where: §7.4.5.1, at: *before, printed: 0.30 s}
      - {id: Te, where: §7.4.5.1, at: *after, printed: 0.31 s, erratum: P2, corrected: 0.316 s}
      - {id: BS, where: §7.4.5.1, arguments: {state: damaged}, printed: 1.06}
      - {id: B1, where: §7.4.5.1, arguments: {state: damaged}, printed: 1.04}
      - {id: Sa, where: §7.4.5.1, at: *before, printed: 1.0 g}
      - {id: Sa, where: §7.4.5.1, at: *after, printed: 0.97 g, erratum: P2, corrected: 0.943 g}
      - {id: C1, where: §7.4.5.1, at: *before, printed: 1.58, erratum: P1, corrected: 1.563}
      - {id: C1, where: §7.4.5.1, at: *after, printed: 1.55, erratum: P2, corrected: 1.528}
      - {id: dd, where: Table 7-7, at: *before, printed: 1.68 in, erratum: P1, corrected: 1.72 in}
      - {id: dd, where: Table 7-7, at: *after, printed: 1.68 in, erratum: P1, corrected: 1.74 in}
      - id: dd
        where: Table 7-7
        at: {direction: x, condition: pre_event, objective: Immediate Occupancy}
        printed: 0.97 in
        erratum: P1
        corrected: 1.01 in
      - id: dd2
        where: §7.4.5.1
        at: &life_safety {direction: x, objective: Life Safety}
        printed: 1.71 in
        erratum: P2
        corrected: 1.76 in

  - title: The damaging earthquake, at the low end of its range
    inputs: {event_acceleration: 0.5 g, event_corner_period: 0.5 s}
    given: *yield_points
    values:
      - {id: event_Sd, where: §7.4.4, at: *life_safety, printed: 0.4 in}
      - {id: event_R, where: §7.4.4, at: *life_safety, printed: 1.4}
      - {id: event_C1, where: §7.4.4, at: *life_safety, printed: 1.2}
      - {id: de_estimate, where: §7.4.4, at: *life_safety, printed: 0.6 in, erratum: P3, corrected: 0.66 in}

  - title: The damaging earthquake, at the high end of its range
    inputs: {event_acceleration: 0.6 g, event_corner_period: 0.6 s}
    given: *yield_points
    values:
      - {id: event_Sd, where: §7.4.4, at: *life_safety, printed: 0.5 in}
      - {id: event_R, where: §7.4.4, at: *life_safety, printed: 1.7}
      - {id: event_C1, where: §7.4.4, at: *life_safety, printed: 1.4}
      - {id: de_estimate, where: §7.4.4, at: *life_safety, printed: 0.9 in}

  - title: With the demands as printed, and the coupling beams as primary components
    given: &demands
      dd: {value: {Life Safety: 1.68 in, Immediate Occupancy: 0.97 in}, reason: As in Table 7-7.}
    values:
      - id: P
        where: Table 7-7
        at: {direction: x}
        printed:
          pre_event: {Life Safety: 0.52, Immediate Occupancy: 0.67}
          post_event: {Life Safety: 0.39, Immediate Occupancy: 0.48}

  - title: With the demands as printed, and the coupling beams as secondary components
    inputs:
      damage_objectives:
        - {name: Life Safety, pre_event_capacity: 1.00 in, post_event_capacity: 0.76 in}
        - {name: Immediate Occupancy, pre_event_capacity: 0.65 in, post_event_capacity: 0.47 in}
    given: *demands
    values:
      - id: P
        where: Table 7-7
        at: {direction: x}
        printed: {pre_event: {Life Safety: 0.60}, post_event: {Life Safety: 0.45}}

  - title: From the fitted curves, with nothing given
    fitted: The pushover curves and the weight.
    values:
      - {id: P, where: Table 7-7, at: *before, printed: 0.52, erratum: P1, corrected: 0.51}
      - {id: P, where: Table 7-7, at: *after, printed: 0.39, erratum: P1, corrected: 0.38}
      - {id: objective_met, where: §7.4.5.2, at: *before, printed: NC}
      - {id: objective_met, where: §7.4.5.2, at: *after, printed: NC}

errata:
  P1:
    where: §7.4.5.1, Table 7-7
    printed: C1 = 1.58, demands of 1.68 and 0.97 in, and Life Safety indices of 0.52 and 0.39
    corrected: C1 = 1.563, demands of 1.72 (1.74 after the earthquake) and 1.01 in, and indices of 0.51 and 0.38
    arithmetic: >
      R = 1 / (0.28 × 1.25) = 2.857, C1 = (1 + 1.857 × 0.56 / 0.3002) / 2.857 = 1.563, and
      1.25 × 1.563 × 386 × 0.3002² / 4π² = 1.72. Even the printed factors multiply to 1.74. The printed results follow
      from Te = 0.295 s. The example also reuses its first demand after the earthquake, where 5600 kip gives 1.74.
    changes_verdict: no
  P2:
    where: §7.4.5.1
    printed: After the earthquake, Te = 0.31 s, Sa = 0.97 g, C1 = 1.55 and d'd2 = 1.71 in
    corrected: Te = 0.316 s, Sa = 0.943 g, C1 = 1.528 and d'd2 = 1.76 in
    arithmetic: >
      0.25 √(27,900 / 17,500) = 0.316, and 1.0 / 1.06 = 0.943. Then R = 2.888 and T0 = 0.571 s give C1 = 1.528. The
      printed factors multiply to 1.77.
    changes_verdict: no
  P3:
    where: §7.4.4
    printed: de from 0.6 in
    corrected: de from 0.66 in
    arithmetic: 1.25 × 1.2 × 0.44 = 0.66. The example first rounds the spectral displacement to 0.4 in.
    changes_verdict: no
