# The statements that the UFC prints from a ballot draft of the standard.
format: 1
evidence: secondary
source: UFC 3-330-03A, Appendix H, from a draft of this standard

adopted:
  [masonry_units, masonry_joints, masonry_crack_limit, masonry_cracks, urm_shear, masonry_slenderness,
   urm_slenderness_limit, urm_proportions, masonry_layup, openings_at_masonry_walls, wood_deterioration, cross_ties,
   span_aspect_ratio, other_diaphragms, wood_ledgers, girder_connections]
