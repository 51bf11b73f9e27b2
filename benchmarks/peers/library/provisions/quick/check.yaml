format: 1
evidence: secondary
source: Virk (2010) §3.4

provisions:
  Fa:
    title: Site coefficient for short periods
    clause: §3.5.2.3.1
    table:
      rows: site_class
      columns: Ss
      interpolate: Ss
      outside: nearest
      grid: |
        class | 0.25 g | 0.50 g | 0.75 g | 1.00 g | 1.25 g
        A     | 0.8    | 0.8    | 0.8    | 0.8    | 0.8
        B     | 1.0    | 1.0    | 1.0    | 1.0    | 1.0
        C     | 1.2    | 1.2    | 1.1    | 1.0    | 1.0
        D     | 1.6    | 1.4    | 1.2    | 1.1    | 1.0
        E     | 2.5    | 1.7    | 1.2    | 0.9    | 0.9
  Fv:
    title: Site coefficient for a period of one second
    clause: §3.5.2.3.1
    table:
      rows: site_class
      columns: S1
      interpolate: S1
      outside: nearest
      grid: |
        class | 0.1 g | 0.2 g | 0.3 g | 0.4 g | 0.5 g
        A     | 0.8   | 0.8   | 0.8   | 0.8   | 0.8
        B     | 1.0   | 1.0   | 1.0   | 1.0   | 1.0
        C     | 1.7   | 1.6   | 1.5   | 1.4   | 1.3
        D     | 2.4   | 2.0   | 1.8   | 1.6   | 1.5
        E     | 3.5   | 3.2   | 2.8   | 2.4   | 2.4
  SDS: {title: Design acceleration at short periods, clause: §3.5.2.3.1, unit: g, formula: 2 / 3 * Fa * Ss}
  SD1: {title: Design acceleration at one second, clause: §3.5.2.3.1, unit: g, formula: 2 / 3 * Fv * S1}
  T: {title: Period, clause: §3.5.2.4, unit: s, formula: 0.02 s * (height / 1 ft) ^ 0.75}
  Sa: {title: Spectral acceleration, clause: §3.5.2.3.1, unit: g, formula: "min(SD1 * 1 s / T, SDS)"}
  V: {title: Pseudo lateral force, clause: §3.5.2.1, unit: kip, formula: 1.4 * (Sa / 1 g) * weight}
  stress: {title: Wall shear stress, clause: §3.5.3.3, unit: psi, formula: 1 / 4 * (V / wall_area)}
  wall_shear:
    title: Shear stress in concrete walls
    clause: §3.7.9
    check: stress < max(100 psi, 2 psi * sqrt(fc / 1 psi))
