"""Rules shown beside an edition's own. They never decide whether a member passes."""
