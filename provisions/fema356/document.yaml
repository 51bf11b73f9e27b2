format: 1
name: FEMA 356
title: Prestandard and Commentary for the Seismic Rehabilitation of Buildings (2000)
note: >
  Not read first-hand. It is encoded from Bouchard (2007), who applies it to a masonry wall and reprints
  several of its tables, and otherwise as recalled.
not_encoded:
  - Foundations and geologic hazards (Chapter 4).
  - Wood and light metal framing (Chapter 8).
  - Isolation and energy dissipation (Chapter 9).
  - Simplified rehabilitation (Chapter 10).
  - Nonstructural components (Chapter 11).
