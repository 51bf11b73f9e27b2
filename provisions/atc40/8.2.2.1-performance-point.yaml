format: 1
evidence: secondary
source: The open program skyframe, which implements Procedure A; FEMA 307 §6.5.2.3

provisions:
  supply_at:
    title: Capacity over the reduced demand, at a point of the curve
    clause: §8.2.2.1
    arguments:
      d: {title: Trial displacement, unit: in}
      spectrum: {title: Spectrum, like: demand_spectra}
    description: The demand is that at the trial point's own period and damping.
    cases:
      - when: d > 0 and value_at(capacity, d) > 0
        then: value_at(capacity, d) / demand(period_at(d), damping_at(d), spectrum)
      - otherwise: 0

  surplus_at:
    title: Share by which the capacity exceeds the reduced demand, at a point of the curve
    clause: §8.2.2.1
    evidence: device
    arguments:
      d: {title: Trial displacement, unit: in}
      spectrum: {title: Spectrum, like: demand_spectra}
    formula: supply_at(d, spectrum) - 1

  supply:
    title: Capacity over the reduced demand, along the capacity spectrum
    clause: §8.2.2.1
    evidence: device
    symbol: r
    curve: {x: in, y: none}
    arguments:
      spectrum: {title: Spectrum, like: demand_spectra}
    formula: sampled(supply_at, 0 in, end_of(capacity), spectrum)

  first_crossing:
    title: First displacement at which the capacity meets the reduced demand
    clause: §8.2.2.1
    evidence: device
    symbol: d_p
    unit: in
    arguments:
      spectrum: {title: Spectrum, like: demand_spectra}
    interpretation: >
      Procedure A repeats a trial until it lands within 5% of itself. Here the point on which those trials close
      is found exactly, by a scan of the whole curve and then a search round the first crossing.
    requires:
      - that: peak(supply(spectrum)) >= 1
        because: the capacity curve ends, or loses its strength, before it meets the demand
    formula: >
      root(surplus_at, max(reaches(supply(spectrum), 1) - end_of(capacity) / 400, 0 in),
           min(reaches(supply(spectrum), 1) + end_of(capacity) / 400, end_of(capacity)), spectrum)

  crossing_search_end:
    title: Displacement up to which a later crossing replaces the first
    clause: §8.2.2.1
    evidence: device
    unit: in
    arguments:
      spectrum: {title: Spectrum, like: demand_spectra}
    description: The peak of the capacity spectrum, if the demand is known there.
    formula: if spectrum = code or site_spectrum_covers(period_at(peak_at(capacity))) then peak_at(capacity) else 0 in

  crossing:
    title: Displacement at which the capacity meets the reduced demand
    clause: §8.2.2.1
    symbol: d_p
    unit: in
    arguments:
      spectrum: {title: Spectrum, like: demand_spectra}
    interpretation: >
      Of several crossings on the way to the peak, the greatest is taken. A building that has met the demand by then
      does not reach a later loss of strength, so past the peak the first counts.
    cases:
      - when: crossing_search_end(spectrum) <= first_crossing(spectrum)
        then: first_crossing(spectrum)
      - when: surplus_at(peak_at(capacity), spectrum) >= 0
        then: greatest_root(surplus_at, first_crossing(spectrum) / 2, peak_at(capacity), spectrum)
      - otherwise: least_root(surplus_at, peak_at(capacity), end_of(capacity), spectrum)

  crossing_count:
    title: Number of crossings up to the performance point
    clause: §8.2.2.1
    evidence: device
    arguments:
      d: {title: Displacement at the performance point, unit: in}
      spectrum: {title: Spectrum, like: demand_spectra}
    formula: 1 + root_count(surplus_at, d / 100, 0.999 * d, spectrum)

  point_count:
    title: Number of crossings under the spectrum that has most
    clause: §8.2.2.1
    evidence: device
    formula: max(crossing_count(code_displacement, code), crossing_count(site_displacement, site))

  greatest_of_points:
    title: Points at which capacity and demand agree, of which the greatest is taken
    clause: §8.2.2.1
    evidence: device
    applies: shown(point_count > 1)
    formula: point_count

  code_displacement:
    title: Spectral displacement under the spectrum of Ca and Cv
    clause: §8.2.2.1
    symbol: d_code
    unit: in
    applies: demand_spectra != site
    formula: crossing(code)

  site_spectrum_suffices:
    title: The site spectrum is long enough to tell whether the capacity meets it
    clause: §8.2.2.1
    evidence: device
    type: yes-no
    cases:
      - when: not site_spectrum_covers(initial_period)
        then: no
      - when: peak(supply(site)) >= 1
        then: yes
      - when: value_at(capacity, end_of(capacity)) > 0
        then: site_spectrum_covers(period_at(end_of(capacity)))
      - otherwise: site_spectrum_covers(period_at(peak_at(capacity)))

  site_crossing:
    title: Displacement at which the capacity meets the site spectrum
    clause: §8.2.2.1
    evidence: device
    symbol: d_s
    unit: in
    formula: crossing(site)

  site_displacement:
    title: Spectral displacement under the site spectrum
    clause: §8.2.2.1
    symbol: d_site
    unit: in
    applies: demand_spectra != code
    requires:
      - that: site_spectrum_suffices and or_else(site_spectrum_covers(period_at(site_crossing)), yes)
        because: the site spectrum does not cover the building's periods, from the initial to the effective one
    formula: site_crossing

  performance_displacement:
    title: Spectral displacement at the performance point
    clause: §8.2.2.1
    symbol: d_p
    unit: in
    range: more than 0 in
    formula: max(code_displacement, site_displacement)

  performance_acceleration:
    title: Spectral acceleration at the performance point
    clause: §8.2.2.1
    symbol: a_p
    unit: g
    range: more than 0 g
    formula: value_at(capacity, performance_displacement)

  effective_period:
    title: Effective period at the performance point
    clause: §8.2.2.1
    symbol: T_eff
    unit: s
    formula: period_at(performance_displacement)

  effective_damping:
    title: Effective damping at the performance point
    clause: §8.2.2.1, Eq. 8-8
    symbol: beta_eff
    unit: "%"
    formula: damping_at(performance_displacement)

  yield_displacement:
    title: Yield displacement of the bilinear curve
    clause: §8.2.2.1
    symbol: d_y
    unit: in
    description: The bilinear curve starts on the initial slope and has equal area up to the performance point.
    cases:
      - when: loop_at(performance_displacement) < 0.001
        then: performance_displacement
      - otherwise: >
          min((2 * area(capacity, performance_displacement)
               - performance_acceleration * performance_displacement)
              / abs(initial_stiffness * performance_displacement - performance_acceleration), performance_displacement)

  yield_acceleration:
    title: Yield acceleration of the bilinear curve
    clause: §8.2.2.1
    symbol: a_y
    unit: g
    cases:
      - when: yield_displacement < performance_displacement
        then: initial_stiffness * yield_displacement
      - otherwise: performance_acceleration

  roof_displacement:
    title: Roof displacement at the performance point
    clause: §8.2.2.1
    symbol: Delta_roof
    unit: in
    formula: PF1 * performance_displacement

  base_shear:
    title: Base shear at the performance point
    clause: §8.2.2.1
    symbol: V
    unit: kip
    formula: alpha1 * W * performance_acceleration / 1 g

  meets_code_demand:
    title: The capacity meets the spectrum of Ca and Cv
    clause: §8.2.2.1
    applies: demand_spectra != site
    interpretation: A curve that stops short of the demand fails. If the analysis was stopped early, push it further.
    check: peak(supply(code)) >= 1

  meets_site_demand:
    title: The capacity meets the site spectrum
    clause: §8.2.2.1
    applies: demand_spectra != code
    requires:
      - that: site_spectrum_suffices
        because: the site spectrum does not cover the periods of the capacity curve
    check: peak(supply(site)) >= 1
