"""Forms generated from the fields that a model declares."""
