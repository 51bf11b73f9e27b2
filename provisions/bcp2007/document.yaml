format: 1
name: BCP 2007
title: Building Code of Pakistan, Seismic Provisions (2007)
note: >
  Not read first-hand. The code follows the Uniform Building Code of 1997, and most values are known only through
  publications that quote UBC-97, so each clause cites both. A provision is graded secondary only where a source
  shows it in BCP itself. The rest are graded recalled, however well the UBC value is attested, since nothing that
  was read shows that BCP keeps it. A 2021 edition exists. It follows the International Building Code of 2021,
  replaces the zones with mapped spectral accelerations, and is not encoded.
not_encoded:
  - The zones of most places (Table 2.2). A place that is not listed needs its zone.
  - Site-specific hazard analysis (§2.4), and so the coefficients of soil profile SF.
  - Site hazards (Chapter 3), foundations (§4.5) and detailing (§5.33 and later chapters), which are judgements.
  - The make-up of the seismic weight (§5.30.1). The weight of each level is an input.
  - The choice of R where systems are combined (§5.30.4), and the two-stage analysis of a tower on a podium.
  - >
    Options that only lower a force or lift a limit, namely 80% of the redundancy factor for dual systems, Na of 1.3
    in the simplified method, lesser forces for drift, and the exceptions to the height and drift limits.
  - Vertical forces on cantilevers (§5.30.11), dynamic analysis itself (§5.31) and nonbuilding structures (§5.34).
