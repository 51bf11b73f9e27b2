format: 1
title: ASCE 31-03 Tier 2 evaluation
document: asce31
description: Checks the member actions of a linear analysis against their strengths and m-factors.
extends: fema310-tier2
next: asce31-tier3
next_step: >
  Design a retrofit for what fails. Or go on to a Tier 3 evaluation, in which a more detailed analysis may show that
  less is needed.

steps:
  earlier:
    title: Deficiencies that Tier 1 finds
    clause: §4.3 to §4.8
    carries: asce31-tier1
