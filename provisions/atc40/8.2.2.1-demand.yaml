format: 1
evidence: secondary
source: The open programs streng 0.0.7 and skyframe, which implement the method

inputs:
  Ca:
    title: Seismic coefficient of acceleration
    worse: higher
    description: For ATC-40. Leave it out to take that of BCP 2007.
    symbol: C_a
    range: more than 0 and at most 2
    default: bcp2007.Ca
    agrees:
      - {with: bcp2007.Ca, lenient: lower, within: 2%, from: the zone and the soil}
      - {with: 70% * fema310.SDS / 2.5 g, lenient: lower, from: 70% of the design spectrum of Ss and the site class}
    asked_early: 2

  Cv:
    title: Seismic coefficient of velocity
    worse: higher
    description: For ATC-40. Leave it out to take that of BCP 2007.
    symbol: C_v
    range: more than 0 and at most 4
    default: bcp2007.Cv
    agrees:
      - {with: bcp2007.Cv, lenient: lower, within: 2%, from: the zone and the soil}
      - {with: 70% * fema310.SD1 / 1 g, lenient: lower, from: 70% of the design spectrum of S1 and the site class}
      - {with: Ca, lenient: lower, from: "Ca, which no table puts above Cv"}
    asked_early: 2

  site_spectrum:
    title: Response spectrum of the site
    description: Spectral acceleration against period, at 5% damping, smoothed for design.
    curve: {x: s, y: g}

  demand_spectra:
    title: Spectra that the building is held to
    description: Leave it out to use each one that the building describes.
    choices:
      code: The spectrum of Ca and Cv
      site: The site spectrum
      both: Both, of which the more severe governs
    default: described_spectra

provisions:
  described_spectra:
    title: Spectra that the building describes
    clause: §8.2.2.1
    evidence: device
    choices: [code, site, both]
    interpretation: Where a building has both spectra, it is held to both.
    cases:
      - when: not any(stated(site_spectrum) over direction)
        then: code
      - when: shown(or_else(Ca > 0 or Cv > 0, no) or bcp2007.Z > 0)
        then: both
      - otherwise: site

  code_demand:
    title: Reduced spectrum of Ca and Cv
    clause: §8.2.2.1
    symbol: S_a
    unit: g
    arguments:
      period: {title: Period, unit: s}
      sra: {title: Reduction of acceleration}
      srv: {title: Reduction of velocity}
    interpretation: The plateau runs back to a period of zero, which is cautious for a very stiff building.
    formula: if period > 0 then min(2.5 * Ca * sra, Cv * srv * 1 s / period) * 1 g else 2.5 * Ca * sra * 1 g

  site_demand:
    title: Reduced site spectrum
    clause: §8.2.2.1
    symbol: S_a
    unit: g
    evidence: recalled
    arguments:
      period: {title: Period, unit: s}
      sra: {title: Reduction of acceleration}
      srv: {title: Reduction of velocity}
    interpretation: >
      A site spectrum has no marked corner. SRV reduces each ordinate, and SRA the highest ordinate up to that
      period, and the lesser result holds. For a spectrum of the code's shape this is the code's own reduction.
      The search holds the last ordinate past the spectrum's end, but accepts no performance point there.
    formula: >
      min(sra * peak_up_to(site_spectrum, min(period, end_of(site_spectrum))),
          srv * value_at(site_spectrum, min(period, end_of(site_spectrum))))

  site_spectrum_covers:
    title: The site spectrum is given at a period
    clause: §8.2.2.1
    evidence: device
    type: yes-no
    arguments:
      period: {title: Period, unit: s}
    description: A table that starts above a period of zero is joined to the origin, and that line is not data.
    formula: >
      period <= end_of(site_spectrum)
      and (value_at(site_spectrum, 0 s) > 0 or secant(site_spectrum, period) != initial_slope(site_spectrum))

  demand:
    title: Spectral acceleration demanded at a period and damping
    clause: §8.2.2.1
    symbol: S_a
    unit: g
    arguments:
      period: {title: Period, unit: s}
      beta: {title: Effective damping, unit: "%"}
      spectrum: {title: Spectrum, like: demand_spectra}
    cases:
      - when: spectrum = code
        then: code_demand(period, SRA(beta, behavior_type), SRV(beta, behavior_type))
      - when: spectrum = site
        then: site_demand(period, SRA(beta, behavior_type), SRV(beta, behavior_type))
      - otherwise: unknown("each spectrum has its own demand, so ask for code or site")

  demand_displacement:
    title: Spectral displacement demanded at a period and damping
    clause: §8.2.2.1
    symbol: S_d
    unit: in
    arguments:
      period: {title: Period, unit: s}
      beta: {title: Effective damping, unit: "%"}
      spectrum: {title: Spectrum, like: demand_spectra}
    formula: demand(period, beta, spectrum) * (period / (2 * pi)) ^ 2
