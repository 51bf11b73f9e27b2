format: 1
name: ATC-40
title: Seismic Evaluation and Retrofit of Concrete Buildings (Applied Technology Council, 1996)
note: >
  Not read first-hand. The capacity spectrum method is encoded from two open programs that implement it, streng and
  skyframe, and from its description in FEMA 307. Clause numbers and the response limits are largely recalled.
not_encoded:
  - The tables of seismic coefficients (Chapter 4). Ca and Cv are given, or come from BCP 2007.
  - Modelling rules and the pushover analysis itself (Chapters 9 and 10).
  - The limits on each element and component (§11.4). The engineer answers for them as a whole.
  - Nonstructural components (Chapter 12).
  - The displacement coefficient method (§8.2.2.2), which the FEMA 356 provisions hold.
