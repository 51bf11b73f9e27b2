# What the report tabulates and draws for each spectrum.
format: 1
evidence: secondary
source: Virk (2010), Figs. 5.6 to 5.9, which compare the two spectra

provisions:
  code_acceleration:
    title: Spectral acceleration under the spectrum of Ca and Cv
    clause: §8.2.2.1
    symbol: a_code
    unit: g
    formula: value_at(capacity, code_displacement)

  site_acceleration:
    title: Spectral acceleration under the site spectrum
    clause: §8.2.2.1
    symbol: a_site
    unit: g
    formula: value_at(capacity, site_displacement)

  code_damping:
    title: Effective damping under the spectrum of Ca and Cv
    clause: §8.2.2.1, Eq. 8-8
    symbol: beta_code
    unit: "%"
    applies: demand_spectra != site
    formula: damping_at(code_displacement)

  site_damping:
    title: Effective damping under the site spectrum
    clause: §8.2.2.1, Eq. 8-8
    symbol: beta_site
    unit: "%"
    applies: demand_spectra != code
    formula: damping_at(site_displacement)

  site_over_code:
    title: Displacement under the site spectrum over that under Ca and Cv
    clause: §8.2.2.1
    symbol: r_site
    formula: site_displacement / code_displacement

  bilinear:
    title: Bilinear idealization
    clause: §8.2.2.1
    curve: {x: in, y: g}
    formula: curve(0, 0, yield_displacement, yield_acceleration, performance_displacement, performance_acceleration)

  drawn_demand:
    title: A demand spectrum as it is drawn, out to a given period
    clause: §8.2.2.1
    evidence: device
    curve: {x: in, y: g}
    arguments:
      longest: {title: Longest period, unit: s}
      beta: {title: Effective damping, unit: "%"}
      spectrum: {title: Spectrum, like: demand_spectra}
    formula: traced(demand_displacement, demand, 0 s, longest, beta, spectrum)

  code_elastic_spectrum:
    title: Ca and Cv, 5% damping
    clause: §8.2.2.1
    curve: {x: in, y: g}
    applies: demand_spectra != site
    formula: drawn_demand(2.5 * initial_period, 5%, code)

  code_reduced_spectrum:
    title: Ca and Cv, reduced
    clause: §8.2.2.1
    curve: {x: in, y: g}
    applies: demand_spectra != site
    formula: drawn_demand(max(2.5 * initial_period, 1.5 * period_at(code_displacement)), code_damping, code)

  site_elastic_spectrum:
    title: Site spectrum, 5% damping
    clause: §8.2.2.1
    curve: {x: in, y: g}
    applies: demand_spectra != code
    formula: drawn_demand(min(2.5 * initial_period, end_of(site_spectrum)), 5%, site)

  site_reduced_spectrum:
    title: Site spectrum, reduced
    clause: §8.2.2.1
    curve: {x: in, y: g}
    applies: demand_spectra != code
    formula: >
      drawn_demand(min(max(2.5 * initial_period, 1.5 * period_at(site_displacement)), end_of(site_spectrum)),
                   site_damping, site)
