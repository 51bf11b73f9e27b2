format: 1
name: AISC Seismic Provisions 1997
title: Seismic Provisions for Structural Steel Buildings (1997)
note: Not read first-hand. It holds the rules for braced frames that the UFC's worked examples quote.
not_encoded:
  - The load combinations with overstrength, and every rule for frames and connections but those listed here.
