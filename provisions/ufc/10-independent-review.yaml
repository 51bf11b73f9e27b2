format: 1
evidence: primary

inputs:
  review_grounds:
    title: Grounds for an independent review
    description: Write [] if there are none.
    type: list
    choices:
      deep_foundations: Deep foundations need rehabilitation
      moment_frames: Intermediate or special moment frames need rehabilitation
      special_bracing: Special concentric braced frames need rehabilitation
      isolation: The rehabilitation uses seismic isolation
      dampers: The rehabilitation uses energy dissipation
      site_specific: A site-specific study gave the ground motion
      designated: The agency's headquarters asks for one

provisions:
  motion_from_study:
    title: The ground motion can only have come from a study of the site
    clause: §10-2
    evidence: device
    description: So it is on a site of class F, or where a value is given that lies more than rounding under the maps'.
    formula: shown(site = F or SDS < 98% * 2 / 3 * SMS or SD1 < 98% * 2 / 3 * SM1)

  review_required:
    title: A special independent technical review is required
    clause: §10-2
    formula: >
      motion_from_study or overlap(review_grounds, [isolation, dampers, site_specific, designated])
      or overlap(review_grounds, [deep_foundations, moment_frames, special_bracing]) and SDC >= B
      and not (route = linear and evaluation_scope = deficiencies)

  independent_review:
    title: Special independent technical review
    clause: §10-2, §10-3
    applies: review_required
    answers: [C, NC]
    judgement: A structural engineer whom the Government approved has reviewed the work, to the scope set in writing.
