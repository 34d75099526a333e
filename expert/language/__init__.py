"""The rule language: model, expressions, units, loading and lint. It knows nothing of bearings."""
