format: 1
name: ASCE 31-03 Tier 3
title: Detailed evaluation of ASCE 31-03, by the provisions of FEMA 356
note: >
  Not read first-hand. It is encoded from Virk (2010). It stands apart from the rest of the standard because it
  takes its analysis and acceptance from FEMA 356, where the first two tiers take theirs from FEMA 310.
adopts:
  - {document: fema356, clause: §5.2, evidence: secondary}
not_encoded:
  - what: Tier 3 by the provisions for new buildings, or by ATC-40.
    harmless: They are alternatives to the procedures of FEMA 356, and no building needs them.
  - what: Whatever is not encoded of FEMA 356.
    open_as: [other_chapters, model_complete, components_complete]
