format: 1
name: FEMA 356
title: Prestandard and Commentary for the Seismic Rehabilitation of Buildings (2000)
note: >
  Not read first-hand. It is encoded from Bouchard (2007), who applies it to a masonry wall and reprints
  several of its tables, and otherwise as recalled. Bouchard prints few of its clause numbers, so most are recalled.
not_encoded:
  - The exponents of Tables 1-1 to 1-3, site-specific spectra, and the scaling of ground motions (§1.6).
  - The Operational level and the performance ranges between the levels (§1.5).
  - Chords, collectors, ties and building separation (§2.6). The engineer answers for them.
  - Torsion, vertical shaking and soil-structure interaction (§3.2). They belong to the engineer's own model.
  - Linear time-history analysis (§3.3.2.2.4), and adaptive load patterns (§3.3.3.2.3).
  - The amplification of the target displacement for flexible diaphragms (§3.3.3.3.1). Describe each wall line instead.
  - Foundations and geologic hazards (Chapter 4), and nonstructural components
    (Chapter 11). The engineer answers for them.
  - The tables of Chapters 5 and 6 for components other than beams, columns and walls. The engineer states their limits.
  - Masonry spandrels, flanges, and the axial force that overturning adds to piers (§7.4).
  - The m-factors and drift limits of reinforced masonry (Tables 7-6 and 7-7). The engineer states them.
  - Wood and light metal framing (Chapter 8), isolation and dampers (Chapter 9),
    and simplified rehabilitation (Chapter 10).
