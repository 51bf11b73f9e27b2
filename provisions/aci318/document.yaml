format: 1
name: ACI 318-95
title: Building Code Requirements for Structural Concrete (1995)
note: Not read first-hand. It holds the member strengths that the UFC's worked examples quote.
not_encoded:
  - Everything but the strengths listed here. No strength reduction factor is applied.
