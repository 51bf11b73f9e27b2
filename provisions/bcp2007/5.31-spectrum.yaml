format: 1
evidence: recalled
source: The corner periods of UBC-97, as NSCP 2015 gives them

inputs:
  elastic_base_shear:
    title: Base shear of a response spectrum analysis, before any reduction
    symbol: V_E
    unit: kN
    range: more than 0 kN and at most 200000000 kN

provisions:
  Ts:
    title: Period at the end of the plateau
    clause: §5.31.2 (UBC-97 Figure 16-3)
    symbol: T_s
    unit: s
    formula: Cv / (2.5 * Ca) * 1 s

  T0:
    title: Period at the start of the plateau
    clause: §5.31.2 (UBC-97 Figure 16-3)
    symbol: T_0
    unit: s
    formula: 0.2 * Ts

  spectrum_at:
    title: Spectral acceleration at any period, for 5% damping
    clause: §5.31.2 (UBC-97 Figure 16-3)
    symbol: S_a
    unit: g
    arguments:
      period: {title: Period, unit: s}
    requires:
      - that: period >= 0
        because: a period cannot be negative
    cases:
      - when: period < T0
        then: Ca * (1 + 1.5 * period / T0) * 1 g
      - when: period <= Ts
        then: 2.5 * Ca * 1 g
      - otherwise: Cv * 1 s / period * 1 g

  Sa:
    title: Spectral acceleration at the building's period
    clause: §5.31.2 (UBC-97 Figure 16-3)
    symbol: S_a
    unit: g
    formula: spectrum_at(T)

  spectrum:
    title: Design spectrum
    clause: §5.31.2 (UBC-97 Figure 16-3)
    curve: {x: s, y: g}
    formula: sampled(spectrum_at, 0 s, 4 s)

  least_dynamic_shear:
    title: Least base shear to which a response spectrum analysis may be reduced
    clause: §5.31.5 (UBC-97 §1631.5.4)
    symbol: V_dyn
    unit: kN
    arguments:
      site_specific: {title: The spectrum comes from a study of the site, type: yes-no}
    source: UBC-97, as an engineers' mailing list quotes it
    formula: max(elastic_base_shear / R, (if not regular then 100% else if site_specific then 80% else 90%) * V)
