"""Files shipped with Hoopsmith: examples, icons and fonts."""
