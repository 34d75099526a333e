"""What selection, remedies and the envelope share: the bearings and changes to try, and their proof."""
