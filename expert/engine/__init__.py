"""The fact base, firing, missing inputs and provenance. It knows nothing of bearings."""
